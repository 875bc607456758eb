/**
 *   rateBearing(bearing, load, service)     lives and static safety in one load case
 *   livesOf(bearing, loads, service)        the lives over each spectrum, or each case that stands alone
 *   rateBush(bearing, load)                 pressure and pv
 *   meets(bearing, loads, service)          whether no check would fail, and the basic life is long enough too
 *   reserveOf(bearing, loads, service)      the same as a factor on load, 1 or more when it meets
 */
import { clamp, greatest, leastBy, mostBy, surfaceSpeed } from "../../../geometry/numeric.ts";
import type { Bearing } from "../../catalog/bearings.ts";
import { BUSH_PV, isBall, meanDiameter } from "../../catalog/bearings.ts";
import type { LubricantKind } from "../../catalog/lubricants.ts";
import type { LoadCase } from "../../inputs/load-cases.ts";
import { byRegime } from "../../inputs/load-cases.ts";
import { USUAL_OIL_TEMPERATURE, viscosityAt } from "../lubrication/viscosity.ts";

/** Magnitudes, in N and rpm. The speed is that of one ring against the other. */
export interface BearingLoad {
  readonly radial: number;
  readonly axial: number;
  readonly speed: number;
  /** Left out, the load lasts the whole life. */
  readonly loadCase?: LoadCase;
}

export interface BearingService {
  /** Hours. */
  readonly life: number;
  /** The ISO VG grade, and the oil's temperature in °C (70). */
  readonly viscosity: number;
  readonly temperature?: number;
  readonly kind?: LubricantKind;
  /** Per cent (90). */
  readonly reliability?: number;
  /** Contamination factor; that of an unfiltered bath unless given. */
  readonly e_C?: number;
  /** Peak over nominal load while turning, in place of the load case's. */
  readonly peak?: number;
  /** K_A, under which the life is looked at as well (1). */
  readonly shocks?: number;
  /** It runs on a crank, whose flung rollers and shared load leave no credit for the film to count on. */
  readonly needsBasicLife?: boolean;
}

type BearingRating = Readonly<
  Record<"P" | "P0" | "L10" | "L10h" | "nu_1" | "kappa" | "e_C" | "a_1" | "a_ISO" | "L_nmh" | "C_req" | "S_0", number>
>;

/** An unloaded or still bearing would last for ever, and results must stay finite. */
export const LEAST_LOAD = 1e-3;
export const LEAST_SPEED = 1e-6;

/** ISO 281, table 13: typical contamination for a bath that the gears wear into, and normal cleanliness otherwise. */
export const CLEANLINESS = { bath: 0.2, clean: 0.5 } as const;

export const peakOn = ({ loadCase }: Pick<BearingLoad, "loadCase">, { peak }: Pick<BearingService, "peak">): number =>
  loadCase?.standstill ? loadCase.peak : (peak ?? loadCase?.peak ?? 1);

export const viscosityIn = ({ viscosity, temperature = USUAL_OIL_TEMPERATURE, kind }: BearingService): number =>
  viscosityAt(viscosity, temperature, kind);

/** ISO 281, table 3, for normal clearance: f0·F_a/C0, e and Y. */
// prettier-ignore
const DEEP_GROOVE = [
  [0.172, 0.19, 2.3], [0.345, 0.22, 1.99], [0.689, 0.26, 1.71], [1.03, 0.28, 1.55], [1.38, 0.3, 1.45],
  [2.07, 0.34, 1.31], [3.45, 0.38, 1.15], [5.17, 0.42, 1.04], [6.89, 0.44, 1],
];

function deepGrooveFactors(relativeLoad: number): { e: number; Y: number } {
  let row = 1;
  while (row < DEEP_GROOVE.length - 1 && DEEP_GROOVE[row][0] < relativeLoad) row++;
  const [low, high] = [DEEP_GROOVE[row - 1], DEEP_GROOVE[row]];
  const share = clamp((relativeLoad - low[0]) / (high[0] - low[0]), 0, 1);
  return { e: low[1] + share * (high[1] - low[1]), Y: low[2] + share * (high[2] - low[2]) };
}

/** ISO 281, 5.2 and 7.2. Rounded factors must not let thrust lower the load. */
export function equivalentLoad(bearing: Bearing, { radial, axial }: BearingLoad): number {
  const { e, Y } = bearing.f0 === undefined ? bearing : deepGrooveFactors((bearing.f0 * axial) / bearing.C0);
  return axial <= e * radial ? radial + bearing.Y1 * axial : Math.max(radial, bearing.X * radial + Y * axial);
}

