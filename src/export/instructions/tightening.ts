/** Screw grades and tightening torques. */
import { originOf } from "../../../geometry/shapes/frame.ts";
import type { Bolt } from "../../catalog/bolts.ts";
import { boltOfAtLeast } from "../../catalog/bolts.ts";
import { idOf } from "../../checks/owners.ts";
import { preloadOf } from "../../stages/elements/anchor.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import { isPlastic } from "../../stages/parts/stock.ts";
import { partsOf, seenFromBank } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { itemOf } from "../parts-list/items.ts";
import type { Note, StepContext } from "./context.ts";
import { among } from "./context.ts";
import { clampedBy } from "./hosts.ts";

/** In the thread and under the head: lightly oiled steel, within friction class B of VDI 2230-1, table A5. */
export const SCREW_FRICTION = 0.12;

/** ISO 261: the coarse pitch of each size. */
// prettier-ignore
const PITCHES = new Map([
  [2, 0.4], [2.5, 0.45], [3, 0.5], [4, 0.7], [5, 0.8], [6, 1], [8, 1.25], [10, 1.5], [12, 1.75], [16, 2], [20, 2.5],
  [24, 3], [30, 3.5], [36, 4], [42, 4.5], [48, 5], [56, 5.5], [64, 6],
]);

/** ISO 898-1: each class with its least yield strength, in MPa. */
const GRADES = [
  ["8.8", 640],
  ["10.9", 940],
  ["12.9", 1100],
] as const;
/** Of its yield strength. With the torsion of tightening at this friction, that uses 90 % of it. */
const MOST_TENSION = 0.78;

export interface Tightening {
  /** None where no class bears the preload. */
  readonly grade?: string;
  /** In N, and in N·m. */
  readonly preload: number;
  readonly torque: number;
}

/** VDI 2230-1, R13: M_A = F_M·(0.16·P + 0.58·d_2·μ_G + D_Km·μ_K/2). */
export function tighteningOf({ size, stressArea, headDiameter, hole }: Bolt, preload: number): Tightening {
  const pitch = PITCHES.get(size) as number;
  const [d_2, D_Km] = [size - 0.6495 * pitch, (headDiameter + hole) / 2];
  return {
    grade: GRADES.find(([, strength]) => preload <= MOST_TENSION * strength * stressArea)?.[0],
    preload,
    torque: (preload * (0.16 * pitch + (0.58 * d_2 + D_Km / 2) * SCREW_FRICTION)) / 1000,
  };
}

/** The greatest that the design states for a fixed ring which this screw clamps. */
function statedPreload(train: Train, screw: Instance): number | undefined {
  const stated = train.stages.flatMap(({ stage: { anchor }, axis, ports }, i) => {
    const design = train.design.stages[i];
    const preload = "bolts" in design ? design.bolts?.preload : undefined;
    if (!anchor || preload === undefined || screw.owner.kind !== "housing") return [];
    const [x, y] = originOf(placeOf(seenFromBank(train, ports[0].bank, [screw])[0]));
    const isOnCircle = Math.abs(Math.hypot(x - axis[0], y - axis[1]) - anchor.boltCircle / 2) < 0.01;
    return isOnCircle && anchor.bolt.size === screw.part.thread ? preload : [];
  });
  return stated.length > 0 ? Math.max(...stated) : undefined;
}

/** The rim of a worm wheel, where this screw holds it to its hub. */
const rimUnder = (train: Train, { owner }: Instance): Instance | undefined =>
  owner.kind === "stage"
    ? among(partsOf(train, 0).ofStages, train.stages[owner.index].stage.angleMesh?.gears[1] ?? "")
    : undefined;

