/** What the calculation report says, in its order. */
import { degrees } from "../../../geometry/numeric.ts";
import { version } from "../../../package.json";
import type { SolidResult } from "../../analysis/solid/result.ts";
import type { Check, Quantity, Status } from "../../checks/findings.ts";
import { titleOf } from "../../checks/findings.ts";
import { writeDesign } from "../../design/file.ts";
import { fieldName } from "../../inputs/design-error.ts";
import type { Results } from "../../train/check.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { fieldScale, pathOf } from "../../units/field-units.ts";
import { inUnits } from "../../units/in-units.ts";
import type { UnitSystem } from "../../units/units.ts";
import { scaleOf } from "../../units/units.ts";
import { partsList } from "../operations/cost.ts";
import { basisOf, rateIn, supplyAmount, supplyBasis } from "../operations/parts-csv.ts";
import { decimal, figure, figureIn } from "../text/numbers.ts";
import { wordsOf } from "../text/words.ts";
import type { Cell, Column } from "../vector/table.ts";
import { angleTable } from "./angle-table.ts";
import type { Block } from "./blocks.ts";
import { COLORS, heading, paragraph, table } from "./blocks.ts";
import { figureBlocks, MARK_WORDS } from "./figures.ts";
import { bodiesOf, pictureOf } from "./picture.ts";
import { sideBySide } from "./side-by-side.ts";
import { solidBlocks } from "./solids.ts";

const words = (title: string, share: number): Column => ({ title, share });
const numbers = (title: string, share: number): Column => ({ title, share, numeric: true });
const titled = (title: string, unit: string, units: UnitSystem): string => `${title}, ${scaleOf(unit, units).unit}`;

function withUnit(metric: number, metricUnit: string, units: UnitSystem): string {
  const { unit, show } = scaleOf(metricUnit, units);
  const value = metricUnit === "mm" ? show(metric) : Number(show(metric).toPrecision(4));
  return `${figure(value, unit)}${unit === "°" ? "" : " "}${unit}`.trim();
}

const VERDICTS: Readonly<Record<Status, string>> = { fail: "Fails", warn: "Warning", pass: "Passes" };

const NOT_CHECKED = [
  "Any failure that has no line under Checks, such as tooth flank fracture, the wear of metal teeth, fretting and corrosion.",
  "Micropitting by ISO/TS 6336-22: where it has a line, that is an estimate from the thickness of the oil film.",
  "Strength and stiffness of the housing, beyond any section on its solid finite elements, and of its screws and the foundation.",
  "Torsional vibration of the whole drive, and noise. Resonance is checked for each mesh alone.",
  "Cold starts, warming up and the ageing of the oil. The heat is that of steady running.",
  "Shocks and starts beyond the application factor and the peak load of the duty.",
  "Catalogue ratings of bought parts: confirm them with the maker before ordering.",
];

function checkTable(checks: readonly Check[], units: UnitSystem): Block[] {
  return table(
    [words("Verdict", 16), words("Of", 36), words("Check", 80), numbers("Value", 23), numbers("Limit", 25)],
    checks.map(({ status, subject, advice, alternatives = [], value, limit, bound, unit, ...check }) => [
      { text: VERDICTS[status], color: COLORS[status], bold: status !== "pass" },
      wordsOf(subject),
      [titleOf(check), advice, ...alternatives.map((other) => `Or: ${other.advice}`)]
        .filter(Boolean)
        .map((line) => inUnits(line, units))
        .join("\n"),
      withUnit(value, unit, units),
      `${bound === "min" ? "≥" : "≤"} ${withUnit(limit, unit, units)}`,
    ]),
  );
}

function meshTable({ meshes }: Train, units: UnitSystem): Block[] {
  const length = (size: number): string => decimal(scaleOf("mm", units).show(size), units === "inch" ? 4 : 3);
  return table(
    [
      words("Mesh", 36),
      numbers("Teeth", 22),
      numbers("Shifts", 32),
      numbers(units === "inch" ? "Pitch, DP" : "Module, mm", 22),
      numbers("Helix", 16),
      numbers(titled("Face", "mm", units), 20),
      numbers(titled("Centres", "mm", units), 26),
    ],
    meshes.map(({ id, pair: { gears, faceWidth, centerDistance } }) => [
      wordsOf(id),
      gears.map(({ spec }) => spec.teeth).join(" : "),
      gears.map(({ spec }) => decimal(spec.shift)).join(", "),
      decimal(scaleOf("mm", units, true).show(gears[0].spec.module)),
      `${decimal(Math.abs(degrees(gears[0].spec.helixAngle)), 2)}°`,
      length(faceWidth),
      length(centerDistance),
    ]),
  );
}

