/** All that a shop needs of a gearbox, as files. */
import { strToU8 } from "fflate";
import type { Train } from "../train/train.ts";
import type { CsvOptions } from "../units/csv.ts";
import type { Convention, DrawingOptions } from "./drawings/convention.ts";
import { conventionOf } from "./drawings/convention.ts";
import { sheetFiles } from "./drawings/drawings.ts";
import { assemblyHtml } from "./instructions/html.ts";
import type { OnProgress } from "./models/model.ts";
import { partsList } from "./operations/cost.ts";
import { operationsCsv } from "./operations/csv.ts";
import { partsListCsv } from "./operations/parts-csv.ts";
import type { NamedFile } from "./solids.ts";

async function writeAll(
  train: Train,
  convention: Convention,
  lists: readonly NamedFile[],
  onProgress?: OnProgress,
): Promise<NamedFile[]> {
  // The instructions count as one more job, after those of the sheets.
  let total = 1;
  const [pdf, ...sheets] = await sheetFiles(train, convention, (progress) => {
    total = progress.total + 1;
    onProgress?.({ ...progress, total });
  });
  const instructions = await assemblyHtml(train, ({ step }) => onProgress?.({ done: total - 1, total, step }));
  onProgress?.({ done: total, total, step: "Done" });
  return [pdf, ...lists, { name: "assembly.html", bytes: strToU8(instructions) }, ...sheets];
}

/**
 * An SVG and a DXF for each sheet, all of them as one PDF, the parts list, the plan of work and the assembly
 * instructions. Bad input is refused before the promise is made.
 */
export function drawingFiles(
  train: Train,
  onProgress?: OnProgress,
  options: CsvOptions & DrawingOptions = {},
): Promise<NamedFile[]> {
  const list = partsList(train);
  const lists = [
    { name: "parts-list.csv", bytes: strToU8(partsListCsv(list, options)) },
    { name: "operations.csv", bytes: strToU8(operationsCsv(list, options)) },
  ];
  return writeAll(train, conventionOf(options), lists, onProgress);
}
