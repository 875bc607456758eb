/** What the search of `size` must know of a kind of stage. */

import type * as z from "zod";
import { STANDARD_MODULES } from "../catalog/modules.ts";
import type { MeshInput } from "../checks/rating/types.ts";
import type { Conditions } from "../inputs/conditions.ts";
import type { MaterialDesign } from "../inputs/material.ts";
import type { Choosing, Drive } from "./stage.ts";
import { toothedStageFields } from "./teeth/tooth-fields.ts";

export interface Counts {
  /** In an order that the family chooses, with the smallest gear on the fast shaft first. */
  readonly teeth: readonly number[];
  readonly planets: number;
  /** Turns of the fast shaft for one of the slow. */
  readonly step: number;
  /** No two mating counts share a factor, so every tooth meets every other. */
  readonly hunting: boolean;
}

export interface ToothLimits {
  readonly fewestTeeth: number;
  readonly mostTeeth: number;
}

/** More teeth on the smallest gear only make them too weak for their diameter. */
export const PINION_CHOICES = 24;

/** "light" takes the helix that saves most, and "smooth" a steep one for the contact ratio. */
export type Style = "light" | "spur" | "smooth";

/** The torque and the speed against the carrier are the first gear's. */
export interface PairService extends Drive, Pick<MeshInput, "planetary" | "K_gamma"> {
  /** For each gear: how often a flank is loaded in a turn. */
  readonly contacts: readonly [number, number];
  /** The second gear is a simple planet. */
  readonly idler?: boolean;
}

/** Teeth that the search rates, to find their module and widths. */
export interface RatedTeeth {
  readonly helices: Readonly<Record<Style, readonly number[]>>;
  /** Of the first two gears, in the order in which they are tried. */
  readonly shiftSums: readonly number[];
  /** One for each mesh that has a width of its own. */
  readonly services: (counts: Counts, fast: Drive) => PairService[];
  /** The discs that stand for its mass, and the diameter that it needs. `diameter` turns a tooth count into mm. */
  readonly bulk: (
    counts: Counts,
    module: number,
    widths: readonly number[],
    diameter: (teeth: number) => number,
  ) => { readonly discs: readonly (readonly [diameter: number, width: number])[]; readonly across: number };
}

/** Its bearings size a crank drive more than its teeth do, so it starts from a rule and grows until it passes. */
export type CrankRule = (
  counts: Counts,
  /** The cube root of the slow shaft's torque in N·m. */
  reach: number,
  leastSize: number,
) => { readonly size: number; readonly diameter: number; readonly width: number; readonly waste: number } | undefined;

/** What a stage that turns a corner is sized for. Torque and speed are those of its fast shaft. */
export interface CornerService extends Drive {
  readonly conditions: Conditions;
  readonly material: MaterialDesign;
  readonly quality: number;
  readonly spiralAngle: number;
  /** The hours at this load that stand for the whole duty, and the share of it that comes backwards. */
  readonly hours: number;
  readonly opposed: number;
}

/** Its proportions follow from its module, so the search takes the least that carries the load. */
export interface CornerRule {
  readonly spirals: Readonly<Record<Style, readonly number[]>>;
  /** Whether it can raise a speed. */
  readonly raises: boolean;
  /** The hand of a helical pinion whose thrust opposes that of the wheel on its shaft. */
  readonly nextHand: (clockwise: boolean) => 1 | -1;
  /** The multiple of the load that it bears, the discs that stand for its mass, and its input's power over its output's. */
  readonly rate: (
    counts: Counts,
    module: number,
    service: CornerService,
  ) => { readonly reserve: number; readonly discs: readonly (readonly [number, number])[]; readonly waste: number };
}

/** For teeth that are sized outside any design. */
export const UNRECORDED: Choosing = { path: [], choose: (_field, pinned, automatic) => pinned ?? automatic() };

/** What walls, hubs and bearings add to the width of a stage's discs, in their diameters. */
export const ROOM = { split: 0.13, round: 0.25 };
export const SEARCHED_MODULES = STANDARD_MODULES.filter((module) => module >= 0.4);

/** A stage as the search has sized it. */
export interface Found {
  readonly counts: Counts;
  /** The module, or whatever else the family's rule sizes. */
  readonly size: number;
  readonly widths: readonly number[];
  readonly raises: boolean;
  /** The input turns negatively about z. */
  readonly clockwise: boolean;
  readonly form: z.input<z.ZodObject<typeof toothedStageFields>> & { readonly centerDistance?: number };
  /** In the order of the counts. */
  readonly gears: { teeth: number; shift?: number }[];
}

export interface SearchFamily<Design> {
  /** As `--kinds` takes it, and as a form shows it. */
  readonly name: string;
  readonly title: string;
  /** A family with a lower place stands nearer the fast shaft. */
  readonly place: number;
  /** Its mass with shafts and housing over that of its discs. It only ranks drafts. */
  readonly built: number;
  /** Its output lies beside its input, and turns the other way. */
  readonly offset?: boolean;
  /** A variant of another family, which is tried only where it is asked for. */
  readonly onRequest?: boolean;
  readonly sets: (limits: ToothLimits) => Counts[];
  readonly sizing: RatedTeeth | CrankRule | CornerRule;
  readonly write: (found: Found) => Design;
  /** Such as "planetary 23/34/91 ×3, m 2.5". */
  readonly describe: (found: Found) => string;
  /** Whether a stage of its kind is of this family, so that its teeth can be searched anew. */
  readonly covers: (design: Design) => boolean;
}
