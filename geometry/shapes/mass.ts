import { LRUCache } from "lru-cache";
import { GAUSS, sum } from "../numeric.ts";
import { carved } from "./carving.ts";
import type { Frame } from "./frame.ts";
import { compose, frameAt } from "./frame.ts";
import { shapeKey } from "./hash.ts";
import { outlineOfLoft, toothIntegrals } from "./loft.ts";
import { line, pointOn } from "./segments.ts";
import type { Casting, Extrusion, Loft, Loop, Placed, Point3, Revolution, Segment, Shape, Wall } from "./shape.ts";
import { added, cross, dot } from "./vectors.ts";
import { crownedSection } from "./wall.ts";

interface MassProperties {
  /** mm³ */
  readonly volume: number;
  readonly centroid: Point3;
  /** ∫(x² + y²) dV about the z axis, in mm⁵. Times the density, it is the moment of inertia. */
  readonly polarMoment: number;
  /** True when the shape holds a composite or a casting: see `massProperties`. */
  readonly approximate: boolean;
}

/** The 4×4 matrix ∫ p·pᵀ dV with p = (x, y, z, 1), which a frame F carries to F·M·Fᵀ. */
type Moments = readonly number[];

const known = new WeakMap<Shape, Moments>();

/** Most edits leave the housing as it was, and weighing it takes longer than all the other parts. */
const castings = new LRUCache<string, Moments, Casting>({
  max: 64,
  memoMethod: (_key, _stale, { context }) => castingMoments(context),
});

/**
 * Exact for every shape but a composite, which counts as the sum of what it adds: overlaps count twice and cuts are
 * not taken off, so its volume and moment are upper bounds. A casting is weighed by its facets, without its drilled holes.
 */
export function massProperties(shape: Shape): MassProperties {
  const moments = momentsOf(shape);
  const volume = moments[15];
  const [x, y, z] = moments.slice(12).map((moment) => (volume > 0 ? moment / volume : 0));
  return { volume, centroid: [x, y, z], polarMoment: moments[0] + moments[5], approximate: holdsComposite(shape) };
}

export function holdsComposite(shape: Shape): boolean {
  if (shape.kind === "stack") return shape.layers.some((layer) => holdsComposite(layer.shape));
  if (shape.kind === "group") return shape.members.some((member) => holdsComposite(member.shape));
  return shape.kind === "composite" || shape.kind === "casting";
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
    case "loft":
      return loftMoments(shape);
    case "composite":
      return placedMoments(shape.add);
    case "casting":
      return castings.memo(shapeKey(shape), { context: shape });
    case "group":
      return placedMoments(shape.members);
    case "stack":
      return placedMoments(shape.layers.map((layer) => ({ shape: layer.shape, frame: frameAt(0, 0, layer.z) })));
  }
}

