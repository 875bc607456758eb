/** Better teeth for one stage of a design, at the same ratio. */
import { mostBy } from "../../geometry/numeric.ts";
import { fails, keyOf } from "../checks/findings.ts";
import { isOwnedBy } from "../checks/owners.ts";
import type { Design, StageDesign } from "../design/design.ts";
import { isFact } from "../design/facts.ts";
import { releaseShafts } from "../design/release.ts";
import { refuse } from "../inputs/design-error.ts";
import { applyEdits } from "../inputs/edit.ts";
import { whileRunning } from "../inputs/load-cases.ts";
import { kindOf } from "../stages/any-stage.ts";
import { examine } from "../train/examine.ts";
import type { Train } from "../train/train.ts";
import { solve } from "../train/train.ts";
import type { Cut, Draft } from "./search/draft.ts";
import { draftStage, isCranked, isOffset } from "./search/draft.ts";
import type { Candidate, Figures } from "./search/finalists.ts";
import { measure } from "./search/finalists.ts";
import type { Brief, SearchedKind } from "./search/request.ts";
import { briefOf } from "./search/request.ts";
import type { Fault, Settled } from "./search/settle.ts";
import { settle, tryDesign } from "./search/settle.ts";
import { setsBetween, toothSets } from "./search/tooth-sets.ts";
import { describeDraft, stageOf } from "./search/write-design.ts";

export interface ImproveOptions {
  /** On the stage's ratio, in per cent (1). */
  readonly tolerance?: number;
  readonly keepCenterDistance?: boolean;
  /** Also tries steeper drive flanks. */
  readonly asymmetric?: boolean;
}

export interface Improvements {
  readonly present: Figures;
  /** Whole designs, the lightest first. In each the stage passes, and nothing fails that did not fail before. */
  readonly designs: readonly Candidate[];
}

const ASYMMETRIC_ANGLES = [25, 28, 30, 33].map((pressureAngle) => ({ pressureAngle, coastAngle: 20 }));
const HELICES = [0, 10, 15, 20, 25];
/** Tooth sets that are drafted. */
const BREADTH = 40;
/** What a stage keeps of its own. All else was chosen for the old teeth. */
const KEPT = [
  "roughness",
  "rack",
  "agma",
  "herringbone",
  "layout",
  "axisAngle",
  "position",
  "discs",
  "efficiency",
  "meshEfficiency",
];

function searchedKindOf(stage: StageDesign, index: number): SearchedKind {
  const { kind } = stage;
  const family = kindOf(stage).search?.find(({ covers }) => covers(stage));
  if (family) return family.name;
  return refuse(
    ["stages", index, "kind"],
    `this ${kind} stage cannot be improved; choose a pair of external gears, a planetary set with its ring held, or an eccentric or cycloidal drive`,
  );
}

/** The design with its shafts, bores and axial places left to be chosen again. */
const released = (design: Design): Design =>
  applyEdits(
    design,
    releaseShafts(design).filter(({ path }) => !isFact(design, path)),
  );

function cutsFor(train: Train, index: number, kind: SearchedKind, options: ImproveOptions): Cut[] {
  const stage = train.design.stages[index];
  if (!("material" in stage) || stage.material === undefined) return [];
  const [mesh] = train.stages[index].stage.meshes;
  const plain: Cut = { material: stage.material, helixAngle: 0, shiftSum: isCranked(kind) ? 0 : 0.5 };
  if (!("helixAngle" in stage) || stage.kind === "rack" || isCranked(kind)) return [plain];
  const own = Math.abs(stage.helixAngle);
  const helices = isOffset(kind) && !("herringbone" in stage && stage.herringbone) ? [own, ...HELICES] : [own];
  const { pressureAngle, coastAngle = pressureAngle } = stage;
  const angles = [
    pressureAngle === 20 && coastAngle === 20 ? {} : { pressureAngle, coastAngle },
    ...(options.asymmetric ? ASYMMETRIC_ANGLES : []),
  ];
  const kept = options.keepCenterDistance && { centerDistance: Number(mesh.pair.centerDistance.toFixed(6)) };
  return [...new Set(helices)].flatMap((helixAngle) =>
    angles.map((pair) => ({ ...plain, helixAngle, ...pair, ...kept })),
  );
}

