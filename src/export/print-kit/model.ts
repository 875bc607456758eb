/** The printed model as an assembly, with what a maker should know of it. */
import { trimmed } from "../../../geometry/numeric.ts";
import { roundSizesOf } from "../../../geometry/preview/round-sizes.ts";
import { tipThickness } from "../../../geometry/profiles/gear.ts";
import type { Assembly } from "../../assembly/assembly.ts";
import { assemblyOf } from "../../assembly/assembly.ts";
import { DesignError, refuse } from "../../inputs/design-error.ts";
import type { FieldPath } from "../../inputs/edit.ts";
import { applyEdits, valueAt } from "../../inputs/edit.ts";
import type { Instance, Part } from "../../stages/parts/part.ts";
import { stockOf } from "../../stages/parts/stock.ts";
import type { GearMesh } from "../../stages/stage.ts";
import { checkTrain } from "../../train/check.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { solve } from "../../train/train.ts";
import { wordsOf } from "../text/words.ts";
import { largestSide } from "./bed.ts";
import { fouls } from "./kept-pins.ts";
import type { Kit } from "./kit.ts";
import { loosened } from "./loose-parts.ts";
import type { FullKitOptions } from "./options.ts";
import { GOOD_MODULE, LEAST_MODULE, plasticOf, playOf, roomOn } from "./options.ts";
import type { Printed } from "./printed-design.ts";
import { printedDesign } from "./printed-design.ts";
import type { Proportions } from "./printed-stages.ts";
import { finestModule } from "./printed-stages.ts";
import { clearStroke } from "./rack-way.ts";
import { replacedIn } from "./replaced.ts";
import { standOf } from "./stand.ts";
import { torqueHeld } from "./strength.ts";

/** A model before it is rated. */
interface Trial extends Printed {
  readonly scale: number;
  readonly assembly: Assembly;
}

/** What the fitting may do besides scaling. */
interface Concessions extends Omit<Proportions, "scale"> {
  readonly splitBase?: boolean;
}

function namesBearing({ written }: Train, path: FieldPath): boolean {
  const bearing = valueAt(written, [...path, "bearing"]);
  return bearing !== undefined && valueAt(written, [...path, "bearing", "type"]) !== "bush";
}

function assemblyFor(train: Train, options: FullKitOptions, splitBase: boolean): Assembly {
  const [play, material] = [playOf(options), stockOf(plasticOf(options))];
  const joint: Train["machine"]["joint"] = (part) => {
    const exact = train.machine.joint(part);
    return exact.bore > 0 ? { ...exact, bore: exact.bore + play / 2 } : exact;
  };
  // A printer cannot make fillets so small.
  const shafts = train.machine.shafts.map((shaft) => ({
    ...shaft,
    job: { ...shaft.job, standardCorners: false },
    shoulders: shaft.shoulders.map((one) => ({ ...one, radius: 0, undercut: undefined })),
  }));
  const { instances } = partsOf({ ...train, machine: { ...train.machine, joint, shafts } }, 0);
  // A stage's own bearing is bought only where the design named it.
  const isBought = ({ owner }: Instance): boolean =>
    options.bearings === "ball" && (owner.kind !== "stage" || namesBearing(train, train.stages[owner.index].path));
  return assemblyOf(`${train.design.name} model`, [
    ...loosened(instances, options, material, isBought),
    ...standOf(train, play, material, splitBase ? roomOn(options) : Infinity),
  ]);
}

function trialAt(original: Train, scale: number, concessions: Concessions, options: FullKitOptions): Trial {
  try {
    const printed = printedDesign(original, { ...concessions, scale }, options);
    return { ...printed, scale, assembly: assemblyFor(printed.train, options, concessions.splitBase ?? false) };
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    return refuse(
      ["scale"],
      `at ${scale} the model cannot be built with ${playOf(options)} mm of play; give a larger scale or a finer nozzle. (${error.message})`,
    );
  }
}

const oversized = ({ assembly }: Trial, options: FullKitOptions): Part[] =>
  assembly.parts.filter((part) => largestSide(part) > roomOn(options) + 1e-3);

function tooFine({ train }: Trial, { nozzle }: FullKitOptions): Train["stages"] {
  const pointed = ({ pair }: GearMesh): boolean => pair.gears.some((gear) => tipThickness(gear) < nozzle / 2);
  return train.stages.filter(
    ({ stage }, i) => finestModule(train, i) < LEAST_MODULE * nozzle - 1e-6 || stage.meshes.some(pointed),
  );
}

