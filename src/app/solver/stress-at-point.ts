/** The stress panel's results at one operating point, in the gearbox as it was sized for all of them. */
import { analysisOf, type Misalignments } from "../../analysis/analyze.ts";
import { contactPattern } from "../../analysis/contact/pattern.ts";
import { stressMap } from "../../analysis/contact/stress-map.ts";
import { stressView, type StressView } from "../../analysis/contact/view.ts";
import { shaftSlices } from "../../analysis/fem/shaft-stress.ts";
import { verdicts } from "../../checks/advice.ts";
import type { Design } from "../../design/design.ts";
import { solve, type Train } from "../../train/train.ts";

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

/** Without `point`, each part is shown in its worst case. */
export function stressViewAt(
  design: Design,
  subject: string,
  misalignments?: Misalignments,
  point?: number,
): StressView {
  if (point === undefined) return stressView(design, subject, misalignments);
  const train = loadedAt(solve(design), point);
  const shafts = (subject === "shafts" ? train.machine.shafts : []).map((shaft) => ({
    subject: shaft.job.line.id,
    slices: shaftSlices(shaft),
  }));
  const gears = train.meshes.find(({ id }) => id === subject)?.gears ?? [];
  const wanted = new Set([subject, ...gears, ...shafts.map((shaft) => shaft.subject)]);
  const own = (item: { subject: string }): boolean => wanted.has(item.subject);
  const { findings, meshes } = analysisOf(train, (id) => wanted.has(id), misalignments);
  const variants = meshes.get(subject)?.() ?? [];
  return {
    subject,
    // The rating's own root stress is left out: it is reported for the worst case only.
    quantities: findings.quantities.filter(own),
    checks: verdicts(findings.checks.filter(own)),
    plots: findings.plots.flatMap((draw) => draw()).filter(own),
    maps: variants.slice(0, 1).flatMap(([, loaded]) => [stressMap(loaded, 0), stressMap(loaded, 1)]),
    patterns: variants.map(contactPattern),
    shafts,
  };
}
