/** Random whole gearboxes round an angle drive, with other stages before and after it. */
import { STANDARD_MODULES } from "../../src/catalog/modules.ts";
import { RANDOM_STAGES, ratioOf } from "../support/random-designs.ts";

const moduleOver = (least) => STANDARD_MODULES.find((module) => module >= Math.max(least, 0.8)) ?? 50;
const sideOf = (random) => random.pick(["left", "right"]);

/** Each gives a stage of about the right size for its input's torque, and its ratio. */
const ANGLE_STAGES = {
  bevel(random, torque) {
    const first = random.integer(17, 26);
    const shaftAngle = random.chance(0.7) ? 90 : random.pick([45, 60, 75, 110, 135]);
    // At an obtuse angle a large wheel would be an internal one.
    const second = Math.round(first * random.between(1, shaftAngle > 90 ? 1.2 : 3.8));
    const stage = {
      kind: "bevel",
      module: moduleOver((19 * Math.cbrt(torque)) / first),
      shaftAngle,
      spiralAngle: random.pick([0, 35, -30]),
      side: sideOf(random),
      gears: [{ teeth: first }, { teeth: second }],
    };
    return [stage, second / first];
  },
  worm(random, torque) {
    const [starts, teeth] = [random.integer(1, 4), random.integer(30, 52)];
    const module = moduleOver((27 * Math.cbrt((torque * teeth) / starts)) / teeth);
    const worm = { starts, hand: random.pick(["right", "left"]) };
    return [
      { kind: "worm", module, worm, wheel: { teeth }, side: sideOf(random), above: random.chance(0.2) },
      teeth / starts,
    ];
  },
  crossed(random, torque) {
    const first = random.integer(13, 22);
    const second = Math.round(first * random.between(1, 3));
    const module = moduleOver((32 * Math.cbrt(torque)) / first);
    const helices = random.pick([
      [45, 45],
      [60, 30],
      [-45, -45],
      [35, 25],
    ]);
    const gears = [first, second].map((teeth, i) => ({ teeth, helixAngle: helices[i] }));
    return [{ kind: "crossed", module, faceWidth: 8 * module, gears, above: random.chance(0.2) }, second / first];
  },
  rack(random, torque) {
    const teeth = random.integer(18, 30);
    const module = moduleOver((16 * Math.cbrt(torque)) / teeth);
    const helixAngle = random.pick([0, 19.5283]);
    return [{ kind: "rack", module, faceWidth: 10 * module, helixAngle, pinion: { teeth, shift: 0.2 } }, 1];
  },
};

const MOUNTINGS = [{}, {}, {}, { kind: "shaft" }, { kind: "flange" }, { position: "input up" }];

export function randomAngleTrain(random) {
  const power = Number(random.logBetween(0.1, 40).toPrecision(3));
  const input = { speed: random.pick([950, 1450, 2900]), torque: 0 };
  const duty = { power, speed: input.speed, life: 10_000, reversing: random.chance(0.25) };
  input.torque = (9549 * power) / input.speed;
  const stages = [];
  const add = (kind) => {
    const own = ANGLE_STAGES[kind]?.(random, input.torque);
    const stage = own?.[0] ?? RANDOM_STAGES[kind]?.(random, input, false) ?? { kind };
    const ratio = own?.[1] ?? (kind in RANDOM_STAGES ? ratioOf(stage) : 1);
    stages.push(stage);
    [input.torque, input.speed] = [input.torque * ratio, input.speed / ratio];
  };
  if (random.chance(0.35)) add(random.pick(["parallel", "parallel", "planetary", "coupling", "bevel"]));
  add(random.pick(["bevel", "bevel", "worm", "worm", "crossed", "rack"]));
  for (let more = 2; more > 0 && stages.at(-1).kind !== "rack" && input.torque < 5000 && random.chance(0.4); more--)
    add(random.pick(["parallel", "parallel", "parallel", "planetary", "rack"]));
  const mounting = stages.at(-1).kind === "rack" ? {} : random.pick(MOUNTINGS);
  return { format: random.pick([2, 2, 2, 1]), duty, stages, mounting };
}
