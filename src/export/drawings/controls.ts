/**
 * Which faces are datums (ISO 5459), and which tolerances of ISO 1101 the others have to them. The zones are our
 * proposals: the grades of ISO 286 that are usual for such faces.
 */
import { clamp, greatest, leastBy } from "../../../geometry/numeric.ts";
import type { Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import { middleOf } from "../../machine/stretch.ts";
import type { Convention } from "./convention.ts";
import { DOWEL, FOOT } from "./cross-holes.ts";
import { datumRounds, isSeat, isTips, lengthOf } from "./datums.ts";
import { distinct, same, samePlace } from "./features.ts";
import type { Face, Size } from "./fits.ts";
import { gradeWidth } from "./run-out.ts";
import type { Study } from "./study.ts";
import type { Characteristic, Legend, Tolerance } from "./symbols.ts";
import { FINISH } from "./symbols.ts";

type Control = Pick<Legend, "tolerances" | "datum" | "finish">;

export interface Controls {
  /** Of cylinders about the part's axis. */
  readonly rounds: ReadonlyMap<Face, Control>;
  /** Of flat faces square to z. */
  readonly flats: readonly (Control & { readonly z: number })[];
  /** Of flat faces square to y: a joint, and feet. */
  readonly soles: readonly (Control & { readonly y: number })[];
  /** Of the bearing bores of a casing that has several axes, or is split. */
  readonly bores: ReadonlyMap<Face, Control>;
  /** The datums from which holes are placed. */
  readonly frame: readonly string[];
}

/** In mm, for a joint that is sealed with no gasket. */
const JOINT_FLATNESS = 0.05;
/** A hole of ISO 273 is a tenth wider than its screw, and the two parts share that play. */
const SCREW_POSITION = { share: 0.04, step: 0.05, least: 0.1, most: 1 };

export const toleranceOf = (
  { length }: Convention,
  of: Characteristic,
  zone: number,
  ...datums: string[]
): Tolerance => ({ of, datums, zone: `${of === "position" ? "Ø" : ""}${length(zone)}` });

/** Of holes that lie up to `reach` from the datums. Pins that stand out of place share their load unevenly. */
export function positionOf(study: Study, { frame }: Controls, size: Size, reach: number): Tolerance[] {
  const { share, step, least, most } = SCREW_POSITION;
  const forScrew = clamp(step * Math.floor((share * size.diameter) / step + 1e-6), least, most);
  const isFine =
    (size.fit !== undefined && size.fit !== "H11" && size.purpose !== DOWEL) || study.part.outline !== undefined;
  return [
    toleranceOf(
      study.convention,
      "position",
      isFine ? gradeWidth(Math.max(reach, size.diameter), 7) : forScrew,
      ...frame,
    ),
  ];
}

/** The z of the faces against which something lies: shoulders, the sides of a gear, or the flange at a spigot. */
function abutments(study: Study, [first]: readonly Face[]): number[] {
  const { shaft, bands, angular, levels, central, part } = study;
  const mounted = angular.flatMap((teeth) =>
    teeth.kind === "bevel" ? [teeth.face] : teeth.kind === "wheel" ? [teeth.from, teeth.to] : [],
  );
  if (shaft) return [...shaft.shoulders.filter(({ relieved }) => relieved).map(({ z }) => z), ...mounted];
  if ((part.role === "shaft" && bands.length === 0) || part.role === "pin") return mounted;
  if (mounted.length > 0) return mounted;
  const ends = [levels[0], levels[levels.length - 1]];
  if (bands.length > 0) return [-greatest(bands, ({ from }) => -from), greatest(bands, ({ to }) => to)];
  const widerThan = (face: Face): number[] =>
    central.filter(({ hole, diameter }) => !hole && diameter > face.diameter).flatMap(({ from, to }) => [from, to]);
  const among = ({ from, to }: Face, others: readonly number[]): number[] =>
    [from, to].filter((z) => others.some((one) => same(one, z)));
  if (part.role !== "housing")
    return [
      ...ends,
      ...central.filter((face) => !face.hole && isSeat(face)).flatMap((face) => among(face, widerThan(face))),
    ];
  const holes = study.patterns.flatMap(({ faces }) => faces).flatMap(({ from, to }) => [from, to]);
  const isAtEnd = ({ from, to }: Face): boolean => same(from, ends[0]) || same(to, ends[1]);
  const spigots = central.filter(
    (face) => face !== first && (face.centres || (isSeat(face) && !face.use && isAtEnd(face))),
  );
  const flanges = [first, ...spigots].flatMap((face) => {
    // The floor of a recess bears where the screws pass through it.
    const beside = among(face, face.hole ? holes : widerThan(face));
    return beside.length > 0 ? beside : [leastBy(ends, (z) => Math.abs(z - middleOf(face)))];
  });
  // The end of a cover's spigot bears on the bearing's ring, or on its shim.
  return [...flanges, ...(part.type === "cover" && first.centres && !first.hole ? [first.from, first.to] : [])];
}

function feetOf({ crossed }: Study): Point3[] {
  return crossed.flatMap(({ holes }) => holes.filter(({ purpose }) => purpose === FOOT).map(({ at }) => at));
}

function feetControl(study: Study, ...datums: string[]): Controls["soles"] {
  const feet = feetOf(study);
  if (feet.length === 0) return [];
  const span = greatest(feet, ([x, , z]) => Math.hypot(x - feet[0][0], z - feet[0][2]));
  const zone = gradeWidth(Math.max(span, 1), 8);
  const tolerances = [toleranceOf(study.convention, datums.length > 0 ? "parallelism" : "flatness", zone, ...datums)];
  return [{ y: feet[0][1], tolerances, finish: FINISH.feet, datum: datums.length > 0 ? undefined : "A" }];
}

/** A plate or a spacer lies on its face. */
function flatControls(study: Study): Controls {
  const { levels, part, central, patterns, crossed, convention } = study;
  const rounds = new Map(central.map((face) => [face, { finish: face.finish }]));
  const none = { rounds, bores: new Map(), flats: [], soles: [], frame: [] };
  const soles = feetControl(study);
  if (soles.length > 0) return { ...none, soles, frame: ["A"] };
  const first = { z: levels[0], datum: "A" };
  if (part.type !== "spacer")
    return patterns.length + crossed.length > 0 ? { ...none, flats: [first], frame: ["A"] } : none;
  const size = Math.max(1, ...central.map(({ diameter }) => diameter));
  const tolerances = [toleranceOf(convention, "parallelism", gradeWidth(size, 6), "A")];
  return { ...none, flats: [first, { z: levels[levels.length - 1], tolerances }], frame: ["A"] };
}

function turnedControls(study: Study): Controls {
  const { central, convention, shaft, levels, patterns, crossed, bands, angular, part } = study;
  const datums = datumRounds(part, central, patterns.length + crossed.length + bands.length + angular.length > 0);
  if (datums.length === 0) return flatControls(study);
  const axis = datums.length > 1 ? "A–B" : "A";
  const faces = distinct(abutments(study, datums), same).filter((z) => levels.some((level) => same(level, z)));
  // A short spigot cannot say which way the axis runs. The face that it stands on does, and the spigot only centres it.
  const isOnFace =
    ["housing", "carrier"].includes(part.role) && faces.length > 0 && lengthOf(datums[0]) < datums[0].diameter / 2;
  const runOut = (size: number, grade: number): Tolerance[] => [
    toleranceOf(convention, "run-out", gradeWidth(size, grade), ...(isOnFace ? ["B", "A"] : [axis])),
  ];
  const least = Math.min(...datums.map(({ diameter }) => diameter));
  const rounds = new Map<Face, Control>();
  for (const face of central) {
    const index = datums.indexOf(face);
    if (index < 0 && !isSeat(face)) continue;
    const isAxis = index >= 0 && datums.length === 1;
    const tolerances = isAxis ? [] : isTips(face) ? runOut(face.diameter, 7) : runOut(shaft ? least : face.diameter, 6);
    rounds.set(face, { tolerances, datum: "AB"[index], finish: face.finish });
  }
  const widest = bands.length > 0 ? bands[0].gear.diameter : greatest(central, ({ diameter }) => diameter);
  const isPlaced = isOnFace || (patterns.length + crossed.length > 0 && datums.length === 1 && faces.length > 0);
  const onFace = (i: number): Tolerance[] => [
    i === 0
      ? toleranceOf(convention, "flatness", gradeWidth(widest, 6))
      : toleranceOf(convention, "parallelism", gradeWidth(widest, 6), "B"),
  ];
  const flats = faces.map((z, i) => ({
    z,
    tolerances: isOnFace ? onFace(i) : runOut(part.role === "shaft" ? least : widest, 6),
    finish: shaft ? FINISH.shoulder : undefined,
    datum: isPlaced && i === 0 ? "B" : undefined,
  }));
  const framed = [...rounds.values(), ...flats].some(({ tolerances = [] }) => tolerances.length > 0);
  if (!framed && patterns.length + crossed.length === 0) return flatControls(study);
  // The face comes first, as a short spigot cannot say which way the holes run.
  return { rounds, flats, bores: new Map(), soles: feetControl(study, axis), frame: isPlaced ? ["B", "A"] : [axis] };
}

/** A is the joint, or the face of a casing that has none; B and C are the first shaft's bores; D is the face at z = 0. */
function casingControls(study: Study): Controls {
  const { patterns, axes, part, convention, levels } = study;
  const all = patterns.flatMap(({ faces }) => faces).filter(({ hole }) => hole);
  const on = (axis: Point2): Face[] => {
    const own = all.filter(({ center }) => samePlace(center, axis));
    return (own.some(({ use }) => use) ? own.filter(({ use }) => use) : own.filter(isSeat)).sort(
      (a, b) => a.from - b.from,
    );
  };
  const origin = axes.find((one) => on(one).length > 0) ?? axes[0];
  const datums = distinct([...on(origin).slice(0, 1), ...on(origin).slice(-1)], (a, b) => a === b);
  const axis = ["B", "B–C"].slice(datums.length - 1, datums.length);
  const bores = new Map<Face, Control>();
  for (const face of axes.flatMap(on)) {
    const reach = Math.hypot(face.center[0] - origin[0], face.center[1] - origin[1]);
    const inLine = gradeWidth(face.diameter, 6);
    const tolerances = !same(reach, 0)
      ? [
          toleranceOf(convention, "position", gradeWidth(reach, 7), ...axis, "A"),
          {
            ...toleranceOf(convention, "parallelism", gradeWidth(reach, 6), ...axis),
            zone: `Ø${convention.length(gradeWidth(reach, 6))}`,
          },
        ]
      : datums.length > 1
        ? [toleranceOf(convention, "position", inLine, ...axis)]
        : [toleranceOf(convention, part.half ? "parallelism" : "perpendicularity", inLine, "A")];
    bores.set(face, { tolerances, datum: "BC"[datums.indexOf(face)] });
  }
  const flat = [toleranceOf(convention, "flatness", JOINT_FLATNESS)];
  const joint = { datum: "A", tolerances: flat, finish: FINISH.joint };
  const ends = [levels[0], levels[levels.length - 1]];
  if (!part.half)
    return {
      rounds: new Map(),
      bores,
      flats: [{ z: ends[0], ...joint }],
      soles: feetControl(study, ...(axis.length > 0 ? axis : ["A"])),
      frame: ["A", ...axis],
    };
  const widest = Math.max(1, ...[...bores.keys()].map(({ diameter }) => diameter));
  const square = [
    toleranceOf(convention, "perpendicularity", gradeWidth(widest, 7), ...(axis.length > 0 ? axis : ["A"])),
  ];
  const flats = study.bossFaces.map((z) => ({
    z,
    tolerances: square,
    finish: FINISH.boss,
    datum: same(z, study.datum) ? "D" : undefined,
  }));
  const frame = ["A", ...axis, ...flats.flatMap(({ datum }) => datum ?? [])];
  return { rounds: new Map(), bores, flats, soles: [{ y: 0, ...joint }, ...feetControl(study, "A")], frame };
}

export const controlsOf = (study: Study): Controls =>
  study.part.half || study.axes.length > 1 ? casingControls(study) : turnedControls(study);
