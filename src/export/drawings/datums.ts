/** The cylinders from which a turned part is measured. */
import { leastBy, mostBy } from "../../../geometry/numeric.ts";
import { middleOf } from "../../machine/stretch.ts";
import type { Part } from "../../stages/parts/part.ts";
import type { Face } from "./fits.ts";

export const lengthOf = ({ from, to }: Face): number => to - from;
export const isSeat = ({ fit, use }: Face): boolean => fit !== undefined && use !== "groove" && use !== "clearance";
export const isTips = ({ use }: Face): boolean => use === "teeth";

/** The cylinders on which the part is centred when it works. `hasFeatures` says that it has holes or teeth to place. */
export function datumRounds(part: Part, central: readonly Face[], hasFeatures: boolean): Face[] {
  if (part.type === "spacer" || part.role === "pin") return [];
  const rounds = central.filter((face) => lengthOf(face) > 1e-3 && !face.tapped);
  const bearings = rounds.filter(({ use, hole }) => !hole && (use === "bearing" || use === "raceway"));
  if (part.role === "shaft" && bearings.length > 1) {
    const seats = bearings.some(({ use }) => use === "bearing") ? bearings.filter(({ use }) => use === "bearing") : [];
    const ends = seats.length > 1 ? seats : bearings;
    return [leastBy(ends, middleOf), mostBy(ends, middleOf)];
  }
  const isPlaced = hasFeatures || part.role === "gear";
  const able = isPlaced ? rounds : rounds.filter(isSeat);
  const merits = (face: Face): boolean[] => [
    face.centres === true,
    face.use === "bearing" || face.use === "raceway",
    isSeat(face) && face.use === undefined,
    isSeat(face) && !isTips(face),
    isTips(face),
    face.hole === (part.role === "gear"),
  ];
  const rank = (face: Face): number => -[...merits(face), true].indexOf(true);
  return able.length > 0 ? [mostBy(able, (face) => 1e6 * rank(face) + lengthOf(face) * face.diameter ** 0.5)] : [];
}

/** A part that floats, such as a carrier, has no fit to be measured from. The face that serves for that is given one. */
export function withFittedDatum(part: Part, central: readonly Face[], hasFeatures: boolean): Face[] {
  const datums = ["carrier", "gear", "shaft"].includes(part.role) ? datumRounds(part, central, hasFeatures) : [];
  return central.map((face) =>
    datums.includes(face) && !face.fit ? { ...face, fit: face.hole ? "H7" : "h7", purpose: "Datum" } : face,
  );
}
