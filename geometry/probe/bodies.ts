/** Simple solids as a ray meets them, each in its own frame. Teeth are a plain band from their roots to their tips. */
import { clamp, greatest, range } from "../numeric.ts";
import type { Box3 } from "../shapes/box.ts";
import { boxRoundPoints, sweptBox } from "../shapes/box.ts";
import { faceted } from "../shapes/facets.ts";
import { flattenLoop, tangentOn } from "../shapes/flatten.ts";
import { IDENTITY } from "../shapes/frame.ts";
import { outlineOfLoft, reversedMeridian } from "../shapes/loft.ts";
import { nearestOnRing } from "../shapes/rings.ts";
import { allSegments, circle, distance, encloses, line, pointOn, polygon } from "../shapes/segments.ts";
import type { Extrusion, Loft, Loop, Point2, Point3, Revolution, Rounded, Segment, Wall } from "../shapes/shape.ts";
import { dot, scaled, unit } from "../shapes/vectors.ts";

/** In mm: how far a chord may stray from its curve. */
const CHORD = 0.005;

/** A place on a solid's surface near one of its edges, and the way into the solid from there. */
export interface Landmark {
  readonly at: Point3;
  readonly inward: Point3;
}

export interface Body {
  readonly box: Box3;
  readonly contains: (point: Point3) => boolean;
  /** Adds each distance along the ray at which it may pass the surface. */
  readonly crossings: (from: Point3, along: Point3, found: number[]) => void;
  /** On its edges that are no circles about z. */
  readonly landmarks: () => readonly Landmark[];
  /** Those circles, each as its landmark on +x. */
  readonly rims: readonly Landmark[];
  /** It is the same all round z. */
  readonly isTurned: boolean;
  /** The ID of the gear whose teeth it stands for. */
  readonly teeth?: string;
}

/** A closed curve. All within `inner` of its centre is inside, and nothing beyond `outer`. A circle has no corners. */
interface Curve {
  readonly center: Point2;
  readonly inner: number;
  readonly outer: number;
  readonly corners?: readonly Point2[];
  readonly loop: Loop;
}

function curveOf(loop: Loop): Curve {
  const [first] = loop.segments;
  const isRound = (one: Segment): boolean =>
    one.kind === "arc" &&
    first.kind === "arc" &&
    one.radius === first.radius &&
    distance(one.center, first.center) < 1e-9;
  if (first.kind === "arc" && loop.segments.every(isRound))
    return { center: first.center, inner: first.radius, outer: first.radius, loop };
  const corners = flattenLoop(loop, CHORD);
  const { low, high } = boxRoundPoints(corners.map(([x, y]) => [x, y, 0]));
  const center: Point2 = [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2];
  const inner = encloses(corners, center) ? nearestOnRing(center, corners).distance : 0;
  return { center, inner, outer: greatest(corners, (corner) => distance(corner, center)), corners, loop };
}

function isWithin({ center, inner, outer, corners }: Curve, x: number, y: number): boolean {
  const squared = (x - center[0]) ** 2 + (y - center[1]) ** 2;
  return squared < inner * inner || (corners !== undefined && squared < outer * outer && encloses(corners, [x, y]));
}

function addRoots(a: number, halfB: number, c: number, found: number[]): void {
  if (Math.abs(a) < 1e-12) return void (Math.abs(halfB) > 1e-12 && found.push(-c / (2 * halfB)));
  const root = Math.sqrt(halfB * halfB - a * c);
  if (root >= 0) found.push((-halfB - root) / a, (-halfB + root) / a);
}

function crossCurve({ center, outer, corners }: Curve, from: Point3, [dx, dy]: Point3, found: number[]): void {
  const [x, y] = [from[0] - center[0], from[1] - center[1]];
  if (!corners) return addRoots(dx * dx + dy * dy, x * dx + y * dy, x * x + y * y - outer * outer, found);
  const asideOf = (point: Point2): number => dx * (point[1] - from[1]) - dy * (point[0] - from[0]);
  let last = corners[corners.length - 1];
  let before = asideOf(last);
  for (const corner of corners) {
    const aside = asideOf(corner);
    if (before > 0 !== aside > 0) {
      const share = before / (before - aside);
      const ahead = (k: number): number => last[k] + share * (corner[k] - last[k]) - from[k];
      found.push((ahead(0) * dx + ahead(1) * dy) / (dx * dx + dy * dy));
    }
    [last, before] = [corner, aside];
  }
}

