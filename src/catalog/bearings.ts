/**
 * Rolling bearings and bushes, in mm, N, rpm and kg.
 *   findBearing(designation)   "6205", "NUP 307 ECP", "32215/DF"; makers' suffixes are ignored
 *   bearingsOfBore(bore)       single bearings, lightest first; large ones are estimates
 *   compactBearings()          slim ball bearings, drawn cups and crossed rollers, which compact drives may take too
 *   BEARING_BORES              the standard bores, Ø3 to Ø1000
 *   pairOf(bearing, "DF")      two as one
 *   typicalBearing(type, size) the usual factors of a type, for a bearing outside the catalogue
 */
import { radians } from "../../geometry/numeric.ts";
import { BEARING_SERIES } from "./bearings-table.ts";
import { CROSSED_ROLLERS, DRAWN_CUPS, SLIM_BALLS } from "./compact-bearings-table.ts";

export const BEARING_TYPES = [
  "ball",
  "angular",
  "cylindrical",
  "tapered",
  "spherical",
  "needle",
  "crossed",
  "bush",
] as const;
export type BearingType = (typeof BEARING_TYPES)[number];

export interface BearingSize {
  readonly bore: number;
  readonly outer: number;
  /** Over both rings, and over both bearings of a pair. */
  readonly width: number;
}

export interface Bearing extends BearingSize {
  readonly designation: string;
  readonly type: BearingType;
  /** Dynamic and static ratings, and the fatigue load limit. A bush has the load at its greatest pressure. */
  readonly C: number;
  readonly C0: number;
  readonly Pu: number;
  /** P = F_r + Y1·F_a up to F_a/F_r = e, and X·F_r + Y·F_a beyond. With `f0`, e and Y follow the load. */
  readonly e: number;
  readonly X: number;
  readonly Y: number;
  readonly Y1: number;
  readonly f0?: number;
  /** P0 = max(F_r, X0·F_r + Y0·F_a) */
  readonly X0: number;
  readonly Y0: number;
  /** A one-way bearing holds the shaft against thrust towards its face at z = 0, unless it is flipped. */
  readonly thrust: "none" | "one way" | "both ways";
  /** Where it supports the shaft, from that same face. */
  readonly pressureCentre: number;
  readonly speedLimit: number;
  readonly mass: number;
  /** Its mass is the maker's, and no estimate. */
  readonly weighed?: boolean;
  /** Of a thin-section series. */
  readonly thin?: boolean;
  /** Face to face, or back to back. */
  readonly paired?: "DF" | "DB";
  /** Rollers without rings, which run on the pin and in the bore. */
  readonly cage?: boolean;
  /** A shell of needles, which run on the pin. */
  readonly drawnCup?: boolean;
  /** It has rubbing seals and grease of its own. */
  readonly sealed?: boolean;
  /** Its ratings come from our calculation and not from a maker. */
  readonly estimated?: boolean;
  /** Replaces the life factor of ISO 281. */
  readonly a_ISO?: number;
  /** Of a bush: the most pressure times sliding speed, in MPa·m/s. */
  readonly pvLimit?: number;
}

/** Usual limits for oiled bronze in mixed friction: MPa, and MPa·m/s. */
const BUSH_PRESSURE = 25;
export const BUSH_PV = 1.8;

export const isBall = ({ type }: Pick<Bearing, "type">): boolean => type === "ball" || type === "angular";
export const meanDiameter = ({ bore, outer }: BearingSize): number => (bore + outer) / 2;

type Factors = Pick<Bearing, "e" | "X" | "Y" | "Y1" | "X0" | "Y0" | "thrust" | "f0"> & { readonly speedIndex: number };

/** ISO 281, tables 3 and 8, and ISO 76; cylindrical rollers with ribs after SKF. `speedIndex` is a usual n·d_m. */
const FACTORS: Readonly<Record<BearingType, Factors>> = {
  ball: { e: 0.3, X: 0.56, Y: 1.45, Y1: 0, X0: 0.6, Y0: 0.5, f0: 14, thrust: "both ways", speedIndex: 6e5 },
  angular: { e: 1.14, X: 0.35, Y: 0.57, Y1: 0, X0: 0.5, Y0: 0.26, thrust: "one way", speedIndex: 6e5 },
  cylindrical: { e: 0.2, X: 0.92, Y: 0.6, Y1: 0, X0: 1, Y0: 0, thrust: "none", speedIndex: 6e5 },
  tapered: { e: 0.43, X: 0.4, Y: 1.4, Y1: 0, X0: 0.5, Y0: 0.8, thrust: "one way", speedIndex: 4.5e5 },
  spherical: { e: 0.33, X: 0.67, Y: 3, Y1: 2, X0: 1, Y0: 2, thrust: "both ways", speedIndex: 4.5e5 },
  needle: { e: 0, X: 1, Y: 0, Y1: 0, X0: 1, Y0: 0, thrust: "none", speedIndex: 3.5e5 },
  // ISO 281, table 8, for rollers at 45°, as makers round it.
  crossed: { e: 1.5, X: 0.67, Y: 0.67, Y1: 0.45, X0: 1, Y0: 0.44, thrust: "both ways", speedIndex: 6e4 },
  bush: { e: 0, X: 1, Y: 0, Y1: 0, X0: 1, Y0: 0, thrust: "both ways", speedIndex: 1e5 },
};

