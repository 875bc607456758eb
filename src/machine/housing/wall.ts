/** One end of a casing: its plate, the bosses round its bores, and the ribs between them. */
import { sum } from "../../../geometry/numeric.ts";
import { frameOfAxes } from "../../../geometry/shapes/frame.ts";
import { inPlace, prism, turned } from "../../../geometry/shapes/primitives.ts";
import { anglesRound, circle, distance, polar, polygon } from "../../../geometry/shapes/segments.ts";
import type { Loop, Placed, Point2, Shape } from "../../../geometry/shapes/shape.ts";
import type { Stretch } from "../stretch.ts";
import { middleOf, overlaps, spanOf } from "../stretch.ts";
import type { Bore } from "./bores.ts";
import { boresOf } from "./bores.ts";
import type { Cover } from "./covers.ts";
import { coversOf, screwPlaces, tappedDepth, widestStepOf } from "./covers.ts";
import type { Sign, WallLayer } from "./housing-parts.ts";
import { laid, slicesAt, wallLayer } from "./housing-parts.ts";
import type { Disc, Hull } from "./outlines.ts";
import { directionTo, hullOf, loopOf, reachWithin, stepped, unionOf } from "./outlines.ts";
import { isClear } from "./pedestals.ts";
import { BEVEL, BOSS, COVER, LEAST_LENGTH, RIB, SINK, THREAD_DEPTH } from "./proportions.ts";
import type { End, Seat } from "./rooms.ts";
import { coaxial } from "./rooms.ts";

/** Lengths run outwards from the inner face. */
export interface Wall extends End {
  readonly thickness: number;
  readonly plate: number;
  readonly length: number;
  readonly bores: readonly Bore[];
  readonly covers: readonly Cover[];
  readonly bosses: readonly Disc[];
  /** A long, lone boss is this slim between the flanges for its covers. */
  readonly neck?: Stretch & Disc;
  /** The last of its length, which is a cartridge's flange and shim. Its covers' screws pass through that. */
  readonly loose?: number;
}

/** Bores whose bearings overlap, which fails a check, go straight through: their steps would cross in the solid. */
function untangled(bores: readonly Bore[], seats: readonly Seat[]): Bore[] {
  const clash = (one: Seat, other: Seat): boolean =>
    !coaxial(one.shaft.axis, other.shaft.axis) &&
    overlaps(one, other) &&
    one.bearing.outer + other.bearing.outer > 2 * distance(one.shaft.axis, other.shaft.axis);
  const crowded = seats.filter((seat) => seats.some((other) => clash(seat, other)));
  return bores.map((bore) =>
    crowded.some(({ shaft }) => coaxial(shaft.axis, bore.axis))
      ? { ...bore, steps: [{ ...spanOf(bore.steps), diameter: widestStepOf(bore) }], rings: [] }
      : bore,
  );
}

interface WallForm {
  /** It has no plate: a block that stands alone, and is open at both ends. */
  readonly alone?: boolean;
  /** It is parted through its bores, and their bosses reach at least this far. */
  readonly parted?: number;
}

export function wallOf(
  end: End,
  all: readonly Seat[],
  thickness: number,
  { alone = false, parted }: WallForm = {},
): Wall {
  const { face, sign, seats, depth } = end;
  const bearings = seats.map(
    ({ from, to, retainer }) => (sign > 0 ? to - face : face - from) + BOSS.pastBearing * retainer,
  );
  // The screws of a motor or an output flange need their full thread.
  const threads = seats.map(
    ({ adapter, link }) => (THREAD_DEPTH * ((adapter?.bolt ?? link)?.size ?? 0)) / COVER.tapped,
  );
  const least = Math.max(
    seats.length > 0 ? BOSS.leastLength * thickness : thickness,
    parted ?? 0,
    ...bearings,
    ...threads,
  );
  const length = depth ?? (parted === undefined ? least : Math.ceil(least));
  const plate = alone ? 0 : length < BOSS.flush * thickness ? length : thickness;
  const found = boresOf(end, all, length, alone ? [-1, 1] : depth === undefined ? [1] : []).filter(
    ({ steps, openings }) => (alone ? openings.length > 0 : steps.some(({ diameter }) => diameter > 0)),
  );
  const bores = untangled(found, seats);
  const covers = coversOf(bores, parted !== undefined);
  const tubeOf = (bore: Bore): number =>
    widestStepOf(bore) / 2 + Math.max(BOSS.wall * thickness, BOSS.wallInBore * widestStepOf(bore));
  const bosses = bores.map((bore) => ({
    center: bore.axis,
    radius: Math.max(tubeOf(bore), ...bore.openings.map(({ radius, bolt }) => radius + BOSS.pastCover * bolt.size)),
  }));
  const collar = BOSS.collar * tappedDepth(covers, length);
  const slim = { from: alone ? collar : plate, to: length - collar };
  const isLong = parted === undefined && bores.length === 1 && collar > 0 && slim.to - slim.from > collar;
  const neck = isLong ? { ...slim, center: bores[0].axis, radius: tubeOf(bores[0]) } : undefined;
  const narrows = neck && neck.radius < BOSS.neck * bosses[0].radius;
  return { ...end, thickness, plate, length, bores, covers, bosses, neck: narrows ? neck : undefined };
}

