/** What the whole machine loses, in W, and the heat that this makes. */
import { mostBy, sum } from "../../geometry/numeric.ts";
import { LUBRICANTS } from "../catalog/lubricants.ts";
import type { SealType } from "../catalog/seals.ts";
import { bearingLoss } from "../checks/bearings/friction.ts";
import type { HeatBalance } from "../checks/lubrication/heat.ts";
import { heatTransfer, sumpTemperature, surplusAt, USUAL_AMBIENT } from "../checks/lubrication/heat.ts";
import { churningLoss, sealLoss, windageLoss } from "../checks/lubrication/losses.ts";
import type { RunningOil } from "../checks/lubrication/viscosity.ts";
import { runningOil } from "../checks/lubrication/viscosity.ts";
import type { Gearing } from "../gearing/gearing.ts";
import type { LoadCase } from "../inputs/load-cases.ts";
import { byRegime, whileRunning } from "../inputs/load-cases.ts";
import { type Drive, type Motion, type Stage, wattsOf } from "../stages/stage.ts";
import { governingCases } from "./layout/governing-cases.ts";
import { unitIndexOf, unitsOf } from "./layout/units.ts";
import type { Built, Housed } from "./machine.ts";
import type { PlacedPort } from "../gearing/banks.ts";
import { dipped } from "./oil.ts";
import { bearingsOn } from "./shafts/fitted-shaft.ts";

type Losses = Record<"P_stages" | "P_bearings" | "P_seals" | "P_churning" | "P_open" | "eta", number>;

/** How many lips' friction each type of seal has. A dust lip bears lightly. */
const LIPS: Record<SealType, number> = { lip: 1, "dust lip": 1.3, labyrinth: 0 };

function scaled(motion: Motion, load: number): Motion {
  if (load === 1) return motion;
  const harder = ({ speed, torque }: Drive): Drive => ({ speed, torque: load * torque });
  return {
    ...motion,
    input: harder(motion.input),
    output: harder(motion.output),
    multipliers: motion.multipliers.map((one) => load * one),
  };
}

/** A measured efficiency covers everything in its stage's casing. */
export const isMeasured = ({ efficiency }: Stage): boolean => typeof efficiency === "number";

/**
 * Whether the load drives a train whose torques count its sliding teeth's friction. The input's power is then what is
 * left after the losses, which in a worm may be many times as much.
 */
export function runsBackwards({ stages, shafts }: Gearing, c: number): boolean {
  const { torque, speed } = shafts[0].drives[c];
  return torque * speed < 0 && stages.some(({ stage }) => typeof stage.efficiency === "function");
}

/** Is told of each loss that warms a housing, and of the ports among whose housings it is shared. */
type Warming = (watts: number, ports: readonly PlacedPort[]) => void;

/** Follows the power from the input, so that each stage loses its share of what reaches it. `load` multiplies the torque. */
export function lossesIn(
  { site, shafts, spindles }: Built,
  c: number,
  oil: RunningOil,
  load = 1,
  warms?: Warming,
): Losses {
  const { loadCases, design } = site.gearing;
  const { viscosity, kind } = oil;
  const dips = LUBRICANTS[kind].liquid && !design.lubricant.spray;
  const input = load * wattsOf(site.gearing.shafts[0].drives[c]);
  const losses = { P_stages: 0, P_bearings: 0, P_seals: 0, P_churning: 0, P_open: 0, eta: 0 };
  const backwards = runsBackwards(site.gearing, c);
  let power = input;
  let ports: readonly PlacedPort[] = [];
  const lose = (where: keyof Losses, watts: number): void => {
    // A spectrum's idle cases leave out the torque that the drag needs, but their heat is made all the same.
    const made = backwards || loadCases[c].spectrum ? watts : Math.min(power, watts);
    losses[where] += made;
    warms?.(made, ports);
    power += backwards ? watts : -Math.min(power, watts);
  };
  for (const shaft of [...shafts, ...spindles].sort((a, b) => a.job.line.index - b.job.line.index)) {
    const { job, seals } = shaft;
    if (warms) ports = job.stations.map(({ port }) => port);
    const next = job.stations.find(({ field }) => field === "outputJoint")?.stage;
    if (!job.stations.some(({ stage }) => isMeasured(stage.stage))) {
      if ("supports" in shaft)
        for (const { bearing, loads } of bearingsOn(shaft)) {
          const { radial, axial, speed } = loads[c * shaft.cases[c].length];
          lose(
            "P_bearings",
            bearingLoss(bearing, { radial: load * radial, axial: load * axial, speed }, viscosity, dips),
          );
        }
      else lose("P_bearings", shaft.loss?.(c, load, oil) ?? 0);
      for (const { seal, type } of seals) lose("P_seals", LIPS[type] * sealLoss(seal.bore, job.line.drives[c].speed));
    }
    if (!next) continue;
    const { stage, motions } = next;
    ports = next.ports;
    if (!isMeasured(stage))
      for (const body of stage.stirs?.(motions[c]) ?? [])
        lose(
          "P_churning",
          windageLoss(body, LUBRICANTS[kind].liquid ? viscosity : 0) +
            (dips ? churningLoss(dipped(site.gearing, next, body), viscosity) : 0),
        );
    const share = stage.loss(scaled(motions[c], load), oil);
    const watts = power * (backwards && typeof stage.efficiency === "function" ? share : Math.min(1, share));
    lose("P_stages", watts);
    if (stage.casing === "none") losses.P_open += watts;
  }
  losses.eta = backwards ? input / power : power / input;
  return losses;
}

