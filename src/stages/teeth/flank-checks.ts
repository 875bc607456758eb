/** The surface of metal flanks: scuffing, micropitting and the depth of their case. */
import { greatest, leastBy, trimmed } from "../../../geometry/numeric.ts";
import { LUBRICANTS } from "../../catalog/lubricants.ts";
import { isIron, TREATMENTS } from "../../catalog/materials.ts";
import type { Remedy, SymbolTable } from "../../checks/findings.ts";
import { Findings } from "../../checks/findings.ts";
import { CASES, chosenCaseDepth, deepestCase, neededCaseDepth } from "../../checks/rating/case-depth.ts";
import { flankHeat, scuffingTemperature } from "../../checks/rating/flank-heat.ts";
import type { Side } from "../../checks/rating/mesh-state.ts";
import { hasPlastic } from "../../checks/rating/plastic.ts";
import { setField } from "../../checks/remedies.ts";
import { lasting } from "../../inputs/load-cases.ts";
import type { ChainGear } from "./gear-chain.ts";
import type { Rated, ToothService } from "./rated-meshes.ts";
import { smoothFlanks, strengthen, thickenOil } from "./strength-remedies.ts";
import type { ToothedStage } from "./tooth-remedies.ts";

const SCUFFING = "ISO/TS 6336-20, flash temperature method";
const FILM = "After ISO/TS 6336-22, method B";
const DEPTH = "The shear under a Hertzian contact, against the core's strength";
const SYMBOLS = {
  mu_B: {
    name: "Friction under the load factors",
    unit: "",
    source: "ISO/TR 14179-2",
    mark: "estimate",
    origin: "model",
    how: "the mean along the path of contact",
  },
  theta_bulk: {
    name: "Temperature of the teeth's bodies",
    unit: "°C",
    source: SCUFFING,
    mark: "estimate",
    origin: "model",
    how: "the oil's temperature, and a share of the mean flash temperature",
  },
  theta_fl: {
    name: "Highest flash temperature",
    unit: "K",
    source: SCUFFING,
    origin: "model",
    how: "Blok's flash temperature, the highest along the path of contact",
  },
  theta_B: { name: "Highest contact temperature", unit: "°C", source: SCUFFING, formula: "theta_bulk + theta_fl" },
  theta_scuff: {
    name: "Temperature at which the flanks scuff",
    unit: "°C",
    source: SCUFFING,
    formula: "{80 + 2.25|176 + 4.05}·FZG²",
  },
  S_scuff: {
    name: "Safety against scuffing",
    unit: "",
    source: SCUFFING,
    formula: "min((theta_scuff − theta_oil)/(theta_B − theta_oil), 1000)",
  },
  lambda_GF: {
    name: "Least oil film over the flanks' roughness Ra",
    unit: "",
    source: FILM,
    mark: "estimate",
    origin: "model",
    how: "the thinnest film along the path of contact",
  },
  S_lambda: {
    name: "Safety against micropitting",
    unit: "",
    source: FILM,
    mark: "estimate",
    formula: "lambda_GF/0.15",
  },
  CHD: {
    name: "Case depth",
    unit: "mm",
    source: "ISO 6336-5, 5.6 and 5.7",
    origin: "table",
    how: "the usual depth for the module, or more if the load needs it",
  },
  CHD_req: {
    name: "Case depth that the load needs",
    unit: "mm",
    source: DEPTH,
    mark: "estimate",
    origin: "model",
    how: "the depth at which the core bears the shear under the contact",
  },
} satisfies SymbolTable;

export const CASE_SYMBOLS = { CHD: SYMBOLS.CHD, CHD_req: SYMBOLS.CHD_req };

/** The specification names no least safety. Under this one a warning leaves room for the scatter of oils. */
const SOUND_SCUFFING_SAFETY = 1.5;
/** λ_GFP, typical of an oil of load stage 10 in the FVA 54 test. Its maker has the true one. */
const LEAST_FILM_RATIO = 0.15;
/** Flanks whose pitting safety is over this carry too little to micropit. */
const LIGHTLY_LOADED = 2;

