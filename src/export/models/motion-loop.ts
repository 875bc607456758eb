/** Reads from the poses how each instance moves, and finds how long the whole takes to come round. */
import { leastBy, radians } from "../../../geometry/numeric.ts";
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { swingOf, toAndFro } from "../../assembly/stroke.ts";
import type { Instance } from "../../stages/parts/part.ts";

/** It spins about its own z while a frame that turns about the z of `axis` carries it. Both are turns for a turn of the input. */
export interface Epicycle {
  readonly axis: Frame;
  readonly orbit: number;
  /** Against the turning frame. */
  readonly spin: number;
}

const MOST_TURNS = 12_000;
/** Belts and chains are stored pose by pose, so their loops must be short. */
const MOST_SAMPLED_POSES = 60_000;
export const POSES_A_TURN = 36;

/** Undefined for an instance that follows some other path. */
export function epicycleOf({ movement }: Instance): Epicycle | undefined {
  const { frame: axis, seat } = movement;
  switch (movement.kind) {
    case "fixed":
      return { axis, orbit: 0, spin: 0 };
    case "spin":
      return seat ? { axis, orbit: movement.turning.ratio, spin: 0 } : { axis, orbit: 0, spin: movement.turning.ratio };
    case "orbit":
      return { axis, orbit: movement.orbit.ratio, spin: movement.turning.ratio - movement.orbit.ratio };
    default:
      return undefined;
  }
}

const offWhole = (turns: number): number => Math.abs(turns - Math.round(turns));

const ratesOf = (motions: readonly (Epicycle | undefined)[]): number[] =>
  motions.flatMap((motion) => (motion ? [motion.orbit, motion.spin] : []));

function mostTurns(instances: readonly Instance[], motions: readonly (Epicycle | undefined)[]): number {
  const fastest = Math.max(1, ...ratesOf(motions).map(Math.abs));
  const sampled = motions.filter((motion, i) => !motion && instances[i].movement.kind !== "slide").length;
  const most = Math.min(MOST_TURNS / fastest, MOST_SAMPLED_POSES / (sampled * POSES_A_TURN * fastest));
  return Math.max(1, Math.floor(most));
}

/**
 * The turns of the input after which every part stands as it began. Where that takes too long, as with a belt, it is
 * the number that brings the teeth nearest to where they began, and keyways and marks jump.
 */
export function loopTurns(instances: readonly Instance[], motions: readonly (Epicycle | undefined)[]): number {
  const counts = Array.from({ length: mostTurns(instances, motions) }, (_, i) => i + 1);
  const distinct = [...new Set(ratesOf(motions))];
  const exact = counts.find((turns) => distinct.every((rate) => offWhole(rate * turns) < 1e-7));
  const toothed = [
    ...new Set(instances.flatMap(({ spin }) => (spin && spin.symmetry > 1 ? [spin.ratio * spin.symmetry] : []))),
  ];
  return (
    exact ?? leastBy(counts, (turns) => Math.max(0, ...toothed.map((rate) => offWhole(rate * turns))) + 1e-9 * turns)
  );
}

export interface Run {
  /** The input's angle at the start, in radians. */
  readonly start: number;
  /** The signed turns of the input in each stretch, between which it reverses. */
  readonly legs: readonly number[];
}

/**
 * One loop of `shown`, from `at` degrees. With a rack among `all`, that is to one end of its stroke, to the other, and
 * back; it turns sooner where the whole stroke would take too long.
 */
export function runOf(all: readonly Instance[], shown: readonly Instance[], at: number): Run {
  const [swing, motions] = [swingOf(all), shown.map(epicycleOf)];
  if (swing === Infinity) return { start: radians(at), legs: [loopTurns(shown, motions)] };
  const { angle, sense } = toAndFro(at, swing);
  const [ahead, behind] = [swing - sense * angle, swing + sense * angle].map((room) =>
    Math.min(room / 360, mostTurns(shown, motions) / 4),
  );
  const legs = [ahead, -ahead - behind, behind].filter((turns) => Math.abs(turns) > 1e-4 * (ahead + behind));
  return { start: radians(angle), legs: legs.map((turns) => sense * turns) };
}
