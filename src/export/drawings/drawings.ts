import { strToU8 } from "fflate";
import { compose, IDENTITY, inverseOf } from "../../../geometry/shapes/frame.ts";
import type { Train } from "../../train/train.ts";
import type { OnProgress } from "../models/model.ts";
import { itemsOf } from "../parts-list/items.ts";
import type { NamedFile } from "../solids.ts";
import { safeFileName } from "../text/file-name.ts";
import { dxfOf } from "../vector/dxf.ts";
import { svgOf } from "../vector/svg.ts";
import { explodedSheet, outsideSheet, sectionSheets } from "./assembly-sheets.ts";
import { type Convention, conventionOf, type DrawingOptions } from "./convention.ts";
import { matesOf } from "./fits.ts";
import { installationSheet } from "./installation.ts";
import { partSheet } from "./part-sheet.ts";
import type { Sheet } from "./sheet.ts";
import { sheetOf } from "./sheet.ts";

/** The outside views and their dimensions take the input to lie on z, wherever the gearbox stands. */
function squaredUp(train: Train): Train {
  const { frames } = train.machine;
  if (frames[0] === IDENTITY) return train;
  const back = inverseOf(frames[0]);
  return { ...train, machine: { ...train.machine, frames: frames.map((frame) => compose(back, frame)) } };
}

/** A job for each sheet: the assembly first, then every made part in the order of the parts list, and the installation. */
function sheetJobs(train: Train, convention: Convention): (() => Sheet)[] {
  // Each part is drawn in its own bank, where it lies along z.
  const banks = train.banks.map((_, bank) => itemsOf(train, bank));
  const mates = banks.map((own) =>
    matesOf(
      train,
      own.flatMap(({ instances }) => instances),
    ),
  );
  const [[items], square] = [banks, squaredUp(train)];
  const plans = [
    () => outsideSheet(square, items, convention),
    ...sectionSheets(train, banks, convention),
    () => explodedSheet(train, items, convention),
    ...items.flatMap(({ bought, instances: [{ bank = 0 }] }, i) =>
      bought ? [] : [() => partSheet(train, banks[bank][i], mates[bank], convention)],
    ),
    () => installationSheet(square, items, convention),
  ];
  return plans.map((plan, i) => () => sheetOf(train.design.name, plan(), `${i + 1} / ${plans.length}`, convention));
}

export function drawingSheets(train: Train, options?: DrawingOptions): Sheet[] {
  return sheetJobs(train, conventionOf(options)).map((job) => job());
}

/** All sheets as one PDF, and then an SVG and a DXF of each. */
export async function sheetFiles(train: Train, convention: Convention, onProgress?: OnProgress): Promise<NamedFile[]> {
  const jobs = sheetJobs(train, convention);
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
  return [
    { name: "drawings.pdf", bytes: await writePdf(`${train.design.name}: drawings`, sheets) },
    ...sheets.flatMap((sheet, i) => {
      const name = `${String(i + 1).padStart(2, "0")}-${safeFileName(sheet.id)}`;
      return [
        { name: `${name}.svg`, bytes: strToU8(svgOf(sheet)) },
        { name: `${name}.dxf`, bytes: strToU8(dxfOf(sheet)) },
      ];
    }),
  ];
}
