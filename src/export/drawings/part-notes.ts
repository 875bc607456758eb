/** The words on a part's sheet. */
import type { Table } from "../vector/table.ts";
import type { Convention } from "./convention.ts";
import { isUpright } from "./features.ts";
import type { Face } from "./fits.ts";
import { limitsText, sizeText } from "./fits.ts";
import { gradeWidth } from "./run-out.ts";
import type { Study } from "./study.ts";
import { FEWEST_TEETH } from "./tool-room.ts";

/** Words from a stage, whose diameters and widths are in mm, in the units of the sheet. */
export const inUnits = (words: string, { units, length }: Convention): string =>
  units === "metric" ? words : words.replace(/(?<=Ø)\d+(\.\d+)?|\d+(\.\d+)?(?= wide)/g, (size) => length(Number(size)));

export function fitTable(faces: readonly Face[], datum: number, convention: Convention): Table {
  return {
    columns: [
      { title: "Size", share: 23 },
      { title: "Limits", share: 33 },
      { title: "From", share: 15, numeric: true },
      { title: "To", share: 15, numeric: true },
      { title: "Ra", share: 8, numeric: true },
      { title: "For", share: 36 },
    ],
    rows: faces
      .filter(({ fit }) => fit)
      .map((face) => [
        sizeText(face, convention),
        limitsText(face, convention),
        ...(face.to < datum + 1e-6 ? [datum - face.to, datum - face.from] : [face.from - datum, face.to - datum]).map(
          (z) => convention.length(z, 2),
        ),
        `${face.finish ?? ""}`,
        face.purpose ?? "",
      ]),
  };
}

/** What only the solid can give. */
export const outlineNotes = ({ cast, described }: Study): string[] =>
  cast || described.some((leaf) => !leaf.cut && !isUpright(leaf))
    ? ["Outlines without dimensions follow the STEP file."]
    : [];

export function holeNotes({ patterns, crossed, inlet, axes, casing }: Study): string[] {
  const holes = [
    ...patterns.flatMap(({ faces }) => faces),
    ...crossed.flatMap((group) => group.holes),
    ...(inlet?.faces ?? []),
  ];
  if (holes.length === 0) return [];
  const origin = !casing ? "the centre of the face view" : axes.length > 1 ? "the axis marked 0" : "the shaft's axis";
  return [
    `Places in the tables are theoretically exact: x and y count from ${origin}, and z from the face marked 0.`,
    ...(holes.some(({ tapped }) => tapped)
      ? ["A tapped hole has full thread to its depth. Drill on no further than the tap needs, and not through a wall."]
      : []),
  ];
}

/** In mm: the lead-in that keeps an edge from cutting a seal, up to Ø30 and above. */
const leadIn = (diameter: number): number => (diameter <= 30 ? 0.5 : 1);

export function sealNotes(faces: readonly Face[], { length }: Convention): string[] {
  const notes = faces
    .filter(({ use }) => use === "seal")
    .map(({ diameter, hole }) =>
      hole
        ? `Lead-in for the seal (not in the solid): chamfer each open end of Ø${length(diameter)} by ${length(leadIn(diameter))} × 15°.`
        : `Lead-in for the seal (not in the solid): chamfer the edge at which its lip comes on to Ø${length(diameter)} by ${length(2 * leadIn(diameter))} × 20°, and polish it round.`,
    );
  return [...new Set(notes)];
}

/** A spline that carries a floating part centres it. `frame` are the part's datums. */
export function splineNotes({ outlines, spline, part, convention }: Study, frame: readonly string[]): string[] {
  const own = outlines.find(({ repeat, hole }) => repeat >= FEWEST_TEETH && (hole ? spline : part.role === "shaft"));
  const axis = frame.find((datum) => datum.startsWith("A"));
  return own && axis
    ? [`The spline's pitch circle runs true to ${axis} within ${convention.length(gradeWidth(2 * own.reach[1], 8))}.`]
    : [];
}

export function generalNotes(faces: readonly Face[], plain: boolean): string[] {
  const uses = faces.map(({ use }) => use);
  const fits = uses.includes("press fit") ? "The press fit is calculated. Other fits" : "Fits";
  const notes = [
    !plain && "From, To and running dimensions count from the face marked 0.",
    `${fits}, finishes and geometrical tolerances are proposals from common practice.`,
    "General tolerances ISO 2768-mK. Break sharp edges. Roughness is in µm.",
  ];
  return notes.filter((note) => note !== false);
}