function summary(train: Train, { checks, quantities, assumptions }: Results, units: UnitSystem): Block[] {
  const [failed, warned, passed] = (["fail", "warn", "pass"] as const).map((status) =>
    checks.filter((check) => check.status === status),
  );
  const verdict = failed.length > 0 ? "fail" : warned.length > 0 ? "warn" : "pass";
  const { instances, housings } = partsOf(train, 0);
  const housed = new Set(housings.flatMap((housing) => housing.instances.map(({ id }) => id)));
  const inside = instances.filter(({ id }) => !housed.has(id));
  const figures = [
    ...(inside.length < instances.length ? [pictureOf("Assembled", bodiesOf(instances))] : []),
    pictureOf("The running parts", bodiesOf(inside)),
  ];
  const shared = train.points.some(({ share }) => share !== undefined);
  const main = quantities.filter(
    ({ subject, symbol }) => subject === "train" && ["i", "eta", "P", "mass", "VG", "theta_oil"].includes(symbol),
  );
  return [
    paragraph(
      `Failed checks: ${failed.length}. Warnings: ${warned.length}. Passed: ${passed.length} of ${checks.length}.`,
      COLORS[verdict],
    ),
    ...table(
      [words("The verdict assumes", 1)],
      assumptions.map((line) => [inUnits(line, units)]),
    ),
    ...(train.design.notes ? [paragraph(train.design.notes)] : []),
    { kind: "figures", figures },
    ...table(
      [words("The gearbox", 1), numbers("", 1)],
      [
        ["Stages", train.design.stages.map(({ kind }) => kind).join(", ")],
        ...main.map(({ name, value, unit, mark }) => [
          mark ? `${name} (${MARK_WORDS[mark]})` : name,
          withUnit(value, unit, units),
        ]),
      ],
    ),
    ...meshTable(train, units),
    ...angleTable(train, units),
    heading(2, "Duty"),
    ...table(
      [
        words("Operating point, at the input", 2),
        numbers(titled("Power", "kW", units), 1),
        numbers("Speed, rpm", 1),
        numbers(titled("Torque", "N·m", units), 1),
        ...(shared ? [numbers("Share of the life, %", 1.2)] : []),
      ],
      train.points.map(({ name, power, speed, torque, share }) => [
        name,
        figureIn(power, "kW", units),
        figure(speed),
        figureIn(torque, "N·m", units),
        ...(shared ? [share === undefined ? "all" : figure(100 * share)] : []),
      ]),
    ),
    paragraph(
      `Life ${figure(train.design.duty.life)} h. Application factor ${figure(train.design.duty.applicationFactor)}.`,
    ),
    heading(2, "Checks"),
    ...checkTable([...failed, ...warned, ...passed], units),
  ];
}

function fieldsOf(value: unknown, path: (string | number)[] = []): [string, unknown][] {
  if (typeof value !== "object" || value === null) return value === undefined ? [] : [[fieldName(path), value]];
  return Object.entries(value).flatMap(([key, inner]) =>
    fieldsOf(inner, [...path, Array.isArray(value) ? Number(key) : key]),
  );
}

function inputs({ written, design, automatic }: Train, units: UnitSystem): Block[] {
  const numberIn = (name: string, value: number): string => {
    if (units === "metric") return figure(value, "mm");
    const { unit, show } = fieldScale(design, pathOf(name), units);
    return `${figure(show(value), unit)}${unit === "°" ? "" : " "}${unit}`.trim();
  };
  const given = new Map(fieldsOf(written));
  const origin = (name: string): Cell =>
    given.has(name) ? { text: "given", bold: true } : automatic.has(name) ? "automatic" : "default";
  const rows = [...new Map([...fieldsOf(design), ...automatic])]
    .filter(([name]) => !/^(name|notes|format|\$schema|cost)\b/.test(name))
    .sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }))
    .map(([name, value]) => [name, typeof value === "number" ? numberIn(name, value) : String(value), origin(name)]);
  const [columns, half] = [
    [words("Field", 55), numbers("Value", units === "inch" ? 24 : 19), words("Origin", 16)],
    Math.ceil(rows.length / 2),
  ];
  return [
    heading(2, "Given and automatic values"),
    paragraph(
      units === "inch"
        ? "The design file itself is metric."
        : "Units are mm, degrees, kW, rpm, N, N·m, hours, MPa and °C. Roughness, tipRelief, crowning and helixCorrection are in µm.",
    ),
    ...table(
      [...columns, ...columns],
      rows.slice(0, half).map((row, i) => [...row, ...(rows[half + i] ?? ["", "", ""])]),
    ),
  ];
}

