/** Solid finite elements from the solved gearbox to the figures, beside CalculiX on the deck alone. */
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
    const result = await analyzeSolid(train, id);
    const seconds = (performance.now() - start) / 1000;
    const theirs = await runCalculix(solidDeck(result));
    rows.push(
      row(`Conveyor's ${name} in solid elements`, seconds, "s", target),
      row(`The same over CalculiX's time on its deck`, seconds / theirs.seconds, "times", 1),
    );
  }
  return [...rows, row("Most memory of the two", process.resourceUsage().maxRSS / 1024, "MB", 1500)];
}
