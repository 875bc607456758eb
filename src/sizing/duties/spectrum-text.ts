/** A load spectrum as it is typed, or pasted from a spreadsheet. */
import { sum } from "../../../geometry/numeric.ts";
import { DesignError } from "../../design/design-error.ts";
import type { Design } from "../../design/design.ts";
import { MOST_POINTS } from "../../design/duty.ts";
import type { Unit } from "../../design/fields.ts";
import { quoted } from "../../design/fields.ts";
import { readTypedNumber } from "../../design/typed-number.ts";

export interface PastedSpectrum {
  readonly spectrum: NonNullable<Design["duty"]["spectrum"]>;
  /** The running hours, where the times were given in hours. */
  readonly life?: number;
  /** Rows without load, speed or time, which wear nothing and are left out. */
  readonly idle: number;
}

type Role = "torque" | "power" | "speed" | "hours" | "share";

interface Column {
  readonly role: Role;
  readonly index: number;
  /** As written in the title. */
  readonly unit: string;
}

const LARGEST_TEXT = 2 ** 20;
const UNITS: Readonly<Record<Role, Unit>> = { torque: "N·m", power: "kW", speed: "rpm", hours: "h", share: "%" };
/** Tried in this order. A wind or road speed is not the shaft's. */
const TITLES: readonly (readonly [Role | undefined, RegExp])[] = [
  [undefined, /wind|m\/s|km\/h|mph|cycles/i],
  ["torque", /torque|moment|^par\b|\bk?n\W?m\b/i],
  ["power", /power|leistung|potencia|\b(kw|hp)\b|^p\b/i],
  ["speed", /speed|rpm|drehzahl|velocidad|\/min|^n\b/i],
  ["share", /%|share|percent|fraction|frequency|anteil/i],
  ["hours", /hour|time|duration|stunden|horas|\bh\b/i],
  ["torque", /^T\b/],
];
const UNTITLED = (["torque", "speed", "hours"] as const).map((role, index) => ({ role, index, unit: "" }));

function refuseLine(line: number, message: string): never {
  throw new DesignError([{ path: ["spectrum"], message, line }]);
}

/** Tabs or semicolons part the cells where there are any, so that a comma can be the decimal mark. */
function cellsOf(line: string): string[] {
  const spaced = /^\s*[^\s,]+(,\d+)?(\s+[^\s,]+(,\d+)?){2,}\s*$/.test(line) && !/[a-df-z"]/i.test(line);
  const mark = /\t/.test(line) ? "\t" : /;/.test(line) ? ";" : line.includes(",") && !spaced ? "," : undefined;
  const cells = mark ? line.split(new RegExp(`${mark}(?=(?:[^"]*"[^"]*")*[^"]*$)`)) : line.trim().split(/\s+(?![[(])/);
  return cells.map((cell) =>
    cell
      .trim()
      .replace(/^"(.*)"$/, "$1")
      .trim(),
  );
}

function columnsOf(cells: readonly string[]): Column[] | undefined {
  const named = cells.flatMap((title, index) => {
    const role = TITLES.find(([, pattern]) => pattern.test(title))?.[0];
    // The unit stands in brackets, after a comma, or as the last word.
    const bracketed = /[[(](.+)[\])]|(?:,|\sin\s|\s\/\s)\s*(.+)$/.exec(title)?.slice(1).find(Boolean)?.trim();
    const last = title.split(/[\s_]+/).at(-1) ?? "";
    const isUnit = role && "value" in (readTypedNumber(`1 ${last}`, UNITS[role]) ?? {});
    return role ? [{ role, index, unit: bracketed === "-" ? "" : (bracketed ?? (isUnit ? last : "")) }] : [];
  });
  const pick = (...roles: Role[]): Column | undefined =>
    roles.flatMap((role) => named.filter((one) => one.role === role))[0];
  const columns = [pick("torque", "power"), pick("speed"), pick("hours", "share")].filter(
    (column) => column !== undefined,
  );
  return columns.length === 3 ? columns : undefined;
}

function valueOf(cells: readonly string[], { role, index, unit }: Column, line: number): number {
  const cell = cells[index] ?? "";
  const read = readTypedNumber(/\d$/.test(cell) ? `${cell} ${unit}` : cell, UNITS[role]);
  if (!read) refuseLine(line, `${cell === "" ? "nothing" : quoted(cell)} is given for the ${role}; give a number`);
  if ("problem" in read) refuseLine(line, read.problem);
  if (!(read.value >= 0 && read.value < Infinity))
    refuseLine(
      line,
      `the ${role} ${quoted(cell)} is not allowed; give its size, and mark the duty as reversing if it changes sign`,
    );
  return read.value;
}

/** Without titles the columns are torque in N·m, speed in rpm and hours. Throws a DesignError that names the line. */
export function readSpectrum(text: string): PastedSpectrum {
  if (text.length > LARGEST_TEXT) refuseLine(1, "the text is over 1 MB");
  let columns: readonly Column[] | undefined;
  let titled: number | undefined;
  const rows: number[][] = [];
  for (const [i, line] of text
    .replace(/^\uFEFF/, "")
    .split(/\r\n?|\n/)
    .entries()) {
    if (line.length > 2000) refuseLine(i + 1, "the line is over 2000 characters long");
    const cells = cellsOf(line);
    const numbers = cells.filter((cell) => /^[+\-−]?[.,]?\d/.test(cell)).length;
    if (cells.every((cell) => cell === "") || /^(total|sum)/i.test(cells.find(Boolean) ?? "")) continue;
    if (rows.length === 0 && numbers < 2) {
      const found = columnsOf(cells);
      // A row of units may stand under the titles.
      const units = columns?.map((column) => ({
        ...column,
        unit: column.unit || (cells[column.index] ?? "").replace(/[[\]()]/g, ""),
      }));
      columns = units ?? found;
      if (!columns && cells.length >= 3 && /[\t;,]/.test(line) && cells.every(Boolean)) titled = i + 1;
      continue;
    }
    if (!columns && titled)
      refuseLine(titled, "the titles must name a torque or a power, a speed, and hours or a share");
    if (!columns && cells.filter(Boolean).length !== 3)
      refuseLine(i + 1, `has ${cells.filter(Boolean).length} cells; give torque, speed and hours, or a row of titles`);
    rows.push((columns ?? UNTITLED).map((column) => valueOf(cells, column, i + 1)));
    if (rows.length > MOST_POINTS)
      refuseLine(i + 1, `there are over ${MOST_POINTS} load cases; gather them into classes`);
  }
  const [load, , time] = columns ?? UNTITLED;
  const running = rows.filter((row) => row.every((value) => value > 0));
  if (running.length === 0) refuseLine(1, "no row has a load, a speed and a time");
  return {
    spectrum: running.map(([value, speed, share]) => ({ [load.role]: value, speed, share })),
    life: time.role === "hours" ? Number(sum(running.map((row) => row[2])).toPrecision(12)) : undefined,
    idle: rows.length - running.length,
  };
}
