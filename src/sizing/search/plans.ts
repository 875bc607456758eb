/** Which kinds of stage to chain, and roughly what each share of the ratio costs. */
import { clamp, leastBy, range } from "../../../geometry/numeric.ts";
import type { MaterialDesign } from "../../inputs/material.ts";
import type { Style } from "../../stages/search.ts";
import type { Cut } from "./draft.ts";
import { cornerRuleOf, draftStage, isCranked, isOffset } from "./draft.ts";
import type { Brief, SearchedKind } from "./request.ts";
import { familyOf, fastShaft, SEARCHED_KINDS } from "./request.ts";
import { setsBetween, toothSets } from "./tooth-sets.ts";

/** One job of the search. */
export interface Plan {
  /** From the input. */
  readonly kinds: readonly SearchedKind[];
  readonly material: MaterialDesign;
  readonly style: Style;
}

/** Ratios here are logarithms, and `before` is that of the stages nearer the input. */
interface Outlook {
  readonly stage: (kind: SearchedKind, before: number, step: number) => number;
  /** Of the stages that complete the ratio. Infinite where they cannot. */
  readonly rest: (kinds: readonly SearchedKind[]) => (before: number) => number;
}

const RATIO_NODES = 4;
const LOAD_STRIDE = Math.log(4);
const SPLIT_STRIDE = 0.08;
/** Stands for a stage that no module can carry. */
const HOPELESS = 1e12;
const FIRST_PLANS = 3;
const MOST_PLANS = 24;

/** The first is used while the teeth are chosen; the others are tried on the winners. */
export function cutsOf(kind: SearchedKind, { material, style }: Omit<Plan, "kinds">): Cut[] {
  const { sizing } = familyOf(kind);
  if (typeof sizing === "function") return [{ material, helixAngle: 0, shiftSum: 0 }];
  if ("rate" in sizing) return sizing.spirals[style].map((helixAngle) => ({ material, helixAngle, shiftSum: 0 }));
  const sums = style === "smooth" ? [0.3] : sizing.shiftSums;
  return sizing.helices[style].flatMap((helixAngle) => sums.map((shiftSum) => ({ material, helixAngle, shiftSum })));
}

function tabulated<Value>(work: (row: number, column: number) => Value): (row: number, column?: number) => Value {
  const known: Value[][] = [];
  return (row, column = 0) => ((known[row] ??= [])[column] ??= work(row, column));
}

function between(at: (node: number) => number, place: number): number {
  const node = Math.floor(place);
  const share = place - node;
  return share < 1e-9 ? at(node) : at(node) * (1 - share) + at(node + 1) * share;
}

/** Interpolates between a few stages that are drafted in earnest. */
function costCurve(
  brief: Brief,
  kind: SearchedKind,
  material: MaterialDesign,
): (before: number, step: number) => number {
  const sets = toothSets(kind, brief);
  if (sets.length === 0) return () => Infinity;
  const [low, high] = [sets[0], sets[sets.length - 1]].map(({ step }) => Math.log(step));
  const stride = (high - low) / RATIO_NODES || 1;
  const [cut] = cutsOf(kind, { material, style: "light" });
  const typical = tabulated((node) => {
    const step = Math.exp(low + node * stride);
    const near = setsBetween(sets, step / 1.06, step * 1.06);
    const miss = (set: (typeof sets)[number]): number =>
      Math.abs(Math.log(set.step / step)) * 30 + Math.abs(set.teeth[0] - 23) / 5 - set.planets + (set.hunting ? 0 : 3);
    return leastBy(near.length > 0 ? near : sets, miss);
  });
  const logCost = tabulated((loadNode, node) => {
    const set = typical(node);
    const load = fastShaft(brief, Math.exp(loadNode * LOAD_STRIDE), set.step);
    return Math.log(draftStage(brief, set, cut, load)?.cost ?? HOPELESS);
  });
  const slack = Math.log(brief.steps[1] / brief.steps[0]) / 2 + 1e-9;
  return (before, step) => {
    if (step < low - slack || step > high + slack) return Infinity;
    const place = clamp((step - low) / stride, 0, RATIO_NODES);
    return Math.exp(between((loadNode) => between((node) => logCost(loadNode, node), place), before / LOAD_STRIDE));
  };
}

