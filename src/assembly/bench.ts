/** What the makers of single parts share. */
import type { Shape } from "../../geometry/shapes/shape.ts";
import type { Findings } from "../checks/findings.ts";
import { WHOLE_TRAIN } from "../checks/owners.ts";
import { DesignError, fieldName } from "../inputs/design-error.ts";
import type { FieldPath } from "../inputs/edit.ts";
import { materialOf } from "../inputs/material.ts";
import type { Instance } from "../stages/parts/part.ts";
import { makePart } from "../stages/parts/part.ts";
import type { Placement } from "../stages/parts/placement.ts";
import { stockOf } from "../stages/parts/stock.ts";
import type { Choosing } from "../stages/stage.ts";

/** Where a maker leaves its figures and checks, and what it chose, by the field's name. */
export interface Bench {
  readonly findings: Findings;
  readonly automatic: Map<string, number>;
}

export interface Made {
  readonly name: string;
  readonly instances: readonly Instance[];
}

/** The subject of a pair's own figures. */
export const MESH = "mesh1";

/** A single part has no material of its own. This gives its colour, and a rough mass. */
export function piece(id: string, noun: string, shape: Shape, placement: Placement, material = "C45"): Instance {
  const part = makePart(id, "", { noun, type: "gear", shape, material: stockOf(materialOf(material)) });
  return { id, owner: WHOLE_TRAIN, part, ...placement };
}

/** All that a stage's teeth ask of their context. */
export function choosingOn({ automatic }: Bench): Choosing {
  return {
    path: [],
    choose: (field, pinned, choice) => {
      const value = pinned ?? choice();
      if (typeof value === "number") automatic.set(fieldName(field), value);
      return value;
    },
  };
}

/** Runs a maker that knows its fields by their own names, where the design has them at `pathOf`. */
export function relocated<Result>(
  { findings, automatic }: Bench,
  pathOf: (field: FieldPath) => FieldPath,
  work: (bench: Bench) => Result,
): Result {
  const own = new Map<string, number>();
  try {
    const result = work({ findings, automatic: own });
    for (const [field, value] of own) automatic.set(fieldName(pathOf([field])), value);
    return result;
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    throw new DesignError(error.problems.map((problem) => ({ ...problem, path: pathOf(problem.path) })));
  }
}
