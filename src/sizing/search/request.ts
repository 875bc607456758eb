/** What a search is asked for. */
import * as z from "zod";
import { sum } from "../../../geometry/numeric.ts";
import type { StageDesign } from "../../design/design.ts";
import { AGMA } from "../../inputs/agma.ts";
import { conditionFields, requireLiquid } from "../../inputs/conditions.ts";
import { refuse } from "../../inputs/design-error.ts";
import { choice, count, group, length, list, number } from "../../inputs/fields.ts";
import type { OperatingPoint } from "../../inputs/load-cases.ts";
import { heaviestPoint, loadCases, operatingPoints } from "../../inputs/load-cases.ts";
import { materialField, materialOf } from "../../inputs/material.ts";
import { motorField, mountingField } from "../../inputs/mounting.ts";
import { validate } from "../../inputs/validate.ts";
import { SEARCH_FAMILIES } from "../../stages/any-stage.ts";
import type { SearchFamily } from "../../stages/search.ts";
import type { Drive } from "../../stages/stage.ts";
import { requireAllowables } from "../../stages/teeth/agma-rating.ts";
import { toothedStageFields } from "../../stages/teeth/tooth-fields.ts";

/** In the order in which they may follow each other, from the fast shaft to the slow one. */
export const SEARCHED_KINDS = SEARCH_FAMILIES.map(({ name }) => name) as [string, ...string[]];
export const USUAL_KINDS = SEARCH_FAMILIES.flatMap(({ name, onRequest }) => (onRequest ? [] : name));
/** The name of a family. */
export type SearchedKind = string;

export const familyOf = (kind: SearchedKind): SearchFamily<StageDesign> =>
  SEARCH_FAMILIES[SEARCHED_KINDS.indexOf(kind)];

const requestSchema = group(
  {
    ...conditionFields,
    ratio: number({
      title: "Ratio",
      description: "Input over output speed; below 1 raises it.",
      min: 1e-4,
      max: 1e5,
      notation: "ratio",
    }),
    tolerance: number({ title: "Tolerance", description: "On the ratio.", unit: "%", min: 0, max: 50 }).default(2),
    kinds: list(choice(SEARCHED_KINDS, { title: "Kind", description: "Of stage." }), 1, SEARCHED_KINDS.length, {
      title: "Kinds",
      description: "The kinds of stage to try.",
    }).default(USUAL_KINDS),
    materials: list(materialField({ title: "Material", description: "Of all gears." }), 1, 6, {
      title: "Materials",
      description: "Each is tried for the whole gearbox.",
    }).default(["18CrNiMo7-6"]),
    quality: toothedStageFields.quality,
    leadCorrection: toothedStageFields.leadCorrection,
    overhung: number({
      title: "Overhung load",
      description: "Across the output shaft, in the middle of its end, as from a chain or a belt.",
      unit: "N",
      min: 0,
      max: 1e9,
    }).optional(),
    mounting: mountingField.optional(),
    motor: motorField.optional(),
    envelope: group(
      {
        length: length("Length", "Along the shafts.").optional(),
        width: length("Width", "Across the shafts.").optional(),
        height: length("Height", "Across the shafts, the other way.").optional(),
      },
      { title: "Envelope", description: "The box that the gearbox must fit in, without its shaft ends." },
    ).prefault({}),
    fewestStages: count("Fewest stages", "Of the gearbox.", 1, 6).default(1),
    mostStages: count("Most stages", "Of the gearbox.", 1, 6).default(5),
    fewestTeeth: count("Fewest teeth", "On a pinion, a sun or a planet.", 12, 60).default(16),
    mostTeeth: count("Most teeth", "On any gear.", 20, 300).default(180),
  },
  { title: "Search", description: "A duty, and the limits within which to design for it." },
);

export type SizingRequest = z.input<typeof requestSchema>;

export interface Brief extends z.output<typeof requestSchema> {
  readonly written: SizingRequest;
  readonly raises: boolean;
  /** The least and the most that the fast shaft may turn for one turn of the slow one. */
  readonly steps: readonly [number, number];
  /** The operating point with the most torque, by which stages are drafted. */
  readonly input: Drive;
  /** The hours at that point that wear the flanks as the whole duty does, and the share of it that comes backwards. */
  readonly hours: number;
  readonly opposed: number;
}

/** Of the S-N curve of hardened flanks, on torque (ISO 6336-6, annex A). */
const PITTING_SLOPE = 6.6;

/** Throws a DesignError. */
export function briefOf(written: SizingRequest): Brief {
  const request = validate(requestSchema, written);
  const { ratio, tolerance, fewestStages, mostStages, fewestTeeth, mostTeeth } = request;
  if (fewestStages > mostStages) refuse(["fewestStages"], `${fewestStages} is over the most, ${mostStages}`);
  if (fewestTeeth > mostTeeth) refuse(["fewestTeeth"], `${fewestTeeth} is over the most, ${mostTeeth}`);
  const raises = ratio < 1;
  // A hair inside, so that rounding cannot carry a ratio over the edge; an exact one still counts.
  const share = Math.max(1e-12, tolerance / 100 - 1e-9);
  const [low, high] = [ratio * (1 - share), ratio * (1 + share)];
  requireLiquid(request);
  if (request.method === AGMA)
    request.materials.map(materialOf).forEach((one, i) => one.plastic || requireAllowables(one, ["materials", i]));
  const points = operatingPoints(request.duty);
  const heaviest = heaviestPoint(points);
  const input = { torque: Math.abs(heaviest.torque), speed: Math.abs(heaviest.speed) || 1 };
  const wear = ({ torque, speed, share: time = 0 }: OperatingPoint): number =>
    time * Math.abs(speed / input.speed) * Math.min(1, Math.abs(torque / input.torque)) ** PITTING_SLOPE;
  const hours = request.duty.life * (heaviest.share === undefined ? 1 : sum(points.map(wear)));
  const { opposed } = loadCases(request.duty, points).find(({ point }) => points[point] === heaviest) ?? { opposed: 0 };
  return { ...request, written, raises, steps: raises ? [1 / high, 1 / low] : [low, high], input, hours, opposed };
}

/** The fast shaft of a stage of ratio `step` that follows stages of ratio `before`, both counted from 1 upwards. */
export function fastShaft({ input, raises }: Brief, before: number, step: number): Drive {
  const gain = raises ? 1 / (before * step) : before;
  return { torque: input.torque * gain, speed: input.speed / gain };
}
