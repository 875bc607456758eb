/**
 * The surface of a casting, without a kernel: what each step's facets show once the other steps have clipped them.
 * Where facets of two steps coincide, the later step's stands.
 */
import { boxesMeet, boxRoundPoints } from "./box.ts";
import type { Facet, Faceted, Plane, Polygon } from "./facets.ts";
import { faceted } from "./facets.ts";
import type { Casting, Point3 } from "./shape.ts";
import { added, difference, dot } from "./vectors.ts";

/** In mm. A nearer point lies on the plane. */
const ON_PLANE = 1e-6;

/** What shows of one facet. That of a cut faces the other way. */
export interface Patch {
  readonly facet: Facet;
  readonly cut: boolean;
  readonly pieces: readonly Polygon[];
}

interface Solid extends Faceted {
  /** Its place among the steps. */
  readonly index: number;
  readonly planes: readonly Plane[];
  /** Four for each plane: its normal and its offset. */
  readonly equations: Float64Array;
}

function solidOf({ facets, box, cut }: Faceted, index: number): Solid {
  const planes = facets.map(({ plane }) => plane);
  const equations = new Float64Array(4 * planes.length);
  planes.forEach(({ normal, offset }, i) => {
    for (let k = 0; k < 3; k++) equations[4 * i + k] = normal[k];
    equations[4 * i + 3] = offset;
  });
  return { facets, box, cut, index, planes, equations };
}

type Piece = Polygon & Pick<Facet, "box">;

const heightOver = ({ normal, offset }: Plane, point: Point3): number =>
  normal[0] * point[0] + normal[1] * point[1] + normal[2] * point[2] - offset;

const [BEHIND, BEFORE, ACROSS] = [1, 2, 3];

/** One of those three, or 0 where the polygon lies in the plane. */
function sideOf(plane: Plane, points: readonly Point3[]): number {
  let side = 0;
  for (let i = 0; i < points.length && side !== ACROSS; i++) {
    const height = heightOver(plane, points[i]);
    if (height > ON_PLANE) side |= BEFORE;
    else if (height < -ON_PLANE) side |= BEHIND;
  }
  return side;
}

/** The part of a polygon before the plane (`sign` 1), or behind it. */
function halfOf({ points, sides }: Polygon, plane: Plane, sign: number): Polygon {
  const half = { points: [] as Point3[], sides: [] as (Plane | undefined)[] };
  let next = sign * heightOver(plane, points[0]);
  for (let i = 0; i < points.length; i++) {
    const [from, to, height] = [points[i], points[(i + 1) % points.length], next];
    next = sign * heightOver(plane, to);
    if (height >= -ON_PLANE) {
      half.points.push(from);
      half.sides.push(height <= ON_PLANE && next < -ON_PLANE ? plane : sides[i]);
    }
    if ((height > ON_PLANE && next < -ON_PLANE) || (height < -ON_PLANE && next > ON_PLANE)) {
      half.points.push(added(from, difference(to, from), height / (height - next)));
      half.sides.push(height > 0 ? plane : sides[i]);
    }
  }
  return half;
}

/**
 * The part of a polygon within a solid, if any; the rest is added to `outside`. On the solid's own surface a polygon
 * counts as within, unless it is to be judged from just off it, `towards` a direction.
 */
function partWithin(
  polygon: Piece,
  { planes, equations }: Solid,
  outside: Piece[],
  towards?: Point3,
): Polygon | undefined {
  const { low, high } = polygon.box;
  const crossing: Plane[] = [];
  for (let i = 0; i < planes.length; i++) {
    // Most planes have the polygon's whole box behind them, which its foremost corner tells.
    let foremost = -equations[4 * i + 3];
    for (let k = 0; k < 3; k++) foremost += Math.max(equations[4 * i + k] * low[k], equations[4 * i + k] * high[k]);
    if (foremost < -ON_PLANE) continue;
    const plane = planes[i];
    const side = sideOf(plane, polygon.points);
    if (side === ACROSS) crossing.push(plane);
    else if (side === BEFORE || (side === 0 && towards && dot(towards, plane.normal) > 0))
      return void outside.push(polygon);
  }
  const cuts: [Polygon, Plane][] = [];
  let rest: Polygon = polygon;
  for (const plane of crossing) {
    const side = sideOf(plane, rest.points);
    // It only passes the solid by, so it need not be cut up.
    if (side === BEFORE) return void outside.push(polygon);
    if (side !== ACROSS) continue;
    cuts.push([rest, plane]);
    rest = halfOf(rest, plane, -1);
  }
  for (const [whole, plane] of cuts) {
    const { points, sides } = halfOf(whole, plane, 1);
    outside.push({ points, sides, box: boxRoundPoints(points) });
  }
  return rest;
}

/** `others` are the solids near the facet's own, from the last to the first. */
function shownOf(facet: Facet, { cut, index }: Solid, others: readonly Solid[]): Polygon[] {
  const shown: Polygon[] = [];
  let open: Piece[] = [facet];
  for (const other of others) {
    if (!boxesMeet(facet.box, other.box, -ON_PLANE)) continue;
    const isEarlier = other.index < index;
    const outside: Piece[] = [];
    for (const piece of open) {
      if (!boxesMeet(piece.box, other.box, -ON_PLANE)) {
        outside.push(piece);
        continue;
      }
      const within = partWithin(piece, other, outside, isEarlier ? facet.plane.normal : undefined);
      // A later step covers it. The last earlier one that reaches it says whether there is metal on its other side.
      if (within && isEarlier && other.cut !== cut) shown.push(within);
    }
    open = outside;
    if (open.length === 0) break;
  }
  return cut ? shown : [...shown, ...open];
}

/** `step` is the angle that a facet of a cylinder spans. */
export function carved({ steps }: Casting, step: number): Patch[] {
  const solids = steps.map((one, index) => solidOf(faceted(one, step), index));
  const patches: Patch[] = [];
  for (const solid of solids) {
    const others = solids.filter((other) => other !== solid && boxesMeet(solid.box, other.box, -ON_PLANE)).reverse();
    for (const facet of solid.facets) {
      const pieces = shownOf(facet, solid, others);
      if (pieces.length > 0) patches.push({ facet, cut: solid.cut, pieces });
    }
  }
  return patches;
}
