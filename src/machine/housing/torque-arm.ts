/** The lug and the forked rod that keep a gearbox from turning with the shaft on which it rides. */
import { clamp, greatest } from "../../../geometry/numeric.ts";
import { frameAt } from "../../../geometry/shapes/frame.ts";
import { prism, stadium } from "../../../geometry/shapes/primitives.ts";
import { arc, circle, distance, line, polar } from "../../../geometry/shapes/segments.ts";
import type { Placed, Point2 } from "../../../geometry/shapes/shape.ts";
import { cross } from "../../../geometry/shapes/vectors.ts";
import { BOLTS, boltUpTo } from "../../catalog/bolts.ts";
import { refuse } from "../../inputs/design-error.ts";
import type { Naming } from "../../stages/parts/pieces.ts";
import { STRUCTURAL_STEEL } from "../../stages/parts/stock.ts";
import type { HousingParts, Sign } from "./housing-parts.ts";
import { laid, untitled, wallLayer } from "./housing-parts.ts";
import { stepped } from "./outlines.ts";
import type { HousingPlan } from "./plan.ts";
import { FOOT } from "./proportions.ts";

/** In diameters of the pin. */
export const ARM = { eye: 1.25, lug: 1.4, strap: 0.6, gap: 0.1, root: 1.8, rod: 12, head: 1.5 };

/** In MPa, in bending at the peak load: a pin of C45, and a lug of grey iron or cast aluminium with a safety of 3. */
export const ARM_STRESS = { pin: 280, lug: 80 };

/** The edge of the housing from which the lug stands out. */
export interface LugSeat {
  /** The lug leads from here along x, towards `side`. */
  readonly at: Point2;
  readonly side: Sign;
  /** From there back to the wall that carries it, and half the height that this wall has for it. */
  readonly ledge: number;
  readonly most: number;
  /** It must lie wholly below `at`. */
  readonly hangs?: boolean;
  readonly wall: number;
}

export interface TorqueArm {
  /** Of the pin, and the direction in which the lug points. */
  readonly center: Point2;
  readonly angle: number;
  readonly length: number;
  readonly pin: number;
  /** From the pin back to the wall, and half the lug's height there. */
  readonly overhang: number;
  readonly half: number;
  /** In N, and the bending stresses in MPa. */
  readonly force: number;
  readonly stress: number;
  readonly lugStress: number;
}

/** A pin that is loose in its lug and in its fork has M = F·(t_lug + 2·t_strap)/8. */
const pinStress = (force: number, pin: number): number =>
  (4 * force * (ARM.lug + 2 * ARM.strap + 4 * ARM.gap)) / (Math.PI * pin ** 2);

/** The lug grows with the pin, so the pin is the smallest with which both hold. The arm also bears half the weight. */
export function torqueArmOf({ output, reactions, mounting, ridingWeight }: HousingPlan, seat: LugSeat): TorqueArm {
  const torque = greatest(reactions, ({ force, moment }) => Math.abs(moment[2] - cross([...output, 0], force)[2]));
  const { at, side, ledge, hangs } = seat;
  const armWith = (pin: number): TorqueArm & { least: number } => {
    const most = Math.max(seat.most, ARM.root * pin);
    const y = hangs ? at[1] - most - 1 : at[1];
    const least = Math.ceil(distance(output, [at[0] + side * (ARM.eye + 2 * ARM.gap) * pin, y]));
    const length = Math.max(least, mounting.arm ?? 5 * Math.ceil(least / 5));
    const x = output[0] + side * Math.sqrt(length ** 2 - (y - output[1]) ** 2);
    const [force, overhang] = [torque / Math.abs(x - output[0]) + ridingWeight / 2, side * (x - at[0]) + ledge];
    const modulus = (half: number): number => (ARM.lug * pin * (2 * half) ** 2) / 6;
    const half = clamp(Math.ceil(Math.sqrt((force * overhang) / (ARM_STRESS.lug * modulus(1)))), ARM.root * pin, most);
    const [stress, lugStress] = [pinStress(force, pin), (force * overhang) / modulus(half)];
    return {
      center: [x, y],
      angle: side > 0 ? 0 : Math.PI,
      length,
      pin,
      overhang,
      half,
      force,
      stress,
      lugStress,
      least,
    };
  };
  const sizes = mounting.bolt
    ? [mounting.bolt]
    : BOLTS.map(({ size }) => size).filter((size) => size >= boltUpTo(FOOT.bolt * seat.wall).size);
  const arms = sizes.map(armWith);
  const fitting = arms.filter(({ least }) => least <= (mounting.arm ?? Infinity));
  if (fitting.length === 0)
    refuse(["mounting", "arm"], `${mounting.arm} lies within the housing; give at least ${arms[0].least} mm`);
  const holds = ({ stress, lugStress }: TorqueArm): boolean => stress <= ARM_STRESS.pin && lugStress <= ARM_STRESS.lug;
  return fitting.find(holds) ?? fitting[fitting.length - 1];
}

