/** Previews are meshed in the solver's worker, so that the page stays free for typing and turning. */
import { previewMesh } from "../../../geometry/preview/preview.ts";
import { shapeKey } from "../../../geometry/shapes/hash.ts";
import type { Mesh } from "../../../geometry/shapes/shape.ts";
import type { AssemblyData } from "../../assembly/assembly.ts";

/** Leaves out the shapes whose keys the page has `meshed`. */
export function previewsOf({ parts }: AssemblyData, meshed: ReadonlySet<string>): Map<string, Mesh> {
  const previews = new Map<string, Mesh>();
  for (const { shape } of parts) {
    try {
      if (!meshed.has(shapeKey(shape))) previews.set(shapeKey(shape), previewMesh(shape));
    } catch {
      // The page tries a missing one itself, and tells the user why it fails.
    }
  }
  return previews;
}