/** The balance of one regime: a point, or the mean over a spectrum. */
export interface Heat extends HeatBalance {
  /** Into the gearbox, in kW. */
  readonly power: number;
  readonly loadCase: string;
}

/** In W: what is lost within one unit's housing. A shaft between two housings warms both alike. */
function lossWithin(built: Built, unit: number, c: number, oil: RunningOil, load?: number): number {
  let own = 0;
  lossesIn(built, c, oil, load, (watts, ports) => {
    const units = ports.flatMap(({ casing, index }) =>
      casing === "none" ? [] : unitIndexOf(built.site.gearing, index),
    );
    if (units.includes(unit)) own += watts / new Set(units).size;
  });
  return own;
}

/** A housing with its own oil. `unit` is left out where the train has only one. */
interface Sump {
  readonly area: number;
  readonly unit?: number;
}

/** Standing still earns no cooling, since the runs between may be long enough to warm the oil right up. */
function heatOf(built: Built, regime: readonly LoadCase[], { kind, grade }: RunningOil, { area, unit }: Sump): Heat {
  const { design, points, shafts, ports } = built.site.gearing;
  const time = sum(regime.map(({ share }) => share));
  const mean = (value: (loadCase: LoadCase) => number): number =>
    sum(regime.map((one) => one.share * value(one))) / time;
  // The fan sits on the faster shaft end, and blows over the housing there.
  const fanSpeed = ({ index }: LoadCase): number => {
    const [first, last] = [shafts[0], shafts[shafts.length - 1]].map(({ drives }) => Math.abs(drives[index].speed));
    const blown = unit === undefined || unit === unitIndexOf(built.site.gearing, first >= last ? 0 : ports.length - 1);
    return design.cooling?.fan && blown ? Math.max(first, last) : 0;
  };
  return {
    lossAt: (temperature, load) => {
      const oil = runningOil(kind, grade, temperature);
      return mean(({ index }) => {
        if (unit !== undefined) return lossWithin(built, unit, index, oil, load);
        const { P_stages, P_bearings, P_seals, P_churning, P_open } = lossesIn(built, index, oil, load);
        return P_stages - P_open + P_bearings + P_seals + P_churning;
      });
    },
    area,
    transfer: mean((loadCase) => heatTransfer(fanSpeed(loadCase))),
    ambient: design.lubricant.ambient ?? USUAL_AMBIENT,
    cooler: 1000 * (design.cooling?.cooler ?? 0),
    power: mean(({ point }) => Math.abs(points[point].power)),
    loadCase: regime[0].spectrum ?? regime[0].name,
  };
}

function sumpsOf({ site: { gearing }, housings, area }: Housed): Sump[] {
  if (housings.length === 1) return [{ area }];
  const cased = unitsOf(gearing).flatMap(({ ports }, unit) =>
    ports.some((port) => gearing.ports[port].casing !== "none") ? { area: housings[unit].area, unit } : [],
  );
  return cased.length > 0 ? cased : [{ area }];
}

/**
 * A fast point can lose more than a stronger one, so the regime is the one with most heat left at the oil's limit. Of
 * several housings, each sheds only its own heat, and the hottest stands for all.
 */
export function hottestRegime(built: Housed, oil: RunningOil): Heat {
  const { gearing } = built.site;
  const governing = new Set(governingCases(gearing));
  const cases = whileRunning(gearing.loadCases.map((loadCase) => ({ loadCase })))
    .map(({ loadCase }) => loadCase)
    .filter(({ spectrum, index }) => spectrum !== undefined || governing.has(index));
  const regimes = byRegime(cases, (loadCase) => loadCase);
  const ofSumps = sumpsOf(built).map((sump) =>
    mostBy(
      regimes.map((regime) => heatOf(built, regime, oil, sump)),
      (heat) => surplusAt(heat, LUBRICANTS[oil.kind].hottest),
    ),
  );
  return ofSumps.length === 1 ? ofSumps[0] : mostBy(ofSumps, sumpTemperature);
}
