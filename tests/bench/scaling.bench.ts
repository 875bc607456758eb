/** How the cost grows with a design, up to the limits of the file. */
import { tessellate } from "../../geometry/preview/preview.ts";
import { assemble, check, export3mf, exportDxf, exportGlb, exportStep, exportStl, solve } from "../../src/index.ts";
import { checkTrain } from "../../src/train/check.ts";
import { FOUR_STAGES } from "../support/four-stages.ts";
import { heldBytes, medianTime, row } from "./measure.ts";

const pairOf = (teeth) => ({ kind: "parallel", module: 1, faceWidth: 10, gears: [{ teeth: 40 }, { teeth }] });
const trainOf = (stages) => ({ duty: { power: 0.3, speed: 1000 }, stages });

/** Solved, checked and meshed, with nothing taken from a cache. */
function shown(design) {
  const train = solve(design);
  return [train, checkTrain(train, { advice: false }), assemble(train).parts.map(({ shape }) => tessellate(shape))];
}

async function tenfold(what, designOf, count) {
  const [large, small] = [designOf(10 * count), designOf(count)];
  const time = (design) => medianTime(() => shown(design), { runs: 7, warmups: 3 });
  const memory = (design) => heldBytes(() => shown(design));
  return [
    row(`Ten times the ${what}: time`, (await time(large)) / (await time(small)), "×", 12),
    row(`Ten times the ${what}: memory`, memory(large) / memory(small), "×", 12),
  ];
}

const EXPORTS = { STEP: exportStep, STL: exportStl, "3MF": export3mf, GLB: exportGlb, DXF: exportDxf };

/** Each run has another size, so that it finds the parts that grow in no cache. */
async function tenfoldExports(what, designOf, count) {
  const rows = [];
  let run = 0;
  for (const [format, write] of Object.entries(EXPORTS)) {
    const time = (size) => {
      const assemblies = Array.from({ length: 4 }, () => assemble(solve(designOf(size, run++))));
      return medianTime((i) => write(assemblies[i]), { runs: 3, warmups: 1 });
    };
    rows.push(row(`Ten times the ${what} as ${format}`, (await time(10 * count)) / (await time(count)), "×", 12));
  }
  return rows;
}

const widened = (stage, run) => ({ ...stage, faceWidth: 10 + run / 8 });
const chainOf = (links, run) => ({ kind: "chain", links, sprockets: [{ teeth: 11 }, { teeth: 11 + (run % 4) }] });
/** A housing costs the same for any teeth, and would hide their growth. */
const unhoused = (stage) => ({ ...trainOf([stage]), housing: { none: true } });

const seconds = async (design) =>
  (await medianTime(() => check(design, { advice: false }), { runs: 1, warmups: 0 })) / 1000;

export default async function measure() {
  const stages = (count) => trainOf(Array(count).fill(pairOf(40)));
  const loads = Array.from({ length: 10_000 }, (_, i) => ({
    power: 3 + 4.5 * ((0.618 * i) % 1),
    speed: 700 + 750 * ((0.377 * i) % 1),
  }));
  const spectrum = loads.map((load) => ({ ...load, share: 1 }));
  return [
    ...(await tenfold("teeth", (count) => trainOf([pairOf(count)]), 100)),
    ...(await tenfold("stages", stages, 3)),
    ...(await tenfoldExports("teeth", (count, run) => unhoused(widened(pairOf(count), run)), 100)),
    ...(await tenfoldExports("links", (count, run) => unhoused(chainOf(count, run)), 24)),
    ...(await tenfoldExports("stages", (count, run) => trainOf(Array(count).fill(widened(pairOf(40), run))), 3)),
    row("30 stages checked", await seconds(stages(30)), "s", 1),
    row("Four stages under a spectrum of 10,000 cases", await seconds({ ...FOUR_STAGES, duty: { spectrum } }), "s", 1),
    row("Four stages at 10,000 operating points", await seconds({ ...FOUR_STAGES, duty: { points: loads } }), "s", 10),
  ];
}
