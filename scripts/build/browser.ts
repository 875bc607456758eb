/** How the library is bundled for browsers. */
import { resolve } from "node:path";
import type { InlineConfig, Plugin } from "vite";

const STAND_INS = new Map([
  ["load-node.ts", "geometry/occt/load-browser.ts"],
  ["package-files.ts", "src/node/bundled-examples.ts"],
]);
const KERNEL = "opencascade.js/dist/opencascade.full.wasm";
const [MODULE, PLACEHOLDER] = ["\0kernel-address", "GEARWRIGHT_KERNEL_ADDRESS"];

/** The kernel stays in its own package, where the user's bundler finds it by its address. */
function forBrowsers(): Plugin {
  return {
    name: "for-browsers",
    enforce: "pre",
    resolveId(source) {
      const standIn = STAND_INS.get(source.split("/").at(-1) ?? "");
      return standIn ? resolve(standIn) : source === `${KERNEL}?url` ? MODULE : undefined;
    },
    load: (id) => (id === MODULE ? `export default ${PLACEHOLDER};` : undefined),
    renderChunk: (code) => code.replaceAll(PLACEHOLDER, `new URL("${KERNEL}", import.meta.url).href`),
  };
}

export const browserBundle = (outDir: string, entry: string): InlineConfig => ({
  plugins: [forBrowsers()],
  publicDir: false,
  build: {
    outDir,
    minify: false,
    reportCompressedSize: false,
    lib: { entry, formats: ["es"], fileName: "index" },
    rolldownOptions: { external: ["manifold-3d"], checks: { bundlerTimings: false } },
  },
});
