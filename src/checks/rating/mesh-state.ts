import { surfaceSpeed } from "../../../geometry/numeric.ts";
import type { Contact, Gear } from "../../../geometry/profiles/gear-types.ts";
import type { GearFactors, MeshFactors } from "./factors.ts";
import type { GearInput, MeshInput } from "./types.ts";

export type Side = 0 | 1;

/** What every part of the rating needs to know of a mesh. */
export interface MeshState {
  readonly input: MeshInput;
  readonly given: MeshFactors;
  readonly contact: Contact;
  /** Places in the pair of the standard's gear 1, the smaller, and gear 2. */
  readonly pinion: Side;
  readonly wheel: Side;
  readonly module: number;
  /** β, unsigned */
  readonly helixAngle: number;
  /** b, and b_B of one helix: the same unless the gears are herringbone. */
  readonly width: number;
  readonly helixWidth: number;
  readonly eps_alpha: number;
  readonly eps_alphan: number;
  /** Of one helix. */
  readonly eps_beta: number;
  readonly eps_gamma: number;
  readonly F_t: number;
  readonly v: number;
  readonly K_A: number;
  readonly K_gamma: number;
  /** F_t·K_A·K_γ/b */
  readonly lineLoad: number;
}

/** Floors that keep an idle mesh, and one whose flanks barely meet, from dividing by zero. */
const LEAST_FORCE = 1e-9;
const LEAST_CONTACT_RATIO = 0.01;

/** The largest transverse contact ratio that ISO 6336 covers. More earns nothing. */
export const MOST_CONTACT_RATIO = 2.5;

/** A rack is rated as a gear with this many teeth. */
export const RACK_TEETH = 1_000_000;
export const isRack = ({ spec }: Gear): boolean => spec.teeth === RACK_TEETH;

/** The diameter that a gear's tolerances go by. A rack has those of its pinion. */
export const tolerancedDiameter = ({ pair }: MeshInput, side: Side): number =>
  pair.gears[isRack(pair.gears[side]) ? 1 - side : side].diameter;

const NO_FACTORS = {};

export function meshStateOf(input: MeshInput): MeshState {
  const { pair } = input;
  const first = pair.gears[0];
  const given: MeshFactors = input.factors ?? NO_FACTORS;
  const contact = pair[input.flank];
  const firstIsPinion = first.spec.teeth <= pair.gears[1].spec.teeth;
  const helices = input.herringbone ? 2 : 1;
  const eps_alpha = Math.max(contact.transverseRatio, LEAST_CONTACT_RATIO);
  const eps_beta = pair.overlapRatio / helices;
  const F_t = Math.max((2000 * Math.abs(input.torque)) / first.diameter, LEAST_FORCE);
  const K_A = given.K_A ?? input.K_A;
  const K_gamma = given.K_gamma ?? input.K_gamma;
  return {
    input,
    given,
    contact,
    pinion: firstIsPinion ? 0 : 1,
    wheel: firstIsPinion ? 1 : 0,
    module: first.spec.module,
    helixAngle: Math.abs(first.spec.helixAngle),
    width: pair.faceWidth,
    helixWidth: pair.faceWidth / helices,
    eps_alpha,
    eps_alphan: eps_alpha / Math.cos(first[input.flank].baseHelixAngle) ** 2,
    eps_beta,
    eps_gamma: eps_alpha + eps_beta,
    F_t,
    v: surfaceSpeed(first.diameter, input.speed),
    K_A,
    K_gamma,
    lineLoad: (F_t * K_A * K_gamma) / pair.faceWidth,
  };
}

export function givenForGear(input: MeshInput, side: Side): GearFactors {
  const own = input.gears[side].factors;
  if (!own) return input.factors ?? NO_FACTORS;
  return { ...input.factors, ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)) };
}

export function toothDepth(gear: Gear): number {
  return Math.abs(gear.tipDiameter - gear.rootDiameter) / 2;
}

type Rim = Pick<GearInput, "rimThickness" | "boreDiameter">;

/** s_R; infinite for a solid gear. */
export function rimThicknessOf(
  input: Pick<MeshInput, "pair"> & { readonly gears: readonly Rim[] },
  side: Side,
): number {
  const gear = input.pair.gears[side];
  const { rimThickness, boreDiameter } = input.gears[side];
  return rimThickness ?? (boreDiameter && gear.sign > 0 ? (gear.cutRootDiameter - boreDiameter) / 2 : Infinity);
}

/** Teeth that never meet carry nothing, so they have no safety. */
export function safetyOf(state: MeshState, strength: number, stress: number): number {
  return state.contact.pathLength > 0 ? strength / stress : 0;
}
