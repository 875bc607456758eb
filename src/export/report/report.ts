import { strToU8 } from "fflate";
import type { SolidResult } from "../../analysis/solid/result.ts";
import { writeDesign } from "../../design/file.ts";
import type { Results } from "../../train/check.ts";
import { checkTrain } from "../../train/check.ts";
import type { Train } from "../../train/train.ts";
import type { UnitOptions } from "../../units/units.ts";
import { reportBlocks } from "./content.ts";
import { htmlOf } from "./html.ts";
import { pagesOf } from "./pages.ts";

export interface ReportOptions extends UnitOptions {
  /** Adds a table of the teeth by ISO 6336 and by AGMA 2101. */
  readonly sideBySide?: boolean;
  /** Adds a section for each, and counts their checks in the verdict. They must be of this train. */
  readonly solids?: readonly SolidResult[];
}

const titleOf = ({ design }: Train): string => `${design.name}: calculation report`;

export function reportHtml(
  train: Train,
  results: Results = checkTrain(train),
  { units, sideBySide, solids }: ReportOptions = {},
): string {
  return htmlOf(titleOf(train), reportBlocks(train, results, units, sideBySide, solids));
}

export async function reportPdf(
  train: Train,
  results: Results = checkTrain(train),
  { units, sideBySide, solids }: ReportOptions = {},
): Promise<Uint8Array> {
  const pages = pagesOf(titleOf(train), reportBlocks(train, results, units, sideBySide, solids));
  const { writePdf } = await import("../vector/pdf.ts");
  return writePdf(titleOf(train), pages, { name: "design.json", bytes: strToU8(writeDesign(train.written)) });
}
