/** Every figure of the calculation, subject by subject. */
import type { Mark, Quantity } from "../../checks/findings.ts";
import { liesWithin } from "../../checks/owners.ts";
import type { Plot } from "../../checks/plot.ts";
import type { Results } from "../../train/check.ts";
import type { Train } from "../../train/train.ts";
import { inUnits } from "../../units/in-units.ts";
import type { UnitSystem } from "../../units/units.ts";
import { scaleOf } from "../../units/units.ts";
import { figureIn, quantityIn } from "../text/numbers.ts";
import { wordsOf } from "../text/words.ts";
import { workingOf } from "../text/working.ts";
import type { Column } from "../vector/table.ts";
import type { Block } from "./blocks.ts";
import { COLORS, heading, table } from "./blocks.ts";
import { chartOf } from "./chart.ts";

export const MARK_WORDS: Readonly<Record<Mark, string>> = {
  given: "given",
  estimate: "estimate",
  outOfRange: "out of range",
};

const WORKING: Column = { title: "Formula and inputs", share: 64, symbols: true };
const COLUMNS: Column[] = [
  { title: "Quantity", share: 36 },
  { title: "Symbol", share: 16, symbols: true },
  { title: "Value", share: 18, numeric: true },
  { title: "Unit", share: 16 },
  WORKING,
  { title: "Source", share: 30 },
];

/** The formula and its inputs, or where the figure comes from. */
function workingText(quantity: Quantity, preferred: UnitSystem): string {
  const { formula, units, remark } = workingOf(quantity, preferred);
  const { inputs = [], value, unit, loadCase } = quantity;
  const values = inputs.map((one) => `${one.symbol}\u00A0=\u00A0${quantityIn(one.value, one.unit, units)}`);
  return [
    // Lines break at spaces, and must not break within a number.
    formula?.replaceAll("·", " · "),
    values.length > 0 && `where ${values.join(", ")}${loadCase ? ` (${loadCase})` : ""}`,
    units === preferred ? remark : `In metric units only: it gives ${quantityIn(value, unit, units)}.`,
  ]
    .filter(Boolean)
    .join("\n");
}

/** The names of the inputs that have no line of their own under that symbol. */
function legendOf(own: readonly Quantity[], units: UnitSystem): Block[] {
  const inputs = own
    .flatMap((one) => one.inputs ?? [])
    .filter(({ subject, symbol, figure = symbol }) => !subject || figure !== symbol);
  const lines = new Set(inputs.map(({ symbol, name }) => `${symbol}: ${inUnits(name, units)}.`));
  return table(
    [{ title: "Inputs", share: 1, symbols: true }],
    lines.size > 0 ? [[{ text: [...lines].join(" "), color: COLORS.quiet }]] : [],
  );
}

export function quantityTable(own: readonly Quantity[], units: UnitSystem): Block[] {
  const rows = own.map((one) => [
    inUnits(one.name, units),
    one.symbol,
    one.mark
      ? { text: `${figureIn(one.value, one.unit, units)}\n${MARK_WORDS[one.mark]}`, color: COLORS.warn }
      : figureIn(one.value, one.unit, units),
    scaleOf(one.unit, units).unit,
    workingText(one, units),
    { text: one.source, color: COLORS.quiet },
  ]);
  return [...table(COLUMNS, rows), ...legendOf(own, units)];
}

function plotIn(plot: Plot, units: UnitSystem): Plot {
  const [x, y] = [scaleOf(plot.xUnit, units), scaleOf(plot.yUnit, units)];
  return {
    ...plot,
    xUnit: x.unit,
    yUnit: y.unit,
    x: plot.x.map(x.show),
    series: plot.series.map((one) => ({ ...one, y: one.y.map((value) => (value === null ? null : y.show(value))) })),
    limit: plot.limit === undefined ? undefined : y.show(plot.limit),
    outline: plot.outline?.map(([z, radius]) => [x.show(z), radius]),
  };
}

export function figureBlocks(train: Train, { quantities, plots }: Results, units: UnitSystem): Block[] {
  const about = (subject: string): Quantity[] => quantities.filter((one) => one.subject === subject);
  const owners = ["train", ...[...train.stages, ...train.shafts].map(({ id }) => id)];
  const rank = (subject: string): number =>
    (owners.findIndex((owner) => liesWithin(subject, owner)) + owners.length + 1) % (owners.length + 1);
  const subjects = [...new Set([...quantities, ...plots].map(({ subject }) => subject))].sort(
    (a, b) => rank(a) - rank(b),
  );
  const onlyWeighed = subjects.filter(
    (subject) =>
      about(subject)
        .map(({ symbol }) => symbol)
        .join() === "mass",
  );
  const sections = subjects
    .filter((subject) => !onlyWeighed.includes(subject))
    .flatMap((subject) => {
      const own = about(subject);
      const figures = plots
        .filter((plot) => plot.subject === subject && plot.x.length > 1)
        .map((plot) => chartOf(plotIn(plot, units)));
      return [
        heading(3, wordsOf(subject)),
        ...quantityTable(own, units),
        ...(figures.length > 0 ? [{ kind: "figures", figures } as const] : []),
      ];
    });
  const masses = onlyWeighed
    .flatMap(about)
    .map(({ name, symbol, value, unit, subject, source }) => [
      name,
      symbol,
      figureIn(value, unit, units),
      scaleOf(unit, units).unit,
      wordsOf(subject),
      { text: source, color: COLORS.quiet },
    ]);
  const columns = COLUMNS.map((column) => (column === WORKING ? { ...column, title: "Of" } : column));
  return [...sections, ...(masses.length > 0 ? [heading(3, "Other parts"), ...table(columns, masses)] : [])];
}
