import type { ManifoldToplevel } from "manifold-3d";

let loading: Promise<ManifoldToplevel> | undefined;

/** It finds its own WebAssembly, under Node and in a bundle. */
export function loadManifold(): Promise<ManifoldToplevel> {
  loading ??= import("manifold-3d")
    .then(({ default: start }) => start())
    .then((kernel) => (kernel.setup(), kernel))
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
  return loading;
}
