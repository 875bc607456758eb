/** A planet and its washers fill their carrier in the solids. These limits, which are proposals, leave them free. */
import { overlaps, spanOf } from "../../machine/stretch.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import type { Convention } from "./convention.ts";
import { samePlace } from "./features.ts";
import type { Deviations, Limited } from "./limits.ts";
import { limitedOver } from "./limits.ts";
import { stretchOf } from "./placed-rounds.ts";
import { gradeWidth } from "./run-out.ts";

/** In mm, of a small set. */
const LIMITS = {
  gap: { upper: 0.1, lower: 0 },
  planet: { upper: 0, lower: -0.04 },
  washer: { upper: -0.05, lower: -0.08 },
  pin: { upper: -0.1, lower: -0.2 },
} satisfies Record<string, Deviations>;
/** A larger set has them as many times over as IT9 of its gap holds this, in mm. */
const SMALL_SET = 0.05;

export interface PlanetFloat {
  readonly planet: Instance;
  readonly pin: Instance;
  readonly limits: readonly Limited[];
  /** In mm. */
  readonly float: readonly [least: number, most: number];
}

function floatOf(planet: Instance, all: readonly Instance[]): PlanetFloat[] {
  const pin = all.find(
    (one) =>
      one.part.role === "pin" &&
      samePlace(placeOf(one).slice(12), placeOf(planet).slice(12)) &&
      overlaps(stretchOf(one), stretchOf(planet)),
  );
  const carrier = all.find(({ id }) => id === pin?.fixedTo);
  const rings = all.filter(({ unit, part }) => unit === planet.id && part.type === "spacer");
  const washers = rings.filter((one) => !overlaps(stretchOf(one), stretchOf(planet)));
  if (!pin || !carrier || washers.length === 0) return [];
  const gap = spanOf([planet, ...washers].map(stretchOf));
  const times = Math.max(1, Math.round(gradeWidth(gap.to - gap.from, 9) / SMALL_SET));
  const of = (name: keyof typeof LIMITS): Deviations => ({
    upper: times * LIMITS[name].upper,
    lower: times * LIMITS[name].lower,
  });
  const [whole, held, purpose] = [stretchOf(carrier), stretchOf(pin), "End float of the planets"];
  // The front cheek of a carrier in two pieces belongs to the other piece.
  const holes = { from: Math.max(held.from, whole.from), to: Math.min(held.to, whole.to) };
  const hasGap = whole.from < gap.from + 1e-3 && gap.to < whole.to + 1e-3;
  const limits = [
    ...(hasGap ? [limitedOver(carrier, gap, of("gap"), `Between the cheeks. ${purpose}`)] : []),
    limitedOver(carrier, holes, of("gap"), "Room for the pins"),
    limitedOver(pin, held, of("pin"), "Shorter than its holes"),
    limitedOver(planet, stretchOf(planet), of("planet"), purpose),
    ...rings.map((one) => limitedOver(one, stretchOf(one), of(washers.includes(one) ? "washer" : "planet"), purpose)),
  ];
  const left = (gapAt: keyof Deviations, partsAt: keyof Deviations): number =>
    of("gap")[gapAt] - of("planet")[partsAt] - washers.length * of("washer")[partsAt];
  return [{ planet, pin, limits, float: [left("lower", "upper"), left("upper", "lower")] }];
}

const known = new WeakMap<readonly Instance[], PlanetFloat[]>();

/** Of those planets among the instances that lie along z. */
export function planetFloatsOf(all: readonly Instance[]): PlanetFloat[] {
  const floats =
    known.get(all) ??
    all
      .filter((one) => one.part.role === "gear" && one.unit === one.id && Math.abs(placeOf(one)[10]) > 0.999)
      .flatMap((planet) => floatOf(planet, all));
  known.set(all, floats);
  return floats;
}

/** In diameters of the pin. */
const LEAD_IN = 0.05;

export const pinNote = (diameter: number, { length }: Convention): string =>
  `Chamfer both ends ${length(Math.ceil(10 * LEAD_IN * diameter) / 10)} × 15°, to lead it in (not in the solid).`;
