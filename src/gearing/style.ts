/** Which way a gearbox is built: what its design states or needs, and else what its format and its train call for. */
import { range } from "../../geometry/numeric.ts";
import { BEARING_BORES } from "../catalog/bearings.ts";
import { LUBRICANTS } from "../catalog/lubricants.ts";
import type { Material } from "../catalog/materials.ts";
import type { FullDesign } from "../design/design.ts";
import { leavesOf } from "../inputs/changes.ts";
import { fieldName, refuse } from "../inputs/design-error.ts";
import type { FieldPath } from "../inputs/edit.ts";
import { valueAt } from "../inputs/edit.ts";
import { PRINTED_HOUSINGS } from "../inputs/housing.ts";
import { materialOf } from "../inputs/material.ts";
import { motorOf } from "../inputs/mounting.ts";
import { kindOf } from "../stages/any-stage.ts";
import type { Coaxial, CoaxialMember, Junction, Stacking } from "../stages/stacking.ts";

export interface Compact {
  readonly kind: "compact";
  /** One for each stage. */
  readonly stackings: readonly Stacking[];
  /** 1 where the slow end, by which it is mounted, is the output, and −1 where it is the input. */
  readonly sense: 1 | -1;
  readonly straddled: boolean;
  readonly plastic?: Material;
}

export type Style = { readonly kind: "cast" } | { readonly kind: "plates" } | Compact;

interface Obstacle {
  readonly path: FieldPath;
  readonly why: string;
}

/** The first of `keys` that is stated under `path`. */
function stated(design: FullDesign, path: FieldPath, keys: readonly string[], why: string): Obstacle[] {
  const key = keys.find((one) => leavesOf(valueAt(design, [...path, one])).length > 0);
  return key ? [{ path: [...path, key], why }] : [];
}

/** The same for any field of a shaft but `allowed`. */
const statedOn = (design: FullDesign, shaft: number, allowed: readonly string[], why: string): Obstacle[] =>
  stated(
    design,
    ["shafts", shaft],
    Object.keys(design.shafts?.[shaft] ?? {}).filter((key) => !allowed.includes(key)),
    why,
  );

/** What a shaft must carry and meet, which holds in any style. */
const DEMANDS = [
  "method",
  "marin",
  "torqueCycle",
  "loadFactor",
  "peakFactor",
  "fatigueSafety",
  "staticSafety",
  "twistLimit",
];

function placed(design: FullDesign, shaft: number, why: string): Obstacle[] {
  const at = ["shafts", shaft];
  return [
    ...stated(design, at, ["steps", "start", "sleeves", "axle"], why),
    ...[0, 1].flatMap((side) => stated(design, [...at, "supports", side], ["position"], why)),
  ];
}

function ofMounting(design: FullDesign): Obstacle[] {
  const { mounting: { kind = "flange" } = {}, housing: { feet } = {} } = design;
  const why = "it is fixed by the face round its output";
  return [
    ...(kind === "flange" ? [] : [{ path: ["mounting", "kind"], why }]),
    ...(feet ? [{ path: ["housing", "feet"], why }] : []),
    ...stated(design, ["mounting"], ["bore", "fixing", "arm"], why),
    ...stated(design, ["housing"], ["split", "blocks"], "it has no casting"),
  ];
}

/** The least journal that leaves a wall round a motor's shaft. */
export const sleeveRound = (shaft: number, plastic: boolean): number => (plastic ? 1.4 * shaft + 3 : 1.25 * shaft + 2);

