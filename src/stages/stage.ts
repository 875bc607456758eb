/**
 * What a kind of stage gives to the train. A stage works in its own frame: the origin lies on its input axis, and
 * it fills z from 0 to its `length`. A stage that turns a corner has a second port, with a frame of its own. Lengths are in mm, speeds in rpm, torques in N·m, forces in N, angles in radians.
 */
import type * as z from "zod";
import type { Pair } from "../../geometry/profiles/gear-types.ts";
import type { Frame } from "../../geometry/shapes/frame.ts";
import type { Point2, Point3 } from "../../geometry/shapes/shape.ts";
import type { BearingSize } from "../catalog/bearings.ts";
import type { Material } from "../catalog/materials.ts";
import type { InvoluteSpline } from "../catalog/splines.ts";
import type { Straddle } from "../checks/agma/types.ts";
import type { Findings, Remedy } from "../checks/findings.ts";
import type { DippedGear } from "../checks/lubrication/losses.ts";
import type { OiledMesh, RunningOil } from "../checks/lubrication/viscosity.ts";
import type { Working } from "../checks/working.ts";
import type { Conditions } from "../inputs/conditions.ts";
import type { FieldPath } from "../inputs/edit.ts";
import type { LoadCase } from "../inputs/load-cases.ts";
import type { Anchor } from "./elements/anchor.ts";
import type { Flats } from "./parts/bore.ts";
import type { Turning } from "./parts/movement.ts";
import type { Instance } from "./parts/part.ts";
import type { Naming } from "./parts/pieces.ts";
import type { SearchFamily } from "./search.ts";
import type { Coaxial, Hindrance, Pilot, Stacking } from "./stacking.ts";
import type { ChainGear } from "./teeth/gear-chain.ts";

/** Every stage has these two bodies. The body "ground" stands still. */
export const INPUT = "input";
export const OUTPUT = "output";
export const GROUND = "ground";

/** Σ coefficient · speed = 0 over the named bodies. */
export type Constraint = Readonly<Record<string, number>>;

/** A shaft's speed and the torque that drives it, both signed about +z. */
export interface Drive {
  readonly speed: number;
  readonly torque: number;
}

/** The power of a drive, in W. */
export const wattsOf = ({ torque, speed }: Drive): number => Math.abs((torque * speed * Math.PI) / 30);

/** A stage in one load case, with no losses but those of an `efficiency`. */
export interface Motion {
  readonly loadCase: LoadCase;
  readonly input: Drive;
  readonly output: Drive;
  readonly speedOf: (body: string) => number;
  /** A constraint puts on each of its bodies this multiplier times the body's coefficient, as torque. */
  readonly multipliers: readonly number[];
}

/** Where a part of the stage is fixed to a shaft. */
export interface Seat {
  /** The part's instance ID. */
  readonly part: string;
  /** The shaft, by the name of its body. */
  readonly body: string;
  readonly z: number;
  readonly length: number;
  /**
   * Whether the shaft may run through, or lies only before (at smaller z) or only after the part. On that side the
   * stage leaves the shaft a clear way of at least `largestBore`.
   */
  readonly reach: "through" | "before" | "after";
  /** The largest keyed bore that the part has room for. */
  readonly largestBore: number;
  /** The part can be cut on its shaft, which may then be this thick beside it. */
  readonly integralDiameter?: number;
  /** The diameter that carries the shaft's loads within such a part, where that is less. */
  readonly core?: number;
  /** Of a gear: its tip diameter, its module, and its steel, which a shaft that it is cut on takes too. */
  readonly outer?: number;
  readonly module?: number;
  readonly material?: Material;
  /** Its herringbone teeth hold it lengthwise against its mate. */
  readonly selfCentring?: boolean;
  /** Free length beyond an overhung part, for a circlip. */
  readonly tail?: number;
  /** As pinned in the design, at `path`. */
  readonly bore?: number;
  readonly path: FieldPath;
  /**
   * Where the hub can be made longer, by `hubLength` at `path`. One that stands out from a gear also has a `hubDiameter`
   * there, which is at most `widest` unless the design gives it.
   */
  readonly hub?: { readonly pinned: boolean; readonly widest?: number };
  /** Where a shaft that tilts here tilts teeth that it does not carry itself, as a carrier's does: their face width. */
  readonly guides?: number;
  /** Of a carrier that is one piece with its shaft: the stage makes all of that shaft from here to its nearer tip. */
  readonly endsShaft?: boolean;
  /** Of a crank that is one piece with its shaft: the thickest journal over which its own bearings still go on. */
  readonly passes?: number;
  /** The outside of the hub, where it is thinnest, and its yield strength in MPa. */
  readonly hubDiameter: number;
  readonly hubStrength: number;
  /** Of a gear: `hubDiameter` is that of a boss, and not of its teeth's root. */
  readonly boss?: boolean;
}

