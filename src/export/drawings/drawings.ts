import { strToU8 } from "fflate";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Train } from "../../train/train.ts";
import type { CsvOptions } from "../../units/csv.ts";
import { assemblyHtml } from "../instructions/html.ts";
import type { OnProgress } from "../models/model.ts";
import { operationsCsv } from "../operations/csv.ts";
import { partsList } from "../parts-list/cost.ts";
import { partsListCsv } from "../parts-list/csv.ts";
import { itemsOf } from "../parts-list/items.ts";
import type { NamedFile } from "../solids.ts";
import { safeFileName } from "../text/file-name.ts";
import { svgOf } from "../vector/svg.ts";
import { explodedSheet, outsideSheet, sectionSheets } from "./assembly-sheets.ts";
import { isUpright } from "./features.ts";
import { matesOf } from "./fits.ts";
import { partSheet } from "./part-sheet.ts";
import type { Sheet } from "./sheet.ts";
import { sheetOf } from "./sheet.ts";

/** A job for each sheet: the assembly first, then every made part in the order of the parts list. */
function sheetJobs(train: Train): (() => Sheet)[] {
  // Each part is drawn in its own bank, where it lies along z.
  const banks = train.banks.map((_, bank) => itemsOf(train, bank));
  const mates = banks.map((own) =>
    matesOf(
      train,
      own.flatMap(({ instances }) => instances),
    ),
  );
  const [items] = banks;
  const plans = [
    () => outsideSheet(train, items),
    ...sectionSheets(train, banks),
    () => explodedSheet(train, items),
    ...items.flatMap(({ bought, instances: [{ bank: first = 0, owner }] }, i) => {
      // What a stage has beyond its corner lies along the next bank's shafts.
      const isBeyond =
        owner.kind === "stage" &&
        first + 1 < banks.length &&
        !isUpright({ frame: placeOf(banks[first][i].instances[0]) });
      const bank = first + Number(isBeyond);
      return bought ? [] : [() => partSheet(train, banks[bank][i], mates[bank])];
    }),
  ];
  return plans.map((plan, i) => () => sheetOf(train.design.name, plan(), `${i + 1} / ${plans.length}`));
}

export function drawingSheets(train: Train): Sheet[] {
  return sheetJobs(train).map((job) => job());
}

async function drawAll(train: Train, lists: readonly NamedFile[], onProgress?: OnProgress): Promise<NamedFile[]> {
  const jobs = sheetJobs(train);
  const total = jobs.length + 2;
  const sheets: Sheet[] = [];
  for (const [done, job] of jobs.entries()) {
    onProgress?.({ done, total, step: `Sheet ${done + 1} of ${jobs.length}` });
    // Lets a page show the progress, and be cancelled.
    await new Promise((resume) => setTimeout(resume));
    sheets.push(job());
  }
  const instructions = await assemblyHtml(train, ({ step }) => onProgress?.({ done: jobs.length, total, step }));
  onProgress?.({ done: jobs.length + 1, total, step: "Writing the PDF" });
  const { writePdf } = await import("../vector/pdf.ts");
  const files = [
    { name: "drawings.pdf", bytes: await writePdf(`${train.design.name}: drawings`, sheets) },
    ...lists,
    { name: "assembly.html", bytes: strToU8(instructions) },
    ...sheets.map((sheet, i) => ({
      name: `${String(i + 1).padStart(2, "0")}-${safeFileName(sheet.id)}.svg`,
      bytes: strToU8(svgOf(sheet)),
    })),
  ];
  onProgress?.({ done: total, total, step: "Done" });
  return files;
}

/**
 * An SVG for each sheet, all of them as one PDF, the parts list, the plan of work and the assembly instructions. Bad
 * input is refused before the promise is made.
 */
export function drawingFiles(train: Train, onProgress?: OnProgress, options: CsvOptions = {}): Promise<NamedFile[]> {
  const list = partsList(train);
  const lists = [
    { name: "parts-list.csv", bytes: strToU8(partsListCsv(list, options)) },
    { name: "operations.csv", bytes: strToU8(operationsCsv(list, options)) },
  ];
  return drawAll(train, lists, onProgress);
}
