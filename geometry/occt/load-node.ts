import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { Kernel } from "./kernel.ts";
import { loadOnce, startKernel } from "./start.ts";

/** OpenCascade for Node. The first call takes seconds, and later ones share its kernel. */
export const loadKernel: () => Promise<Kernel> = loadOnce(async () => {
  const { resolve } = createRequire(import.meta.url);
  const [glue, wasm] = await Promise.all([
    readFile(resolve("opencascade.js/dist/opencascade.full.js"), "utf8"),
    readFile(resolve("opencascade.js/dist/opencascade.full.wasm")).then((bytes) => WebAssembly.compile(bytes)),
  ]);
  return startKernel(glue, wasm);
});
