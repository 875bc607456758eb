/** The strength of a stage's teeth: each gear is reported from the case that is worst for it. */
import { leastBy, trimmed } from "../../../geometry/numeric.ts";
import type { Material } from "../../catalog/materials.ts";
import type { SymbolTable } from "../../checks/findings.ts";
import { Findings } from "../../checks/findings.ts";
import { gearWorking } from "../../checks/rating/gear-working.ts";
import { meshWorking, stateOf } from "../../checks/rating/mesh-working.ts";
import type { Side } from "../../checks/rating/mesh-state.ts";
import { isRack } from "../../checks/rating/mesh-state.ts";
import { MINER_SYMBOLS } from "../../checks/rating/miner.ts";
import type { RatingNotes } from "../../checks/rating/notes.ts";
import { ratingNotes } from "../../checks/rating/notes.ts";
import { PLASTIC_GEAR_SYMBOLS, PLASTIC_MESH_SYMBOLS, plasticRatingNotes } from "../../checks/rating/plastic-symbols.ts";
import { hasPlastic } from "../../checks/rating/plastic.ts";
import { gearSymbols, meshSymbols } from "../../checks/rating/symbols.ts";
import { from } from "../../checks/working.ts";
import type { MaterialDesign } from "../../inputs/material.ts";
import { baseMaterial } from "../../inputs/material.ts";
import { checkGivenAllowables, reportAgmaGear, reportAgmaMesh } from "./agma-checks.ts";
import { checkCaseDepth } from "./flank-checks.ts";
import type { ChainGear } from "./gear-chain.ts";
import { cutDepth } from "./gear-seat.ts";
import { reportContact } from "./geometry-figures.ts";
import { meshForce } from "./mesh-motion.ts";
import { checkPeak, peaksOf } from "./peak-checks.ts";
import { checkDeflection, checkPlasticGear } from "./plastic-checks.ts";
import type { GearService, MeshRatings, Rated, ToothService } from "./rated-meshes.ts";
import { lifeName, safetiesOf } from "./rated-meshes.ts";
import { strengthen } from "./strength-remedies.ts";
import type { ToothedStage } from "./tooth-remedies.ts";

/** Safeties this many times what is asked for mean that much smaller gears would do. */
export const OVERSIZE = 2.5;

const FORCE_SYMBOLS = {
  F_r: { name: "Radial force", unit: "N", source: "Statics of the mesh", formula: "F_t·d_1/d_w1·tan(alpha_wt)" },
  F_a: { name: "Axial force", unit: "N", source: "Statics of the mesh", formula: "F_t·tan(beta)" },
} satisfies SymbolTable;

const MODIFIED = { unit: "µm", source: "The design; ISO 21771:2007, 6", origin: "design" } as const;
const MODIFICATION_SYMBOLS = {
  C_a: { name: "Tip relief", ...MODIFIED },
  C_beta: { name: "Crowning", ...MODIFIED },
  C_Hbeta: { name: "Helix correction, positive right-hand", ...MODIFIED },
} satisfies SymbolTable;

/** Also keeps what each mesh was rated from, for the finite elements and the loaded contact. */
export class RatingFindings extends Findings {
  readonly meshes: { readonly cases: readonly Rated[]; readonly worst: Rated }[] = [];
}

const isBending = (symbol: string): boolean => !/^(N_L|Z_|sigma_H|[SX]_H|theta_flank|W_m)/.test(symbol);

const notesOf = ({ input, rating }: Rated): RatingNotes =>
  (hasPlastic(input) ? plasticRatingNotes : ratingNotes)(input, rating);

function reportMesh(findings: Findings, rated: Rated, { herringbone }: ToothService): void {
  if (rated.agma) return reportAgmaMesh(findings, rated, rated.agma);
  const { mesh, load, input, rating } = rated;
  const working = { loadCase: load.motion.loadCase.name, ...meshWorking(input, rating, mesh) };
  const { radial, axial } = meshForce(mesh, load, herringbone);
  const { pinion } = stateOf(input);
  findings.report(mesh.id, FORCE_SYMBOLS, { F_r: radial, F_a: Math.abs(axial) }, {}, () => ({
    loadCase: working.loadCase,
    inputs: {
      d_w1: [
        "Working pitch diameter of the pinion",
        mesh.pair.workingDiameter[pinion],
        "mm",
        mesh.gears[pinion],
        "d_w",
      ],
      ...working.inputs,
      F_t: ["Tangential force", rating.mesh.F_t, "N"],
    },
    ways: { F_a: herringbone ? from("design", "the thrusts of the two helices cancel") : undefined },
  }));
  const symbols = hasPlastic(input) ? PLASTIC_MESH_SYMBOLS : meshSymbols(input.method);
  findings.report<string>(mesh.id, symbols, rating.mesh, notesOf(rated).mesh, () => working);
}