/** ISO 281:2007, annex B.3.3. */
function fatigueLimit(type: BearingType, size: BearingSize, C0: number): number {
  const small = Math.min(1, 100 / meanDiameter(size));
  return isBall({ type }) ? (C0 / 22) * small ** 0.5 : (C0 / 8.2) * small ** 0.3;
}

export function typicalBearing(type: BearingType, { bore, outer, width }: BearingSize, C = 0, C0 = C): Bearing {
  const size = { bore, outer, width };
  const { speedIndex, ...factors } = FACTORS[type];
  const envelope = (Math.PI / 4) * (outer ** 2 - bore ** 2) * width;
  const contactSlope = type === "angular" ? Math.tan(radians(40)) : type === "tapered" ? factors.e / 1.5 : 0;
  const bushLoad = BUSH_PRESSURE * bore * width;
  return {
    designation: `${type[0].toUpperCase()}${type.slice(1)} ${[bore, outer, width].map((mm) => Number(mm.toFixed(2))).join("×")}`,
    type,
    ...size,
    ...factors,
    ...(type === "bush" ? { C: bushLoad, C0: bushLoad, pvLimit: BUSH_PV } : { C, C0 }),
    Pu: fatigueLimit(type, size, C0),
    pressureCentre: width / 2 + (contactSlope * meanDiameter(size)) / 2,
    speedLimit: speedIndex / meanDiameter(size),
    // Steel fills about 70 % of a rolling bearing's envelope.
    mass: envelope * (type === "bush" ? 8.7e-6 : 5.5e-6),
  };
}

/** ISO 15 */
// prettier-ignore
export const BEARING_BORES: readonly number[] = [
  3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 17, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 105, 110,
  120, 130, 140, 150, 160, 170, 180, 190, 200, 220, 240, 260, 280, 300, 320, 340, 360, 380, 400, 420, 440, 460, 480,
  500, 530, 560, 600, 630, 670, 710, 750, 800, 850, 900, 950, 1000,
];

function boreCode(bore: number): string {
  if (bore < 10) return String(bore);
  if (bore >= 500) return `/${bore}`;
  return String(bore < 20 ? [10, 12, 15, 17].indexOf(bore) : bore / 5).padStart(2, "0");
}

const THIN = new Set(["618", "619", "160"]);

function parse(type: BearingType, series: string, row: string): Bearing {
  const [bore, outer, width, C, C0, Pu, speed, mass, ...more] = row.split(" ").map(Number);
  const usual = typicalBearing(type, { bore, outer, width }, Math.round(1000 * C), Math.round(1000 * C0));
  const [e, Y, Y0, last] = more;
  const own: Partial<Record<BearingType, Partial<Bearing>>> = {
    ball: { f0: more[0] },
    angular: { pressureCentre: more[0] },
    cylindrical: /2[23]$/.test(series) ? { e: 0.3, Y: 0.4 } : {},
    tapered: { e, Y, Y0, pressureCentre: last },
    spherical: { e, Y, Y0, Y1: last },
  };
  const figures = { Pu: Math.round(1000 * Pu), speedLimit: 1000 * speed, mass: mass || usual.mass, weighed: mass > 0 };
  return { ...usual, ...figures, ...own[type], designation: series + boreCode(bore), thin: THIN.has(series) };
}

/** The series that makers continue to large bores. */
const CONTINUED = new Set(["60", "619", "NU 10", "NU 22", "320", "322", "329", "230", "231", "232", "241"]);

/** The section grows as d^0.9 (ISO 15), and the ratings as ISO 281 and ISO 76 have them for like proportions. */
function enlarged(last: Bearing, series: string, bore: number): Bearing {
  const outer = bore + 10 * Math.round(((last.outer - last.bore) * (bore / last.bore) ** 0.9) / 10);
  const section = (outer - bore) / (last.outer - last.bore);
  const size = { bore, outer, width: Math.round(last.width * section) };
  const pitch = meanDiameter(size) / meanDiameter(last);
  const count = pitch / section;
  const gain = isBall(last) ? section ** 1.4 * count ** (2 / 3) : section ** (50 / 27) * count ** 0.75;
  const round = (value: number): number => Number(value.toPrecision(3));
  return {
    ...last,
    ...size,
    designation: series + boreCode(bore),
    C: round(last.C * gain),
    C0: round(last.C0 * section * pitch),
    Pu: round(last.Pu * section * pitch ** (isBall(last) ? 0.5 : 0.7)),
    pressureCentre: round(size.width / 2 + (last.pressureCentre - last.width / 2) * pitch),
    speedLimit: round(last.speedLimit / pitch ** 1.2),
    mass: round(last.mass * section ** 2 * pitch),
    weighed: false,
    estimated: true,
  };
}

