/** The stress along a shaft, and finite elements at its most stressed shoulder or groove. */
import { leastBy } from "../../../geometry/numeric.ts";
import type { Findings, SymbolTable } from "../../checks/findings.ts";
import type { ShaftSolution } from "../../checks/shafts/beam.ts";
import type { Stresses } from "../../checks/shafts/din743.ts";
import { stressConcentration } from "../../checks/shafts/din743.ts";
import type { Notch } from "../../checks/shafts/model.ts";
import { diameterIn } from "../../checks/shafts/model.ts";
import { rateNotch } from "../../checks/shafts/rate-notch.ts";
import type { FittedShaft } from "../../machine/shafts/fitted-shaft.ts";
import { notchConcentration } from "./notch.ts";

const FEM = "Finite elements round the axis";
const DIN = "DIN 743-2:2012, 5.2";
const SYMBOLS = {
  z_fem: { name: "Place of the most stressed shoulder or groove", unit: "mm", source: DIN, origin: "model" },
  alpha_sigma_fem: { name: "Its stress concentration in bending", unit: "", source: FEM, origin: "model" },
  alpha_sigma_din: { name: "The same by DIN 743", unit: "", source: DIN, origin: "table" },
  alpha_tau_fem: { name: "Its stress concentration in torsion", unit: "", source: FEM, origin: "model" },
  alpha_tau_din: { name: "The same by DIN 743", unit: "", source: DIN, origin: "table" },
  sigma_peak_fem: {
    name: "Its peak elastic stress at nominal load",
    unit: "MPa",
    source: `${FEM}; von Mises, with both peaks at one point`,
    origin: "model",
    how: "the nominal stresses times those two factors, in the worst of the load cases that are shown",
  },
} satisfies SymbolTable;

const SLICES = 120;
/** In MPa: what rounding leaves on a free end. */
const UNLOADED = 1e-6;

/** Nominal loads, with thrust taken at the factor of bending. */
function equivalent({ sigma_bmax, sigma_zdmax, tau_tmax }: Stresses, [bending, torsion]: readonly number[]): number {
  return Math.hypot(bending * (sigma_bmax + sigma_zdmax), Math.sqrt(3) * torsion * tau_tmax);
}

export const stressUnder = (
  { beam }: FittedShaft,
  solution: ShaftSolution,
  notch: Notch,
  factors: readonly number[],
): number => equivalent(rateNotch(beam, solution, notch, {}).stresses, factors);

const stressAt = (shaft: FittedShaft, notch: Notch, factors: readonly number[]): number =>
  Math.max(...shaft.cases.flat().map(({ solution }) => stressUnder(shaft, solution, notch, factors)));

export function analyzeShaft(findings: Findings, shaft: FittedShaft): void {
  const stepped = shaft.notches
    .filter(({ kind, diameter, outer = 0 }) => (kind === "shoulder" || kind === "groove") && outer > diameter)
    .map((notch): Notch => ({ ...notch, K_t: undefined }))
    .filter((notch) => stressAt(shaft, notch, [1, 1]) > UNLOADED);
  if (stepped.length === 0) return;
  const notch = leastBy(stepped, (one) => -stressAt(shaft, one, stressConcentration(one)));
  const groove =
    notch.kind === "groove" && shaft.circlips.find(({ from, to }) => from - 1e-6 <= notch.z && notch.z <= to + 1e-6);
  const factors = notchConcentration(notch, shaft.material, groove ? groove.to - groove.from : 0);
  const [alpha_sigma_din, alpha_tau_din] = stressConcentration(notch);
  const round = groove
    ? ({ mark: "outOfRange", note: "The formula is for a round groove; this one is flat." } as const)
    : undefined;
  const sunk = shaft.shoulders.some(({ z, relieved }) => relieved && Math.abs(z - notch.z) < 1e-6)
    ? ({ mark: "estimate", note: "The undercut is modelled as a plain fillet of its radius." } as const)
    : undefined;
  findings.report(
    shaft.job.line.id,
    SYMBOLS,
    {
      z_fem: notch.z,
      alpha_sigma_fem: factors[0],
      alpha_tau_fem: factors[1],
      alpha_sigma_din,
      alpha_tau_din,
      sigma_peak_fem: stressAt(shaft, notch, factors),
    },
    { alpha_sigma_din: round, alpha_tau_din: round, alpha_sigma_fem: sunk, alpha_tau_fem: sunk, sigma_peak_fem: sunk },
  );
}

export interface ShaftSlice {
  readonly from: number;
  readonly to: number;
  readonly diameter: number;
  readonly bore: number;
  /** Von Mises at the surface without notches, in the worst load case. */
  readonly stress: number;
}

export function shaftSlices(shaft: FittedShaft): ShaftSlice[] {
  const { steps } = shaft.beam;
  const length = steps[steps.length - 1].to - steps[0].from;
  return steps.flatMap((step) => {
    const count = Math.ceil((SLICES * (step.to - step.from)) / length);
    const width = (step.to - step.from) / count;
    return Array.from({ length: count }, (_, i) => {
      const z = step.from + (i + 0.5) * width;
      const section = { diameter: diameterIn(step, z), bore: step.bore ?? 0 };
      return {
        from: z - width / 2,
        to: z + width / 2,
        ...section,
        stress: stressAt(shaft, { kind: "plain", z, ...section }, [1, 1]),
      };
    });
  });
}