/** The figures of one gear that lead to the safety `symbol`. `life` is in hours. */
function reportGear(
  findings: Findings,
  worst: Rated & { readonly side: Side },
  symbol: "S_H" | "S_F",
  life: number,
): void {
  const member = worst.mesh.members[worst.side];
  const figures = Object.fromEntries(
    Object.entries(worst.rating.gears[worst.side]).filter(
      ([key]) =>
        isBending(key) === (symbol === "S_F") &&
        !(worst.spectrum && key === symbol) &&
        !(key === "z_n" && isRack(member.gear)),
    ),
  );
  const symbols = member.material.plastic
    ? PLASTIC_GEAR_SYMBOLS
    : gearSymbols(hasPlastic(worst.input) ? "simplified" : worst.input.method);
  findings.report<string>(member.id, symbols, figures, notesOf(worst).gears[worst.side], () => ({
    loadCase: worst.load.motion.loadCase.name,
    ...gearWorking(worst.input, worst.rating, worst.side, worst.mesh, life),
  }));
  const summed = worst.spectrum?.[worst.side];
  const damage = symbol === "S_H" ? "U_H" : "U_F";
  // A stress above the static limit has no life to take a share of.
  if (summed)
    findings.report(member.id, MINER_SYMBOLS, {
      [symbol]: summed[symbol],
      [damage]: Number.isFinite(summed[damage]) ? summed[damage] : undefined,
    });
}

function checkGear(
  findings: Findings,
  stage: ToothedStage,
  service: ToothService,
  member: ChainGear,
  cases: readonly Rated[],
): void {
  const { safety, duty } = service.conditions;
  const own = cases.flatMap((rated) => {
    const side = ([0, 1] as const).find((one) => rated.mesh.members[one] === member);
    return side === undefined ? [] : [{ side, figures: rated.spectrum?.[side] ?? rated.rating.gears[side], ...rated }];
  });
  const modes = [
    { id: "pitting", symbol: "S_H", limit: safety.pitting },
    { id: "bending", symbol: "S_F", limit: safety.bending },
  ] as const;
  for (const { id, symbol, limit } of modes) {
    const worst = leastBy(own, (one) => safetiesOf(one)[one.side][symbol]);
    if (findings.wantsQuantities) {
      if (symbol === "S_H" && !isRack(worst.mesh.pair.gears[1])) reportContact(findings, worst.mesh, worst.side);
      if (worst.agma) reportAgmaGear(findings, worst, worst.agma, symbol, duty.life);
      else reportGear(findings, worst, symbol, duty.life);
    }
    findings.check({
      subject: member.id,
      id,
      symbol,
      value: safetiesOf(worst)[worst.side][symbol],
      limit,
      bound: "min",
      loadCase: lifeName(worst),
      explain: () => `The ${symbol === "S_H" ? "flanks will pit" : "teeth may break"} within the life.`,
      remedies: () => strengthen(stage, service, worst),
    });
    if (symbol === "S_H") checkCaseDepth(findings, stage, member, own, () => strengthen(stage, service, worst));
  }
  checkPlasticGear(findings, member, own, service.conditions, (worst) => strengthen(stage, service, worst));
  const { tipRelief, crowning, helixCorrection } = member.gear.spec.modifications ?? {};
  const [C_a, C_beta, C_Hbeta] = [tipRelief, crowning, helixCorrection].map((size) => size && 1000 * size);
  findings.report(member.id, MODIFICATION_SYMBOLS, { C_a, C_beta, C_Hbeta });
  checkRim(findings, member, service.gear(member));
  if (own.some(({ agma }) => agma)) checkGivenAllowables(findings, member);
  else checkGivenStrength(findings, member.id, member.material, member.design.material ?? stage.design.material);
}

