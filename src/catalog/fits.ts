/**
 * ISO 286-1, in µm. Shafts d to x and holes D to R, in grades 5 to 8; h and H also in 9 and 11.
 *   limitsOf(size, "k6")            the deviations; undefined for a class that is not held here
 *   interferenceOf(size, "H7/s6")   least and most, negative for a clearance
 */
interface Limits {
  readonly lower: number;
  readonly upper: number;
  /** Above Ø500 the figures come from the standard's formulas, without its rounding. */
  readonly estimated: boolean;
}

type Row = readonly [sizes: readonly number[], values: readonly number[], beyond: (size: number) => number];

const MAIN = [3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500];
// prettier-ignore
const FINE = [3, 6, 10, 14, 18, 24, 30, 40, 50, 65, 80, 100, 120, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500];
const units = (count: number) => (size: number) => count * (0.004 * size + 2.1);

// prettier-ignore
const GRADES = new Map<number, Row>([
  [5, [MAIN, [4, 5, 6, 8, 9, 11, 13, 15, 18, 20, 23, 25, 27], units(7)]],
  [6, [MAIN, [6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32, 36, 40], units(10)]],
  [7, [MAIN, [10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63], units(16)]],
  [8, [MAIN, [14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81, 89, 97], units(25)]],
  [9, [MAIN, [25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155], units(40)]],
  [11, [MAIN, [60, 75, 90, 110, 130, 160, 190, 220, 250, 290, 320, 360, 400], units(100)]],
]);

/** How far each shaft class keeps from the nominal size: below it for d to g, and above it for the rest. */
// prettier-ignore
const DEVIATIONS = new Map<string, Row>([
  ["d", [MAIN, [20, 30, 40, 50, 65, 80, 100, 120, 145, 170, 190, 210, 230], (d) => 16 * d ** 0.44]],
  ["e", [MAIN, [14, 20, 25, 32, 40, 50, 60, 72, 85, 100, 110, 125, 135], (d) => 11 * d ** 0.41]],
  ["f", [MAIN, [6, 10, 13, 16, 20, 25, 30, 36, 43, 50, 56, 62, 68], (d) => 5.5 * d ** 0.41]],
  ["g", [MAIN, [2, 4, 5, 6, 7, 9, 10, 12, 14, 15, 17, 18, 20], (d) => 2.5 * d ** 0.34]],
  ["h", [[], [], () => 0]],
  ["k", [MAIN, [0, 1, 1, 1, 2, 2, 2, 3, 3, 4, 4, 4, 5], () => 0]],
  ["m", [MAIN, [2, 4, 6, 7, 8, 9, 11, 13, 15, 17, 20, 21, 23], (d) => 0.024 * d + 12.6]],
  ["n", [MAIN, [4, 8, 10, 12, 15, 17, 20, 23, 27, 31, 34, 37, 40], (d) => 0.04 * d + 21]],
  ["p", [MAIN, [6, 12, 15, 18, 22, 26, 32, 37, 43, 50, 56, 62, 68], (d) => 0.072 * d + 37.8]],
  ["r", [FINE, [10, 15, 19, 23, 23, 28, 28, 34, 34, 41, 43, 51, 54, 63, 65, 68, 77, 80, 84, 94, 98, 108, 114, 126, 132], (d) => Math.sqrt((0.072 * d + 37.8) * (units(16)(d) + 0.4 * d))]],
  ["s", [FINE, [14, 19, 23, 28, 28, 35, 35, 43, 43, 53, 59, 71, 79, 92, 100, 108, 122, 130, 140, 158, 170, 190, 208, 232, 252], (d) => units(16)(d) + 0.4 * d]],
  ["u", [FINE, [18, 23, 28, 33, 33, 41, 48, 60, 70, 87, 102, 124, 144, 170, 190, 210, 236, 258, 284, 315, 350, 390, 435, 490, 540], (d) => units(16)(d) + d]],
  ["x", [FINE, [20, 28, 34, 40, 45, 54, 64, 80, 97, 122, 146, 178, 210, 248, 280, 310, 350, 385, 425, 475, 525, 590, 660, 740, 820], (d) => units(16)(d) + 1.6 * d]],
]);

function read(row: Row | undefined, size: number): number | undefined {
  return row && (row[1][row[0].findIndex((upTo) => size <= upTo)] ?? Math.round(row[2](size)));
}

export function limitsOf(size: number, toleranceClass: string): Limits | undefined {
  const [, letter = "", digits] = /^([a-zA-Z])(\d+)$/.exec(toleranceClass) ?? [];
  const [name, grade] = [letter.toLowerCase(), Number(digits)];
  const [width, offset] = [read(GRADES.get(grade), size), read(DEVIATIONS.get(name), size)];
  if (width === undefined || offset === undefined || (grade > 8 && name !== "h")) return undefined;
  const from = (lower: number): Limits => ({ lower, upper: lower + width, estimated: size > 500 });
  if (name <= "h") return from(letter === name ? -offset - width : offset);
  if (letter === name) return from(name === "k" && grade > 7 ? 0 : offset);
  // The standard's one exception to its rule for holes.
  if (toleranceClass === "M6" && size > 250 && size <= 315) return from(-41);
  const finer = read(GRADES.get(grade - 1), size);
  if (finer === undefined || name > "r") return undefined;
  const delta = size <= 3 || size > 500 || (name >= "p" && grade > 7) ? 0 : width - finer;
  return from(delta - offset - width);
}

export interface Interference {
  readonly least: number;
  readonly most: number;
  readonly estimated: boolean;
}

export function interferenceOf(size: number, fit: string): Interference | undefined {
  const [, holeClass = "", shaftClass = ""] = /^([A-Z]\d+)\/([a-z]\d+)$/.exec(fit) ?? [];
  const [hole, shaft] = [limitsOf(size, holeClass), limitsOf(size, shaftClass)];
  return (
    hole && shaft && { least: shaft.lower - hole.upper, most: shaft.upper - hole.lower, estimated: hole.estimated }
  );
}
