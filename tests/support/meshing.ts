import { expect } from "vitest";
import { Findings, isMet } from "../../src/checks/findings.ts";
import { assemble, solve } from "../../src/index.ts";
import { examine } from "../../src/train/examine.ts";
import { measuredRatio, sweepMesh } from "./collision.ts";

/** Outlines are sampled this finely, in modules. */
const SAMPLING = 0.001;
const FOULING = /^(Backlash|Tip clearance|Root interference|Tip interference|Contact ratio|Neighbours)/;

/** The train, unless the product itself reports that its teeth foul or part. */
export function soundTrain(design) {
  const train = solve(design);
  const { checks } = examine(train, new Findings({ quantities: false }));
  return checks.some((check) => FOULING.test(check.name) && !isMet(check)) ? undefined : train;
}

/** Through a mesh cycle the outlines stay apart up to the reported backlash, either way, and overlap beyond it. */
export function expectMeshing(train, share = 0.37, others = (gears) => [gears]) {
  const assembly = assemble(train);
  const find = (id) => assembly.instances.find((instance) => instance.id === id || instance.aliases?.includes(id));
  for (const { id, pair, gears } of train.meshes) {
    const { module, teeth } = pair.gears[0].spec;
    const [first, second] = gears.map((gear) => measuredRatio(find(gear)));
    const ratio = pair.gears[1].spec.teeth / teeth;
    // Teeth pass at the same rate on both gears, whatever the carrier does.
    const toothRate = (teeth * Math.abs(first - second) * ratio) / Math.abs(ratio + (pair.internal ? -1 : 1));
    const play = pair.circularBacklash / pair.workingDiameter[0];
    const beyond = (0.04 * module) / pair.workingDiameter[0];
    const label = `${id} of ${JSON.stringify(train.written.stages)}`;
    for (const ids of others(gears)) {
      const sweep = sweepMesh(assembly, ids, { cycle: (2 * Math.PI) / toothRate, turn: play, share });
      expect(sweep.assembled, label).toBeLessThan(SAMPLING * module);
      expect(Math.max(...sweep.turned(play)), label).toBeLessThan(SAMPLING * module);
      expect(Math.min(...sweep.turned(play + beyond)), label).toBeGreaterThan(5 * SAMPLING * module);
    }
  }
  return assembly;
}
