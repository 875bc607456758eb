import { trimmed } from "../numeric.ts";
import { thicknessAt } from "./blank.ts";
import { leastCenterDistance } from "./center-distance.ts";
import type { Contact, FlankName, Gear, Pair } from "./gear-types.ts";
import { diameterAtRoll, rollLength } from "./involute.ts";
import { ToothError } from "./tooth-error.ts";

/** Specific sliding is unbounded at the base circle, so it is taken no nearer than this share of the base pitch. */
const LEAST_ROLL = 1e-3;

/** Two gears at a centre distance (ISO 21771:2007, clause 5). In an internal pair the ring comes second. */
export function makePair(first: Gear, second: Gear, centerDistance: number): Pair {
  const { sign } = second;
  const teeth = second.spec.teeth + sign * first.spec.teeth;
  const least = leastCenterDistance(first.spec, teeth);
  if (!(centerDistance > least)) {
    throw new ToothError("centerDistance", `it must be over ${trimmed(least)} mm, where the base circles touch`);
  }
  const workingDiameter = [
    (2 * centerDistance * first.spec.teeth) / teeth,
    (2 * centerDistance * second.spec.teeth) / teeth,
  ] as const;
  const drive = contactOf(first, second, centerDistance, "drive");
  const symmetric = first.spec.pressureAngle === first.spec.coastAngle;
  const circularBacklash =
    (Math.PI * workingDiameter[0]) / first.spec.teeth -
    thicknessAt(first, workingDiameter[0]) -
    thicknessAt(second, workingDiameter[1]);
  const faceWidth = Math.min(first.spec.faceWidth, second.spec.faceWidth);
  return {
    gears: [first, second],
    internal: second.spec.internal,
    centerDistance,
    workingDiameter,
    faceWidth,
    overlapRatio: (faceWidth * Math.abs(Math.sin(first.spec.helixAngle))) / (Math.PI * first.spec.module),
    circularBacklash,
    normalBacklash: circularBacklash * Math.cos(drive.workingAngle) * Math.cos(first.drive.baseHelixAngle),
    tipClearance: [
      sign * (centerDistance - second.cutRootDiameter / 2) - first.tipDiameter / 2,
      sign * (centerDistance - second.tipDiameter / 2) - first.cutRootDiameter / 2,
    ],
    drive,
    coast: symmetric ? { ...drive, flank: "coast" } : contactOf(first, second, centerDistance, "coast"),
  };
}

/** ISO 21771:2007, 5.4 and 5.6. Along the line of action, roll2 = T1T2 − roll1, or T1T2 + roll1 on a ring. */
function contactOf(first: Gear, second: Gear, centerDistance: number, flank: FlankName): Contact {
  const { sign } = second;
  const base1 = first[flank].baseDiameter;
  const base2 = second[flank].baseDiameter;
  const workingAngle = Math.acos((base2 + sign * base1) / (2 * centerDistance));
  const lineOfAction = centerDistance * Math.sin(workingAngle);
  const onFirst = (roll2: number): number => sign * (lineOfAction - roll2);
  const onSecond = (roll1: number): number => lineOfAction - sign * roll1;

  const root1 = Math.max(onFirst(rollLength(second.tipDiameter, base2)), rollLength(first[flank].formDiameter, base1));
  const tip1 = Math.min(rollLength(first.tipDiameter, base1), onFirst(rollLength(second[flank].formDiameter, base2)));
  const [root2, tip2] = [onSecond(tip1), onSecond(root1)];
  const basePitch = (Math.PI * base1) / first.spec.teeth;
  const pathLength = Math.max(0, tip1 - root1);
  const ratio = second.spec.teeth / first.spec.teeth;
  const pitchSlope = Math.tan(workingAngle) / 2;
  const leastRoll = LEAST_ROLL * basePitch;
  return {
    flank,
    workingAngle,
    basePitch,
    lineOfAction,
    pitchRoll: [base1 * pitchSlope, base2 * pitchSlope],
    tipRoll: [tip1, tip2],
    rootRoll: [root1, root2],
    activeTipDiameter: [diameterAtRoll(tip1, base1), diameterAtRoll(tip2, base2)],
    activeRootDiameter: [diameterAtRoll(root1, base1), diameterAtRoll(root2, base2)],
    pathLength,
    transverseRatio: pathLength / basePitch,
    rootSliding: [1 - tip2 / (ratio * Math.max(root1, leastRoll)), 1 - (ratio * tip1) / Math.max(root2, leastRoll)],
  };
}