/** Points along a loop, each with the normal to its left. */
function stationsOn(loop: Loop): { at: Point2; left: Point2 }[] {
  return allSegments(loop).flatMap((segment) => {
    const count = segment.kind === "arc" ? Math.ceil(Math.abs(segment.sweep) / (Math.PI / 4) - 1e-9) : 2;
    return range(0, count).map((k) => {
      const t = clamp(k / count, 0.02, 0.98);
      const [dx, dy] = tangentOn(segment, t);
      return { at: pointOn(segment, t), left: [-dy, dx] as const };
    });
  });
}

/** `slant` is that of the first loop. */
function slabOf(loops: readonly Loop[], height: number, teeth?: string, slant = 0): Body {
  const curves = loops.map(curveOf);
  const [outside, ...holes] = curves;
  const upright = (point: Point3): Point3 =>
    slant === 0 ? point : [point[0] - (slant * point[2]) / height, point[1], point[2]];
  const covers = (point: Point3): boolean =>
    isWithin(outside, upright(point)[0], point[1]) && !holes.some((hole) => isWithin(hole, point[0], point[1]));
  const isRim = ({ corners, center }: Curve): boolean => !corners && Math.hypot(...center) < 1e-9;
  const atEnds = ([x, y]: Point2, [dx, dy]: Point2, shift = 0): Landmark[] => [
    { at: [x, y, 0], inward: [dx, dy, 1] },
    { at: [x + shift, y, height], inward: [dx, dy, -1] },
  ];
  const { center, outer } = outside;
  const reach = outside.corners ?? [-outer, outer].map((by): Point2 => [center[0] + by, center[1] + by]);
  const { low, high } = boxRoundPoints(reach.map(([x, y]) => [x, y, 0]));
  return {
    teeth,
    isTurned: curves.every(isRim),
    box: sweptBox({ low, high }, [slant, 0, height]),
    contains: (point) => point[2] > 0 && point[2] < height && covers(point),
    crossings: (from, along, found) => {
      const isUpright = slant === 0 && Math.abs(along[2]) > 1 - 1e-12;
      if (isUpright && !covers(from)) return;
      if (Math.abs(along[2]) > 1e-12) found.push(-from[2] / along[2], (height - from[2]) / along[2]);
      if (isUpright) return;
      crossCurve(outside, upright(from), upright(along), found);
      for (const hole of holes) crossCurve(hole, from, along, found);
    },
    rims: curves.flatMap((curve, i) => (isRim(curve) ? atEnds([curve.outer, 0], [i === 0 ? -1 : 1, 0]) : [])),
    landmarks: () =>
      curves.flatMap((curve, i) =>
        isRim(curve)
          ? []
          : stationsOn(curve.loop).flatMap(({ at, left: [x, y] }) =>
              i === 0 ? atEnds(at, [x, y], slant) : atEnds(at, [-x, -y]),
            ),
      ),
  };
}

/** The loops of what lies between two plain outlines. A rack's are boxes on one back, so its band is a box too. */
function bandBetween(tip: Loop, root: Loop): Loop[] {
  if (tip.segments[0].kind === "arc") return [tip, root];
  const floor = greatest(root.segments, (side) => pointOn(side, 0)[1]);
  return [polygon(tip.segments.map((side) => pointOn(side, 0)).map(([x, y]) => [x, Math.max(y, floor)]))];
}

function slabsOf({ outer, holes, height }: Extrusion): Body[] {
  const bands: Body[] = [];
  const plain = ({ loop, teeth, plain: own, slant }: Wall, i: number): Loop => {
    if (!teeth) return loop;
    if (own) {
      bands.push(slabOf(bandBetween(own.tip, own.root), height, teeth.gear, slant));
      return own.root;
    }
    const radii = loop.segments.flatMap((segment) => [0, 0.5].map((t) => Math.hypot(...pointOn(segment, t))));
    const [large, small] = [Math.max(...radii), Math.min(...radii)].map((radius) => circle(2 * radius));
    bands.push(slabOf([large, small], height, teeth.gear));
    return i === 0 ? small : large;
  };
  return [slabOf([outer, ...holes].map(plain), height, undefined, outer.slant), ...bands];
}