function draftsFor(brief: Brief, train: Train, index: number, options: ImproveOptions): Draft[] {
  const kind = searchedKindOf(train.design.stages[index], index);
  const motion = mostBy(whileRunning(train.stages[index].motions), ({ input }) => Math.abs(input.torque));
  const [torque, speed] = [motion.input.torque, motion.input.speed].map(Math.abs);
  const all = setsBetween(toothSets(kind, brief), ...brief.steps);
  const stride = options.keepCenterDistance ? 1 : Math.ceil(all.length / BREADTH);
  const sets = all.filter((_, i) => i % stride === 0);
  const best = cutsFor(train, index, kind, options).flatMap((cut) => {
    const drafts = sets.flatMap((set) => {
      const load = brief.raises ? { torque: torque / set.step, speed: speed * set.step } : { torque, speed };
      return draftStage(brief, set, cut, load) ?? [];
    });
    return drafts.sort((a, b) => a.cost - b.cost).slice(0, 2);
  });
  // The best of each pair of pressure angles comes first, so that they can be compared.
  best.sort((a, b) => a.cost - b.cost);
  const ofEachAngle = best.filter((one) => one === best.find(({ cut }) => cut.pressureAngle === one.cut.pressureAngle));
  return [...new Set([...ofEachAngle, ...best])].slice(0, Math.max(4, ofEachAngle.length));
}

/** Throws a DesignError where the design is not valid, or the stage is of a kind that the search does not know. */
export function improveStage(design: Design, index: number, options: ImproveOptions = {}): Improvements {
  const train = solve(design);
  const old =
    train.design.stages[index] ?? refuse(["stages", index], `does not exist; there are ${design.stages.length}`);
  if (isFact(design, ["stages", index, "module"]))
    refuse(["stages", index], "has a measured gear, whose teeth cannot be changed; improve another stage");
  const { motions } = train.stages[index];
  const { duty, method, agma, safety, lubricant, cooling } = design;
  const brief = briefOf({
    duty,
    method,
    agma,
    safety,
    lubricant,
    cooling,
    ratio: Math.abs(motions[0].input.speed / motions[0].output.speed),
    tolerance: options.tolerance ?? 1,
    ...("leadCorrection" in old && { quality: old.quality, leadCorrection: old.leadCorrection }),
  });
  const isOwn = (fault: Fault): boolean => isOwnedBy(fault, "stage", index);
  const failing = new Set(examine(train).checks.filter(fails).map(keyOf));
  const counts = (fault: Fault): boolean => isOwn(fault) || !failing.has(keyOf(fault));
  const hand = "helixAngle" in old && old.helixAngle < 0 ? -1 : 1;

  const trialIn =
    (base: Design) =>
    (drafts: readonly Draft[]): Settled => {
      const kept = Object.entries(base.stages[index]).filter(([key]) => KEPT.includes(key));
      const stage = { ...stageOf(brief, drafts[0], hand), ...Object.fromEntries(kept) } as StageDesign;
      const trial = tryDesign(drafts, { ...base, stages: base.stages.with(index, stage) }, counts);
      // To `settle`, this is the first and only stage.
      const checks = trial.checks
        .filter(isOwn)
        .map((check) => ({ ...check, owner: { kind: "stage", index: 0 } as const }));
      return { ...trial, checks };
    };
  const loose = released(design);
  const isPinned = JSON.stringify(loose) !== JSON.stringify(design);
  const designs = draftsFor(brief, train, index, options).flatMap((draft): Candidate[] => {
    const pinned = isPinned ? trialIn(design)([draft]) : undefined;
    const settled = pinned?.faults.length === 0 ? pinned : settle(brief, [draft], trialIn(loose));
    if (!settled.train || settled.faults.length > 0) return [];
    const { faults, ...figures } = measure(settled.train);
    const [{ widths }] = settled.drafts;
    const words = [`${describeDraft(brief, settled.drafts[0])}, b ${widths.join("+")}`];
    if (isPinned && settled !== pinned) words.push("all shafts sized anew");
    return faults.some(counts) ? [] : [{ stages: words, ...figures, design: settled.design }];
  });
  const { faults: _faults, ...present } = measure(train);
  const distinct = new Map(designs.map((one) => [JSON.stringify(one.design), one]));
  return { present, designs: [...distinct.values()].sort((a, b) => a.mass - b.mass) };
}