/** What a part does to its shaft, at the middle of its seat. The moment is in N·m, and its z part is the torque. */
export interface SeatLoad {
  readonly part: string;
  readonly force: Point3;
  readonly moment: Point3;
  /** The force turns with the shaft, as a crank's does. */
  readonly turning?: boolean;
  /** The force goes round at another speed than the shaft, so it meets the other loads from every side. */
  readonly circling?: boolean;
}

/** How the machine has fixed a seated part. */
export interface Joint {
  /** 0 when the part is cut on its shaft. */
  readonly bore: number;
  /** On the part's +x. The depth is beyond the bore's radius. */
  readonly keyway?: { readonly width: number; readonly depth: number; readonly count?: 1 | 2 };
  /** The first lies on +x. They cut into the circle of `bore`. */
  readonly flats?: Flats;
  /** `bore` is then the diameter of the hub's tips. */
  readonly spline?: InvoluteSpline;
  /** Of a press fit at its tightest, in MPa. */
  readonly pressure?: number;
}

/** Of a D, a square and a hexagon. */
export type FlatCount = 1 | 4 | 6;

/** What a stage needs to know of the machine round it. */
export interface Mounting {
  readonly joint: (part: string) => Joint;
  /** Slope (dx/dz, dy/dz) of the bent shaft at a seat, under the nominal load of that load case. */
  readonly slope: (part: string, loadCase: LoadCase) => Point2;
  /** How far the bent shaft gives way at a seat, under the nominal load of that load case. */
  readonly deflection?: (part: string, loadCase: LoadCase) => number;
  /** From which side the torque reaches a seated part: 1 from smaller z, −1 from larger, and 0 for none. */
  readonly torqueEntry: (part: string) => number;
  /** Where a seated part lies between the bearings of its shaft, if that has any. */
  readonly straddle?: (part: string) => Straddle | undefined;
  /** No casing holds the gears in line. */
  readonly open?: boolean;
  readonly oil: RunningOil;
}

export interface PartContext extends Pick<Mounting, "joint"> {
  /** Of the stage's frame, in its bank. */
  readonly origin: Point3;
  /** The forward load case of the operating point that is shown. */
  readonly motion: Motion;
  readonly turning: (body: string) => Turning;
  /** The shaft's bearing that a seated part holds itself: in its pilot pocket, or on its own front journal. */
  readonly bearingAt: (part: string) => BearingSize | undefined;
}

/** A pair of gears in mesh, as seen from outside the stage. */
export interface GearMesh {
  readonly id: string;
  readonly pair: Pair;
  /** Instance IDs, in the pair's order. */
  readonly gears: readonly [string, string];
  readonly members: readonly [ChainGear, ChainGear];
  /** One of them is of plastic. */
  readonly plastic: boolean;
  /** Its teeth are herringbones, which cannot slide into each other. */
  readonly interlocked?: boolean;
  /** How many such meshes share the load (1). */
  readonly paths?: number;
}

/** A circle about an axis parallel to z, which the stage's parts sweep from `z` over `length`. */
export interface Sweep {
  readonly center: Point2;
  readonly diameter: number;
  readonly z: number;
  readonly length: number;
}

/** What a stage has in one bank of parallel shafts. */
export interface Port {
  readonly length: number;
  /** The shafts that it adds, idlers first and OUTPUT last, with their axes. */
  readonly shafts: readonly { readonly body: string; readonly axis: Point2 }[];
  readonly seats: readonly Seat[];
  /** The room that it needs. */
  readonly sweeps: readonly Sweep[];
  /** It runs in a casing that follows its gears, in a round one that holds its fixed parts, or in the open. */
  readonly casing: "split" | "round" | "none";
  /** Of a stage in a round casing. Nothing but the fixed part reaches beyond its bore. */
  readonly anchor?: Anchor;
  /** Stretches over which a shaft runs through a part that it does not carry, and may be no thicker than `diameter`. */
  readonly passages?: readonly {
    readonly body: string;
    readonly z: number;
    readonly length: number;
    readonly diameter: number;
  }[];
}

/** The port of the wheel, where a stage turns a corner. */
export interface Outlet extends Port {
  /** Within the stage's frame. The corner is turned in the level plane, so its y is the stage's y. */
  readonly frame: Frame;
  /** The direction that leads away from the input, from its +x: 0 or π. */
  readonly heading?: number;
}

