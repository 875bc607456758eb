/** What a turner and a gear cutter need of a bevel gear, a worm or a worm wheel: faces, tolerances, a table and notes. */
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import { middleOf } from "../../machine/stretch.ts";
import type { ToothData } from "../../stages/parts/part.ts";
import { decimal } from "../text/numbers.ts";
import { wordsOf } from "../text/words.ts";
import type { Table } from "../vector/table.ts";
import type { AngleTeeth, BevelTeeth } from "./angle-teeth.ts";
import { sizeIn } from "./angle-teeth.ts";
import type { Convention } from "./convention.ts";
import type { Face } from "./fits.ts";
import { inUnits } from "./part-notes.ts";
import { gradeWidth } from "./run-out.ts";
import { chamferRow, moduleText, thicknessRow } from "./tooth-finish.ts";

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
    return [edge(back), edge(crown, { fit: "h9", use: "teeth", purpose: "Crown" }), edge(toe), edge(front)];
  }
  if (teeth.kind === "wheel")
    return [edge([sizeIn(data, "d_a2") / 2, middleOf(teeth)], { fit: "h9", use: "teeth", purpose: "Throat" })];
  return teeth.kind === "worm"
    ? [edge([sizeIn(data, "d_a1") / 2, from], { to, fit: "h9", use: "teeth", purpose: "Tips" })]
    : [];
}

/** A rack's pitch and a worm's lead, whose rounding would add up along the teeth. */
const ADDING_UP = ["p_t", "p_z"];

export const dataRows = (rows: ToothData["rows"], convention: Convention): string[][] =>
  rows.map(({ name, symbol = "", value, unit }) => [
    inUnits(name, convention),
    symbol,
    typeof value === "string"
      ? value
      : unit === "°"
        ? `${decimal(value, 4)}°`
        : unit === undefined
          ? decimal(value)
          : symbol.startsWith("m_")
            ? moduleText(value, convention)
            : convention.length(value, ADDING_UP.includes(symbol) ? 5 : 3),
  ]);

export const mountingDistanceOf = ({ apex, face }: BevelTeeth): number => Math.abs(apex - face);

/** The tolerance on the thickness and the chamfers, as for a cylindrical gear of the same size. A rack has its pinion's. */
function finishingRows({ kind, data }: AngleTeeth, convention: Convention): string[][] {
  const module = sizeIn(data, { bevel: "m_et", worm: "m_x", wheel: "m_x", rack: "m_n" }[kind]);
  const diameter =
    kind === "rack"
      ? 2 * (sizeIn(data, "a") - sizeIn(data, "H"))
      : sizeIn(data, { bevel: "d_e", worm: "d_1", wheel: "d_2" }[kind]);
  // A bevel's and a worm's own tables give it, with the backlash that follows.
  const isGiven = data.rows.some(({ symbol }) => symbol === "T_sn");
  return [...(isGiven ? [] : [thicknessRow(diameter, module, convention)]), chamferRow(module, convention)];
}

export function dataTable(teeth: AngleTeeth, convention: Convention): Table {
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
    rows: [...dataRows(rows, convention), ...finishingRows(teeth, convention)],
  };
}

export function blankNotes(teeth: AngleTeeth, isBored: boolean, datum: number, { length }: Convention): string[] {
  if (teeth.kind === "bevel")
    return [
      "Face angle +8′/0 from the axis; back angle ±15′ from the plane of rotation. The front cone is parallel to the back cone.",
      // An outside view hides it.
      ...(isBored
        ? []
        : [`The front is recessed, and its flat lies at ${length(Math.abs(teeth.corners[3][1] - datum), 2)}.`]),
      "Cut and test it with its mate, and mark both with the number of the set and the mounting distance as tested.",
    ];
  if (teeth.kind === "wheel")
    return [
      "Set the hob at the centre distance, in the middle plane of the throat. It must have the worm's flank form.",
    ];
  return teeth.kind === "worm" ? ["Dress off the feather edges at both ends of the thread."] : [];
}
