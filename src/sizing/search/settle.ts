/** Gives a drafted train its shafts, bearings and housing, and resizes its stages until every check passes. */
import { clamp, leastBy, mostBy } from "../../../geometry/numeric.ts";
import { LUBRICANTS } from "../../catalog/lubricants.ts";
import type { CheckId } from "../../checks/check-types.ts";
import type { Finding } from "../../checks/findings.ts";
import { fails, isMet, marginOf } from "../../checks/findings.ts";
import { HEADROOM } from "../../checks/lubrication/check-heat.ts";
import { heatTransfer, surplusAt } from "../../checks/lubrication/heat.ts";
import type { Owner } from "../../checks/owners.ts";
import { WHOLE_TRAIN } from "../../checks/owners.ts";
import type { Design } from "../../design/design.ts";
import { DesignError } from "../../inputs/design-error.ts";
import type { Edit } from "../../inputs/edit.ts";
import { applyEdits } from "../../inputs/edit.ts";
import { hottestRegime } from "../../machine/losses.ts";
import { roundSize } from "../../stages/parts/pieces.ts";
import { checksOf } from "../../train/examine.ts";
import type { Train } from "../../train/train.ts";
import { solveBare } from "../../train/train.ts";
import { stiffChecks, toothSafeties } from "../stiff-checks.ts";
import type { Demand, Draft } from "./draft.ts";
import { draftStage, NO_DEMAND } from "./draft.ts";
import { loadReserve } from "./rate-pair.ts";
import type { Brief } from "./request.ts";
import { designOf } from "./write-design.ts";

export type Fault = Pick<Finding, "id" | "detail" | "owner" | "subject" | "value" | "limit" | "bound" | "unit"> & {
  /** Why the design cannot be built at all. */
  readonly reason?: string;
};

export interface Settled {
  readonly drafts: readonly Draft[];
  readonly design: Design;
  /** Absent where the design cannot be built. */
  readonly train?: Train;
  readonly checks: readonly Finding[];
  readonly faults: readonly Fault[];
}

const MOST_ROUNDS = 16;
/** Sizing the shafts takes most of the time. */
const MOST_SOLVES = 7;
/** A stage with more load reserve than this is slimmed, once the gearbox passes. */
const SLACK = 1.12;
const MOST_SLIMMINGS = 1;
/** Spray, a fan, and a cooler in its place. */
const MOST_AIDS = 3;

const isToothStrength = ({ id }: Fault): boolean => id === "pitting" || id === "bending";

/** Goes on to the whole machine only where the stages pass alone. */
export function tryDesign(
  drafts: readonly Draft[],
  design: Design,
  counts: (fault: Fault) => boolean = () => true,
): Settled {
  try {
    const own = stiffChecks(design).filter(counts);
    if (own.some(fails)) return { drafts, design, checks: own, faults: own.filter(fails) };
    const train = solveBare(design);
    const checks = checksOf(train).filter(counts);
    return { drafts, design, train, checks, faults: checks.filter(fails) };
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    const [list, index] = error.problems[0].path;
    const owner: Owner =
      typeof index === "number" ? { kind: list === "stages" ? "stage" : "shaft", index } : WHOLE_TRAIN;
    const fault = {
      owner,
      subject: owner.kind === "train" ? "train" : `${owner.kind}${owner.index + 1}`,
      id: "room-for-the-parts",
      value: 0,
      limit: 1,
      bound: "min",
      reason: error.message,
    } as const;
    return { drafts, design, checks: [], faults: [fault] };
  }
}

/** A shaft is held back by the small gear on it. What concerns the whole train falls to the smallest stage. */
function stageAtFault({ owner }: Fault, { raises }: Brief, drafts: readonly Draft[]): number {
  if (owner.kind === "train") return drafts.indexOf(leastBy(drafts, ({ cost }) => cost));
  return clamp(owner.index - (owner.kind === "shaft" && raises ? 1 : 0), 0, drafts.length - 1);
}

