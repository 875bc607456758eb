/** The surfaces of one pitch of a wall. */
import { clamp, sum } from "../numeric.ts";
import { pointOn, polar, rotate } from "../shapes/segments.ts";
import type { Point2, Point3, Segment, Spline, Wall } from "../shapes/shape.ts";
import { fitSpline, splineThrough } from "../shapes/spline.ts";
import { cross, dot, unit } from "../shapes/vectors.ts";
import { crownedSection, crownShare } from "../shapes/wall.ts";
import type { Axes, ElementarySurface, Knots, SplineSurface } from "./body.ts";
import { bezierFits, bezierThrough } from "./bezier.ts";
import { FIT_TOLERANCE, uniformKnots, uniformSurface } from "./curves.ts";

export type WallSheet = SplineSurface | ElementarySurface<"plane" | "cylinder">;

const plane = (axes: Axes): WallSheet => ({ kind: "plane", axes, sizes: [] });

/** What one segment sweeps over one band. */
export interface Strip {
  readonly surface: WallSheet;
  /** The surface's parameters at `t` along the segment and at the share `rise` of the band's height. */
  readonly uv: (t: number, rise: number) => Point2;
  /** Whether the surface's own normal points into the loop. */
  readonly inward: boolean;
  /** Whether a crown bends its rising edges into parabolas in (u, v). */
  readonly isBowed?: boolean;
}

interface Band {
  readonly turn: number;
  /** The range of the parameter of its rising edges: its height, or their length where they slant. */
  readonly height: number;
  /** The poles of the path that a point of the loop takes up the band: two if it is straight. */
  readonly path: (point: Point2, crowned?: number) => Point3[];
  /** Those of every path. */
  readonly knots: Knots;
  readonly strips: readonly Strip[];
}

interface WallSurfaces {
  /** The loop's segments, with splines in place of those that sweep neither a plane nor a cylinder. */
  readonly segments: readonly Segment[];
  readonly bands: readonly Band[];
}

const isAboutAxis = (segment: Segment): boolean => segment.kind === "arc" && Math.hypot(...segment.center) < 1e-9;

/** Whether the spline bends both ways, or through more than a third of a turn. */
function isWavy({ poles }: Spline): boolean {
  const headings = poles.slice(1).map(([x, y], i) => Math.atan2(y - poles[i][1], x - poles[i][0]));
  const bends = headings.slice(1).map((heading, i) => Math.sin(heading - headings[i]));
  const total = sum(bends.map(Math.abs));
  return total > (2 * Math.PI) / 3 || total - Math.abs(sum(bends)) > 0.2;
}

/** A band before it has its strips. */
interface Sweep extends Omit<Band, "strips"> {
  readonly bottom: number;
  /** The turn about z, at the share `rise` of the height, of a point with that turn of the crown. */
  readonly angleAt: (rise: number, crowned: number) => number;
}

/** One span of these has fewer poles than a cubic spline, and follows the twist of most gears. */
const SPAN_DEGREES = [3, 4, 5];

/** A screw motion is linear in the point it moves, so one spline of (cos, sin) serves all poles that turn alike. */
function screwPath(
  { turn, bottom, height, angleAt }: Omit<Sweep, "path" | "knots">,
  radius: number,
  crown: number,
): Pick<Band, "path" | "knots"> {
  const heading =
    (crowned: number) =>
    (rise: number): Point2 =>
      polar(1, angleAt(rise, crowned));
  const lifted = (poles: readonly Point2[], rises: readonly number[], [x, y]: Point2): Point3[] =>
    poles.map(([cos, sin], i) => [x * cos - y * sin, x * sin + y * cos, bottom + height * rises[i]]);
  if (turn === 0 && crown === 0)
    return { knots: uniformKnots(2, height), path: (point) => lifted([0, 1].map(heading(0)), [0, 1], point) };

  const [extremes, tolerance] = [[...new Set([crown, -crown])].map(heading), FIT_TOLERANCE / radius];
  const single = SPAN_DEGREES.find((degree) => extremes.every((curve) => bezierFits(curve, degree, tolerance)));
  const degree = single ?? 3;
  const spans = single ? 1 : Math.max(...extremes.map((curve) => fitSpline(curve, tolerance).poles.length - 3));
  const polesOf = (crowned: number): Point2[] =>
    single ? bezierThrough(heading(crowned), single) : splineThrough(heading(crowned), spans);
  const plain = polesOf(0);
  // Poles at the Greville abscissae make z rise in proportion to the parameter.
  const rises = plain.map(
    (_, i) => sum(Array.from({ length: degree }, (__, k) => clamp((i - k) / spans, 0, 1))) / degree,
  );
  return {
    knots: uniformKnots(plain.length, height, 0, degree),
    path: (point, crowned) => lifted(crowned ? polesOf(crowned) : plain, rises, point),
  };
}