/** A plate out to the eye, with its middle at `z`. Its root is straight and `sunk` into the wall, or follows a flange of this `radius`. */
export function lugOf(
  { center, angle, pin, overhang, half }: TorqueArm,
  z: number,
  sunk: number,
  radius?: number,
): Placed {
  const eye = ARM.eye * pin;
  const inner = radius && radius - sunk;
  const rise = inner ? Math.min(half, 0.95 * inner) : half;
  const root = overhang + (inner ? sunk + inner - Math.sqrt(inner ** 2 - rise ** 2) : sunk);
  const lean = Math.atan2(rise, root) - Math.asin(eye / Math.hypot(root, rise));
  const [from, to] = [-1, 1].map((side) => polar(eye, side * (Math.PI / 2 - lean)));
  const back = inner
    ? arc(inner, Math.asin(rise / inner), -Math.asin(rise / inner), [-overhang - sunk - inner, 0])
    : line([-root, rise], [-root, -rise]);
  const segments = [
    arc(eye, lean - Math.PI / 2, Math.PI / 2 - lean),
    line(to, [-root, rise]),
    back,
    line([-root, -rise], from),
  ];
  return {
    shape: prism({ segments }, ARM.lug * pin, inner ? [circle(pin)] : []),
    frame: frameAt(...center, z - (ARM.lug * pin) / 2, angle),
  };
}

/** A link hangs the gearbox from above, and a torque arm props it from below. */
export function fitArm(
  parts: HousingParts,
  naming: Naming,
  { center, angle, pin }: TorqueArm,
  z: number,
  isLink: boolean,
): void {
  const [span, strap, between] = [ARM.rod * pin, ARM.strap * pin, (ARM.lug + 2 * ARM.gap) * pin];
  const holes = [-1, 1].map((side) => circle(pin, [(side * span) / 2, 0]));
  const outline = stadium(span + 2 * ARM.eye * pin, 2 * ARM.eye * pin);
  const shape = laid([
    wallLayer({ from: -between / 2 - strap, to: -between / 2 }, outline, holes),
    wallLayer({ from: -between / 2, to: between / 2 }, circle(1.8 * ARM.eye * pin, [span / 2, 0]), holes.slice(1)),
    wallLayer({ from: between / 2, to: between / 2 + strap }, outline, holes),
  ]);
  const heading = angle + (Math.cos(angle) >= 0 === isLink ? 1 : -1) * (Math.PI / 2);
  const rod = parts.add(
    untitled(naming),
    {
      key: isLink ? "link" : "torqueArm",
      noun: isLink ? "suspension link" : "torque arm",
      type: "other",
      shape,
      material: STRUCTURAL_STEEL,
      mating: [{ diameter: pin, hole: true, fit: "H11", purpose: "Clevis pin" }],
      notes: ["Drill and ream the two holes of the fork in one pass, so that they are in line."],
    },
    frameAt(...stepped(center, span / 2, heading), z, heading),
    { ways: [[1, 0, 0]] },
  );
  const grip = between + 2 * strap;
  const length = 5 * Math.ceil((grip + pin / 2) / 5);
  const piece = {
    key: "armPin",
    noun: "pin of the arm",
    type: "pin",
    shape: laid([
      wallLayer({ from: -pin / 4, to: 0 }, circle(ARM.head * pin)),
      wallLayer({ from: 0, to: length }, circle(pin)),
    ]),
    material: STRUCTURAL_STEEL,
    clevis: pin,
    designation: `Clevis pin ${pin}×${length} of C45, with split pin`,
  } as const;
  parts.add(untitled(naming), piece, frameAt(...center, z - grip / 2), { fixedTo: rod });
}
