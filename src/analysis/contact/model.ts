/** A rated mesh as a model of loaded contact: its force, its teeth, and the misalignment that the shafts give. */
import { rotate } from "../../../geometry/shapes/segments.ts";
import { circlingOf } from "../../checks/rating/load-distribution.ts";
import type { Side } from "../../checks/rating/mesh-state.ts";
import type { MovingStage } from "../../gearing/gearing.ts";
import type { FittedHubSeat, FittedShaft } from "../../machine/shafts/fitted-shaft.ts";
import type { Rated } from "../../stages/teeth/rated-meshes.ts";
import { twistLag } from "../../stages/teeth/rated-meshes.ts";
import { ratingsOf } from "../../train/refinements.ts";
import type { Train } from "../../train/train.ts";
import { toothFor } from "../fem/root-stress.ts";
import type { ContactModel } from "./cycle.ts";
import { leadGap } from "./cycle.ts";

export interface RatedMesh {
  readonly stage: MovingStage;
  readonly cases: readonly Rated[];
  /** The case that the rating reports for the mesh. */
  readonly worst: Rated;
}

export function ratedMeshes({ stages, machine }: Train): RatedMesh[] {
  return stages.flatMap((stage) => ratingsOf(stage, machine).map((mesh) => ({ stage, ...mesh })));
}

export interface MeshModel extends ContactModel {
  /** The part of the misalignment that keeps its direction, and that a helix correction can therefore take out. */
  readonly steady: (across: number) => number;
  /** The rest, over the face: it goes round with a carrier. */
  readonly circling: number;
}

export function seatOf({ machine }: Train, part: string): { shaft: FittedShaft; hubSeat: FittedHubSeat } | undefined {
  return machine.shafts.flatMap((shaft) =>
    shaft.hubSeats.filter(({ station }) => station?.seat.part === part).map((hubSeat) => ({ shaft, hubSeat })),
  )[0];
}

/** The gap that the two shafts' slopes open towards +z, for each mm of face. Shafts on one axis have none that is steady. */
function shaftTilt(train: Train, { mesh, load }: Rated): number | undefined {
  const [first, second] = mesh.gears.map((part) => seatOf(train, part)?.shaft.job.line.axis);
  if (!first || !second || Math.hypot(second[0] - first[0], second[1] - first[1]) < 1e-6) return undefined;
  const toPitch = Math.atan2(second[1] - first[1], second[0] - first[0]) + (mesh.pair.internal ? Math.PI : 0);
  const { workingAngle } = mesh.pair[load.flank];
  const push = rotate([-Math.sin(workingAngle), Math.sign(load.torque) * Math.cos(workingAngle)], toPitch);
  const [own, mates] = mesh.gears.map((part) => train.machine.slope(part, load.motion.loadCase));
  return (own[0] - mates[0]) * push[0] + (own[1] - mates[1]) * push[1];
}

/** A gear that is twisted from one end by an even load lags at the other, along a parabola (Saint-Venant). */
function twistGap(train: Train, { mesh, load, input }: Rated, side: Side, force: number): (across: number) => number {
  const member = mesh.members[side];
  if (member.gear.spec.internal) return () => 0;
  const entry = train.machine.torqueEntry(member.id);
  const torque = ((input.planetary?.planets ?? 1) * force * member.gear[load.flank].baseDiameter) / 2;
  const lag = twistLag(member, input.gears[side].boreDiameter, torque, mesh.pair.faceWidth, load.flank);
  // The lower helix of a herringbone is the lower half of the face.
  const onFace = (across: number): number => (input.herringbone ? across / 2 - 0.25 : across);
  return (across) => Math.abs(entry) * lag * (1 - (0.5 - entry * onFace(across)) ** 2);
}

/** At the nominal torque, times K_γ where planets share it. `added` is a further gap over the face in µm, towards +z. */
export function meshModel(train: Train, rated: Rated, added = 0): MeshModel {
  const { mesh, load, input, rating } = rated;
  const { pair } = mesh;
  const { K_A, K_gamma } = rating.mesh;
  const force = (2000 * Math.abs(load.torque) * K_gamma) / pair.gears[0][load.flank].baseDiameter;
  if (!(force > 0)) throw new RangeError("it carries no load");
  if (pair[load.flank].pathLength === 0) throw new RangeError("its flanks never meet");
  const herringbone = input.herringbone ?? false;
  const tilt = shaftTilt(train, rated);
  const twists = ([0, 1] as const).map((side) => twistGap(train, rated, side, force));
  const steady = (across: number): number =>
    (((tilt ?? 0) * pair.faceWidth + added / 1000) * across) / (herringbone ? 2 : 1) +
    twists[0](across) +
    twists[1](across);
  const circling =
    tilt === undefined && "f_sh" in input.misalignment
      ? (Math.abs(input.misalignment.f_sh) / K_A + circlingOf(input)) / 1000
      : 0;
  const modifications = [pair.gears[0].spec.modifications ?? {}, pair.gears[1].spec.modifications ?? {}] as const;
  const teeth = [toothFor(rated, 0, train.machine), toothFor(rated, 1, train.machine)] as const;
  const sense = Math.sign(load.torque);
  return withModifications(
    {
      pair,
      flank: load.flank,
      herringbone,
      teeth,
      force,
      sense,
      steady,
      circling,
      misalignment: steady,
      modifications,
    },
    modifications,
  );
}

/** The circling tilt is taken in whichever sense is worse. */
export function withModifications(model: MeshModel, modifications: ContactModel["modifications"]): MeshModel {
  const still = { ...model, modifications, misalignment: model.steady };
  const worse = leadGap(still, 0.5) >= leadGap(still, -0.5) ? 1 : -1;
  return { ...still, misalignment: (across) => model.steady(across) + worse * model.circling * across };
}
