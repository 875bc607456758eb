/** What AGMA 2101 needs to know of a stage's meshes. ISO 6336 still rates them for all that it leaves out, such as scuffing. */
import type { Material } from "../../catalog/materials.ts";
import { allowableOf, bestGrade, classOf } from "../../checks/agma/allowables.ts";
import type { AgmaFactors } from "../../checks/agma/factors.ts";
import { SHARED_FACTORS } from "../../checks/agma/factors.ts";
import { rateAgma } from "../../checks/agma/rate.ts";
import type { AgmaInput, AgmaRating } from "../../checks/agma/types.ts";
import type { SpectrumFigures } from "../../checks/rating/miner.ts";
import type { MeshInput, MeshRating, RatingMethod } from "../../checks/rating/types.ts";
import { AGMA } from "../../inputs/agma.ts";
import type { Conditions } from "../../inputs/conditions.ts";
import { refuse } from "../../inputs/design-error.ts";
import type { FieldPath } from "../../inputs/edit.ts";
import type { ChainMesh } from "./gear-chain.ts";
import { mostUsefulCrowning } from "./running-checks.ts";
import type { ToothService } from "./rated-meshes.ts";
import type { ToothedStage } from "./tooth-remedies.ts";

export interface AgmaRated {
  readonly input: AgmaInput;
  readonly rating: AgmaRating;
  /** For each gear, where the case stands for all that load its flank in a spectrum. */
  readonly spectrum?: readonly SpectrumFigures[];
}

/** The method of ISO 6336 that runs for a design. */
export const isoMethodOf = (method: Conditions["method"]): RatingMethod => (method === AGMA ? "ISO 6336:2019" : method);

/** A mesh with a plastic gear keeps its own method. */
export const isRatedByAgma = ({ method }: Conditions, { plastic }: ChainMesh): boolean => method === AGMA && !plastic;

/** Those of the given factors that both standards read. */
export const sharedFactors = (given: AgmaFactors = {}): AgmaFactors =>
  Object.fromEntries(
    SHARED_FACTORS.flatMap((symbol) => (given[symbol] === undefined ? [] : [[symbol, given[symbol]]])),
  );

/** Refuses, at `path`, a metal or a grade that has no allowable stresses. */
export function requireAllowables(material: Material, path: FieldPath): void {
  const steel = classOf(material);
  if (steel && !allowableOf(material, "contact"))
    refuse(
      [...path, "agmaGrade"],
      `${material.agmaGrade} is not allowed; ${steel} steel has grades 1 to ${bestGrade(steel)}`,
    );
  if (!steel && (material.sigma_HP === undefined || material.sigma_FP === undefined))
    refuse(
      path,
      `"${material.name}" has no allowable stresses under "${AGMA}", which here knows through-hardened, carburized, ` +
        "induction-hardened and nitrided steel; name one of those, give sigma_HP and sigma_FP, or choose another method",
    );
}

/** A lead correction counts where it leaves no more than this share of the misalignment. Our own figure. */
const MOST_LEFT = 0.8;

function isCorrected({ lead, leadCorrection = "none" }: MeshInput, { mesh }: MeshRating): boolean {
  if (!lead) return false;
  if (lead.unsized) return leadCorrection !== "none";
  return (mesh.F_betax ?? Infinity) <= MOST_LEFT * (1.33 * (mesh.f_sh ?? 0) + (mesh.f_ma ?? 0));
}

const isOvercrowned = ({ lead }: MeshInput, rating: MeshRating): boolean =>
  lead !== undefined && !lead.unsized && rating.mesh.f_sh !== undefined && lead.crowning > mostUsefulCrowning(rating);

/** `iso` is the same mesh under the same load, and `factors` are all that are given for the mesh. */
export function rateByAgma(
  stage: ToothedStage,
  { conditions: { agma = {} }, mounting, open }: ToothService,
  iso: { readonly mesh: ChainMesh; readonly input: MeshInput; readonly rating: MeshRating },
  factors: AgmaFactors,
): AgmaRated {
  const [first, second] = iso.mesh.members.map(({ id, field, design, material }, side) => {
    requireAllowables(material, [...stage.path, ...(design.material ? field : []), "material"]);
    return Object.assign({}, iso.input.gears[side], { straddle: mounting.straddle?.(id), factors: design.factors });
  });
  const [overcrowned, { f_pb, c_prime }] = [isOvercrowned(iso.input, iso.rating), iso.rating.mesh];
  const input: AgmaInput = Object.assign({}, iso.input, {
    A_v: iso.input.quality,
    enclosure: open || mounting.open ? "open" : (agma.enclosure ?? "commercial"),
    corrected: !overcrowned && isCorrected(iso.input, iso.rating),
    overcrowned,
    pitchError: f_pb && c_prime ? { f_pb, c_prime } : undefined,
    adjusted: stage.design.agma?.adjusted,
    tipLoaded: stage.design.agma?.tipLoaded,
    reliability: agma.reliability,
    criticalService: agma.criticalService,
    factors,
    gears: [first, second] as const,
  });
  return { input, rating: rateAgma(input) };
}
