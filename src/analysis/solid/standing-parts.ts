/** The loads and supports of housings, and of whatever else is held by its neighbours. */
import { previewMesh } from "../../../geometry/preview/preview.ts";
import { boxRoundCells, cellsOf, metalAt } from "../../../geometry/probe/cells.ts";
import { boxesMeet } from "../../../geometry/shapes/box.ts";
import { axisOf, frameFacing, IDENTITY, transformPoint, transformVector } from "../../../geometry/shapes/frame.ts";
import { placeMesh } from "../../../geometry/shapes/meshes.ts";
import { anglesRound, polar } from "../../../geometry/shapes/segments.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { added, cross, difference, scaled, unit } from "../../../geometry/shapes/vectors.ts";
import { pointOf } from "../../../geometry/volume/surface-tree.ts";
import { middleOfPoints } from "../../../geometry/volume/tetrahedra.ts";
import { GRAVITY } from "../../machine/housing/build.ts";
import { wrenchAt } from "../../machine/housing/reactions.ts";
import { unitsOf } from "../../machine/layout/units.ts";
import { middleOf } from "../../machine/stretch.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import { seatPatch } from "./joints.ts";
import type { Load, Support } from "./problem.ts";
import { ALL, EVERYWHERE, holding, roundBolts, touching, within } from "./regions.ts";
import { type Scene, standsStill } from "./scene.ts";
import { extentAboutAxis, loadsOn } from "./scene.ts";
import { loadedShaft } from "./shaft-loads.ts";
import type { Setting } from "./turning-parts.ts";

const known = new WeakMap<Instance, ReturnType<typeof cellsOf>>();

function cellsOfPart(instance: Instance): ReturnType<typeof cellsOf> {
  const cells = known.get(instance) ?? cellsOf(instance.part.shape, placeOf(instance));
  known.set(instance, cells);
  return cells;
}

/** In mm. */
const [NEAR, BEHIND_RING] = [0.5, 0.6];

const areNear = (a: Instance, b: Instance): boolean =>
  boxesMeet(boxRoundCells(cellsOfPart(a)), boxRoundCells(cellsOfPart(b)), -NEAR);

/** In mm. Faces any further apart would not be bonded. */
const IN_CONTACT = 1e-3;

/** Whether the middle of any of the first one's facets lies on the second. */
function liesOn(a: Instance, b: Instance): boolean {
  const { positions, normals, indices } = placeMesh(previewMesh(a.part.shape), placeOf(a));
  for (let i = 0; i < indices.length; i += 3) {
    const middle = middleOfPoints([0, 1, 2].map((k) => pointOf(positions, indices[i + k])));
    if (metalAt(cellsOfPart(b), added(middle, pointOf(normals, indices[i]), IN_CONTACT))) return true;
  }
  return false;
}

const areInContact = (a: Instance, b: Instance): boolean => areNear(a, b) && (liesOn(a, b) || liesOn(b, a));

/** A bearing's load on its bore, with the parts that this is cut in. */
export interface Bore extends Load {
  readonly shaft: string;
  readonly side: number;
  readonly thrust: number;
  readonly holders: readonly Instance[];
}

export function boresOf(scene: Scene): Bore[] {
  const standing = scene.instances.filter(({ part }) => part.role === "housing");
  return scene.train.machine.shafts.flatMap((shaft) => {
    const { frame, bearings } = loadedShaft(scene, shaft);
    return shaft.supports.map(({ from, to, bearing }, side): Bore => {
      const { at, force, thrust } = bearings[side];
      const round = anglesRound(4).map((angle) =>
        transformPoint(frame, [...polar(bearing.outer / 2 + BEHIND_RING, angle + 0.5), middleOf({ from, to })]),
      );
      return {
        ...seatPatch({
          name: `Shaft ${shaft.job.line.index + 1}, bearing ${side + 1}`,
          frame,
          from,
          to,
          looks: -1,
          diameter: bearing.outer,
        }),
        wrench: wrenchAt(at, force),
        pressed: true,
        shaft: shaft.job.line.id,
        holders: standing.filter((one) => round.some((point) => metalAt(cellsOfPart(one), point))),
        side,
        thrust,
      };
    });
  });
}

