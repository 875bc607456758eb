/** Snaps a point of a part to its nearest feature, and measures between two such points. */
import { Line3, MathUtils, Matrix4, Vector3 } from "three";
import type { Mesh } from "../../../geometry/shapes/shape.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import type { Round } from "./circles.ts";
import { roundsOf } from "./circles.ts";

/** In the coordinates of the instance's part, so that it follows the part as that turns or explodes. */
export interface Anchor {
  readonly instance: Instance;
  /** The centre, where the feature is round. */
  readonly point: Vector3;
  readonly round?: { readonly diameter: number; readonly axis: Vector3; readonly across: Vector3 };
}

interface Measurement {
  readonly distance: number;
  readonly delta: Vector3;
  /** Where both ends are round and parallel. */
  readonly betweenAxes?: number;
}

function snapToRound(
  round: Round,
  point: Vector3,
  reach: number,
): (Omit<Anchor, "instance"> & { miss: number }) | null {
  const frame = new Matrix4().fromArray(round.frame);
  const { x, y, z } = point.clone().applyMatrix4(frame.clone().invert());
  const along = MathUtils.clamp(z, 0, round.height);
  const miss = Math.hypot(Math.hypot(x, y) - round.radius, z - along);
  const turned = MathUtils.euclideanModulo(Math.sign(round.sweep) * (Math.atan2(y, x) - round.start), 2 * Math.PI);
  if (miss > reach || turned > Math.abs(round.sweep)) return null;
  const level = [0, round.height].find((end) => Math.abs(end - along) < reach) ?? along;
  return {
    miss,
    point: new Vector3(0, 0, level).applyMatrix4(frame),
    round: {
      diameter: 2 * round.radius,
      axis: new Vector3(0, 0, 1).transformDirection(frame),
      across: new Vector3(x, y, 0).transformDirection(frame),
    },
  };
}

function snapToEdge({ edges }: Mesh, point: Vector3, reach: number): Vector3 {
  const edge = new Line3();
  const foot = new Vector3();
  let best = point;
  let least = reach;
  for (let i = 0; i < edges.length; i += 6) {
    edge.start.fromArray(edges, i);
    edge.end.fromArray(edges, i + 3);
    const miss = edge.closestPointToPoint(point, true, foot).distanceTo(point);
    if (miss < least) {
      least = miss;
      best = ([edge.start, edge.end].find((end) => end.distanceTo(foot) < reach) ?? foot).clone();
    }
  }
  return best;
}

/** Prefers a round face or edge within `reach` mm, then a corner or a sharp edge, then the point itself. */
export function snap(instance: Instance, mesh: Mesh, point: Vector3, reach: number): Anchor {
  const [nearest] = roundsOf(instance.part.shape)
    .flatMap((round) => snapToRound(round, point, reach) ?? [])
    .sort((a, b) => a.miss - b.miss);
  return nearest
    ? { instance, point: nearest.point, round: nearest.round }
    : { instance, point: snapToEdge(mesh, point, reach) };
}

/** As assembled, whether or not the view is exploded. `inputAngle` is in degrees. */
export function measure(from: Anchor, to: Anchor, inputAngle: number): Measurement {
  const [start, end] = [from, to].map(({ instance, point, round }) => {
    const placement = new Matrix4().fromArray(placeOf(instance, MathUtils.degToRad(inputAngle)));
    return { point: point.clone().applyMatrix4(placement), axis: round?.axis.clone().transformDirection(placement) };
  });
  const delta = end.point.sub(start.point);
  const parallel = start.axis && end.axis && Math.abs(start.axis.dot(end.axis)) > 1 - 1e-9 ? start.axis : undefined;
  return { distance: delta.length(), delta, betweenAxes: parallel && delta.clone().cross(parallel).length() };
}

/** What the picture labels: the distance between two parallel axes, and otherwise that between the points. */
export function mainLength({ distance, betweenAxes = 0 }: Measurement): { length: number; ofAxes: boolean } {
  const ofAxes = betweenAxes > 1e-4;
  return { length: ofAxes ? betweenAxes : distance, ofAxes };
}