/** Many makers call the thin series 618 and 619 by the names 68 and 69. */
const inIsoSeries = (digits: string): string => digits.replace(/^6([89]\d\d)$/, "61$1");

let compact: readonly Bearing[] | undefined;

function typical(type: BearingType, designation: string, [bore, outer, width, C, C0]: readonly number[]): Bearing {
  const bearing = typicalBearing(type, { bore, outer, width }, Math.round(1000 * C), Math.round(1000 * C0));
  return { ...bearing, designation, estimated: true };
}

export function compactBearings(): readonly Bearing[] {
  const digits = (size: number): string => String(size).padStart(2, "0");
  return (compact ??= [
    ...SLIM_BALLS.map(([name, ...row]) => ({ ...typical("ball", name, row), thin: true })),
    ...DRAWN_CUPS.map((row) => ({
      ...typical("needle", `HK ${digits(row[0])}${digits(row[2])}`, row),
      drawnCup: true,
    })),
    ...CROSSED_ROLLERS.map((row) => typical("crossed", `RB ${row[0]}${digits(row[2])}`, row)),
  ]);
}

/** Makers let a bearing with rubbing seals run about half as fast. */
const SEALED_SPEED = 0.5;

/** The same ball bearing with seals. Other types are not sold so. */
export function withSeals(bearing: Bearing): Bearing {
  const { type, designation, speedLimit } = bearing;
  if (type === "crossed") return { ...bearing, sealed: true, designation: `${designation} UU` };
  if (type !== "ball") return bearing;
  return { ...bearing, sealed: true, designation: `${designation}-2RS`, speedLimit: SEALED_SPEED * speedLimit };
}

let catalogue: { byName: Map<string, Bearing>; byBore: Map<number, Bearing[]> } | undefined;

function load(): NonNullable<typeof catalogue> {
  const all = BEARING_SERIES.flatMap(([type, series, rows]) => {
    const listed = rows.split(",").map((row) => parse(type, series, row));
    const last = listed[listed.length - 1];
    const larger = CONTINUED.has(series) ? BEARING_BORES.filter((bore) => bore > last.bore) : [];
    return [...listed, ...larger.map((bore) => enlarged(last, series, bore))];
  }).sort((a, b) => a.mass - b.mass);
  return {
    byName: new Map([...all, ...compactBearings()].map((bearing) => [bearing.designation.replace(" ", ""), bearing])),
    byBore: new Map(BEARING_BORES.map((bore) => [bore, all.filter((bearing) => bearing.bore === bore)])),
  };
}

export function bearingsOfBore(bore: number): readonly Bearing[] {
  return (catalogue ??= load()).byBore.get(bore) ?? [];
}

/** ISO 281, 5.1.2 and 7.1.2: the pair counts as one bearing of two rows. */
export function pairOf(single: Bearing, paired: "DF" | "DB"): Bearing {
  const cotangent = 1.5 / single.e;
  const factors: Partial<Record<BearingType, Partial<Bearing>>> = {
    tapered: { X: 0.67, Y: 0.67 * cotangent, Y1: 0.45 * cotangent, X0: 1, Y0: 0.44 * cotangent },
    angular: { X: 0.57, Y: 0.93, Y1: 0.55, X0: 1, Y0: 0.52 },
  };
  return {
    ...single,
    ...factors[single.type],
    designation: `${single.designation}/${paired}`,
    paired,
    width: 2 * single.width,
    pressureCentre: single.width,
    C: single.C * 2 ** (single.type === "bush" ? 1 : isBall(single) ? 0.7 : 7 / 9),
    C0: 2 * single.C0,
    Pu: 2 * single.Pu,
    thrust: single.thrust === "none" ? "none" : "both ways",
    speedLimit: 0.8 * single.speedLimit,
    mass: 2 * single.mass,
  };
}

/** These differ from NU in their ribs alone. */
const RIBBED = { NJ: "one way", NUP: "both ways" } as const;

export function findBearing(designation: string): Bearing | undefined {
  const name = designation.trim().toUpperCase();
  const [, prefix, digits] = /^([A-Z]{0,3}) ?(\d+(?:\/\d+)?)/.exec(name) ?? [];
  const ribbed = prefix === "NJ" || prefix === "NUP";
  const listed = (catalogue ??= load()).byName.get(
    (ribbed ? "NU" : prefix === "CRB" ? "RB" : prefix) + (prefix === "" ? inIsoSeries(digits) : digits),
  );
  if (!listed) return undefined;
  // Its ribs make it a little heavier than the one that is listed.
  const single = ribbed
    ? { ...listed, designation: `${prefix} ${digits}`, thrust: RIBBED[prefix], weighed: false }
    : listed;
  const paired = /(?:[\s/]D|D(?=[FB](?![A-Z])))([FB])/.exec(name)?.[1];
  return paired ? pairOf(single, paired === "F" ? "DF" : "DB") : single;
}
