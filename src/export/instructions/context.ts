/** What the words of one step are made from. */
import { idOf } from "../../checks/owners.ts";
import type { Instance } from "../../stages/parts/part.ts";
import type { Train } from "../../train/train.ts";
import type { Item } from "../parts-list/items.ts";
import { itemOf } from "../parts-list/items.ts";
import { wordsOf } from "../text/words.ts";

export interface Note {
  /** A warning says that the step cannot be done as it stands. */
  readonly kind: "warning" | "lift" | "fit" | "tighten" | "seal" | "set" | "check" | "fill";
  readonly text: string;
}

export interface StepContext {
  readonly train: Train;
  readonly items: readonly Item[];
  /** What goes in, and what is there to take it. */
  readonly moved: readonly Instance[];
  readonly there: readonly Instance[];
  /** It is done on the gearbox itself, and not on a sub-assembly. */
  readonly isFinal: boolean;
}

export const standsFor = ({ id, aliases }: Instance, subject: string): boolean =>
  id === subject || (aliases?.includes(subject) ?? false);

export const among = (instances: readonly Instance[], subject: string): Instance | undefined =>
  instances.find((one) => standsFor(one, subject));

/** Whether two parts come together in this step. */
export const meet = ({ moved, there }: StepContext, a: string, b: string): boolean =>
  Boolean((among(moved, a) && among(there, b)) || (among(moved, b) && among(there, a)));

const lowered = (words: string): string => words.charAt(0).toLowerCase() + words.slice(1);
export const capitalised = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);

/** "bearing (24)", with its item number. Shafts and gears are told apart by their owners. */
export function named(items: readonly Item[], { id, part, owner }: Instance): string {
  const { number, name, quantity } = itemOf(items, id);
  const words =
    part.role === "shaft" ? wordsOf(idOf(owner)) : part.role === "gear" && quantity === 1 ? name : part.noun;
  return `${lowered(words)} (${number})`;
}

/** With an article, unless it is a name such as "shaft 2". */
export const theNamed = (items: readonly Item[], instance: Instance): string =>
  named(items, instance).replace(/^(?!\w+ \d+ \()/, "the ");

/** Two figures, rounded up. */
export function forceText(newtons: number): string {
  const step = 10 ** (Math.floor(Math.log10(newtons)) - 1);
  const force = Number((step * Math.ceil(newtons / step)).toPrecision(2));
  return force < 1000 ? `${force} N` : `${force / 1000} kN`;
}
