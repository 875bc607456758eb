/** Sizes of the stages that only the machine round them can tell. They are fed back as if the design gave them. */
import { stepUp } from "../catalog/shaft-sizes.ts";
import type { MovingStage } from "../gearing/gearing.ts";
import type { Edit } from "../inputs/edit.ts";
import type { Machine } from "../machine/machine.ts";
import { hubEdits } from "../machine/shafts/joints.ts";
import { sizeLeadCorrection } from "../stages/teeth/lead-sizes.ts";
import { RatingFindings } from "../stages/teeth/strength-checks.ts";

export function largerHubs({ shafts }: Machine): Edit[] {
  return shafts.flatMap(({ hubSeats, size }) =>
    hubSeats.flatMap((hubSeat) => {
      if (hubSeat.wantedLength) return hubEdits(hubSeat, hubSeat.wantedLength);
      // A hub's diameter is first guessed from its torque, and may leave no room for the shaft that it got.
      const { hub, hubDiameter = 0, bore } = hubSeat.station?.seat ?? {};
      const cramped =
        hub?.widest !== undefined &&
        hubDiameter < hub.widest - 0.1 &&
        bore === undefined &&
        hubSeat.diameter < size &&
        !hubSeat.integral;
      return cramped ? hubEdits({ ...hubSeat, diameter: stepUp(size) }, 0).slice(1) : [];
    }),
  );
}

function ratedBy({ stage, motions }: MovingStage, machine: Machine): RatingFindings["meshes"] {
  const findings = new RatingFindings({ quantities: false });
  stage.check(motions, machine, findings);
  return findings.meshes;
}

/** Each of a stage's parallel meshes as it is rated on this machine. */
export const ratingsOf = (moving: MovingStage, machine: Machine): RatingFindings["meshes"] =>
  moving.stage.meshes.length > 0 ? ratedBy(moving, machine) : [];

export function leadCorrections(machine: Machine): Edit[] {
  const { stages, design } = machine.site.gearing;
  return stages.flatMap((moving, i) => {
    const own = design.stages[i];
    if (!("leadCorrection" in own) || own.leadCorrection === "none") return [];
    const meshes = ratedBy(moving, machine).map(({ cases }) => cases);
    const edits = sizeLeadCorrection(meshes, ({ id }) => moving.stage.seats.some(({ part }) => part === id));
    return edits.map(({ path, value }) => ({ path: [...moving.path, ...path], value }));
  });
}
