/** Changes that can mend a check on an angle drive. Each is tried on the whole design before it is advised. */
import { STANDARD_MODULES } from "../../catalog/modules.ts";
import type { Remedy } from "../../checks/findings.ts";
import type { Edit, FieldPath } from "../../inputs/edit.ts";

const MOST_GROWTH = 8;

/** The stage's lengths that grow with its module, where the design gives them. */
export type Lengths = readonly (readonly [field: FieldPath, value: number | undefined])[];

/** A larger module, with every given length grown in step. */
export function growModule(path: FieldPath, present: number, lengths: Lengths): Remedy {
  const grown = (module: number): Edit[] =>
    lengths.flatMap(([field, value]) =>
      value === undefined
        ? []
        : [{ path: [...path, ...field], value: Number(((value * module) / present).toPrecision(4)) }],
    );
  return {
    values: STANDARD_MODULES.filter((module) => module > present && module <= MOST_GROWTH * present),
    edits: (module) => [{ path: [...path, "module"], value: module }, ...grown(module)],
    say: (module) =>
      `Raise the module to ${module} mm${grown(module).length > 0 ? ", and the stage's given sizes in proportion" : ""}.`,
  };
}
