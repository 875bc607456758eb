/** How a solid's result is best shown: from where, how much magnified, and what is pointed out on it. */
import { greatest, leastBy, range, sum } from "../../../geometry/numeric.ts";
import { boxRoundPoints } from "../../../geometry/shapes/box.ts";
import { transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { added, cross, difference, dot, scaled, unit } from "../../../geometry/shapes/vectors.ts";
import type { Action, Peak, SolidResult } from "../../analysis/solid/result.ts";
import { viewFrom } from "../vector/viewpoint.ts";
import type { Skin } from "./skin.ts";
import { skinOf, tripleAt } from "./skin.ts";

/** A place on the part, which follows its deformation. */
export interface Spot {
  readonly at: Point3;
  readonly moved: Point3;
}

export interface Staging {
  readonly part: Skin;
  readonly neighbours: Skin;
  /** The corners of the box round all that was meshed, and half its diagonal. */
  readonly low: Point3;
  readonly high: Point3;
  readonly radius: number;
  /** A round factor at which the deformation is plain to see. */
  readonly factor: number;
  /** Towards an eye that faces the clear peak. */
  readonly eye: Point3;
  /** The clear peak, and the highest of all if that is another. */
  readonly peaks: readonly (Peak & Spot)[];
  readonly actions: readonly (Action & Spot & { readonly kind: "load" | "support" })[];
}

/** Of the radius: the most that anything seems to move. */
const SHOWN_MOVEMENT = 0.06;
/** Of the radius: what is nearer to a place than this does not hide it. */
export const COVER = 0.02;

/** Down to 1, 2 or 5 times a power of ten. */
function roundFactor(most: number): number {
  if (!Number.isFinite(most) || most < 1) return 1;
  const power = 10 ** Math.floor(Math.log10(most));
  return power * ([5, 2].find((step) => step * power <= most) ?? 1);
}

/** Whether a triangle lies on the way from `point` towards an eye, further off than `least`. */
export function isCovered(positions: Float32Array, point: Point3, eye: Point3, least: number): boolean {
  const view = viewFrom(eye, [0, 1, 0], point);
  for (let i = 0; i < positions.length / 3; i += 3) {
    const [a, b, c] = [i, i + 1, i + 2].map((k) => transformPoint(view, tripleAt(positions, k)));
    const shares: Point3 = [cross(b, c)[2], cross(c, a)[2], cross(a, b)[2]];
    const isInside = shares.every((share) => share > 0) || shares.every((share) => share < 0);
    if (isInside && dot(shares, [a[2], b[2], c[2]]) / sum(shares) < -least) return true;
  }
  return false;
}

/** From a corner that has the peak in sight: across a long part, and rather from above. */
function eyeFor({ faces }: Skin, size: Point3, vertex: number): Point3 {
  const [x, z] = [size[0] > 1.5 * size[2] && size[0] > 2 * size[1] ? 0.4 : 0.85, size[2] > 1.5 * size[0] ? 0.4 : 1];
  const merit = (eye: Point3): number => dot(eye, tripleAt(faces.normals, vertex)) + 1.3 * eye[1];
  const eyes = [0.55, 0.25, -0.45]
    .flatMap((y) => [-x, x].flatMap((a) => [-z, z].map((b) => unit([a, y, b]))))
    .sort((a, b) => merit(b) - merit(a));
  const [peak, least] = [tripleAt(faces.positions, vertex), (COVER * Math.hypot(...size)) / 2];
  return eyes.find((eye) => !isCovered(faces.positions, peak, eye, least)) ?? eyes[0];
}

export function stagingOf(result: SolidResult): Staging {
  const { mesh, displacement, stress, peak, clear, loads, supports } = result;
  const nodes = range(0, stress.length - 1);
  const { low, high } = boxRoundPoints(nodes.map((node) => tripleAt(mesh.nodes, node)));
  const radius = Math.hypot(...difference(high, low)) / 2;
  const nearest = ([x, y, z]: Point3): number =>
    leastBy(
      nodes,
      (i) => (mesh.nodes[3 * i] - x) ** 2 + (mesh.nodes[3 * i + 1] - y) ** 2 + (mesh.nodes[3 * i + 2] - z) ** 2,
    );
  const placed = <Item extends { at: Point3 }>(item: Item): Item & Spot => ({
    ...item,
    moved: tripleAt(displacement, nearest(item.at)),
  });
  const part = skinOf(result, true);
  const vertex = part.faces.nodes.indexOf(nearest(clear.at));
  const farthest = greatest(nodes, (node) => Math.hypot(...tripleAt(displacement, node)));
  return {
    part,
    neighbours: skinOf(result, false),
    low,
    high,
    radius,
    factor: roundFactor((SHOWN_MOVEMENT * radius) / farthest),
    eye: eyeFor(part, difference(high, low), Math.max(0, vertex)),
    peaks: (peak.stress > clear.stress ? [clear, peak] : [clear]).map(placed),
    actions: [
      ...loads.map((load) => ({ ...placed(load), kind: "load" as const })),
      ...supports.map((support) => ({ ...placed(support), kind: "support" as const })),
    ],
  };
}

export const centreOf = ({ low, high }: Staging): Point3 => scaled(added(low, high), 1 / 2);