/** Two gears in mesh that are no cylindrical pair on parallel axes. */
export interface AngleMesh {
  readonly id: string;
  /** Instance IDs, from the input. */
  readonly gears: readonly [string, string];
  /** In the stage's frame: the middle of the contact, and the direction in which the teeth run there. */
  readonly pitchPoint: Point3;
  readonly alongTeeth: Point3;
  /** The normal module there. */
  readonly module: number;
  /** Those of its gears that are cylindrical involute ones. */
  readonly members?: readonly ChainGear[];
  /** What it asks of the casing's oil in one load case. An open mesh asks nothing. */
  readonly oiled?: (motion: Motion) => OiledMesh & { readonly plastic?: boolean };
  /** What its verdict rests on and what it leaves out, as a sentence that follows the stage's name. */
  readonly basis?: string;
}

export interface Stage extends Port {
  readonly outlet?: Outlet;
  readonly angleMesh?: AngleMesh;
  /** Its output is a part that slides, so the train ends on its input shaft. */
  readonly slides?: boolean;
  /** It makes so much heat that its housing gets cooling fins. */
  readonly finned?: boolean;
  /** In a compact drive: where its crank's far end runs, and the face on which a floating carrier's washer bears. */
  readonly pilot?: Pilot;
  readonly thrustFace?: { readonly outer: number; readonly bore: number };
  /** Ways to larger gears, where a shaft that they limit is too thin. */
  readonly enlarge?: () => Remedy[];
  /** What it adds to the play of its meshes, at its output: radians of backlash, and radians for each N·m. */
  readonly give?: (motion: Motion) => { readonly backlash: number; readonly compliance: number };
  /** The formula of its ratio `i`. Without it, the ratio is said to come from the constraints. */
  readonly ratio?: (motion: Motion) => Working;
  /** The share of its input power that the stage loses in its contacts and inner bearings. */
  readonly loss: (motion: Motion, oil: RunningOil) => number;
  /** What turns in the oil. */
  readonly stirs?: (motion: Motion) => readonly DippedGear[];
  /** Whether a bearing that it chose for the expected oil does not last in this one. */
  readonly outgrows?: (oil: RunningOil) => boolean;
  /** Its own fields that prove to be no use, now that it is built. */
  readonly unused?: readonly { readonly key: string; readonly why: string }[];
  /** What `loss` rests on, where that is not ISO/TR 14179-2. */
  readonly lossSource?: string;
  /**
   * A measured efficiency, which lowers the loads from here on. Without one they are taken without losses. Teeth that
   * slide give a function instead: the output's torque in one load case over what it would be without their friction.
   */
  readonly efficiency?: number | ((input: Drive, loadCase: LoadCase) => number);
  readonly meshes: readonly GearMesh[];
  /** For each of `meshes`: the torque on its first gear, and that gear's speed against the carrier. */
  readonly meshLoads?: (motion: Motion) => readonly Drive[];
  /** As many as the stage has bodies besides INPUT and GROUND. Only a variator looks at the input speed. */
  readonly constraints: (inputSpeed: number) => readonly Constraint[];
  /** For each constraint, the value of Σ coefficient · angle at which the parts fit together; 0 if left out. */
  readonly phases?: (forward: Motion) => readonly number[];
  /** Each in the frame of its seat's port. */
  readonly loads: (motion: Motion) => SeatLoad[];
  /** The forces on `part` from pins and rollers once the train's input has turned through `inputAngle`. */
  readonly contacts?: (
    motion: Motion,
    turning: PartContext["turning"],
    inputAngle: number,
  ) => { readonly part: string; readonly at: Point3; readonly force: Point3 }[];
  /** Reports figures and checks, each from the worst of the load cases. */
  readonly check: (motions: readonly Motion[], mounting: Mounting, findings: Findings) => void;
  /** What `analyze` adds for it, beyond its meshes. */
  readonly analyze?: (motions: readonly Motion[], findings: Findings) => void;
  readonly instances: (context: PartContext) => Instance[];
}

