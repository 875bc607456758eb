/** A lower and an upper half, with all that is fixed to them. */
import { greatest } from "../../../../geometry/numeric.ts";
import { cellsOf, followRay } from "../../../../geometry/probe/cells.ts";
import { type Box3, placedBox } from "../../../../geometry/shapes/box.ts";
import { IDENTITY } from "../../../../geometry/shapes/frame.ts";
import type { CastingStep, Shape } from "../../../../geometry/shapes/shape.ts";
import { boltUpTo, keyArm } from "../../../catalog/bolts.ts";
import { LIFTED_BY_HAND } from "../../../catalog/eye-bolts.ts";
import type { Instance } from "../../../stages/parts/part.ts";
import type { Naming } from "../../../stages/parts/pieces.ts";
import { FAR } from "../../assembly/obstruction.ts";
import { partingBolt } from "../../layout/sizing-rules.ts";
import { type Stretch, widened } from "../../stretch.ts";
import { middleOf } from "../../stretch.ts";
import { fitBores, screwPlaces, tappedDepth } from "../covers.ts";
import type { Base } from "../feet.ts";
import type { HousingParts } from "../housing-parts.ts";
import { untitled } from "../housing-parts.ts";
import type { PlugKey } from "../oil-fittings.ts";
import type { HousingPlan } from "../plan.ts";
import { THREAD_DEPTH } from "../proportions.ts";
import type { TorqueArm } from "../torque-arm.ts";
import { ARM, fitArm, lugOf } from "../torque-arm.ts";
import { type Wall, wetBores } from "../wall.ts";
import { fitRails, fitRibs } from "./feet.ts";
import { finsOf, fitFins } from "./fins.ts";
import { fitEyes, fitHatch, fitPlugs } from "./fittings.ts";
import { Half } from "./half.ts";
import { castInlet, fitInlet } from "./inlet-parts.ts";
import { fitJoint } from "./joint.ts";
import { flatsOf, Pads } from "./pads.ts";
import { DRAFT, JOINT, RAIL } from "./proportions.ts";
import { type Shell, wormDepth } from "./shell.ts";
import { cavityOf, sumpDepth } from "./shell.ts";
import { barrel, between, boxOfStep, cutAway, OVERRUN } from "./steps.ts";
import type { Support } from "./supports.ts";
import { fitSupport } from "./supports.ts";

export interface Outfitting {
  /** Where it stands on feet. */
  readonly base?: Base;
  readonly arm?: TorqueArm;
  /** Of the whole gearbox, roughly, in kg. */
  readonly mass: number;
}

/** The bosses, their bores, and the tapped holes for their covers. */
function fitWalls({ walls, along, room }: Shell, half: Half): void {
  walls.forEach(({ face, sign, length, bores, bosses, covers }, side) => {
    const zOf = ({ from, to }: Stretch): Stretch => between(face + sign * from, face + sign * to);
    const setBack = sign * ((side === 0 ? along.from : along.to) - face);
    bores.forEach(({ axis, steps }, i) => {
      const { radius } = bosses[i];
      half.outside.push(barrel(axis, 2 * radius, zOf({ from: setBack + room.wall / 8, to: length })));
      if (setBack > 0)
        half.inside.push(barrel(axis, 2 * radius - OVERRUN, zOf({ from: 0, to: setBack + room.wall / 2 })));
      const within = -radius * Math.tan(DRAFT) - OVERRUN;
      for (const { from, to, diameter } of steps.filter((step) => step.diameter > 0))
        half.machined.push(
          cutAway(
            barrel(axis, diameter, zOf({ from: from === 0 ? within : from, to: to === length ? to + OVERRUN : to })),
          ),
        );
    });
    const deep = tappedDepth(covers, length);
    for (const cover of covers) {
      const { size } = cover.opening.bolt;
      const hole = zOf({ from: length - Math.min(deep, THREAD_DEPTH * size), to: length + OVERRUN / 2 });
      for (const place of screwPlaces(cover).filter(([, y]) => half.sign * y > 0))
        half.machined.push({ drilled: true, ...cutAway(barrel(place, size, hole)) });
    }
  });
}

/** The inside of the floor, from the parting plane, where the shell stands on a base. */
export const floorOn = ({ level, bolt }: Base, { room }: Shell): number =>
  -level - Math.ceil(RAIL.underFloor * bolt.size) - room.wall;

