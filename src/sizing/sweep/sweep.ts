/** One result of a design against one or two of its inputs. */
import type { Plot } from "../../checks/plot.ts";
import type { Design } from "../../design/design.ts";
import type { Problem } from "../../inputs/design-error.ts";
import { DesignError, fieldName, refuse } from "../../inputs/design-error.ts";
import type { FieldPath } from "../../inputs/edit.ts";
import { applyEdits, valueAt } from "../../inputs/edit.ts";
import { check } from "../../train/check.ts";
import { type CsvOptions, toCsv } from "../../units/csv.ts";
import { fieldScale, pathOf } from "../../units/field-units.ts";
import { inUnits } from "../../units/in-units.ts";
import type { UnitOptions } from "../../units/units.ts";
import { scaleOf } from "../../units/units.ts";

type SweptValue = number | string | boolean;

export interface SweptInput {
  readonly path: FieldPath;
  readonly values: readonly SweptValue[];
}

interface SweptResult {
  readonly subject: string;
  readonly symbol: string;
}

interface Cell {
  /** Null where there is no such figure, and `problem` says why. */
  readonly value: number | null;
  readonly unit?: string;
  readonly passes: boolean;
  readonly problem?: string;
  /** Of a design that was refused. */
  readonly refusal?: Problem;
}

export interface Sweep {
  readonly rows: SweptInput;
  readonly columns?: SweptInput;
  readonly result: SweptResult;
  /** By row, then by column. */
  readonly cells: readonly (readonly Cell[])[];
  /** The metric units of the values, where they are known. */
  readonly units?: { readonly rows: string; readonly columns?: string; readonly result: string };
}

const MOST_CELLS = 400;

/** One row of a sweep, which a worker can do alone. */
export function sweepRow(design: Design, { rows, columns, result }: Omit<Sweep, "cells">, row: number): Cell[] {
  const count = rows.values.length * (columns?.values.length ?? 1);
  if (count > MOST_CELLS) refuse(["values"], `${count} cells are too many; give at most ${MOST_CELLS}`);
  if (columns && fieldName(columns.path) === fieldName(rows.path))
    refuse(columns.path, "is swept twice; choose two inputs");
  const own = { path: rows.path, value: rows.values[row] };
  const trials = columns ? columns.values.map((value) => [own, { path: columns.path, value }]) : [[own]];
  return trials.map((edits): Cell => {
    try {
      const { quantities, checks } = check(applyEdits(design, edits), { advice: false });
      const found = quantities.find(({ subject, symbol }) => subject === result.subject && symbol === result.symbol);
      const passes = checks.every(({ status }) => status !== "fail");
      return found
        ? { value: found.value, unit: found.unit, passes }
        : { value: null, passes, problem: `${result.subject} has no ${result.symbol}` };
    } catch (error) {
      if (!(error instanceof DesignError)) throw error;
      return { value: null, passes: false, problem: error.message, refusal: error.problems[0] };
    }
  });
}

/** Solves and checks the whole design for every cell. */
export function sweep(design: Design, asked: Omit<Sweep, "cells">): Sweep {
  const { rows, columns } = asked;
  const cells = rows.values.map((_, row) => sweepRow(design, asked, row));
  const unitOf = ({ path }: SweptInput): string => fieldScale(design, path, "metric").unit;
  const result = cells.flat().find(({ unit }) => unit)?.unit ?? "";
  return { ...asked, cells, units: { rows: unitOf(rows), columns: columns && unitOf(columns), result } };
}

/** Every input that a design gives or that was chosen for it, by name, with its value. */
export function sweepableInputs(
  design: Design,
  automatic: ReadonlyMap<string, unknown>,
): Map<string, { path: FieldPath; value: SweptValue }> {
  const leaves = (node: unknown, path: FieldPath): FieldPath[] => {
    if (typeof node !== "object" || node === null) return node === undefined ? [] : [path];
    return Object.entries(node).flatMap(([key, child]) =>
      leaves(child, [...path, Array.isArray(node) ? Number(key) : key]),
    );
  };
  const chosen = [...automatic.keys()].map(pathOf);
  const isInput = (path: FieldPath): boolean => !path.some((key) => NO_INPUTS.has(key));
  return new Map(
    [...leaves(design, []), ...chosen].filter(isInput).map((path) => {
      const value = (valueAt(design, path) ?? automatic.get(fieldName(path))) as SweptValue;
      return [fieldName(path), { path, value }];
    }),
  );
}

const NO_INPUTS = new Set<string | number>(["format", "$schema", "name", "notes", "kind", "spectrum", "points"]);

/** One line for each cell, under titles that name the units. */
export function sweepCsv(table: Sweep, { units = "metric", decimal }: UnitOptions & CsvOptions = {}): string {
  const { rows, columns, result, cells } = table;
  const column = (name: string, unit = "", isModule = false) => {
    const scale = scaleOf(unit, units, isModule);
    return {
      title: scale.unit ? `${name} (${scale.unit})` : name,
      show: (value: SweptValue | null) =>
        typeof value === "number" && units === "inch" ? Number(scale.show(value).toPrecision(12)) : value,
    };
  };
  const input = ({ path }: SweptInput, unit?: string) => column(fieldName(path), unit, path.at(-1) === "module");
  const [first, second] = [input(rows, table.units?.rows), columns && input(columns, table.units?.columns)];
  const figure = column(`${result.subject} ${result.symbol}`, table.units?.result);
  return toCsv(
    [
      [first.title, ...(second ? [second.title] : []), figure.title, "passes", "problem"],
      ...cells.flatMap((row, r) =>
        row.map(({ value, passes, problem = "", refusal }, c) => [
          first.show(rows.values[r]),
          ...(columns && second ? [second.show(columns.values[c])] : []),
          figure.show(value),
          passes,
          inUnits(problem, units, refusal?.path.at(-1) === "module"),
        ]),
      ),
    ],
    { decimal },
  );
}

/** A curve for each column. Undefined unless the rows are numbers. */
export function sweepPlot({ rows, columns, result, cells }: Sweep, yUnit: string): Plot | undefined {
  const order = [...cells.keys()].sort((a, b) => Number(rows.values[a]) - Number(rows.values[b]));
  const x = order.map((r) => rows.values[r]).filter((value) => typeof value === "number");
  if (x.length < Math.max(2, cells.length)) return undefined;
  return {
    subject: result.subject,
    title: result.symbol,
    xLabel: fieldName(rows.path),
    xUnit: "",
    yUnit,
    x,
    series: (columns?.values ?? [result.subject]).map((name, c) => ({
      name: columns ? `${columns.path.at(-1)} ${name}` : String(name),
      y: order.map((r) => cells[r][c].value),
    })),
  };
}

/** An odd `count` of values to begin with, in round steps about the present one. */
export function valuesAround(value: SweptValue, count: number): SweptValue[] {
  if (typeof value !== "number") return typeof value === "boolean" ? [false, true] : [value];
  const step = Math.max(
    Number((Math.abs(value) / 10 || 0.1).toPrecision(1)),
    Number.isInteger(value) && value > 9 ? 1 : 0,
  );
  return Array.from({ length: count }, (_, i) => Number((value + (i - (count - 1) / 2) * step).toPrecision(6)));
}
