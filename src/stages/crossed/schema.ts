import * as z from "zod";
import { group, list, number } from "../../inputs/fields.ts";
import { aboveField, frictionField, sideField } from "../angular/corner.ts";
import { positionField } from "../elements/layout-fields.ts";
import { bodyFields } from "../teeth/gear-body-fields.ts";
import { toothedStageFields, wheelSchema } from "../teeth/tooth-fields.ts";

const { teeth, shift, faceWidth: ownWidth, material: ownMaterial, bore, hubLength } = wheelSchema.shape;

const gearSchema = group(
  {
    teeth,
    helixAngle: number({
      title: "Helix angle",
      description: "Positive is right-hand. Without shift, the two add up to the shaft angle.",
      unit: "°",
      min: -75,
      max: 75,
    }).default(45),
    shift,
    faceWidth: ownWidth,
    material: ownMaterial,
    bore,
    hubLength,
    ...bodyFields,
  },
  { title: "Gear", description: "One helical gear." },
);

const { module, faceWidth, pressureAngle, rack, material, quality, backlash } = toothedStageFields;

export const crossedSchema = group(
  {
    kind: z.literal("crossed"),
    gears: list(gearSchema, 2, 2, { title: "Gears", description: "Driver first." }),
    module,
    faceWidth,
    pressureAngle,
    ...sideField,
    ...aboveField("first gear"),
    rack,
    material,
    quality,
    backlash,
    ...frictionField,
    ...positionField,
  },
  {
    title: "Crossed helical gears",
    description: "Two helical gears on shafts that cross. They touch in a point, and their strength is not rated.",
  },
);

export type CrossedDesign = z.output<typeof crossedSchema>;
