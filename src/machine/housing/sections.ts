/**
 * A housing that is parted across the shafts, in the middle of each room. What lies between two partings is one
 * casting: a half at either end, and a middle section for each partition.
 */
import { mostBy, sum } from "../../../geometry/numeric.ts";
import { frameAt, IDENTITY } from "../../../geometry/shapes/frame.ts";
import { prism } from "../../../geometry/shapes/primitives.ts";
import { arc, circle, line } from "../../../geometry/shapes/segments.ts";
import type { Placed, Point2, Point3, Shape } from "../../../geometry/shapes/shape.ts";
import type { Bolt } from "../../catalog/bolts.ts";
import { eyeBoltFor, LIFTED_BY_HAND } from "../../catalog/eye-bolts.ts";
import type { Naming } from "../../stages/parts/pieces.ts";
import { facing } from "../../stages/parts/screws.ts";
import { middleOf, spanOf } from "../stretch.ts";
import type { Casing } from "./casing.ts";
import { fitBores } from "./covers.ts";
import type { Base } from "./feet.ts";
import type { Mounting } from "./half.ts";
import { halfOf, mountingFlange, plateOf } from "./half.ts";
import type { HousingParts } from "./housing-parts.ts";
import { laid, untitled, wallLayer } from "./housing-parts.ts";
import type { PlugKey } from "./oil-fittings.ts";
import { plugPiece, plugsFor } from "./oil-fittings.ts";
import type { Hull } from "./outlines.ts";
import { grown, hullOf, loopOf, outermost, perimeterOf } from "./outlines.ts";
import { fitPedestal, pedestalHoles } from "./pedestals.ts";
import type { HousingPlan } from "./plan.ts";
import { BOSS, FOOT, LEAST_LENGTH, MOUNTING_FLANGE, SINK } from "./proportions.ts";
import type { Port } from "./shell-plugs.ts";
import { portsOf } from "./shell-plugs.ts";
import type { TorqueArm } from "./torque-arm.ts";
import { ARM, fitArm, lugOf } from "./torque-arm.ts";
import { runningOn, wetBores } from "./wall.ts";

/** One side of one casing. */
interface Side {
  readonly casing: Casing;
  readonly side: number;
}

/** What is cast in one piece. */
interface Section {
  readonly id: string;
  readonly naming: Naming;
  readonly key: string;
  readonly noun: string;
  readonly sides: readonly Side[];
}

export interface Fixing {
  readonly base?: Base;
  /** Of the last round casing's own flange. */
  readonly flangeBolt?: Bolt;
  readonly arm?: TorqueArm;
  /** Of the whole gearbox, roughly, in kg. */
  readonly mass: number;
}

function sectionsOf(casings: readonly Casing[], namings: readonly Naming[]): Section[] {
  return casings.flatMap((casing, i) =>
    casing.walls.flatMap(({ depth }, side): Section[] => {
      if (depth !== undefined && side === 0) return [];
      const naming = namings[i];
      const key = depth !== undefined ? "middle" : side === 0 ? "front" : "rear";
      const number = (naming.owner.kind === "train" ? 0 : naming.owner.index) + 1;
      const noun =
        depth !== undefined ? `Middle section of housings ${number} and ${number + 1}` : `${naming.title}, ${key} half`;
      const sides = [{ casing, side }, ...(depth !== undefined ? [{ casing: casings[i + 1], side: 0 }] : [])];
      return [{ id: `${naming.id}.${key}`, naming, key, noun, sides }];
    }),
  );
}

/** The plate in which the two sides of a partition meet lies round the last slice of each. */
function collarOf(sides: readonly Side[]): Hull {
  const discs = sides.flatMap(({ casing, side }) => {
    const { plate, length, thickness } = casing.walls[side];
    return [
      ...runningOn(casing.walls[side]).bosses,
      ...(length - plate < BOSS.collarWall * thickness + LEAST_LENGTH ? plateOf(casing, side) : []),
    ];
  });
  return grown(
    hullOf(discs.map(({ center, radius }) => ({ center, radius }))),
    BOSS.collarLedge * sides[0].casing.room.wall,
  );
}

