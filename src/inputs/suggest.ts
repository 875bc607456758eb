/** Turns a refusal into one whose suggestion has been seen to work, and that names a field which can mend it. */
import { BOLTS } from "../catalog/bolts.ts";
import type { Leaf } from "./changes.ts";
import { leavesOf } from "./changes.ts";
import type { Problem } from "./design-error.ts";
import { DesignError, fieldName, unlessRefused } from "./design-error.ts";
import type { Edit, FieldPath } from "./edit.ts";
import { applyEdits, valueAt } from "./edit.ts";
import type { FieldSchema } from "./field-schema.ts";
import { isInRange, schemaAt } from "./field-schema.ts";

/** How a document is tried: quickly while values are searched, and whole before one is suggested. */
export interface Builder<Document> {
  readonly schema: () => FieldSchema;
  readonly quick: (document: Document) => unknown;
  readonly whole: (document: Document) => unknown;
  /** A measurement is never offered for change. */
  readonly isMeasured?: (document: Document, path: FieldPath) => boolean;
}

/** The time that a refusal may take is counted in trials, so that it is the same on every machine. */
const MOST_TRIALS = { quick: 400, whole: 14 };
/** Where the blamed field cannot help, the fields of its stage are tried in this order, and then the others. */
const USUAL_CAUSES = [
  "shift",
  "pressureAngle",
  "coastAngle",
  "centerDistance",
  "eccentricity",
  "tipDiameter",
  "thinning",
  "backlash",
  "addendum",
  "dedendum",
];
const MOST_FIELDS = 10;

/** Round values ever further from `value`, to each side. */
function stepsFrom(value: number, schema: FieldSchema): number[][] {
  if (schema.notation === "thread") {
    const sizes = BOLTS.map(({ size }) => size);
    return [sizes.filter((size) => size < value).toReversed(), sizes.filter((size) => size > value)];
  }
  const whole = schema.type === "integer";
  const plain = !schema.unit && (schema.maximum ?? Infinity) <= 5;
  const grain = whole ? 1 : plain ? 0.01 : 10 ** (Math.floor(Math.log10(Math.abs(value) || 1)) - 2);
  return [-1, 1].map((sign) => {
    const values = Array.from({ length: 24 }, (_, i) => {
      const far =
        whole || plain || value <= 0
          ? value + sign * grain * Math.max(i + 1, Math.round(1.45 ** i))
          : value * (1 + 0.01 * 1.45 ** i) ** sign;
      return whole || plain ? Number((Math.round(far / grain) * grain).toFixed(2)) : Number(far.toPrecision(3));
    });
    return values.filter((one) => one !== value && isInRange(schema, one));
  });
}

function trialsOf<Document extends object>(
  document: Document,
  builder: Builder<Document>,
): (edit: Edit, how: "quick" | "whole") => boolean {
  const left = { ...MOST_TRIALS };
  return (edit, how) =>
    left[how]-- > 0 && unlessRefused(() => builder[how](applyEdits(document, [edit])) ?? true) !== undefined;
}

/** The nearest value that builds. */
function nearestValue(
  { path, value }: Leaf,
  schema: FieldSchema,
  builds: ReturnType<typeof trialsOf>,
  how: "quick" | "whole",
): number | undefined {
  if (typeof value !== "number") return undefined;
  const nearestFirst = stepsFrom(value, schema)
    .flatMap((side) => side.map((one, i) => ({ one, i })))
    .filter(({ i }) => how === "quick" || i % 3 === 1)
    .sort((a, b) => a.i - b.i);
  return nearestFirst.find(
    ({ one }) => builds({ path, value: one }, how) && (how === "whole" || builds({ path, value: one }, "whole")),
  )?.one;
}

function rankOf({ path }: Leaf, blamed: FieldPath): number {
  if (fieldName(path) === fieldName(blamed)) return -1;
  const usual = USUAL_CAUSES.indexOf(String(path.at(-1)));
  const sibling = fieldName(path.slice(0, -1)) === fieldName(blamed.slice(0, -1));
  return (usual < 0 ? USUAL_CAUSES.length : usual) + (sibling ? 0 : 0.5);
}

function suggested<Document extends object>(document: Document, builder: Builder<Document>, problem: Problem): Problem {
  const builds = trialsOf(document, builder);
  const how = unlessRefused(() => builder.quick(document) ?? true) === undefined ? "quick" : "whole";
  // The document that is tried may be a lighter one, which lacks the fault and so proves no value.
  if (how === "whole" && unlessRefused(() => builder.whole(document) ?? true) !== undefined) return problem;
  const scope =
    typeof problem.path[1] === "number" ? problem.path.slice(0, 2) : "stages" in document ? problem.path : [];
  // Only a fault that says what it is can be laid at another field's door.
  const suspects = leavesOf(valueAt(document, scope), scope)
    .filter((leaf) => rankOf(leaf, problem.path) < 0 || (problem.cause !== undefined && typeof leaf.value === "number"))
    .filter(({ path }) => !builder.isMeasured?.(document, path))
    .sort((a, b) => rankOf(a, problem.path) - rankOf(b, problem.path))
    .slice(0, MOST_FIELDS);
  for (const leaf of suspects) {
    const { path } = leaf;
    const schema = schemaAt(builder.schema(), document, path);
    const value = nearestValue(leaf, schema, builds, how);

    const optional = !schemaAt(builder.schema(), document, path.slice(0, -1)).required?.includes(String(path.at(-1)));
    if (value === undefined && !(optional && builds({ path }, "quick") && builds({ path }, "whole"))) continue;
    const fault = problem.cause === undefined ? problem.message : `with ${leaf.value}, ${problem.cause}`;
    const unit = !schema.unit || schema.unit === "°" ? (schema.unit ?? "") : ` ${schema.unit}`;
    const cure = value === undefined ? "It builds with this field left out" : `It builds with ${value}${unit}`;
    return { path, message: `${fault}. ${cure}`, fix: [{ path, value }] };
  }
  return { path: problem.path, message: problem.message };
}

/** The refusal of a valid document, with a value that works where one field can give it. */
export function withSuggestion<Document extends object>(
  error: DesignError,
  document: Document,
  builder: Builder<Document>,
): DesignError {
  return error.problems.length > 1 ? error : new DesignError([suggested(document, builder, error.problems[0])]);
}
