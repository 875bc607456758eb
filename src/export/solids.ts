/** Exports for Node. OpenCascade is loaded by the first call, and not by importing this file. */
import type { Kernel } from "../../geometry/occt/kernel.ts";
import type { Assembly } from "../assembly/assembly.ts";
import type { ModelOptions, OnProgress } from "./model.ts";
import { modelOf } from "./model.ts";

export interface ExportOptions extends ModelOptions {
  readonly onProgress?: OnProgress;
}

export interface NamedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

async function kernel(): Promise<Kernel> {
  return (await import("../../geometry/occt/load-node.ts")).loadKernel();
}

/** A named, coloured STEP assembly in mm. */
export async function exportStep(assembly: Assembly, options: ExportOptions = {}): Promise<Uint8Array> {
  const model = modelOf(assembly, options);
  return (await import("./step.ts")).writeStep(await kernel(), model, options.onProgress);
}

/** A watertight binary `ID.stl` for each instance. */
export async function exportStl(assembly: Assembly, options: ExportOptions = {}): Promise<NamedFile[]> {
  const model = modelOf(assembly, options);
  return (await import("./stl.ts")).writeStls(await kernel(), model, options.onProgress);
}
