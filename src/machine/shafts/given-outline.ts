/** A shaft's outline as the design gives it, and whether its parts and bearings find their seats there. */
import { trimmed } from "../../../geometry/numeric.ts";
import { endLength } from "../../catalog/shaft-sizes.ts";
import { refuse } from "../../inputs/design-error.ts";
import type { ShaftJob } from "../layout/shaft-jobs.ts";
import { outboardOf } from "../layout/slots.ts";
import type { Stretch } from "../stretch.ts";
import { middleOf } from "../stretch.ts";
import type { HubSeat, OutlineStep } from "./fitted-shaft.ts";
import type { Outline, OutlineInput } from "./outline.ts";
import { isIntegral } from "./outline.ts";

/** In diameters. A shorter end could not be coupled, so it gives nothing up for a seal. */
const SHORTEST_END = 0.4;

function givenSteps({ design }: ShaftJob): OutlineStep[] {
  let z = design.start ?? 0;
  return (design.steps ?? []).map(({ length, ...step }) => ({ from: z, to: (z += length), ...step }));
}

/** The step at z. `what` names whatever stands there, should the shaft not reach it. */
export function givenStepAt(job: ShaftJob, z: number, what: string): OutlineStep {
  const steps = givenSteps(job);
  const reach = `${trimmed(steps[0].from)} to ${trimmed(steps[steps.length - 1].to)} mm`;
  return (
    steps.find(({ from, to }) => from <= z && z <= to) ??
    refuse([...job.path, "steps"], `they run from ${reach}, and do not reach ${what} at ${trimmed(z)} mm`)
  );
}

export function givenOutline({ job, seats, journals }: OutlineInput): Outline {
  const steps = givenSteps(job);
  const diameterUnder = (
    stretch: Stretch,
    what: string,
    bore: number | undefined,
    field: readonly (string | number)[],
  ): number => {
    const { diameter } = givenStepAt(job, middleOf(stretch), what);
    if (bore !== undefined && Math.abs(bore - diameter) > 1e-6) {
      refuse(
        field,
        `Ø${trimmed(bore)} does not fit ${job.line.id}, which is Ø${trimmed(diameter)} at ${trimmed(middleOf(stretch))} mm`,
      );
    }
    return diameter;
  };
  journals.forEach((journal, i) =>
    diameterUnder(journal, `bearing ${i + 1}`, journal.bearing.bore, [...job.path, "supports", i, "bearing"]),
  );
  const hubSeats = job.stations.map((station, i): HubSeat => {
    const { part, bore, path } = station.seat;
    const integral = isIntegral(station, job, job.design[station.field] || station.seat.largestBore > 0 ? 0 : Infinity);
    return {
      station,
      field: station.field,
      integral,
      diameter: diameterUnder(seats[i], part, integral ? undefined : bore, [...path, "bore"]),
      ...seats[i],
    };
  });
  if (job.end) {
    const { position, length, thread, diameter: pinned } = job.design.end ?? {};
    const [tip, next = tip] = job.end === "start" ? steps : steps.toReversed();
    if (thread !== undefined && (tip.diameter !== thread || next.diameter <= thread))
      refuse(
        [...job.path, "end", "thread"],
        `M${thread} needs an outermost step of Ø${thread}, and a thicker one next to it`,
      );
    const step = position !== undefined ? givenStepAt(job, position, "its end") : thread ? next : tip;
    // Where the last step is also the journal, the coupling leaves room on it for the bearing and its seal.
    const [sign, journal] = job.end === "start" ? [-1, journals[0]] : [1, journals[1]];
    const { retainer, cover } = outboardOf(journal.bearing, job, sign < 0 ? 0 : 1);
    const clear = (sign < 0 ? journal.from : journal.to) + sign * (retainer + cover);
    const free =
      position === undefined ? sign * ((sign < 0 ? step.from : step.to) - clear) : 2 * sign * (position - clear);
    const room = free >= SHORTEST_END * step.diameter ? free : Infinity;
    const over = length ?? Math.min(step.to - step.from, endLength(step.diameter), room);
    const middle = position ?? (job.end === "start" ? step.from + over / 2 : step.to - over / 2);
    const end = { from: middle - over / 2, to: middle + over / 2 };
    const diameter = diameterUnder(end, "its end", pinned, [...job.path, "end", "diameter"]);
    hubSeats.push({ field: job.end === "start" ? "inputJoint" : "outputJoint", diameter, integral: false, ...end });
  }
  const boreUnder = (hubSeat: HubSeat): number | undefined => steps.find(({ to }) => middleOf(hubSeat) <= to)?.bore;
  return {
    steps,
    hubSeats: hubSeats
      .map((hubSeat) => ({ ...hubSeat, shaftBore: boreUnder(hubSeat) }))
      .sort((a, b) => a.from - b.from),
  };
}
