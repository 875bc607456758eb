import { ToothError } from "../../../geometry/profiles/tooth-error.ts";
import { DesignError } from "../../inputs/design-error.ts";
import type { FieldPath } from "../../inputs/edit.ts";

/** In modules. A gear that lacks less shift than this is undercut only slightly, which is a warning. */
export const SLIGHT_UNDERCUT = 0.25;

/** Refuses a field for a fault that another field may mend as well. */
export function refuseFor(path: FieldPath, value: number | string, cause: string, cure = ""): never {
  throw new DesignError([{ path, message: `with ${value}, ${cause}${cure && `; ${cure}`}`, cause }]);
}

/** What `make` gives. Teeth that cannot exist are laid at the door of the field that `blame` names. */
export function orRefused<Made>(
  make: () => Made,
  blame: (input: ToothError["input"]) => readonly [path: FieldPath, value: number],
): Made {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof ToothError)) throw error;
    return refuseFor(...blame(error.input), error.message);
  }
}