/** The largest model that fits the bed, or the last that could be built. `giveUp` ends the search early. */
function shrunk(first: Trial, at: (scale: number) => Trial, bed: number, giveUp: (trial: Trial) => boolean): Trial {
  let trial = first;
  for (let tries = 0, before = Infinity; tries < 8 && !giveUp(trial); tries++) {
    const largest = Math.max(...trial.assembly.parts.map(largestSide));
    if (largest <= bed + 1e-3 || largest === before) break;
    before = largest;
    try {
      trial = at(trial.scale * Math.min(0.94, bed / largest));
    } catch (error) {
      if (!(error instanceof DesignError)) throw error;
      break;
    }
  }
  return trial;
}

/** The most faithful model whose teeth suit the nozzle and whose parts fit the bed. If none does, the bed has the last word. */
function fittedToBed(original: Train, options: FullKitOptions): Trial {
  const [{ nozzle }, bed] = [options, roomOn(options)];
  const finest = Math.min(...original.stages.map((_, i) => finestModule(original, i)));
  const fitted = (concessions: Concessions, giveUp: (trial: Trial) => boolean): Trial => {
    const at = (scale: number): Trial => trialAt(original, Number(scale.toPrecision(2)), concessions, options);
    const start = concessions.leastModule ? 1 : Math.max(1, (GOOD_MODULE * nozzle) / finest);
    return shrunk(at(start), at, bed, giveUp);
  };
  const isTooFine = (trial: Trial): boolean => tooFine(trial, options).length > 0;
  const ladder: Concessions[] = [
    {},
    { narrow: true },
    { splitBase: true },
    { splitBase: true, leastModule: GOOD_MODULE * nozzle },
    { splitBase: true, leastModule: LEAST_MODULE * nozzle, narrow: true },
  ];
  for (const concessions of ladder) {
    const trial = fitted(concessions, isTooFine);
    if (!isTooFine(trial) && oversized(trial, options).length === 0) return trial;
  }
  return fitted({ splitBase: true }, () => false);
}

function warningsOf(trial: Trial, options: FullKitOptions): string[] {
  const { train, assembly, changes } = trial;
  const thin = assembly.parts.filter(({ role, shape, designation }) => {
    if (role !== "bearing" || designation) return false;
    const { outer, bore } = roundSizesOf(shape);
    return (outer - bore) / 2 < 2 * options.nozzle;
  });
  return [
    ...changes,
    ...tooFine(trial, options).map(
      (stage) =>
        `The teeth of ${wordsOf(stage.id).toLowerCase()}, of module ${trimmed(finestModule(train, train.stages.indexOf(stage)), 2)}, are too fine for a ${options.nozzle} mm nozzle. Use a larger scale or a finer nozzle.`,
    ),
    ...thin.map(({ id }) => `The wall of ${id} is under two lines of the nozzle.`),
    ...oversized(trial, options).map(({ id }) => `${id} is larger than the bed.`),
    ...checkTrain(train, { advice: false })
      .checks.filter(({ id, status }) => status === "fail" && fouls(id))
      .map(({ subject, advice }) => `${subject}: ${advice}`),
  ];
}

/** In modules: less would hardly show the rack moving. */
const SHORTEST_STROKE = 4;

/** The same model with a stroke that keeps its rack clear of all else. */
function withClearRack(original: Train, trial: Trial, options: FullKitOptions): Trial {
  const stroke = clearStroke(trial.assembly.instances);
  if (stroke === undefined) return trial;
  const last = trial.train.stages.length - 1;
  const { path } = trial.train.stages[last];
  if (stroke < SHORTEST_STROKE * finestModule(trial.train, last))
    refuse(
      [...original.stages[original.stages.length - 1].path, "kind"],
      `a model's rack would run into the stages before it, whatever its stroke; give them a "shaftAngle" of 90 or the other "side", or print them without the rack`,
    );
  const train = solve(applyEdits(trial.train.written, [{ path: [...path, "stroke"], value: stroke }]));
  const words = "The rack's stroke is shortened, so that it clears the crank and the other stages.";
  const changes = [...new Set([...trial.changes, words])];
  return withClearRack(original, { ...trial, train, changes, assembly: assemblyFor(train, options, true) }, options);
}

/** Throws a DesignError when the model cannot be built at that scale. */
export function modelKit(original: Train, options: FullKitOptions): Kit {
  const scaled =
    options.scale === undefined
      ? fittedToBed(original, options)
      : trialAt(original, options.scale, { splitBase: true }, options);
  const trial = withClearRack(original, scaled, options);
  const { scale, train, assembly } = trial;
  const holds = torqueHeld(train, plasticOf(options));
  const [warnings, replaced] = [warningsOf(trial, options), replacedIn(original, train, { options, scale })];
  return { options, scale, play: playOf(options), train, assembly, holds, warnings, replaced };
}
