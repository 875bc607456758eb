/** Parts on their own, with no duty: a gear, a bevel pair, a worm with its wheel, or a rack. */
import * as z from "zod";
import { refuse } from "../inputs/design-error.ts";
import type { FieldSchema } from "../inputs/field-schema.ts";
import { jsonSchemaOf, recordOf } from "../inputs/field-schema.ts";
import { group, length, list, quoted } from "../inputs/fields.ts";
import { bevelSchema } from "../stages/bevel/schema.ts";
import { wormSchema } from "../stages/worm/schema.ts";
import { singleGearSchema } from "./single-gear.ts";

const gear = singleGearSchema.shape;

/** The same field in other words. */
const reworded = <Schema extends z.ZodType>(schema: Schema, description: string): Schema =>
  schema.meta({ ...schema.meta(), description });

const { bore, keyway, boreShape, acrossFlats, keyWidth, keyDepth, keyStandard, hubLength, setScrew } = gear;
const fixingFields = {
  bore,
  keyway,
  boreShape,
  acrossFlats,
  keyWidth,
  keyDepth,
  keyStandard,
  hubDiameter: length("Hub diameter", "Of the boss beside the teeth.").optional(),
  hubLength,
  setScrew,
};

const { faceWidth, shaftAngle, spiralAngle, cutterRadius, system, taper, thicknessShift, crowning } = bevelSchema.shape;
const bevelGear = bevelSchema.shape.gears.element.shape;

export const bevelPairSchema = group(
  {
    kind: z.literal("bevel"),
    module: bevelSchema.shape.module,
    faceWidth,
    shaftAngle,
    spiralAngle,
    cutterRadius,
    pressureAngle: bevelSchema.shape.pressureAngle,
    system,
    gears: list(
      group(
        { teeth: bevelGear.teeth, shift: bevelGear.shift, toolRadius: bevelGear.toolRadius, ...fixingFields },
        { title: "Gear", description: "One bevel gear, with its hub behind it." },
      ),
      2,
      2,
      { title: "Gears", description: "The first stands on the z axis." },
    ),
    taper,
    thicknessShift,
    backlash: bevelSchema.shape.backlash,
    crowning,
  },
  { title: "Bevel pair", description: "Two bevel gears in mesh." },
);

const [worm, wheel] = [wormSchema.shape.worm.unwrap().shape, wormSchema.shape.wheel.shape];

export const wormPairSchema = group(
  {
    kind: z.literal("worm"),
    module: wormSchema.shape.module,
    pressureAngle: wormSchema.shape.pressureAngle,
    worm: group(
      {
        starts: worm.starts,
        diameter: worm.diameter,
        form: worm.form,
        hand: worm.hand,
        length: worm.length,
        ...fixingFields,
      },
      { title: "Worm", description: "On the z axis, from z = 0." },
    ).prefault({}),
    wheel: group(
      { teeth: wheel.teeth, shift: wheel.shift, faceWidth: wheel.faceWidth, ...fixingFields },
      { title: "Wheel", description: "Throated, and in one piece." },
    ),
    centerDistance: wormSchema.shape.centerDistance,
    backlash: wormSchema.shape.backlash,
    rack: wormSchema.shape.rack,
  },
  { title: "Worm and wheel", description: "A worm in mesh with its wheel." },
);

const { shift, tipDiameter, body, rimDiameter, webThickness, openings, spokeWidth, pin, spanTeeth } = gear;

export const rackPartSchema = group(
  {
    kind: z.literal("rack"),
    module: gear.module,
    length: length("Least length", "It is rounded up to whole pitches, so that one rack can be butted to the next."),
    faceWidth: gear.faceWidth,
    height: length("Height", "From its back to its tips. Left out, its width, within 5 to 10 modules.").optional(),
    helixAngle: reworded(gear.helixAngle, "0 for spur teeth. Positive is a right-hand pinion on a left-hand rack."),
    pressureAngle: gear.pressureAngle,
    backlash: length(
      "Backlash",
      "Normal to the flanks, and shared equally. A rack alone has none, or all that is given.",
      { min: 0, max: 50, rare: true },
    ).optional(),
    rack: gear.rack,
    pinion: group(
      {
        teeth: reworded(gear.teeth, "Number of teeth. Left out, the rack has no pinion.").optional(),
        shift,
        ...fixingFields,
        tipDiameter,
        body,
        rimDiameter,
        webThickness,
        openings,
        spokeWidth,
        pin,
        spanTeeth,
      },
      { title: "Pinion", description: "As wide as the rack." },
    ).optional(),
  },
  { title: "Rack", description: "A toothed bar along x, with its back on y = 0." },
);

/** By their `kind`. A spur or helical gear states none. */
const SCHEMAS = { bevel: bevelPairSchema, worm: wormPairSchema, rack: rackPartSchema };

export type PartKind = keyof typeof SCHEMAS;
export const PART_KINDS = Object.keys(SCHEMAS) as PartKind[];

type PartSchema = typeof singleGearSchema | (typeof SCHEMAS)[PartKind];

export type SinglePartDesign = z.input<PartSchema>;
export type FullSinglePart = z.output<PartSchema>;
export type BevelPairDesign = z.output<typeof bevelPairSchema>;
export type WormPairDesign = z.output<typeof wormPairSchema>;
export type RackPartDesign = z.output<typeof rackPartSchema>;
/** How a part is fixed to its shaft. */
export type Fixing = z.output<z.ZodObject<typeof fixingFields>>;

/** Refuses a kind that there is not. */
export function partSchemaOf(design: unknown): PartSchema {
  const { kind } = recordOf(design);
  if (kind === undefined) return singleGearSchema;
  const known = PART_KINDS.find((one) => one === kind);
  const names = PART_KINDS.map((one) => `"${one}"`).join(", ");
  return known
    ? SCHEMAS[known]
    : refuse(["kind"], `${quoted(kind)} is not allowed; give one of ${names}, or none for a spur or helical gear`);
}

const jsonSchemas = new Map<PartSchema, FieldSchema>();

export function partJsonSchemaOf(design: unknown): FieldSchema {
  const schema = partSchemaOf(design);
  const made = jsonSchemas.get(schema) ?? jsonSchemaOf(schema);
  jsonSchemas.set(schema, made);
  return made;
}
