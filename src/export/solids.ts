/** The exports of the library. OpenCascade is loaded by the first call, and not by importing this file. */
import type { Kernel } from "../../geometry/occt/kernel.ts";
import type { AssemblyData } from "../assembly/assembly.ts";
import type { Train } from "../train/train.ts";
import type { ModelOptions, OnProgress } from "./models/model.ts";
import { modelOf } from "./models/model.ts";
import type { KitOptions } from "./print-kit/options.ts";

export interface ExportOptions extends ModelOptions {
  readonly onProgress?: OnProgress;
  /** For DXF: the width of the cut, in mm. The paths then run half of it outside the part. */
  readonly kerf?: number;
}

export interface NamedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

async function kernel(): Promise<Kernel> {
  return (await import("../../geometry/occt/load-node.ts")).loadKernel();
}

/** A named, coloured STEP assembly in mm. */
export async function exportStep(assembly: AssemblyData, options: ExportOptions = {}): Promise<Uint8Array> {
  const model = modelOf(assembly, options);
  return (await import("./models/step.ts")).stepOf(kernel, model, options.onProgress);
}

/** A watertight binary `ID.stl` for each instance. */
export async function exportStl(assembly: AssemblyData, options: ExportOptions = {}): Promise<NamedFile[]> {
  const model = modelOf(assembly, options);
  return (await import("./models/stl.ts")).writeStls(await kernel(), model, options.onProgress);
}

/** One 3MF in mm, with names and colours. */
export async function export3mf(assembly: AssemblyData, options: ExportOptions = {}): Promise<Uint8Array> {
  const model = modelOf(assembly, options);
  const meshes = (await import("./models/part-meshes.ts")).partMeshes(
    await kernel(),
    model,
    "file",
    options.onProgress,
  );
  return (await import("./models/three-mf.ts")).write3mf(model, meshes);
}

/** One GLB with materials, and an animation of the gearbox running. */
export async function exportGlb(assembly: AssemblyData, options: ExportOptions = {}): Promise<Uint8Array> {
  const model = modelOf(assembly, options);
  const meshes = (await import("./models/part-meshes.ts")).partMeshes(
    await kernel(),
    model,
    "screen",
    options.onProgress,
  );
  return (await import("./models/glb.ts")).writeGlb(assembly, model, meshes, options.at);
}

/** An `ID.dxf` outline for each instance. It needs no OpenCascade. */
export async function exportDxf(assembly: AssemblyData, options: ExportOptions = {}): Promise<NamedFile[]> {
  return (await import("./models/dxf.ts")).writeDxfs(modelOf(assembly, options), options.kerf);
}

/** A model to print: plates as 3MF, each part as STL, and an assembly sheet. */
export async function exportPrintKit(
  train: Train,
  options: KitOptions = {},
  onProgress?: OnProgress,
): Promise<{ files: NamedFile[]; scale: number; warnings: readonly string[]; replaced: readonly string[] }> {
  const kit = (await import("./print-kit/kit.ts")).printKit(train, options);
  const { kitFiles, printedModel } = await import("./print-kit/files.ts");
  const meshes = (await import("./models/part-meshes.ts")).partMeshes(
    await kernel(),
    printedModel(kit),
    "file",
    onProgress,
  );
  return { files: kitFiles(kit, meshes), scale: kit.scale, warnings: kit.warnings, replaced: kit.replaced };
}
