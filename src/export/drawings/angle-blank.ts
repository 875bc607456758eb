/** What a turner and a gear cutter need of a bevel gear, a worm or a worm wheel: faces, tolerances, a table and notes. */
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import { middleOf } from "../../machine/stretch.ts";
import type { ToothData } from "../../stages/parts/part.ts";
import { decimal } from "../text/numbers.ts";
import { wordsOf } from "../text/words.ts";
import type { Table } from "../vector/table.ts";
import type { AngleTeeth, BevelTeeth } from "./angle-teeth.ts";
import { sizeIn } from "./angle-teeth.ts";
import type { Face } from "./fits.ts";
import { gradeWidth } from "./run-out.ts";

/** Half a grade of ISO 286, in mm. Our proposals, near what gear makers' catalogues allow. */
const either = (size: number, grade: number): number => Number((gradeWidth(size, grade) / 2).toFixed(3));
export const mountingTolerance = (distance: number): number => either(distance, 9);
export const centreTolerance = (distance: number): number => either(distance, 8);

/** The corners and tips that are no cylinders of its outline. */
export function blankFaces(teeth: AngleTeeth): Face[] {
  const edge = ([radius, z]: Point2, more: Partial<Face> = {}): Face => ({
    center: [0, 0],
    diameter: 2 * radius,
    hole: false,
    from: z,
    to: z,
    ...more,
  });
  const { data, from, to } = teeth;
  if (teeth.kind === "bevel") {
    const [back, crown, toe, front] = teeth.corners;
    return [edge(back), edge(crown, { fit: "h9", purpose: "Crown" }), edge(toe), edge(front)];
  }
  if (teeth.kind === "wheel")
    return [edge([sizeIn(data, "d_a2") / 2, middleOf(teeth)], { fit: "h9", purpose: "Throat" })];
  return teeth.kind === "worm" ? [edge([sizeIn(data, "d_a1") / 2, from], { to, fit: "h9", purpose: "Tips" })] : [];
}

/** A rack's pitch and a worm's lead, whose rounding would add up along the teeth. */
const ADDING_UP = ["p_t", "p_z"];

export const dataRows = (rows: ToothData["rows"]): string[][] =>
  rows.map(({ name, symbol = "", value, unit }) => [
    name,
    symbol,
    typeof value === "string"
      ? value
      : `${decimal(value, ADDING_UP.includes(symbol) ? 5 : unit === "°" ? 4 : 3)}${unit === "°" ? unit : ""}`,
  ]);

export const mountingDistanceOf = ({ apex, face }: BevelTeeth): number => Math.abs(apex - face);

export function dataTable(teeth: AngleTeeth): Table {
  const { gear, data } = teeth;
  const rows = data.rows.map((row) =>
    teeth.kind === "bevel" && row.symbol === "t_B" ? { ...row, value: mountingDistanceOf(teeth) } : row,
  );
  return {
    columns: [
      { title: data.title, share: 62 },
      { title: "", share: 13, symbols: true },
      { title: wordsOf(gear.id), share: 55 },
    ],
    rows: dataRows(rows),
  };
}

export function blankNotes(teeth: AngleTeeth, isBored: boolean, datum: number): string[] {
  const { kind, data } = teeth;
  const axis = teeth.gear.unit ? "the bore of its hub" : isBored ? "the bore" : "the bearing seats";
  const runOut = (symbol: string, grade: number): string => decimal(gradeWidth(sizeIn(data, symbol), grade));
  if (kind === "bevel")
    return [
      "Face angle +8′/0 from the axis; back angle ±15′ from the plane of rotation. The front cone is parallel to the back cone.",
      `Run-out to ${axis}: ${runOut("d_ae", 6)} on the mounting face, and ${runOut("d_ae", 8)} on the face cone.`,
      // An outside view hides it.
      ...(isBored
        ? []
        : [`The front is recessed, and its flat lies at ${decimal(Math.abs(teeth.corners[3][1] - datum))}.`]),
      "Cut and test it with its mate, and mark both with the number of the set and the mounting distance as tested.",
    ];
  if (kind === "wheel")
    return [
      `Run-out to ${axis}: ${runOut("d_2", 6)} on the side faces, and ${runOut("d_2", 8)} on the throat.`,
      "Set the hob at the centre distance, in the middle plane of the throat. It must have the worm's flank form.",
    ];
  return kind === "worm"
    ? [
        `Run-out of the tips to ${axis}: ${runOut("d_a1", 7)}.`,
        "Dress off the feather edges at both ends of the thread.",
      ]
    : [];
}