/** With the preload that the rating counts on. */
function screwTightening(train: Train, screw: Instance): Tightening {
  const bolt = boltOfAtLeast(screw.part.thread ?? 0);
  const host = among(partsOf(train, 0).instances, screw.fixedTo ?? "");
  // A nut that is a part of its own is an insert in plastic.
  const onPlastic = host !== undefined && (isPlastic(host.part) || host.part.type === "nut");
  const clamped = clampedBy(screw, partsOf(train, 0).instances);
  const isPrinted = train.style.kind === "compact" && train.style.plastic !== undefined;
  const seat = rimUnder(train, screw)?.part.rated?.material.tensileStrength ?? Infinity;
  const usual = Math.min(
    preloadOf(
      bolt,
      onPlastic || (clamped !== undefined && isPlastic(clamped.part)) || (isPrinted && screw.owner.kind === "housing"),
    ),
    seat * (Math.PI / 4) * (bolt.headDiameter ** 2 - bolt.hole ** 2),
  );
  return tighteningOf(bolt, statedPreload(train, screw) ?? usual);
}

const twoFigures = (value: number): number => Number(value.toPrecision(2));

export function tighteningText({ grade, preload, torque }: Tightening): string {
  const force = `${twoFigures(preload / 1000)} kN`;
  return grade
    ? `class ${grade}, ${twoFigures(torque)} N·m (preload ${force})`
    : `no class up to 12.9 bears the stated preload of ${force}, so use larger screws`;
}

/** A lifting eye has a screw's thread, but no key fits it. */
export const isEye = ({ part }: Instance): boolean =>
  part.type === "screw" && !part.designation?.startsWith("ISO 4762");

/** What clamps a hollow shaft, and is none of its lock nuts. */
function isShrinkDisc({ machine }: Train, { part, owner }: Instance): boolean {
  const shaft = machine.shafts.find(({ job }) => job.line.id === idOf(owner));
  if (part.type !== "nut" || !shaft || shaft.motorSeat) return false;
  return shaft.steps.some(({ bore }) => bore) && shaft.nuts.every(({ nut }) => nut.designation !== part.designation);
}

/** A cover's screw, while screws of the joint that the cover lies across are still to come. */
function waitsForJoint({ train, moved, there }: StepContext, screw: Instance): boolean {
  const { instances = [] } = partsOf(train, 0).housings.find((one) => among(one.instances, screw.id)) ?? {};
  const halves = instances.filter(({ part }) => part.type === "casing" && part.half);
  if (screw.owner.kind !== "shaft" || !among(halves, screw.fixedTo ?? "")) return false;
  return instances.some(
    (one) =>
      one.part.type === "screw" &&
      one.owner.kind === "housing" &&
      !isEye(one) &&
      !among([...moved, ...there], one.id) &&
      clampedBy(one, halves),
  );
}

export function screwNotes(context: StepContext, fitted: readonly Instance[]): Note[] {
  const { train, items } = context;
  const screws = fitted.filter((one) => one.part.type === "screw" && !isEye(one));
  const notes = screws.map((screw): Note => {
    const tightening = screwTightening(train, screw);
    return {
      kind: tightening.grade ? "tighten" : "warning",
      text: `M${screw.part.thread} (${itemOf(items, screw.id).number}): ${tighteningText(tightening)}.`,
    };
  });
  const before = { ...context, moved: [] };
  const closesJoint = context.there.some(
    (one) => one.part.type === "screw" && waitsForJoint(before, one) && !waitsForJoint(context, one),
  );
  const words = [
    screws.some((screw) => waitsForJoint(context, screw)) &&
      "Leave these finger-tight until the halves of the housing are screwed together, or they will hold the joint open.",
    closesJoint && "Then tighten the screws of the covers, which were left finger-tight.",
    screws.some((screw) => rimUnder(train, screw)) &&
      "Keep the faces of rim and hub dry, and put them together as they were when the teeth were hobbed.",
    screws.some(({ owner }) => owner.kind === "stage") && "These screws turn with the gears: lock them with adhesive.",
    fitted.some((one) => isShrinkDisc(train, one)) &&
      "Leave its screws loose until the machine's shaft is in the bore. Then tighten them in turn, to its maker's torque.",
    fitted.some(isEye) && "Screw each eye home by hand, until its collar lies flat.",
    fitted.some(({ part }) => part.type === "plug") && "Give each plug its sealing ring, and its maker's torque.",
  ];
  return [...notes, ...words.flatMap((text): Note[] => (text ? [{ kind: "tighten", text }] : []))];
}
