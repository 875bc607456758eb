/** Short ways to name the parts of a stage and to set them round an axis. */
import { circle, polar } from "../../../geometry/shapes/segments.ts";
import type { Loop, Shape } from "../../../geometry/shapes/shape.ts";
import type { Instance, Part, PartRole, Stock } from "../part.ts";
import type { Placement } from "../placement.ts";
import type { StageContext } from "../stage.ts";

export interface Piece {
  /** The ID within the stage, without a number. */
  readonly key: string;
  readonly noun: string;
  readonly role: PartRole;
  readonly shape: Shape;
  readonly material: Stock;
  readonly designation?: string;
}

type Naming = Pick<StageContext, "id" | "title">;

export function onePiece({ id, title }: Naming, { key, noun, ...rest }: Piece, placement: Placement): Instance {
  return { id: `${id}.${key}`, part: { id: `${id}.${key}`, name: `${title} ${noun}`, ...rest }, ...placement };
}

/** One part in several places, numbered from 1. */
export function manyPieces(
  { id, title }: Naming,
  { key, noun, ...rest }: Piece,
  places: readonly Placement[],
): Instance[] {
  const part: Part = { id: `${id}.${key}1`, name: `${title} ${noun}`, ...rest };
  return places.map((placement, i) => ({ id: `${id}.${key}${i + 1}`, part, ...placement }));
}

/** `count` angles evenly round a turn, from 0. */
export function anglesRound(count: number): number[] {
  const angles: number[] = [];
  for (let i = 0; i < count; i++) angles.push((2 * Math.PI * i) / count);
  return angles;
}

export function holesRound(count: number, diameter: number, radius: number): Loop[] {
  return anglesRound(count).map((angle) => circle(diameter, polar(radius, angle)));
}

/** Rounded to two significant figures, as an engineer would choose a size. */
export function roundSize(value: number, round: (value: number) => number = Math.round): number {
  const step = 10 ** (Math.floor(Math.log10(value)) - 1);
  return Number((round(Number((value / step).toPrecision(12))) * step).toPrecision(12));
}
