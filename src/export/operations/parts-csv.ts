import type { CsvField, CsvOptions } from "../../units/csv.ts";
import { toCsv, withMark } from "../../units/csv.ts";
import type { UnitOptions, UnitSystem } from "../../units/units.ts";
import { scaleOf } from "../../units/units.ts";
import { decimal, quantityIn } from "../text/numbers.ts";
import type { CostedSupply, PartsList } from "./cost.ts";

export const money = (amount: number): number => Number(amount.toFixed(2));
export const basisOf = ({ estimated }: { readonly estimated: boolean }): string => (estimated ? "estimate" : "given");

/** A rate for a kilogram becomes one for a pound. */
export function rateIn(rate: PartsList["rates"][number], units: UnitSystem): PartsList["rates"][number] {
  if (units === "metric" || rate.per !== "per kg") return rate;
  return { ...rate, per: "per lb", amount: Number((rate.amount * scaleOf("kg", units).store(1)).toPrecision(5)) };
}

/** A blank's form gives its sizes in mm, without saying so. */
export function formIn(form: string, units: UnitSystem): string {
  if (units === "metric" || !/\d/.test(form)) return form;
  return `${form.replace(/\d+(\.\d+)?/g, (size) => decimal(scaleOf("mm", units).show(Number(size))))} in`;
}

/** With its unit. Small amounts are whole millilitres or grams. */
export function supplyAmount({ amount, unit }: Pick<CostedSupply, "amount" | "unit">, units: UnitSystem): string {
  if (units !== "metric") return quantityIn(amount, unit, units);
  return amount < 1 ? `${Math.ceil(1000 * amount - 1e-6)} ${unit === "l" ? "ml" : "g"}` : `${decimal(amount)} ${unit}`;
}

/** As `basisOf`, for oil or sealant. */
export const supplyBasis = (supply: CostedSupply): string => (supply.counted ? basisOf(supply) : "not counted");

/** UTF-8 with a byte order mark, without which Excel guesses the encoding. */
export const spreadsheet = (rows: readonly (readonly CsvField[])[], options: CsvOptions): string =>
  `\uFEFF${toCsv(rows, { quoteText: true, decimal: options.decimal })}`;

/** Every row has the same columns. */
export function partsListCsv(
  { name, currency, items, supplies, sums, rates, mass }: PartsList,
  options: UnitOptions & CsvOptions = {},
): string {
  const { units = "metric" } = options;
  const { unit, show } = scaleOf("kg", units);
  const weight = (kilograms: number): number => Number(show(kilograms).toFixed(4));
  const amounts = ["Material each", "Work each", "Heat treatment each", "Cost each", "Cost"];
  const head = [
    "Item",
    "Quantity",
    "Name",
    "ID",
    "Source",
    "Designation",
    "Material",
    `Mass each (${unit})`,
    `Mass (${unit})`,
    "Blank",
    `Blank mass (${unit})`,
    ...amounts.map((title) => `${title} (${currency})`),
    "Basis",
    "Mass from",
    "Stock",
  ];
  const note = (text: string, at: Record<number, CsvField> = {}): CsvField[] =>
    head.map((_, i) => at[i] ?? (i === 2 ? text : ""));
  const basis = head.indexOf("Basis");
  const rows: CsvField[][] = [
    head,
    ...items.map((item) => [
      item.number,
      item.quantity,
      item.name,
      item.part.id,
      item.bought ? "bought" : "made",
      item.part.designation ?? "",
      item.part.material.name,
      weight(item.mass),
      weight(item.mass * item.quantity),
      withMark(formIn(item.blank?.form ?? "", units), options),
      item.blank ? weight(item.blank.mass) : "",
      ...[item.material, item.work, item.heatTreatment].map((amount) => (item.blank ? money(amount) : "")),
      money(item.each),
      money(item.total),
      basisOf(item),
      item.massFrom,
      item.blank?.stock ?? "",
    ]),
    ...supplies.map((one) =>
      note(one.name, {
        4: "supply",
        5: `${one.designation}, ${withMark(supplyAmount(one, units), options)}`,
        [basis - 1]: money(one.total),
        [basis]: supplyBasis(one),
      }),
    ),
    note(""),
    note(name, { 8: weight(mass) }),
    ...sums.map((one) => note(one.name, { [basis - 1]: money(one.amount), [basis]: basisOf(one) })),
    note(""),
    ...rates
      .map((rate) => rateIn(rate, units))
      .map((one) => note(`Rate: ${one.name} (${one.per})`, { [basis - 2]: one.amount, [basis]: basisOf(one) })),
  ];
  return spreadsheet(rows, options);
}
