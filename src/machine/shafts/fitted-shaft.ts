/** A shaft with everything on it, in the assembly's z. */
import type { Bearing } from "../../catalog/bearings.ts";
import type { Circlip } from "../../catalog/circlips.ts";
import type { Key } from "../../catalog/keys.ts";
import type { LockNut } from "../../catalog/lock-nuts.ts";
import type { Material } from "../../catalog/materials.ts";
import type { Seal, SealMaterial, SealType } from "../../catalog/seals.ts";
import type { Undercut } from "../../catalog/shaft-corners.ts";
import type { InvoluteSpline } from "../../catalog/splines.ts";
import { splineDiameters } from "../../catalog/splines.ts";
import type { BearingLoad } from "../../checks/bearings/life.ts";
import type { Arrangement } from "../../checks/bearings/thrust.ts";
import type { ShaftCase } from "../../checks/shafts/check-shaft.ts";
import type { Notch, Shaft, Step } from "../../checks/shafts/model.ts";
import type { JOINT_KINDS } from "../../inputs/shafts.ts";
import type { Flats } from "../../stages/parts/bore.ts";
import type { JointField, ShaftJob, Station } from "../layout/shaft-jobs.ts";
import { isCrossed } from "../layout/shaft-jobs.ts";
import type { Stretch } from "../stretch.ts";
import { middleOf, overlaps } from "../stretch.ts";
import type { MotorSeat } from "./motor-joint.ts";

/** Over this stretch the shaft may be no thicker than `diameter`, because of `what`. */
export interface Room extends Stretch {
  readonly diameter: number;
  readonly what: string;
}

export interface OutlineStep extends Step {
  /** As pinned, at `from`. */
  readonly fillet?: number;
}

/** Where torque enters or leaves: a stage's part, or the shaft's end. */
export interface HubSeat extends Stretch {
  readonly station?: Station;
  readonly field: JointField;
  readonly diameter: number;
  /** Where the shaft is hollow. */
  readonly shaftBore?: number;
  readonly integral: boolean;
  /** Its teeth stand on the seat, whose diameter is then their core's. */
  readonly spline?: InvoluteSpline;
}

export interface FittedHubSeat extends HubSeat {
  readonly kind: (typeof JOINT_KINDS)[number];
  readonly key?: Key;
  readonly flats?: Flats;
  readonly fit?: string;
  /** The shaft is cooled for fitting. */
  readonly cooled?: boolean;
  /** Of a press fit at its tightest, in MPa. */
  readonly pressure?: number;
  /** Where the joint does not hold, and its hub is ours to lengthen: the length at which it would. */
  readonly wantedLength?: number;
}

export interface Support extends Stretch {
  readonly bearing: Bearing;
  readonly flipped: boolean;
  /** z of its pressure centre. */
  readonly at: number;
  readonly loads: readonly BearingLoad[];
}

export interface Spacer extends Stretch {
  readonly bore: number;
  readonly outer: number;
}

/** The stretch is the groove. */
export interface PlacedCirclip extends Stretch {
  readonly circlip: Circlip;
  /** The side of the shaft that it lies on, and what it holds there: a part, or else the bearing. */
  readonly side: 0 | 1;
  readonly station?: Station;
  readonly diameter: number;
}

export interface PlacedNut extends Stretch {
  readonly nut: LockNut;
  readonly side: 0 | 1;
  /** It holds the hub on the shaft's end, and no bearing. */
  readonly onEnd?: boolean;
}

export interface PlacedSeal extends Stretch {
  readonly seal: Seal;
  readonly material: SealMaterial;
  readonly type: SealType;
  /** The support that it lies outside. */
  readonly side: 0 | 1;
}

export interface Shoulder {
  readonly z: number;
  readonly small: number;
  readonly large: number;
  /** The shaft grows along +z here. */
  readonly rising: boolean;
  readonly radius: number;
  /** A part lies against it, so the fillet is sunk into the corner: as a standard undercut, or else as a half circle. */
  readonly relieved: boolean;
  readonly undercut?: Undercut;
}

export interface Fittings {
  readonly spacers: readonly Spacer[];
  readonly circlips: readonly PlacedCirclip[];
  readonly seals: readonly PlacedSeal[];
  readonly nuts: readonly PlacedNut[];
  readonly shoulders: readonly Shoulder[];
}