export interface StageContext extends Naming {
  /** Of the stage in the design. */
  readonly path: FieldPath;
  readonly conditions: Conditions;
  readonly loadCases: readonly LoadCase[];
  /** The stage's input shaft in each load case. */
  readonly inputs: readonly Drive[];
  /** The stage's motion in each load case, for parts that are sized by their load. */
  readonly motionsOf: (constraints: Stage["constraints"], efficiency?: Stage["efficiency"]) => Motion[];
  /** +1 where the input's torque is positive about z while the train drives forwards, and otherwise −1. */
  readonly forward: number;
  /** What the stage may count on while it chooses its bearings. */
  readonly expectedOil: RunningOil;
  /** The direction in which the last stage with an offset led, from +x. */
  readonly heading: number;
  /** In a compact drive. */
  readonly stacking?: Stacking;
  /** Its gears turn between two plates, and are most likely moulded. */
  readonly onPins?: boolean;
  /** Returns the pinned value of a field of the stage, or else records and returns the automatic one. */
  readonly choose: <Value extends number | string | boolean>(
    field: FieldPath,
    pinned: Value | undefined,
    automatic: () => Value,
  ) => Value;
}

/** All that teeth need to be settled, where they stand in no train. */
export type Choosing = Pick<StageContext, "path" | "choose">;

/** How a stage is to be redrawn for a printer. */
export interface PrintScale {
  readonly scale: number;
  /** The same for face widths, which may be narrowed. */
  readonly faceScale: number;
  /** In mm, between parts that run on each other. */
  readonly play: number;
  /** What was chosen for a field of the full-size stage. */
  readonly chosen: (...field: string[]) => number | undefined;
}

export interface Printing<Design> {
  /** The stage with only the fields that give it its form. All else is chosen afresh. */
  readonly model: (design: Design, scale: PrintScale) => Design;
  /** The module of teeth that print about as well as its own do, where those are no involutes. */
  readonly module?: (design: Design, chosen: PrintScale["chosen"]) => number;
  /** Fields that a printed drive for a motor has, unless its design states others. */
  readonly actuator?: Partial<Design>;
  /** The field that gives its teeth or lobes their play, and how much of that one mm between two flanks makes. */
  readonly slack?: { readonly field: string; readonly share: number };
  /** Its face width in modules, where a narrower face shortens the model. */
  readonly faceModules?: (design: Design) => number;
}

/** Where a stage's design holds a cylindrical gear. */
export interface GearPlace {
  readonly field: FieldPath;
  readonly noun: string;
  readonly internal: boolean;
  /** Of its helix, against the one that the stage states. */
  readonly hand: 1 | -1;
  /** The field that may give its mesh a module and a helix of its own. */
  readonly mesh?: string;
}

export interface StageKind<Schema extends z.ZodType> {
  readonly title: string;
  readonly schema: Schema;
  /** A sound stage to begin from. */
  readonly starter: z.input<Schema>;
  /** Throws a DesignError when no such stage can be built. */
  readonly build: (design: z.output<Schema>, context: StageContext) => Stage;
  /** Nothing can follow it, as its output is no shaft. */
  readonly endsTrain?: boolean;
  /** With "one shaft" the kit joins its two shafts. With nothing, three gears of its ratio stand for it. */
  readonly printing?: Printing<z.input<Schema>> | "one shaft";
  /** How it stands in a compact drive, or why it cannot. Without this it has no place in one. */
  readonly coaxial?: (design: z.output<Schema>) => Coaxial | Hindrance;
  /** Its gears, where they could turn on pins between two plates, or why they cannot. */
  readonly onPins?: (design: z.output<Schema>) => { readonly small: boolean } | Hindrance;
  /** Where a measured gear may be put. */
  readonly gearPlaces?: (design: z.input<Schema>) => GearPlace[];
  /** The shafts that it adds besides its output. */
  readonly idlers?: (design: z.input<Schema>) => number;
  /** Its own fields that are no use in this design. */
  readonly unused?: (design: z.output<Schema>) => { readonly key: string; readonly why: string }[];
  /** The stage with another module, and teeth that keep its diameters. */
  readonly withModule?: (design: z.output<Schema>, module: number) => z.input<Schema>;
  /** The families of it that `size` may try. */
  readonly search?: readonly SearchFamily<z.input<Schema>>[];
}

/** A stage's cylindrical involute gears, each once. */
export const gearsOf = ({ meshes, angleMesh }: Stage): ChainGear[] => [
  ...new Set([...meshes.flatMap(({ members }) => members), ...(angleMesh?.members ?? [])]),
];

/** Solid parts on shafts that do not bend, for checks that are made before there is a machine. */
export const stiffMounting = (oil: RunningOil): Mounting => ({
  joint: () => ({ bore: 0 }),
  slope: () => [0, 0],
  torqueEntry: () => 0,
  straddle: () => ({ span: 1, offset: 0 }),
  oil,
});
