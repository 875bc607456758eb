/** A cylindrical gear that is alone in its port, with the bores, hubs and webs of a parallel stage's. */
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import type { ParallelDesign } from "../parallel/schema.ts";
import { arrangeWheels } from "../parallel/wheels.ts";
import type { Instance, Part } from "../parts/part.ts";
import type { Joint, PartContext, Seat, StageContext, Sweep } from "../stage.ts";
import type { ChainGear } from "../teeth/gear-chain.ts";
import type { GearService } from "../teeth/rated-meshes.ts";
import { SIDE_WAYS } from "./corner.ts";

export interface LoneGear {
  /** Its teeth lie in the middle of this. */
  readonly length: number;
  readonly seat: Seat;
  readonly sweeps: readonly Sweep[];
  readonly bodyOf: (joint: Joint) => GearService;
  readonly instance: (parts: PartContext, more: Pick<Part, "toothData" | "rated" | "notes">) => Instance;
}

/** `turns` is how many times the input turns for one turn of this gear. */
export function loneGear(
  member: ChainGear,
  design: ParallelDesign["gears"][number],
  context: StageContext,
  turns = 1,
  ways: readonly Point3[] = SIDE_WAYS,
): LoneGear {
  const inputs = context.inputs.map(({ speed, torque }) => ({ speed: speed / turns, torque: torque * turns }));
  const wheels = arrangeWheels(
    { gears: [design], gap: 0, herringbone: false, module: member.gear.spec.module },
    { gears: [member] },
    [
      [0, 0],
      [0, 1],
    ],
    { ...context, inputs },
  );
  return {
    length: wheels.length,
    seat: wheels.seats[0],
    sweeps: wheels.sweeps,
    bodyOf: (joint) => wheels.bodyOf(member, joint),
    instance: (parts, more) => {
      const [made] = wheels.instances(parts, 1);
      return { ...made, ways, part: { ...made.part, ...more } };
    },
  };
}