/** The X and Y that `equivalentLoad` comes to. */
export function loadFactors(bearing: Bearing, { radial, axial }: BearingLoad): { X: number; Y: number } {
  const { e, Y } = bearing.f0 === undefined ? bearing : deepGrooveFactors((bearing.f0 * axial) / bearing.C0);
  if (axial <= e * radial) return { X: 1, Y: bearing.Y1 };
  return bearing.X * radial + Y * axial > radial ? { X: bearing.X, Y } : { X: 1, Y: 0 };
}

export const lifeExponent = (bearing: Bearing): number => (isBall(bearing) ? 3 : 10 / 3);

/** ISO 281:2007, 9.2, as the formula behind table 12. */
function reliabilityFactor(percent: number): number {
  return 0.95 * (Math.log(100 / percent) / Math.log(100 / 90)) ** (2 / 3) + 0.05;
}

/** ISO 281:2007, 9.3.3.3.1. */
function ratedViscosity(speed: number, pitchDiameter: number): number {
  return (speed < 1000 ? 45_000 * speed ** -0.83 : 4500 / Math.sqrt(speed)) / Math.sqrt(pitchDiameter);
}

/** ISO 281:2007, 9.3.3.4. `loadRatio` is e_C·C_u/P. */
export function lifeFactor(ball: boolean, viscosityRatio: number, loadRatio: number): number {
  const kappa = clamp(viscosityRatio, 0.1, 4);
  const film = kappa ** (kappa < 0.4 ? 0.054381 : kappa < 1 ? 0.19087 : 0.071739);
  const relief = ball
    ? Math.max(0, 2.5671 - (kappa < 0.4 ? 2.2649 : 1.9987) / film) ** 0.83 * Math.cbrt(loadRatio)
    : Math.max(0, 1.5859 - (kappa < 0.4 ? 1.3993 : 1.2348) / film) * loadRatio ** 0.4;
  return relief >= 1 ? 50 : Math.min(50, 0.1 * (1 - relief) ** (ball ? -9.3 : -9.185));
}

/** P0 of ISO 76, 5.2 and 7.2, at the peak load. */
export function staticLoad(bearing: Bearing, load: BearingLoad, service: BearingService): number {
  const nominal = Math.max(load.radial, bearing.X0 * load.radial + bearing.Y0 * load.axial);
  return Math.max(peakOn(load, service) * nominal, LEAST_LOAD);
}

export function rateBearing(bearing: Bearing, load: BearingLoad, service: BearingService): BearingRating {
  const { reliability = 90, e_C = CLEANLINESS.bath } = service;

  const speed = Math.max(Math.abs(load.speed), LEAST_SPEED);
  const P = Math.max(equivalentLoad(bearing, load), LEAST_LOAD);
  const P0 = staticLoad(bearing, load, service);
  const exponent = lifeExponent(bearing);
  const L10 = (bearing.C / P) ** exponent;
  const L10h = (1e6 * L10) / (60 * speed);
  const nu_1 = ratedViscosity(speed, meanDiameter(bearing));
  const kappa = viscosityIn(service) / nu_1;
  const a_1 = reliabilityFactor(reliability);
  const a_ISO = bearing.a_ISO ?? lifeFactor(isBall(bearing), kappa, (e_C * bearing.Pu) / P);
  const L_nmh = a_1 * a_ISO * L10h;
  const C_req = bearing.C * (service.life / L_nmh) ** (1 / exponent);
  return { P, P0, L10, L10h, nu_1, kappa, e_C, a_1, a_ISO, L_nmh, C_req, S_0: bearing.C0 / P0 };
}

/** One regime's lives. `P` and `speed` are the means that give its basic life. */
export interface BearingLife extends Pick<BearingRating, "P" | "L10h" | "L_nmh"> {
  readonly speed: number;
  /** The modified life under K_A times the loads. */
  readonly L_KA: number;
  /** The load that does the most damage, and its own rating. */
  readonly load: BearingLoad;
  readonly rating: BearingRating;
  readonly S_0: number;
}

/** Palmgren and Miner's sum, as in ISO 281, annex A. Of a load that goes round, the worst direction counts. */
function lifeOver(bearing: Bearing, loads: readonly BearingLoad[], service: BearingService): BearingLife {
  const { shocks = 1 } = service;
  const cases = new Map<LoadCase | undefined, { load: BearingLoad; rating: BearingRating }>();
  let S_0 = Infinity;
  for (const load of loads) {
    const rating = rateBearing(bearing, load, service);
    S_0 = Math.min(S_0, rating.S_0);
    if (rating.P > (cases.get(load.loadCase)?.rating.P ?? 0)) cases.set(load.loadCase, { load, rating });
  }
  let [basic, modified, shocked, speed] = [0, 0, 0, 0];
  const shareOf = ({ loadCase }: BearingLoad): number => loadCase?.share ?? 1;
  for (const { load, rating } of cases.values()) {
    const share = shareOf(load);
    const harder = { radial: shocks * load.radial, axial: shocks * load.axial, speed: load.speed };
    basic += share / rating.L10h;
    modified += share / rating.L_nmh;
    shocked += share / (shocks > 1 ? rateBearing(bearing, harder, service) : rating).L_nmh;
    speed += share * Math.max(Math.abs(load.speed), LEAST_SPEED);
  }
  const { load, rating } = mostBy([...cases.values()], (one) => shareOf(one.load) / one.rating.L_nmh);
  const P = bearing.C * ((1e6 * basic) / (60 * speed)) ** (1 / lifeExponent(bearing));
  return { P, speed, L10h: 1 / basic, L_nmh: 1 / modified, L_KA: 1 / shocked, S_0, load, rating };
}

