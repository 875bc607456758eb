import { mat4 } from "gl-matrix";
import { expect } from "vitest";
import { assemblyOf } from "../../src/assembly/assembly.ts";
import { CHECKS } from "../../src/checks/check-types.ts";
import { Findings, isMet } from "../../src/checks/findings.ts";
import { runningOil } from "../../src/checks/lubrication/viscosity.ts";
import { withDefaults } from "../../src/design/design.ts";
import { assemble } from "../../src/index.ts";
import { solveGearing } from "../../src/gearing/gearing.ts";
import { turningsOf } from "../../src/train/parts.ts";
import { measuredRatio, sweepMesh } from "./collision.ts";

/** Outlines are sampled this finely, in modules. */
const SAMPLING = 0.001;
const fouls = ({ id }) => CHECKS[id].category === "fouling" || id === "neighbours";

/** A mounting on shafts that do not bend. */
export const RIGID = {
  joint: () => ({ bore: 0 }),
  slope: () => [0, 0],
  torqueEntry: () => 1,
  oil: runningOil("mineral", 220),
};

/** A design's stages without the machine round them, each a metre after the last. */
export function gearsOf(design) {
  const gearing = solveGearing(withDefaults(design));
  const turnings = turningsOf(gearing, 0);
  const made = ({ stage, axis, motions }, i) =>
    stage.instances({
      origin: [...axis, 1000 * i],
      motion: motions[0],
      turning: turnings[i],
      joint: RIGID.joint,
      bearingAt: () => undefined,
    });
  const instances = () => assemblyOf("", gearing.stages.flatMap(made)).instances;
  return { ...gearing, written: design, meshes: gearing.stages.flatMap(({ stage }) => stage.meshes), instances };
}

/** The same, unless the product itself reports that its teeth foul or part. */
export function soundGears(design) {
  const gears = gearsOf(design);
  const findings = new Findings({ quantities: false });
  for (const { stage, motions } of gears.stages) stage.check(motions, RIGID, findings);
  return findings.checks.some((check) => fouls(check) && !isMet(check)) ? undefined : gears;
}

/** The assembly with each bank turned to lie along z, where its sections are taken. */
function inOwnBanks(train) {
  const assembly = assemble(train);
  const backs = train.machine.frames.map((frame) => mat4.invert([], frame));
  const instances = assembly.instances.map((one) =>
    one.bank ? { ...one, place: (angle) => mat4.multiply([], backs[one.bank], one.place(angle)) } : one,
  );
  return { ...assembly, instances };
}

/** Through a mesh cycle the outlines stay apart up to the reported backlash, either way, and overlap beyond it. */
export function expectMeshing(train, share = 0.37, others = (gears) => [gears]) {
  const assembly = train.machine ? inOwnBanks(train) : { instances: train.instances() };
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
    // A helix correction twists the teeth about mid-face, so only there is the play alike either way.
    const at = pair.gears.some(({ spec }) => spec.modifications?.helixCorrection) ? 0.5 : share;
    for (const ids of others(gears, train)) {
      const sweep = sweepMesh(assembly, ids, { cycle: (2 * Math.PI) / toothRate, turn: play, share: at, steps: 6 });
      expect(sweep.assembled, label).toBeLessThan(SAMPLING * module);
      expect(Math.max(...sweep.turned(play)), label).toBeLessThan(SAMPLING * module);
      expect(Math.min(...sweep.turned(play + beyond)), label).toBeGreaterThan(5 * SAMPLING * module);
    }
  }
  return assembly;
}
