import { Download } from "lucide-react";
import type { ReactNode } from "react";
import type { Design } from "../../../design/design.ts";
import { refuse } from "../../../inputs/design-error.ts";
import type { FieldPath } from "../../../inputs/edit.ts";
import type { Sweep, SweptInput } from "../../../sizing/sweep/sweep.ts";
import { sweepableInputs, sweepPlot, valuesAround } from "../../../sizing/sweep/sweep.ts";
import type { WidthCell } from "../../../sizing/sweep/width-table.ts";
import { type CsvField, toCsv } from "../../../units/csv.ts";
import { Button, Segmented } from "../../controls/buttons.tsx";
import { StatusIcon } from "../../controls/status.tsx";
import { useSettings } from "../../downloads/settings.ts";
import { fieldScale, fieldSchema, fieldWords, problemLine } from "../../form/wording.ts";
import { Chart } from "../../plots/chart.tsx";
import type { Model } from "../../solver/model.ts";
import { useUnits } from "../../state/preferences.ts";
import { figureOf } from "../../state/figures.ts";
import { nameOf } from "../../state/subjects.ts";
import type { Scale } from "../../state/units.ts";
import { formatNumber, formatQuantity, scaleOf } from "../../state/units.ts";
import { download } from "../../storage/files.ts";
import type { Entries } from "./entries.ts";
import { enter, itemsOf, numbersOf, readNumber, useTyped, valuesOf } from "./entries.ts";
import { RunButton, Sheet, stageEntry, Table } from "./sheet.tsx";
import { createTask, runTask, taskOn, workers } from "./tasks.ts";

interface Props {
  readonly model: Model;
  readonly design: Design;
  readonly head: ReactNode;
}

type Swept = SweptInput["values"][number];

const useSweep = createTask<Sweep & { readonly unit: string }>();
const useWidths = createTask<WidthCell[][]>();

/** With the decimal mark of the Export dialog, and the byte-order mark by which Excel knows UTF-8. */
function CsvButton({ name, rows }: { name: string; rows: () => CsvField[][] }): ReactNode {
  const save = (): void => download(name, "csv", `\uFEFF${toCsv(rows(), useSettings.getState().csv)}`);
  return <Button label="Download CSV" icon={Download} look="outline" onClick={save} />;
}

function AnySweep({ model, design, head }: Props): ReactNode {
  const task = taskOn(design, useSweep());
  const units = useUnits();
  const inputs = sweepableInputs(design, model.automatic);
  const scaleAt = (path: FieldPath): Scale => fieldScale(model.document, path, units);
  const titleOf = (path: FieldPath): string =>
    [fieldWords(model.document, path, units), scaleAt(path).unit].filter(Boolean).join(", ");
  const shown = (path: FieldPath, value: Swept, digits = 6): Swept =>
    typeof value === "number" ? Number(scaleAt(path).show(value).toPrecision(digits)) : value;
  const names = [...inputs].map(([name, { path }]) => [name, titleOf(path)] as const);
  const subjects = [...new Set(model.quantities.map(({ subject }) => subject))];
  const picks = {
    first: {
      title: "Input",
      start: names.find(([name]) => name.endsWith("faceWidth"))?.[0] ?? names[0][0],
      choices: names,
    },
    second: { title: "Second input", start: "", choices: [["", "None"], ...names] },
    subject: {
      title: "Result of",
      start: [...model.meshes.values()].flat().find((id) => figureOf(model, id, "S_H")) ?? "train",
      choices: subjects.map((id) => [id, nameOf(model, id)]),
    },
  } satisfies Entries;
  const { first, second, subject } = valuesOf("sweep", picks);
  const figures = model.quantities.filter((quantity) => quantity.subject === subject);
  const symbol = {
    title: "Result",
    start: (figures.find((one) => one.symbol === "S_H") ?? figures[0]).symbol,
    choices: figures.map((one) => [one.symbol, `${one.symbol}: ${one.name}`] as const),
  };
  // Each input remembers its own values, in each system of units.
  const keyOf = (name: string): string => (units === "inch" ? `${name}.inch` : name);
  const listFor = (name: string, count: number): Entries => {
    const input = inputs.get(name);
    const start = input && valuesAround(input.value, count).map((value) => shown(input.path, value, 5));
    return start ? { [keyOf(name)]: { title: "Its values", start: start.join("; ") } } : {};
  };
  const entries = {
    first: picks.first,
    ...listFor(first, 7),
    second: picks.second,
    ...listFor(second, 3),
    subject: picks.subject,
    symbol,
  };

  const run = (): void =>
    void runTask(
      useSweep,
      async (signal, show) => {
        const typed: Record<string, unknown> = valuesOf("sweep", entries);
        const swept = (name: string): SweptInput => {
          const { path = [], value } = inputs.get(name) ?? {};
          const key = keyOf(name);
          const { unit, notation } = fieldSchema(model.document, path);
          const flag = (item: string): boolean =>
            /^(true|yes)$/i.test(item) ||
            (!/^(false|no)$/i.test(item) && refuse([key], `"${item}" is neither true nor false`));
          const text = String(typed[key]);
          const values =
            typeof value === "number"
              ? numbersOf(key, text).map((item) =>
                  readNumber(key, item, { title: name, unit, notation }, scaleAt(path)),
                )
              : itemsOf(text).map((item) => (typeof value === "boolean" ? flag(item) : item));
          return values.length > 0 ? { path, values } : refuse([key], "give at least one value");
        };
        const result = { subject, symbol: String(typed.symbol) };
        const asked = { rows: swept(first), columns: second ? swept(second) : undefined, result };
        let sofar = {
          ...asked,
          unit: figures.find((one) => one.symbol === result.symbol)?.unit ?? "",
          cells: [] as Sweep["cells"],
        };
        for (const row of asked.rows.values.keys()) {
          sofar = {
            ...sofar,
            cells: [...sofar.cells, await workers[0].run((api) => api.sweepRow(design, asked, row), signal)],
          };
          show(sofar, (row + 1) / asked.rows.values.length);
        }
        return sofar;
      },
      design,
    );

  const inUnits = ({ path, values }: SweptInput): SweptInput => ({
    path,
    values: values.map((value) => shown(path, value)),
  });
  const found = task.result;
  const resultScale = scaleOf(found?.unit ?? "", units);
  const table = found && { ...found, rows: inUnits(found.rows), columns: found.columns && inUnits(found.columns) };
  // The chart converts the results, whose unit it is told.
  const plot = table && sweepPlot(table, table.unit);
  const problemIn = ({ problem = "", refusal }: Sweep["cells"][number][number]): string =>
    refusal ? problemLine({ kind: "gearbox", design }, refusal, units) : problem;
  const csvOf = ({ rows, columns, result, cells }: Sweep): CsvField[][] => [
    [
      ...[rows, columns].flatMap((input) => (input ? titleOf(input.path) : [])),
      [`${nameOf(model, result.subject)} ${result.symbol}`, resultScale.unit].filter(Boolean).join(", "),
      "passes",
      "problem",
    ],
    ...cells.flatMap((row, r) =>
      row.map((cell, c) => [
        rows.values[r],
        ...(columns ? [columns.values[c]] : []),
        cell.value === null ? null : resultScale.show(cell.value),
        cell.passes,
        problemIn(cell),
      ]),
    ),
  ];
  return (
    <Sheet
      form="sweep"
      {...{ entries, head }}
      problems={task.problems}
      foot={<RunButton label="Run the sweep" task={task} run={run} />}
    >
      {plot && <Chart plot={{ ...plot, xLabel: titleOf(table.rows.path) }} width={600} height={190} />}
      {table && (
        <Table
          head={[
            titleOf(table.rows.path),
            ...(table.columns?.values.map((value) => `${table.columns?.path.at(-1)} ${value}`) ?? [
              table.result.symbol,
            ]),
          ]}
        >
          {table.cells.map((row, r) => (
            <tr key={r}>
              <td>{String(table.rows.values[r])}</td>
              {row.map(({ value, passes }, c) => (
                <td key={c} title={problemIn(row[c]) || undefined}>
                  {value === null ? "–" : formatQuantity(value, table.unit, units)}{" "}
                  <StatusIcon status={passes ? "pass" : "fail"} size={12} />
                </td>
              ))}
            </tr>
          ))}
        </Table>
      )}
      <p className="tool-note">
        The whole gearbox is solved for each value, and the mark is its verdict. Part the values by semicolons.
      </p>
      {table && <CsvButton name="sweep" rows={() => csvOf(table)} />}
    </Sheet>
  );
}

