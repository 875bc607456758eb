/** Random stages whose teeth are of about the right size for their torque, and whole trains of them. */
import { STANDARD_MODULES } from "../../src/catalog/modules.ts";

const moduleOver = (least) => STANDARD_MODULES.find((module) => module >= Math.max(least, 0.4)) ?? 50;
const round = (value, digits = 2) => Number(value.toFixed(digits));
/** The pinion diameter that carries `torque` at a width of 0.8 diameters. */
const pinionFor = (torque) => 14.5 * Math.cbrt(torque);

function toothForm(random, diameter, teeth) {
  const module = moduleOver(diameter / teeth);
  const angles = random.chance(0.25) ? { pressureAngle: random.pick([25, 28]), coastAngle: 20 } : {};
  const helixAngle = random.chance(0.5) ? 0 : random.pick([-1, 1]) * random.integer(8, 22);
  return { module, faceWidth: Math.ceil(random.between(0.6, 0.9) * module * teeth), helixAngle, ...angles };
}

const heading = (random) => random.pick([{}, {}, { layout: "folded" }, { axisAngle: random.integer(-180, 180) }]);

/** Each takes the input's torque and speed, and whether to raise the speed. */
export const RANDOM_STAGES = {
  parallel(random, { torque }, raise) {
    const pinion = { teeth: random.integer(18, 30), shift: round(random.between(0.05, 0.35)) };
    const wheel = { teeth: Math.round(pinion.teeth * random.between(1.5, 4.5)) };
    const form = toothForm(random, pinionFor(raise ? (torque * pinion.teeth) / wheel.teeth : torque), pinion.teeth);
    const idlers = random.chance(0.1) ? [{ teeth: random.integer(25, 45) }] : [];
    const gears = [pinion, ...idlers, wheel];
    const herringbone =
      Math.abs(form.helixAngle) > 19 ? { herringbone: true, gap: random.pick([0, 2 * form.module]) } : {};
    return { kind: "parallel", ...form, ...herringbone, ...heading(random), gears: raise ? gears.reverse() : gears };
  },
  internal(random, { torque }, raise) {
    const pinion = { teeth: random.integer(20, 30), shift: 0.3 };
    const ring = {
      teeth: Math.round(pinion.teeth * random.between(2.6, 4.5)),
      shift: round(random.between(0.3, 0.6)),
      internal: true,
    };
    const form = toothForm(
      random,
      1.2 * pinionFor(raise ? (torque * pinion.teeth) / ring.teeth : torque),
      pinion.teeth,
    );
    return {
      kind: "parallel",
      ...form,
      faceWidth: Math.ceil(0.6 * form.faceWidth),
      ...heading(random),
      gears: raise ? [ring, pinion] : [pinion, ring],
    };
  },
  planetary(random, { torque }, raise, held = ["ring", "ring", "carrier"]) {
    const [planets, stepped, fixed] = [random.pick([3, 3, 4]), random.chance(0.3), random.pick(held)];
    const slow = fixed === "carrier" ? "ring" : "carrier";
    const input = raise ? slow : fixed === "sun" ? "ring" : "sun";
    for (;;) {
      const [sun, large] = [random.integer(20, 36), random.integer(22, 44)];
      const small = stepped ? random.integer(20, large) : large;
      const ring = sun + large + small + random.pick([0, 0, 1]);
      const gcd = (a, b) => (b ? gcd(b, a % b) : a);
      if (
        (sun * small + large * ring) % (planets * gcd(large, small)) !== 0 ||
        (sun + large) * Math.sin(Math.PI / planets) < large + 4
      )
        continue;
      const onSun = input === "sun" ? torque : (torque * sun * small) / (large * ring);
      const form = toothForm(random, pinionFor(((stepped ? 0.9 : 0.6) * onSun * 3) / planets), sun);
      const steps = [large, small].map((teeth) => ({ teeth, shift: 0.25 }));
      return {
        kind: "planetary",
        ...form,
        planets,
        input,
        fixed,
        sun: { teeth: sun, shift: round(random.between(0, 0.2)) },
        planet: stepped ? steps : steps[0],
        ring: { teeth: ring },
      };
    }
  },
  eccentric(random, { torque }) {
    const [first, difference] = [random.integer(44, 70), random.integer(2, 6)];
    const second = first + random.pick([-1, 1]) * random.integer(6, 12);
    const ratio = Math.abs(1 / (1 - (second * (first + difference)) / (first * (second + difference))));
    const module = moduleOver((26 * Math.cbrt(torque * ratio)) / Math.min(first, second));
    return {
      kind: "eccentric",
      module,
      faceWidth: Math.ceil(7 * module),
      ...(random.chance(0.25) ? { pressureAngle: 25, coastAngle: 20 } : {}),
      planet: [{ teeth: first }, { teeth: second }],
      fixedRing: { teeth: first + difference },
      outputRing: { teeth: second + difference },
    };
  },
  cycloidal(random, { torque }) {
    const pins = random.integer(12, 40);
    const diameter = Math.ceil(Math.max(60, 22 * Math.cbrt(torque * pins)));
    return {
      kind: "cycloidal",
      pins,
      pinCircleDiameter: diameter,
      pinDiameter: round((1.3 * diameter) / pins, 1),
      eccentricity: round((0.33 * diameter) / pins),
      discWidth: Math.ceil(0.09 * diameter),
    };
  },
};

export const ratioOf = (stage) => {
  if (stage.kind === "cycloidal") return stage.pins - 1;
  if (stage.kind === "parallel") return stage.gears.at(-1).teeth / stage.gears[0].teeth;
  const [first, second] = [stage.planet, stage.planet].flat().map(({ teeth }) => teeth);
  if (stage.kind === "eccentric")
    return Math.abs(1 / (1 - (second * stage.fixedRing.teeth) / (first * stage.outputRing.teeth)));
  const basic = (first * stage.ring.teeth) / (stage.sun.teeth * second) + (stage.fixed === "ring" ? 1 : 0);
  return stage.input === "sun" ? basic : 1 / basic;
};

/** One to four stages of mixed kinds with nothing pinned, from 10 W to 2 MW unless `powers` says otherwise. Large powers pass through gears alone. */
export function randomMachine(random, powers = [0.01, 2000]) {
  const power = Number(random.logBetween(...powers).toPrecision(3));
  const raise = random.chance(0.2);
  const speed = raise ? random.integer(15, 60) : Math.round(random.between(700, power > 200 ? 1500 : 3000));
  const input = { torque: (9549 * power) / speed, speed };
  const stages = [];
  const open = (kind) => random.chance(0.12) && power < 30 && stages.push({ kind });
  const count = random.integer(1, 4);
  if (count > 1) open("coupling");
  for (; stages.length < count && (raise ? input.speed < 900 : input.speed > 12);) {
    const steep = !raise && power < 15 && input.speed > 200 ? ["eccentric", "cycloidal"] : [];
    const stage = RANDOM_STAGES[
      random.pick(["parallel", "parallel", "parallel", "planetary", "planetary", "internal", ...steep])
    ](random, input, raise);
    stages.push(stage);
    input.torque *= ratioOf(stage);
    input.speed /= ratioOf(stage);
    if (stages.length < count) open("limiter");
  }
  const duty = {
    power,
    speed,
    life: random.pick([2000, 10_000, 20_000]),
    applicationFactor: random.pick([1, 1.25, 1.5]),
    reversing: random.chance(0.25),
  };
  return { format: 1, duty, stages };
}
