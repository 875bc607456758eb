/** The figures of a mesh that AGMA 2101 rates, and the warnings where it does not apply. */
import { trimmed } from "../../../geometry/numeric.ts";
import { allowableOf, gradeWords } from "../../checks/agma/allowables.ts";
import { agmaFaults, agmaNotes } from "../../checks/agma/scope.ts";
import {
  AGMA_FLANK_SYMBOLS,
  AGMA_MESH_SYMBOLS,
  AGMA_MINER_SYMBOLS,
  AGMA_ROOT_SYMBOLS,
} from "../../checks/agma/symbols.ts";
import { agmaGearWorking, agmaMeshWorking } from "../../checks/agma/working.ts";
import type { Findings, Notes, SymbolTable } from "../../checks/findings.ts";
import type { Side } from "../../checks/rating/mesh-state.ts";
import { isRack } from "../../checks/rating/mesh-state.ts";
import { from } from "../../checks/working.ts";
import { AGMA } from "../../inputs/agma.ts";
import type { AgmaRated } from "./agma-rating.ts";
import type { ChainGear } from "./gear-chain.ts";
import { meshForce } from "./mesh-motion.ts";
import type { Rated } from "./rated-meshes.ts";
import { finerQuality } from "./strength-remedies.ts";
import type { ToothedStage } from "./tooth-remedies.ts";

const STATICS = { unit: "N", source: "Statics of the mesh" };
const FORCE_SYMBOLS = {
  F_r: { name: "Radial force", formula: "F_t·tan(alpha_wt)", ...STATICS },
  F_a: { name: "Axial force", formula: "F_t·d_w1/d_1·tan(beta)", ...STATICS },
} satisfies SymbolTable;

/** The figures that lead to a factor, and so say nothing once that is given. */
const STEPS: Readonly<Record<string, readonly string[] | undefined>> = {
  K_H: ["K_mc", "K_pf", "K_pm", "K_ma", "K_e"],
  I: ["rho_1", "rho_2"],
  J: ["alpha_L", "s_F", "h_F", "rho_F", "K_f", "C_h", "K_psi", "Y"],
};

function shown(figures: object, notes: Notes, hidden: readonly string[]): Record<string, number | undefined> {
  const needless = Object.entries(STEPS).flatMap(([factor, steps = []]) =>
    notes[factor]?.mark === "given" ? steps : [],
  );
  return Object.fromEntries(Object.entries(figures).filter(([symbol]) => ![...needless, ...hidden].includes(symbol)));
}

export function reportAgmaMesh(findings: Findings, { mesh, load }: Rated, { input, rating }: AgmaRated): void {
  const working = { loadCase: load.motion.loadCase.name, ...agmaMeshWorking(input, rating, mesh) };
  const { radial, axial } = meshForce(mesh, load, input.herringbone);
  findings.report(mesh.id, FORCE_SYMBOLS, { F_r: radial, F_a: Math.abs(axial) }, {}, () => ({
    ...working,
    ways: { F_a: input.herringbone ? from("design", "the thrusts of the two helices cancel") : undefined },
  }));
  const notes = agmaNotes(input, rating, 0);
  const figures = shown(rating.mesh, notes, isRack(mesh.pair.gears[1]) ? ["rho_2"] : []);
  findings.report<string>(mesh.id, AGMA_MESH_SYMBOLS, figures, notes, () => working);
}

/** The figures of one gear that lead to `safety`. `life` is in hours. */
export function reportAgmaGear(
  findings: Findings,
  { mesh, load, side }: Rated & { readonly side: Side },
  { input, rating, spectrum }: AgmaRated,
  safety: "S_H" | "S_F",
  life: number,
): void {
  const [subject, notes] = [mesh.gears[side], agmaNotes(input, rating, side)];
  const symbols: SymbolTable = safety === "S_H" ? AGMA_FLANK_SYMBOLS : AGMA_ROOT_SYMBOLS;
  findings.report(subject, symbols, shown(rating.gears[side], notes, spectrum ? [safety] : []), notes, () => ({
    loadCase: load.motion.loadCase.name,
    ...agmaGearWorking(input, rating, side, mesh, life),
  }));
  if (!spectrum) return;
  const damage = safety === "S_H" ? "U_H" : "U_F";
  const { [safety]: value, [damage]: sum } = spectrum[side];
  findings.report(
    subject,
    AGMA_MINER_SYMBOLS,
    { [safety]: value, [damage]: Number.isFinite(sum) ? sum : undefined },
    notes,
  );
}

/** `cases` are those of one mesh. */
export function checkAgmaScope(findings: Findings, stage: ToothedStage, cases: readonly Rated[]): void {
  const [{ mesh }] = cases;
  const all = cases.flatMap(({ agma }) => (agma ? agmaFaults(agma.input, agma.rating) : []));
  const faults = [...new Map(all.map((fault) => [fault.what, fault])).values()];
  if (faults.length === 0 && !mesh.plastic) return;
  const spoils = (factor: string): boolean => faults.some(({ factors }) => factors.includes(factor));
  const explain = (): string => {
    if (mesh.plastic) return `${AGMA} does not cover plastics, so this mesh keeps its estimates after VDI 2736-2.`;
    const bent = Math.min(...cases.map(({ rating }) => rating.mesh.K_Hbeta));
    const factors = ["I", "J", "K_H"].filter(spoils);
    return [
      ...faults.map(({ what, instead }) => `AGMA does not cover ${what}. ${instead}`),
      ...(spoils("K_H") ? [`From the bent shafts, ISO 6336 finds a face load factor of ${trimmed(bent, 2)}.`] : []),
      ...(factors.length > 0 ? [`Give ${factors.join(" and ")} in the factors, from an analysis of your own.`] : []),
    ].join(" ");
  };
  findings.check({
    subject: mesh.id,
    id: "outside-the-method",
    measure: "conditions that it does not cover",
    value: Math.max(1, faults.length),
    limit: 0,
    bound: "max",
    severity: "warn",
    explain,
    remedies: () => (spoils("K_V") ? finerQuality(stage, true) : []),
  });
}

/** A given allowable this many times the table's is taken for a slip. */
const MOST_CLAIMED = 1.25;

export function checkGivenAllowables(findings: Findings, { id, material }: ChainGear): void {
  const [contact, bending] = (["contact", "bending"] as const).map((mode) => allowableOf(material, mode)?.stress);
  if (!contact || !bending) return;
  const claimed = Math.max((material.sigma_HP ?? 0) / contact, (material.sigma_FP ?? 0) / bending);
  if (claimed <= MOST_CLAIMED) return;
  findings.check({
    subject: id,
    id: "given-strength-against-the-catalogue",
    value: claimed,
    limit: MOST_CLAIMED,
    bound: "max",
    severity: "warn",
    explain: () =>
      `The given allowables do not suit ${gradeWords(material)}, for which ${AGMA} gives σ_HP ${trimmed(contact, 0)} MPa and ` +
      `σ_FP ${trimmed(bending, 0)} MPa. Use those, or name a material that reaches yours.`,
  });
}