function widthsCsv(table: readonly (readonly WidthCell[])[], mm: Scale): CsvField[][] {
  return [
    ["material", "module, mm", "teeth", `face width, ${mm.unit}`, "bending safety", "accepted"],
    ...table
      .flat()
      .map(({ material, module, teeth, faceWidth, bending, accepted }) => [
        material,
        module,
        teeth.join(" "),
        faceWidth === null ? null : mm.show(faceWidth),
        bending,
        accepted,
      ]),
  ];
}

function Widths({ model, design, head }: Props): ReactNode {
  const task = taskOn(design, useWidths());
  const mm = scaleOf("mm", useUnits());
  const entries = { stage: stageEntry(model) };
  const run = (): void =>
    void runTask(
      useWidths,
      (signal) => workers[0].run((api) => api.widthTable(design, Number(valuesOf("widths", entries).stage)), signal),
      design,
    );
  const table = task.result;
  return (
    <Sheet
      form="widths"
      {...{ entries, head }}
      problems={task.problems}
      foot={<RunButton label="Fill the table" task={task} run={run} />}
    >
      {table && (
        <Table head={["Material", ...table[0].map(({ module, teeth }) => `m ${module}\n${teeth.join("/")}`)]}>
          {table.map((row, r) => (
            <tr key={r}>
              <td>{row[0].material}</td>
              {row.map(({ faceWidth, bending, accepted }, c) => (
                <td key={c}>
                  {faceWidth === null ? "–" : `${formatNumber(mm.show(faceWidth), 3)} ${mm.unit}`}
                  <br />
                  {bending?.toFixed(2)} <StatusIcon status={accepted ? "pass" : "fail"} size={12} />
                </td>
              ))}
            </tr>
          ))}
        </Table>
      )}
      <p className="tool-note">
        The face width that pitting needs, over the bending safety at that width, on stiff shafts. The teeth change so
        that the diameters stay. A cell passes when the bending safety is met and the face is within two pinion
        diameters.
      </p>
      {table && <CsvButton name="face-widths" rows={() => widthsCsv(table, mm)} />}
    </Sheet>
  );
}

const MODES = [
  [false, "Any input"],
  [true, "Module × material"],
] as const;

export function SweepTool(props: Omit<Props, "head">): ReactNode {
  const isPreset = useTyped((typed) => typed["sweep.preset"] === true);
  const head = (
    <Segmented label="Sweep" value={isPreset} options={MODES} onChange={(preset) => enter("sweep", { preset })} />
  );
  return isPreset ? <Widths {...props} head={head} /> : <AnySweep {...props} head={head} />;
}
