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

/** Text that a spreadsheet would run as a formula. It gets an apostrophe in front. A negative number is none. */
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
  const quotes = (value: unknown): boolean => quoteText && typeof value === "string" && value !== "";
  // As a string, a number would be quoted, and a negative one taken for a formula.
  const marked = (field: CsvField): unknown =>
    typeof field === "number" ? { toString: () => withMark(String(field), { decimal }) } : field;
  const options = { quotes, escapeFormulae: FORMULA, newline: "\r\n", delimiter: decimal === "comma" ? ";" : "," };
  return `${Papa.unparse(
    rows.map((row) => row.map(marked)),
    options,
  )}\r\n`;
}