/** Returns the room for the oil, and the plugs that found no place. */
export function fitHalves(
  parts: HousingParts,
  naming: Naming,
  plan: HousingPlan,
  shell: Shell,
  { base, arm, mass }: Outfitting,
): { cavities: Shape[]; missing: PlugKey[] } {
  const { wall } = shell.room;
  // Under a railway axle there is no room for a sump.
  const floor = base
    ? floorOn(base, shell)
    : plan.construction.mounting === "link"
      ? wormDepth(shell, -1)
      : sumpDepth(shell);
  const halves = [
    new Half(`${naming.id}.lower`, -1, cavityOf(shell, -1, floor)),
    new Half(`${naming.id}.upper`, 1, cavityOf(shell, 1, wormDepth(shell, 1))),
  ];
  const [lower, upper] = halves;
  for (const half of halves) fitWalls(shell, half);
  const { inlet } = shell;
  if (inlet) castInlet(inlet, shell, halves, greatest(lower.cavity.corners, ([, y]) => -y) + shell.radius);
  const before = parts.instances.length;
  fitJoint(parts, naming, shell, halves);
  fitRibs(shell, lower, base && { base, reach: fitRails(shell, lower, base) });
  fitRibs(shell, upper);
  for (const support of shell.supports) fitSupport(parts, support, lower, webDepth(lower, support, wall));
  if (arm) {
    const z = middleOf(shell.along);
    lower.outside.push({ cut: false, ...lugOf(arm, z, wall + shell.radius) } as CastingStep);
    lower.machined.push(cutAway(barrel(arm.center, arm.pin, widened(between(z, z), ARM.lug * arm.pin))));
    fitArm(parts, naming, arm, z, plan.construction.mounting === "link");
  }
  const flange = Math.ceil(JOINT.tappedFlange * partingBolt(wall).size);
  const pads = new Pads(
    halves.flatMap((half) => flatsOf(half, wall, flange).filter(({ normal }) => !base || normal[1] > -1 / 2)),
    [
      ...halves.flatMap(({ outside, inside }) => [...outside, ...inside].map(boxOfStep)),
      ...adapterRooms(shell.walls),
      ...parts.instances.slice(before).flatMap(keyRoomOver),
      ...adapterRooms(inlet?.walls ?? []).map((box) => placedBox(box, inlet?.frame ?? IDENTITY)),
    ],
  );
  const outfit = { parts, naming, plan, shell, pads };
  fitHatch(outfit, upper);
  if (mass > LIFTED_BY_HAND) fitEyes(outfit, upper, mass);
  const missing = fitPlugs(outfit, lower, base?.level);
  if (inlet?.finned && floor !== undefined)
    fitFins(shell, finsOf(shell, sumpDepth(shell)), lower, parts.instances.slice(before));
  for (const half of halves) {
    const key = half === lower ? "lower" : "upper";
    const piece = {
      key,
      noun: `${naming.title}, ${key} half`,
      type: "casing",
      half: half.sign,
      outside: -1,
      material: parts.stock,
    } as const;
    parts.add(untitled(naming), { shape: half.cast(wall), ...piece }, IDENTITY, {
      ways: [[0, half.sign, 0]],
      stands: half === lower && plan.construction.mounting !== "hung",
    });
  }
  for (const one of shell.walls) fitBores(parts, one, ([, y]) => (y > 0 ? upper : lower).id);
  const steps = halves.map(({ cavity }) => ({ shape: cavity, frame: IDENTITY, cut: false }));
  const bores = [...shell.walls.flatMap(wetBores), ...(inlet ? fitInlet(parts, inlet, halves) : [])];
  return { cavities: [{ kind: "casting", steps }, ...bores], missing };
}

/** Down to the middle of the wall, where that is nearest under the web. */
function webDepth({ cavity }: Half, { center, reach, from, to }: Support, wall: number): number {
  const cells = cellsOf({ kind: "casting", steps: [{ shape: cavity, frame: IDENTITY, cut: false }] }, IDENTITY);
  const depths = [center[0] - reach[0], center[0] + reach[1]].map((x) => {
    let depth = 0;
    followRay(cells, [x, 0, (from + to) / 2], [0, -1, 0], FAR, (_start, end) => (depth = end) > 0);
    return depth;
  });
  return Math.min(...depths) + wall / 2;
}

/** A motor's bell or an output flange hides the wall behind it. */
function adapterRooms(walls: readonly Wall[]): Box3[] {
  return walls.flatMap(({ covers, face, sign, length }) =>
    covers.flatMap(({ opening, bore }) => {
      if (!opening.adapter) return [];
      const diameter = Math.max(opening.adapter.motor?.size ?? 0, 3 * opening.radius);
      return boxOfStep(barrel(bore.axis, diameter, between(face, face + 2 * sign * length)));
    }),
  );
}

/** No plug may stand over a screw of the flange, where its key goes. */
function keyRoomOver({ part: { type, thread = 0 }, movement }: Instance): Box3[] {
  if (type !== "screw") return [];
  const reach = boltUpTo(thread).headDiameter / 2;
  return [placedBox({ low: [-reach, -reach, 0], high: [reach, reach, thread + keyArm(thread)] }, movement.frame)];
}