/** `crown` holds the segment's turns, where the wall has them. */
function stripOf(
  segment: Segment,
  { turn, bottom, height, angleAt, path, knots }: Sweep,
  crown: readonly number[] = [],
): Strip {
  const start = angleAt(0, 0);
  if (segment.kind === "spline") {
    const poles = segment.poles.map((pole, i) => path(pole, crown[i]));
    const across = uniformKnots(poles.length, 1);
    if (!isWavy(segment))
      return {
        surface: { kind: "spline", poles, u: across, v: knots },
        uv: (t, rise) => [t, rise * height],
        inward: false,
      };
    // CAD programs built on OpenCascade choose their order of integration by the knots in v alone. A cycloid's lobe
    // along u would be 2 % out in their volume, while a tooth's flank along v would only make them slow.
    const transposed = poles[0].map((_, j) => poles.map((column) => column[j]));
    return {
      surface: { kind: "spline", poles: transposed, u: knots, v: across },
      uv: (t, rise) => [rise * height, t],
      inward: true,
    };
  }
  if (segment.kind === "line") {
    const [dx, dy] = rotate([segment.to[0] - segment.from[0], segment.to[1] - segment.from[1]], start);
    const surface = plane({ origin: path(segment.from)[0], z: unit([dy, -dx, 0]), x: unit([dx, dy, 0]) });
    return { surface, uv: (t, rise) => [t * Math.hypot(dx, dy), rise * height], inward: false };
  }
  // The cylinder's angle starts where the strip does, so that the strip does not cross its seam.
  const lead = -Math.min(0, segment.sweep) - Math.min(0, turn);
  const [first = 0, last = 0] = crown;
  const axes: Axes = {
    origin: [...rotate(segment.center, start), bottom],
    z: [0, 0, 1],
    x: [...polar(1, start + segment.start - lead), 0],
  };
  return {
    surface: { kind: "cylinder", axes, sizes: [segment.radius] },
    uv: (t, rise) => [lead + t * segment.sweep + (angleAt(rise, first + t * (last - first)) - start), rise * height],
    isBowed: first !== 0 || last !== 0,
    inward: segment.sweep < 0,
  };
}

/** A line sweeps a plane, and any other segment a ruled spline surface. */
function slantedSurfaces({ loop, slant = 0 }: Wall, height: number): WallSurfaces {
  const segments = loop.segments.map((one) =>
    one.kind === "arc" ? fitSpline((t) => pointOn(one, t), FIT_TOLERANCE) : one,
  );
  const path = ([x, y]: Point2): Point3[] => [
    [x, y, 0],
    [x + slant, y, height],
  ];
  const rising: Point3 = [slant, 0, height];
  const length = Math.hypot(slant, height);
  const strips = segments.map((segment): Strip => {
    if (segment.kind === "spline") {
      const surface = uniformSurface(segment.poles.map(path), 1, length);
      return { surface, uv: (t, rise) => [t, rise * length], inward: false };
    }
    const { from, to } = segment;
    const chord: Point3 = [to[0] - from[0], to[1] - from[1], 0];
    const [along, normal] = [unit(chord), unit(cross(chord, rising))];
    const [width, skew, up] = [dot(chord, along), dot(rising, along), dot(rising, cross(normal, along))];
    const surface = plane({ origin: [...from, 0], z: normal, x: along });
    return { surface, uv: (t, rise) => [t * width + rise * skew, rise * up], inward: false };
  });
  return { segments, bands: [{ turn: 0, height: length, path, knots: uniformKnots(2, length), strips }] };
}

export function wallSurfaces(wall: Wall, wallHeight: number): WallSurfaces {
  if (wall.slant) return slantedSurfaces(wall, wallHeight);
  const { loop, twist = [0], crown } = wall;
  const isTwisted = twist.some((turn) => turn !== 0);
  const segments = loop.segments.map((segment) =>
    !isTwisted || segment.kind === "spline" || isAboutAxis(segment)
      ? segment
      : fitSpline((t) => pointOn(segment, t), FIT_TOLERANCE),
  );
  const radius = Math.max(...segments.flatMap((segment) => [0, 0.5].map((t) => Math.hypot(...pointOn(segment, t)))));
  const height = wallHeight / twist.length;
  const deepest = Math.max(0, ...(crown?.turns.flat().map(Math.abs) ?? []));
  const bands = twist.map((turn, i): Band => {
    const start = sum(twist.slice(0, i));
    const angleAt: Sweep["angleAt"] = (rise, crowned) => start + turn * rise + crowned * crownShare(wall, i, rise);
    const motion = { turn, height, bottom: i * height, angleAt };
    const sweep = { ...motion, ...screwPath(motion, radius, deepest) };
    return { ...sweep, strips: segments.map((segment, k) => stripOf(segment, sweep, crown?.turns[k])) };
  });
  return { segments, bands };
}

/** One pitch of the rim below the band `level`, or above the last, and the move that puts it there. */
export function levelOf(
  wall: Wall,
  { segments, bands }: WallSurfaces,
  height: number,
  level: number,
): { section: readonly Segment[]; place: (point: Point2) => Point3 } {
  const turned = sum(bands.slice(0, level).map((band) => band.turn));
  return {
    section: crownedSection({ ...wall, loop: { segments } }, Math.max(0, level - 1), Math.min(level, 1)),
    place(point) {
      const [x, y] = rotate(point, turned);
      return [x + level * (wall.slant ?? 0), y, (height * level) / bands.length];
    },
  };
}
