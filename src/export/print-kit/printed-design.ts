/** A design redrawn for a printer: its stages on short, thick shafts with flats, and with bushes and spokes. */
import { clamp, leastBy } from "../../../geometry/numeric.ts";
import { roundSizesOf } from "../../../geometry/preview/round-sizes.ts";
import { distance } from "../../../geometry/shapes/segments.ts";
import { BEARING_BORES, bearingsOfBore } from "../../catalog/bearings.ts";
import { isOwnedBy } from "../../checks/owners.ts";
import type { Design } from "../../design/design.ts";
import { DesignError } from "../../inputs/design-error.ts";
import type { Edit } from "../../inputs/edit.ts";
import { applyEdits } from "../../inputs/edit.ts";
import type { ShaftDesign } from "../../inputs/shafts.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { solve } from "../../train/train.ts";
import { withPins } from "./kept-pins.ts";
import type { FullKitOptions } from "./options.ts";
import { playOf } from "./options.ts";
import type { Proportions } from "./printed-stages.ts";
import { printedStages } from "./printed-stages.ts";

const BUSH_WALL = 2;
const [THINNEST_SHAFT, THINNEST_PIN] = [4, 3];
/** N·m at the output: next to nothing, so that no part is sized for strength. */
const HAND_TORQUE = 0.05;
/** In rpm: a hand turns the crank this fast, unless that would drive a shaft beyond the second figure. */
const [CRANK_SPEED, FASTEST] = [60, 600];
const KIT_HOURS = 10;

export interface Printed {
  readonly train: Train;
  /** What had to change, in words. */
  readonly changes: readonly string[];
}

function shaftsFor({ shafts, machine }: Train, { bearings }: FullKitOptions): ShaftDesign[] {
  const sizes = shafts.map(({ axis, bank }, i) => {
    const apart = shafts
      .filter((other, k) => Math.abs(k - i) === 1 && other.bank === bank)
      .map((other) => distance(axis, other.axis))
      .filter((between) => between > 1e-6);
    const swept = machine.shafts[i].job.stations.flatMap(({ port }) => port.sweeps.map(({ diameter }) => diameter));
    const room = Math.min(
      ...apart.map((between) => (bearings === "ball" ? 0.3 * between : 0.9 * between - 2 * BUSH_WALL - 2)),
    );
    const wanted = Math.min(clamp(0.07 * Math.max(...swept), 6, 20), room);
    return BEARING_BORES.findLast((bore) => bore <= wanted && bore >= THINNEST_SHAFT) ?? THINNEST_SHAFT;
  });
  const width = Math.max(6, Math.ceil(0.7 * Math.max(...sizes)));
  return sizes.map((size) => {
    const balls = bearingsOfBore(size).filter(({ type, thin }) => type === "ball" && !thin);
    const bearing =
      bearings === "ball"
        ? leastBy(balls, ({ outer }) => outer).designation
        : { type: "bush" as const, bore: size, outer: size + 2 * BUSH_WALL, width };
    return { size, supports: [{ bearing }, { bearing }], arrangement: "X", circlips: false };
  });
}

/** The train with fields set under `path`, unless it cannot be built so. */
function edited(train: Train, path: Edit["path"], fields: object): Train | undefined {
  const edits = Object.entries(fields).map(([key, value]) => ({ path: [...path, key], value }));
  try {
    return solve(applyEdits(train.written, edits));
  } catch (error) {
    if (error instanceof DesignError) return undefined;
    throw error;
  }
}

/** Gives each planet or disc a bush whose wall is still two lines thick once it has its play. */
function bushed(train: Train, options: FullKitOptions): Train {
  const walls = Math.ceil(10 * (4 * options.nozzle + 1.5 * playOf(options)) + 1) / 10;
  const { instances } = partsOf(train, 0);
  return train.stages.reduce((best, { path }, index) => {
    const part = instances.find((one) => one.part.type === "bearing" && isOwnedBy(one, "stage", index))?.part;
    if (!part) return best;
    const sizes = roundSizesOf(part.shape);
    const [outer, bore, width] = [sizes.outer, sizes.bore, sizes.to - sizes.from].map(
      (size) => Math.floor(100 * size + 0.01) / 100,
    );
    if (outer - bore >= walls) return best;
    const withPin = (pin: number): Train | undefined =>
      edited(best, path, { bearing: { type: "bush", bore: pin, outer: pin + walls, width } });
    // A planet's rim is worth more than its pin, until that is too thin to print.
    const thinner = Math.max(outer - walls, Math.min(bore, THINNEST_PIN));
    return withPin(thinner) ?? withPin(bore) ?? withPin(Math.max(1, outer - walls)) ?? best;
  }, train);
}

/** Spokes on each large gear that has room for them, as thick as its teeth so that it lies flat. */
function spoked(train: Train): Train {
  const hubSeats = train.machine.shafts.flatMap((shaft) => shaft.hubSeats);
  return hubSeats.reduce((best, { station, diameter: bore, from, to, integral }) => {
    if (integral || station?.port.casing !== "split" || (station.seat.outer ?? 0) < Math.max(50, 4 * bore)) return best;
    const fields = {
      body: "spokes",
      bore,
      hubDiameter: Math.ceil(1.3 * bore + 5),
      webThickness: Number((to - from).toFixed(6)),
    };
    return edited(best, station.seat.path, fields) ?? best;
  }, train);
}

export function printedDesign(original: Train, proportions: Proportions, options: FullKitOptions): Printed {
  const changes: string[] = [];
  const stages = printedStages(original, proportions, options, changes);
  const speeds = original.shafts.map(({ drives }) => Math.abs(drives[0].speed));
  const duty = {
    torque: HAND_TORQUE * Math.min(1, Math.min(...speeds) / speeds[0]),
    speed: Math.min(CRANK_SPEED, (FASTEST * speeds[0]) / Math.max(...speeds)),
    life: KIT_HOURS,
    clockwise: original.design.duty.clockwise,
  };
  const bare: Design = { name: original.design.name, duty, method: "simplified", stages, housing: { none: true } };
  const geared = bushed(solve(bare), options);
  const sized = solve({ ...geared.written, shafts: shaftsFor(geared, options) });
  const shafts = sized.machine.shafts.map(({ job, hubSeats }) => ({
    ...job.design,
    ...Object.fromEntries(
      hubSeats.filter((hubSeat) => !hubSeat.integral).map(({ field }) => [field, { kind: "D-shaped" }]),
    ),
    ...(job.end && { end: { length: 8 } }),
  }));
  const model = solve({ ...geared.written, shafts });
  const isFullSize = proportions.scale === 1 && changes.length === 0;
  return { train: spoked(isFullSize ? withPins(model, original, options) : model), changes };
}
