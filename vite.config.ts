import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

/** `vite build` makes the page; `vite build --ssr` makes the command and the library. */
export default defineConfig(({ isSsrBuild }) => ({
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  optimizeDeps: { exclude: ["opencascade.js"] },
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
    : { outDir: "dist/app", chunkSizeWarningLimit: 1600 },
  test: { include: ["tests/**/*.test.ts"], testTimeout: 240_000, hookTimeout: 240_000, maxWorkers: 2 },
}));
