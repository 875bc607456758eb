import type * as z from "zod";
import { group, length } from "./fields.ts";

export const housingField = group(
  { wall: length("Wall", "Thickness of the casing.", { min: 0.5, max: 200 }).optional() },
  { title: "Housing", description: "Whatever is left out is sized automatically." },
);

export type HousingDesign = z.output<typeof housingField>;