/** What is pinned on a shaft that a compact drive builds otherwise, or does not have. */
function ofShaft(
  design: FullDesign,
  index: number,
  { before, after }: { before?: Stacking; after?: Stacking },
  [driving, driven]: readonly (CoaxialMember | undefined)[],
): Obstacle[] {
  const cranked = driven === "crank";
  const [at, own] = [["shafts", index], design.shafts?.[index] ?? {}];
  const junction = after?.input ?? before?.output;
  if (junction === "link")
    return statedOn(design, index, DEMANDS, "a floating carrier holds the next sun, with no shaft between them");
  if (junction === "motor" && !cranked)
    return statedOn(design, index, [...DEMANDS, "outputJoint"], "the sun sits on the motor's shaft");
  const cut = before && before.output !== "hub" ? "inputJoint" : "outputJoint";
  const isPlain = junction === "shaft" && !cranked;
  const hasSun = driven === "sun" || driving === "sun";
  const onePiece =
    own[cut]?.kind === "integral" ? [] : stated(design, at, [cut], "the part is one piece with its shaft");
  const { kind, ...joint } = own.outputJoint ?? {};
  return [
    ...(isPlain && before?.alone
      ? stated(design, at, ["axle"], "it is no axle")
      : placed(design, index, "it places its own shafts and bearings")),
    ...(hasSun ? [] : onePiece),
    ...(own.arrangement === "X" || !isPlain
      ? stated(design, at, ["arrangement", "circlips", "lockNuts"], "its bearings have their own arrangement")
      : []),
    ...(junction === "motor"
      ? stated(design, at, ["end", "inputJoint", "loads"], "the crank sits on the motor's shaft")
      : []),
    ...(junction === "flange" ? stated(design, [...at, "end"], ["diameter", "thread"], "the output is a flange") : []),
    ...(junction === "flange" && ((kind ?? "plain") !== "plain" || leavesOf(joint).length > 0)
      ? [{ path: [...at, "outputJoint"], why: "the output is a flange" }]
      : []),
  ];
}

function compactOf(design: FullDesign): Compact | Obstacle {
  const { motor, mounting, housing } = design;
  // A rack's pinion sits on the gearhead's shaft, outside it.
  const hasRack = design.stages.length > 1 && kindOf(design.stages[design.stages.length - 1]).endsTrain === true;
  const stages = hasRack ? design.stages.slice(0, -1) : design.stages;
  const members: Coaxial[] = [];
  for (const [i, stage] of stages.entries()) {
    const own = kindOf(stage).coaxial?.(stage) ?? {
      field: ["kind"],
      why: "its stages all lie on one axis, in a held ring",
    };
    if ("why" in own) return { path: ["stages", i, ...own.field], why: own.why };
    members.push(own);
  }
  const last = members.length - 1;
  const sense = members[0].input === "carrier" ? -1 : 1;
  const misfit = members.findIndex(
    ({ input, output, straddled }, i) =>
      (input === "carrier") !== sense < 0 || (i < last && output === "flange") || (straddled && last > 0),
  );
  if (misfit >= 0)
    return {
      path: ["stages", misfit],
      why: "its stages all lower the speed or all raise it, only the last has a crank or a second ring, and a carrier between bearings stands alone",
    };
  const name = PRINTED_HOUSINGS.find((one) => one === housing?.material);
  const plastic = name && materialOf(`${name} printed`);
  const straddled = members[last].straddled ?? false;
  const output = mounting?.output ?? (straddled || plastic ? "flange" : "shaft");
  if (straddled && output === "shaft")
    return { path: ["mounting", "output"], why: "a carrier between bearings ends in a flange" };
  if (hasRack && (sense < 0 || output === "flange"))
    return { path: ["stages", last + 1], why: "a rack's pinion sits on the plain output shaft of a reducer" };
  if (sense < 0 && (motor || plastic || output === "flange"))
    return {
      path: ["stages", 0, "input"],
      why: "a drive that raises the speed has two plain shaft ends, in a metal housing",
    };
  const between = (i: number): Junction => (members[i + 1].input === "crank" ? "hub" : "link");
  const stackings = members.map((_, i): Stacking => ({
    input: i > 0 ? between(i - 1) : motor ? "motor" : "shaft",
    output: i < last ? between(i) : output,
    alone: last === 0,
    leastJournal:
      i === 0 && motor
        ? (BEARING_BORES.find((bore) => bore >= sleeveRound(motorOf(motor).shaft, plastic !== undefined)) ?? 0)
        : 0,
    plastic,
  }));
  const [obstacle] = [
    ...ofMounting(design),
    ...design.stages.flatMap((_, i) =>
      design.stages.length > 1 ? stated(design, ["stages", i], ["position"], "its stages stand face to face") : [],
    ),
    ...range(0, last + 1).flatMap((i) =>
      ofShaft(design, i, { before: stackings[i - 1], after: stackings[i] }, [
        members[i - 1]?.output,
        members[i]?.input,
      ]),
    ),
  ];
  return obstacle ?? { kind: "compact", stackings, sense, straddled, plastic };
}

