import { zipSync } from "fflate";
import { drawingFiles, partsList, partsListCsv, reportHtml, reportPdf } from "../../export/documents.ts";
import type { Train } from "../../train/train.ts";
import type { Order, Writer } from "./formats.ts";

function trainOf({ model }: Order): Train {
  if (!model.train) throw new Error("This needs a gearbox, not a single gear.");
  return model.train;
}

export const report: Writer = async (order) => ({ extension: "pdf", content: await reportPdf(trainOf(order)) });

export const reportPage: Writer = async (order) => ({ extension: "html", content: reportHtml(trainOf(order)) });

export const drawings: Writer = async (order) => {
  const files = await drawingFiles(trainOf(order), ({ done, total, step }) => {
    order.signal.throwIfAborted();
    order.report(step, done / total);
  });
  return {
    extension: "zip",
    content: zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])), { level: 1 }),
  };
};

export const parts: Writer = async (order) => ({ extension: "csv", content: partsListCsv(partsList(trainOf(order))) });
