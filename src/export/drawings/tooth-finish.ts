/** The rows that every table of teeth has: how much thinner they may be, and their chamfers. Both are proposals. */
import { thicknessToleranceAt } from "../../catalog/tooth-thickness.ts";
import { decimal } from "../text/numbers.ts";
import type { Convention } from "./convention.ts";

export const thicknessRow = (diameter: number, module: number, { length }: Convention): string[] => [
  "Tooth thickness tolerance (proposed)",
  "T_sn",
  `${length(thicknessToleranceAt(diameter, module))}, thinner only`,
];

/** In modules. The tips are only deburred, as the rating counts on the whole flank. */
const CHAMFER = { ends: 0.1, tips: 0.02 };

export function chamferRow(module: number, { length }: Convention): string[] {
  const ends = length(CHAMFER.ends * module, module < 2 ? 2 : 1);
  return [
    "Chamfers (proposed; not in the solid)",
    "",
    `ends ${ends} × 45°, tips up to ${length(CHAMFER.tips * module, module < 1 ? 3 : 2)}`,
  ];
}

/** A module stays metric, and says so on a sheet in inches. */
export const moduleText = (module: number, { units }: Convention): string =>
  `${decimal(module, 4)}${units === "metric" ? "" : " mm"}`;
