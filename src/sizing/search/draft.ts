/** One stage with its teeth sized for a load, before it has shafts. */
import { radians, sum } from "../../../geometry/numeric.ts";
import type { ToothSystem } from "../../../geometry/profiles/center-distance.ts";
import { shiftForCenterDistance } from "../../../geometry/profiles/center-distance.ts";
import { tipThickness } from "../../../geometry/profiles/gear.ts";
import { unlessRefused } from "../../inputs/design-error.ts";
import type { MaterialDesign } from "../../inputs/material.ts";
import { materialOf } from "../../inputs/material.ts";
import type { CornerRule, CrankRule, RatedTeeth } from "../../stages/search.ts";
import { ROOM, SEARCHED_MODULES } from "../../stages/search.ts";
import type { Drive } from "../../stages/stage.ts";
import { narrowestFace, pairOf, reserveOf } from "./rate-pair.ts";
import type { Brief, SearchedKind } from "./request.ts";
import { familyOf } from "./request.ts";
import { balancedShift } from "./shifts.ts";
import type { ToothSet } from "./tooth-sets.ts";

export interface Cut {
  readonly material: MaterialDesign;
  readonly helixAngle: number;
  /** Of the two external gears. */
  readonly shiftSum: number;
  /** Both 20° unless given. */
  readonly pressureAngle?: number;
  readonly coastAngle?: number;
  /** Where this is given, the shifts follow from it. */
  readonly centerDistance?: number;
}

/** What the checks of the whole gearbox have shown a stage to need. */
export interface Demand {
  /** On the torque. */
  readonly boost: number;
  readonly leastSize: number;
  readonly leastWidth: number;
}

export interface Draft {
  readonly set: ToothSet;
  readonly cut: Cut;
  readonly load: Drive;
  /** The module, or a cycloidal drive's pin circle. */
  readonly size: number;
  /** One for each mesh that has its own. */
  readonly widths: readonly number[];
  readonly shifts: readonly number[];
  /** On the boosted torque. */
  readonly reserve: number;
  /** What the search makes least: a rough mass in kg with shafts and housing, raised for what is unwanted. */
  readonly cost: number;
}

export const NO_DEMAND: Demand = { boost: 1, leastSize: 0, leastWidth: 0 };

/** Face widths, in diameters of the smaller gear. */
const FACES = [0.35, 1.15] as const;
/** The smallest pinion that a shaft and its bearings leave room for, in mm. */
const LEAST_PINION = 9;
/** The same for a bevel pinion or a worm, as a module. */
const LEAST_CORNER_MODULE = 1;
/** In modules. */
const THINNEST_TIP = 0.22;
/** The range within which a centre distance may be met by shifting. */
const SHIFT_SUMS = [-0.3, 1.1];
/** Hunting teeth are taken unless others save more than this. */
const COMMON_FACTOR_COST = 1.1;
/** Of the slow shaft and its bearings, in kg for each N·m. */
const SHAFT_MASS = 0.003;
const LEAST_STAGE_MASS = 0.1;

const disc = (diameter: number, width: number): number => 7.83e-6 * (Math.PI / 4) * diameter ** 2 * width;

function costOf({ envelope }: Brief, set: ToothSet, { torque }: Drive, discs: number, diameter: number): number {
  const room = Math.min(envelope.width ?? Infinity, envelope.height ?? Infinity);
  const cramped = Math.max(1, (1.2 * diameter) / room) ** 6;
  return (
    (familyOf(set.kind).built * discs + SHAFT_MASS * torque * set.step + LEAST_STAGE_MASS) *
    (set.hunting ? 1 : COMMON_FACTOR_COST) *
    cramped
  );
}

/** Of the first two gears, and of a stepped planet's ring side. */
function shiftsOf({ teeth }: ToothSet, system: ToothSystem, total: number): number[] {
  const first = Number(balancedShift(system, teeth.slice(0, 2), total).toFixed(2));
  return [first, Math.round(1e6 * (total - first)) / 1e6, 0.4];
}

