/** Rates a stage's meshes in every load case, and under the duty's spectrum. */
import { mostBy } from "../../../geometry/numeric.ts";
import type { FlankName } from "../../../geometry/profiles/gear-types.ts";
import { ratedTipRelief } from "../../../geometry/profiles/modifications.ts";
import type { AgmaFactors } from "../../checks/agma/factors.ts";
import { agmaSpectrum } from "../../checks/agma/spectrum.ts";
import type { SpectrumFigures } from "../../checks/rating/miner.ts";
import { rateSpectrum } from "../../checks/rating/miner.ts";
import { hasPlastic } from "../../checks/rating/plastic.ts";
import { rateMesh } from "../../checks/rating/rate-mesh.ts";
import type { GearInput, Lead, LeadCorrection, MeshInput, MeshRating } from "../../checks/rating/types.ts";
import { secondMoment, shearModulusOf } from "../../checks/shafts/model.ts";
import type { Conditions } from "../../inputs/conditions.ts";
import { refuse } from "../../inputs/design-error.ts";
import { byRegime } from "../../inputs/load-cases.ts";
import type { Mounting } from "../stage.ts";
import type { AgmaRated } from "./agma-rating.ts";
import { isoMethodOf, isRatedByAgma, rateByAgma, sharedFactors } from "./agma-rating.ts";
import type { ChainGear, ChainMesh } from "./gear-chain.ts";
import type { MeshLoad } from "./mesh-motion.ts";
import type { ToothedStage } from "./tooth-remedies.ts";

/** ISO 6336-3, annex B: teeth bent both ways keep this share of their strength. */
const REVERSED_BENDING = 0.7;

/** What the stage knows of one gear's service that the pair does not. */
export interface GearService extends Pick<GearInput, "rimThickness" | "boreDiameter" | "webThickness" | "fitStress"> {
  /** Times that a flank is loaded in each turn against the carrier. */
  readonly contacts?: number;
  /** Loaded on both flanks in every turn, as an idler is. */
  readonly bentBothWays?: boolean;
}

export interface MeshService extends Pick<MeshInput, "planetary"> {
  readonly mesh: ChainMesh;
  readonly loads: readonly MeshLoad[];
  readonly K_gamma?: number;
  /** These win over the stage's. */
  readonly factors?: MeshInput["factors"] & AgmaFactors;
  /** The angle by which the gears tilt apart towards +z in the plane of action, under the nominal load. */
  readonly tilt: (load: MeshLoad) => number;
  /** What tilts them: the mesh's own force, unless it is a crank's, or loads from outside that a carrier turns under. */
  readonly tiltedBy?: "crank" | "outside";
}

export interface ToothService {
  readonly conditions: Conditions;
  readonly mounting: Mounting;
  readonly herringbone: boolean;
  /** The teeth run outside any casing. */
  readonly open?: boolean;
  readonly meshes: readonly MeshService[];
  /** The meshes shake one another through a common gear, so each takes the largest K_V. */
  readonly coupled?: boolean;
  readonly gear: (member: ChainGear) => GearService;
}

export interface Rated {
  readonly mesh: ChainMesh;
  readonly load: MeshLoad;
  readonly input: MeshInput;
  readonly rating: MeshRating;
  /** For each gear, where the case stands for all that load its flank in a spectrum. These safeties replace the rating's. */
  readonly spectrum?: readonly SpectrumFigures[];
  /** Where AGMA 2101 is the method. Its safeties are the verdict, and those above serve the checks that it lacks. */
  readonly agma?: AgmaRated;
}

/** Each gear's safeties over its life, by the design's method. */
export function safetiesOf(rated: Rated): readonly Readonly<Record<"S_H" | "S_F", number>>[] {
  const { spectrum, rating } = rated.agma ?? rated;
  return spectrum ?? rating.gears;
}

/** Y_M, by annex B's mean stress line, where the other flank carries `opposed` of the load. */
export const meanStressFactor = (opposed: number): number => 1 / (1 + opposed * (1 / REVERSED_BENDING - 1));

