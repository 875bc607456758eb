/** Gear and shaft materials. Stresses and moduli in MPa, density in kg/m³. */
import { clamp, range } from "../../geometry/numeric.ts";
import type { Plastic } from "./plastics.ts";
import { POLYMERS, REFERENCE } from "./plastics.ts";

/** The classes of ISO 6336-5, table 1, and a few that it omits. The rating picks its life curves and notch sensitivity by these. */
export type Treatment =
  | "through-hardened carbon steel"
  | "through-hardened alloy steel"
  | "case-hardened"
  | "induction-hardened"
  | "nitrided"
  | "nitrocarburised"
  | "nodular iron"
  | "grey iron"
  | "bearing steel"
  | "sintered steel"
  | "brass"
  | "bronze"
  | "thermoplastic";

export type MaterialFamily =
  | "carbon steel"
  | "alloy steel"
  | "cast iron"
  | "cast steel"
  | "aluminium"
  | "bronze"
  | "moulded plastic"
  | "printed plastic"
  | "elastomer"
  | "other";

export type Casting = "sand" | "chill" | "centrifugal";

export interface Material {
  readonly name: string;
  readonly family: MaterialFamily;
  readonly aliases: readonly string[];
  readonly treatment: Treatment;
  /** Endurance limits for pitting and for root bending. A plastic's are for 10⁶ cycles at 20 °C. */
  readonly sigma_Hlim: number;
  readonly sigma_Flim: number;
  /** Of the flank: Vickers where the surface is hardened, otherwise Brinell. */
  readonly hardness: number;
  readonly elasticModulus: number;
  readonly poissonRatio: number;
  readonly density: number;
  /** Of the core; for steels, in a Ø16 bar. Grey iron has no yield point, and gives its 0.1 % proof stress. */
  readonly tensileStrength: number;
  readonly yieldStrength: number;
  /** It hardens deep, so that a thick section keeps more of its strength. */
  readonly deepHardening?: boolean;
  /** How a bronze is cast, which sets the load that it bears in a worm wheel. */
  readonly casting?: Casting;
  /** Its metallurgical grade in AGMA 2101, and allowable stress numbers in place of that grade's. ISO 6336 reads none. */
  readonly agmaGrade?: number;
  readonly sigma_HP?: number;
  readonly sigma_FP?: number;
  readonly source: string;
  readonly plastic?: Plastic;
}

/** A·x + B at hardness x, level beyond `knee`. */
type LimitLine = readonly [A: number, B: number, knee?: number];

interface TreatmentClass {
  readonly surfaceHardened: boolean;
  /** The hardness for which the standard gives the lines. */
  readonly hardnessRange: readonly [number, number];
  readonly pitting: LimitLine;
  readonly bending: LimitLine;
}

function treatmentClass(
  surfaceHardened: boolean,
  hardnessRange: readonly [number, number],
  pitting: LimitLine,
  bending: LimitLine,
): TreatmentClass {
  return { surfaceHardened, hardnessRange, pitting, bending };
}

/** ISO 6336-5, table 1, grade MQ. Its lines for through-hardened steel are in Vickers; Brinell errs on the safe side. */
export const TREATMENTS: Readonly<Record<Treatment, TreatmentClass>> = {
  "through-hardened carbon steel": treatmentClass(false, [135, 210], [0.925, 360], [0.24, 163]),
  "through-hardened alloy steel": treatmentClass(false, [200, 360], [1.313, 373], [0.425, 187]),
  "case-hardened": treatmentClass(true, [660, 800], [0, 1500], [0, 425]),
  "induction-hardened": treatmentClass(true, [500, 615], [0.541, 882], [0.138, 290, 570]),
  nitrided: treatmentClass(true, [650, 900], [0, 1250], [0, 420]),
  nitrocarburised: treatmentClass(true, [300, 650], [1.167, 425, 450], [0.653, 94, 450]),
  "nodular iron": treatmentClass(false, [175, 300], [1.434, 211], [0.35, 119]),
  "grey iron": treatmentClass(false, [150, 240], [1.033, 132], [0.256, 8]),
  // Outside the standard: hardness moves neither limit.
  "bearing steel": treatmentClass(true, [0, Infinity], [0, 1500], [0, 300]),
  "sintered steel": treatmentClass(false, [0, Infinity], [0, 420], [0, 110]),
  brass: treatmentClass(false, [0, Infinity], [0, 250], [0, 65]),
  bronze: treatmentClass(false, [0, Infinity], [0, 250], [0, 60]),
  thermoplastic: treatmentClass(false, [0, Infinity], [0, 1], [0, 1]),
};

