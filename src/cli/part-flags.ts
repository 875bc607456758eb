/** Which field of a single part each flag of `gear` sets. The flags are named as Commander names them. */
import type { PartKind, SinglePartDesign } from "../design/single-part.ts";
import { DesignError, fieldName, refuse } from "../inputs/design-error.ts";
import type { FieldPath } from "../inputs/edit.ts";
import { applyEdits } from "../inputs/edit.ts";

type Fields = Readonly<Record<string, FieldPath>>;

const words = (text: string): string[] => text.split(" ");
const within = (path: FieldPath, names: readonly string[]): Fields =>
  Object.fromEntries(names.map((name) => [name, [...path, name]]));
const ofMate = (path: FieldPath, names: readonly string[]): Fields =>
  Object.fromEntries(names.map((name) => [`mate${name[0].toUpperCase()}${name.slice(1)}`, [...path, name]]));

const FIXING = words("bore keyway keyStandard keyWidth keyDepth boreShape acrossFlats hubLength hubDiameter setScrew");
const OF_CYLINDRICAL = words("teeth shift tipDiameter body rimDiameter webThickness openings spokeWidth pin spanTeeth");
const BASIC_RACK = within(["rack"], words("addendum dedendum tipRadius"));
const SHARED = within([], words("module pressureAngle"));

const FIELDS: Readonly<Record<PartKind | "gear", Fields>> = {
  gear: {
    ...SHARED,
    ...BASIC_RACK,
    ...within([], [...OF_CYLINDRICAL, ...FIXING]),
    ...within([], words("herringbone coastAngle thinning internal outerDiameter cutterTeeth")),
    width: ["faceWidth"],
    helix: ["helixAngle"],
  },
  bevel: {
    ...SHARED,
    ...within([], words("shaftAngle spiralAngle cutterRadius system taper backlash crowning")),
    ...within(["gears", 0], ["teeth", "shift", ...FIXING]),
    ...ofMate(["gears", 1], ["teeth", ...FIXING]),
    width: ["faceWidth"],
  },
  worm: {
    ...SHARED,
    ...BASIC_RACK,
    ...within([], words("centerDistance backlash")),
    ...within(["wheel"], ["teeth", "shift", ...FIXING]),
    ...within(["worm"], words("starts form hand length")),
    ...ofMate(["worm"], FIXING),
    wormDiameter: ["worm", "diameter"],
    width: ["wheel", "faceWidth"],
  },
  rack: {
    ...SHARED,
    ...BASIC_RACK,
    ...within([], words("length height backlash")),
    ...within(["pinion"], [...OF_CYLINDRICAL, ...FIXING]),
    width: ["faceWidth"],
    helix: ["helixAngle"],
  },
};

/** With these in place, a missing count is blamed on its own flag. */
const BARE = {
  gear: {},
  bevel: { kind: "bevel", gears: [{}, {}] },
  worm: { kind: "worm", wheel: {} },
  rack: { kind: "rack" },
};

export const KINDS = Object.keys(FIELDS) as (keyof typeof FIELDS)[];

const spelled = (flag: string): string => `--${flag.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

function refuseStray(flag: string, kind: string): never {
  const kinds = KINDS.filter((one) => flag in FIELDS[one]).join(" or ");
  return refuse([spelled(flag)], `is no flag of a ${kind}; leave it out, or give --kind ${kinds}`);
}

/** Runs `work` on the part that the flags describe, and names flags in its errors. */
export function withPart<Result>(
  name: string,
  flags: Readonly<Record<string, unknown>>,
  work: (design: SinglePartDesign) => Result,
): Result {
  const kind =
    KINDS.find((one) => one === name) ??
    refuse(["--kind"], `${JSON.stringify(name)} is not allowed; give one of ${KINDS.join(", ")}`);
  const fields = FIELDS[kind];
  const edits = Object.entries(flags).map(([flag, value]) => ({
    path: fields[flag] ?? refuseStray(flag, kind),
    value,
  }));
  try {
    return work(applyEdits(BARE[kind], edits) as SinglePartDesign);
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    const flagOf = (path: FieldPath): string =>
      Object.keys(fields).find((flag) => fieldName(fields[flag]) === fieldName(path)) ?? String(path.at(-1));
    throw new DesignError(error.problems.map(({ path, message }) => ({ path: [spelled(flagOf(path))], message })));
  }
}
