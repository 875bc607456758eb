/** What follows from an outline, given or automatic: spacers, circlips, seals, fillets, and the notches that they make. */
import { trimmed } from "../../../geometry/numeric.ts";
import type { Bearing } from "../../catalog/bearings.ts";
import { shaftCirclip } from "../../catalog/circlips.ts";
import { lockNutFor, threadRoot } from "../../catalog/lock-nuts.ts";
import { sealFor, sealInBore } from "../../catalog/seals.ts";
import { radiusUpTo, undercutFor } from "../../catalog/shaft-corners.ts";
import { stepUp } from "../../catalog/shaft-sizes.ts";
import type { Arrangement } from "../../checks/bearings/thrust.ts";
import type { Notch } from "../../checks/shafts/model.ts";
import { refuse } from "../../inputs/design-error.ts";
import type { FieldPath } from "../../inputs/edit.ts";
import { hasNut, isClamped, type ShaftJob, type Station } from "../layout/shaft-jobs.ts";
import { hasLipSeal, outboardOf } from "../layout/slots.ts";
import type { Stretch } from "../stretch.ts";
import { beside, beyond, middleOf, overlaps } from "../stretch.ts";
import type {
  FittedHubSeat,
  Fittings,
  OutlineStep,
  PlacedCirclip,
  PlacedNut,
  PlacedSeal,
  Room,
  Shoulder,
  Spacer,
} from "./fitted-shaft.ts";
import { isPressed, roomOver, stepAt, thickestOver } from "./fitted-shaft.ts";
import { flattened } from "./outline.ts";
import { ratedDiameter } from "./stated-joint.ts";

/** Faces nearer than this, in mm, lie against each other. */
export const TOUCHING = 0.02;
/** A relief is a half circle through the corner. It runs √2 radii along each face, and is this many radii deep. */
const RELIEF_DEPTH = 1 - Math.SQRT1_2;

/** The most of a shoulder that an undercut may take. The rest is the land on which the part bears. */
const UNDERCUT_SHARE = 0.8;

interface FittingInput {
  readonly job: ShaftJob;
  readonly steps: readonly OutlineStep[];
  readonly hubSeats: readonly FittedHubSeat[];
  readonly journals: readonly (Stretch & { readonly bearing: Bearing })[];
  readonly rooms: readonly Room[];
  readonly circlips: boolean;
  readonly arrangement: Arrangement;
}

/** The one plain step that holds the whole stretch. */
const stepUnder = (steps: readonly OutlineStep[], { from, to }: Stretch): OutlineStep | undefined =>
  steps.find((step) => step.from <= from + 1e-6 && to <= step.to + 1e-6 && step.endDiameter === undefined);

function givenSpacers({ design, path }: ShaftJob, steps: readonly OutlineStep[], riders: readonly Stretch[]): Spacer[] {
  const taken = [...riders];
  return (design.sleeves ?? []).map(({ start, length, diameter }, i) => {
    const stretch = { from: start, to: start + length };
    const bore = thickestOver(steps, stretch);
    const field = (name: string): FieldPath => [...path, "sleeves", i, name];
    if (start < steps[0].from || stretch.to > steps[steps.length - 1].to)
      refuse(field("start"), `from ${start} to ${trimmed(stretch.to)} mm it runs off the shaft`);
    const other = taken.find((one) => overlaps(one, stretch));
    if (other)
      refuse(
        field("start"),
        `from ${start} to ${trimmed(stretch.to)} mm it runs into the part at ${trimmed(other.from)} to ${trimmed(other.to)} mm`,
      );
    if (diameter !== undefined && diameter <= bore)
      refuse(field("diameter"), `${diameter} leaves no wall on the shaft, which is Ø${trimmed(bore)} there`);
    taken.push(stretch);
    return { bore, outer: diameter ?? stepUp(bore), ...stretch };
  });
}

