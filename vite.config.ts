import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import type { Plugin } from "vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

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

/** `vite build` makes the page; `vite build --ssr` makes the command and the library. */
export default defineConfig(({ isSsrBuild }) => ({
  base: "./",
  plugins: isSsrBuild ? [] : [react(), offline()],
  worker: { format: "es" },
  optimizeDeps: { exclude: ["opencascade.js"], entries: ["index.html", "src/app/kernel/*-worker.ts"] },
  // One bundle starts several times faster than the packages' own module trees.
  ssr: isSsrBuild
    ? { noExternal: true, external: ["opencascade.js"], resolve: { mainFields: ["module", "main"] } }
    : {},
  build: isSsrBuild
    ? {
        outDir: "dist/node",
        copyPublicDir: false,
        rolldownOptions: {
          input: { index: "src/index.ts", cli: "src/cli/main.ts" },
          output: { chunkFileNames: "[name]-[hash].js" },
        },
      }
    : { outDir: "dist/app", chunkSizeWarningLimit: 2000, reportCompressedSize: false },
  test: { include: ["tests/**/*.test.ts"], testTimeout: 400_000, hookTimeout: 240_000, maxWorkers: 2 },
}));
