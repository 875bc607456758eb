/** The steps of an assembly plan, gathered as a fitter takes them. */
import type { FittingStep } from "../../train/assembly-plan.ts";
import type { Item } from "../parts-list/items.ts";
import { itemOf } from "../parts-list/items.ts";

/** Steps of the plan that follow each other, and are told as one. */
export interface Gathered {
  readonly fits: readonly FittingStep[];
  /** The main part of what they are fitted to, and all of that as it stands before them. */
  readonly onto: string;
  readonly there: readonly string[];
  /** What the first of them fits: a part, or the main part of a sub-assembly. */
  readonly main: string;
}

/** Steps with the same key may be told as one. */
export type Likeness = (step: FittingStep, main: string) => string;

/** Like parts that go into the same one make one step, unless they are put in from both sides. */
export const likeParts =
  (items: readonly Item[]): Likeness =>
  ({ parts, way }, main) =>
    [itemOf(items, main).number, parts.length, Math.round(way?.[0].direction[2] ?? 0)].join();

/** The plan's order is kept within each assembly, since that is what it has proved. */
export function sequenceOf(steps: readonly FittingStep[], keyOf: Likeness): Gathered[] {
  const built = new Map<string, string[]>();
  const groups: (Gathered & { fits: FittingStep[]; key: string })[] = [];
  for (const step of steps) {
    const { parts, onto } = step;
    const [main, there] = [parts.find((id) => built.has(id)) ?? parts[0], built.get(onto) ?? [onto]];
    const [key, last] = [keyOf(step, main), groups.at(-1)];
    if (last?.onto === onto && last.key === key) last.fits.push(step);
    else groups.push({ fits: [step], onto, there, main, key });
    built.set(onto, [...there, ...parts]);
  }
  return groups;
}

/** Each sub-assembly is finished before the one that takes it is begun. */
export function subAssembliesFirst(steps: readonly FittingStep[]): FittingStep[] {
  const lastOnto = new Map(steps.map(({ onto }, i) => [onto, i]));
  const rank = ({ onto }: FittingStep): number => lastOnto.get(onto) ?? 0;
  return steps.toSorted((a, b) => rank(a) - rank(b));
}
