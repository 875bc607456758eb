/**
 * bearingField(wording)     a designation, or an object of figures
 * bearingOf(design, path)   the Bearing that it describes; refuses one that lacks figures or cannot exist
 */
import * as z from "zod";
import type { Bearing } from "../catalog/bearings.ts";
import {
  BEARING_BORES,
  BEARING_TYPES,
  bearingsOfBore,
  compactBearings,
  findBearing,
  pairOf,
  typicalBearing,
} from "../catalog/bearings.ts";
import { cageBearing } from "../catalog/roller-cages.ts";
import { refuse } from "./design-error.ts";
import type { FieldPath } from "./edit.ts";
import type { Wording } from "./fields.ts";
import { choice, flag, group, length, number, quoted, text } from "./fields.ts";
import { nearestName } from "./nearest.ts";

function unknownBearing({ input }: { input?: unknown }): string {
  if (typeof input !== "string") return `${quoted(input)} is not allowed; give a designation such as "6205"`;
  const names = [...BEARING_BORES.flatMap((bore) => bearingsOfBore(bore)), ...compactBearings()].map(
    ({ designation }) => designation,
  );
  return `${quoted(input)} is not in the catalogue; the nearest is "${nearestName(input, names)}". For any other bearing give its type, bore, outer, width, C and C0`;
}

const designationSchema = z
  .string({ error: unknownBearing })
  .refine((name) => findBearing(name) !== undefined, { error: unknownBearing })
  .meta({ title: "Catalogue bearing", description: 'A designation such as "6205", "NU 208" or "32215/DF".' });

const force = (title: string, description: string): z.ZodOptional<z.ZodNumber> =>
  number({ title, description, unit: "N", min: 0.1, max: 1e9 }).optional();
const factor = (title: string, description: string, min = 0, max = 20): z.ZodOptional<z.ZodNumber> =>
  number({ title, description, min, max, rare: true }).optional();

const figuresSchema = group(
  {
    base: designationSchema.optional(),
    designation: text({ title: "Designation", description: "What the parts list calls it." }, 60).optional(),
    type: choice(BEARING_TYPES, { title: "Type", description: "The kind of bearing." }).optional(),
    paired: choice(["DF", "DB"], {
      title: "Paired",
      description: "Two bearings face to face (DF) or back to back (DB). Figures given here are those of the pair.",
    }).optional(),
    cage: flag({
      title: "No rings",
      description: "Rollers that run on the pin and in the bore.",
      rare: true,
    }).optional(),
    bore: length("Bore", "Inner diameter d.", { min: 0.1, max: 10_000 }).optional(),
    outer: length("Outer diameter", "Outer diameter D.", { min: 0.1, max: 10_000 }).optional(),
    width: length("Width", "Over both rings.", { min: 0.1, max: 10_000 }).optional(),
    C: force("Dynamic rating", "Basic dynamic load rating."),
    C0: force("Static rating", "Basic static load rating; of a bush, the most load that it may carry."),
    Pu: force("Fatigue load limit", "P_u, or C_u."),
    e: factor("e", "The ratio F_a/F_r beyond which X and Y apply.", 0.01),
    X: factor("X", "Radial factor beyond e.", 0.01),
    Y: factor("Y", "Axial factor beyond e.", 0.01),
    Y1: factor("Y1", "Axial factor up to e."),
    Y0: factor("Y0", "Static axial factor."),
    f0: factor("f0", "Of a deep-groove ball bearing; e and Y then follow the load.", 1),
    thrust: choice(["none", "one way", "both ways"], {
      title: "Takes thrust",
      description: "The directions in which it can hold the shaft.",
      rare: true,
    }).optional(),
    pressureCentre: length("Pressure centre", "From the outer ring's back face.", { rare: true }).optional(),
    speedLimit: number({
      title: "Speed limit",
      description: "The maker's limiting speed.",
      unit: "rpm",
      min: 1,
      max: 1e6,
      rare: true,
    }).optional(),
    a_ISO: factor("Life factor", "Replaces a_ISO of ISO 281.", 0.01, 50),
    pvLimit: factor("pv limit", "Of a bush: the most pressure times sliding speed, in MPa·m/s.", 0.001, 1000),
  },
  { title: "Bearing by its figures", description: "A catalogue bearing with figures replaced, or any other bearing." },
);

export function bearingField(wording: Wording): z.ZodUnion<readonly [typeof designationSchema, typeof figuresSchema]> {
  return z.union([designationSchema, figuresSchema]).meta({ ...wording });
}

export type BearingDesign = z.output<ReturnType<typeof bearingField>>;
type Figures = z.output<typeof figuresSchema>;

/** One bearing of the size that is given, with the usual factors of its type. */
function unlisted(design: Figures, path: FieldPath): Bearing {
  const needed = <Key extends keyof Figures>(key: Key): NonNullable<Figures[Key]> =>
    design[key] ?? refuse([...path, key], 'is missing; give it, or name a catalogue bearing as "base"');
  const type = needed("type");
  const size = { bore: needed("bore"), outer: needed("outer"), width: needed("width") / (design.paired ? 2 : 1) };
  if (type === "bush" || size.outer <= size.bore) return typicalBearing(type, size);
  if (design.cage) return { ...cageBearing(size), estimated: design.C === undefined };
  const share = design.paired ? 0.5 : 1;
  const typical = typicalBearing(type, size, needed("C"), share * needed("C0"));
  if (type !== "tapered" || (design.e ?? design.Y) === undefined) return typical;
  // ISO 281, table 8: e = 1.5·tan α, and Y = 0.4·cot α for one row or 0.67·cot α for two.
  const e = design.e ?? (design.paired ? 1.005 : 0.6) / needed("Y");
  return {
    ...typical,
    e,
    Y: 0.6 / e,
    Y0: 0.33 / e,
    pressureCentre: size.width / 2 + (e * (size.bore + size.outer)) / 6,
  };
}

function listed(designation: string, path: FieldPath): Bearing {
  return findBearing(designation) ?? refuse(path, unknownBearing({ input: designation }));
}

export function bearingOf(design: BearingDesign, path: FieldPath): Bearing {
  if (typeof design === "string") return listed(design, path);
  const { base, paired, ...figures } = design;
  const single = base === undefined ? unlisted(design, path) : listed(base, [...path, "base"]);
  if (design.type && design.type !== single.type && base !== undefined) {
    refuse([...path, "type"], `"${design.type}" is not the type of ${single.designation}; leave out one of the two`);
  }
  const whole = paired && !single.paired ? pairOf(single, paired) : single;
  const bearing: Bearing = {
    ...whole,
    pressureCentre: whole.pressureCentre + ((design.width ?? whole.width) - whole.width) / 2,
    f0: (design.e ?? design.Y) === undefined ? whole.f0 : undefined,
    weighed: whole.weighed && (design.bore ?? design.outer ?? design.width) === undefined,
    estimated: whole.estimated && design.C === undefined,
    ...Object.fromEntries(Object.entries(figures).filter(([, value]) => value !== undefined)),
  };
  if (bearing.outer <= bearing.bore) {
    refuse([...path, "outer"], `${bearing.outer} is not allowed; give more than the bore of ${bearing.bore} mm`);
  }
  if (bearing.cage && bearing.type !== "needle" && bearing.type !== "cylindrical") {
    refuse(
      [...path, "cage"],
      `true is not allowed for type "${bearing.type}"; only needle and cylindrical rollers run without rings`,
    );
  }
  return bearing;
}