function castOf(
  { sides }: Section,
  mountings: readonly Mounting[],
  ports: readonly Port[],
  more: readonly Placed[],
  cut: readonly Placed[],
): Shape {
  const origin: Point2 = sides.find(({ casing }) => casing.room.anchor)?.casing.room.anchor?.center ?? [0, 0];
  const kept = ports.flatMap(({ disc }) => disc ?? []);
  const halves = sides.map(({ casing, side }, i) =>
    halfOf(casing, side, mountings[i], { origin, kept, collar: i > 0 ? collarOf(sides) : undefined }),
  );
  const layers = halves.flatMap((half, i) => {
    const { face, sign } = sides[i].casing.walls[sides[i].side];
    return laid(half.layers, face, sign).layers;
  });
  return {
    kind: "composite",
    add: [
      { shape: { kind: "stack", layers }, frame: frameAt(...origin, 0) },
      ...[...halves, ...ports].flatMap(({ add }) => add),
      ...more,
    ],
    cut: [...ports.flatMap((port) => port.cut), ...cut],
  };
}

/** A lug on top of a flange, with a hole for a shackle. */
function liftingLug(casing: Casing, side: number, mass: number, flangeBolt?: Bolt): Placed {
  const { rim, flanges, parting, bolt } = casing;
  const eye = eyeBoltFor(mass);
  const { center, radius: own } = outermost(rim, Math.PI / 2);
  const radius = flangeBolt ? mountingFlange(casing, flangeBolt).radius : own;
  const [outer, thickness] = [0.8 * eye.outer, (1 - 2 * SINK.rib) * flanges[side]];
  // Its foot lies just within the flange's edge, clear of the screws.
  const sunk = radius - SINK.saddle * bolt.size;
  const half = Math.min(outer / 2, 0.6 * sunk);
  const foot = Math.sqrt(sunk ** 2 - half ** 2);
  const top: Point2 = [0, radius + half];
  const segments = [
    line([half, foot], [half, top[1]]),
    arc(half, 0, Math.PI, top),
    line([-half, top[1]], [-half, foot]),
    arc(sunk, Math.atan2(foot, -half), Math.atan2(foot, half)),
  ];
  const z = side === 0 ? parting.from - flanges[0] : parting.to;
  return {
    shape: prism({ segments }, thickness, [circle(half, top)]),
    frame: frameAt(...center, z + SINK.rib * flanges[side]),
  };
}

/** The rows of bolts that the two outermost halves should reach, so that the base is not too narrow for its height. */
function rowsOf(casings: readonly Casing[], { level }: Base): number[] {
  const whole = spanOf(casings.map(({ room }) => room));
  const half = -(FOOT.span * level) / 2;
  return [middleOf(whole) - half, middleOf(whole) + half];
}

/** In girths of the casing that carries it. */
const CARRIED = 0.7;

