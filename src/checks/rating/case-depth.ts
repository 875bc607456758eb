/** How deep a hard case must be so that the softer core under it bears the shear of the contact. An estimate. */
import { findRoot } from "../../../geometry/numeric.ts";
import type { Material, Treatment } from "../../catalog/materials.ts";
import { TREATMENTS } from "../../catalog/materials.ts";
import { reducedModulus } from "./flank-heat.ts";
import type { Side } from "./mesh-state.ts";
import type { GearFigures, MeshInput } from "./types.ts";

interface Case {
  /** The symbol of its depth on a drawing, by ISO 15787. */
  readonly symbol: "CHD" | "SHD" | "NHD";
  /** In modules: the usual depth, and the most that leaves the tooth a tough core. */
  readonly usual: number;
  readonly most: number;
  /** In mm: what the process reaches. */
  readonly deepest: number;
}

const NITRIDED: Case = { symbol: "NHD", usual: 0.1, most: 0.3, deepest: 0.8 };

/** After ISO 6336-5, 5.6 and 5.7. */
export const CASES: Readonly<Partial<Record<Treatment, Case>>> = {
  "case-hardened": { symbol: "CHD", usual: 0.15, most: 0.4, deepest: 6 },
  "induction-hardened": { symbol: "SHD", usual: 0.25, most: 0.6, deepest: 10 },
  nitrided: NITRIDED,
  nitrocarburised: { ...NITRIDED, deepest: 0.4 },
};

/** The hardness falls to the core's at about this many times the stated depth. */
const WHOLE_DEPTH = 1.5;
/** Under a line contact the shear is greatest this many half widths down, where it is this share of the pressure. */
const [PEAK_DEPTH, PEAK_SHEAR] = [0.786, 0.3];

/** In HV: the least that the drawing asks of the core. 300 HV is the 30 HRC of quality MQ. */
export const coreHardness = ({ tensileStrength }: Material): number =>
  Math.min(300, 10 * Math.floor(tensileStrength / 34));

export function deepestCase({ treatment }: Material, module: number): number {
  const { most = 0, deepest = 0 } = CASES[treatment] ?? {};
  return Math.min(most * module, deepest);
}

/** In mm. The core is given the pitting limit of a through-hardened steel, and shares the flank's life factors. */
export function caseDepthUnder(
  material: Material,
  { radius, modulus }: { readonly radius: number; readonly modulus: number },
  { sigma_H, S_H }: Pick<GearFigures, "sigma_H" | "S_H">,
): number {
  const [slope, intercept] = TREATMENTS["through-hardened alloy steel"].pitting;
  const bearable = (PEAK_SHEAR * (slope * coreHardness(material) + intercept) * S_H) / material.sigma_Hlim;
  if (!(bearable < PEAK_SHEAR && bearable > 0)) return 0;
  const halfWidth = (2 * radius * sigma_H) / modulus;
  const depth = findRoot((z) => z - (z * z) / Math.sqrt(1 + z * z) - bearable, PEAK_DEPTH, 1 / bearable);
  return (halfWidth * depth) / WHOLE_DEPTH;
}

export function neededCaseDepth(input: MeshInput, side: Side, figures: Pick<GearFigures, "sigma_H" | "S_H">): number {
  const { pitchRoll, lineOfAction } = input.pair[input.flank];
  const contact = {
    radius: (pitchRoll[0] * pitchRoll[1]) / lineOfAction,
    modulus: reducedModulus(input.gears.map((gear) => gear.material)),
  };
  return caseDepthUnder(input.gears[side].material, contact, figures);
}

/** The usual depth, or more where the load needs it, in steps that a heat treater works to. */
export function chosenCaseDepth(material: Material, module: number, needed: number): number {
  const wanted = Math.max(needed, (CASES[material.treatment]?.usual ?? 0) * module);
  const step = wanted < 0.2 ? 0.01 : wanted < 1 ? 0.05 : 0.1;
  return Number(Math.min(step * Math.ceil(wanted / step - 1e-9), deepestCase(material, module)).toPrecision(4));
}
