/** The end play or the preload to which two opposed bearings are set when cold, and whether a lone one stays seated. */
import { leastBy } from "../../../geometry/numeric.ts";
import type { Bearing } from "../../catalog/bearings.ts";
import { inducedThrust } from "../../checks/bearings/thrust.ts";
import type { Remedy, SymbolTable } from "../../checks/findings.ts";
import { Findings } from "../../checks/findings.ts";
import { cornerOn } from "../layout/shaft-jobs.ts";
import type { FittedShaft } from "../shafts/fitted-shaft.ts";
import { needsSetting } from "../shafts/fitted-shaft.ts";
import { nutPreload } from "../shafts/preload.ts";
import { middleOf } from "../stretch.ts";

/** In mm: what is left when the shaft is 10 K warmer than its housing, and the fitter's range above the least. */
export const SETTING = { warm: 0.02, range: 0.05 };
/** Of steel over those 10 K. */
const EXPANSION = 1.15e-4;

const SYMBOLS = {
  s_ax: {
    name: "End play to set the bearings to, at the least",
    unit: "mm",
    source: "Thermal expansion, for a shaft 10 K warmer than its housing",
    mark: "estimate",
    formula: "s_warm + 0.000115·max(k·l + 2.5·Y·d_m, 0)",
  },
  F_pre: {
    name: "Preload to set the bearings to",
    unit: "N",
    source: "The bearings' minimum load, for two of like stiffness",
    mark: "estimate",
    origin: "model",
    how: "half the thrust, and the axial load that keeps the relieved bearing from skidding",
  },
} satisfies SymbolTable;

/** The rings grow across their cones. Face to face the shaft's growth adds to that, and back to back it makes up for it. */
export function reportSetting(findings: Findings, shaft: FittedShaft): void {
  if (!needsSetting(shaft)) return;
  const [first, second] = shaft.supports;
  const F_pre = nutPreload(shaft.job, shaft.arrangement, [first.bearing, second.bearing], shaft.cases.flat());
  if (F_pre > 0) return findings.report(shaft.job.line.id, SYMBOLS, { F_pre });
  const mean = (of: (bearing: Bearing) => number): number => (of(first.bearing) + of(second.bearing)) / 2;
  const [k, l] = [shaft.arrangement === "X" ? 1 : -1, middleOf(second) - middleOf(first)];
  const [Y, d_m] = [mean((bearing) => bearing.Y), mean(({ bore, outer }) => (bore + outer) / 2)];
  const s_ax = SETTING.warm + EXPANSION * Math.max(0, k * l + 2.5 * Y * d_m);
  findings.report(shaft.job.line.id, SYMBOLS, { s_ax }, {}, () => ({
    inputs: {
      s_warm: ["End play that is left when warm", SETTING.warm, "mm"],
      k: ["1 face to face, and −1 back to back", k],
      l: ["Between the bearings' middles", l, "mm"],
      Y: ["The bearings' mean axial factor, 0.4·cot α", Y],
      d_m: ["Their mean diameter", d_m, "mm"],
    },
  }));
}

/** A slanted row that no other opposes is not set. Only the shaft's thrust keeps its rings from parting under a radial load. */
export function checkSeating(findings: Findings, shaft: FittedShaft, remedies: () => Remedy[]): void {
  const { job, supports, arrangement, cases } = shaft;
  if (!cornerOn(job) || needsSetting(shaft)) return;
  supports.forEach(({ bearing }, side) => {
    if (inducedThrust(bearing, 1) === 0) return;
    const sign = (arrangement === "X" ? 1 : arrangement === "O" ? -1 : 0) * (side === 0 ? -1 : 1);
    const all = cases
      .flat()
      .map(({ solution, loadCase }) => ({
        value: Math.max(0, sign * solution.thrust),
        limit: inducedThrust(bearing, solution.radial[side]),
        loadCase: loadCase?.name,
      }));
    findings.check({
      subject: `${job.line.id}.bearing${side + 1}`,
      id: "bearing-seating",
      measure: "thrust that holds it together",
      bound: "min",
      unit: "N",
      explain: () =>
        `The thrust does not keep the lone ${bearing.designation} seated, so its rings part and few rollers carry the load. Oppose it with a second one, or fit a matched pair.`,
      remedies,
      ...leastBy(all, ({ value, limit }) => value - limit),
    });
  });
}