/** In mm²: the sides of its bosses. */
export const bossArea = (wall: Wall): number =>
  sum(rootsOf(wall).map(({ radius }) => 2 * Math.PI * radius * (wall.length - wall.plate)));

/** The bosses where they stand on the plate. */
export const rootsOf = ({ neck, bosses }: Wall): readonly Disc[] => (neck ? [neck] : bosses);

/** In a long partition, only the bosses of the shafts that pass run on beyond the blind pockets. */
export function runningOn({ depth, bores, bosses, length, plate, thickness }: Wall): {
  from: number;
  bosses: readonly Disc[];
} {
  const ends = bores.map(({ steps }) => steps.findLast(({ diameter }) => diameter > 0)?.to ?? 0);
  const passing = bosses.filter((_, i) => ends[i] === length);
  const from = Math.max(plate, ...ends.filter((end) => end < length)) + thickness;
  if (depth === undefined || passing.length === 0 || passing.length === bosses.length || length - from < 2 * thickness)
    return { from: length, bosses };
  return {
    from,
    bosses: passing.map(({ center, radius }) => ({ center, radius: radius - BOSS.collarLedge * thickness })),
  };
}

/** With its outer edge broken on the side that faces `sign`. A fillet there would make the ribs slow to fuse. */
function bevelledDisc(radius: number, bore: number, height: number, bevel: number, sign: Sign): Shape {
  const corners: Point2[] = [
    [bore / 2, 0],
    [radius, 0],
    [radius, height - bevel],
    [radius - bevel, height],
    [bore / 2, height],
  ];
  return turned(sign > 0 ? corners : corners.map(([r, z]): Point2 => [r, height - z]).reverse());
}

/**
 * `outline` is the plate's. A round casing gives its `cavity`, which the first step of a bore must not exceed, and is
 * drawn about the origin, as is a block that stands alone.
 */
export function wallLayers(wall: Wall, outline: Hull, origin: Point2, cavity?: number, collar?: Hull): WallLayer[] {
  const { plate, length, bores, covers, neck } = wall;
  const local = ([x, y]: Point2): Point2 => [x - origin[0], y - origin[1]];
  const moved = (discs: readonly Disc[]): Disc[] =>
    discs.map(({ center, radius }) => ({ center: local(center), radius }));
  const deep = tappedDepth(covers, length);
  const tapped = covers.flatMap((cover) =>
    screwPlaces(cover).map((place) => ({
      center: local(place),
      loop: circle(cover.opening.bolt.size, local(place)),
      ...(cover.opening.way > 0 ? { from: length - deep, to: length } : { from: 0, to: deep }),
    })),
  );
  const patchesOf = (discs: readonly Disc[]): ReturnType<typeof unionOf> =>
    wall.depth === undefined || discs.length === 0
      ? unionOf(moved(discs))
      : [{ loop: loopOf(hullOf(moved(discs))), holds: () => true }];
  const [sheet, bosses, roots] = [
    [{ loop: loopOf(outline), holds: () => true }],
    patchesOf(wall.bosses),
    patchesOf(rootsOf(wall)),
  ];
  const cuts = [...bores.flatMap(({ steps }) => steps), ...tapped, ...(neck ? [neck] : [])].flatMap(({ from, to }) => [
    from,
    to,
  ]);
  const beyond = runningOn(wall);
  const collared = collar ? length - Math.min(length / 2, BOSS.collarWall * wall.thickness) : length;
  return slicesAt([0, plate, beyond.from, collared, length, ...cuts]).flatMap((slice): WallLayer[] => {
    const middle = middleOf(slice);
    const within = ({ from, to }: Stretch): boolean => middle > from && middle < to;
    const seated = wall.seats.some(
      ({ from, to }) => Math.abs(wall.face + wall.sign * middle - (from + to) / 2) < (to - from) / 2,
    );
    const widest = cavity !== undefined && slice.from === 0 && !seated ? cavity : Infinity;
    const openings = bores
      .map(({ axis, steps }) => ({
        center: local(axis),
        radius: Math.min(widest, steps.find(within)?.diameter ?? 0) / 2,
      }))
      .filter(({ radius }) => radius > 0);
    const holes = [
      ...unionOf(openings).map(({ loop, holds }) => ({
        loop,
        center: (openings.find(({ center }) => holds(center)) as Disc).center,
      })),
      ...tapped.filter(within),
    ];
    const height = slice.to - slice.from;
    if (
      cavity !== undefined &&
      slice.to === plate &&
      plate <= collared &&
      (wall.depth === undefined || plate < length) &&
      openings.length === 1 &&
      holes.length === 1
    ) {
      const { radius } = outline[0];
      const ledge = radius - Math.max(openings[0].radius, ...rootsOf(wall).map((root) => root.radius));
      const bevel = Math.min(BEVEL.inHeight * height, BEVEL.inLedge * ledge);
      if (bevel > BEVEL.least)
        return [{ ...slice, shape: bevelledDisc(radius, 2 * openings[0].radius, height, bevel, wall.sign) }];
    }
    const patches =
      collar && middle > collared
        ? [{ loop: loopOf(collar), holds: () => true }]
        : middle < plate
          ? sheet
          : neck && within(neck)
            ? roots
            : middle > beyond.from
              ? patchesOf(beyond.bosses)
              : bosses;
    const islands = patches.map(({ loop, holds }) =>
      wallLayer(
        slice,
        loop,
        holes.filter(({ center }) => holds(center)).map((hole): Loop => hole.loop),
      ),
    );
    if (islands.length <= 1) return islands;
    return [{ ...slice, shape: { kind: "group", members: islands.map(({ shape }) => inPlace(shape)) } }];
  });
}

