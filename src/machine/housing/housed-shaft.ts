/** A shaft as its housing sees it: the seats of its bearings, and all that turns. */
import { anglesRound } from "../../../geometry/shapes/segments.ts";
import type { Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import type { Bearing } from "../../catalog/bearings.ts";
import type { Bolt } from "../../catalog/bolts.ts";
import { BOLTS, boltUpTo } from "../../catalog/bolts.ts";
import type { Motor } from "../../catalog/motors.ts";
import type { Seal } from "../../catalog/seals.ts";
import type { Gearing } from "../../gearing/gearing.ts";
import type { Naming } from "../../stages/parts/pieces.ts";
import { namingOf } from "../../stages/parts/pieces.ts";
import { NECK, REAR, SLOTS } from "../layout/compartments.ts";
import { type Site } from "../layout/layout.ts";
import { byDiameter } from "../layout/sizing-rules.ts";
import { linkBoltOf, outboardOf } from "../layout/slots.ts";
import { unitIndexOf } from "../layout/units.ts";
import type { FittedShaft, HubSeat } from "../shafts/fitted-shaft.ts";
import { bodiesOf, isPlacedByShims, isSetByNut, needsSetting, thickestOver } from "../shafts/fitted-shaft.ts";
import { relievedSide, springPreload } from "../shafts/preload.ts";
import type { Stretch } from "../stretch.ts";
import { beyond, overlaps, spanOf } from "../stretch.ts";
import { rateFace } from "./bolted-face.ts";
import { stepped } from "./outlines.ts";
import type { Chamber } from "./plan.ts";
import { ADAPTER } from "./proportions.ts";
import { type Wrench } from "./reactions.ts";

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
  /** Within its stretch, where the housing stops its outer ring: the shim by which opposed bearings are set. With a `force`, it is a spring. */
  readonly shim?: Stretch & { readonly force?: number };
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

/** Of a shim as it is drawn, in mm. A pack of DIN 988 rings takes its place. */
const SHIM = { plus: 0.3, share: 0.002 };

/** A wave spring at its working height, in mm. */
const SPRING = { plus: 0.5, share: 0.015 };

/** A bearing, drawn out by the shim that sets it against the other, or by the spring that preloads it. */
function shimmed(shaft: FittedShaft, side: number): Pick<BearingSeat, "from" | "to" | "shim"> {
  const { job, arrangement, supports, cases } = shaft;
  const support = supports[side];
  const force = springPreload(job, arrangement, [supports[0].bearing, supports[1].bearing]);
  const hasOne =
    force > 0
      ? side === relievedSide(arrangement, cases.flat())
      : (side === 0 || isPlacedByShims(shaft)) && needsSetting(shaft) && !isSetByNut(shaft);
  if (!hasOne) return { from: support.from, to: support.to };
  const shim = beyond(
    support,
    (arrangement === "X") === (side === 0) ? -1 : 1,
    Math.round(10 * byDiameter(force > 0 ? SPRING : SHIM, support.bearing.outer)) / 10,
  );
  return { shim: force > 0 ? { force, ...shim } : shim, ...spanOf([support, shim]) };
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
export function passagesOf(shaft: FittedShaft, chambers: readonly Chamber[]): HousedShaft["bodies"] {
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

/** With the seats of `sides` alone. `passages` are holes that it needs in walls to be put in. */
export function housedShaft(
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
    const stretch = shimmed(shaft, side);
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
      retainer: retainer - (side === 0 ? from - stretch.from : stretch.to - to),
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
export function sidesIn(
  { gearing, compartments, bearingPositions }: Site,
  { job }: FittedShaft,
  unit: number,
): number[] {
  const cased = job.stations.findLast(({ port }) => port.casing !== "none") ?? job.stations[job.stations.length - 1];
  return [0, 1].filter((side) => {
    const slot = bearingPositions[job.index].slots[side];
    const beside = compartments[Math.floor(slot / SLOTS) - Number(slot % SLOTS === REAR)];
    return unitIndexOf(gearing, slot % SLOTS === NECK ? cased.port.index : beside.ports[0]) === unit;
  });
}
