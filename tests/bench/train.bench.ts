/** Times the built library, since that is what users run. */
import { execFileSync } from "node:child_process";
import { previewMesh } from "../../geometry/preview/preview.ts";
import { EXAMPLES } from "../../src/catalog/examples.ts";
import { COMMAND } from "../support/command-path.ts";
import { FOUR_STAGES } from "../support/four-stages.ts";
import { medianTime, row } from "./measure.ts";

const { applyEdits, assemble, check, readExample, solve } = await import("../../dist/node/index.js");

const checking = (design) => medianTime(() => check(design, { advice: false }), { runs: 15, warmups: 15 });

/** From an edit of one stage's teeth to the triangles of every part. */
function previewing(design) {
  const index = design.stages.findIndex(({ kind }) => kind !== "limiter");
  const field = design.stages[index].kind === "cycloidal" ? "clearance" : "pressureAngle";
  const edited = (i) =>
    applyEdits(design, [
      { path: ["stages", index, field], value: field === "clearance" ? 0.02 + i / 5000 : 20 + i / 500 },
    ]);
  return medianTime((i) => assemble(solve(edited(i))).parts.forEach(({ shape }) => previewMesh(shape)), {
    runs: 20,
    warmups: 15,
  });
}

export default async function measure() {
  const rows = [];
  for (const { name } of EXAMPLES) {
    const design = readExample(name);
    const points = solve(design).points.length;
    rows.push(row(`${name}: the whole machine solved and checked`, await checking(design), "ms", 30 * points));
    rows.push(row(`${name}: from an edit to the whole machine's preview`, await previewing(design), "ms", 100));
  }
  rows.push(row("Four stages: solved, sized and checked", await checking(FOUR_STAGES), "ms", 30));
  rows.push(row("Four stages: from an edit to its preview", await previewing(FOUR_STAGES), "ms", 100));

  const plain = { kind: "parallel", module: 1, faceWidth: 10, gears: [{ teeth: 40 }, { teeth: 40 }] };
  const of = (stages) => checking({ duty: { power: 0.3, speed: 1000 }, stages });
  rows.push(
    row("Ten times the stages", (await of(Array(30).fill(plain))) / (await of(Array(3).fill(plain))), "× the time", 12),
  );
  const teeth = (count) =>
    previewing({ duty: { power: 0.3, speed: 1000 }, stages: [{ ...plain, gears: [{ teeth: 40 }, { teeth: count }] }] });
  rows.push(row("Ten times the teeth", (await teeth(1000)) / (await teeth(100)), "× the time", 12));

  const running = (...args) =>
    medianTime(() => execFileSync(process.execPath, args, { stdio: "ignore" }), { runs: 7, warmups: 1 });
  rows.push(
    row(
      "`check cycloidal-drive` from the shell",
      (await running(COMMAND, "check", "cycloidal-drive")) / (await running("-e", "0")),
      "× an empty Node",
      4,
    ),
  );
  return rows;
}
