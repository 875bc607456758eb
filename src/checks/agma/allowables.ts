/** The allowable stress numbers of ANSI/AGMA 2101, and the class and grade that it gives each steel of the catalogue. */
import type { Material, Treatment } from "../../catalog/materials.ts";
import { BRINELL_PER_VICKERS } from "../../catalog/materials.ts";
import { coreHardness } from "../rating/case-depth.ts";

export type SteelClass = "through-hardened" | "carburized" | "induction-hardened" | "nitrided";

const CLASSES: Readonly<Partial<Record<Treatment, SteelClass>>> = {
  "through-hardened carbon steel": "through-hardened",
  "through-hardened alloy steel": "through-hardened",
  "case-hardened": "carburized",
  "induction-hardened": "induction-hardened",
  nitrided: "nitrided",
};

/** MPa for each HB, and MPa. */
export type Line = readonly [slope: number, intercept: number];

interface Grades {
  readonly contact: readonly Line[];
  readonly bending: readonly Line[];
  /** The hardness of the flank that they hold for: HB if through-hardened, otherwise HV. */
  readonly hardness: readonly [number, number];
}

const level = (...stresses: number[]): Line[] => stresses.map((stress) => [0, stress]);

// prettier-ignore
const GRADES: Readonly<Record<SteelClass, Grades>> = {
  "through-hardened": { contact: [[2.22, 200], [2.41, 237]], bending: [[0.533, 88.3], [0.703, 113]], hardness: [180, 400] },
  // From 58 HRC.
  carburized: { contact: level(1240, 1550, 1895), bending: level(380, 450, 515), hardness: [650, Infinity] },
  // From 50 HRC, with the root hardened.
  "induction-hardened": { contact: level(1170, 1310), bending: level(310, 380), hardness: [510, Infinity] },
  // From 83.5 HR15N. Bending goes by the core, and has no line for grade 3.
  nitrided: { contact: level(1035, 1125, 1205), bending: [[0.568, 83.8], [0.749, 110], [0.749, 110]], hardness: [460, Infinity] },
};

export const classOf = ({ treatment }: Material): SteelClass | undefined => CLASSES[treatment];

export const bestGrade = (steel: SteelClass): number => GRADES[steel].contact.length;

/** Grade 2 asks about what ISO's quality MQ does. Plain carbon steel is seldom bought to it. */
export const gradeOf = ({ agmaGrade, treatment }: Material): number =>
  agmaGrade ?? (treatment === "through-hardened carbon steel" ? 1 : 2);

/** In HB: of a through-hardened steel, or else of the core as its drawing asks for it. */
export const brinellOf = (material: Material): number =>
  classOf(material) === "through-hardened" ? material.hardness : BRINELL_PER_VICKERS * coreHardness(material);

export interface Allowable {
  readonly line: Line;
  /** As far as it counts. */
  readonly HB: number;
  /** Under 1 for a case that is softer than its class asks, which is our own allowance. */
  readonly share: number;
  readonly stress: number;
}

export const hardnessRange = (steel: SteelClass): readonly [number, number] => GRADES[steel].hardness;

/** By the tables, whatever the design gives. Undefined for a material or a grade that they lack. */
export function allowableOf(material: Material, mode: "contact" | "bending"): Allowable | undefined {
  const steel = classOf(material);
  const line = steel && GRADES[steel][mode].at(gradeOf(material) - 1);
  if (!steel || !line) return undefined;
  const [softest, hardest] = hardnessRange(steel);
  const HB = Math.min(brinellOf(material), hardest);
  const share = steel === "through-hardened" ? 1 : Math.min(1, material.hardness / softest);
  return { line, HB, share, stress: share * (line[0] * HB + line[1]) };
}

/** σ_HP and σ_FP. */
export function allowablesOf(material: Material): readonly [number, number] | undefined {
  const contact = material.sigma_HP ?? allowableOf(material, "contact")?.stress;
  const bending = material.sigma_FP ?? allowableOf(material, "bending")?.stress;
  return contact === undefined || bending === undefined ? undefined : [contact, bending];
}

/** Such as "carburized steel of grade 2". */
export function gradeWords(material: Material): string {
  const steel = classOf(material);
  if (!steel) return "a metal with the given allowables";
  return `${steel} steel of grade ${gradeOf(material)}${steel === "through-hardened" ? ` at ${material.hardness} HB` : ""}`;
}
