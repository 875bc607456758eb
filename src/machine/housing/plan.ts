/** What the housing has to enclose, hold and keep clear of, in the coordinates of one bank. */
import { greatest } from "../../../geometry/numeric.ts";
import { compose, type Frame, frameAt, IDENTITY } from "../../../geometry/shapes/frame.ts";
import { inverseOf, originOf, transformPoint, transformVector } from "../../../geometry/shapes/frame.ts";
import { anglesRound } from "../../../geometry/shapes/segments.ts";
import type { Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import { dot } from "../../../geometry/shapes/vectors.ts";
import type { Bearing } from "../../catalog/bearings.ts";
import type { Bolt } from "../../catalog/bolts.ts";
import { BOLTS, boltUpTo } from "../../catalog/bolts.ts";
import type { LubricantKind } from "../../catalog/lubricants.ts";
import { LUBRICANTS } from "../../catalog/lubricants.ts";
import type { Motor } from "../../catalog/motors.ts";
import type { Seal } from "../../catalog/seals.ts";
import { bankFrames, isVertical, sweepsOf } from "../../gearing/banks.ts";
import type { Gearing } from "../../gearing/gearing.ts";
import type { HousingDesign } from "../../inputs/housing.ts";
import type { MountingDesign, MountingKind } from "../../inputs/mounting.ts";
import type { Anchor } from "../../stages/elements/anchor.ts";
import type { Naming } from "../../stages/parts/pieces.ts";
import { namingOf } from "../../stages/parts/pieces.ts";
import type { Stage, Sweep } from "../../stages/stage.ts";
import { NECK, REAR, SLOTS } from "../layout/compartments.ts";
import type { Construction } from "../layout/construction.ts";
import { cornerOf } from "../layout/corner.ts";
import { linkBoltOf, type Site } from "../layout/layout.ts";
import { outboardOf } from "../layout/layout.ts";
import { byDiameter, sleeveWall } from "../layout/sizing-rules.ts";
import { sharesBox, type Unit, unitIndexOf, unitsOf } from "../layout/units.ts";
import type { Built } from "../machine.ts";
import { oilLevelOf } from "../oil.ts";
import type { FittedShaft, HubSeat } from "../shafts/fitted-shaft.ts";
import { bodiesOf, isSetByNut, needsSetting, thickestOver } from "../shafts/fitted-shaft.ts";
import type { Stretch } from "../stretch.ts";
import { beyond, overlaps, spanOf } from "../stretch.ts";
import { rateFace } from "./bolted-face.ts";
import { stepped } from "./outlines.ts";
import { ADAPTER } from "./proportions.ts";
import { movedWrench, type Wrench } from "./reactions.ts";
import { reactionsOf } from "./reactions.ts";

/** The room round one or more stages. `from` and `to` are its inner faces. */
export interface Chamber extends Stretch {
  readonly casing: Stage["casing"];
  readonly sweeps: readonly Sweep[];
  /** Its shafts' bearings lie right behind those faces. Otherwise `wall` is left free there, for a wall of its own. */
  readonly straddled: boolean;
  readonly wall: number;
  /** From a turning face to a wall. */
  readonly sideGap: number;
  /** Of a round one, with `z` in the bank. */
  readonly anchor?: Anchor & { readonly center: Point2 };
}

export interface BearingSeat extends Stretch {
  /** 1 or 2, on its shaft. */
  readonly number: number;
  readonly bearing: Bearing;
  /** Whether the housing must stop its outer ring on the side away from the other bearing, and on the side towards it. */
  readonly stopOutside: boolean;
  readonly stopInside: boolean;
  /** Left free outside it, in this order: for a circlip or collar on the shaft, and for a cover with its seal. */
  readonly retainer: number;
  readonly cover: number;
  readonly seal?: Stretch & { readonly seal: Seal; readonly id: string };
  /** Within its stretch, where the housing stops its outer ring: the shim by which opposed bearings are set. */
  readonly shim?: Stretch;
  /** The wall of the cartridge in which it lies. */
  readonly sleeve?: number;
  /** The screws of the link that takes the place of a cover on its inboard side. */
  readonly link?: Bolt;
  /** What its cover carries, with the shaft's end that lies within that. */
  readonly adapter?: {
    readonly end: Stretch & { readonly diameter: number };
    readonly bolt: Bolt;
    readonly motor?: Motor;
  };
}

export interface HousedShaft extends Naming {
  readonly axis: Point2;
  /** Its bearings stand in bought blocks, where those are made for them. */
  readonly inPlummerBlocks: boolean;
  /** Those in this unit, from smaller z. A shaft that runs through a link has only one. */
  readonly seats: readonly BearingSeat[];
  /** The shaft itself, with its spacers and circlips. */
  readonly bodies: readonly (Stretch & { readonly diameter: number })[];
}

/** The first gear of a corner with its shaft. It has a frame of its own, whose z is that shaft's axis. */
export interface InletPlan {
  readonly bank: number;
  /** Its index among the train's ports. */
  readonly port: number;
  /** Within its bank, and within the unit's. */
  readonly inBank: Frame;
  readonly frame: Frame;
  readonly shaft: HousedShaft;
  /** Along z: the gear, the inner faces of its bosses, and where the axes cross. */
  readonly gear: Stretch;
  readonly faces: Stretch;
  readonly crossing: number;
  /** It lies between two bores out of the parting plane, and not in a cartridge. */
  readonly skew: boolean;
  /** The box runs on past its far bearing. */
  readonly shared: boolean;
  readonly finned: boolean;
}

/** How one unit is built. */
export interface UnitConstruction extends Pick<Construction, "parting" | "motor" | "interleaved"> {
  readonly mounting: MountingKind | "hung";
}

export interface HousingPlan {
  readonly bank: number;
  readonly inlet?: InletPlan;
  /** The height of its bank's origin in the first bank. */
  readonly height: number;
  readonly design: HousingDesign;
  /** From the input. */
  readonly chambers: readonly Chamber[];
  readonly shafts: readonly HousedShaft[];
  readonly construction: UnitConstruction;
  readonly mounting: MountingDesign;
  /** The axis of its last shaft, and what the mounting must hold at the peak load. */
  readonly output: Point2;
  readonly reactions: readonly Wrench[];
  readonly down: Point3;
  /** Roughly, in N, where it rides on its output shaft. */
  readonly ridingWeight: number;
  /** What it is filled with, and the height of that against gravity where it is a liquid. */
  readonly lubricant: LubricantKind;
  readonly level?: number;
}

/** Of a shim as it is drawn, in mm. A pack of DIN 988 rings takes its place. */
const SHIM = { plus: 0.3, share: 0.002 };

/** The first bearing of two that oppose each other, drawn out by its shim. */
function shimmed(shaft: FittedShaft): Pick<BearingSeat, "from" | "to" | "shim"> {
  const [support] = shaft.supports;
  if (!needsSetting(shaft) || isSetByNut(shaft)) return { from: support.from, to: support.to };
  const shim = beyond(
    support,
    shaft.arrangement === "X" ? -1 : 1,
    Math.round(10 * byDiameter(SHIM, support.bearing.outer)) / 10,
  );
  return { shim, ...spanOf([support, shim]) };
}

/** What the weight, which is not known yet, and screws that find no place may add. */
const IN_HAND = 1.7;

/** An output flange's screws must hold the gearbox. */
function flangeBolt(
  { supports: [, { bearing, to }], job }: FittedShaft,
  end: HubSeat,
  reactions: readonly Wrench[],
): Bolt {
  const holds = (bolt: Bolt): boolean => {
    const places = anglesRound(ADAPTER.screws[1]).map((angle): Point3 => [
      ...stepped(job.line.axis, bearing.outer / 2 + bolt.size, angle),
      to,
    ]);
    const { F_V, F_erf } = rateFace({ bolt, places, normal: [0, 0, -1] }, reactions);
    return bolt.size >= byDiameter(ADAPTER.outputScrew, end.diameter) && F_V >= IN_HAND * F_erf;
  };
  return BOLTS.find(holds) ?? BOLTS[BOLTS.length - 1];
}

function adapterOf(
  { gearing, construction }: Site,
  shaft: FittedShaft,
  side: number,
  reactions: readonly Wrench[],
): BearingSeat["adapter"] {
  const { motor, mounting } = construction;
  const seat =
    shaft.job.end === (side === 0 ? "start" : "finish") ? shaft.hubSeats.find(({ station }) => !station) : undefined;
  if (!seat) return undefined;
  const end = { from: seat.from, to: seat.to, diameter: seat.diameter };
  if (side === 0) return motor && { end, motor, bolt: boltUpTo(byDiameter(ADAPTER.motorScrew, motor.shaft)) };
  if (mounting !== "flange" || endsInBell(gearing)) return undefined;
  const pinned = gearing.design.mounting?.bolt;
  return { end, bolt: pinned ? boltUpTo(pinned) : flangeBolt(shaft, seat, reactions) };
}

/** Through a partition, a shaft needs a hole that passes the slimmer of its two ends. */
function passagesOf(shaft: FittedShaft, chambers: readonly Chamber[]): HousedShaft["bodies"] {
  const { steps, hubSeats, supports, circlips } = shaft;
  const cut = hubSeats.flatMap(({ integral, station, from, to }) =>
    integral && station?.seat.outer ? [{ from, to, diameter: station.seat.outer }] : [],
  );
  // A shaft with an overhung part cut on it goes in from that side, and all the rest of it must pass there.
  const behind = cut.flatMap((part) => {
    const side = part.to <= supports[0].from ? 0 : part.from >= supports[1].to ? 1 : undefined;
    if (side === undefined) return [];
    const way = side === 0 ? { from: part.to, to: supports[0].from } : { from: supports[1].to, to: part.from };
    const rest = side === 0 ? { from: part.to, to: Infinity } : { from: -Infinity, to: part.from };
    return [{ diameter: Math.min(part.diameter, thickestOver(steps, rest)), ...way }];
  });
  const through = chambers.slice(1).flatMap((next, i) => {
    const between = { from: chambers[i].to, to: next.from };
    if (supports[0].to > between.from || supports[1].from < between.to || between.to <= between.from) return [];
    const ends = [
      { from: -Infinity, to: between.to },
      { from: between.from, to: Infinity },
    ];
    return [{ diameter: Math.min(...ends.map((end) => thickestOver([...steps, ...cut], end))), ...between }];
  });
  // The circlip at its other end then goes on last, sprung open, from the next room.
  const clipped = behind.flatMap(({ from }) =>
    circlips.flatMap((clip) => {
      if (clip.station || clip.side === Number(from >= supports[1].to)) return [];
      const room =
        clip.side === 0 ? chambers.findLast(({ to }) => to <= clip.from) : chambers.find((one) => one.from >= clip.to);
      const way = room && (clip.side === 0 ? { from: room.to, to: clip.to } : { from: clip.from, to: room.from });
      return way && overlaps(room, spanOf(steps))
        ? { diameter: clip.diameter + 2 * clip.circlip.radialWidth, ...way }
        : [];
    }),
  );
  return [...behind, ...clipped, ...through];
}

/** A round casing at the output is its own mounting flange. */
const endsInBell = ({ ports }: Gearing): boolean => ports[ports.length - 1].casing === "round";

/** On end, the oil reaches the middle of the uppermost gears. */
function levelIn(gearing: Gearing, unit: Unit, chambers: readonly Chamber[]): number {
  const { down } = gearing.banks[unit.bank];
  if (!isVertical(down)) return oilLevelOf(gearing, unit);
  const sweeps = chambers.flatMap(({ casing, sweeps: own }) => (casing === "none" ? [] : own));
  return greatest(sweeps, ({ z, length }) => -Math.sign(down[2]) * (z + length / 2));
}

/** With the seats of `sides` alone. `passages` are holes that it needs in walls to be put in. */
function housedShaft(
  site: Site,
  shaft: FittedShaft,
  sides: readonly number[],
  reactions: readonly Wrench[],
  passages: HousedShaft["bodies"],
): HousedShaft {
  const { job, supports, arrangement, seals, circlips } = shaft;
  const link = job.linked ? linkBoltOf(job, [supports[0].bearing, supports[1].bearing]) : undefined;
  const seats = sides.map((side): BearingSeat => {
    const { from, to, bearing } = supports[side];
    const locates = arrangement === (side === 0 ? "first" : "second");
    const stretch = side === 0 ? shimmed(shaft) : { from, to };
    const { retainer, cover } = outboardOf(bearing, job, side);
    const seal = seals.find((one) => one.side === side);
    return {
      number: side + 1,
      adapter: adapterOf(site, shaft, side, reactions),
      link,
      ...stretch,
      bearing,
      stopOutside: locates || arrangement === "X",
      stopInside: locates || arrangement === "O",
      cover,
      // Face to face, the shim lies in the room that a circlip would have.
      retainer: retainer - (from - stretch.from),
      seal: seal && { id: `${job.line.id}.seal${seals.indexOf(seal) + 1}`, ...seal },
    };
  });
  const clips = circlips.map(({ from, to, circlip }) => ({
    from,
    to,
    diameter: circlip.grooveDiameter + 2 * circlip.radialWidth,
  }));
  const bodies = bodiesOf({ ...shaft, seals: [] }).filter((body) => body.id === job.line.id);
  return {
    ...namingOf("shaft", job.line.index),
    axis: job.line.axis,
    inPlummerBlocks: job.inPlummerBlocks,
    seats,
    bodies: [...bodies, ...clips, ...passages],
  };
}

/** Which of a shaft's bearings a unit holds. */
function sidesIn({ gearing, compartments, bearingPositions }: Site, { job }: FittedShaft, unit: number): number[] {
  const cased = job.stations.findLast(({ port }) => port.casing !== "none") ?? job.stations[job.stations.length - 1];
  return [0, 1].filter((side) => {
    const slot = bearingPositions[job.index].slots[side];
    const beside = compartments[Math.floor(slot / SLOTS) - Number(slot % SLOTS === REAR)];
    return unitIndexOf(gearing, slot % SLOTS === NECK ? cased.port.index : beside.ports[0]) === unit;
  });
}

function inletPlan({ site, layout }: Built, unit: Unit, shaft: HousedShaft, frames: readonly Frame[]): InletPlan {
  const { ports, stages } = site.gearing;
  const [own, outlet] = [ports[unit.ports[0] - 1], ports[unit.ports[0]]];
  const { crossing, skew } = cornerOf(own, outlet);
  const [from, to] = layout.chambers[site.compartments.findIndex((one) => one.ports[0] === own.index)];
  const [start, inBank] = [layout.starts[own.index], frameAt(...own.axis, 0)];
  const sleeve = skew ? undefined : sleeveWall(greatest(shaft.seats, ({ bearing }) => bearing.outer));
  return {
    bank: own.bank,
    port: own.index,
    inBank,
    frame: compose(compose(inverseOf(frames[unit.bank]), frames[own.bank]), inBank),
    shaft: { ...shaft, axis: [0, 0], seats: shaft.seats.map((seat) => ({ sleeve, ...seat })) },
    gear: { from: start, to: start + own.length },
    faces: { from, to },
    crossing: start + crossing[0],
    skew,
    shared: sharesBox(site.gearing, own.index),
    finned: stages[own.stage].stage.finned ?? false,
  };
}

/** What a corner's box must hold besides its own bank's gears: the first gear, and the width of its bosses. */
function cornerSweeps({ site, layout }: Built, c: number): Sweep[] {
  const { ports } = site.gearing;
  const [index] = site.compartments[c].ports;
  const [from, to] = layout.chambers[c].map((face, side) => face + (side === 0 ? 1 : -1) * site.sideGaps[c]);
  const { firstGear } = cornerOf(ports[index - 1], ports[index]);
  return [
    { center: [0, 0], diameter: 0, z: from, length: to - from },
    ...firstGear.map(([x, y]): Sweep => ({ center: [x, y], diameter: 0, z: from, length: to - from })),
  ];
}

const LARGER = 1.3;

export function housingPlan(built: Built, index: number): HousingPlan {
  const { site, layout, shafts: all } = built;
  const { gearing, construction } = site;
  const { ports, design, banks } = gearing;
  const units = unitsOf(gearing);
  const [unit, parting] = [units[index], construction.partings[index]];
  const { bank } = unit;
  const { down } = banks[bank];
  const { kind = "mineral" } = design.lubricant;
  const chambers = site.compartments.flatMap((compartment, c): Chamber | [] => {
    const [first] = compartment.ports;
    const { casing, anchor, axis } = ports[first];
    if (!unit.ports.includes(first)) return [];
    return {
      from: layout.chambers[c][0],
      to: layout.chambers[c][1],
      casing,
      sweeps: [
        ...compartment.ports.flatMap((i) => sweepsOf(ports[i], layout.starts[i])),
        ...(compartment.turns ? cornerSweeps(built, c) : []),
      ],
      straddled: compartment.straddled,
      wall: site.walls[c],
      sideGap: site.sideGaps[c],
      anchor: anchor && {
        ...anchor,
        bore: anchor.mouth ?? anchor.bore,
        z: layout.starts[first] + anchor.z,
        center: axis,
      },
    };
  });
  const held = all.flatMap((shaft) => {
    const sides = sidesIn(site, shaft, index);
    return sides.length > 0 ? { shaft, sides } : [];
  });
  const last = held.at(-1)?.shaft.job;
  const frames = bankFrames(IDENTITY, ports, layout.starts);
  const reactions = last ? reactionsOf(gearing, all, last.line, frames) : [];
  const housed = held.map(({ shaft, sides }) =>
    housedShaft(site, shaft, sides, reactions, parting ? [] : passagesOf(shaft, chambers)),
  );
  const isLast = index === units.length - 1;
  // On feet, a unit that is larger than the next has feet of its own.
  const girthOf = (one: Unit): number =>
    greatest(
      one.ports.flatMap((i) => ports[i].sweeps),
      ({ diameter }) => diameter,
    );
  const stands = !isLast && construction.mounting === "feet" && girthOf(unit) > LARGER * girthOf(units[index + 1]);
  return {
    bank,
    inlet: unit.inlet === undefined ? undefined : inletPlan(built, unit, housed[0], frames),
    height: originOf(frames[bank])[1],
    design: design.housing ?? {},
    chambers,
    shafts: unit.inlet === undefined ? housed : housed.slice(1),
    construction: {
      ...construction,
      parting,
      mounting: isLast ? construction.mounting : unit.hangs && !stands ? "hung" : "feet",
    },
    mounting: design.mounting ?? {},
    output: last?.line.axis ?? [0, 0],
    reactions,
    down,
    ridingWeight: last?.riding?.weight ?? 0,
    lubricant: kind,
    level: LUBRICANTS[kind].liquid ? levelIn(gearing, unit, chambers) : undefined,
  };
}

/** The same plan, seen from a frame that is turned about z. The parting plane's rounding is taken off each axis. */
export function planWithin(frame: Frame, plan: HousingPlan): HousingPlan {
  const back = inverseOf(frame);
  const place = (point: Point2): Point2 => {
    const [x, y] = transformPoint(back, [...point, 0]);
    return [x, Math.abs(y) < 1e-3 ? 0 : y];
  };
  const { chambers, shafts, output, reactions, down, level } = plan;
  return {
    ...plan,
    chambers: chambers.map((chamber) => ({
      ...chamber,
      sweeps: chamber.sweeps.map((sweep) => ({ ...sweep, center: place(sweep.center) })),
    })),
    shafts: shafts.map((shaft) => ({ ...shaft, axis: place(shaft.axis) })),
    output: place(output),
    reactions: reactions.map((reaction) => movedWrench(back, reaction)),
    down: transformVector(back, down),
    level: level === undefined ? undefined : level + dot(originOf(frame), down),
  };
}
