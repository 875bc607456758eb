/** Writes the files that need no kernel, or only its meshes, off the page's thread. */
import { expose } from "comlink";
import { zipSync } from "fflate";
import type { Mesh } from "../../../geometry/shapes/shape.ts";
import type { AssemblyData } from "../../assembly/assembly.ts";
import type { Design } from "../../design/design.ts";
import {
  assemblyHtml,
  assemblySteps,
  drawingFiles,
  operationsCsv,
  partsList,
  partsListCsv,
  reportHtml,
  reportPdf,
} from "../../export/documents.ts";
import type { DrawingOptions } from "../../export/drawings/convention.ts";
import type { AssemblyStep } from "../../export/instructions/steps.ts";
import { writeDxfs } from "../../export/models/dxf.ts";
import type { Model, OnProgress } from "../../export/models/model.ts";
import { kitFiles, printedModel } from "../../export/print-kit/files.ts";
import { printKit } from "../../export/print-kit/kit.ts";
import type { KitOptions } from "../../export/print-kit/options.ts";
import type { ReportOptions } from "../../export/report/report.ts";
import type { NamedFile } from "../../export/solids.ts";
import { solve } from "../../train/train.ts";
import type { CsvOptions } from "../../units/csv.ts";
import type { UnitSystem } from "../../units/units.ts";
import { mortal } from "../solver/restartable.ts";

/** What is packed already is only stored. */
const zip = (files: readonly NamedFile[]): Uint8Array =>
  zipSync(
    Object.fromEntries(
      files.map(({ name, bytes }) => [name, [bytes, { level: /\.(zip|3mf|pdf)$/.test(name) ? 0 : 1 }]]),
    ),
  );

const api = {
  ...mortal,
  zip,

  report: (design: Design, options: ReportOptions): Promise<Uint8Array> => reportPdf(solve(design), undefined, options),

  reportPage: (design: Design, options: ReportOptions): string => reportHtml(solve(design), undefined, options),

  parts: (design: Design, units: UnitSystem, csv: CsvOptions): string =>
    partsListCsv(partsList(solve(design)), { units, ...csv }),

  operations: (design: Design, units: UnitSystem, csv: CsvOptions): string =>
    operationsCsv(partsList(solve(design)), { units, ...csv }),

  instructions: (design: Design, onProgress: OnProgress): Promise<string> => assemblyHtml(solve(design), onProgress),

  steps: (design: Design): AssemblyStep[] => assemblySteps(solve(design)),

  drawings: async (design: Design, onProgress: OnProgress, options: CsvOptions & DrawingOptions): Promise<Uint8Array> =>
    zip(await drawingFiles(solve(design), onProgress, options)),

  /** One instance's file, or a ZIP of several. */
  dxf(model: Model, kerf?: number): Uint8Array {
    const files = writeDxfs(model, kerf);
    return files.length === 1 ? files[0].bytes : zip(files);
  },

  async glb(assembly: AssemblyData, model: Model, meshes: readonly Mesh[], at: number): Promise<Uint8Array> {
    return (await import("../../export/models/glb.ts")).writeGlb(assembly, model, meshes, at);
  },

  /** `meshesOf` reaches the kernel through the page. */
  async kit(
    design: Design,
    options: KitOptions,
    meshesOf: (model: Model) => Promise<Mesh[]>,
  ): Promise<{ bytes: Uint8Array; scale: number; warnings: readonly string[] }> {
    const kit = printKit(solve(design), options);
    const bytes = zip(kitFiles(kit, await meshesOf(printedModel(kit))));
    return { bytes, scale: kit.scale, warnings: kit.warnings };
  },
};

export type WriterApi = typeof api;

expose(api);