/** Its roots are two bodies: a core that has the holes, and a turned ring round that. */
function loftBodies(loft: Loft): Body[] {
  const { bands, holes, height, teeth } = loft;
  const outline = outlineOfLoft(loft, "root");
  const core = Math.min(...outline.flatMap((piece) => [0, 0.5, 1].map((t) => pointOn(piece, t)[0]))) - CHORD;
  const closed = (pieces: readonly Segment[]): Pick<Revolution, "profile"> => ({
    profile: {
      segments: pieces.flatMap((piece, i) => {
        const [end, next] = [pointOn(piece, 1), pointOn(pieces[(i + 1) % pieces.length], 0)];
        return distance(end, next) < 1e-9 ? [piece] : [piece, line(end, next)];
      }),
    },
  });
  const body = [
    slabOf([circle(2 * core), ...holes.map(({ loop }) => loop)], height),
    turnedBody(closed([...outline, line([core, height], [core, 0])])),
  ];
  if (bands.length === 0) return body;
  const roots = bands.map(({ root }) => reversedMeridian(root)).reverse();
  return [...body, { ...turnedBody(closed([...bands.map(({ tip }) => tip), ...roots])), teeth: teeth?.gear }];
}

function turnedBody({ profile }: Pick<Revolution, "profile">): Body {
  const corners = flattenLoop(profile, CHORD);
  const { low, high } = boxRoundPoints(corners.map(([radius, z]) => [radius, 0, z]));
  const rims = corners.flatMap((corner, i): Landmark[] => {
    const [before, after] = [corners.at(i - 1)!, corners[(i + 1) % corners.length]].map((other) =>
      unit([other[0] - corner[0], 0, other[1] - corner[1]]),
    );
    // The normals to the left of the two sides that meet here.
    const inward: Point3 = [before[2] - after[2], 0, after[0] - before[0]];
    return corner[0] > 1e-9 && dot(before, after) > -0.9 ? [{ at: [corner[0], 0, corner[1]], inward }] : [];
  });
  return {
    rims,
    isTurned: true,
    box: { low: [-high[0], -high[0], low[2]], high: [high[0], high[0], high[2]] },
    landmarks: () => [],
    contains: ([x, y, z]) => encloses(corners, [Math.sqrt(x * x + y * y) + 1e-9, z]),
    crossings: ([x, y, z], [dx, dy, dz], found) =>
      corners.forEach(([r0, z0], i) => {
        const [r1, z1] = corners[(i + 1) % corners.length];
        if (Math.abs(z1 - z0) < 1e-9) return void (Math.abs(dz) > 1e-12 && found.push((z0 - z) / dz));
        const slope = (r1 - r0) / (z1 - z0);
        const [radius, growth, first] = [r0 + slope * (z - z0), slope * dz, found.length];
        addRoots(
          dx * dx + dy * dy - growth ** 2,
          x * dx + y * dy - radius * growth,
          x * x + y * y - radius ** 2,
          found,
        );
        for (let k = found.length - 1; k >= first; k--)
          if ((z + found[k] * dz - z0) * (z + found[k] * dz - z1) > 1e-9) found.splice(k, 1);
      }),
  };
}

function roundedBody(shape: Rounded): Body {
  const { facets, box } = faceted({ shape, frame: IDENTITY, cut: false }, Math.PI / 16);
  const planes = facets.map(({ plane }) => plane);
  return {
    box,
    rims: [],
    isTurned: false,
    landmarks: () =>
      facets.flatMap(({ about, points, plane }) =>
        about ? [] : points.map((at) => ({ at, inward: scaled(plane.normal, -1) })),
      ),
    contains: (point) => planes.every(({ normal, offset }) => dot(normal, point) < offset),
    crossings: (from, along, found) => {
      let [enters, leaves] = [-Infinity, Infinity];
      for (const { normal, offset } of planes) {
        const [closing, room] = [dot(normal, along), offset - dot(normal, from)];
        if (closing > 1e-12) leaves = Math.min(leaves, room / closing);
        else if (closing < -1e-12) enters = Math.max(enters, room / closing);
        else if (room < 0) return;
      }
      if (enters < leaves) found.push(enters, leaves);
    },
  };
}

const known = new WeakMap<object, readonly Body[]>();

function bodiesOf(shape: Extrusion | Revolution | Loft | Rounded): Body[] {
  if (shape.kind === "extrusion") return slabsOf(shape);
  if (shape.kind === "loft") return loftBodies(shape);
  return [shape.kind === "rounded" ? roundedBody(shape) : turnedBody(shape)];
}

export function bodiesOfSolid(shape: Extrusion | Revolution | Loft | Rounded): readonly Body[] {
  const bodies = known.get(shape) ?? bodiesOf(shape);
  known.set(shape, bodies);
  return bodies;
}