export interface FittedShaft extends Fittings {
  readonly job: ShaftJob;
  readonly size: number;
  readonly material: Material;
  readonly steps: readonly OutlineStep[];
  readonly hubSeats: readonly FittedHubSeat[];
  readonly supports: readonly [Support, Support];
  readonly arrangement: Arrangement;
  readonly rooms: readonly Room[];
  /** Of a crank on the motor's shaft. */
  readonly motorSeat?: MotorSeat;
  readonly beam: Shaft;
  readonly notches: readonly Notch[];
  /** For each load case: one, or several where a load goes round the shaft. */
  readonly cases: readonly (readonly ShaftCase[])[];
}

/** The largest diameter of the steps over a stretch, or 0 beyond the shaft. */
export function thickestOver(steps: readonly Step[], stretch: Stretch): number {
  let most = 0;
  for (const step of steps) if (overlaps(step, stretch)) most = Math.max(most, step.diameter, step.endDiameter ?? 0);
  return most;
}

/** The step under the middle of a stretch. */
export const stepAt = <One extends Stretch>(steps: readonly One[], stretch: Stretch): One | undefined =>
  steps.find(({ from, to }) => from <= middleOf(stretch) && middleOf(stretch) <= to);

export function roomOver(rooms: readonly Room[], stretch: Stretch): number {
  let least = Infinity;
  for (const room of rooms) if (overlaps(room, stretch)) least = Math.min(least, room.diameter);
  return least;
}

/** The shaft and all that rides on it, as cylinders. Its gears are in their stages' sweeps. */
export function bodiesOf({
  job,
  steps,
  spacers,
  supports,
  seals,
  nuts,
  hubSeats,
}: FittedShaft): (Stretch & { diameter: number; bore?: number; id: string })[] {
  const { id } = job.line;
  return [
    ...steps.map(({ from, to, diameter, bore, endDiameter = 0 }) => ({
      bore,
      from,
      to,
      diameter: Math.max(diameter, endDiameter),
      id,
    })),
    ...spacers.map(({ from, to, outer }) => ({ from, to, diameter: outer, id })),
    ...nuts.map(({ from, to, nut }) => ({ from, to, diameter: nut.outer, id })),
    ...hubSeats.flatMap(({ from, to, spline }) =>
      spline ? { from, to, diameter: splineDiameters(spline).shaftTip, id } : [],
    ),
    ...supports.map(({ from, to, bearing }, i) => ({
      from,
      to,
      diameter: bearing.outer,
      bore: bearing.bore,
      id: `${id}.bearing${i + 1}`,
    })),
    ...seals.map(({ from, to, seal }) => ({ from, to, diameter: seal.outer, id })),
  ];
}

/** `shaft1.key1`, or `shaft1.joint2` for the second hub seat where that has no key. */
export function jointSubject({ job, hubSeats }: FittedShaft, hubSeat: FittedHubSeat): string {
  return `${job.line.id}.${hubSeat.kind === "key" ? "key" : "joint"}${hubSeats.indexOf(hubSeat) + 1}`;
}

/** Single rows that oppose each other have no play of their own, and get it when they are fitted. */
export const needsSetting = ({ supports, arrangement }: FittedShaft): boolean =>
  (arrangement === "X" || arrangement === "O") && supports.every(({ bearing }) => bearing.thrust === "one way");

/** Back to back, a lock nut sets them. Otherwise it takes a shim. */
export const isSetByNut = ({ arrangement, nuts }: FittedShaft): boolean =>
  arrangement === "O" && nuts.some(({ onEnd }) => !onEnd);

/** The wheel of a corner must move both ways to find its mesh, so it has a shim behind each bearing. */
export const isPlacedByShims = (shaft: FittedShaft): boolean =>
  shaft.arrangement === "X" &&
  needsSetting(shaft) &&
  shaft.job.stations.some(({ port, stage }) => stage.stage.outlet !== undefined && port.index === stage.ports[1].index);

export const isPressed = ({ kind }: FittedHubSeat): boolean => kind === "press fit" || kind === "knurled";

/** Each bearing once, where one set of crossed rollers stands for both supports. */
export const bearingsOn = ({ job, supports }: FittedShaft): readonly Support[] =>
  isCrossed(
    job,
    supports.map(({ bearing }) => bearing),
  )
    ? supports.slice(0, 1)
    : supports;

/** An overhung hub is drawn up against a shoulder. Unless a circlip keeps it there, its fit must. */
export function isTight({ supports, circlips }: FittedShaft, hubSeat: FittedHubSeat): boolean {
  if (isPressed(hubSeat)) return true;
  const isOverhung = hubSeat.to <= supports[0].from || hubSeat.from >= supports[1].to;
  return (
    isOverhung &&
    !hubSeat.integral &&
    hubSeat.station !== undefined &&
    !circlips.some(({ station }) => station === hubSeat.station)
  );
}
