/**
 * A unit is what one housing plan encloses: all of a bank, unless the train turns a corner. A corner has a box of its
 * own, which takes in the parallel stages after it where it can. Units side by side are joined by a flanged link.
 */
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { axisOf, originOf } from "../../../geometry/shapes/frame.ts";
import type { PlacedPort } from "../../gearing/banks.ts";
import type { Gearing } from "../../gearing/gearing.ts";

export interface Unit {
  readonly bank: number;
  /** Indices among the train's ports, all in its bank. */
  readonly ports: readonly number[];
  /** Of a corner's box: the port of the pinion or the worm, which lies in the bank before. */
  readonly inlet?: number;
  /** It has no mounting of its own, and hangs on its link to the next unit. */
  readonly hangs: boolean;
}

/** Whether this is the first port of a corner that runs in a housing. */
export const isInlet = (ports: readonly PlacedPort[], index: number): boolean =>
  ports[index + 1]?.frame !== undefined && ports[index].casing !== "none";

/** In mm. An axis that is further from the parting plane would leave its bearing's seat undercut. */
export const OFF_PLANE = 1e-4;

export const isSquare = (outlet: Frame): boolean => Math.abs(axisOf(outlet)[2]) < 1e-9;

/** How far the wheel's axis lies above the input's. */
export const offsetOf = (outlet: Frame): number => originOf(outlet)[1];

/** How many ports, from the wheel's, can stand in the corner's box: those whose shafts lie level, beyond the wheel's. */
function sharedCount([wheel, ...others]: readonly PlacedPort[]): number {
  const frame = wheel.frame as Frame;
  const away = Math.sign(frame[2]);
  const isStraddled = isSquare(frame) && wheel.seats.every(({ reach }) => reach === "through");
  const fits = ({ casing, axis, shafts }: PlacedPort): boolean =>
    casing === "none" ||
    (casing === "split" &&
      isStraddled &&
      shafts.every(({ axis: [x, y] }) => Math.abs(axis[1] + y) < OFF_PLANE && away * (axis[0] + x) > 0));
  const misfit = others.findIndex((port) => !fits(port));
  return 1 + (misfit < 0 ? others.length : misfit);
}

function findUnits({ banks, ports }: Gearing): Unit[] {
  const groups = banks.flatMap((_, bank) => {
    const own = ports.filter((port) => port.bank === bank && !isInlet(ports, port.index));
    const inlet = own.length > 0 && own[0].index > 0 && isInlet(ports, own[0].index - 1) ? own[0].index - 1 : undefined;
    const count = inlet === undefined ? 0 : sharedCount(own);
    return [
      { bank, inlet, own: own.slice(0, count) },
      { bank, inlet: undefined, own: own.slice(count) },
    ].filter((group) => group.own.length > 0);
  });
  return groups.map(({ bank, inlet, own }) => {
    const next = ports[own[own.length - 1].index + 1];
    const hangs = next !== undefined && [...own, next].every(({ casing }) => casing !== "none");
    return { bank, inlet, ports: own.map(({ index }) => index), hangs };
  });
}

const known = new WeakMap<readonly PlacedPort[], readonly Unit[]>();

export function unitsOf(gearing: Gearing): readonly Unit[] {
  const units = known.get(gearing.ports) ?? findUnits(gearing);
  known.set(gearing.ports, units);
  return units;
}

export const unitIndexOf = (gearing: Gearing, port: number): number =>
  unitsOf(gearing).findIndex(({ ports, inlet }) => inlet === port || ports.includes(port));

/** Whether a link joins the housing round this port to the one round the port before. */
export const isLinked = (gearing: Gearing, port: number): boolean =>
  port > 0 &&
  unitIndexOf(gearing, port) !== unitIndexOf(gearing, port - 1) &&
  [port - 1, port].every((index) => gearing.ports[index].casing !== "none");

/** Whether later stages stand in the box of the corner that begins at this port. */
export const sharesBox = (gearing: Gearing, inlet: number): boolean =>
  unitsOf(gearing)
    [unitIndexOf(gearing, inlet)].ports.slice(1)
    .some((index) => gearing.ports[index].casing !== "none");