export function livesOf(bearing: Bearing, loads: readonly BearingLoad[], service: BearingService): BearingLife[] {
  return byRegime(loads, ({ loadCase }) => loadCase).map((regime) => lifeOver(bearing, regime, service));
}

/** Thrust bears on the bush's end face. */
export function rateBush(bush: Bearing, { radial, axial, speed }: BearingLoad): Record<"p" | "v" | "pv", number> {
  const face = (Math.PI / 4) * (bush.outer ** 2 - bush.bore ** 2);
  const p = Math.max(radial / (bush.bore * bush.width), axial / face);
  const v = surfaceSpeed(bush.bore, speed);
  return { p, v, pv: p * v };
}

export const pressureLimit = (bush: Bearing): number => bush.C0 / (bush.bore * bush.width);

/** ISO 76, tables 4 and 5, for normal running. */
export const leastStaticSafety = (bearing: Bearing): number => (isBall(bearing) ? 1 : 1.5);

/** SKF's limits: half of C0 on deep grooves, and half the radial load on the ribs of cylindrical rollers. */
export function mostThrust(bearing: Bearing, radial: number): number | undefined {
  if (bearing.thrust === "none") return 0;
  if (bearing.type === "cylindrical") return 0.5 * radial;
  return bearing.type === "ball" ? 0.5 * bearing.C0 : undefined;
}

/** SKF's rules against skidding. `viscosity` is at the running temperature; k_r depends on the series. */
export function minimumLoad(bearing: Bearing, speed: number, viscosity: number, k_r?: number): number {
  const size = 1000 * (meanDiameter(bearing) / 100) ** 2;
  if (bearing.type === "ball") return (k_r ?? 0.025) * ((viscosity * speed) / 1000) ** (2 / 3) * size;
  if (bearing.type === "cylindrical") return (k_r ?? 0.15) * (6 + (4 * speed) / bearing.speedLimit) * size;
  return bearing.type === "spherical" ? 0.01 * bearing.C0 : (isBall(bearing) ? 0.01 : 0.02) * bearing.C;
}

/** Whether the load that does the most damage keeps it from skidding. */
export function isLoadedEnough(bearing: Bearing, loads: readonly BearingLoad[], service: BearingService): boolean {
  const { load, rating } = leastBy(livesOf(bearing, loads, service), ({ L10h }) => L10h);
  return rating.P >= minimumLoad(bearing, Math.abs(load.speed), viscosityIn(service));
}

/** Against the limits that one case may break alone. */
function reserveIn(bearing: Bearing, load: BearingLoad, service: BearingService): number {
  const speed = bearing.speedLimit / Math.abs(load.speed);
  if (bearing.type === "bush") {
    const { p, pv } = rateBush(bearing, load);
    return Math.min(speed, pressureLimit(bearing) / (p * peakOn(load, service)), (bearing.pvLimit ?? BUSH_PV) / pv);
  }
  const thrust = load.axial > LEAST_LOAD ? (mostThrust(bearing, load.radial) ?? Infinity) / load.axial : Infinity;
  return Math.min(speed, thrust);
}

/** Unless `strictly`, the lives that only warn are left out. */
export function reserveOf(
  bearing: Bearing,
  loads: readonly BearingLoad[],
  service: BearingService,
  strictly = true,
): number {
  const alone = -greatest(loads, (load) => -reserveIn(bearing, load, service));
  if (bearing.type === "bush") return alone;
  return livesOf(bearing, loads, service).reduce((least, { L10h, L_nmh, L_KA, S_0 }) => {
    const life = Math.min(L_nmh, strictly ? L_KA : Infinity, strictly || service.needsBasicLife ? L10h : Infinity);
    return Math.min(least, (life / service.life) ** (1 / lifeExponent(bearing)), S_0 / leastStaticSafety(bearing));
  }, alone);
}

export function meets(bearing: Bearing, loads: readonly BearingLoad[], service: BearingService): boolean {
  return loads.every((load) => load.radial <= bearing.C0) && reserveOf(bearing, loads, service) >= 1;
}
