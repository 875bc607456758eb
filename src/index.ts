/** The library. Everything exported here is kept working in later releases. */
export { assemble } from "./assembly/assemble.ts";
export type { AssembleOptions } from "./assembly/assemble.ts";
export { poseOf } from "./assembly/assembly.ts";
export type { Assembly, AssemblyData } from "./assembly/assembly.ts";
export { looseParts } from "./assembly/loose.ts";
export { singleGear } from "./assembly/single-gear.ts";
export type { SingleGear } from "./assembly/single-gear.ts";
export type { CheckId } from "./checks/check-types.ts";
export type { Check, Cure, Mark, Quantity, Status } from "./checks/findings.ts";
export type { Edit, FieldPath } from "./inputs/edit.ts";
export type { Plot } from "./checks/plot.ts";
export type { Input, Origin } from "./checks/working.ts";
export type { UnitSystem } from "./units/units.ts";
export { DesignError } from "./inputs/design-error.ts";
export type { Problem } from "./inputs/design-error.ts";
export { parseDesign } from "./design/design.ts";
export type { Design, StageDesign } from "./design/design.ts";
export { applyEdits } from "./inputs/edit.ts";
export { readDesign, writeDesign } from "./design/file.ts";
export { designJsonSchema } from "./design/json-schema.ts";
export type { SingleGearDesign } from "./design/single-gear.ts";
export type { SinglePartDesign } from "./design/single-part.ts";
export { check } from "./train/check.ts";
export type { CheckOptions, Results } from "./train/check.ts";
export { mend } from "./train/mend.ts";
export type { Mended, MendStep } from "./train/mend.ts";
export { solve } from "./train/train.ts";
export type { Train } from "./train/train.ts";
export { export3mf, exportDxf, exportGlb, exportPrintKit, exportStep, exportStl } from "./export/solids.ts";
export type { ExportOptions, NamedFile } from "./export/solids.ts";
export type { KitOptions } from "./export/print-kit/options.ts";
export { readExample } from "./node/package-files.ts";
export * from "./sizing/index.ts";
export * from "./analysis/index.ts";
export type { CsvOptions } from "./units/csv.ts";
export type { AssemblyStep } from "./export/instructions/steps.ts";
export {
  assemblyHtml,
  assemblySteps,
  drawingFiles,
  operationsCsv,
  partsList,
  partsListCsv,
  reportHtml,
  reportPdf,
} from "./export/documents.ts";
