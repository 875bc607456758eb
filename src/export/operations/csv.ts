import type { CsvField, CsvOptions } from "../../units/csv.ts";
import { withMark } from "../../units/csv.ts";
import type { UnitOptions } from "../../units/units.ts";
import type { CostedItem, PartsList } from "./cost.ts";
import { basisOf, formIn, money, spreadsheet } from "./parts-csv.ts";
import type { CostedOperation } from "./operation-cost.ts";

const hoursOf = (hours: number): number => Number(hours.toFixed(3));

const basisFor = (operation: CostedOperation): string =>
  operation.sharedOut && !operation.estimated ? "share of given hours" : basisOf(operation);

/** The plan of work: a row for each made part's stock, and one for each of its operations, numbered in tens. */
export function operationsCsv({ items, currency }: PartsList, options: UnitOptions & CsvOptions = {}): string {
  const head = [
    "Item",
    "Quantity",
    "Name",
    "ID",
    "Material",
    "Step",
    "Operation",
    "Detail",
    "Machine",
    "Set-up each (h)",
    "Hours each (h)",
    `Rate (${currency}/h)`,
    `Cost each (${currency})`,
    `Cost (${currency})`,
    "Basis",
  ];
  const rowsOf = (item: CostedItem): CsvField[][] => {
    const { number, quantity, name, part, blank, operations } = item;
    const own = [number, quantity, name, part.id, part.material.name];
    const amounts = (each: number): number[] => [money(each), money(each * quantity)];
    if (!blank) return [[...own, 0, "Made at the given price", "", "", "", "", "", ...amounts(item.each), "given"]];
    const sizes = /\d/.test(blank.form) ? ` ${withMark(formIn(blank.form, options.units ?? "metric"), options)}` : "";
    return [
      [...own, 0, "Stock", blank.stock + sizes, "", "", "", "", ...amounts(item.material), basisOf(blank)],
      ...operations.map((one, i) => [
        ...own,
        10 * (i + 1),
        one.name,
        one.detail,
        one.machine,
        ...(one.rate === undefined ? ["", "", ""] : [hoursOf(one.setUp), hoursOf(one.hours), one.rate]),
        ...amounts(one.cost),
        basisFor(one),
      ]),
    ];
  };
  return spreadsheet([head, ...items.filter(({ bought }) => !bought).flatMap(rowsOf)], options);
}