export function checkGivenStrength(
  findings: Findings,
  subject: string,
  material: Material,
  design: MaterialDesign,
): void {
  const catalogue = baseMaterial(design);
  const claimed = Math.max(material.sigma_Hlim / catalogue.sigma_Hlim, material.sigma_Flim / catalogue.sigma_Flim);
  const hardened = Math.max(1, material.hardness / catalogue.hardness);
  if (claimed > 1.25 * hardened) {
    findings.check({
      subject,
      id: "given-strength-against-the-catalogue",
      value: claimed,
      limit: 1.25 * hardened,
      bound: "max",
      severity: "warn",
      explain: () =>
        `The given limits do not suit ${catalogue.name}, for which ${catalogue.plastic ? "the catalogue" : "ISO 6336-5"} gives σ_Hlim ${trimmed(catalogue.sigma_Hlim, 0)} MPa and ` +
        `σ_Flim ${trimmed(catalogue.sigma_Flim, 0)} MPa. Use those, or name a material that reaches yours.`,
    });
  }
}

/** ISO 6336-3, rim thickness factor: below the first figure the rim weakens the root, and the second is the method's end. */
function checkRim(findings: Findings, { id, gear }: ChainGear, { rimThickness, webThickness }: GearService): void {
  if (rimThickness === undefined) return;
  const depth = cutDepth(gear);
  const [full, least] = gear.spec.internal
    ? [3.5 * gear.spec.module, 1.75 * gear.spec.module]
    : [1.2 * depth, 0.5 * depth];
  findings.check({
    subject: id,
    id: "rim-thickness",
    value: rimThickness,
    limit: full,
    bound: "min",
    unit: "mm",
    severity: rimThickness < least ? "fail" : "warn",
    explain: () =>
      isRack(gear)
        ? `So low a rack raises the root stress. Make it ${trimmed(full - rimThickness + 0.005, 2)} mm higher.`
        : `The thin rim raises the root stress. Make the ${gear.spec.internal ? "outer diameter" : webThickness ? "rim bore" : "bore"} ` +
          `${trimmed(2 * (full - rimThickness) + 0.005, 2)} mm ${gear.spec.internal ? "larger" : "smaller"}.`,
  });
}

export function checkStrength(
  findings: Findings,
  stage: ToothedStage,
  service: ToothService,
  ratings: readonly MeshRatings[],
): void {
  const { safety } = service.conditions;
  const reserve = (rated: Rated): number =>
    Math.min(...safetiesOf(rated).flatMap(({ S_H, S_F }) => [S_H / safety.pitting, S_F / safety.bending]));
  const cases = ratings.flatMap(({ lives: rated }) => {
    const worst = leastBy(rated, reserve);
    const { id: subject, pair } = worst.mesh;
    if (findings instanceof RatingFindings) findings.meshes.push({ cases: rated, worst });
    if (findings.wantsQuantities) reportMesh(findings, worst, service);
    checkDeflection(findings, rated, (one) => strengthen(stage, service, one));
    findings.check({
      subject,
      id: "face-width-over-pinion-diameter",
      value: pair.faceWidth / Math.min(...pair.gears.map((gear) => gear.diameter)),
      limit: service.herringbone ? 2.4 : 1.2,
      bound: "max",
      severity: "warn",
      explain: () =>
        "So wide a pinion bends and twists, and loads one end of its teeth. Use a larger, narrower pinion, or correct the helix.",
    });
    return rated;
  });
  // The meshes share one module, which can shrink only if the tightest of them allows it.
  const tightest = leastBy(cases, reserve);
  if (reserve(tightest) > OVERSIZE) {
    findings.check({
      subject: tightest.mesh.id,
      id: "oversized-teeth",
      measure: "least safety over its limit",
      value: reserve(tightest),
      limit: OVERSIZE,
      bound: "max",
      severity: "warn",
      explain: () =>
        `Every safety is at least ${trimmed(reserve(tightest), 1)} times what is asked for. A smaller module or a narrower face would save mass.`,
    });
  }
  const peaks = ratings.flatMap((one) => peaksOf(one.cases));
  for (const member of stage.chains.flatMap((chain) => chain.gears)) {
    checkGear(findings, stage, service, member, cases);
    checkPeak(findings, member, peaks, safety, (worst) => strengthen(stage, service, worst));
  }
}
