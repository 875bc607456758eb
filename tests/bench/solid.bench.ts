/** Solid finite elements from the solved gearbox to the figures. CalculiX is given the last mesh, so it is set beside our work on that. */
import { analyzeSolid, readExample, solidDeck, solve } from "../../src/index.ts";
import { runCalculix } from "../support/calculix.ts";
import { row } from "./measure.ts";

export default async function measure() {
  const [train, rows] = [solve(await readExample("conveyor-reducer")), []];
  for (const [name, id, target] of [
    ["output shaft", "shaft3", 5],
    ["housing", "housing1", 20],
  ]) {
    const start = performance.now();
    let [meshed, lastStep] = [start, ""];
    const onProgress = (step) => {
      if (lastStep === "Meshing") meshed = performance.now();
      lastStep = step;
    };
    const result = await analyzeSolid(train, id, { onProgress });
    const [seconds, solving] = [start, meshed].map((from) => (performance.now() - from) / 1000);
    const theirs = await runCalculix(solidDeck(result));
    rows.push(
      row(`Conveyor's ${name} cut, meshed, refined and solved`, seconds, "s", target),
      row(`Its last mesh solved, against CalculiX's ${theirs.seconds.toFixed(1)} s`, solving / theirs.seconds, "×", 1),
    );
  }
  return [...rows, row("Most memory of the two", process.resourceUsage().maxRSS / 1024, "MB", 1500)];
}
