/** The stretches of a shaft between its seats. Those that a part sits on or passes over must be a little thin. */
import type { FittedShaft, PlacedSeal } from "../../machine/shafts/fitted-shaft.ts";
import { stepAt, thickestOver } from "../../machine/shafts/fitted-shaft.ts";
import type { Stretch } from "../../machine/stretch.ts";
import { beside, middleOf, overlaps } from "../../machine/stretch.ts";
import { same } from "./features.ts";

type Seat = Stretch & { readonly diameter: number };

/** In mm, to either side of a seal: the tolerances and the end play move its lip. */
const BESIDE_SEAL = 2;

/** What is left of a stretch beside others. */
export function without({ from, to }: Stretch, others: readonly Stretch[]): Stretch[] {
  const taken = others.filter((one) => overlaps(one, { from, to })).sort((a, b) => a.from - b.from);
  return [...taken, { from: to, to }]
    .map((next, i) => ({ from: Math.max(from, ...taken.slice(0, i).map((one) => one.to)), to: next.from }))
    .filter((one) => one.to - one.from > 0.01);
}

/** The ground track runs on past its seal, and to the next seat or step where that is near. */
export function trackOf({ steps, circlips }: FittedShaft, seal: PlacedSeal, seats: readonly Stretch[]): Stretch {
  const free = without(stepAt(steps, seal) ?? seal, [...seats, ...circlips]).find((one) => overlaps(one, seal)) ?? seal;
  const further = (room: number): number => (room < 2 * BESIDE_SEAL ? Math.max(0, room) : BESIDE_SEAL);
  return { from: seal.from - further(seal.from - free.from), to: seal.to + further(free.to - seal.to) };
}

/** Why a stretch must let a bore of its own size slide, if it must. */
export function clearanceFor(
  { steps, spacers }: FittedShaft,
  stretch: Seat,
  seats: readonly Seat[],
): string | undefined {
  const { diameter } = stretch;
  const rings = spacers.filter(({ bore }) => same(bore, diameter));
  if (rings.some((one) => overlaps(one, stretch))) return "Spacer slides on";
  const isPassed = [...seats.filter((one) => same(one.diameter, diameter)), ...rings].some(
    (one) => thickestOver(steps, beside(middleOf(one), 1, middleOf(stretch) - middleOf(one))) < diameter + 1e-3,
  );
  return isPassed ? "Parts pass over" : undefined;
}