/** In mm along the line of action: how far one end of a gear lags when `torque` in N·mm is fed in at the other. */
export function twistLag(
  { gear, material }: ChainGear,
  bore: number | undefined,
  torque: number,
  width: number,
  flank: FlankName,
): number {
  const polarMoment = 2 * secondMoment(gear.cutRootDiameter, bore);
  return (torque * width * gear[flank].baseDiameter) / (4 * shearModulusOf(material) * polarMoment);
}

/** The gap that a gear's helix correction of 1 opens towards +z over the mesh's face. */
export const helixGap = ({ pair }: ChainMesh, { gear }: ChainGear, { torque }: MeshLoad): number =>
  (Math.sign(torque) * gear.sign * pair.faceWidth) / gear.spec.faceWidth;

/** Nothing where no lead correction is named or given. */
function leadOf(
  stage: ToothedStage,
  service: ToothService,
  { mesh, planetary, tilt, tiltedBy }: MeshService,
  load: MeshLoad,
  overload: number,
): Lead | undefined {
  const { faceWidth, gears } = mesh.pair;
  const unsized = gears.every(
    ({ spec }) => (spec.modifications?.crowning ?? spec.modifications?.helixCorrection) === undefined,
  );
  if (unsized && stage.design.leadCorrection === "none") return undefined;
  let [crowning, helix, steady] = [0, 0, tiltedBy ? 0 : faceWidth * tilt(load)];
  for (const member of mesh.members) {
    const { spec } = member.gear;
    crowning += (spec.modifications?.crowning ?? 0) * (faceWidth / spec.faceWidth) ** 2;
    helix += (spec.modifications?.helixCorrection ?? 0) * helixGap(mesh, member, load);
    if (spec.internal) continue;
    const torque = (1000 * (planetary?.planets ?? 1) * Math.abs(load.torque) * spec.teeth) / gears[0].spec.teeth;
    steady +=
      service.mounting.torqueEntry(member.id) *
      twistLag(member, service.gear(member).boreDiameter, torque, faceWidth, load.flank);
  }
  return {
    crowning: 1000 * crowning,
    helix: service.herringbone ? 0 : 1000 * helix,
    steady: 1000 * overload * steady,
    unsized,
  };
}

/** A twist suits one helix that is loaded one way. Elsewhere only the crowning is left of what is named. */
function fittingCorrection(
  named: LeadCorrection,
  { herringbone }: ToothService,
  { loads }: MeshService,
): LeadCorrection {
  if ((named !== "both" && named !== "helix correction") || !(herringbone || loads[0].motion.loadCase.opposed > 0))
    return named;
  return "crowning";
}

/** Of the oil's ν40 in mm²/s: dry teeth are given the lowest that the lubricant factor knows. */
export const NO_OIL = 10;

function rate(stage: ToothedStage, service: ToothService, own: MeshService, load: MeshLoad): Rated {
  const { mesh, K_gamma = 1, planetary, tilt, tiltedBy, factors } = own;
  const { duty, method } = service.conditions;
  const { oil } = service.mounting;
  const { quality, roughness, leadCorrection } = stage.design;
  const given = { ...stage.design.factors, ...factors };
  const byAgma = isRatedByAgma(service.conditions, mesh);
  const gearInput = (member: ChainGear): GearInput => {
    const { contacts = 1, bentBothWays, rimThickness, boreDiameter, webThickness, fitStress } = service.gear(member);
    const speed = Math.abs(load.speed * mesh.members[0].design.teeth) / member.design.teeth;
    return {
      rimThickness,
      boreDiameter,
      webThickness,
      fitStress,
      material: member.material,
      cycles: 60 * speed * duty.life * contacts,
      meshes: bentBothWays ? 2 * contacts : contacts,
      Y_M: meanStressFactor(bentBothWays ? 1 : load.motion.loadCase.opposed),
      roughness: member.design.roughness,
      factors: byAgma ? sharedFactors(member.design.factors) : member.design.factors,
    };
  };
  const helixWidth = mesh.pair.faceWidth / (service.herringbone ? 2 : 1);
  const overload = (given.K_A ?? duty.applicationFactor) * (given.K_gamma ?? K_gamma);
  const gap = 1000 * helixWidth * Math.abs(tilt(load));
  const input: MeshInput = {
    pair: mesh.pair,
    flank: load.flank,
    method: isoMethodOf(method),
    torque: load.torque,
    speed: load.speed,
    K_A: duty.applicationFactor,
    K_gamma,
    quality,
    viscosity: oil.kind === "none" ? NO_OIL : oil.grade,
    dry: oil.kind === "none",
    roughness,
    surroundings: oil.temperature,
    herringbone: service.herringbone,
    leadCorrection: fittingCorrection(leadCorrection, service, own),
    lead: leadOf(stage, service, own, load, overload),
    tipRelief: ratedTipRelief(mesh.pair.gears),
    planetary,
    factors: byAgma ? sharedFactors(given) : given,
    misalignment: tiltedBy === "outside" ? { f_sh: 0, f_circling: gap } : { f_sh: overload * gap },
    gears: [gearInput(mesh.members[0]), gearInput(mesh.members[1])],
  };
  const rated = { mesh, load, input, rating: rateMesh(input) };
  return byAgma ? { agma: rateByAgma(stage, service, rated, given), ...rated } : rated;
}

