/**
 * Viscosities in mm²/s.
 *   viscosityAt(grade, temperature)   of an ISO VG grade
 *   runningOil(kind, grade, at)       a lubricant at its running temperature
 *   neededViscosity(mesh, ambient)    at 38 °C, by the UNITED method
 *   gradeFor(needed)                  the thinnest gear oil that gives it
 */
import { clamp } from "../../../geometry/numeric.ts";
import type { LubricantKind } from "../../catalog/lubricants.ts";
import { LUBRICANTS } from "../../catalog/lubricants.ts";
import type { Conditions } from "../../inputs/conditions.ts";

/** ISO 3448, over the range in which gear oils are sold. */
export const GEAR_OIL_GRADES: readonly number[] = [32, 46, 68, 100, 150, 220, 320, 460, 680, 1000, 1500];

/** °C, until the balance of heat is known, and in bearings that stand in the open. */
export const USUAL_OIL_TEMPERATURE = 70;

const walther = (viscosity: number): number => Math.log(Math.log(viscosity + 0.7));

/** ASTM D341, through ν40 and a fit to the ν100 of its kind. */
export function viscosityAt(grade: number, temperature: number, kind: LubricantKind = "mineral"): number {
  const [factor, power] = LUBRICANTS[kind].thinning;
  const [cool, hot] = [walther(grade), walther(Math.max(0.8, factor * grade ** power))];
  const share = Math.log((temperature + 273.15) / 313.15) / Math.log(373.15 / 313.15);
  return Math.exp(Math.exp(cool + share * (hot - cool))) - 0.7;
}

/** The lubricant as it runs. */
export interface RunningOil {
  readonly kind: LubricantKind;
  /** ISO VG */
  readonly grade: number;
  /** °C, and the viscosity there. */
  readonly temperature: number;
  readonly viscosity: number;
}

export function runningOil(kind: LubricantKind, grade: number, temperature = USUAL_OIL_TEMPERATURE): RunningOil {
  return { kind, grade, temperature, viscosity: viscosityAt(grade, temperature, kind) };
}

export interface OiledMesh {
  readonly F_t: number;
  readonly K_A: number;
  readonly faceWidth: number;
  /** Of the smaller gear. */
  readonly diameter: number;
  /** z_wheel / z_pinion, negative for a ring. */
  readonly ratio: number;
  /** At the pitch line, in m/s. */
  readonly speed: number;
  /** Teeth that slide along each other lie outside the method, and ask for this ISO VG grade. */
  readonly grade?: number;
}

/** K_A·F_t·(u + 1) / (b·d·u), in MPa. */
export function loadIntensity({ F_t, K_A, faceWidth, diameter, ratio }: OiledMesh): number {
  return (K_A * Math.abs(F_t) * (ratio + 1)) / (faceWidth * diameter * ratio);
}

/** The method's curve holds for k/v from 0.0025 to 20, and is kept level beyond. */
export const UNITED_RANGE = [0.0025, 20] as const;

export function neededViscosity(mesh: OiledMesh, ambient = 25): number {
  const { speed, diameter, ratio, grade } = mesh;
  if (grade !== undefined) return viscosityAt(grade, 38);
  const q = Math.log10(clamp(loadIntensity(mesh) / Math.max(speed, 1e-9), ...UNITED_RANGE));
  const needed =
    speed <= 20
      ? 10 ** (2.593 + 0.46 * q - 0.025 * q ** 2 - 0.028 * q ** 3)
      : 67_500 / ((10 * speed * diameter * (ratio + 1)) / ratio) ** 0.6;
  return needed * (1 + (0.1 * Math.max(0, ambient - 25)) / 2.5);
}

export function gradeFor(needed: number): number {
  return GEAR_OIL_GRADES.find((grade) => viscosityAt(grade, 38) >= needed) ?? Math.max(...GEAR_OIL_GRADES);
}

/** The stated lubricant, with `grade` and `temperature` where it states none. */
export function oilOf({ lubricant }: Pick<Conditions, "lubricant">, grade: number, temperature?: number): RunningOil {
  return runningOil(lubricant.kind ?? "mineral", lubricant.viscosity ?? grade, lubricant.temperature ?? temperature);
}
