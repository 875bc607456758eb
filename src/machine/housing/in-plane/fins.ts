/** Upright cooling fins on the side walls of the lower half, where the oil lies. */
import { range, sum } from "../../../../geometry/numeric.ts";
import { axisOf, originOf } from "../../../../geometry/shapes/frame.ts";
import type { Instance } from "../../../stages/parts/part.ts";
import type { Stretch } from "../../stretch.ts";
import { middleOf } from "../../stretch.ts";
import { partingBolt } from "../../layout/sizing-rules.ts";
import type { Half } from "./half.ts";
import { DRAFT, FIN, JOINT, PAD, RIB } from "./proportions.ts";
import type { Shell } from "./shell.ts";
import { plate } from "./steps.ts";

interface Fin extends Stretch {
  readonly side: number;
  readonly x: number;
}

/** Each runs down from under the flange or a boss, to `floor` below the parting plane. They leave the ends free for plugs and bolts. */
export function finsOf({ across, room: { wall }, walls }: Shell, floor: number): Fin[] {
  const pitch = FIN.pitch * wall;
  const count = Math.floor((FIN.along * (across.to - across.from)) / (2 * pitch));
  const { size } = partingBolt(wall);
  return walls.flatMap(({ bosses }, side) =>
    range(-count, count).flatMap((k): Fin[] => {
      const x = Math.round(middleOf(across)) + k * pitch;
      // A boss has a rib of its own there.
      if (bosses.some(({ center }) => Math.abs(x - center[0]) < (RIB.thickness + FIN.thickness) * wall)) return [];
      const under = bosses.map(({ center, radius }) =>
        Math.sqrt(Math.max(0, (radius + wall / 2) ** 2 - (x - center[0]) ** 2)),
      );
      const from = Math.max((JOINT.thread + 2) * size + wall / 2, ...under);
      return floor - from > 2 * FIN.height * wall ? [{ side, x, from, to: floor }] : [];
    }),
  );
}

/** So many may give way to plugs, and earn nothing. */
const GIVE_WAY = 3;

/** In mm². The air between fins is slower and warmer than that on a bare wall, so only a share counts. */
export const finArea = (fins: readonly Fin[], wall: number): number =>
  sum(
    fins.slice(GIVE_WAY).map(({ from, to }) => FIN.effective * 2 * FIN.height * wall * (to - from - FIN.height * wall)),
  );

/** Those that would stand in the way of a plug among `fitted` are left out. */
export function fitFins(
  { along, room: { wall }, radius }: Shell,
  fins: readonly Fin[],
  lower: Half,
  fitted: readonly Instance[],
): void {
  const height = FIN.height * wall;
  for (const { side, x, from, to } of fins) {
    const [inner, sign] = side === 0 ? [along.from, -1] : [along.to, 1];
    const isTaken = fitted.some(({ part: { type, thread = 0 }, movement: { frame } }) => {
      const [plugX, plugY] = originOf(frame);
      return (
        type === "plug" &&
        sign * axisOf(frame)[2] > 1 / 2 &&
        plugY < 0 &&
        Math.abs(plugX - x) < (PAD.diameter * thread + wall) / 2
      );
    });
    if (isTaken) continue;
    const at = (depth: number, out: number): [number, number] => [
      inner + sign * (out - depth * Math.tan(DRAFT)),
      -depth,
    ];
    const bottom = Math.min(to, to - radius + wall / 2);
    lower.outside.push(
      plate(x, FIN.thickness * wall, [
        at(from - wall / 2 + 1, wall / 2),
        at(from + height, wall + height),
        at(Math.max(from + height + 1, bottom - height / 2), wall + height),
        at(Math.max(from + height + 2, bottom), wall / 2),
      ]),
    );
  }
}
