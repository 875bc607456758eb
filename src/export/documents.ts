/** The papers of a gearbox. The PDF writer and its font are loaded when first needed. */
export { partsList } from "./operations/cost.ts";
export { partsListCsv } from "./operations/parts-csv.ts";
export { assemblyHtml } from "./instructions/html.ts";
export { assemblySteps } from "./instructions/steps.ts";
export { operationsCsv } from "./operations/csv.ts";
export { reportHtml, reportPdf } from "./report/report.ts";
export { drawingSheets } from "./drawings/drawings.ts";
export { drawingFiles } from "./papers.ts";
