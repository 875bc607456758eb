/** Runs the plans of a search, and keeps the gearboxes that no other beats in every respect. */
import { mostBy } from "../../../geometry/numeric.ts";
import { marginOf } from "../../checks/findings.ts";
import { cornerRuleOf } from "./draft.ts";
import type { Candidate, Figures, Miss, Outcome } from "./finalists.ts";
import { runPlan } from "./finalists.ts";
import type { Plan } from "./plans.ts";
import { plansOf } from "./plans.ts";
import type { Brief, SizingRequest } from "./request.ts";
import { briefOf } from "./request.ts";

export interface Sizing {
  /** The Pareto front of mass, volume, efficiency and contact ratio. The first has the least mass for its output. */
  readonly designs: readonly Candidate[];
  /** Those that pass, but are beaten in every respect. */
  readonly beaten: readonly Candidate[];
  /** The share of the search that is done. */
  readonly progress: number;
  /** Given when a finished search has found nothing. */
  readonly obstacle?: { readonly limit: string; readonly message: string; readonly nearest?: Miss };
}

export type PlanRunner = (request: SizingRequest, plan: Plan) => Promise<Outcome>;

export interface SearchOptions {
  /** Each works on one plan at a time, in a worker perhaps. How many there are does not change the result. */
  readonly runners?: readonly PlanRunner[];
  /** Does `planSearch` elsewhere. */
  readonly planner?: (request: SizingRequest) => Promise<ReturnType<typeof planSearch>>;
  readonly onProgress?: (sofar: Sizing) => void;
  /** Ends the search with what it has found. */
  readonly signal?: AbortSignal;
}

/** Spare plans that are tried together. */
const BATCH = 4;

const merits = ({ mass, volume, efficiency, contactRatio }: Figures): number[] => [
  -mass,
  -volume,
  efficiency,
  contactRatio ?? 0,
];

export function beats(one: Figures, other: Figures): boolean {
  const [a, b] = [merits(one), merits(other)];
  return a.every((merit, i) => merit >= b[i]) && a.some((merit, i) => merit > b[i]);
}

function frontOf(outcomes: readonly Outcome[]): Pick<Sizing, "designs" | "beaten"> {
  const found = outcomes.flatMap(({ candidates }) => candidates);
  const all = [...new Map(found.map((one) => [JSON.stringify(one.design), one])).values()].sort(
    (a, b) => a.mass / a.efficiency - b.mass / b.efficiency || a.mass - b.mass,
  );
  const designs = all.filter((one) => !all.some((other) => beats(other, one)));
  return { designs, beaten: all.filter((one) => !designs.includes(one)) };
}

function obstacleOf(brief: Brief, outcomes: readonly Outcome[]): Sizing["obstacle"] {
  const misses = outcomes.flatMap((outcome) => outcome.misses);
  if (misses.length === 0) {
    const message =
      `No ${brief.kinds.join(" or ")} stages, ${brief.mostStages} at most, give the ratio ${brief.ratio} within ${brief.tolerance} %` +
      `${outcomes.length > 0 ? " and carry the torque on a standard module" : ""}. Allow ${brief.kinds.every(cornerRuleOf) ? "other kinds, since only one stage turns a corner," : "more stages, other kinds"} or a wider tolerance.`;
    return { limit: "Ratio", message };
  }
  const countOf = ({ fault: { id } }: Miss): number => misses.filter(({ fault }) => fault.id === id).length;
  const commonest = mostBy(misses, countOf);
  const limit = commonest.fault.name;
  const nearest = mostBy(misses, ({ fault }) => marginOf(fault));
  const { subject, name, value, bound, limit: allowed, unit } = nearest.fault;
  const shown = (figure: number): string => `${Number(figure.toPrecision(4))}${unit ? ` ${unit}` : ""}`;
  const message =
    `Nothing fits. "${limit}" ruled out ${countOf(commonest)} of the ${misses.length} finalists. The nearest miss is ${nearest.stages.join("; ")}: ` +
    (nearest.fault.reason ??
      `"${name}" of ${subject} is ${shown(value)}, and must be ${bound === "min" ? "at least" : "at most"} ${shown(allowed)}.`);
  return { limit, message, nearest };
}

export const planSearch = (request: SizingRequest): ReturnType<typeof plansOf> => plansOf(briefOf(request));

/** Lets the caller's timers and events run between plans. */
const runHere: PlanRunner = (request, plan) =>
  new Promise((resolve) => setTimeout(resolve)).then(() => runPlan(request, plan));

/** Searches for gearboxes that meet a duty. Rejects with a DesignError when the request is not valid. */
export async function sizeGearbox(request: SizingRequest, options: SearchOptions = {}): Promise<Sizing> {
  const { runners = [runHere], planner = planSearch, onProgress, signal } = options;
  const brief = briefOf(request);
  const { first: plans, spare } = await planner(request);
  // By the plan's place, whichever finishes first.
  const outcomes: Outcome[] = [];
  const done = (): Outcome[] => outcomes.filter(Boolean);
  const sofar = (): Sizing => ({ ...frontOf(done()), progress: plans.length > 0 ? done().length / plans.length : 1 });
  let next = 0;
  const work = async (run: PlanRunner): Promise<void> => {
    while (next < plans.length && !signal?.aborted) {
      const index = next++;
      outcomes[index] = await run(request, plans[index]);
      onProgress?.(sofar());
    }
  };
  while (next < plans.length && !signal?.aborted) {
    await Promise.all(runners.map(work));
    if (sofar().designs.length === 0) plans.push(...spare.splice(0, BATCH));
  }
  const result = sofar();
  return result.designs.length > 0 || signal?.aborted ? result : { ...result, obstacle: obstacleOf(brief, done()) };
}