function demandAfter(brief: Brief, trial: Settled, i: number, demand: Demand): Demand {
  const draft = trial.drafts[i];
  const own = trial.faults.filter((fault) => stageAtFault(fault, brief, trial.drafts) === i);
  const reserve = loadReserve(...toothSafeties(trial.checks, i), brief);
  const slim = trial.faults.length === 0 && reserve > SLACK && reserve < Infinity;
  const boost =
    slim || own.some(isToothStrength) ? (1.04 * demand.boost * draft.reserve) / clamp(reserve, 0.3, 3) : demand.boost;
  const others = own.filter((fault) => !isToothStrength(fault));
  // Where a wider face has not helped, the shaft is too limp for it.
  const stalls = own.length > 0 && demand.boost > 1.3;
  if (others.length === 0) return { ...demand, boost, leastSize: stalls ? 1.06 * draft.size : demand.leastSize };
  const far = others.some((fault) => fault.unit === "h" && marginOf(fault) < -0.9);
  const growth = far ? 1.2 : 1.06;
  return { boost, leastSize: growth * draft.size, leastWidth: growth * draft.widths[0] };
}

/**
 * Tries drafts with the spray, fan or cooler that they need, unless the request says which there is. What one trial has
 * needed the next begins with.
 */
function equipped(brief: Brief): (drafts: readonly Draft[]) => Settled {
  const edits: Edit[] = [];
  const { lubricant, cooling } = brief.written;
  const liquid = LUBRICANTS[lubricant?.kind ?? "mineral"].liquid;
  const needs = ({ checks, train, design }: Settled): Edit | undefined => {
    const missed = (id: CheckId): boolean => checks.some((check) => check.id === id && !isMet(check));
    if (missed("splash-lubrication") && design.lubricant?.spray === undefined)
      return { path: ["lubricant", "spray"], value: true };
    if (!train || cooling !== undefined || !(missed("sump-temperature") || missed("cooling"))) return undefined;
    const { oil } = train.machine;
    const heat = hottestRegime(train.machine, oil);
    const target = lubricant?.temperature ?? LUBRICANTS[oil.kind].hottest - HEADROOM;
    const blown = surplusAt({ ...heat, transfer: heatTransfer(brief.input.speed) }, target) <= 0;
    if (!design.cooling && (blown || !liquid)) return { path: ["cooling"], value: { fan: true } };
    return liquid
      ? { path: ["cooling"], value: { cooler: roundSize(Math.max(1, surplusAt(heat, target)) / 1000, Math.ceil) } }
      : undefined;
  };
  return (drafts) => {
    let trial = tryDesign(drafts, applyEdits(designOf(brief, drafts), edits));
    for (let edit = needs(trial), added = 0; edit && added < MOST_AIDS; edit = needs(trial), added++) {
      edits.push(edit);
      trial = tryDesign(drafts, applyEdits(trial.design, [edit]));
    }
    return trial;
  };
}

const sizesOf = (drafts: readonly Draft[]): string => drafts.map(({ size, widths }) => [size, ...widths]).join(" ");

/** The lightest trial that passed, or else the one that came nearest. */
export function settle(brief: Brief, start: readonly Draft[], trialOf = equipped(brief)): Settled {
  let demands = start.map(() => NO_DEMAND);
  let drafts = start;
  const trials: Settled[] = [];
  const passed = (): Settled[] => trials.filter(({ faults }) => faults.length === 0);
  while (trials.length < MOST_ROUNDS && trials.filter(({ train }) => train).length < MOST_SOLVES) {
    if (trials.some((trial) => sizesOf(trial.drafts) === sizesOf(drafts))) break;
    const trial = trialOf(drafts);
    trials.push(trial);
    if (passed().length > 0 && trials.length - trials.indexOf(passed()[0]) > MOST_SLIMMINGS) break;
    demands = demands.map((demand, i) => demandAfter(brief, trial, i, demand));
    drafts = drafts.map((draft, i) => draftStage(brief, draft.set, draft.cut, draft.load, demands[i]) ?? draft);
  }
  if (passed().length > 0) return leastBy(passed(), (trial) => trial.drafts.reduce((all, { cost }) => all + cost, 0));
  return mostBy(trials, ({ faults }) => Math.min(...faults.map(marginOf)));
}