/** Hardness above the standard's range earns nothing; below it, the limit falls in proportion. */
function limitAt(treatment: Treatment, mode: "pitting" | "bending", hardness: number): number {
  const [softest, hardest] = TREATMENTS[treatment].hardnessRange;
  const [slope, intercept, knee = hardest] = TREATMENTS[treatment][mode];
  return (slope * Math.min(Math.max(hardness, softest), knee) + intercept) * Math.min(1, hardness / softest);
}

/** The material at another hardness, its two endurance limits moved along the lines of ISO 6336-5. */
export function withHardness(material: Material, hardness: number): Material {
  const gain = (mode: "pitting" | "bending"): number =>
    limitAt(material.treatment, mode, hardness) / limitAt(material.treatment, mode, material.hardness);
  return {
    ...material,
    hardness,
    sigma_Hlim: material.sigma_Hlim * gain("pitting"),
    sigma_Flim: material.sigma_Flim * gain("bending"),
  };
}

/**
 * K1 of DIN 743-2, 7.2, for tensile and for yield strength: what a blank of this diameter keeps of a Ø16 bar's. Cast
 * irons, which the standard omits, count as tempered steel.
 */
export function sizeFactors({ treatment, deepHardening }: Material, blank: number): [number, number] {
  const fall = (slope: number, from: number, to: number): number =>
    1 - slope * Math.log10(clamp(blank, from, to) / from);
  if (treatment === "thermoplastic" || isUnlisted({ treatment })) return [1, 1];
  if (treatment === "nitrided") return [fall(0.23, 100, 300), fall(0.23, 100, 300)];
  if (treatment !== "case-hardened") return [fall(0.26, 16, 300), fall(0.34, 16, 300)];
  const core = deepHardening ? fall(0.26, 16, 300) : fall(0.41, 16, 150);
  return [core, core];
}

/** The material with the yield strength that it has in a blank of this diameter. */
export function inSection(material: Material, blank: number): Material {
  return Object.assign({}, material, { yieldStrength: material.yieldStrength * sizeFactors(material, blank)[1] });
}

/** A metal that ISO 6336-5 does not list, whose limits are our estimates. */
export const isUnlisted = ({ treatment }: Pick<Material, "treatment">): boolean =>
  treatment === "bearing steel" || treatment === "sintered steel" || treatment === "brass" || treatment === "bronze";

export const isIron = ({ treatment }: Pick<Material, "treatment">): boolean =>
  treatment === "grey iron" || treatment === "nodular iron";

type Body = Pick<Material, "family" | "elasticModulus" | "poissonRatio" | "density" | "source">;

export const STEEL_MODULUS = 206_000;

const LIMITS = "ISO 6336-5, grade MQ";
const STEEL: Body = {
  family: "alloy steel",
  elasticModulus: STEEL_MODULUS,
  poissonRatio: 0.3,
  density: 7830,
  source: `${LIMITS}; DIN 743-3`,
};
const CARBON: Body = { ...STEEL, family: "carbon steel" };
const NODULAR: Body = {
  family: "cast iron",
  elasticModulus: 173_000,
  poissonRatio: 0.3,
  density: 7200,
  source: `${LIMITS}; EN 1563`,
};
const GREY: Body = {
  family: "cast iron",
  elasticModulus: 118_000,
  poissonRatio: 0.3,
  density: 7200,
  source: `${LIMITS}; EN 1561`,
};

const TYPICAL = "Typical of small gear makers' figures, and outside ISO 6336-5";
const SINTERED: Body = {
  family: "carbon steel",
  elasticModulus: 120_000,
  poissonRatio: 0.25,
  density: 6800,
  source: TYPICAL,
};
const BRASS: Body = { family: "bronze", elasticModulus: 97_000, poissonRatio: 0.35, density: 8450, source: TYPICAL };

