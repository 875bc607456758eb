import { sum } from "../../geometry/numeric.ts";
import { fails, Findings } from "../../src/checks/findings.ts";
import { oilOf } from "../../src/checks/lubrication/viscosity.ts";
import { withDefaults } from "../../src/design/design.ts";
import { solveGearing } from "../../src/gearing/gearing.ts";
import { unlessRefused } from "../../src/inputs/design-error.ts";
import { stiffMounting } from "../../src/stages/stage.ts";

export const ANGLE_KINDS = ["bevel", "worm", "crossed", "rack"];

/** The first stage on shafts that do not bend, with no machine round it. `figures.gear1.S_H` is one of its figures. */
export function aloneOn(stage, duty, more = {}) {
  const design = withDefaults({ format: 2, duty, stages: [stage].flat(), ...more });
  const gearing = solveGearing(design);
  const [{ stage: built, motions }] = gearing.stages;
  const [findings, oil] = [new Findings(), oilOf(design, 220)];
  built.check(motions, stiffMounting(oil), findings);
  const figures = {};
  for (const { subject, symbol, value } of findings.quantities) (figures[subject.split(".")[1]] ??= {})[symbol] = value;
  return { gearing, stage: built, motions, oil, figures, checks: findings.checks, quantities: findings.quantities };
}

const sideOf = (random) => random.pick(["left", "right"]);
const handOf = (random) => random.pick([1, -1]);

const FORMS = {
  bevel(random) {
    const [pinion, form] = [random.integer(14, 26), random.pick(["straight", "zerol", "spiral", "spiral"])];
    const module = random.pick([2, 2.5, 3, 4, 5, 6]);
    const teeth = [pinion, Math.round(pinion * random.between(1, 3.6))];
    const system = random.pick(["standard", "Gleason", "ISO 23509"]);
    return {
      module,
      gears: (random.chance(0.15) ? teeth.toReversed() : teeth).map((count) => ({ teeth: count })),
      shaftAngle: random.chance(0.6) ? 90 : random.pick([45, 60, 75, 100, 120]),
      spiralAngle: form === "spiral" ? handOf(random) * random.integer(15, 38) : 0,
      ...(form === "zerol" && { cutterRadius: Math.round(0.7 * module * teeth[1]) }),
      system,
      taper: form === "spiral" ? random.pick(["standard", "standard", "uniform", "constant slot"]) : "standard",
      side: sideOf(random),
    };
  },
  worm(random) {
    const module = random.pick([2, 2.5, 3, 4, 5, 6]);
    return {
      module,
      worm: {
        starts: random.integer(1, 6),
        diameter: module * random.integer(9, 14),
        form: random.pick(["ZI", "ZA", "ZN"]),
        hand: sideOf(random),
      },
      wheel: { teeth: random.integer(28, 64), shift: random.pick([0, 0, -0.3, 0.25, 0.5]) },
      side: sideOf(random),
      above: random.chance(0.25),
    };
  },
  crossed(random) {
    const [module, hand, first] = [random.pick([1.5, 2, 3, 4]), handOf(random), random.integer(30, 60)];
    const helices = [first, random.chance(0.6) ? 90 - first : random.integer(10, 45)];
    const teeth = [random.integer(14, 22), random.integer(18, 44)];
    return {
      module,
      faceWidth: 8 * module,
      gears: teeth.map((count, i) => ({
        teeth: count,
        helixAngle: hand * helices[i],
        shift: random.pick([0, 0, 0.2]),
      })),
      side: sideOf(random),
      above: random.chance(0.25),
    };
  },
  rack(random) {
    const module = random.pick([1.5, 2, 3, 4, 5]);
    return {
      module,
      faceWidth: 10 * module,
      helixAngle: random.pick([0, 0, 19.5283, -19.5283, 12]),
      pinion: { teeth: random.integer(18, 32), shift: random.pick([0, 0.2, 0.4]) },
      stroke: module * random.integer(40, 150),
      axisAngle: random.pick([270, 270, 90, 0, 215]),
    };
  },
};

/** In W for each mm² of the gears' two diameters added and squared: about what a plain housing sheds. */
const SHED = 0.0018;

/** The torque at which the teeth have some reserve and the oil stays cool, from a trial at 1 N·m. */
function fittingTorque({ stage, motions: [motion], oil, figures }, kind) {
  const all = Object.values(figures);
  const byStrength = all.flatMap(({ S_H = Infinity, S_F = Infinity, S_W = Infinity }) => [
    (S_H / 1.3) ** 2,
    S_F / 2,
    S_W / 1.6,
  ]);
  const across = sum([stage, stage.outlet ?? stage].map(({ sweeps }) => sweeps[0].diameter));
  const lost = (stage.loss(motion, oil) * Math.abs(motion.input.speed) * Math.PI) / 30;
  // Crossed teeth have no rating, and are given a few newtons for each mm² of module.
  const unrated = kind === "crossed" ? (20 * stage.angleMesh.module ** 2) / figures.mesh1.F_n : Infinity;
  return Number(Math.min(...byStrength, unrated, (SHED * across ** 2) / lost).toPrecision(2));
}

/** A stage of that kind whose own checks pass, with a duty that suits it. */
export function randomAngleStage(kind, random) {
  for (;;) {
    const stage = { kind, ...FORMS[kind](random) };
    const running = {
      speed: kind === "rack" ? random.pick([30, 100, 250]) : random.pick([500, 960, 1450]),
      clockwise: random.chance(0.5),
      reversing: random.chance(0.25),
    };
    const made = unlessRefused(() => {
      const duty = { torque: fittingTorque(aloneOn(stage, { torque: 1, ...running }), kind), ...running };
      return aloneOn(stage, duty).checks.some(fails) ? undefined : { stage, duty };
    });
    if (made) return made;
  }
}
