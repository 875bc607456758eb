import { exactMesh } from "../../geometry/occt/exact-mesh.ts";
import { loadKernel } from "../../geometry/occt/load-node.ts";
import { assemble, exportStep, solve } from "../../src/index.ts";
import { FOUR_STAGES } from "../support/four-stages.ts";
import { BENCH_GEAR, gearShape } from "../support/shapes.ts";
import { medianTime, row } from "./measure.ts";

const seconds = async (work) => (await medianTime(work, { runs: 1, warmups: 0 })) / 1000;

function heapGrowth(kernel) {
  const rebuild = () => {
    for (let i = 0; i < 100; i++) exactMesh(kernel, gearShape({ ...BENCH_GEAR, teeth: 20 + i }));
    return kernel.heapBytes();
  };
  const halfway = rebuild();
  return rebuild() - halfway;
}

export default async function measure() {
  const [kernel, assembly] = [await loadKernel(), assemble(solve(FOUR_STAGES))];
  return [
    row("Four stages with their housing as STEP", await seconds(() => exportStep(assembly)), "s", 10),
    row("Growth of the kernel's heap from 100 to 200 rebuilds", heapGrowth(kernel) / 2 ** 20, "MB", 0),
    row("Peak memory of all that", process.resourceUsage().maxRSS / 1024, "MB", 1500),
  ];
}