function entry(
  [name, ...aliases]: readonly [string, ...string[]],
  treatment: Treatment,
  hardness: number,
  [tensileStrength, yieldStrength]: readonly [number, number],
  body = STEEL,
): Material {
  const sigma_Hlim = limitAt(treatment, "pitting", hardness);
  const sigma_Flim = limitAt(treatment, "bending", hardness);
  return { name, aliases, treatment, sigma_Hlim, sigma_Flim, hardness, tensileStrength, yieldStrength, ...body };
}

/** The metals. Each hardness is one that is usual in a gear blank. An alias names the nearest grade, not an identical one. */
export const MATERIALS: readonly Material[] = [
  entry(["C45", "C45E", "Ck45", "S45C", "AISI 1045", "1045"], "through-hardened carbon steel", 200, [700, 490], CARBON),
  entry(["C55E", "C55", "Ck55", "AISI 1055", "1055"], "through-hardened carbon steel", 210, [800, 550], CARBON),
  entry(["34CrMo4", "SCM435", "AISI 4135", "4135"], "through-hardened alloy steel", 260, [1000, 800]),
  entry(["42CrMo4", "SCM440", "EN19", "AISI 4140", "4140"], "through-hardened alloy steel", 280, [1100, 900]),
  entry(["34CrNiMo6", "EN24", "AISI 4340", "4340"], "through-hardened alloy steel", 300, [1200, 1000]),
  entry(["EA4T", "25CrMo4", "AISI 4130", "4130"], "through-hardened alloy steel", 220, [900, 700]),
  // The standard gives 425 to 500 by core hardness; 430 is customary for this deep-hardening steel.
  { ...entry(["18CrNiMo7-6", "17CrNiMo6"], "case-hardened", 720, [1200, 850]), sigma_Flim: 430, deepHardening: true },
  entry(["20MnCr5", "AISI 5120", "5120"], "case-hardened", 720, [1100, 730]),
  entry(["16MnCr5", "AISI 5115", "5115"], "case-hardened", 720, [900, 630]),
  entry(["C45 induction-hardened"], "induction-hardened", 560, [700, 490], CARBON),
  entry(["42CrMo4 induction-hardened"], "induction-hardened", 600, [1100, 900]),
  entry(["31CrMoV9", "31CrMoV9 nitrided"], "nitrided", 800, [1000, 800]),
  entry(["42CrMo4 nitrocarburised", "42CrMo4 nitrocarburized"], "nitrocarburised", 450, [1100, 900]),
  entry(["C45 nitrocarburised", "C45 nitrocarburized"], "nitrocarburised", 350, [700, 490], CARBON),
  entry(["EN-GJS-600-3", "GJS-600", "GGG-60"], "nodular iron", 230, [600, 370], NODULAR),
  entry(["EN-GJS-700-2", "GJS-700", "GGG-70"], "nodular iron", 260, [700, 420], NODULAR),
  entry(["EN-GJL-200", "GJL-200", "GG-20"], "grey iron", 180, [200, 130], GREY),
  entry(["EN-GJL-250", "GJL-250", "GG-25", "FG25"], "grey iron", 210, [250, 165], GREY),
  entry(["100Cr6", "AISI 52100", "52100", "dowel steel"], "bearing steel", 680, [2000, 1600], {
    ...STEEL,
    source: TYPICAL,
  }),
  entry(["sintered steel", "Sint-D11", "FC-0208"], "sintered steel", 140, [410, 380], SINTERED),
  entry(["brass", "CuZn39Pb3", "CW614N", "C36000"], "brass", 120, [430, 250], BRASS),
];

function graded(grades: number, words: readonly [string, ...string[]], like: Material): Material[] {
  return range(1, grades).map((agmaGrade) => {
    const [name, ...aliases] = words.map((word) => `AGMA ${word} grade ${agmaGrade}`);
    return { ...like, name, aliases, agmaGrade, source: "ANSI/AGMA 2101; the core is that of a usual alloy steel" };
  });
}