/** The lightest module and face widths for a parallel or planetary set. */
function draftInvolute(
  rule: RatedTeeth,
  brief: Brief,
  set: ToothSet,
  cut: Cut,
  load: Drive,
  demand: Demand,
): Draft | undefined {
  const { teeth } = set;
  const helixAngle = radians(cut.helixAngle);
  const [pressureAngle, coastAngle] = [radians(cut.pressureAngle ?? 20), radians(cut.coastAngle ?? 20)];
  const systemOf = (module: number): ToothSystem => ({ module, helixAngle, pressureAngle, coastAngle });
  const material = materialOf(cut.material);
  const usualShifts = shiftsOf(set, systemOf(1), cut.shiftSum);
  const services = rule.services(set, { speed: load.speed, torque: load.torque * demand.boost });
  const fewest = [Math.min(teeth[0], teeth[1]), teeth[2]];

  const at = (module: number): Draft | undefined => {
    const system = systemOf(module);
    const diameter = (count: number): number => (count * module) / Math.cos(helixAngle);
    const total = cut.centerDistance && shiftForCenterDistance(system, teeth[0] + teeth[1], cut.centerDistance);
    if (total !== undefined && !(total >= SHIFT_SUMS[0] && total <= SHIFT_SUMS[1])) return undefined;
    const shifts = total === undefined ? usualShifts : shiftsOf(set, system, total);
    const faces = [];
    let distance: number | undefined;
    for (const [i, service] of services.entries()) {
      const pair = pairOf(system, teeth.slice(2 * i), shifts.slice(2 * i), distance);
      if (!pair || pair.gears.some((gear) => tipThickness(gear) < THINNEST_TIP * module)) return undefined;
      distance = pair.centerDistance;
      const least = Math.max(FACES[0] * diameter(fewest[i]), 6 * module, i === 0 ? demand.leastWidth : 0);
      faces.push(narrowestFace(reserveOf(brief, material, pair, service), least, FACES[1] * diameter(fewest[i])));
    }
    const widths = faces.map(({ width }) => width);
    const { discs, across } = rule.bulk(set, module, widths, diameter);
    const reserve = Math.min(...faces.map((face) => face.reserve));
    const cost = costOf(brief, set, load, sum(discs.map((one) => disc(...one))), across);
    return { set, cut, load, size: module, widths, shifts, reserve, cost };
  };

  const from = (least: number): number => SEARCHED_MODULES.findIndex((module) => module >= least);
  if (cut.centerDistance !== undefined) {
    const fitting = SEARCHED_MODULES.flatMap((module) => (module >= demand.leastSize && at(module)) || []);
    return fitting.find(({ reserve }) => reserve >= 1);
  }
  // Smaller than any steel could carry, so the search only ever moves up.
  const hopeless = (4 * Math.cbrt(services[0].torque)) / teeth[0];
  let index = from(Math.max(demand.leastSize, LEAST_PINION / fewest[0], hopeless));
  let best: Draft | undefined;
  while (index >= 0 && index < SEARCHED_MODULES.length) {
    const draft = at(SEARCHED_MODULES[index]);
    if (!draft || (best && (draft.reserve < 1 || draft.cost >= best.cost))) break;
    if (draft.reserve >= 1) best = draft;
    index = Math.max(index + 1, draft.reserve > 0.02 ? from(0.93 * draft.size * draft.reserve ** (-1 / 3)) : 0);
  }
  return best;
}

function draftCranked(
  rule: CrankRule,
  brief: Brief,
  set: ToothSet,
  cut: Cut,
  load: Drive,
  demand: Demand,
): Draft | undefined {
  const sized = rule(
    set,
    Math.cbrt(load.torque * set.step * brief.duty.applicationFactor * demand.boost),
    demand.leastSize,
  );
  if (!sized) return undefined;
  const { size, diameter, width, waste } = sized;
  const cost =
    waste * costOf(brief, set, load, disc(1.2 * diameter, 2 * width + ROOM.round * diameter), 1.2 * diameter);
  return { set, cut, load, size, widths: [width], shifts: [], reserve: 1, cost };
}

function draftCorner(
  rule: CornerRule,
  brief: Brief,
  set: ToothSet,
  cut: Cut,
  load: Drive,
  demand: Demand,
): Draft | undefined {
  const { quality, hours, opposed } = brief;
  const torque = load.torque * demand.boost;
  const { material, helixAngle: spiralAngle } = cut;
  const service = { conditions: brief, material, quality, spiralAngle, hours, opposed, speed: load.speed, torque };
  // Smaller than any metal could carry, so the search only ever moves up.
  let least = Math.max(demand.leastSize, LEAST_CORNER_MODULE, (4 * Math.cbrt(torque * set.step)) / set.teeth[1]);
  for (const size of SEARCHED_MODULES) {
    if (size < least) continue;
    const rated = unlessRefused(() => rule.rate(set, size, service));
    if (!rated) return undefined;
    const { reserve, discs, waste } = rated;
    if (reserve >= 1) {
      const cost = waste * costOf(brief, set, load, sum(discs.map((one) => disc(...one))), discs[1][0]);
      return { set, cut, load, size, widths: [discs[1][1]], shifts: [], reserve, cost };
    }
    least = 0.9 * size * reserve ** (-1 / 3);
  }
  return undefined;
}

/** Undefined where no standard module will do. */
export function draftStage(brief: Brief, set: ToothSet, cut: Cut, load: Drive, demand = NO_DEMAND): Draft | undefined {
  const { sizing } = familyOf(set.kind);
  if (typeof sizing === "function") return draftCranked(sizing, brief, set, cut, load, demand);
  return "rate" in sizing
    ? draftCorner(sizing, brief, set, cut, load, demand)
    : draftInvolute(sizing, brief, set, cut, load, demand);
}

export const isCranked = (kind: SearchedKind): boolean => typeof familyOf(kind).sizing === "function";
export function cornerRuleOf(kind: SearchedKind): CornerRule | undefined {
  const { sizing } = familyOf(kind);
  return "rate" in sizing ? sizing : undefined;
}
export const isOffset = (kind: SearchedKind): boolean => familyOf(kind).offset === true;
