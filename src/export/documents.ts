/** The papers of a gearbox. The PDF writer and its font are loaded when first needed. */
export { partsList } from "./parts-list/cost.ts";
export { partsListCsv } from "./parts-list/csv.ts";
export { assemblyHtml } from "./instructions/html.ts";
export { assemblySteps } from "./instructions/steps.ts";
export { operationsCsv } from "./operations/csv.ts";
export { reportHtml, reportPdf } from "./report/report.ts";
export { drawingFiles, drawingSheets } from "./drawings/drawings.ts";
