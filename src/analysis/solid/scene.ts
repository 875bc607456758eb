/** A train at the input angle 0 in one load case: its parts, and the forces of its teeth and pins on each. */
import { leastBy } from "../../../geometry/numeric.ts";
import { previewMesh } from "../../../geometry/preview/preview.ts";
import type { Frame } from "../../../geometry/shapes/frame.ts";
import {
  axisOf,
  compose,
  frameAt,
  inverseOf,
  originOf,
  transformPoint,
  transformVector,
} from "../../../geometry/shapes/frame.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { added, difference, dot, scaled, unit } from "../../../geometry/shapes/vectors.ts";
import { together, wrenchAt } from "../../machine/housing/reactions.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import { partsOf, type TrainParts } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { lineOfAction } from "../meshing/action.ts";
import { angleSites } from "../meshing/angle-site.ts";
import { stageForces, toothForce } from "../meshing/forces.ts";
import { frameOfSite, type MeshSite } from "../meshing/site.ts";
import { instanceFor, meshSites } from "../meshing/site.ts";
import type { Load } from "./problem.ts";
import { cylinderIn, underContact } from "./regions.ts";

export interface Scene extends TrainParts {
  readonly train: Train;
  readonly loadCase: number;
  readonly sites: readonly MeshSite[];
  /** By the instance that they act on. */
  readonly loads: ReadonlyMap<Instance, readonly Load[]>;
}

/** In modules: half the width over which a tooth's force enters the rim, as seen from the pitch point. */
const UNDER_TOOTH = { cylindrical: 3.5, angle: 5 };
/** Of a disc's radius: the same for a pin's force. */
const UNDER_PIN = 0.06;

/** A part's extent about its own z. */
export function extentAboutAxis({ part }: Instance): Record<"from" | "to" | "bore" | "outer", number> {
  const { positions } = previewMesh(part.shape);
  let [from, to, least, most] = [Infinity, -Infinity, Infinity, 0];
  for (let i = 0; i < positions.length; i += 3) {
    const radius = Math.hypot(positions[i], positions[i + 1]);
    [from, to] = [Math.min(from, positions[i + 2]), Math.max(to, positions[i + 2])];
    [least, most] = [Math.min(least, radius), Math.max(most, radius)];
  }
  return { from, to, bore: 2 * least, outer: 2 * most };
}

export const seenFrom = (instance: Instance, point: Point3): Point3 =>
  transformPoint(inverseOf(placeOf(instance)), point);

export const isOfStage = ({ owner }: Instance, stage: number): boolean =>
  owner.kind === "stage" && owner.index === stage;

/** Whether the two keep their places against each other while the train turns. */
export function moveAsOne(a: Instance, b: Instance): boolean {
  const [before, after] = [0, 0.37].map((angle) => compose(inverseOf(placeOf(a, angle)), placeOf(b, angle)));
  return before.every((value, i) => Math.abs(value - after[i]) < 1e-6);
}

export function standsStill(instance: Instance): boolean {
  const before = placeOf(instance);
  return placeOf(instance, 0.37).every((value, i) => Math.abs(value - before[i]) < 1e-9);
}

/** The pin of a stage whose axis passes nearest to a point. */
function pinNear(instances: readonly Instance[], stage: number, point: Point3): Instance | undefined {
  const pins = instances.filter((one) => one.part.type === "pin" && isOfStage(one, stage));
  // A roller has the axis of its pin, and is the thicker.
  const gapOf = (pin: Instance): number =>
    Math.hypot(...seenFrom(pin, point).slice(0, 2)) + 1e-6 * extentAboutAxis(pin).outer;
  return pins.length > 0 ? leastBy(pins, gapOf) : undefined;
}

/** A mesh's planets, each with the move that takes the first one's place to its own. */
function copiesOf(
  { train, instances }: Pick<Scene, "train" | "instances">,
  site: MeshSite,
  planet?: Instance,
): [Instance | undefined, Frame][] {
  const { axis, stage } = train.stages[site.stage];
  const planets = instances
    .filter(({ part, movement }) => part.role === "gear" && movement.kind === "orbit")
    .filter((one) => isOfStage(one, site.stage));
  const centre = compose(site.bank, frameAt(...axis, 0));
  const [first, ...all] = (planet ? [planet, ...planets] : []).map((one) =>
    transformPoint(inverseOf(centre), originOf(placeOf(one))),
  );
  const paths = stage.meshes.find(({ id }) => id === site.id)?.paths ?? 1;
  if (!planet || paths !== planets.length) return [[planet, frameAt(0, 0, 0)]];
  return all.map(([x, y, z], i) => {
    const move = frameAt(0, 0, z - first[2], Math.atan2(y, x) - Math.atan2(first[1], first[0]));
    return [planets[i], compose(compose(centre, move), inverseOf(centre))];
  });
}

