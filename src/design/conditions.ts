/** The fields of a design that hold for every stage. */
import type * as z from "zod";
import { dutySchema } from "./duty.ts";
import { choice, flag, group, number } from "./fields.ts";

export const conditionFields = {
  duty: dutySchema,
  method: choice(["ISO 6336:2019", "ISO 6336:2006", "simplified"], {
    title: "Rating method",
    description: "ISO 6336 method B in either edition, or the simplified hand method.",
  }).default("ISO 6336:2019"),
  safety: group(
    {
      pitting: number({
        title: "Pitting",
        description: "Least safety S_H on contact stress.",
        min: 0.1,
        max: 100,
      }).default(1.1),
      bending: number({
        title: "Bending",
        description: "Least safety S_F on root stress.",
        min: 0.1,
        max: 100,
      }).default(1.4),
    },
    { title: "Least safeties", description: "What the checks demand.", rare: true },
  ).prefault({}),
  lubricant: group(
    {
      viscosity: number({
        title: "ISO VG grade",
        description: "Viscosity of the oil at 40 °C.",
        unit: "mm²/s",
        min: 2,
        max: 3200,
      }).optional(),
      spray: flag({
        title: "Spray",
        description: "The oil is pumped to the meshes, and the gears do not dip in it.",
      }).optional(),
      temperature: number({
        title: "Oil temperature",
        description: "For the bearings' film and the losses (70).",
        unit: "°C",
        min: -30,
        max: 150,
        rare: true,
      }).optional(),
      ambient: number({
        title: "Ambient temperature",
        description: "Of the air round the housing (20).",
        unit: "°C",
        min: -50,
        max: 80,
        rare: true,
      }).optional(),
      cleanliness: number({
        title: "Cleanliness",
        description: "e_C of ISO 281, from 0 for dirty oil to 1 (0.5).",
        min: 0,
        max: 1,
        rare: true,
      }).optional(),
    },
    { title: "Oil", description: "The mineral oil that the gears run in." },
  ).prefault({}),
};

export type Conditions = z.output<z.ZodObject<typeof conditionFields>>;
