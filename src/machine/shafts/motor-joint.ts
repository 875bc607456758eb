/** How a sun's hub or a crank holds the motor's shaft: in a slit sleeve under a collar, or if plastic by a flat. */
import type { Bolt } from "../../catalog/bolts.ts";
import { BOLTS, PRELOAD_STRESS } from "../../catalog/bolts.ts";
import type { Material } from "../../catalog/materials.ts";
import type { Motor } from "../../catalog/motors.ts";
import { refuse } from "../../inputs/design-error.ts";
import type { Flats } from "../../stages/parts/bore.ts";
import { USUAL_SHARES } from "../../stages/parts/bore.ts";
import type { ShaftJob } from "../layout/shaft-jobs.ts";
import type { Stretch } from "../stretch.ts";
import { beside } from "../stretch.ts";
import type { HubSeat, OutlineStep } from "./fitted-shaft.ts";
import type { Outline, OutlineInput } from "./outline.ts";

/** In mm: from the motor's pilot to the sleeve, and under the tip of the motor's shaft. */
const [CLEAR_OF_PILOT, UNDER_TIP] = [1.5, 0.5];
/** In screw sizes: what the collar adds to its bore, and its width. */
const COLLAR = { outer: 3.6, width: 2.6 };
/** Dry steel. A slit hub's screw has about twice the lever of the shaft, and the pressure is uneven by π²/8 (Roloff/Matek). */
export const CLAMP_FRICTION = 0.15;
const LEVER = 16 / Math.PI ** 2;

export interface Clamp {
  readonly bolt: Bolt;
  readonly outer: number;
  readonly width: number;
  /** In N·m. */
  readonly T_slip: number;
}

/** The collar with the smallest screw that holds the peak torque. */
export function clampFor({ shaft }: Motor, sleeve: number, { torque, peak }: ShaftJob): Clamp {
  const slip = ({ stressArea }: Bolt): number => (LEVER * CLAMP_FRICTION * PRELOAD_STRESS * stressArea * shaft) / 1000;
  const made = BOLTS.filter(({ size }) => size >= Math.max(3, 0.2 * shaft) && size <= Math.max(3, 0.65 * shaft));
  const bolt = made.find((one) => slip(one) >= peak * torque) ?? made.at(-1) ?? BOLTS[BOLTS.length - 1];
  return {
    bolt,
    outer: Math.ceil(sleeve + COLLAR.outer * bolt.size),
    width: Math.ceil(COLLAR.width * bolt.size),
    T_slip: slip(bolt),
  };
}

/** From the motor's face: where the sleeve begins, and where its bore ends. */
export const socketOf = ({ pilotHeight, shaftLength }: Motor, face = 0): Stretch => ({
  from: face + pilotHeight + CLEAR_OF_PILOT,
  to: face + shaftLength + UNDER_TIP,
});

/** A crank's front end, from the motor up to `to`. */
export const clampedEnd = (motor: Motor, { size, motorFace }: OutlineInput, to: number): HubSeat => ({
  field: "inputJoint",
  from: socketOf(motor, motorFace).from,
  to,
  diameter: size,
  shaftBore: motor.shaft,
  integral: false,
});

/** The steps, bored up to z = `depth`. */
export const boredTo = (steps: readonly OutlineStep[], depth: number, bore: number): OutlineStep[] =>
  steps.flatMap((step) =>
    [
      { ...step, to: Math.min(step.to, depth), bore },
      { ...step, from: Math.max(step.from, depth) },
    ].filter(({ from, to }) => to - from > 1e-6),
  );

/** A plastic crank is bored right through its cams. */
export function withMotorBore(outline: Outline, { job, motorFace, seats }: OutlineInput): Outline {
  const motor = job.build?.motor;
  if (!motor) return outline;
  const depth = job.material?.plastic ? seats[0].to : socketOf(motor, motorFace).to;
  return { ...outline, steps: boredTo(outline.steps, depth, motor.shaft) };
}

export interface MotorSeat {
  readonly motor: Motor;
  readonly face: number;
  readonly sleeve: number;
  /** Without one, the bore has a flat. */
  readonly clamp?: Clamp & Stretch;
}

export function motorSeatOf(
  motor: Motor,
  face: number,
  sleeve: number,
  job: ShaftJob,
  { plastic }: Material,
): MotorSeat {
  const clamp = plastic ? undefined : clampFor(motor, sleeve, job);
  // The collar must lie wholly on the motor's shaft, and a flat must hold over one diameter.
  const least = Math.ceil(socketOf(motor).from + (clamp?.width ?? motor.shaft));
  if (motor.shaftLength < least)
    refuse(
      ["motor", "shaftLength"],
      `${motor.shaftLength} is too short to drive the first stage; give at least ${least} mm`,
    );
  return { motor, face, sleeve, clamp: clamp && { ...beside(socketOf(motor, face).from, 1, clamp.width), ...clamp } };
}

export const MOTOR_FLAT: Flats = { count: 1, share: USUAL_SHARES[1] };
