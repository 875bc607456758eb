import { zipSync } from "fflate";
import { writeDxfs } from "../../export/dxf.ts";
import { modelOf } from "../../export/model.ts";
import type { Writer } from "./formats.ts";

export const dxf: Writer = async ({ model, part }) => {
  const files = writeDxfs(modelOf(model.assembly, { part }));
  if (files.length === 1) return { extension: "dxf", content: files[0].bytes };
  return { extension: "zip", content: zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]))) };
};