/** `cases` are those of one mesh. */
export function checkFlanks(
  findings: Findings,
  stage: ToothedStage,
  service: ToothService,
  cases: readonly Rated[],
): void {
  const { oil } = service.mounting;
  const [{ mesh, input }] = cases;
  const running = cases.filter(({ load }) => !load.motion.loadCase.standstill);
  if (oil.kind === "none" || hasPlastic(input) || running.length === 0 || mesh.pair[input.flank].pathLength <= 0)
    return;
  const spray = service.conditions.lubricant.spray ?? false;
  const heats = running.map((rated) => ({ rated, heat: flankHeat(rated.input, rated.rating, oil, spray) }));
  const { rated, heat } = leastBy(heats, (one) => one.heat.S_scuff);
  const iron = mesh.members.some(({ material }) => isIron(material))
    ? ({ mark: "outOfRange", note: "The method is for steel on steel." } as const)
    : undefined;
  findings.report(mesh.id, SYMBOLS, { theta_scuff: scuffingTemperature(oil.kind), ...heat }, { S_scuff: iron }, () => ({
    inputs: {
      theta_oil: ["Sump temperature", oil.temperature, "°C", "train"],
      FZG: ["Load stage of the oil", LUBRICANTS[oil.kind].loadStage],
    },
    loadCase: rated.load.motion.loadCase.name,
  }));
  const scuffs = heat.S_scuff < 1;
  findings.check({
    subject: mesh.id,
    id: "scuffing",
    symbol: "S_scuff",
    value: heat.S_scuff,
    limit: scuffs ? 1 : SOUND_SCUFFING_SAFETY,
    bound: "min",
    severity: scuffs ? "fail" : "warn",
    loadCase: rated.load.motion.loadCase.name,
    explain: () =>
      `The flanks reach about ${Math.round(heat.theta_B)} °C, and may weld. Relieve the tips, use finer teeth, or cool the oil.`,
    remedies: () => [...smoothFlanks(stage, mesh), ...strengthen(stage, service, rated)],
  });

  if (!mesh.members.some(({ material }) => TREATMENTS[material.treatment].surfaceHardened)) return;
  const long = new Set(lasting(running.map(({ load }) => load.motion)));
  const films = heats.flatMap((one) =>
    long.has(one.rated.load.motion) && one.rated.rating.gears.some(({ S_H }) => S_H < LIGHTLY_LOADED)
      ? [{ rated: one.rated, ratio: one.heat.filmRatio() }]
      : [],
  );
  if (films.length === 0) return;
  const thinnest = leastBy(films, ({ ratio }) => ratio);
  const S_lambda = thinnest.ratio / LEAST_FILM_RATIO;
  findings.report(mesh.id, SYMBOLS, { lambda_GF: thinnest.ratio, S_lambda });
  findings.check({
    subject: mesh.id,
    id: "micropitting",
    symbol: "S_lambda",
    measure: "estimated safety factor",
    value: S_lambda,
    limit: 1,
    bound: "min",
    severity: "warn",
    loadCase: thinnest.rated.load.motion.loadCase.name,
    explain: () =>
      "The oil film is thin beside the roughness, so the flanks may turn grey and wear. Use an oil that resists micropitting.",
    remedies: () => [...smoothFlanks(stage, mesh), ...thickenOil(oil, thinnest.rated)],
  });
}

/** `own` are the gear's cases, in all its meshes. */
export function checkCaseDepth(
  findings: Findings,
  { path, design }: ToothedStage,
  member: ChainGear,
  own: readonly (Rated & { readonly side: Side; readonly figures: { readonly S_H: number } })[],
  remedies: () => Remedy[],
): void {
  const { id: subject, material, gear } = member;
  if (!CASES[material.treatment]) return;
  const needed = greatest(own, ({ input, side, rating, figures }) =>
    neededCaseDepth(input, side, { sigma_H: rating.gears[side].sigma_H, S_H: Math.max(1, figures.S_H) }),
  );
  const given = member.design.caseDepth ?? design.caseDepth;
  const chosen = chosenCaseDepth(material, gear.spec.module, needed);
  const [value, most] = [given ?? chosen, deepestCase(material, gear.spec.module)];
  findings.report(
    subject,
    SYMBOLS,
    { CHD: value, CHD_req: needed },
    { CHD: given === undefined ? undefined : { mark: "given" } },
  );
  const tooDeep = value > 1.001 * most;
  findings.check({
    subject,
    id: "case-depth",
    symbol: "CHD",
    value,
    // A given case must also be near the usual depth, for which the endurance limits hold.
    limit: tooDeep
      ? most
      : given === undefined
        ? needed
        : Math.max(needed, Math.min(most, (2 / 3) * chosenCaseDepth(material, gear.spec.module, 0))),
    bound: tooDeep ? "max" : "min",
    unit: "mm",
    explain: () =>
      tooDeep
        ? "So deep a case hardens the tooth right through, or is beyond the process."
        : `The core would give way under so thin a case, and these teeth can be hardened to at most ${trimmed(most, 2)} mm.`,
    remedies: () => [
      ...(given === undefined
        ? []
        : [setField([...path, ...member.field, "caseDepth"], [chosen], "Harden the case to # mm.")]),
      ...remedies(),
    ],
  });
}
