/** Tables as RFC 4180 text. */
import Papa from "papaparse";
import { refuse } from "../inputs/design-error.ts";
import { quoted } from "../inputs/fields.ts";
import { DECIMAL_MARKS } from "./decimal-marks.ts";

export type CsvField = number | string | boolean | null;

export interface CsvOptions {
  /** With a decimal comma, semicolons part the cells. */
  readonly decimal?: (typeof DECIMAL_MARKS)[number];
}

/** Text that a spreadsheet would run as a formula. It gets an apostrophe in front. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;

/** A number, or sizes in words, with the decimal mark that is asked for. */
export const withMark = (figures: string, { decimal }: CsvOptions): string =>
  decimal === "comma" ? figures.replace(/(?<=\d)\.(?=\d)/g, ",") : figures;

/** With `quoteText`, all text is quoted, so that a spreadsheet which parts its cells otherwise cannot split it. */
export function toCsv(
  rows: readonly (readonly CsvField[])[],
  { quoteText = false, decimal = "point" }: CsvOptions & { readonly quoteText?: boolean } = {},
): string {
  if (!DECIMAL_MARKS.includes(decimal))
    refuse(["decimal"], `${quoted(decimal)} is not allowed; give "point" or "comma"`);
  // Numbers are written here, since Papa knows no decimal comma and would take a negative one for a formula.
  const cellOf = (field: CsvField): CsvField => {
    if (typeof field === "number") return withMark(String(field), { decimal });
    return typeof field === "string" && FORMULA.test(field) ? `'${field}` : field;
  };
  const isQuoted = (field: CsvField): boolean =>
    typeof field === "string" && field !== "" && (quoteText || FORMULA.test(field));
  const delimiter = decimal === "comma" ? ";" : ",";
  const lines = rows.map((row) => Papa.unparse([row.map(cellOf)], { quotes: row.map(isQuoted), delimiter }));
  return `${lines.join("\r\n")}\r\n`;
}
