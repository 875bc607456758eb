import { refuse } from "../design/design-error.ts";
import type { Instance } from "../stages/part.ts";
import { spinning } from "../stages/placement.ts";
import type { Turning } from "../stages/stage.ts";
import { OUTPUT } from "../stages/stage.ts";
import { STRUCTURAL_STEEL } from "../stages/stock.ts";
import type { MovingStage } from "../train/gearing.ts";
import { solveBodies } from "../train/kinematics.ts";
import type { Train } from "../train/train.ts";
import type { Assembly } from "./assembly.ts";
import { assemblyOf } from "./assembly.ts";

export interface AssembleOptions {
  /** Index of the operating point, which sets a variator. */
  readonly point?: number;
}

/** How every body turns with the input, starting from the angles at which all teeth interleave. */
export function turningsOf({ stages }: Train, loadCase: number): Map<MovingStage, (body: string) => Turning> {
  let input: Turning = { start: 0, ratio: 1 };
  return new Map(
    stages.map((moving) => {
      const motion = moving.motions[loadCase];
      const constraints = moving.stage.constraints(motion.input.speed);
      const startOf = solveBodies(constraints, input.start, moving.stage.phases?.(motion));
      const ratioOf = solveBodies(constraints, input.ratio);
      const turning = (body: string): Turning => ({ start: startOf(body), ratio: ratioOf(body) });
      input = turning(OUTPUT);
      return [moving, turning];
    }),
  );
}

/** The parts of a train and their places. */
export function assemble(train: Train, { point = 0 }: AssembleOptions = {}): Assembly {
  const { machine } = train;
  const loadCase = train.loadCases.findIndex((candidate) => candidate.point === point);
  if (loadCase < 0)
    refuse(["point"], `${point} is not allowed; give a whole number from 0 to ${train.points.length - 1}`);
  const turnings = turningsOf(train, loadCase);
  const stageParts = [...turnings].flatMap(([moving, turning]) =>
    moving.stage.instances({
      origin: [...moving.axis, machine.starts.get(moving) ?? 0],
      motion: moving.motions[loadCase],
      turning,
      joint: machine.joint,
    }),
  );
  const shafts = train.shafts.map(({ id, index, axis, bodies: [{ stage, body }] }): Instance => ({
    id,
    part: { id, name: `Shaft ${index + 1}`, role: "shaft", shape: machine.shafts[index], material: STRUCTURAL_STEEL },
    ...spinning([...axis, 0], turnings.get(stage)?.(body) ?? { start: 0, ratio: 0 }),
  }));
  return assemblyOf(train.design.name, [...stageParts, ...shafts]);
}