export function sceneOf(train: Train, loadCase: number): Scene {
  const { point } = train.loadCases[loadCase];
  const assembly = partsOf(train, loadCase);
  const { instances } = assembly;
  const loads = new Map<Instance, Load[]>();
  const put = (instance: Instance | undefined, load: Load): void => {
    if (instance && Math.hypot(...load.wrench.force) > 0) loads.set(instance, [...(loads.get(instance) ?? []), load]);
  };
  const onTeeth = (
    gear: Instance | undefined,
    at: Point3,
    force: Point3,
    length: number,
    reach: number,
    inwards = false,
  ): void => {
    if (!gear) return;
    const [axis, arm] = [axisOf(placeOf(gear)), difference(at, originOf(placeOf(gear)))];
    const looks =
      gear.movement.kind === "slide"
        ? unit(scaled(force, -1))
        : scaled(unit(added(arm, axis, -dot(arm, axis))), inwards ? -1 : 1);
    const region = Number.isFinite(length)
      ? underContact(at, axis, length, reach, looks)
      : (on: Point3, normal: Point3) =>
          Number(dot(normal, difference(at, on)) > 0) * (1 - (Math.hypot(...difference(on, at)) / reach) ** 2);
    put(gear, { name: "Tooth force", at, region, wrench: wrenchAt(at, force) });
  };
  const onPin = (
    pin: Instance | undefined,
    name: string,
    { force, moment }: Load["wrench"],
    middle: Point3,
    length: number,
  ): void => {
    if (!pin) return;
    const [, , z] = seenFrom(pin, middle);
    const region = cylinderIn(
      placeOf(pin),
      { from: z - length / 2, to: z + length / 2 },
      1,
      extentAboutAxis(pin).outer,
    );
    put(pin, { name, at: transformPoint(placeOf(pin), [0, 0, z]), region, wrench: { force, moment }, pressed: true });
  };

  const sites = meshSites(train, assembly, point, loadCase);
  for (const site of sites) {
    const gears = site.gears.map((id) => instanceFor(assembly, id));
    const planet = gears.find((gear) => gear?.movement.kind === "orbit");
    // The pitch point may lie far from the teeth, but the path of contact is on the same line.
    const [at, { force }] = [
      transformPoint(frameOfSite(site), [...lineOfAction(site).focus, site.middle]),
      toothForce(site, 0),
    ];
    for (const [copy, move] of copiesOf({ train, instances }, site, planet))
      gears.forEach((gear, side) => {
        const { spec } = site.pair.gears[side];
        const own = scaled(transformVector(move, force), 1 - 2 * side);
        onTeeth(
          gear === planet ? copy : gear,
          transformPoint(move, at),
          own,
          2 * (site.top - site.middle),
          UNDER_TOOTH.cylindrical * spec.module,
          spec.internal,
        );
      });
  }
  for (const { gears, frame, force, module } of angleSites(train, loadCase))
    gears.forEach((id, side) =>
      onTeeth(
        instanceFor(assembly, id),
        originOf(frame),
        scaled(force, 1 - 2 * side),
        Infinity,
        UNDER_TOOTH.angle * module,
      ),
    );

  for (const [gear, own] of new Map(loads)) {
    if (gear.movement.kind !== "orbit" || gear.owner.kind !== "stage") continue;
    const { from, to, bore } = extentAboutAxis(gear);
    const middle = transformPoint(placeOf(gear), [0, 0, (from + to) / 2]);
    const pin = pinNear(instances, gear.owner.index, middle);
    if (pin && Math.hypot(...seenFrom(pin, middle).slice(0, 2)) < bore / 4)
      onPin(pin, "Planet", own.map(({ wrench }) => wrench).reduce(together), middle, to - from);
  }
  for (const { part, at, force, ofPins } of stageForces(train, point, 0, loadCase)) {
    const disc = ofPins ? instanceFor(assembly, part) : undefined;
    if (disc?.owner.kind !== "stage") continue;
    const { from, to, outer } = extentAboutAxis(disc);
    const region = underContact(at, axisOf(placeOf(disc)), Infinity, (UNDER_PIN * outer) / 2, unit(scaled(force, -1)));
    put(disc, { name: "Pin force", at, region, wrench: wrenchAt(at, force) });
    onPin(pinNear(instances, disc.owner.index, at), "Disc", wrenchAt(at, scaled(force, -1)), at, to - from);
  }
  return { ...assembly, train, loadCase, sites, loads };
}

export const loadsOn = ({ loads }: Scene, instances: readonly Instance[]): Load[] =>
  instances.flatMap((one) => loads.get(one) ?? []);
