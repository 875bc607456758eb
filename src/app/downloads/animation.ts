import { proxy } from "comlink";
import { writeGlb } from "../../export/glb.ts";
import { modelOf, type OnProgress } from "../../export/model.ts";
import { kernel } from "../kernel/kernel.ts";
import type { Writer } from "./formats.ts";

export const glb: Writer = async ({ model: { assembly }, part, at, report, signal }) => {
  const solids = modelOf(assembly, { at, part });
  const onProgress: OnProgress = ({ done, total, step }) => report(step, done / total);
  report("Loading OpenCascade");
  const meshes = await kernel.run((api) => api.screenMeshes(solids, proxy(onProgress)), signal);
  return { extension: "glb", content: await writeGlb(assembly, solids, meshes, at) };
};
