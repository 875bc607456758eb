/** Tolerances of run-out and position (ISO 1101). They follow the grades of ISO 286 that are usual for such faces. */
import { greatest } from "../../../geometry/numeric.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import { limitsOf } from "../../catalog/fits.ts";
import type { Item } from "../parts-list/items.ts";
import { decimal } from "../text/numbers.ts";
import { isCentral } from "./features.ts";
import type { Face } from "./fits.ts";
import type { Toothing } from "./teeth.ts";

/** The width of a grade, in mm. */
export const gradeWidth = (size: number, grade: number): number => (limitsOf(size, `H${grade}`)?.upper ?? 0) / 1000;

/** Pins that stand out of place share their load unevenly. */
export function pinHoleNotes(faces: readonly Face[]): string[] {
  const holes = faces.filter((face) => face.hole && face.fit && !isCentral(face));
  if (holes.length < 2) return [];
  const radius = greatest(holes, ({ center }) => Math.hypot(...center));
  return [`Position of the fitted holes round the axis: within Ø${decimal(gradeWidth(radius, 7))}.`];
}

export function runOutNotes(
  { part }: Item,
  faces: readonly Face[],
  axes: readonly Point2[],
  toothings: readonly Toothing[],
): string[] {
  const seats = faces.filter(({ use }) => use === "bearing");
  const least = Math.min(...seats.map(({ diameter }) => diameter));
  if (part.role === "shaft" && seats.length > 0)
    return [
      `Run-out to the common axis of the bearing seats: ${decimal(gradeWidth(least, 6))} on every seat and its shoulder.`,
    ];
  if (toothings.length > 0) {
    const [{ gear }] = toothings;
    const isBored = !gear.spec.internal && faces.some((face) => face.hole && isCentral(face));
    const axis = isBored ? "The bore is the datum for the teeth" : "The axis of the teeth is the datum";
    return [`${axis}. Run-out of the side faces to it: ${decimal(gradeWidth(gear.diameter, 6))}.`];
  }
  if (part.role !== "housing" || seats.length === 0) return [];
  // A cartridge holds both bearings of its shaft.
  if (part.type === "cover" && seats.length > 1 && part.mating)
    return [`Run-out of the bearing bores and of the flange's faces to the sleeve: ${decimal(gradeWidth(least, 6))}.`];
  const reach = Math.min(...axes.slice(1).map(([x, y], i) => Math.hypot(x - axes[i][0], y - axes[i][1])));
  const apart = axes.length > 1 ? ` Their centre distances: ±${decimal(gradeWidth(reach, 7) / 2, 4)}.` : "";
  return [
    `Finish the bearing bores of one shaft in line, within Ø${decimal(gradeWidth(least, 6))}, with the housing assembled.${apart}`,
  ];
}
