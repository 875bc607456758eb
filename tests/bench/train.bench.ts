/** Whole machines, with shafts, bearings and housing. */
import { previewMesh } from "../../geometry/preview/preview.ts";
import { EXAMPLES } from "../../src/catalog/examples.ts";
import { assemble, mend, readDesign, readExample, solve } from "../../src/index.ts";
import { planAssembly } from "../../src/train/assembly-plan.ts";
import { checkTrain } from "../../src/train/check.ts";
import { examine } from "../../src/train/examine.ts";
import { blocksOf } from "../support/docs.ts";
import { FOUR_STAGES } from "../support/four-stages.ts";
import { withOtherTeeth } from "./edits.ts";
import { medianTime, row } from "./measure.ts";

/** As the page does after an edit: the assembly plan comes second, and has a row of its own. */
function checking(design) {
  const work = (train) => checkTrain(train, { advice: false }, examine(train, undefined, "unproved"));
  return medianTime(() => work(solve(design)), { runs: 21, warmups: 20 });
}

/** From an edit of one stage's teeth to the triangles of every part. */
const previewing = (design) =>
  medianTime((i) => assemble(solve(withOtherTeeth(design, i))).parts.forEach(({ shape }) => previewMesh(shape)), {
    warmups: 10,
  });

async function planning(design) {
  const trains = Array.from({ length: 12 }, (_, i) => solve(withOtherTeeth(design, i)));
  for (const train of trains) assemble(train);
  return medianTime((i) => planAssembly(trains[i]), { runs: 9, warmups: 3 });
}

export default async function measure() {
  const rows = [];
  for (const { name } of EXAMPLES) {
    const design = readExample(name);
    const points = solve(design).points.length;
    rows.push(
      row(`${name}: the whole machine checked, per operating point`, (await checking(design)) / points, "ms", 30),
    );
    rows.push(row(`${name}: from an edit to the whole machine's preview`, await previewing(design), "ms", 100));
  }
  const first = readDesign(blocksOf("docs/first-gearbox.md", "json")[0]);
  const overloaded = { ...first, duty: { ...first.duty, power: 2 * first.duty.power } };
  return [
    ...rows,
    row(
      "Mend all, on the manual's first gearbox at twice its power",
      await medianTime(() => mend(overloaded), { runs: 3, warmups: 0 }),
      "ms",
      3000,
    ),
    row("conveyor-reducer: its assembly plan", await planning(readExample("conveyor-reducer")), "ms", 300),
    row("Four stages: solved, sized and checked", await checking(FOUR_STAGES), "ms", 30),
    row("Four stages: from an edit to its preview", await previewing(FOUR_STAGES), "ms", 100),
  ];
}
