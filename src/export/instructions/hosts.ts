/** What a part is fitted to, among those that are there already. */
import type { Cell } from "../../../geometry/probe/cells.ts";
import { cellsOf, metalAt } from "../../../geometry/probe/cells.ts";
import { axisOf, originOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import { cross, difference, dot } from "../../../geometry/shapes/vectors.ts";
import { boltOfAtLeast } from "../../catalog/bolts.ts";
import { isOwnedBy } from "../../checks/owners.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import type { Face } from "../drawings/fits.ts";
import { facesOf } from "../operations/faces.ts";
import { itemOf } from "../parts-list/items.ts";
import type { StepContext } from "./context.ts";
import { among } from "./context.ts";

/** Of the parts that are there, the one that holds it or that it rides on, where that is known. */
export function hostOf({ fixedTo, owner }: Instance, there: readonly Instance[]): Instance | undefined {
  if (there.length === 1) return there[0];
  if (fixedTo) return among(there, fixedTo);
  return there.find(
    (one) => owner.kind === "shaft" && one.part.type === "shaft" && isOwnedBy(one, "shaft", owner.index),
  );
}

/** Of the parts that are there, the one whose metal lies next to a bearing's outside or its bore. */
export function seatOf(bearing: Instance, there: readonly Instance[]): Instance | undefined {
  const { outer = 0, bore = 0, width = 0 } = bearing.part.bearing ?? {};
  const beside = [outer / 2 + 0.1, bore / 2 - 0.1].map((radius) =>
    transformPoint(placeOf(bearing), [0, radius, width / 2]),
  );
  const solids = there.map((one) => ({ one, cells: cellsOf(one.part.shape, placeOf(one)) }));
  return beside.flatMap((point) => solids.filter(({ cells }) => metalAt(cells, point))).at(0)?.one;
}

const solids = new WeakMap<Instance, Cell[]>();

/** The part that lies under a screw's head. */
export function clampedBy(screw: Instance, there: readonly Instance[]): Instance | undefined {
  const { headDiameter, hole } = boltOfAtLeast(screw.part.thread ?? 0);
  const under = transformPoint(placeOf(screw), [(headDiameter + hole) / 4, 0, -0.1]);
  return there.findLast((one) => {
    if (["fastener", "bearing", "seal"].includes(one.part.role)) return false;
    const cells = solids.get(one) ?? cellsOf(one.part.shape, placeOf(one));
    solids.set(one, cells);
    return metalAt(cells, under);
  });
}

/** The faces of `host` on the axis of a part, each with its stretch along the part's own z. */
export function facesInLine({ train, items }: StepContext, host: Instance, part: Instance): Face[] {
  const [frame, own] = [placeOf(host), placeOf(part)];
  return facesOf(train, itemOf(items, host.id)).flatMap((face) => {
    const ends = [face.from, face.to].map((z) => difference(transformPoint(frame, [...face.center, z]), originOf(own)));
    const [from, to] = ends.map((end) => dot(end, axisOf(own))).sort((a, b) => a - b);
    const isInLine = ends.every((end) => Math.hypot(...cross(end, axisOf(own))) < 0.01);
    return isInLine ? { ...face, from, to } : [];
  });
}

export const holesRound = (context: StepContext, host: Instance, part: Instance): Face[] =>
  facesInLine(context, host, part).filter(({ hole }) => hole);