function total(terms: readonly Moments[]): Moments {
  const result = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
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

/** Calls `visit` at Gauss points along the segments, each weighted by its share of ∮(x·dy − y·dx). */
function alongBoundary(segments: readonly Segment[], visit: (x: number, y: number, weight: number) => void): void {
  for (const segment of segments) {
    const arcPieces = segment.kind === "arc" ? Math.ceil(2 * Math.abs(segment.sweep)) : 1;
    const pieces = segment.kind === "spline" ? segment.poles.length - 3 : arcPieces;
    const step = 1e-5 / pieces;
    for (let i = 0; i < pieces * GAUSS.length; i++) {
      const gauss = GAUSS[i % GAUSS.length];
      const t = (Math.floor(i / GAUSS.length) + gauss[0]) / pieces;
      const weight = gauss[1] / pieces;
      if (segment.kind === "arc") {
        const dx = segment.radius * Math.cos(segment.start + segment.sweep * t);
        const dy = segment.radius * Math.sin(segment.start + segment.sweep * t);
        const x = segment.center[0] + dx;
        const y = segment.center[1] + dy;
        visit(x, y, (x * dx + y * dy) * segment.sweep * weight);
      } else {
        const before = pointOn(segment, t - step);
        const after = pointOn(segment, t + step);
        const x = (before[0] + after[0]) / 2;
        const y = (before[1] + after[1]) / 2;
        visit(x, y, ((x * (after[1] - before[1]) - y * (after[0] - before[0])) / (2 * step)) * weight);
      }
    }
  }
}

/** ∫ dA, ∫ x dA, ∫ y dA, ∫ x² dA, ∫ y² dA and ∫ x·y dA. */
function areaIntegrals(segments: readonly Segment[]): number[] {
  const [first, second] = segments;
  if (segments.length === 2 && first.kind === "arc" && second.kind === "arc") {
    const { center, radius, sweep } = first;
    if (sweep === Math.PI && second.sweep === Math.PI) {
      const [x, y] = center;
      const area = Math.PI * radius * radius;
      const own = (radius * radius) / 4;
      return [area, area * x, area * y, area * (x * x + own), area * (y * y + own), area * x * y];
    }
  }
  // Green's theorem for a monomial of degree k: ∫ xⁱ·yʲ dA = ∮ xⁱ·yʲ·(x·dy − y·dx) / (k + 2).
  const integrals = [0, 0, 0, 0, 0, 0];
  alongBoundary(segments, (x, y, weight) => {
    integrals[0] += weight / 2;
    integrals[1] += (x * weight) / 3;
    integrals[2] += (y * weight) / 3;
    integrals[3] += (x * x * weight) / 4;
    integrals[4] += (y * y * weight) / 4;
    integrals[5] += (x * y * weight) / 4;
  });
  return integrals;
}

/** As `areaIntegrals`, of a whole loop. */
function sectionOf({ segments, repeat = 1 }: Loop): number[] {
  const integrals = areaIntegrals(segments);
  if (repeat === 1) return integrals;
  // Repeats cancel the first moments, and three or more make the second ones the same in every direction.
  const [area, , , xx, yy, xy] = integrals;
  const second = repeat > 2 ? [(xx + yy) / 2, (xx + yy) / 2, 0] : [xx, yy, xy];
  return [area, 0, 0, ...second].map((moment) => moment * repeat);
}

/** Of a section of unit thickness, where z averages `z` and z² averages `zz`. */
function sheetMoments([area, x, y, xx, yy, xy]: readonly number[], z: number, zz: number): Moments {
  return [xx, xy, x * z, x, xy, yy, y * z, y, x * z, y * z, area * zz, area * z, x, y, area * z, area];
}

function twistedMoments(wall: Wall, height: number): Moments {
  const { loop, twist = [0], crown, slant = 0 } = wall;
  const plain = sheetMoments(sectionOf(loop), 0, 0);
  const bandHeight = height / twist.length;
  const sheets = twist.flatMap((turn, band) => {
    const start = sum(twist.slice(0, band));
    const pieces = Math.max(1, Math.ceil(Math.abs(turn)));
    return Array.from({ length: pieces * GAUSS.length }, (_, i) => {
      const [node, weight] = GAUSS[i % GAUSS.length];
      const share = (Math.floor(i / GAUSS.length) + node) / pieces;
      const section = crown
        ? sheetMoments(sectionOf({ ...loop, segments: crownedSection(wall, band, share) }), 0, 0)
        : plain;
      const sheet = carried(section, frameAt(slant * share, 0, (band + share) * bandHeight, start + turn * share));
      return sheet.map((moment) => (moment * weight * bandHeight) / pieces);
    });
  });
  return total(sheets);
}

function extrusionMoments({ outer, holes, height }: Extrusion): Moments {
  const straight = [0, 0, 0, 0, 0, 0];
  const twisted: Moments[] = [];
  [outer, ...holes].forEach((wall, i) => {
    const sign = i === 0 ? 1 : -1;
    if (wall.twist || wall.crown || wall.slant)
      twisted.push(twistedMoments(wall, height).map((moment) => sign * moment));
    else sectionOf(wall.loop).forEach((integral, k) => (straight[k] += sign * height * integral));
  });
  return total([sheetMoments(straight, height / 2, (height * height) / 3), ...twisted]);
}

function revolutionMoments({ profile }: Pick<Revolution, "profile">): Moments {
  let [volume, z, zz, xx] = [0, 0, 0, 0];
  alongBoundary(profile.segments, (radius, height, weight) => {
    const ring = 2 * Math.PI * radius * weight;
    volume += ring / 3;
    z += (ring * height) / 4;
    zz += (ring * height * height) / 5;
    xx += (ring * radius * radius) / 10;
  });
  return [xx, 0, 0, 0, 0, xx, 0, 0, 0, 0, zz, z, 0, 0, z, volume];
}

function loftMoments(loft: Loft): Moments {
  const { holes, height, repeat } = loft;
  const outline = outlineOfLoft(loft, "root");
  const [start, end] = [pointOn(outline[0], 0), pointOn(outline[outline.length - 1], 1)];
  const body = revolutionMoments({ profile: { segments: [line([0, 0], start), ...outline, line(end, [0, height])] } });
  const bored = holes.map(({ loop }) =>
    sheetMoments(sectionOf(loop), height / 2, height ** 2 / 3).map((moment) => -height * moment),
  );
  const [volume, z, zz, rr] = toothIntegrals(loft.bands).map((integral) => repeat * integral);
  return total([body, ...bored, [rr / 2, 0, 0, 0, 0, rr / 2, 0, 0, 0, 0, zz, z, 0, 0, z, volume]]);
}

/** The angle of a facet. It takes a bore 1 % too small, and a boss as much. */
const WEIGHED_STEP = Math.PI / 12;

/** From the tetrahedra between the origin and the triangles of its surface. */
function castingMoments({ steps }: Casting): Moments {
  let [volume, x, y, z, xx, yy, zz, xy, xz, yz] = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (const { cut, pieces } of carved(
    { kind: "casting", steps: steps.filter(({ drilled }) => !drilled) },
    WEIGHED_STEP,
  )) {
    for (const { points } of pieces) {
      for (let i = 2; i < points.length; i++) {
        const [a, b, c] = [points[0], points[i - 1], points[i]];
        const [own, all] = [((cut ? -1 : 1) * dot(a, cross(b, c))) / 6, added(added(a, b), c)];
        const product = (j: number, k: number): number =>
          (own * (a[j] * a[k] + b[j] * b[k] + c[j] * c[k] + all[j] * all[k])) / 20;
        volume += own;
        x += (own * all[0]) / 4;
        y += (own * all[1]) / 4;
        z += (own * all[2]) / 4;
        xx += product(0, 0);
        yy += product(1, 1);
        zz += product(2, 2);
        xy += product(0, 1);
        xz += product(0, 2);
        yz += product(1, 2);
      }
    }
  }
  return [xx, xy, xz, x, xy, yy, yz, y, xz, yz, zz, z, x, y, z, volume];
}