/** Sloping ribs from each boss out towards the plate's edge. `outline` is in the assembly. */
export function ribsOf(wall: Wall, outline: Hull, thickness: number, kept: readonly Disc[]): Placed[] {
  const { face, sign, plate, neck } = wall;
  const roots = rootsOf(wall);
  const height = RIB.height * ((neck?.to ?? wall.length) - plate);
  if (wall.depth !== undefined || height < RIB.lowest * thickness) return [];
  const gapTo = (point: Point2, { center, radius }: Disc): number => distance(point, center) - radius;
  return roots.flatMap((root) => {
    const toward = roots.find((other) => other !== root)?.center;
    const phase = toward ? directionTo(root.center, toward) : 0;
    const half = Math.min((RIB.thickness * thickness) / 2, (RIB.inRadius * root.radius) / 2);
    const directions = toward
      ? anglesRound(root.radius === Math.max(...roots.map((r) => r.radius)) ? 8 : 4)
      : anglesRound(6).map((a) => a + Math.PI / 6);
    return directions.flatMap((turn): Placed[] => {
      const angle = phase + turn;
      const sides = [-1, 1].map((side) => stepped(root.center, side * half, angle + Math.PI / 2));
      const tip = Math.min(...sides.map((side) => reachWithin(outline, side, angle))) - thickness;
      const owns = (reach: number): boolean => {
        const point = stepped(root.center, reach, angle);
        return roots.every((other) => other === root || gapTo(point, other) > gapTo(point, root) + 3 * half);
      };
      if (tip - root.radius < RIB.shortest * thickness || !owns(tip) || !owns(root.radius)) return [];
      if (!isClear(root.center, angle, half, kept)) return [];
      // It starts just inside the boss, so that the two meet in a face, and level: a slope is slow to fuse there.
      const heel = Math.sqrt(root.radius ** 2 - half ** 2) - SINK.rib * thickness;
      const tall = Math.min(height, RIB.steepest * (tip - heel));
      const section = polygon([
        [heel, 0],
        [tip, 0],
        [tip, Math.min(RIB.toeInHeight * tall, RIB.toe * thickness)],
        [root.radius + RIB.level * thickness, tall],
        [heel, tall],
      ]);
      const [x, y] = polar(1, angle);
      const origin = stepped(root.center, sign * half, angle + Math.PI / 2);
      const frame = frameOfAxes([...origin, face + sign * plate], [x, y, 0], [sign * y, -sign * x, 0]);
      return [{ shape: prism(section, 2 * half), frame }];
    });
  });
}

/** The oil runs through a bearing, as far as its seal. */
export const wetBores = ({ bores, face, sign, length }: Wall): Shape[] =>
  bores.flatMap(({ axis, steps, openings }) => {
    const end = Math.min(length, ...openings.map(({ seal, to, seat }) => seal?.from ?? to + seat.retainer));
    const wet = steps.filter(({ from, diameter }) => diameter > 0 && from < end - LEAST_LENGTH);
    const layers = wet.map(({ from, to, diameter }) =>
      wallLayer({ from, to: Math.min(to, end) }, circle(diameter, axis)),
    );
    return layers.length > 0 ? laid(layers, face, sign) : [];
  });
