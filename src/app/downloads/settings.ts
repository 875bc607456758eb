/** The options of the downloads that have any. They last while the page is open. */
import { create } from "zustand";
import { dxfSchema } from "../../export/models/dxf-options.ts";
import type { KitOptions } from "../../export/print-kit/options.ts";
import { kitSchema } from "../../export/print-kit/options.ts";
import { reportSchema } from "../../export/report/options.ts";

export interface Settings {
  readonly dxf: { readonly kerf?: number };
  readonly kit: KitOptions;
  readonly report: { readonly rating?: string };
}

export const SETTING_SCHEMAS = { dxf: dxfSchema, kit: kitSchema, report: reportSchema };

export const useSettings = create<Settings>(() => ({ dxf: {}, kit: {}, report: {} }));