function withLargestDynamicFactor(meshes: readonly Rated[][]): Rated[][] {
  return meshes.map((cases) =>
    cases.map((rated, c) => {
      const K_V = Math.max(...meshes.map((other) => other[c].rating.mesh.K_V));
      if (K_V === rated.rating.mesh.K_V) return rated;
      return { ...rated, rating: rateMesh({ ...rated.input, factors: { K_V, ...rated.input.factors } }) };
    }),
  );
}

/** The cases of one flank that share a life, as their heaviest with Miner's safeties. */
function summed(cases: readonly Rated[], { safety }: Conditions): Rated {
  const classes = cases.map(({ input, rating, load }): MeshInput => {
    const [first, second] = input.gears.map((gear) => ({ ...gear, cycles: gear.cycles * load.motion.loadCase.share }));
    return { ...input, gears: [first, second], factors: { K_V: rating.mesh.K_V, ...input.factors } };
  });
  const heaviest = mostBy(cases, ({ load }) => Math.abs(load.torque));
  const shares = cases.flatMap(({ agma, load }) => (agma ? [{ share: load.motion.loadCase.share, ...agma }] : []));
  const agma = heaviest.agma && { ...heaviest.agma, spectrum: agmaSpectrum(shares, safety) };
  return { ...heaviest, spectrum: rateSpectrum(classes, safety), agma };
}

export interface MeshRatings {
  /** Every load case, as if it lasted the whole life. */
  readonly cases: readonly Rated[];
  /** Those that the fatigue safeties are taken from: each point, and each flank's sum over a spectrum. */
  readonly lives: readonly Rated[];
}

export function rateMeshes(stage: ToothedStage, service: ToothService): MeshRatings[] {
  const { conditions } = service;
  const apart = service.meshes.map((mesh) => mesh.loads.map((load) => rate(stage, service, mesh, load)));
  return (service.coupled ? withLargestDynamicFactor(apart) : apart).map((cases) => {
    // Plastics have no curve for Miner's rule, so each case is taken to last the whole life.
    if (!conditions.duty.spectrum?.length || hasPlastic(cases[0].input)) return { cases, lives: cases };
    if (conditions.method === "simplified")
      refuse(
        ["duty", "spectrum"],
        'is given, but the method "simplified" has no S-N curve; choose an edition of ISO 6336',
      );
    const lives = byRegime(cases, ({ load }) => load.motion.loadCase).flatMap((regime) => {
      if (!regime[0].load.motion.loadCase.spectrum) return regime;
      const flanks = (["drive", "coast"] as const).map((flank) => regime.filter(({ load }) => load.flank === flank));
      return flanks.flatMap((own) => (own.length > 0 ? [summed(own, conditions)] : []));
    });
    return { cases, lives };
  });
}

/** What to call the case of a fatigue safety. */
export function lifeName({ spectrum, load: { motion, flank } }: Rated): string {
  const { loadCase } = motion;
  if (!spectrum) return loadCase.name;
  return `${loadCase.spectrum}${loadCase.driving === loadCase.reversed ? `, ${flank} flanks` : ""}`;
}