/** All that bears with a part of a housing: its other halves, blocks, flanges and fixed rings, as far as they touch. */
function structureOf({ housings, instances, loads }: Scene, part: Instance, bores: readonly Bore[]): Instance[] {
  const faces = housings.flatMap((housing) => housing.faces);
  const bears = (one: Instance): boolean =>
    one.part.type === "casing" ||
    one.part.type === "bearing block" ||
    (standsStill(one) && (one.part.role === "gear" || (one.part.type === "pin" && loads.has(one)))) ||
    bores.some(({ holders }) => holders.includes(one)) ||
    faces.some(({ subject }) => subject === one.id);
  if (!bears(part)) return [];
  // A flange may stand on a shim.
  const others = instances.filter(
    (one) => bears(one) || instances.some((flange) => one.id === `${flange.id}Shim` && bears(flange)),
  );
  const found = [part];
  for (const one of found) found.push(...others.filter((other) => !found.includes(other) && areInContact(one, other)));
  return found;
}

/** In hole diameters: how far round a bolt its face is clamped. */
const CLAMPED = 1.6;

function mountingOf(
  { train, housings, instances }: Scene,
  parts: readonly Instance[],
  bores: readonly Bore[],
): Support[] {
  const isOnIt = (point: Point3, normal: Point3, hole: number): boolean =>
    anglesRound(4).some((angle) =>
      parts.some((one) =>
        metalAt(cellsOfPart(one), transformPoint(frameFacing(point, normal), [...polar(0.8 * hole, angle), 0.3])),
      ),
    );
  const fixed = housings.flatMap(({ faces, footHoles }, unit) => {
    const { bank, hangs } = unitsOf(train)[unit];
    const frame = train.machine.frames[bank];
    const outer = hangs
      ? []
      : faces.filter(({ subject }, i) => faces.findIndex((one) => one.subject === subject) === i);
    const bolts = [
      ...footHoles.map(({ at, diameter }) => ({ name: "Foot", at, hole: diameter, normal: [0, 1, 0] as Point3 })),
      ...outer.flatMap(({ places, bolt, normal }) =>
        Math.abs(normal[1]) > 0.5 && footHoles.length > 0
          ? []
          : places.map((at) => ({ name: "Bolt", at, hole: bolt.hole, normal })),
      ),
    ];
    return bolts
      .map(({ at, normal, ...bolt }) => ({
        ...bolt,
        at: transformPoint(frame, at),
        normal: transformVector(frame, normal),
      }))
      .filter(({ at, normal, hole }) => isOnIt(at, normal, hole))
      .map(({ name, at, normal, hole }): Support => ({ name, at, region: roundBolts([at], normal, CLAMPED * hole) }));
  });
  if (fixed.length > 0) return fixed;
  // It rides on its output, and its arm keeps it from turning.
  const { arm } = housings.findLast((housing) => housing.arm) ?? {};
  const pin = instances.find(({ id }) => id === arm?.subject);
  const output = bores.slice(-2).filter(({ holders }) => holders.some((one) => parts.includes(one)));
  if (!arm || !pin || output.length < 2) return [];
  const [frame, { from, to }] = [train.machine.frames[train.banks.length - 1], extentAboutAxis(pin)];
  const lug = seatPatch({ name: "Arm", frame: placeOf(pin), from, to, looks: -1, diameter: arm.pin });
  const pull = unit(cross(axisOf(frame), difference(lug.at, output[0].at)));
  return [
    ...output.map(({ name, region, at }, side) => ({
      name,
      region,
      at,
      holds: holding(frame, at, side === 0 ? ALL : [0, 1]),
    })),
    { ...lug, pressed: true, holds: [wrenchAt(lug.at, pull)] },
  ];
}

