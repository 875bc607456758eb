/** How code is bundled for Node. */
import type { InlineConfig, Rolldown } from "vite";

/** One bundle starts several times faster than the packages' own module trees. */
export function nodeBundle(
  outDir: string,
  input: Record<string, string>,
  output: Rolldown.OutputOptions = {},
): InlineConfig {
  return {
    ssr: { noExternal: true, external: ["opencascade.js", "manifold-3d"], resolve: { mainFields: ["module", "main"] } },
    build: {
      ssr: true,
      outDir,
      copyPublicDir: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input,
        checks: { bundlerTimings: false },
        output: { chunkFileNames: "[name]-[hash].js", ...output },
      },
    },
  };
}