function estimates(quantities: readonly Quantity[], units: UnitSystem): Block[] {
  const alike = new Map<string, Cell[]>();
  for (const { subject, name, mark, note, source } of quantities) {
    if (!mark || mark === "given") continue;
    const key = `${name} ${mark} ${note}`;
    const before = alike.get(key)?.[3];
    alike.set(key, [
      inUnits(name, units),
      MARK_WORDS[mark],
      note ? inUnits(note, units) : source,
      before ? `${before}; ${wordsOf(subject)}` : wordsOf(subject),
    ]);
  }
  return [
    heading(2, "Assumptions"),
    paragraph(
      "Parts are taken to be made as drawn, and run as stated under the verdict. Figures that are estimates, or lie outside their method's range, follow.",
    ),
    ...table([words("Quantity", 42), words("Mark", 20), words("Why", 68), words("Of", 50)], [...alike.values()]),
    heading(2, "Not checked"),
    ...NOT_CHECKED.map((text) => paragraph(`• ${text}`)),
  ];
}

function partsAndCost(train: Train, units: UnitSystem): Block[] {
  const mass = scaleOf("kg", units);
  const { items, supplies, sums, rates, currency } = partsList(train);
  return [
    heading(2, "Parts and cost"),
    ...table(
      [
        numbers("Item", 10),
        numbers("Qty", 10),
        words("Name", 54),
        words("Designation or material", 46),
        numbers(`${mass.unit} each`, 18),
        numbers(`Cost, ${currency}`, 24),
        words("Basis", 18),
      ],
      items.map((item) => [
        `${item.number}`,
        `${item.quantity}`,
        item.name,
        item.part.designation ?? item.part.material.name,
        mass.show(item.mass).toFixed(3),
        item.total.toFixed(2),
        basisOf(item),
      ]),
    ),
    ...table(
      [words("Supply", 74), words("Kind", 46), numbers("About", 18), numbers(currency, 24), words("Basis", 18)],
      supplies.map((one) => [
        one.name,
        one.designation,
        supplyAmount(one, units),
        one.total.toFixed(2),
        supplyBasis(one),
      ]),
    ),
    ...table(
      [words("Sum", 138), numbers(currency, 24), words("Basis", 18)],
      sums.map((one) => [one.name, one.amount.toFixed(2), basisOf(one)]),
    ),
    ...table(
      [words("Rate", 138), numbers("Value", 24), words("Basis", 18)],
      rates
        .map((rate) => rateIn(rate, units))
        .map((one) => [`${one.name}, ${one.per}`, figure(one.amount), basisOf(one)]),
    ),
  ];
}

export function reportBlocks(
  train: Train,
  results: Results,
  units: UnitSystem = "metric",
  compare = false,
  solids: readonly SolidResult[] = [],
): Block[] {
  const plastics = results.quantities.some(({ symbol }) => symbol === "T_gear")
    ? "; for meshes with a plastic gear, estimates after VDI 2736-2"
    : "";
  const angles = train.stages.some(({ stage }) => stage.outlet)
    ? " Stages that turn a corner have methods of their own, which are named below."
    : "";
  const flags = [
    units === "inch" && " --units inch",
    compare && " --side-by-side",
    ...solids.map(({ subject }) => ` --solid ${subject}`),
  ];
  const point = solids.some(({ loadCase }) => loadCase) ? ", with its solids at the point of highest peak torque" : "";
  return [
    heading(1, train.design.name),
    paragraph(
      `Calculation report. Gearwright ${version}. Rating method: ${train.design.method}${plastics}.${angles}`,
      COLORS.quiet,
    ),
    ...summary(train, { ...results, checks: [...results.checks, ...solids.flatMap(({ checks }) => checks)] }, units),
    ...(compare ? sideBySide(train, results, units) : []),
    ...inputs(train, units),
    heading(2, "Calculation"),
    paragraph(
      "Each formula gives its figure from the inputs under it, in the units shown. Angles are in degrees, and inv(α) = tan(α) − α·π/180°.",
    ),
    ...figureBlocks(train, results, units),
    ...solids.flatMap((solid) => solidBlocks(solid, units)),
    ...estimates(results.quantities, units),
    ...partsAndCost(train, units),
    heading(2, "Design file"),
    paragraph(
      `Save this as design.json and run “gearwright report design.json${flags.filter(Boolean).join("")} --out report.pdf” to reproduce the report${point}. The PDF also holds it as an attachment.`,
    ),
    { kind: "code", text: writeDesign(train.written) },
  ];
}
