/** The limits of keyways' widths (DIN 6885-1, ISO 286), and how truly they must lie. */
import type { Key } from "../../catalog/keys.ts";
import { keyDesignation } from "../../catalog/keys.ts";
import type { Deviations, Limited } from "./limits.ts";
import { gradeWidth } from "./run-out.ts";
import type { Study } from "./study.ts";

/** N9 has no upper deviation, but up to 3 mm. */
function limitsOfWidth(width: number, fit: "N9" | "JS9"): Deviations {
  const [grade, upper] = [gradeWidth(width, 9), width <= 3 ? -0.004 : 0];
  const half = Math.floor(500 * grade + 1e-6) / 1000;
  return fit === "N9" ? { upper, lower: upper - grade } : { upper: half, lower: -half };
}

/** `axis` is the datum of the part's axis. The zone of symmetry, IT9 of the width, is our proposal. */
export function keywayLimits({ part, drives, hubSeat, shaft, convention }: Study, axis: string): Limited[] {
  const keyway = ({ standard, section }: Key, fit: "N9" | "JS9", long: number, where: string): Limited => ({
    id: part.id,
    size: section.width,
    fit,
    purpose: `Keyway${where}, for ${keyDesignation(standard, section, long)}. Symmetry ${convention.length(gradeWidth(section.width, 9))} to ${axis}`,
    ...limitsOfWidth(section.width, fit),
  });
  const bored = [hubSeat?.key, shaft?.job.hollow?.key].filter((key) => key !== undefined);
  return [
    ...drives.flatMap(({ hubSeat: { key }, from, to, letter }) =>
      key ? { at: { from, to }, ...keyway(key, "N9", to - from, ` ${letter}`) } : [],
    ),
    ...bored.map((key) => {
      const { purpose, ...rest } = keyway(key, "JS9", 0, " in the bore");
      // The key's length is the shaft's affair.
      return { purpose: purpose.replace(/×0(?=\. )|, 0 mm long/, ""), ...rest };
    }),
  ];
}
