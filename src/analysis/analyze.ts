/** Finite elements and loaded contact for a whole train. */
import { trimmed } from "../../geometry/numeric.ts";
import { verdicts } from "../checks/advice.ts";
import { Findings } from "../checks/findings.ts";
import type { Design } from "../design/design.ts";
import { refuse } from "../inputs/design-error.ts";
import { quoted } from "../inputs/fields.ts";
import type { Rated } from "../stages/teeth/rated-meshes.ts";
import type { CheckOptions, Results } from "../train/check.ts";
import { checkTrain } from "../train/check.ts";
import type { Train } from "../train/train.ts";
import { solve } from "../train/train.ts";
import { loadedCycle } from "./contact/cycle.ts";
import type { LoadedMesh } from "./contact/figures.ts";
import { reportContact } from "./contact/figures.ts";
import type { MeshModel } from "./contact/model.ts";
import { meshModel, ratedMeshes, withModifications } from "./contact/model.ts";
import type { Variant } from "./contact/plots.ts";
import { contactPlots } from "./contact/plots.ts";
import type { Oil } from "./contact/surface.ts";
import { surfaceOf } from "./contact/surface.ts";
import { attempt } from "./fem/attempt.ts";
import { analyzeRoot } from "./fem/root-stress.ts";
import { analyzeShaft } from "./fem/shaft-stress.ts";
import { notAnalysed } from "./not-analysed.ts";

/** What the analysis adds to the checks. */
interface Analysis {
  readonly findings: Findings;
  /** Each mesh as designed and, where it has modifications, without them. */
  readonly meshes: ReadonlyMap<string, () => readonly Variant[]>;
}

function analyzeMesh(
  findings: Findings,
  train: Train,
  rated: Rated,
  oil: Oil,
  added?: number,
): () => readonly Variant[] {
  const under = (model: MeshModel): LoadedMesh => {
    const cycle = loadedCycle(model);
    return { rated, model, cycle, surface: surfaceOf(model, cycle, rated, oil) };
  };
  const model = meshModel(train, rated, added);
  const loaded = under(model);
  reportContact(findings, loaded, oil);
  const modified = model.modifications.some((own) => own.tipRelief || own.crowning || own.helixCorrection);
  let all: Variant[] | undefined;
  const variants = (): Variant[] =>
    (all ??= modified
      ? [
          ["Modified", loaded],
          ["Unmodified", under(withModifications(model, [{}, {}]))],
        ]
      : [["Unmodified", loaded]]);
  findings.plot(() => contactPlots(variants()));
  return variants;
}

/** For each mesh's ID: a further gap over its face in µm, opening towards +z, such as `analyzeSolid` finds. */
export type Misalignments = Readonly<Record<string, number>>;

export interface AnalysisOptions extends CheckOptions {
  readonly misalignments?: Misalignments;
}

const LARGEST_MISALIGNMENT = 10_000;

function requireMisalignments({ meshes }: Train, misalignments: Misalignments): void {
  for (const [id, gap] of Object.entries(misalignments)) {
    if (!meshes.some((mesh) => mesh.id === id))
      refuse(
        ["misalignments"],
        `${quoted(id)} is no mesh of cylindrical gears; the gearbox has ${meshes.map((mesh) => mesh.id).join(", ") || "none"}`,
      );
    if (typeof gap !== "number" || !(Math.abs(gap) <= LARGEST_MISALIGNMENT))
      refuse(
        ["misalignments", id],
        `${quoted(gap)} is not allowed; give a number of µm up to ±${LARGEST_MISALIGNMENT}`,
      );
  }
}

/** With `only`, just the subjects that it accepts are analysed. */
export function analysisOf(
  train: Train,
  only: (subject: string) => boolean = () => true,
  misalignments: Misalignments = {},
): Analysis {
  requireMisalignments(train, misalignments);
  const findings = new Findings();
  const meshes = new Map<string, () => readonly Variant[]>();
  const analyzePart = (subject: string, work: () => unknown): void => {
    const outcome = only(subject) && attempt(work);
    if (!(outcome instanceof Error)) return;
    const explain = (): string => `It could not be analysed: ${outcome.message}. Rely on the rating alone.`;
    findings.check({ subject, id: "analysed", value: 0, limit: 1, bound: "min", severity: "warn", explain });
  };
  const rated = ratedMeshes(train);
  const analysed = new Set<string>();
  for (const { worst } of rated) {
    for (const gear of worst.mesh.gears.filter((id) => !analysed.has(id))) {
      const own = rated.flatMap(({ cases }) => cases).filter(({ mesh }) => mesh.gears.includes(gear));
      analyzePart(gear, () => analyzeRoot(findings, gear, own, train.machine));
      analysed.add(gear);
    }
    analyzePart(worst.mesh.id, () =>
      meshes.set(
        worst.mesh.id,
        analyzeMesh(
          findings,
          train,
          worst,
          { ...train.machine.oil, spray: train.design.lubricant.spray ?? false },
          misalignments[worst.mesh.id],
        ),
      ),
    );
  }
  for (const { stage, motions } of train.stages) stage.analyze?.(motions, findings);
  for (const shaft of train.machine.shafts) analyzePart(shaft.job.line.id, () => analyzeShaft(findings, shaft));
  return { findings, meshes };
}

/** The results of `checkTrain`, followed by those of the finite elements and the loaded contact. */
export function analyzeTrain(train: Train, options?: AnalysisOptions): Results {
  const checked = checkTrain(train, options);
  const { findings } = analysisOf(train, undefined, options?.misalignments);
  const results = {
    quantities: [...checked.quantities, ...findings.quantities],
    checks: [...checked.checks, ...verdicts(findings.checks)],
    assumptions: [
      ...checked.assumptions,
      ...Object.entries(options?.misalignments ?? {}).map(
        ([id, gap]) =>
          `The loaded contact of ${id} counts a further misalignment of ${trimmed(gap, 2)} µm. The rating does not.`,
      ),
      ...train.stages.flatMap(({ stage }, i) => (stage.angleMesh ? notAnalysed(`The mesh of stage ${i + 1}`) : [])),
    ],
    plots: [],
  };
  const get = (): Results["plots"] => [...checked.plots, ...findings.plots.flatMap((draw) => draw())];
  return Object.defineProperty(results, "plots", { enumerable: false, get });
}

/** Solves, checks and analyses a design. Throws a DesignError when it is not valid. */
export function analyze(design: Design, options?: AnalysisOptions): Results {
  return analyzeTrain(solve(design), options);
}