/** `small` where it is built so unasked. */
function platesOf(design: FullDesign): { kind: "plates"; small: boolean } | Obstacle {
  let [small, shafts] = [true, 1];
  for (const [i, stage] of design.stages.entries()) {
    const own = kindOf(stage).onPins?.(stage) ?? { field: ["kind"], why: "only parallel gears turn on pins" };
    if ("why" in own) return { path: ["stages", i, ...own.field], why: own.why };
    small &&= own.small;
    shafts += 1 + (kindOf(stage).idlers?.(stage) ?? 0);
  }
  const { kind } = design.lubricant;
  const [obstacle] = [
    ...ofMounting(design),
    ...(kind && LUBRICANTS[kind].liquid ? [{ path: ["lubricant", "kind"], why: "two plates hold no oil" }] : []),
    ...stated(design, ["lubricant"], ["spray", "filtered"], "two plates hold no oil"),
    ...stated(design, [], ["cooling"], "two plates hold no oil"),
    ...stated(design, ["housing"], ["plugs"], "two plates hold no oil"),
    ...design.stages.flatMap((_, i) =>
      stated(design, ["stages", i], ["position"], "its gears stand in their own order"),
    ),
    ...range(0, shafts - 1).flatMap((i) =>
      i === shafts - 1 || (i === 0 && !design.motor)
        ? [
            ...statedOn(
              design,
              i,
              [...DEMANDS, "size", "material", "end", "loads", i === 0 ? "inputJoint" : "outputJoint"],
              "its shafts are plain arbors in bushes",
            ),
            ...stated(design, ["shafts", i, "end"], ["thread"], "its shafts are plain arbors"),
          ]
        : statedOn(design, i, i === 0 ? DEMANDS : ["size"], "this gear turns on a pin, or on the motor's shaft"),
    ),
  ];
  return obstacle ?? { kind: "plates", small };
}

/** The fields that only a compact drive has. */
function askingForCompact(design: FullDesign): FieldPath | undefined {
  const { housing, mounting, stages } = design;
  if (mounting?.output === "flange") return ["mounting", "output"];
  if (PRINTED_HOUSINGS.some((one) => one === housing?.material)) return ["housing", "material"];
  const carriers = stages.flatMap((stage, i) =>
    valueAt(stage, ["outputRing"]) ? [] : stated(design, ["stages", i], ["carrier"], ""),
  );
  return [...stated(design, ["housing"], ["size", "square"], ""), ...carriers].at(0)?.path;
}

export function styleOf(design: FullDesign): Style {
  const { style } = design.housing ?? {};
  const asking = askingForCompact(design);
  if (asking && style && style !== "compact")
    refuse(asking, `is given, but only a compact drive has it, and the style is "${style}"`);
  if (style === "cast" || (!style && !asking && (design.format ?? 1) === 1)) return { kind: "cast" };
  const wanted = style ?? (asking && "compact");
  const found = [
    ...(wanted === "plates" ? [] : [compactOf(design)]),
    ...(wanted === "compact" ? [] : [platesOf(design)]),
  ];
  const [first] = found;
  if (wanted && "why" in first)
    refuse(
      style ? ["housing", "style"] : (asking ?? []),
      `${style ? `"${style}"` : "needs a compact drive, which"} is not possible beside ${fieldName(first.path)}: ${first.why}`,
    );
  return (
    found.flatMap((one) => ("kind" in one && (wanted || one.kind === "compact" || one.small) ? [one] : [])).at(0) ?? {
      kind: "cast",
    }
  );
}
