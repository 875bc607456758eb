/** Downloads that are put together on the page, from the kernel's meshes. */
import { proxy } from "comlink";
import { zipSync } from "fflate";
import type { Mesh } from "../../../geometry/shapes/shape.ts";
import type { Model, OnProgress } from "../../export/model.ts";
import { modelOf } from "../../export/model.ts";
import { kernel } from "../kernel/kernel.ts";
import type { Order, Writer } from "./formats.ts";

function meshesOf(solids: Model, detail: "file" | "screen", { report, signal }: Order): Promise<Mesh[]> {
  const onProgress: OnProgress = ({ done, total, step }) => report(step, done / total);
  report("Loading OpenCascade");
  return kernel.run((api) => api.meshes(solids, detail, proxy(onProgress)), signal);
}

export const glb: Writer = async (order) => {
  const { writeGlb } = await import("../../export/glb.ts");
  const { model, at, part } = order;
  const solids = modelOf(model.assembly, { at, part });
  return {
    extension: "glb",
    content: await writeGlb(model.assembly, solids, await meshesOf(solids, "screen", order), at),
  };
};

export const kit: Writer = async (order) => {
  const [{ printKit }, { kitFiles, printedModel }] = await Promise.all([
    import("../../export/print-kit/kit.ts"),
    import("../../export/print-kit/files.ts"),
  ]);
  if (!order.model.train) throw new Error("A print kit needs a gearbox.");
  const printed = printKit(order.model.train);
  const files = kitFiles(printed, await meshesOf(printedModel(printed), "file", order));
  return {
    extension: "zip",
    content: zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])), { level: 1 }),
  };
};
