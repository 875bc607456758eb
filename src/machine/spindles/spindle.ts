/** A shaft that has no bearings: it floats in a carrier, sits on the motor's shaft, or turns on a pin. */
import { radians } from "../../../geometry/numeric.ts";
import type { Material } from "../../catalog/materials.ts";
import type { Remedy } from "../../checks/findings.ts";
import { Findings } from "../../checks/findings.ts";
import type { RunningOil } from "../../checks/lubrication/viscosity.ts";
import type { ShaftSolution } from "../../checks/shafts/beam.ts";
import { solveShaft } from "../../checks/shafts/beam.ts";
import type { ShaftLoad } from "../../checks/shafts/model.ts";
import type { Gearing } from "../../gearing/gearing.ts";
import type { Turning } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import { checkStrength } from "../checks/check-fitted.ts";
import type { Layout } from "../layout/layout.ts";
import type { ShaftJob, Station } from "../layout/shaft-jobs.ts";
import type { Turned } from "../parts/shaft-shape.ts";
import type { FittedHubSeat, PlacedSeal } from "../shafts/fitted-shaft.ts";
import { notchesOf, shouldersOf } from "../shafts/fittings.ts";
import type { MotorSeat } from "../shafts/motor-joint.ts";
import type { Stretch } from "../stretch.ts";
import { beside } from "../stretch.ts";

export interface Spindle {
  readonly job: ShaftJob;
  /** How each part on it is fixed. */
  readonly hubSeats: readonly FittedHubSeat[];
  /** It and all on it that its housing must clear. */
  readonly bodies: readonly (Stretch & { readonly diameter: number })[];
  readonly seals: readonly PlacedSeal[];
  readonly motorSeat?: MotorSeat;
  /** Of gears that turn on a pin, and where that is held in each plate. */
  readonly pin?: { readonly diameter: number; readonly feet: readonly [number, number] };
  /** In radians for each N·m. */
  readonly compliance: number;
  /** In W, in load case `c` at `load` times its torque. */
  readonly loss?: (c: number, load: number, oil: RunningOil) => number;
  readonly check: (findings: Findings, oil: RunningOil) => void;
  /** `cutOn` are the stages' instances on its integral seats, which it makes one part. */
  readonly instances: (turning: Turning, cutOn: readonly Instance[]) => Instance[];
}

/** Where a seat lies in the machine. */
export const stretchOf = ({ seat, port }: Station, { starts }: Layout): Stretch =>
  beside(starts[port.index] + seat.z, 1, seat.length);

/** The thickest neck that a gear's cutter and its neighbours leave room for. */
export function neckOf({ seat, port }: Station): number {
  const passages = (port.passages ?? []).flatMap(({ body, diameter }) => (body === seat.body ? diameter : []));
  return Math.floor(10 * Math.min(seat.hubDiameter, ...passages)) / 10;
}

export const cutSeat = (station: Station, layout: Layout): FittedHubSeat => ({
  station,
  field: station.field,
  kind: "integral",
  integral: true,
  diameter: station.seat.hubDiameter,
  ...stretchOf(station, layout),
});

/** A short shaft that carries only torque, from z = `from` to `to`. */
export function twistedShaft(
  { job, steps, hubSeats }: Pick<Turned, "job" | "steps" | "hubSeats">,
  material: Material,
  [from, to]: readonly number[],
  { design, loadCases }: Gearing,
): { turned: Turned; compliance: number; check: (findings: Findings, remedies: () => Remedy[]) => void } {
  const outline = { job, steps, hubSeats, journals: [] };
  const shoulders = shouldersOf(outline, []);
  const notches = notchesOf(outline, { shoulders, circlips: [], nuts: [], spacers: [], seals: [] }).map((notch) =>
    notch.kind === "keyway" ? { K_f: splineNotch(material), ...notch } : notch,
  );
  const shaft = { steps, supports: [steps[0].from, steps[steps.length - 1].to] as const, material };
  const under = (torque: number): ShaftSolution =>
    solveShaft(
      shaft,
      [from, to].map((z, i): ShaftLoad => ({ z, force: [0, 0, 0], moment: [0, 0, i === 0 ? torque : -torque] })),
    );
  return {
    turned: { job, steps, hubSeats, shoulders, circlips: [] },
    compliance: radians(under(1).twist()),
    check: (findings, remedies) => {
      const cases = job.line.drives.map(({ torque, speed }, c) => ({
        solution: under(torque),
        speed,
        loadCase: loadCases[c],
      }));
      checkStrength(findings, job, design, {
        shaft,
        cases,
        notches,
        remedies,
        because: "Its sun leaves no room for a thicker neck; use larger teeth.",
      });
    },
  };
}

/** DIN 743-2, for involute splines: β in bending and in torsion. A hard case earns no credit here. */
function splineNotch({ tensileStrength }: Material): [number, number] {
  const straight = Math.exp(4.2e-7 * tensileStrength ** 2) - 1;
  return [1 + 0.49 * straight, 1 + 0.75 * straight];
}

/** Larger teeth on the stage of this seat's gear. */
export const largerGear = ({ stage }: Station): Remedy[] => stage.stage.enlarge?.() ?? [];