/** Returns the rooms for the oil, and the plugs that found no place. */
export function fitSections(
  parts: HousingParts,
  namings: readonly Naming[],
  plan: HousingPlan,
  casings: readonly Casing[],
  { base, flangeBolt, arm, mass }: Fixing,
): { cavities: Shape[]; missing: PlugKey[] } {
  const sections = sectionsOf(casings, namings);
  const holderOf = (casing: Casing, side: number): Section =>
    sections.find(({ sides }) => sides.some((one) => one.casing === casing && one.side === side)) as Section;
  // A gearbox of format 1 keeps the two plugs that it has always had, whatever it runs in.
  const keys = [
    ...new Set<PlugKey>([...(plan.construction.interleaved ? [] : (["filler", "drain"] as const)), ...plugsFor(plan)]),
  ];
  const ports = casings.map((casing) => portsOf(plan, casing, keys, base));
  const flanged = flangeBolt && casings.findLast(({ room }) => room.anchor);
  const [largest, last] = [mostBy(casings, ({ rim }) => perimeterOf(rim)), casings[casings.length - 1]];
  // A much smaller casing at one end hangs on the largest, which then stands on the feet of both its halves.
  const carried = [-1, 1].map((step, side) => {
    const next =
      largest.floor && largest.walls[side].depth !== undefined ? casings[casings.indexOf(largest) + step] : undefined;
    return next && next.walls[side].depth === undefined && perimeterOf(next.rim) < CARRIED * perimeterOf(largest.rim)
      ? next
      : undefined;
  });
  const hasFeet = (casing: Casing, side: number): boolean =>
    casing.walls[side].depth === undefined
      ? casing !== carried[side]
      : casing === largest && carried[side] !== undefined;
  const standing = casings.filter((casing) => !carried.includes(casing));
  const isAlone = plan.chambers.every(({ casing }) => casing !== "none");
  for (const section of sections) {
    const { naming, key, noun, sides } = section;
    const holds = (casing: Casing | undefined, side: number): boolean =>
      sides.some((one) => one.casing === casing && one.side === side);
    const mountings = sides.map(({ casing, side }): Mounting => {
      const { face, sign } = casing.walls[side];
      const row = base && isAlone ? rowsOf(standing, base)[side] : undefined;
      return {
        feet:
          base && hasFeet(casing, side)
            ? { base, row: row !== undefined && sign * (row - face) > 0 ? row : undefined }
            : undefined,
        flange: casing === flanged && side !== casing.headSide ? flangeBolt : undefined,
      };
    });
    const [lifted, armed] = [1 - largest.headSide, 1 - last.headSide];
    const aside = Math.max(last.flanges[armed], (ARM.lug + 2 * ARM.gap) * (arm?.pin ?? 0)) / 2;
    const armAt = armed === 0 ? last.parting.from - aside : last.parting.to + aside;
    const more = [
      ...(mass > LIFTED_BY_HAND && holds(largest, lifted)
        ? [liftingLug(largest, lifted, mass, largest === flanged ? flangeBolt : undefined)]
        : []),
      ...(arm && holds(last, armed)
        ? [lugOf(arm, armAt, (MOUNTING_FLANGE.outsideHead * last.bolt.size) / 2, outermost(last.rim, arm.angle).radius)]
        : []),
    ];
    const own = casings.flatMap((casing, i) => ports[i].filter(({ side }) => holds(casing, side)));
    const holes = sides.flatMap(({ casing, side }) =>
      pedestalHoles(casing, side, hasFeet(casing, side) ? base?.level : undefined),
    );
    const isFixed =
      mountings.some(({ feet, flange }) => feet ?? flange) ||
      (!base && !flanged && holds(last, 1) && plan.construction.mounting !== "hung");
    const shape = castOf(section, mountings, own, more, holes);
    const outside = sides[sides.length - 1].casing.walls[sides[sides.length - 1].side].sign;
    parts.add(untitled(naming), { key, noun, type: "casing", shape, material: parts.stock, outside }, IDENTITY, {
      stands: isFixed,
    });
    if (arm && holds(last, armed))
      fitArm(parts, namings[namings.length - 1], arm, armAt, plan.construction.mounting === "link");
  }
  casings.forEach((casing, i) => {
    const { walls, parting, flanges, headSide, bolt, dowels } = casing;
    for (const { key, size, thread, frame, side } of ports[i])
      parts.add(untitled(namings[i]), plugPiece(key, size, thread), frame, { fixedTo: holderOf(casing, side).id });
    walls.forEach((wall, side) => fitBores(parts, wall, () => holderOf(casing, side).id));
    const z = headSide === 0 ? parting.from - flanges[0] : parting.to + flanges[1];
    const [clamped, tapped] = [parting.to - parting.from, holderOf(casing, 1 - headSide).id];
    const heads = casing.bolts.map((place) => facing(place, z, walls[headSide].sign));
    parts.screws(namings[i], "screw", bolt, sum(flanges) + clamped, heads, tapped);
    if (dowels.length > 0) {
      const [diameter, frames] = [
        2 * dowels[0].radius,
        dowels.map(({ center }) => frameAt(...center, middleOf(parting))),
      ];
      parts.dowels(namings[i], diameter, clamped + 2 * Math.min(...flanges, 2 * diameter), frames, tapped);
    }
    for (const pedestal of casing.pedestals) fitPedestal(parts, pedestal, casing);
    if (casing !== flanged || !flangeBolt || !casing.room.anchor) return;
    const [x, y] = casing.room.anchor.center;
    const { sign } = walls[1 - headSide];
    const face = sign > 0 ? parting.to + flanges[1] : parting.from - flanges[0];
    const places = mountingFlange(casing, flangeBolt).places.map((place): Point3 => [x + place[0], y + place[1], face]);
    parts.faces.push({ subject: tapped, name: "to the machine", bolt: flangeBolt, places, normal: [0, 0, -sign] });
  });
  const cavities = casings.flatMap(({ cavity, room, walls }) => [
    laid([wallLayer(room, loopOf(cavity))]),
    ...walls.flatMap(wetBores),
  ]);
  return { cavities, missing: keys.filter((key) => !ports.flat().some((port) => port.key === key)) };
}
