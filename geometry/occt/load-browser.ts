import glue from "opencascade.js/dist/opencascade.full.js?raw";
import wasmUrl from "opencascade.js/dist/opencascade.full.wasm?url";
import type { Kernel } from "./kernel.ts";
import { loadOnce, startKernel } from "./start.ts";

/** OpenCascade for a module worker. The first call takes seconds, and later ones share its kernel. */
export const loadKernel: () => Promise<Kernel> = loadOnce(async () => {
  const response = await fetch(wasmUrl);
  if (!response.ok) throw new Error(`Could not fetch OpenCascade from ${wasmUrl}: status ${response.status}.`);
  // Compiling while it downloads needs the right content type, which not every static host sends.
  const wasm =
    response.headers.get("content-type") === "application/wasm"
      ? await WebAssembly.compileStreaming(response)
      : await WebAssembly.compile(await response.arrayBuffer());
  return startKernel(glue, wasm);
});
