/** The papers of a gearbox. The PDF writer and its font are loaded when first needed. */
export type { CostedItem, PartsList } from "./parts-list/cost.ts";
export { partsList } from "./parts-list/cost.ts";
export { partsListCsv } from "./parts-list/csv.ts";
export { reportHtml, reportPdf } from "./report/report.ts";
export { drawingFiles, drawingSheets } from "./drawings/drawings.ts";
export type { Sheet } from "./drawings/sheet.ts";
export { svgOf } from "./vector/svg.ts";