function makeOutlook(brief: Brief, material: MaterialDesign): Outlook {
  const whole = Math.max(0, Math.log(brief.steps[0] * brief.steps[1]) / 2);
  const nodes = Math.max(1, Math.ceil(whole / SPLIT_STRIDE));
  const stride = whole / nodes || 1e-9;
  const curves = new Map<SearchedKind, ReturnType<typeof costCurve>>();
  const stage: Outlook["stage"] = (kind, before, step) => {
    const curve = curves.get(kind) ?? costCurve(brief, kind, material);
    curves.set(kind, curve);
    return curve(before, step);
  };
  const stageAt = new Map(
    SEARCHED_KINDS.map((kind) => [kind, tabulated((from, to) => stage(kind, from * stride, (to - from) * stride))]),
  );
  const tables = new Map<string, (node: number) => number>();
  const tableOf = (kinds: readonly SearchedKind[]): ((node: number) => number) => {
    const known = tables.get(kinds.join());
    if (known) return known;
    const first = stageAt.get(kinds[0]) as (from: number, to: number) => number;
    const others = kinds.length > 1 ? tableOf(kinds.slice(1)) : undefined;
    const table = tabulated((from) => {
      if (!others) return first(from, nodes);
      let least = Infinity;
      for (let to = from; to <= nodes; to++) {
        if (first(from, to) < least) least = Math.min(least, first(from, to) + others(to));
      }
      return least;
    });
    tables.set(kinds.join(), table);
    return table;
  };
  const rest: Outlook["rest"] = (kinds) => {
    if (kinds.length === 0) return () => 0;
    if (kinds.length === 1) return (before) => stage(kinds[0], before, whole - before);
    const table = tableOf(kinds);
    return (before) => (before > whole + stride ? Infinity : between(table, Math.min(before / stride, nodes)));
  };
  return { stage, rest };
}

let latest: { readonly key: string; readonly outlook: Outlook } | undefined;

/** The plans of one search share it. */
export function outlookOf(brief: Brief, material: MaterialDesign): Outlook {
  const key = JSON.stringify([brief.written, material]);
  if (latest?.key !== key) latest = { key, outlook: makeOutlook(brief, material) };
  return latest.outlook;
}

/**
 * Faster stages come first in SEARCHED_KINDS. A crank drive comes once, at the slow end, and never raises speed. Where
 * a kind that turns a corner is asked for, every chain has one such stage, at its fast end.
 */
function chainsOf({ kinds, raises, fewestStages, mostStages }: Brief): SearchedKind[][] {
  const usable = SEARCHED_KINDS.filter((kind) => kinds.includes(kind) && !(raises && isCranked(kind)));
  const corners = usable.filter(cornerRuleOf);
  const longer = (chain: SearchedKind[]): SearchedKind[][] => {
    const last = chain.at(-1);
    if (!last && corners.length > 0)
      return corners.flatMap((kind) => (raises && !cornerRuleOf(kind)?.raises ? [] : [[kind]]));
    if (last && isCranked(last) && usable.some((kind) => !isCranked(kind))) return [];
    return usable
      .slice(last ? usable.indexOf(last) : 0)
      .flatMap((kind) => (corners.includes(kind) ? [] : [[...chain, kind]]));
  };
  let chains: SearchedKind[][] = [[]];
  return range(1, mostStages)
    .flatMap((count) => {
      chains = chains.flatMap(longer);
      return count >= fewestStages ? chains : [];
    })
    .map((chain) => (raises ? chain.toReversed() : chain));
}

/** The plans to try, most promising first, and more to fall back on if none of those passes. */
export function plansOf(brief: Brief): { readonly first: Plan[]; readonly spare: Plan[] } {
  const ranked = brief.materials
    .flatMap((material) => {
      const { rest } = outlookOf(brief, material);
      // Each further stage is more to make and to lose power in, so it has to save a seventh.
      return chainsOf(brief).map((kinds) => ({ kinds, material, cost: rest(kinds)(0) * 1.17 ** kinds.length }));
    })
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost);
  const [best] = ranked;
  const plain = ranked.find(({ kinds }) => kinds.every((kind) => isOffset(kind) || cornerRuleOf(kind)));
  const shortest = best && leastBy(ranked, ({ kinds }) => kinds.length);
  const ofEachKind = brief.kinds.map((kind) => ranked.find(({ kinds }) => kinds.includes(kind)));
  const chosen = new Set([
    ...ranked.slice(0, FIRST_PLANS).filter(({ cost }) => cost < 2 * best.cost),
    plain,
    ...brief.materials.map((material) => ranked.find((plan) => plan.material === material)),
    ...[shortest, ...ofEachKind].filter((plan) => plan && (plan.cost < 2 * best.cost || plan.kinds.some(cornerRuleOf))),
  ]);
  const styled = (plans: Iterable<typeof best | undefined>, style: Style): Plan[] =>
    [...plans].flatMap((plan) => (plan ? [{ kinds: plan.kinds, material: plan.material, style }] : []));
  return {
    first: [...styled(chosen, "light"), ...styled([plain], "spur"), ...styled([plain ?? best], "smooth")],
    spare: styled(ranked.filter((plan) => !chosen.has(plan)).slice(0, MOST_PLANS), "light"),
  };
}
