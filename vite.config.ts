import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import type { InlineConfig, Plugin } from "vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";
import { browserBundle } from "./scripts/build/browser.ts";
import { licences } from "./scripts/build/licences.ts";
import { nodeBundle } from "./scripts/build/node.ts";

/** Writes the service worker, with the list of the files that it keeps. */
function offline(): Plugin {
  return {
    name: "offline",
    enforce: "post",
    generateBundle(_, bundle) {
      const copied = readdirSync("public", { recursive: true, encoding: "utf8" }).filter((name) => name.includes("."));
      const files = JSON.stringify([...Object.keys(bundle), ...copied.map((name) => name.replaceAll("\\", "/"))]);
      const hash = copied.reduce(
        (sum, name) => sum.update(readFileSync(`public/${name}`)),
        createHash("sha256").update(files),
      );
      const body = readFileSync("src/app/storage/service-worker.js", "utf8");
      const source = `const FILES = ${files};\nconst VERSION = "${hash.digest("hex").slice(0, 12)}";\n${body}`;
      this.emitFile({ type: "asset", fileName: "service-worker.js", source });
    },
  };
}

/** Vite bundles each worker apart. The first picture waits for this one, so it shares the page's chunks. */
function sharedWorker(): Plugin {
  return {
    name: "shared-worker",
    enforce: "pre",
    load(id) {
      if (!id.endsWith("?shared-worker")) return undefined;
      const [file] = id.split("?");
      if (this.environment.mode !== "build") return `export default ${JSON.stringify(posix.join("/@fs", file))};`;
      return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: "chunk", id: file })};`;
    },
  };
}

/** A plain `npm test` leaves these out, and so stays under ten minutes. `.ci/run` sets SWEEPS, and runs them all. */
const SLOW_TESTS = [
  "angle/{housings,machines,papers}",
  "browser/{angle,downloads,editing,firefox,keeping,sizing,solid,stress,viewing,workbench}",
  "compact/{actuator,machines}",
  "design/{every-field,fuzz}",
  "export/{drawings,files,print-kit}",
  "geometry/occt/{crowning,solids}",
  "machine/{machine,mounting}",
  "papers/{installation,sheet-files}",
  "release/{hosting,install}",
  "sizing/search",
  "solid/gearboxes",
  "train/edits",
].map((name) => `tests/${name}.test.ts`);

/** `vite build` makes the page; with `--ssr`, the command and the library; with `--mode library`, the library for browsers. */
export default defineConfig(({ isSsrBuild, mode }) => {
  const { gather, write } = licences();
  const licensed = (config: InlineConfig): InlineConfig => ({ ...config, plugins: [config.plugins, gather(), write] });
  if (isSsrBuild) return licensed(nodeBundle("dist/node", { index: "src/index.ts", command: "src/cli/main.ts" }));
  if (mode === "library") return licensed(browserBundle("dist/browser", "src/index.ts"));
  return {
    base: "./",
    plugins: [react(), sharedWorker(), gather(), write, offline()],
    worker: { format: "es", plugins: () => [gather()] },
    optimizeDeps: { exclude: ["opencascade.js", "manifold-3d"], entries: ["index.html", "src/app/**/*-worker.ts"] },
    build: { outDir: "dist/app", chunkSizeWarningLimit: 2000, reportCompressedSize: false },
    test: {
      include: ["tests/**/*.test.ts"],
      exclude: process.env.SWEEPS || process.env.THOROUGH ? [] : SLOW_TESTS,
      testTimeout: 400_000,
      hookTimeout: 240_000,
      maxWorkers: 2,
    },
  };
});
