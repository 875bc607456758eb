/** Numbers as they are printed. */
import type { UnitSystem } from "../../units/units.ts";
import { scaleOf } from "../../units/units.ts";

/** At most `places` decimals, with a true minus sign. */
export function decimal(value: number, places = 3): string {
  return String(Number(value.toFixed(places))).replace("-", "−");
}

/** Five significant figures; a length keeps its micrometres, or its ten-thousandths of an inch. */
export function figure(value: number, unit = ""): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
  const size = Math.abs(value);
  if (size < 1e-12) return "0";
  if (size >= 1e7 || size < 1e-4) return value.toExponential(3).replace("e+", "e").replaceAll("-", "−");
  return decimal(value, Math.max(unit === "mm" ? 3 : unit === "in" ? 4 : 0, 4 - Math.floor(Math.log10(size))));
}

/** A metric value as a `figure` in the given units. */
export function figureIn(value: number, unit: string, units: UnitSystem): string {
  const scale = scaleOf(unit, units);
  return figure(scale.show(value), scale.unit);
}

/** The same, followed by its unit. */
export function quantityIn(value: number, unit: string, units: UnitSystem): string {
  const { unit: name } = scaleOf(unit, units);
  return `${figureIn(value, unit, units)}${name === "" || name === "°" ? "" : "\u00A0"}${name}`;
}

/** An estimate, to a few significant figures and with its unit. */
export function roughly(value: number, unit: string, units: UnitSystem, figures = 2): string {
  const scale = scaleOf(unit, units);
  return `${figure(Number(scale.show(value).toPrecision(figures)))} ${scale.unit}`;
}
