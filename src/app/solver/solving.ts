/** What the solver's workers do. Only plain data goes in and out. */
import { angleSites } from "../../analysis/meshing/angle-site.ts";
import type { Force } from "../../analysis/meshing/forces.ts";
import { stageForces } from "../../analysis/meshing/forces.ts";
import { loadCaseOf, meshSites } from "../../analysis/meshing/site.ts";
import { assemble } from "../../assembly/assemble.ts";
import { MESH } from "../../assembly/bench.ts";
import { singleGear } from "../../assembly/single-gear.ts";
import { verdicts } from "../../checks/advice.ts";
import type { Check } from "../../checks/findings.ts";
import { checksFrom, keyOf } from "../../checks/findings.ts";
import type { Plot } from "../../checks/plot.ts";
import type { Design } from "../../design/design.ts";
import type { Problem } from "../../inputs/design-error.ts";
import { DesignError, unlessRefused } from "../../inputs/design-error.ts";
import type { Edit } from "../../inputs/edit.ts";
import { applyEdits } from "../../inputs/edit.ts";
import type { AngleMesh, GearMesh, Stage } from "../../stages/stage.ts";
import { checkAssemblyPlan, planAssembly } from "../../train/assembly-plan.ts";
import type { Results } from "../../train/check.ts";
import { check, checkTrain } from "../../train/check.ts";
import { examine } from "../../train/examine.ts";
import { mend } from "../../train/mend.ts";
import type { Train } from "../../train/train.ts";
import { solve, solveBare } from "../../train/train.ts";
import type { Document } from "./document.ts";
import type { Model } from "./model.ts";
import { previewsOf } from "./previews.ts";
import type { Step } from "./steps.ts";
import { afterStep, withGoodSteps } from "./steps.ts";

interface Solved {
  readonly key: string;
  readonly train: Train;
  readonly results: Results;
}

let latest: Solved | undefined;

/** The last design is kept, as the page goes on to ask for its plots, its forces and its other operating points. */
function solved(design: Design): Solved {
  const key = JSON.stringify(design);
  if (latest?.key !== key) {
    const train = solve(design);
    latest = { key, train, results: checkTrain(train, { advice: false }, examine(train, undefined, "unproved")) };
  }
  return latest;
}

type Proof = Pick<Model, "checks" | "explosion" | "proved" | "advised">;

/** What the assembly plan adds to a model. It takes as long as all the rest, so after an edit it comes second. */
function proofOf(design: Design, point: number): Proof {
  const { train, results } = solved(design);
  const checks = [...results.checks, ...verdicts(checksFrom((findings) => checkAssemblyPlan(findings, train)))];
  const { explosion } = planAssembly(
    train,
    train.loadCases.findIndex((one) => one.point === point),
  );
  return { checks, explosion, proved: true, advised: checks.every(({ status }) => status === "pass") };
}

const meshesIn = ({ meshes, angleMesh }: Stage): readonly (GearMesh | AngleMesh)[] =>
  angleMesh ? [...meshes, angleMesh] : meshes;

/** Throws a DesignError. */
export function modelFor(document: Document, wantedPoint: number, prove = true): Model {
  if (document.kind === "gear") {
    const { assembly, quantities, checks, automatic } = singleGear(document.design);
    const none = { assumptions: [], explosion: [], sites: [], angleSites: [], forces: [], point: 0, inputSpeed: 0 };
    const ids = assembly.instances.map(({ id }) => id);
    const meshes = new Map(ids.length > 1 ? [[MESH, ids]] : []);
    return { document, assembly, quantities, checks, automatic, meshes, ...none, proved: true, advised: true };
  }
  const { train, results } = solved(document.design);
  const { design, written, points, shafts, stages } = train;
  const point = Math.min(wantedPoint, points.length - 1);
  const assembly = assemble(train, { point });
  return {
    document,
    train: {
      design,
      written,
      points,
      shafts: shafts.map(({ id }) => ({ id })),
      stages: stages.map(({ id, stage }) => ({
        id,
        analysed: stage.analyze !== undefined,
        closeUps: stage.contacts ? [id] : meshesIn(stage).map((mesh) => mesh.id),
      })),
    },
    assembly,
    point,
    inputSpeed: train.loadCases[loadCaseOf(train, point)].sense * points[point].speed,
    sites: meshSites(train, assembly, point),
    angleSites: angleSites(train, loadCaseOf(train, point)),
    forces: stageForces(train, point, 0),
    quantities: results.quantities,
    assumptions: results.assumptions,
    automatic: train.automatic,
    meshes: new Map(stages.flatMap(({ stage }) => meshesIn(stage)).map(({ id, gears }) => [id, gears])),
    ...(prove
      ? proofOf(document.design, point)
      : { checks: results.checks, explosion: [], proved: false, advised: false }),
  };
}

function builds(document: Document): boolean {
  try {
    return Boolean(document.kind === "gear" ? singleGear(document.design) : solveBare(document.design));
  } catch {
    return false;
  }
}

export const solving = {
  /** A DesignError would lose its problems on the way to the page, so they are returned. */
  model(
    document: Document,
    point: number,
    prove: boolean,
    meshed: ReadonlySet<string>,
  ): { model?: Model; problems: readonly Problem[] } {
    try {
      const model = modelFor(document, point, prove);
      return { model: { previews: previewsOf(model.assembly, meshed), ...model }, problems: [] };
    } catch (error) {
      if (error instanceof DesignError) return { problems: error.problems };
      throw error;
    }
  },

  /** How many of `steps` can be taken from `good` before it breaks. */
  goodSteps(good: Document, steps: readonly Step[]): number {
    let document = good;
    return Math.max(
      0,
      steps.findIndex((step, i) => i === steps.length - 1 || !builds((document = afterStep(document, step)))),
    );
  },

  proof: proofOf,
  takenBack: (good: Document, steps: readonly Step[]): Document => withGoodSteps(good, steps, builds),

  plots: (design: Design): readonly Plot[] => solved(design).results.plots,

  forces: (design: Design, point: number, inputAngle: number): Force[] =>
    stageForces(solved(design).train, point, inputAngle),

  mend,

  advise: (design: Design): readonly Check[] => check(design, { advice: true }).checks,

  /** One check's value after each set of edits; null where the design cannot be built. */
  trace(design: Design, trials: readonly (readonly Edit[])[], key: string): (number | null)[] {
    return trials.map((edits) => {
      const checks = unlessRefused(() => check(applyEdits(design, edits), { advice: false }).checks);
      return checks?.find((other) => keyOf(other) === key)?.value ?? null;
    });
  },
};