/** From each face between the bearings, out to the next shoulder or part. */
function spacersOf({ job, steps, hubSeats, journals, rooms, arrangement }: FittingInput): Spacer[] {
  if (job.design.sleeves) return givenSpacers(job, steps, [...hubSeats, ...journals]);
  if (job.design.spacers === false || job.build?.role === "straddled" || journals[0].bearing.type === "crossed")
    return [];
  // The nut sets these bearings, which a spacer between them would prevent.
  if (arrangement === "O" && isClamped(job) && journals.every(({ bearing }) => bearing.thrust === "one way")) return [];
  const inner = hubSeats.filter(
    (hubSeat) => hubSeat.from >= journals[0].to - TOUCHING && hubSeat.to <= journals[1].from + TOUCHING,
  );
  const faces = [
    ...inner
      .filter((hubSeat) => !hubSeat.integral)
      .flatMap(({ from, to, diameter }) => [
        [from, -1, diameter],
        [to, 1, diameter],
      ]),
    [journals[0].to, 1, journals[0].bearing.bore],
    [journals[1].from, -1, journals[1].bearing.bore],
  ];
  const spacers: Spacer[] = [];
  for (const [face, sign, diameter] of faces) {
    const obstacles = [...inner, ...journals, ...steps.filter((step) => step.diameter > diameter + 1e-6)];
    const runs = obstacles.map(({ from, to }) =>
      sign > 0 ? (to > face + 1e-6 ? from - face : Infinity) : from < face - 1e-6 ? face - to : Infinity,
    );
    const stretch = beside(face, sign, Math.max(0, Math.min(...runs)));
    if (!(stretch.to - stretch.from > TOUCHING) || spacers.some((spacer) => overlaps(spacer, stretch))) continue;
    const bore = thickestOver(steps, stretch);
    const outer = Math.min(stepUp(Math.max(bore, diameter)), roomOver(rooms, stretch));
    if (outer > 1.02 * bore) spacers.push({ ...stretch, bore, outer });
  }
  return spacers.sort((a, b) => a.from - b.from);
}

function circlipsOf({ job, steps, hubSeats, journals, circlips }: FittingInput): PlacedCirclip[] {
  const clip = (part: Stretch, side: 0 | 1, diameter: number, station?: Station): PlacedCirclip[] => {
    const [circlip, sign] = [shaftCirclip(diameter), side === 0 ? -1 : 1];
    const needed = beyond(part, sign, circlip.grooveWidth + circlip.land);
    const free =
      stepUnder(steps, needed)?.diameter === diameter && !hubSeats.some((hubSeat) => overlaps(hubSeat, needed));
    const { from, to } = beyond(part, sign, circlip.grooveWidth);
    return free ? [{ from, to, circlip, diameter, side, station }] : [];
  };
  return [
    ...([0, 1] as const).flatMap((side) => {
      const { bearing } = journals[side];
      return circlips && !hasNut(job, bearing, side) ? clip(journals[side], side, bearing.bore) : [];
    }),
    ...hubSeats.flatMap((hubSeat) => {
      const side = hubSeat.to <= journals[0].from ? 0 : hubSeat.from >= journals[1].to ? 1 : undefined;
      return hubSeat.station?.seat.tail && !hubSeat.integral && side !== undefined
        ? clip(hubSeat, side, hubSeat.diameter, hubSeat.station)
        : [];
    }),
  ];
}

function nutsOf({ job, steps, hubSeats, journals }: FittingInput): PlacedNut[] {
  const behind = (part: Stretch, side: 0 | 1, thread: number): PlacedNut[] => {
    const nut = lockNutFor(thread);
    const stretch = beyond(part, side === 0 ? -1 : 1, nut.width);
    const free = stepUnder(steps, stretch)?.diameter === thread && !hubSeats.some((one) => overlaps(one, stretch));
    return free ? [{ nut, side, ...stretch }] : [];
  };
  const [end, thread] = [hubSeats.find(({ station }) => !station), job.design.end?.thread];
  const onEnd = end && thread ? behind(stepAt(steps, end) ?? end, job.end === "start" ? 0 : 1, thread) : [];
  return [
    ...([0, 1] as const).flatMap((side) => {
      const { bearing } = journals[side];
      return hasNut(job, bearing, side) ? behind(journals[side], side, bearing.bore) : [];
    }),
    ...onEnd.map((nut) => ({ onEnd: true, ...nut })),
  ];
}

function sealsOf({ job, steps: bored, hubSeats, journals }: FittingInput): PlacedSeal[] {
  // A bore may end under a seal, where the outside has no step.
  const steps = job.build?.motor ? flattened(bored) : bored;
  return ([0, 1] as const).flatMap((side) => {
    if (!hasLipSeal(job, journals[side].bearing, side)) return [];
    const sign = side === 0 ? -1 : 1;
    const face =
      (side === 0 ? journals[0].from : journals[1].to) + sign * outboardOf(journals[side].bearing, job, side).retainer;
    // On given steps the seal moves out to the first that has room for it.
    const shoulders = (job.design.steps?.length ? steps : [])
      .map(({ from, to }) => sign * ((side === 0 ? to : from) - face))
      .filter((run) => run > 0 && run < journals[side].bearing.bore);
    for (const run of [0, ...shoulders.sort((a, b) => a - b)]) {
      const diameter = thickestOver(steps, beside(face + sign * run, sign, 1));
      if (diameter === 0) continue;
      // Without a cover, it goes into the bore through which its bearing went in.
      const seal = job.build ? sealInBore(diameter, journals[side].bearing.outer) : sealFor(diameter);
      const stretch = beside(face + sign * run, sign, seal.width);
      const way = beside(face, sign, run + seal.width);
      if (stepUnder(steps, stretch) && !hubSeats.some((hubSeat) => overlaps(hubSeat, way)))
        return [{ seal, side, material: job.design.seal ?? "NBR", type: job.design.sealType ?? "lip", ...stretch }];
    }
    return [];
  });
}

