import type { Edit, FieldPath } from "../checks/findings.ts";
import type { Design } from "./design.ts";

/** A bearing's own `bore` stays, as it belongs to that bearing. */
function seatBores(node: unknown, path: FieldPath): FieldPath[] {
  if (typeof node !== "object" || node === null) return [];
  return Object.entries(node).flatMap(([key, value]) => {
    const field = [...path, Array.isArray(node) ? Number(key) : key];
    return key === "bore" ? [field] : key === "bearing" ? [] : seatBores(value, field);
  });
}

/** The edits that hand a design's shafts back to automatic sizing, with the bores and places that were set to suit them. */
export function releaseShafts({ shafts, stages }: Pick<Design, "shafts" | "stages">): Edit[] {
  if (!shafts?.some((shaft) => Object.keys(shaft).length > 0)) return [];
  const places = stages.flatMap(({ position }, i) => (position === undefined ? [] : [["stages", i, "position"]]));
  return [["shafts"], ...places, ...seatBores(stages, ["stages"])].map((path) => ({ path }));
}
