/** The options of the downloads that have any. They last while the page is open. */
import { create } from "zustand";
import type { DrawingOptions } from "../../export/drawings/convention.ts";
import { drawingSchema } from "../../export/drawings/convention.ts";
import { dxfSchema } from "../../export/models/dxf-options.ts";
import type { KitOptions } from "../../export/print-kit/options.ts";
import { kitSchema } from "../../export/print-kit/options.ts";
import { choice, group } from "../../inputs/fields.ts";
import type { CsvOptions } from "../../units/csv.ts";
import { DECIMAL_MARKS } from "../../units/decimal-marks.ts";
import { reportSchema } from "../../export/report/options.ts";

export interface Settings {
  readonly csv: CsvOptions;
  readonly drawings: DrawingOptions;
  readonly dxf: { readonly kerf?: number };
  readonly kit: KitOptions;
  readonly report: { readonly rating?: string };
}

const decimal = choice(DECIMAL_MARKS, {
  title: "Decimal mark in CSV",
  description: "For the parts list and the plan of work. With a comma, semicolons part the cells.",
});
const csvSchema = group({ decimal: decimal.default("point") }, { title: "CSV", description: "For spreadsheets." });

export const SETTING_SCHEMAS = {
  csv: csvSchema,
  drawings: drawingSchema,
  dxf: dxfSchema,
  kit: kitSchema,
  report: reportSchema,
};

export const useSettings = create<Settings>(() => ({ csv: {}, drawings: {}, dxf: {}, kit: {}, report: {} }));
