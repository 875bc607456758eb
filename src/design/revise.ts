import type { Edit } from "../inputs/edit.ts";
import { applyEdits, valueAt } from "../inputs/edit.ts";
import { validate } from "../inputs/validate.ts";
import type { Design, FullDesign } from "./design.ts";
import { designSchema, withDefaults, withStatedAccuracy } from "./design.ts";

const ENTRIES = { stages: designSchema.shape.stages.element, shafts: designSchema.shape.shafts.unwrap().element };

/** `withDefaults` of the edited design. Edits within stages and shafts are quick, as only those are read again. */
export function revise(written: Design, full: FullDesign, edits: readonly Edit[]): FullDesign {
  const edited = applyEdits(written, edits);
  const entries = new Map<string, Edit>();
  for (const { path } of edits) {
    const [list, entry] = [path[0], path.slice(0, 2)];
    if ((list !== "stages" && list !== "shafts") || path.length < 3 || !valueAt(full, entry))
      return withDefaults(edited);
    if (!entries.has(entry.join()))
      entries.set(entry.join(), { path: entry, value: validate(ENTRIES[list], valueAt(edited, entry)) });
  }
  return withStatedAccuracy(applyEdits(full, [...entries.values()]));
}
