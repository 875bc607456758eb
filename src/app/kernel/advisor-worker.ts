/** Calculations that solve a design many times over, and would make the page stutter. */
import { expose } from "comlink";
import type { Check, FieldPath } from "../../checks/findings.ts";
import { DesignError } from "../../design/design-error.ts";
import type { Design } from "../../design/design.ts";
import { applyEdits } from "../../design/edit.ts";
import { check } from "../../train/check.ts";
import { mortal } from "./restartable.ts";

const api = {
  ...mortal,

  advise: (design: Design): readonly Check[] => check(design, { advice: true }).checks,

  /** One check's value as one field varies. Values at which the design cannot be built are left out. */
  trace(design: Design, path: FieldPath, values: readonly number[], subject: string, name: string): [number, number][] {
    return values.flatMap((value): [number, number][] => {
      try {
        const { checks } = check(applyEdits(design, [{ path, value }]), { advice: false });
        const found = checks.find((other) => other.subject === subject && other.name === name);
        return found && Number.isFinite(found.value) ? [[value, found.value]] : [];
      } catch (error) {
        if (error instanceof DesignError) return [];
        throw error;
      }
    });
  },
};

export type AdvisorApi = typeof api;

expose(api);
