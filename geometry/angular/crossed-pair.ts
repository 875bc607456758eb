/** Two helical gears on axes that cross without meeting. Lengths are in mm and angles in radians. */
import { findRoot } from "../numeric.ts";
import type { Gear } from "../profiles/gear-types.ts";
import { involute, rollLength } from "../profiles/involute.ts";
import { ToothError } from "../profiles/tooth-error.ts";

type Both = readonly [first: number, second: number];

export interface CrossedPair {
  /** Of one normal module and pressure angle. Their thinning is the backlash. */
  readonly gears: readonly [Gear, Gear];
  /** a: along the common normal. */
  readonly centerDistance: number;
  /** Σ = β_w1 + β_w2, signed as the helices are: positive for two right-hand gears. Shift changes it. */
  readonly shaftAngle: number;
  /** α_wn */
  readonly workingAngle: number;
  /** d_w, and β_w on it, signed by hand. */
  readonly workingDiameter: Both;
  readonly workingHelix: Both;
  /** Along the line of contact, from the pitch point to where each gear's tip leaves it. */
  readonly tipPath: Both;
  /** The face width over which the point of contact travels on each gear, centred on the common normal. */
  readonly usedWidth: Both;
  /** ε, as far as the involutes and the faces reach. */
  readonly contactRatio: number;
  /** j_bn */
  readonly normalBacklash: number;
  /** c: from each gear's tip to its mate's root. */
  readonly tipClearance: Both;
}

const both = (of: (i: 0 | 1) => number): Both => [of(0), of(1)];

/** Exact for involute helicoids: both gears mesh without backlash, at their nominal shifts, with one common rack. */
export function makeCrossedPair(first: Gear, second: Gear): CrossedPair {
  const gears = [first, second] as const;
  const { module, pressureAngle } = first.spec;
  const cosBase = both((i) => Math.cos(gears[i].drive.baseHelixAngle));
  const transverseAt = (normal: number, i: 0 | 1): number => Math.asin(Math.sin(normal) / cosBase[i]);
  const spread = (normal: number, i: 0 | 1): number =>
    gears[i].spec.teeth * (involute(transverseAt(normal, i)) - involute(gears[i].drive.transverseAngle));
  const shifts = first.spec.shift + second.spec.shift;
  const excess = (normal: number): number =>
    spread(normal, 0) + spread(normal, 1) - 2 * shifts * Math.tan(pressureAngle);
  if (excess(0) >= 0) throw new ToothError("shift", "the shifts are so far below 0 that the teeth cannot touch");
  const steepest = Math.asin(0.999 * Math.min(...cosBase));
  const workingAngle = shifts === 0 ? pressureAngle : findRoot(excess, 0, steepest);

  const transverse = both((i) => transverseAt(workingAngle, i));
  const workingDiameter = both((i) => gears[i].drive.baseDiameter / Math.cos(transverse[i]));
  const workingHelix = both(
    (i) =>
      Math.sign(gears[i].spec.helixAngle) * Math.asin(Math.sin(gears[i].drive.baseHelixAngle) / Math.cos(workingAngle)),
  );
  const centerDistance = (workingDiameter[0] + workingDiameter[1]) / 2;
  const pathTo = (diameter: number, i: 0 | 1): number =>
    (rollLength(diameter, gears[i].drive.baseDiameter) - (workingDiameter[i] / 2) * Math.sin(transverse[i])) /
    cosBase[i];
  const tipPath = both((i) => {
    const mate = i === 0 ? 1 : 0;
    return Math.min(pathTo(gears[i].tipDiameter, i), -pathTo(gears[mate].drive.formDiameter, mate));
  });
  // The line of contact leans out of each gear's transverse plane by its base helix angle.
  const lean = both((i) => Math.sin(gears[i].drive.baseHelixAngle));
  const onFaces = Math.min(...both((i) => gears[i].spec.faceWidth / (2 * lean[i])));
  const path = Math.min(tipPath[0], onFaces) + Math.min(tipPath[1], onFaces);
  return {
    gears,
    centerDistance,
    shaftAngle: workingHelix[0] + workingHelix[1],
    workingAngle,
    workingDiameter,
    workingHelix,
    tipPath,
    usedWidth: both((i) => 2 * Math.max(...tipPath) * lean[i]),
    contactRatio: Math.max(0, path) / (Math.PI * module * Math.cos(pressureAngle)),
    normalBacklash: (first.spec.thinning + second.spec.thinning) * Math.cos(pressureAngle),
    tipClearance: both((i) => centerDistance - (gears[i].tipDiameter + gears[1 - i].cutRootDiameter) / 2),
  };
}
