import { strToU8 } from "fflate";
import type { Train } from "../../train/train.ts";
import type { OnProgress } from "../models/model.ts";
import { partsList } from "../parts-list/cost.ts";
import { partsListCsv } from "../parts-list/csv.ts";
import { itemsOf } from "../parts-list/items.ts";
import type { NamedFile } from "../solids.ts";
import { safeFileName } from "../text/file-name.ts";
import { svgOf } from "../vector/svg.ts";
import { explodedSheet, outsideSheet, sectionSheets } from "./assembly-sheets.ts";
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
    ...items.flatMap(({ bought, instances: [{ bank = 0 }] }, i) =>
      bought ? [] : [() => partSheet(train, banks[bank][i], mates[bank])],
    ),
  ];
  return plans.map((plan, i) => () => sheetOf(train.design.name, plan(), `${i + 1} / ${plans.length}`));
}

export function drawingSheets(train: Train): Sheet[] {
  return sheetJobs(train).map((job) => job());
}

async function drawAll(train: Train, list: string, onProgress?: OnProgress): Promise<NamedFile[]> {
  const jobs = sheetJobs(train);
  const total = jobs.length + 1;
  const sheets: Sheet[] = [];
  for (const [done, job] of jobs.entries()) {
    onProgress?.({ done, total, step: `Sheet ${done + 1} of ${jobs.length}` });
    // Lets a page show the progress, and be cancelled.
    await new Promise((resume) => setTimeout(resume));
    sheets.push(job());
  }
  onProgress?.({ done: jobs.length, total, step: "Writing the PDF" });
  const { writePdf } = await import("../vector/pdf.ts");
  const files = [
    { name: "drawings.pdf", bytes: await writePdf(`${train.design.name}: drawings`, sheets) },
    { name: "parts-list.csv", bytes: strToU8(list) },
    ...sheets.map((sheet, i) => ({
      name: `${String(i + 1).padStart(2, "0")}-${safeFileName(sheet.id)}.svg`,
      bytes: strToU8(svgOf(sheet)),
    })),
  ];
  onProgress?.({ done: total, total, step: "Done" });
  return files;
}

/** An SVG for each sheet, all of them as one PDF, and the parts list. Bad input is refused before the promise is made. */
export function drawingFiles(train: Train, onProgress?: OnProgress): Promise<NamedFile[]> {
  return drawAll(train, partsListCsv(partsList(train)), onProgress);
}
