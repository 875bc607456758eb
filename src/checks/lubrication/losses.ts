/**
 * Losses in W. `viscosity` is at the running temperature, in mm²/s.
 *   meshLossShare(pair, load, viscosity)   the share of a mesh's power that friction takes
 *   sealLoss(diameter, speed)
 *   churningLoss(gear, viscosity)          in a sump
 *   windageLoss(gear, viscosity)           in the mist above it
 */
import { clamp, surfaceSpeed } from "../../../geometry/numeric.ts";
import type { FlankName, Pair } from "../../../geometry/profiles/gear-types.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import type { LubricantKind } from "../../catalog/lubricants.ts";
import { LUBRICANTS } from "../../catalog/lubricants.ts";

/** kg/m³ */
const OIL_DENSITY = LUBRICANTS.mineral.density;
/** VDI 2736-2, table 2, for plastic on steel. Dry metal on metal is taken alike. */
export const DRY_FRICTION = 0.2;
const PATH_STEPS = 64;

/** Ohlendorf's H_V. His closed form needs the pitch point in single contact; otherwise we integrate his model. */
export function toothLossFactor(pair: Pair, flank: FlankName = "drive"): number {
  const { basePitch, pitchRoll, tipRoll, transverseRatio: ratio } = pair[flank];
  const [first, second] = pair.gears;
  const sliding = Math.abs(1 / first.spec.teeth + (pair.internal ? -1 : 1) / second.spec.teeth);
  const scale = (Math.PI * sliding) / Math.cos(first[flank].baseHelixAngle);
  const recess = (tipRoll[0] - pitchRoll[0]) / basePitch;
  const approach = ratio - recess;
  if (ratio >= 1 && recess <= 1 && approach <= 1) return scale * (1 - ratio + recess ** 2 + approach ** 2);
  // The pairs in contact share the load equally, and each slides as far as it is from the pitch point.
  let distance = 0;
  for (let i = 0; i < PATH_STEPS; i++) {
    const start = ((i + 0.5) / PATH_STEPS) * Math.min(1, ratio);
    const pairs = Math.floor(ratio - start) + 1;
    for (let k = 0; k < pairs; k++) distance += Math.abs(start + k - approach) / pairs / PATH_STEPS;
  }
  return 2 * scale * distance;
}

interface MeshRunning {
  /** Of the pair's first gear, in N·m and in rpm against the carrier. */
  readonly torque: number;
  readonly speed: number;
  readonly flank?: FlankName;
  /** Rz of the flanks in µm (4.8). */
  readonly roughness?: number;
}

/** At the pitch point: the load in N/mm, the pitch-line speed in m/s, the relative radius in mm, and Rz. */
type PitchContact = Readonly<Record<"lineLoad" | "speed" | "workingAngle" | "radius" | "roughness", number>>;

/** The mean coefficient of ISO/TR 14179-2, no higher than in boundary friction. */
export function contactFriction(contact: PitchContact, viscosity: number, kind: LubricantKind): number {
  if (kind === "none") return DRY_FRICTION;
  const { friction, density } = LUBRICANTS[kind];
  const speed = clamp(contact.speed, 1e-6, 50);
  const severity = Math.max(150, contact.lineLoad) / (2 * speed * Math.sin(contact.workingAngle) * contact.radius);
  return Math.min(
    0.12,
    0.048 * friction * severity ** 0.2 * ((viscosity * density) / 1000) ** -0.05 * (contact.roughness / 6) ** 0.25,
  );
}

export function meshFriction(
  pair: Pair,
  load: MeshRunning,
  viscosity: number,
  kind: LubricantKind = "mineral",
): number {
  const { flank = "drive", roughness = 4.8 } = load;
  const { pitchRoll, workingAngle } = pair[flank];
  const { baseDiameter, baseHelixAngle } = pair.gears[0][flank];
  const lineLoad = (2000 * Math.abs(load.torque)) / baseDiameter / pair.faceWidth;
  const speed = surfaceSpeed(pair.workingDiameter[0], load.speed);
  const radius = 1 / Math.abs(1 / pitchRoll[0] + (pair.internal ? -1 : 1) / pitchRoll[1]) / Math.cos(baseHelixAngle);
  return contactFriction({ lineLoad, speed, workingAngle, radius, roughness }, viscosity, kind);
}

export function meshLossShare(pair: Pair, load: MeshRunning, viscosity: number, kind?: LubricantKind): number {
  return meshFriction(pair, load, viscosity, kind) * toothLossFactor(pair, load.flank);
}

/** Of a radial lip seal, by ISO/TR 14179-2. */
export function sealLoss(diameter: number, speed: number): number {
  return 7.69e-6 * diameter ** 2 * Math.abs(speed);
}

export interface DippedGear {
  readonly diameter: number;
  readonly width: number;
  readonly speed: number;
  /** How deep it dips, as a share of its diameter (0.15). */
  readonly dip?: number;
  /** Of its axis in its stage, where the oil's level is to tell that share. */
  readonly center?: Point2;
}

/** Changenet and Velex's drag at low Reynolds numbers, in a sump of the gear's diameter cubed. An estimate. */
export function churningLoss({ diameter, width, speed, dip = 0.15 }: DippedGear, viscosity: number): number {
  const [radius, omega] = [diameter / 2000, (Math.PI * Math.abs(speed)) / 30];
  if (omega * radius * dip === 0) return 0;
  const angle = 2 * Math.acos(1 - 2 * Math.min(1, dip));
  // The flanks make the rim's wetted area about 2.5 times that of a plain disc.
  const wetted = radius ** 2 * (angle - Math.sin(angle)) + (2.5 * radius * angle * width) / 1000;
  const [froude, reynolds] = [(omega ** 2 * radius) / 9.81, (1e6 * omega * radius ** 2) / viscosity];
  return 0.5 * OIL_DENSITY * (omega * radius) ** 3 * wetted * 1.366 * dip ** 0.45 * froude ** -0.6 * reynolds ** -0.21;
}

/** Anderson and Loewenthal's drag of a gear in air and oil mist (NASA TP-1622). An estimate. */
export function windageLoss({ diameter, width, speed }: DippedGear, viscosity: number): number {
  const mist = (0.028 * 1e-3 * OIL_DENSITY * viscosity + 0.019) ** 0.2;
  return 2.82e-4 * (1 + (4.6 * width) / diameter) * Math.abs(speed) ** 2.8 * (diameter / 2000) ** 4.6 * mist;
}