/** The classes and grades of AGMA 2101. All else that is known of them is that of a steel of ISO's like class. */
export const AGMA_STEELS: readonly Material[] = [
  ...graded(2, ["through-hardened"], entry([""], "through-hardened alloy steel", 300, [1100, 900])),
  ...graded(3, ["carburized", "carburised"], entry([""], "case-hardened", 680, [1100, 730])),
  ...graded(2, ["induction-hardened"], entry([""], "induction-hardened", 520, [1100, 900])),
  ...graded(3, ["nitrided"], entry([""], "nitrided", 650, [1100, 900])),
];

function bronze(
  names: readonly [string, ...string[]],
  casting: Casting,
  hardness: number,
  strengths: readonly [number, number],
): Material {
  const body = { elasticModulus: 88_300, poissonRatio: 0.35, density: 8700, source: "CuSn12-C of EN 1982" };
  return { casting, ...entry(names, "bronze", hardness, strengths, { family: "bronze", ...body }) };
}

/** Tin bronze for worm wheels, in the three classes of AGMA 6134. That rates forged bronze as chill-cast. */
export const BRONZES: readonly Material[] = [
  bronze(["sand-cast bronze", "sand bronze", "CuSn12-C-GS"], "sand", 80, [260, 140]),
  bronze(["chill-cast bronze", "chilled bronze", "forged bronze", "CuSn12-C-GM"], "chill", 80, [270, 150]),
  bronze(
    ["centrifugal bronze", "centrifugally cast bronze", "centrifugal-cast bronze", "CuSn12-C-GZ"],
    "centrifugal",
    90,
    [280, 150],
  ),
];

/** Our allowance for the voids and seams of a printed gear, as a share of a moulded one's strength. */
const PRINTED = 0.4;
const GUIDELINE = "The curve of VDI 2736-2 for moulded gears";
const SCALED = `${PRINTED} of the curve of VDI 2736-2 for moulded gears`;
const TESTED = "A line through fatigue tests on solid printed specimens (Martins et al., Polymers, 2024)";

function plasticEntry(
  [name, ...aliases]: readonly [string, ...string[]],
  plastic: Plastic,
  [elasticModulus, strength, density]: readonly [number, number, number],
  source: string,
): Material {
  return {
    name,
    aliases,
    family: source === GUIDELINE ? "moulded plastic" : "printed plastic",
    treatment: "thermoplastic",
    sigma_Hlim: (source === GUIDELINE ? 1 : PRINTED) * plastic.flank(...REFERENCE),
    sigma_Flim: (source === SCALED ? PRINTED : 1) * plastic.root(...REFERENCE),
    hardness: 15,
    elasticModulus,
    poissonRatio: 0.35,
    density,
    tensileStrength: strength,
    yieldStrength: strength,
    source,
    plastic,
  };
}

/** PA is PA 66 that has taken up moisture. Moduli and static strengths are usual data sheet values. */
export const PLASTICS: readonly Material[] = [
  plasticEntry(["POM", "POM-C", "POM-H", "acetal"], POLYMERS.POM, [2800, 65, 1410], GUIDELINE),
  plasticEntry(["PA", "PA66", "nylon"], POLYMERS.PA, [1850, 55, 1140], GUIDELINE),
  plasticEntry(["POM printed"], { ...POLYMERS.POM, wear: undefined }, [2000, 45, 1410], SCALED),
  plasticEntry(["PA printed", "nylon printed"], POLYMERS.PA, [1400, 40, 1140], SCALED),
  plasticEntry(["PLA", "PLA printed"], POLYMERS.PLA, [3200, 55, 1240], TESTED),
  plasticEntry(["PETG", "PETG printed"], POLYMERS.PETG, [1900, 37, 1270], TESTED),
];

const keyOf = (name: string): string => name.toLowerCase().replaceAll(/[\s-]/g, "");

const BY_KEY = new Map(
  [...MATERIALS, ...AGMA_STEELS, ...BRONZES, ...PLASTICS].flatMap((material) =>
    [material.name, ...material.aliases].map((name) => [keyOf(name), material] as const),
  ),
);

/** By name or alias, ignoring case, spaces and hyphens. */
export function findMaterial(name: string): Material | undefined {
  return BY_KEY.get(keyOf(name));
}

/** Brinell over Vickers for steel below 470 HB (ISO 18265, table A.1). */
export const BRINELL_PER_VICKERS = 0.95;
