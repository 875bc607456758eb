/** The report's section on one part's solid finite elements. */
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { DOUBT_WORDS } from "../../analysis/solid/figures.ts";
import type { Action, SolidResult } from "../../analysis/solid/result.ts";
import { inUnits } from "../../units/in-units.ts";
import type { UnitSystem } from "../../units/units.ts";
import { scaleOf } from "../../units/units.ts";
import { decimal, roughly } from "../text/numbers.ts";
import { wordsOf } from "../text/words.ts";
import type { Block } from "./blocks.ts";
import { COLORS, heading, paragraph, table } from "./blocks.ts";
import { quantityTable } from "./figures.ts";
import { solidPicture } from "./solid-picture.ts";

function actionTable({ loads, supports }: SolidResult, units: UnitSystem): Block[] {
  const column = (title: string, unit: string) => ({
    title: `${title} (x, y, z), ${scaleOf(unit, units).unit}`,
    share: 45,
    numeric: true,
  });
  const triple = (vector: Point3, unit: string): string =>
    vector.map((size) => decimal(scaleOf(unit, units).show(size), 2)).join(", ");
  const rowOf = (kind: string, { name, at, force, moment }: Action): string[] => [
    `${kind}: ${name}`,
    triple(at, "mm"),
    triple(force, "N"),
    triple(moment, "N·m"),
  ];
  return table(
    [{ title: "On the part", share: 42 }, column("At", "mm"), column("Force", "N"), column("Moment", "N·m")],
    [...loads.map((load) => rowOf("Load", load)), ...supports.map((support) => rowOf("Support", support))],
  );
}

export function solidBlocks(result: SolidResult, units: UnitSystem): Block[] {
  const { subject, loadCase, peak, clear, quantities, assumptions } = result;
  const stressOf = ({ stress }: typeof peak): string => roughly(stress, "MPa", units, 3);
  const named = quantities.map((one) =>
    one.symbol === "f_solid" ? { ...one, name: `${wordsOf(one.subject)}. ${one.name}` } : one,
  );
  return [
    heading(2, `Solid finite elements: ${wordsOf(subject)}`),
    { kind: "figures", figures: [solidPicture(result, units)], wide: true },
    ...(loadCase ? [paragraph(`Load case: ${loadCase}.`)] : []),
    ...(clear.doubt === "none"
      ? [paragraph(`The highest stress that is clear of loads, supports and sharp corners is ${stressOf(clear)}.`)]
      : []),
    ...(peak.doubt === "none"
      ? []
      : [paragraph(`The model's highest value is ${stressOf(peak)}. ${DOUBT_WORDS[peak.doubt]}`, COLORS.warn)]),
    ...quantityTable(named, units),
    ...actionTable(result, units),
    ...table(
      [{ title: "The model assumes", share: 1 }],
      assumptions.map((line) => [inUnits(line, units)]),
    ),
  ];
}
