/** How a set of sheets is to be read: its units, its projection and its revision. */
import { INCH } from "../../inputs/typed-number.ts";
import type { UnitSystem } from "../../units/units.ts";
import { decimal } from "../text/numbers.ts";

export const PROJECTIONS = ["first", "third"] as const;

export interface DrawingOptions {
  /** Metric unless given. */
  readonly units?: UnitSystem;
  /** The angle of projection; the first unless given. */
  readonly projection?: (typeof PROJECTIONS)[number];
  /** The index of this issue of the sheets, such as "B". */
  readonly revision?: string;
}

export interface Convention extends Required<DrawingOptions> {
  /** A length in mm as it is written, with no unit. `places` are the decimals that it gets in mm. */
  readonly length: (size: number, places?: number) => string;
}

/** An inch needs one decimal more than a millimetre to be nearly as fine, and two to be finer. */
const MORE_PLACES = 2;
const MOST_PLACES = 5;

export function conventionOf({
  units = "metric",
  projection = "first",
  revision = "A",
}: DrawingOptions = {}): Convention {
  const length = (size: number, places = 3): string =>
    units === "metric" ? decimal(size, places) : decimal(size / INCH, Math.min(MOST_PLACES, places + MORE_PLACES));
  return { units, projection, revision, length };
}

export const USUAL: Convention = conventionOf();
