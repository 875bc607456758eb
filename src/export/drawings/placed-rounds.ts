/** Where the faces of an instance that lies along z are in its bank. */
import { transformPoint } from "../../../geometry/shapes/frame.ts";
import { leavesOf } from "../../../geometry/shapes/leaves.ts";
import type { Shape } from "../../../geometry/shapes/shape.ts";
import type { Stretch } from "../../machine/stretch.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import type { Round } from "./features.ts";
import { isUpright, levelsOf, roundsOf } from "./features.ts";

const known = new WeakMap<Shape, Round[]>();

export function placedRound(instance: Instance, round: Round): Round {
  const [start, end] = [round.from, round.to].map((z) => transformPoint(placeOf(instance), [...round.center, z]));
  return { ...round, center: [start[0], start[1]], from: Math.min(start[2], end[2]), to: Math.max(start[2], end[2]) };
}

/** None if it lies across. */
export function placedRounds(instance: Instance): Round[] {
  if (!isUpright({ frame: placeOf(instance) })) return [];
  const { shape } = instance.part;
  const rounds = known.get(shape) ?? roundsOf(leavesOf(shape));
  known.set(shape, rounds);
  return rounds.map((round) => placedRound(instance, round));
}

export function stretchOf(instance: Instance): Stretch {
  const frame = placeOf(instance);
  const levels = levelsOf(leavesOf(instance.part.shape)).map((z) => frame[14] + frame[10] * z);
  return { from: Math.min(...levels), to: Math.max(...levels) };
}