/** Held where it touches those of its neighbours that `holds` accepts, or all over if it touches none. */
function heldByNeighbours(
  { instances }: Scene,
  parts: readonly Instance[],
  holds: (other: Instance) => boolean,
): Support[] {
  const others = instances.filter(
    (one) => !parts.includes(one) && holds(one) && parts.some((part) => areNear(one, part)),
  );
  const { low, high } = boxRoundCells(cellsOfPart(parts[0]));
  const at = middleOfPoints([low, high]);
  return [
    {
      name: "Its neighbours",
      at,
      region: others.length > 0 ? touching(others) : EVERYWHERE,
      holds: holding(IDENTITY, at, ALL, ALL),
    },
  ];
}

export function housingSetting(scene: Scene, part: Instance, bores: readonly Bore[]): Setting | undefined {
  const parts = structureOf(scene, part, bores);
  const loads = [
    ...bores.filter(({ holders }) => holders.some((one) => parts.includes(one))),
    ...loadsOn(scene, parts),
  ];
  if (loads.length === 0) return undefined;
  const supports = mountingOf(scene, parts, bores);
  return {
    parts,
    loads,
    supports:
      supports.length > 0 ? supports : heldByNeighbours(scene, parts, ({ part: { role } }) => role === "housing"),
  };
}

/** A cover that a bearing pushes against, held under the heads of its screws. */
export function coverSetting(scene: Scene, cover: Instance, bores: readonly Bore[]): Setting | undefined {
  const behind = ({ shaft, side }: Bore): Instance[] =>
    scene.instances
      .filter(({ id }) => id.startsWith(`${shaft}.bearing${side + 1}`))
      .filter((one) => areNear(one, cover));
  const bore = bores.find(
    (one) =>
      cover.id === `${one.shaft}.cover${one.side + 1}` && (2 * one.side - 1) * one.thrust > 0 && behind(one).length > 0,
  );
  if (!bore) return undefined;
  const { line } = scene.train.machine.shafts.find(({ job }) => job.line.id === bore.shaft)?.job ?? {};
  const force = scaled(axisOf(scene.train.machine.frames[line?.bank ?? 0]), bore.thrust);
  return {
    parts: [cover],
    loads: [{ name: "Thrust", at: bore.at, region: touching(behind(bore)), wrench: wrenchAt(bore.at, force) }],
    supports: heldByNeighbours(scene, [cover], ({ part }) => part.type === "screw"),
  };
}

/** A rack lies with its back on the driven machine. Its teeth look along the y of its frame. */
export function rackSetting(scene: Scene, rack: Instance): Setting | undefined {
  const loads = loadsOn(scene, [rack]);
  if (rack.movement.kind !== "slide" || loads.length === 0) return undefined;
  const region = within(placeOf(rack), (_, normal) => Number(normal[1] < -0.9));
  return { parts: [rack], loads, supports: [{ name: "Bed", at: loads[0].at, region }] };
}

/** A pin in its carrier, or a ring in its housing. What the train puts no known load on bears only its own weight. */
export function heldSetting(scene: Scene, parts: readonly Instance[]): Setting {
  const [[part], loads] = [parts, loadsOn(scene, parts)];
  if (loads.length > 0) {
    const holds = ({ part: { role }, movement }: Instance): boolean =>
      role === "housing" ||
      role === "carrier" ||
      role === "shaft" ||
      (role === "gear" && movement.kind !== "orbit" && part.part.type === "pin");
    return { parts, loads, supports: heldByNeighbours(scene, parts, holds) };
  }
  const gravity = scaled(transformVector(scene.train.machine.frames[0], scene.train.banks[0].down), GRAVITY);
  return { parts, loads, gravity, supports: heldByNeighbours(scene, parts, () => false) };
}