export function shouldersOf(
  { job, steps, hubSeats, journals }: Pick<FittingInput, "job" | "steps" | "hubSeats" | "journals">,
  others: readonly Stretch[],
): Shoulder[] {
  const riders = [...hubSeats.filter((hubSeat) => hubSeat.station && !hubSeat.integral), ...journals, ...others];
  return steps.slice(1).flatMap((next, i) => {
    const last = steps[i];
    const [before, after] = [last.endDiameter ?? last.diameter, next.diameter];
    if (before === after) return [];
    const rising = after > before;
    const [small, large, thin] = rising ? [before, after, last] : [after, before, next];
    const height = (large - small) / 2;
    // What the bearings' corners allow, unless the shoulder is too low or too near the next for that.
    const wanted = next.fillet ?? Math.min(0.02 * small + 0.2, 0.45 * height, 0.25 * small);
    const corner = beside(next.from, rising ? -1 : 1, wanted);
    // The face of a part that is cut on the shaft has no relief, so a spacer there is chamfered instead.
    const isFace = hubSeats.some(
      ({ integral, from, to }) => integral && Math.abs((rising ? from : to) - next.from) < 1e-6,
    );
    const relieved = !isFace && riders.some((rider) => overlaps(rider, corner));
    const radius = Math.min(wanted, (relieved ? 0.6 : 1) * height, (relieved ? 0.3 : 0.45) * (thin.to - thin.from));
    const shoulder = { z: next.from, small, large, rising, radius, relieved };
    if (!job.standardCorners || next.fillet !== undefined) return [shoulder];
    const isPlain = relieved && thin.endDiameter === undefined;
    const undercut = isPlain ? undercutFor(small, UNDERCUT_SHARE * height, 0.3 * (thin.to - thin.from)) : undefined;
    return [{ ...shoulder, undercut, radius: undercut?.radius ?? radiusUpTo(radius) }];
  });
}

export function fittingsOf(input: FittingInput): Fittings {
  const [spacers, circlips, seals, nuts] = [spacersOf(input), circlipsOf(input), sealsOf(input), nutsOf(input)];
  return { spacers, circlips, seals, nuts, shoulders: shouldersOf(input, [...spacers, ...seals, ...nuts]) };
}

export function notchesOf(
  { steps, hubSeats, journals }: Pick<FittingInput, "steps" | "hubSeats" | "journals">,
  { shoulders, circlips, nuts }: Fittings,
): Notch[] {
  const boreAt = (z: number): number | undefined => steps.find(({ to }) => z <= to)?.bore;
  const notch = (kind: Notch["kind"], z: number, diameter: number, more?: Partial<Notch>): Notch => ({
    kind,
    z,
    diameter,
    bore: boreAt(z),
    ...more,
  });
  return [
    ...shoulders.map(({ z, small, large, radius, relieved, rising, undercut }) =>
      notch("shoulder", z, small - 2 * (undercut?.t_1 ?? (relieved ? RELIEF_DEPTH * radius : 0)), {
        outer: large,
        radius,
        bore: boreAt(z + (rising ? 0 : 1e-6)),
      }),
    ),
    ...circlips.map((one) => notch("groove", middleOf(one), one.circlip.grooveDiameter, { outer: one.diameter })),
    ...nuts.map((one) => notch("groove", middleOf(one), threadRoot(one.nut), { outer: one.nut.thread })),
    ...hubSeats.flatMap((hubSeat) => {
      if (hubSeat.integral || hubSeat.kind === "plain") return notch("plain", middleOf(hubSeat), hubSeat.diameter);
      // The moment may be greatest at either edge of a hub, as it is on an overhung one, or under its load.
      return [hubSeat.from, middleOf(hubSeat), hubSeat.to].map((z) =>
        notch(isPressed(hubSeat) ? "press fit" : "keyway", z, ratedDiameter(hubSeat), {
          count: hubSeat.key?.count,
          bore: boreAt(middleOf(hubSeat)),
        }),
      );
    }),
    ...journals.map((journal) => notch("plain", middleOf(journal), journal.bearing.bore)),
  ];
}
