import * as z from "zod";
import { group, length, number } from "../../inputs/fields.ts";
import { positionField } from "../elements/layout-fields.ts";
import { toothedStageFields, wheelSchema } from "../teeth/tooth-fields.ts";

const { internal: _internal, cutterTeeth: _shaper, outerDiameter: _outer, ...pinionFields } = wheelSchema.shape;
const { coastAngle: _coast, modifications: _ground, ...stageFields } = toothedStageFields;

const barField = group(
  {
    height: length(
      "Height",
      "From its back to its tips. Left out, about its width, and at least 5 modules.",
    ).optional(),
    faceWidth: pinionFields.faceWidth,
    material: pinionFields.material,
  },
  { title: "Rack", description: "The toothed bar. It slides in guides that are not part of the gearbox.", rare: true },
);

export const rackSchema = group(
  {
    kind: z.literal("rack"),
    pinion: group(pinionFields, { title: "Pinion", description: "On the last shaft, beyond its bearings." }),
    stroke: length("Stroke", "How far the rack travels from end to end. Left out, one turn of the pinion.", {
      min: 1,
      fact: true,
    }).optional(),
    ...stageFields,
    bar: barField.optional(),
    axisAngle: number({
      title: "Axis angle",
      description: "Direction from the pinion's axis to the rack, counter-clockwise from +x. Left out, it lies below.",
      unit: "°",
      min: -360,
      max: 360,
      rare: true,
    }).default(270),
    ...positionField,
  },
  { title: "Rack and pinion", description: "Turns the last shaft's torque into a force. It runs in the open." },
);

export type RackDesign = z.output<typeof rackSchema>;
