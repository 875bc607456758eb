import { sum } from "../numeric.ts";
import { compose, frameAt, type Frame } from "./frame.ts";
import { pointOn } from "./segments.ts";
import type { Extrusion, Loop, Placed, Point2, Point3, Revolution, Segment, Shape, Wall } from "./shape.ts";

export interface MassProperties {
  /** mm³ */
  readonly volume: number;
  readonly centroid: Point3;
  /** ∫(x² + y²) dV about the z axis, in mm⁵. Times the density, it is the moment of inertia. */
  readonly polarMoment: number;
  /** True when the shape holds a composite, which is counted too heavy: see `massProperties`. */
  readonly approximate: boolean;
}

/** The 4×4 matrix ∫ p·pᵀ dV with p = (x, y, z, 1), which a frame F carries to F·M·Fᵀ. */
type Moments = readonly number[];

/** Five-point Gauss–Legendre nodes and weights on [0, 1]. */
const GAUSS = [
  [0.046910077030668, 0.118463442528095],
  [0.230765344947158, 0.239314335249683],
  [0.5, 0.284444444444444],
  [0.769234655052842, 0.239314335249683],
  [0.953089922969332, 0.118463442528095],
];

const known = new WeakMap<Shape, Moments>();

/**
 * Exact for every shape but a composite, which counts as the sum of what it adds: overlaps count twice and cuts are
 * not taken off, so its volume and moment are upper bounds.
 */
export function massProperties(shape: Shape): MassProperties {
  const moments = momentsOf(shape);
  const volume = moments[15];
  const [x, y, z] = moments.slice(12).map((moment) => (volume > 0 ? moment / volume : 0));
  return { volume, centroid: [x, y, z], polarMoment: moments[0] + moments[5], approximate: holdsComposite(shape) };
}

function holdsComposite(shape: Shape): boolean {
  if (shape.kind === "stack") return shape.layers.some((layer) => holdsComposite(layer.shape));
  if (shape.kind === "group") return shape.members.some((member) => holdsComposite(member.shape));
  return shape.kind === "composite";
}

function momentsOf(shape: Shape): Moments {
  const moments = known.get(shape) ?? integrate(shape);
  known.set(shape, moments);
  return moments;
}

function integrate(shape: Shape): Moments {
  switch (shape.kind) {
    case "extrusion":
      return extrusionMoments(shape);
    case "revolution":
      return revolutionMoments(shape);
    case "composite":
      return placedMoments(shape.add);
    case "group":
      return placedMoments(shape.members);
    case "stack":
      return placedMoments(shape.layers.map((layer) => ({ shape: layer.shape, frame: frameAt(0, 0, layer.z) })));
  }
}

function total(terms: readonly Moments[]): Moments {
  const result = Array.from({ length: 16 }, () => 0);
  for (const term of terms) for (let i = 0; i < 16; i++) result[i] += term[i];
  return result;
}

function carried(moments: Moments, frame: Frame): Moments {
  const transposed = frame.map((_, i) => frame[4 * (i % 4) + (i >> 2)]);
  return compose(compose(frame, moments), transposed);
}

function placedMoments(members: readonly Placed[]): Moments {
  return total(members.map(({ shape, frame }) => carried(momentsOf(shape), frame)));
}

/** Gauss points along the segments, each weighted by its share of ∮(x·dy − y·dx). */
function boundarySamples(segments: readonly Segment[]): { point: Point2; weight: number }[] {
  const samples = [];
  for (const segment of segments) {
    const arcPieces = segment.kind === "arc" ? Math.ceil(2 * Math.abs(segment.sweep)) : 1;
    const pieces = segment.kind === "spline" ? segment.poles.length - 3 : arcPieces;
    const step = 1e-5 / pieces;
    for (let piece = 0; piece < pieces; piece++) {
      for (const [node, weight] of GAUSS) {
        const t = (piece + node) / pieces;
        const before = pointOn(segment, t - step);
        const after = pointOn(segment, t + step);
        const point: Point2 = [(before[0] + after[0]) / 2, (before[1] + after[1]) / 2];
        const swept = point[0] * (after[1] - before[1]) - point[1] * (after[0] - before[0]);
        samples.push({ point, weight: (swept / (2 * step)) * (weight / pieces) });
      }
    }
  }
  return samples;
}

/** Green's theorem for a monomial of degree k: ∫ xⁱ·yʲ dA = ∮ xⁱ·yʲ·(x·dy − y·dx) / (k + 2). */
function areaIntegrals(segments: readonly Segment[]): (i: number, j: number) => number {
  const samples = boundarySamples(segments);
  return (i, j) =>
    samples.reduce((area, { point, weight }) => area + point[0] ** i * point[1] ** j * weight, 0) / (i + j + 2);
}

/** The moments of a loop's area, as a sheet of unit thickness at z = 0. */
function sectionMoments({ segments, repeat = 1 }: Loop): Moments {
  const integral = areaIntegrals(segments);
  // Repeats cancel the first moments, and three or more make the second ones the same in every direction.
  const [x, y] = repeat > 1 ? [0, 0] : [integral(1, 0), integral(0, 1)];
  const squares = [integral(2, 0), integral(0, 2)];
  const [xx, yy, xy] = repeat > 2 ? [sum(squares) / 2, sum(squares) / 2, 0] : [...squares, integral(1, 1)];
  return [xx, xy, 0, x, xy, yy, 0, y, 0, 0, 0, 0, x, y, 0, integral(0, 0)].map((moment) => moment * repeat);
}

function wallMoments({ loop, twist = [0] }: Wall, height: number): Moments {
  const section = sectionMoments(loop);
  const bandHeight = height / twist.length;
  const sheets = twist.flatMap((turn, band) => {
    const start = sum(twist.slice(0, band));
    const pieces = Math.max(1, Math.ceil(Math.abs(turn)));
    return Array.from({ length: pieces * GAUSS.length }, (_, i) => {
      const [node, weight] = GAUSS[i % GAUSS.length];
      const share = (Math.floor(i / GAUSS.length) + node) / pieces;
      const sheet = carried(section, frameAt(0, 0, (band + share) * bandHeight, start + turn * share));
      return sheet.map((moment) => (moment * weight * bandHeight) / pieces);
    });
  });
  return total(sheets);
}

function extrusionMoments({ outer, holes, height }: Extrusion): Moments {
  return total([wallMoments(outer, height), ...holes.map((hole) => wallMoments(hole, height).map((value) => -value))]);
}

function revolutionMoments({ profile }: Revolution): Moments {
  const integral = areaIntegrals(profile.segments);
  const xx = Math.PI * integral(3, 0);
  const [volume, z, zz] = [0, 1, 2].map((power) => 2 * Math.PI * integral(1, power));
  return [xx, 0, 0, 0, 0, xx, 0, 0, 0, 0, zz, z, 0, 0, z, volume];
}
