/** Plain shafts: each stage has its axial place, and each shaft one diameter at each seat, on a support at either end. */
import { sum } from "../../geometry/numeric.ts";
import { keySectionFor } from "../catalog/keys.ts";
import { turned } from "../../geometry/shapes/primitives.ts";
import type { Shape } from "../../geometry/shapes/shape.ts";
import type { Joint, Mounting } from "../stages/stage.ts";
import type { Gearing, MovingStage } from "../train/gearing.ts";
import { choose } from "../train/gearing.ts";

const WORKING_SHEAR = 30;
const STEEL_MODULUS = 206_000;

export interface Machine extends Mounting {
  /** z at which each stage begins. */
  readonly starts: ReadonlyMap<MovingStage, number>;
  readonly shafts: readonly Shape[];
}

export function solveMachine({ design, stages, shafts, automatic, loadCases }: Gearing): Machine {
  const starts = new Map<MovingStage, number>();
  let next = 0;
  stages.forEach((moving, i) => {
    const { length } = moving.stage;
    const middle = choose(automatic, [...moving.path, "position"], design.stages[i].position, () => next + length / 2);
    starts.set(moving, middle - length / 2);
    next = middle + 0.7 * length;
  });
  const joints = new Map<string, Joint>();
  const slopes = new Map<string, [number, number][]>();
  const shapes = shafts.map(({ bodies, drives }) => {
    const torque = Math.max(...drives.map((drive) => Math.abs(drive.torque)));
    const seats = bodies
      .flatMap(({ stage, body }) =>
        stage.stage.seats
          .filter((seat) => seat.body === body)
          .map((seat) => ({ seat, stage, z: (starts.get(stage) ?? 0) + seat.z })),
      )
      .sort((a, b) => a.z - b.z);
    const wanted = torque > 0 ? Math.ceil(Math.cbrt((16_000 * torque) / (Math.PI * WORKING_SHEAR))) : Infinity;
    const bores = seats.map(({ seat }) => {
      const bore = choose(automatic, [...seat.path, "bore"], seat.bore, () =>
        Math.max(0.05, Math.min(wanted, seat.largestBore)),
      );
      const key = keySectionFor(bore);
      joints.set(seat.part, { bore, keyway: key && { width: key.width, depth: key.hubDepth } });
      return bore;
    });
    const thinnest = Math.min(...bores);
    const [first, last] = [seats[0], seats[seats.length - 1]];
    const from = first.z - (first.seat.reach === "after" ? 0 : thinnest);
    const to = last.z + last.seat.length + (last.seat.reach === "before" ? 0 : thinnest);
    const span = to - from;
    const stiffness = (STEEL_MODULUS * Math.PI * thinnest ** 4) / 64;
    for (const here of seats) {
      const x = here.z + here.seat.length / 2 - from;
      const slopeIn = (c: number, axis: number): number =>
        sum(
          seats.flatMap(({ seat, stage, z }) =>
            stage.stage
              .loads(stage.motions[c])
              .filter((load) => load.part === seat.part)
              .map(({ force }) => {
                const a = z + seat.length / 2 - from;
                const [near, far, sign] = x <= a ? [x, span - a, 1] : [span - x, a, -1];
                return (sign * force[axis] * far * (span ** 2 - far ** 2 - 3 * near ** 2)) / (6 * span * stiffness);
              }),
          ),
        );
      slopes.set(
        here.seat.part,
        loadCases.map((_, c) => [slopeIn(c, 0), slopeIn(c, 1)]),
      );
    }
    const step = (first.z + first.seat.length + last.z) / 2;
    const [a, b] = [bores[0] / 2, bores[bores.length - 1] / 2];
    return turned([
      [0, from],
      [a, from],
      ...(a === b
        ? []
        : ([
            [a, step],
            [b, step],
          ] as const)),
      [b, to],
      [0, to],
    ]);
  });
  return {
    starts,
    shafts: shapes,
    joint: (part) => joints.get(part) ?? { bore: 0 },
    slope: (part, loadCase) => slopes.get(part)?.[loadCases.indexOf(loadCase)] ?? [0, 0],
    viscosity: choose(automatic, ["lubricant", "viscosity"], design.lubricant.viscosity, () => 220),
  };
}
