/** OpenCascade, off the page's thread. Only plain data goes in and out. */
import { expose, transfer } from "comlink";
import { zipSync } from "fflate";
import { exactMesh } from "../../../geometry/occt/exact-mesh.ts";
import { loadKernel } from "../../../geometry/occt/load-browser.ts";
import type { Mesh, Shape } from "../../../geometry/shapes/shape.ts";
import type { Model, OnProgress } from "../../export/models/model.ts";
import { partMeshes } from "../../export/models/part-meshes.ts";
import { stepOf } from "../../export/models/step.ts";
import { writeStls } from "../../export/models/stl.ts";
import { write3mf } from "../../export/models/three-mf.ts";
import { mortal } from "../solver/restartable.ts";

const api = {
  ...mortal,

  load: async (): Promise<void> => void (await loadKernel()),

  async mesh(shape: Shape): Promise<Mesh> {
    const mesh = exactMesh(await loadKernel(), shape);
    return transfer(mesh, [...new Set(Object.values(mesh).map(({ buffer }) => buffer))]);
  },

  step: (model: Model, onProgress: OnProgress): Promise<Uint8Array> => stepOf(loadKernel, model, onProgress),

  threeMf: async (model: Model, onProgress: OnProgress): Promise<Uint8Array> =>
    write3mf(model, partMeshes(await loadKernel(), model, "file", onProgress)),

  meshes: async (model: Model, detail: "file" | "screen", onProgress: OnProgress): Promise<Mesh[]> =>
    partMeshes(await loadKernel(), model, detail, onProgress),

  /** One instance's file, or a ZIP of several. */
  async stl(model: Model, onProgress: OnProgress): Promise<Uint8Array> {
    const files = writeStls(await loadKernel(), model, onProgress);
    if (files.length === 1) return files[0].bytes;
    return zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])), { level: 1 });
  },
};

export type KernelApi = typeof api;

expose(api);
