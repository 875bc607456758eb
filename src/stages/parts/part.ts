import { massProperties } from "../../../geometry/shapes/mass.ts";
import type { Point3, Shape } from "../../../geometry/shapes/shape.ts";
import type { Bearing } from "../../catalog/bearings.ts";
import type { Material, MaterialFamily } from "../../catalog/materials.ts";
import type { Owner } from "../../checks/owners.ts";
import type { FieldPath } from "../../inputs/edit.ts";
import type { Movement } from "./movement.ts";

/** The broad classes by which parts are listed, coloured and exploded. */
export type PartRole =
  "gear" | "shaft" | "carrier" | "pin" | "bearing" | "fastener" | "seal" | "belt" | "housing" | "other";

/** What a part is, with its role. */
const ROLES = {
  gear: "gear",
  /** A pulley or a sprocket, whose belt or chain gives its form. */
  wheel: "gear",
  shaft: "shaft",
  carrier: "carrier",
  pin: "pin",
  bearing: "bearing",
  key: "fastener",
  screw: "fastener",
  plug: "fastener",
  nut: "fastener",
  dowel: "fastener",
  gasket: "seal",
  /** A circlip, a retaining ring or a seal carrier. */
  ring: "fastener",
  seal: "seal",
  belt: "belt",
  /** Paint, which shows that something moves. */
  mark: "belt",
  casing: "housing",
  cover: "housing",
  /** It holds the bearings of one shaft. */
  "bearing block": "housing",
  /** What a printed model stands on. */
  base: "housing",
  /** Or a washer. */
  spacer: "other",
  other: "other",
} as const satisfies Record<string, PartRole>;

export type PartType = keyof typeof ROLES;

/** What a part is made of, as far as its look and mass go. */
export interface Stock {
  readonly name: string;
  readonly family: MaterialFamily;
  /** kg/m³ */
  readonly density: number;
  /** sRGB, as `#rrggbb`. */
  readonly color: string;
  readonly metallic: boolean;
  /** An alloy that is cut from bar, where its family may also be cast. */
  readonly wrought?: boolean;
}

/** The sizes that generate an outline which is no involute. */
export interface OutlineTable {
  readonly title: string;
  readonly rows: readonly (readonly [name: string, value: number])[];
}

export interface ToothData {
  readonly title: string;
  readonly rows: readonly {
    readonly name: string;
    readonly symbol?: string;
    readonly value: number | string;
    readonly unit?: "mm" | "°";
  }[];
  /** Of a bevel gear, along the part's z: the apex of its cones, and the face from which it is mounted. */
  readonly mounting?: { readonly apex: number; readonly face: number };
}

/** Faces that are rated as gear flanks are. */
export interface RatedFaces {
  readonly faces: string;
  readonly material: Material;
  /** What stands for the module, by which the depth of a hardened case is chosen. */
  readonly module: number;
}

/** Something made or bought, of which an assembly holds one or more. */
export interface Part {
  /** The ID of its first instance. */
  readonly id: string;
  /** In words, such as "Stage 1 pinion", and the same without its owner. Both are only ever shown. */
  readonly name: string;
  readonly noun: string;
  readonly type: PartType;
  readonly role: PartRole;
  readonly shape: Shape;
  readonly material: Stock;
  /** The standard designation of a bought part. */
  readonly designation?: string;
  /** Where the design describes it. */
  readonly designPath?: FieldPath;
  /** Of a screw or a plug: the 8 of M8. */
  readonly thread?: number;
  /** Of a clevis pin, which is loose in its holes: the diameter of its shank. */
  readonly clevis?: number;
  readonly bearing?: Bearing;
  /** Of a spring ring: its shape while pliers hold it clear of its groove. */
  readonly sprung?: Shape;
  /** Of a casing: the end of its z axis from which its outside is seen. */
  readonly outside?: 1 | -1;
  /** Of a half that is parted in its plane y = 0: the side of that on which it lies. */
  readonly half?: 1 | -1;
  /** Faces that meet something outside the gearbox, from which no part here could give them their fit. */
  readonly mating?: readonly {
    readonly diameter: number;
    readonly hole: boolean;
    readonly fit?: string;
    readonly tapped?: boolean;
    readonly purpose?: string;
  }[];
  /** How it must stand against the others when it goes in, in words. */
  readonly timing?: string;
  /** Of a gear that is no cylindrical one: the table on its sheet, with its mounting distance. */
  readonly toothData?: ToothData;
  /** What its sheet must say besides. */
  readonly notes?: readonly string[];
  /** Those that hold the motor to it. They come with the motor, and are not among the parts. */
  readonly motorScrews?: { readonly count: number; readonly designation: string; readonly inside?: boolean };
  readonly outline?: OutlineTable;
  readonly rated?: RatedFaces;
}

export type PartSpec = Omit<Part, "id" | "name" | "role">;

/** `title` names the owner, as "Stage 1" does. */
export function makePart(id: string, title: string, spec: PartSpec): Part {
  const name = title ? `${title} ${spec.noun}` : spec.noun.charAt(0).toUpperCase() + spec.noun.slice(1);
  return { id, name, role: ROLES[spec.type], ...spec };
}

export interface Instance extends Fitting {
  /** Also the subject of its figures and checks, such as `stage1.gear2`. */
  readonly id: string;
  /** Further subjects that it stands for, such as a pinion that is cut on this shaft. */
  readonly aliases?: readonly string[];
  /** The names of those that would otherwise be parts of their own, by their IDs. */
  readonly aliasNames?: Readonly<Record<string, string>>;
  readonly part: Part;
  readonly owner: Owner;
  readonly movement: Movement;
  /** Which of the train's banks it stands in; the first if left out. */
  readonly bank?: number;
  /** Its turns about its own axis for one turn of the input shaft, and how many times a turn it looks the same. */
  readonly spin?: { readonly ratio: number; readonly symmetry: number };
}

/** How an instance is put in, and what keeps it there. */
export interface Fitting {
  /** The instance to which a thread, a tight fit or an adhesive holds it fast. */
  readonly fixedTo?: string;
  /** The main instance of the sub-assembly that it goes in with, if it can. */
  readonly unit?: string;
  /** Directions in which it may come out besides along its own axis, in the frame of its movement. */
  readonly ways?: readonly Point3[];
  /** It is bolted to the foundation, or to the machine that it drives. */
  readonly stands?: boolean;
}

/** In kg. */
export const massOf = ({ shape, material }: Part): number => 1e-9 * material.density * massProperties(shape).volume;
