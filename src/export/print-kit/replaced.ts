/** What a design states and its print kit does not keep, in words, each with its reason. */
import { designJsonSchema } from "../../design/json-schema.ts";
import { leavesOf } from "../../inputs/changes.ts";
import { fieldName } from "../../inputs/design-error.ts";
import type { FieldPath } from "../../inputs/edit.ts";
import { valueAt } from "../../inputs/edit.ts";
import { schemaAt } from "../../inputs/field-schema.ts";
import type { Train } from "../../train/train.ts";
import type { FullKitOptions } from "./options.ts";
import { isInLine, printingOf } from "./printed-stages.ts";

interface Context {
  readonly options: FullKitOptions;
  readonly scale: number;
}

function reasonFor(path: FieldPath, isScaled: boolean, { options, scale }: Context): string {
  const has = (...keys: string[]): boolean => path.some((key) => keys.includes(String(key)));
  const room = scale === 1 ? "the model has no room for it" : "the model is scaled";
  if (has("bearing"))
    return options.bearings === "printed" ? "the bearings are printed bushes; choose ball bearings to buy them" : room;
  if (has("axisAngle")) return "the rack lies in a guide under its pinion";
  if (has("bolts")) return room;
  if (has("material")) return `every part is printed in ${options.material}`;
  if (has("backlash", "clearance", "thinning")) return "the printer needs its own play";
  if (has("inputJoint", "outputJoint")) return "every printed hub drives by one flat";
  if (path[0] === "shafts" || has("bore", "hubLength", "hubDiameter", "position"))
    return "shafts and hubs are sized for printing, and for a hand's torque";
  if (isScaled) return "the model is sized for the bed and the nozzle";
  return "a printed model that is turned by hand has no use for it";
}

/** Such as "gear 2 outer diameter". */
const wordsFor = (path: FieldPath): string =>
  path
    .map((key) =>
      typeof key === "number" ? key + 1 : key.replace(/(?<=[a-z])[A-Z]/g, (one) => ` ${one.toLowerCase()}`),
    )
    .join(" ")
    .replace(/s (?=\d)/g, " ")
    .replace(/^support (\d) bearing/, "bearing $1");

/** The fields of one stage or shaft, at `from` in the design and at `to` in the kit. */
function linesOf(
  title: string,
  original: Train,
  from: FieldPath,
  kit: Train,
  to: FieldPath | undefined,
  context: Context,
): string[] {
  const byReason = new Map<string, string[]>();
  for (const { path: inner, value } of leavesOf(valueAt(original.written, from))) {
    const path = [...from, ...inner];
    const there = to && [...to, ...inner];
    const now = there && (valueAt(kit.written, there) ?? kit.automatic.get(fieldName(there)));
    if (now === value || (inner.at(-1) === "material" && value === context.options.material)) continue;
    const name = wordsFor(inner);
    const { unit } = schemaAt(designJsonSchema(), original.written, path);
    const shown = (one: unknown): string =>
      `${typeof one === "number" ? Number(one.toPrecision(6)) : String(one)}${unit && unit !== "°" ? " " : ""}${unit ?? ""}`;
    const after = now === undefined || typeof now === "object" ? "" : `, now ${shown(now)}`;
    const reason = reasonFor(
      path,
      unit === "mm" && there !== undefined && valueAt(kit.written, there) !== undefined,
      context,
    );
    byReason.set(reason, [...(byReason.get(reason) ?? []), `${name} (${shown(value)}${after})`]);
  }
  return [...byReason].map(([reason, fields]) => `${title} does not keep its ${fields.join(", ")}: ${reason}.`);
}

export function replacedIn(original: Train, kit: Train, context: Context): string[] {
  const { stages, shafts = [], housing } = original.written;
  const printed = stages.filter((stage) => !isInLine(stage));
  const sameShafts = original.shafts.length === kit.shafts.length && printed.length === stages.length;
  const hasHousing = leavesOf(housing).some(({ path }) => path[0] !== "none");
  return [
    `The model is rated for a hand on its crank, and not for the design's duty, oil or safety factors.`,
    ...(hasHousing ? ["The housing and its sizes are not kept: an open stand shows the gears."] : []),
    // A stage that is left out or stood in for is named among the warnings.
    ...stages.flatMap((stage, i) =>
      !printingOf(stage)
        ? []
        : linesOf(`Stage ${i + 1}`, original, ["stages", i], kit, ["stages", printed.indexOf(stage)], context),
    ),
    ...shafts.flatMap((_, i) =>
      linesOf(`Shaft ${i + 1}`, original, ["shafts", i], kit, sameShafts ? ["shafts", i] : undefined, context),
    ),
  ];
}
