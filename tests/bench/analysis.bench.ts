import { loadedCycle } from "../../src/analysis/contact/cycle.ts";
import { toothModel } from "../../src/analysis/index.ts";
import { contactOf, STEEL } from "../analysis/models.ts";
import { gearOf } from "../support/gears.ts";
import { medianTime, row } from "./measure.ts";

export default async function measure() {
  const before = process.memoryUsage.rss();
  const tooth = await medianTime((i) => toothModel(gearOf({ teeth: 20 + i }), "drive", STEEL).load(21 + i), {
    runs: 9,
    warmups: 3,
  });
  const model = contactOf({ teeth: 24 }, { teeth: 41 }, { module: 2, faceWidth: 30, helixAngle: 15 }, 6000);
  const cycle = await medianTime(() => loadedCycle(model, { positions: 32, slices: 20 }));
  return [
    row("A tooth meshed and solved", tooth, "ms", 300),
    row("A contact cycle of 32 positions by 20 slices", cycle, "ms", 100),
    row("Memory that 14 teeth and their contact add", (process.memoryUsage.rss() - before) / 2 ** 20, "MB", 300),
  ];
}
