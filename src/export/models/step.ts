import { needsKernel } from "../../../geometry/occt/bodies.ts";
import type { Kernel } from "../../../geometry/occt/kernel.ts";
import { stepFile } from "../../../geometry/occt/step.ts";
import type { Model, OnProgress } from "./model.ts";

/** The model as a named, coloured STEP assembly in mm. */
export function writeStep(kernel: Kernel | undefined, model: Model, onProgress?: OnProgress): Uint8Array {
  const { parts } = model;
  const total = parts.length;
  const bytes = stepFile(kernel, model, (done) => onProgress?.({ done, total, step: `Building ${parts[done].id}` }));
  onProgress?.({ done: total, total, step: "Done" });
  return bytes;
}

/** The same, but it starts the kernel only if a part needs it, as a plain gear does not. */
export async function stepOf(
  loadKernel: () => Promise<Kernel>,
  model: Model,
  onProgress?: OnProgress,
): Promise<Uint8Array> {
  const kernel = model.parts.some(({ shape }) => needsKernel(shape)) ? await loadKernel() : undefined;
  return writeStep(kernel, model, onProgress);
}
