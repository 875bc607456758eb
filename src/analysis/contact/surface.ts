/** What each loaded cell does to the flanks and the oil between them. */
import { sum } from "../../../geometry/numeric.ts";
import { meshFriction } from "../../checks/lubrication/losses.ts";
import { viscosityAt } from "../../checks/lubrication/viscosity.ts";
import type { Rated } from "../../stages/teeth/rated-meshes.ts";
import type { Cell, ContactModel, Cycle } from "./cycle.ts";
import { contactModulus, peakOf, pressureOf } from "./cycle.ts";

export interface Oil {
  /** °C */
  readonly temperature: number;
  readonly spray: boolean;
}

export interface Surface {
  /** MPa, m/s, K and µm. */
  readonly pressure: (cell: Cell) => number;
  readonly sliding: (cell: Cell) => number;
  readonly flash: (cell: Cell) => number;
  readonly film: (cell: Cell) => number;
  readonly friction: number;
  /** W, in this one mesh. */
  readonly loss: number;
  readonly bulkTemperature: number;
  readonly peakFlash: number;
}

/** √(λ·ρ·c) of hardened steel in N/(mm·s^½·K), as in ISO/TR 13989-1. */
const THERMAL_CONTACT = 13.8;
/** Of mineral oil near its running temperature: α in mm²/N, and N·s/mm² for each mm²/s. */
const PRESSURE_VISCOSITY = 0.018;
const DYNAMIC_PER_KINEMATIC = 0.86e-9;

export function surfaceOf(model: ContactModel, cycle: Cycle, { input, load }: Rated, oil: Oil): Surface {
  const { pair, flank } = model;
  const modulus = contactModulus(model);
  const turning = pair.gears.map(
    ({ spec }) => (Math.PI * Math.abs(load.speed) * pair.gears[0].spec.teeth) / (30 * spec.teeth),
  );
  const speeds = ({ rolls }: Cell): number[] => [turning[0] * rolls[0], turning[1] * rolls[1]];
  const roughness = sum(input.gears.map((gear) => (gear.roughness ?? input.roughness).flank)) / 2;
  const friction = meshFriction(pair, { ...load, flank, roughness }, viscosityAt(input.viscosity, oil.temperature));
  const sliding = (cell: Cell): number => Math.abs(turning[0] * cell.rolls[0] - turning[1] * cell.rolls[1]) / 1000;

  // Blok's band source, ISO/TR 13989-1:2000, annex A.
  const cosHelix = Math.cos(pair.gears[0][flank].baseHelixAngle);
  const flash = (cell: Cell): number => {
    if (!cell.onPath || cell.load === 0) return 0;
    const band = 4 * Math.sqrt((cell.load * cell.radius) / (Math.PI * modulus));
    const cooling = THERMAL_CONTACT * sum(speeds(cell).map((speed) => Math.sqrt(speed * band)));
    return (1110 * friction * cell.load * sliding(cell)) / (cooling || 1);
  };
  const loaded = cycle.positions.flatMap(({ cells }) => cells.filter((cell) => cell.load > 0));
  const meanFlash = sum(loaded.map(flash)) / Math.max(1, loaded.filter(({ onPath }) => onPath).length);
  const mates = pair.internal ? 1 : (input.planetary?.planets ?? 1);
  const bulkTemperature = oil.temperature + (0.47 * (oil.spray ? 1.2 : 1) * (1 + mates) * meanFlash) / 2;

  // Dowson and Higginson's least film, 1977, with E′ = 2·E*.
  const viscosity = DYNAMIC_PER_KINEMATIC * viscosityAt(input.viscosity, Math.min(bulkTemperature, 300));
  const film = (cell: Cell): number => {
    const scale = 2 * modulus * cell.radius;
    const speed = (viscosity * sum(speeds(cell))) / (2 * scale);
    return (
      2650 * cell.radius * (2 * modulus * PRESSURE_VISCOSITY) ** 0.54 * speed ** 0.7 * (cell.load / scale) ** -0.13
    );
  };
  const lineLength = ((model.herringbone ? 2 : 1) * cycle.sliceWidth) / cosHelix;
  return {
    pressure: (cell) => (cell.onPath ? pressureOf(modulus, cell) : 0),
    sliding,
    flash,
    film,
    friction,
    loss: (friction * lineLength * sum(loaded.map((cell) => cell.load * sliding(cell)))) / cycle.positions.length,
    bulkTemperature,
    peakFlash: peakOf(cycle, flash),
  };
}
