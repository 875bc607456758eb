/** The fields of a design that hold for every stage. */
import type * as z from "zod";
import { LUBRICANT_KINDS, LUBRICANTS } from "../catalog/lubricants.ts";
import { AGMA, agmaServiceField } from "./agma.ts";
import { refuse } from "./design-error.ts";
import { dutySchema } from "./duty.ts";
import { choice, flag, group, number } from "./fields.ts";

export const conditionFields = {
  duty: dutySchema,
  method: choice(["ISO 6336:2019", "ISO 6336:2006", "simplified", AGMA], {
    title: "Rating method",
    description: "ISO 6336 method B in either edition, the simplified hand method, or AGMA 2101.",
    fact: true,
  }).default("ISO 6336:2019"),
  agma: agmaServiceField.optional(),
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
    { title: "Least safeties", description: "What the checks demand.", rare: true, fact: true },
  ).prefault({}),
  lubricant: group(
    {
      kind: choice(LUBRICANT_KINDS, {
        title: "Lubricant",
        description: "Mineral oil unless stated. With none the teeth run dry, and the bearings on grease of their own.",
      }).optional(),
      viscosity: number({
        title: "ISO VG grade",
        description: "Viscosity at 40 °C of the oil, or of a grease's base oil.",
        unit: "mm²/s",
        min: 2,
        max: 3200,
      }).optional(),
      spray: flag({
        title: "Spray",
        description: "The oil is pumped to the meshes, and the gears do not dip in it.",
      }).optional(),
      filtered: flag({
        title: "Filtered",
        description: "The oil is pumped through a filter, which lengthens the bearings' lives.",
        rare: true,
      }).optional(),
      temperature: number({
        title: "Oil temperature",
        fact: true,
        description: "At which everything is rated. Left out, it follows from the balance of heat.",
        unit: "°C",
        min: -30,
        max: 150,
        rare: true,
      }).optional(),
      ambient: number({
        title: "Ambient temperature",
        fact: true,
        description: "Of the air round the housing (20).",
        unit: "°C",
        min: -50,
        max: 80,
        rare: true,
      }).optional(),
      cleanliness: number({
        title: "Cleanliness",
        fact: true,
        description: "e_C of ISO 281, from 0 for dirty oil to 1. Left out, 0.2, or 0.5 when filtered.",
        min: 0,
        max: 1,
        rare: true,
      }).optional(),
    },
    { title: "Oil", description: "What the gears run in." },
  ).prefault({}),
  cooling: group(
    {
      fan: flag({
        title: "Fan",
        description: "On the faster shaft end, with a cowl that leads its air over the housing.",
      }).optional(),
      cooler: number({
        title: "Cooler",
        description: "The heat that an oil cooler can take away.",
        unit: "kW",
        min: 0,
        max: 1e5,
      }).optional(),
    },
    { title: "Cooling", description: "Left out, the housing alone sheds the heat.", rare: true },
  ).optional(),
};

export type Conditions = z.output<z.ZodObject<typeof conditionFields>>;

/** Refuses what only a liquid can have. */
export function requireLiquid({ lubricant, cooling }: Conditions): void {
  const { kind = "mineral", spray, filtered } = lubricant;
  if (LUBRICANTS[kind].liquid) return;
  const why = `is given, but the lubricant "${kind}" cannot be pumped; leave it out, or use an oil`;
  if (spray) refuse(["lubricant", "spray"], `true ${why}`);
  if (filtered) refuse(["lubricant", "filtered"], `true ${why}`);
  if (cooling?.cooler) refuse(["cooling", "cooler"], `${cooling.cooler} ${why}`);
}
