/** Designs and results are always metric. These are the units in which they are shown. */
import { INCH } from "../inputs/typed-number.ts";

export const UNIT_SYSTEMS = ["metric", "inch"] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

export interface UnitOptions {
  /** Metric unless given. */
  readonly units?: UnitSystem;
}

export interface Scale {
  readonly unit: string;
  readonly show: (metric: number) => number;
  readonly store: (shown: number) => number;
}

const POUND = 0.45359237;
const POUND_FORCE = 9.80665 * POUND;
const FOOT = 0.012 * INCH;
const KSI = (1000 * POUND_FORCE) / INCH ** 2;
/** In W. */
const HORSEPOWER = 550 * FOOT * POUND_FORCE;
const BTU_AN_HOUR = 1055.05585262 / 3600;

/** For each metric unit: its inch unit, the size of that, and its reading at the metric zero. */
const INCH_UNITS = new Map<string, readonly [unit: string, size: number, zero?: number]>([
  ["mm", ["in", INCH]],
  ["µm", ["µin", INCH / 1000]],
  ["m", ["ft", FOOT]],
  ["m²", ["ft²", FOOT ** 2]],
  ["l", ["US qt", 57.75e-6 * INCH ** 3]],
  ["m/s", ["ft/min", FOOT / 60]],
  ["km/h", ["mph", 5.28 * FOOT]],
  ["°/m", ["°/ft", 1 / FOOT]],
  ["N", ["lbf", POUND_FORCE]],
  ["kN", ["lbf", POUND_FORCE / 1000]],
  ["N·m", ["lbf·ft", FOOT * POUND_FORCE]],
  ["N·m/arcmin", ["lbf·ft/arcmin", FOOT * POUND_FORCE]],
  ["N/mm", ["lbf/in", POUND_FORCE / INCH]],
  ["N/(mm·µm)", ["lbf/(in·µin)", KSI]],
  ["MPa", ["ksi", KSI]],
  ["√MPa", ["√ksi", Math.sqrt(KSI)]],
  ["MPa·m/s", ["psi·ft/min", (KSI * FOOT) / 60_000]],
  ["kW", ["hp", HORSEPOWER / 1000]],
  ["W", ["hp", HORSEPOWER]],
  ["°C", ["°F", 5 / 9, 32]],
  // A difference of temperatures.
  ["K", ["°F", 5 / 9]],
  ["W/(m²·K)", ["Btu/(h·ft²·°F)", (1.8 * BTU_AN_HOUR) / FOOT ** 2]],
  ["mm²/s", ["cSt", 1]],
  ["g", ["oz", (1000 * POUND) / 16]],
  ["kg", ["lb", POUND]],
  ["kg/m", ["lb/ft", POUND / FOOT]],
  ["kg/mm", ["lb/in", POUND / INCH]],
  ["kg/m³", ["lb/in³", (1e9 * POUND) / INCH ** 3]],
  ["kg·mm", ["lb·in", POUND * INCH]],
  ["kg·m²", ["lb·in²", (POUND * INCH ** 2) / 1e6]],
]);

/** Every unit that inch mode replaces. */
export const METRIC_UNITS: readonly string[] = [...INCH_UNITS.keys()];

export const DIAMETRAL_PITCH: Scale = { unit: "DP", show: (module) => INCH / module, store: (pitch) => INCH / pitch };

const POUND_A_CUBIC_FOOT = POUND / FOOT ** 3;
/** Air is too light for lb/in³. */
export const AIR_DENSITY: Scale = {
  unit: "lb/ft³",
  show: (metric) => metric / POUND_A_CUBIC_FOOT,
  store: (shown) => shown * POUND_A_CUBIC_FOOT,
};

/** In inches a module is shown as a diametral pitch. */
export function scaleOf(unit: string, system: UnitSystem, isModule = false): Scale {
  if (system === "inch" && isModule) return DIAMETRAL_PITCH;
  const [name, size, zero = 0] = (system === "inch" && INCH_UNITS.get(unit)) || [unit, 1];
  return { unit: name, show: (metric) => metric / size + zero, store: (shown) => (shown - zero) * size };
}
