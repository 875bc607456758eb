/** How a set of sheets is to be read: its units, its projection and its revision. */
import { INCH } from "../../inputs/typed-number.ts";
import type { UnitSystem } from "../../units/units.ts";
import { UNIT_SYSTEMS } from "../../units/units.ts";
import { choice, group, text } from "../../inputs/fields.ts";
import { validate } from "../../inputs/validate.ts";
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

export const drawingSchema = group(
  {
    units: choice(UNIT_SYSTEMS, { title: "Units", description: "Of the sizes on the sheets." }).default("metric"),
    projection: choice(PROJECTIONS, {
      title: "Projection",
      description: "The first angle is usual in Europe, and the third in North America.",
    }).default("first"),
    revision: text({ title: "Revision", description: "The index of this issue, such as B." }, 4).default("A"),
  },
  { title: "Drawings", description: "How the sheets are to be read." },
);

export function conventionOf(options: DrawingOptions = {}): Convention {
  const { units, projection, revision } = validate(drawingSchema, {
    units: options.units,
    projection: options.projection,
    revision: options.revision,
  });
  const length = (size: number, places = 3): string =>
    units === "metric" ? decimal(size, places) : decimal(size / INCH, Math.min(MOST_PLACES, places + MORE_PLACES));
  return { units, projection, revision, length };
}

export const USUAL: Convention = conventionOf();
