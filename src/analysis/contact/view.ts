/** All that the app shows of one mesh, one cycloidal stage or the shafts, as plain data that can leave a worker. */
import { verdicts } from "../../checks/advice.ts";
import type { Check, Quantity } from "../../checks/findings.ts";
import type { Plot } from "../../checks/plot.ts";
import type { Design } from "../../design/design.ts";
import { checkTrain } from "../../train/check.ts";
import { solve, type Train } from "../../train/train.ts";
import { analysisOf, type Misalignments } from "../analyze.ts";
import type { ShaftSlice } from "../fem/shaft-stress.ts";
import { shaftSlices } from "../fem/shaft-stress.ts";
import type { Pattern } from "./pattern.ts";
import { contactPattern } from "./pattern.ts";
import type { StressMap } from "./stress-map.ts";
import { stressMap } from "./stress-map.ts";

export interface StressView {
  readonly subject: string;
  readonly quantities: readonly Quantity[];
  readonly checks: readonly Check[];
  readonly plots: readonly Plot[];
  readonly maps: readonly StressMap[];
  readonly patterns: readonly Pattern[];
  readonly shafts: readonly { readonly subject: string; readonly slices: readonly ShaftSlice[] }[];
}

/** The same parts, under the load cases of one point only. */
function loadedAt(train: Train, point: number): Train {
  const { stages, machine, loadCases } = train;
  return {
    ...train,
    stages: stages.map((stage) => ({
      ...stage,
      motions: stage.motions.filter(({ loadCase }) => loadCase.point === point),
    })),
    machine: {
      ...machine,
      shafts: machine.shafts.map((shaft) => ({
        ...shaft,
        cases: shaft.cases.filter((_, index) => loadCases[index].point === point),
      })),
    },
  };
}

/** `subject` is a mesh, a stage, or "shafts". Without `point`, each part is shown in its worst case. */
export function stressView(design: Design, subject: string, misalignments?: Misalignments, point?: number): StressView {
  const train = point === undefined ? solve(design) : loadedAt(solve(design), point);
  const shafts = (subject === "shafts" ? train.machine.shafts : []).map((shaft) => ({
    subject: shaft.job.line.id,
    slices: shaftSlices(shaft),
  }));
  const gears: readonly string[] = train.meshes.find(({ id }) => id === subject)?.gears ?? [];
  const wanted = [subject, ...gears, ...shafts.map((shaft) => shaft.subject)];
  const own = (item: { subject: string }): boolean => wanted.includes(item.subject);
  // The rating reports its root stress for the worst case only.
  const checked = point === undefined ? checkTrain(train, { advice: false }).quantities : [];
  const { findings, meshes } = analysisOf(train, (id) => wanted.includes(id), misalignments);
  const variants = meshes.get(subject)?.() ?? [];
  const rated = checked.filter((quantity) => own(quantity) && quantity.symbol === "sigma_F0");
  return {
    subject,
    quantities: [...rated, ...findings.quantities.filter(own)],
    checks: verdicts(findings.checks.filter(own)),
    plots: findings.plots.flatMap((draw) => draw()).filter(own),
    maps: variants.slice(0, 1).flatMap(([, loaded]) => [stressMap(loaded, 0), stressMap(loaded, 1)]),
    patterns: variants.map(contactPattern),
    shafts,
  };
}
