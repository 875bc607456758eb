/** Downloads that the writer's worker makes. */
import { proxy } from "comlink";
import type { Mesh } from "../../../geometry/shapes/shape.ts";
import type { Design } from "../../design/design.ts";
import type { Model } from "../../export/models/model.ts";
import { modelOf } from "../../export/models/model.ts";
import { BOTH_METHODS } from "../../export/report/options.ts";
import { notify } from "../state/notices.ts";
import { usePreferences } from "../state/preferences.ts";
import { freshResults } from "../state/studies.ts";
import { kernel } from "../workers/kernel.ts";
import type { Order, Writer } from "./formats.ts";
import { progressOf } from "./solids.ts";
import { writer } from "./writer.ts";

function designOf({ model: { document } }: Order): Design {
  if (document.kind === "gear") throw new Error("This needs a gearbox, not a single gear.");
  return document.design;
}

function reported(job: "report" | "reportPage", extension: string): Writer {
  return async (order) => {
    order.report("Calculating");
    const options = {
      units: usePreferences.getState().units,
      sideBySide: order.settings.report.rating === BOTH_METHODS,
      solids: freshResults(order.model),
    };
    const content = await writer.run<Uint8Array | string>((api) => api[job](designOf(order), options), order.signal);
    return { extension, content };
  };
}

function listed(job: "parts" | "operations", extension: string): Writer {
  return async (order) => {
    order.report("Calculating");
    const { units } = usePreferences.getState();
    const content = await writer.run((api) => api[job](designOf(order), units, order.settings.csv), order.signal);
    return { extension, content };
  };
}

export const report = reported("report", "pdf");
export const reportPage = reported("reportPage", "html");
export const parts = listed("parts", "csv");
export const operations = listed("operations", "operations.csv");

export const instructions: Writer = async (order) => ({
  extension: "assembly.html",
  content: await writer.run((api) => api.instructions(designOf(order), progressOf(order)), order.signal),
});

export const drawings: Writer = async (order) => ({
  extension: "drawings.zip",
  content: await writer.run(
    (api) => api.drawings(designOf(order), progressOf(order), { ...order.settings.csv, ...order.settings.drawings }),
    order.signal,
  ),
});

export const dxf: Writer = async ({ model, part, settings, signal }) => {
  const solids = modelOf(model.assembly, { part });
  return {
    extension: solids.instances.length === 1 ? "dxf" : "dxf.zip",
    content: await writer.run((api) => api.dxf(solids, settings.dxf.kerf), signal),
  };
};

async function meshesOf(solids: Model, detail: "file" | "screen", order: Order): Promise<Mesh[]> {
  order.report("Loading OpenCascade");
  const meshes = await kernel.run((api) => api.meshes(solids, detail, progressOf(order)), order.signal);
  order.report("Writing the files");
  return meshes;
}

export const glb: Writer = async (order) => {
  const { model, at, part, signal } = order;
  const solids = modelOf(model.assembly, { at, part });
  const meshes = await meshesOf(solids, "screen", order);
  return { extension: "glb", content: await writer.run((api) => api.glb(model.assembly, solids, meshes, at), signal) };
};

export const kit: Writer = async (order) => {
  order.report("Fitting the model to the printer");
  const mesher = proxy((solids: Model) => meshesOf(solids, "file", order));
  const { bytes, scale, warnings } = await writer.run(
    (api) => api.kit(designOf(order), order.settings.kit, mesher),
    order.signal,
  );
  const caution = warnings.length > 0 ? ", and mind its warnings" : "";
  notify({ tone: "info", text: `The print kit is at scale ${scale}. Open its assembly.html first${caution}.` });
  return { extension: "kit.zip", content: bytes };
};
