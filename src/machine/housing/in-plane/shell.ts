/**
 * The sizes of two halves that meet in the plane y = 0. Each is a faceted shell with rounded edges, whose inside and
 * outside lie at fixed distances from one core, so that its wall is even.
 */
import { degrees, greatest, leastBy, mostBy, radians, range, sum } from "../../../../geometry/numeric.ts";
import { originOf } from "../../../../geometry/shapes/frame.ts";
import { signedArea } from "../../../../geometry/shapes/rings.ts";
import { distance, rotate } from "../../../../geometry/shapes/segments.ts";
import type { Point2, Point3, Rounded } from "../../../../geometry/shapes/shape.ts";
import { flangeWidth } from "../../layout/sizing-rules.ts";
import type { Stretch } from "../../stretch.ts";
import { middleOf, overlaps } from "../../stretch.ts";
import { reachOf } from "../casing.ts";
import type { Sign } from "../housing-parts.ts";
import type { Disc } from "../outlines.ts";
import { hullOf } from "../outlines.ts";
import type { Obstacle } from "../pedestals.ts";
import { LEAST_LENGTH } from "../proportions.ts";
import type { Room, Seat } from "../rooms.ts";
import type { Wall } from "../wall.ts";
import { bossArea, wallOf } from "../wall.ts";
import { finArea, finsOf } from "./fins.ts";
import type { Inlet } from "./inlet.ts";
import { DRAFT, JOINT, SHELL } from "./proportions.ts";
import { OVERRUN } from "./steps.ts";
import type { Support } from "./supports.ts";
import { supportsOf } from "./supports.ts";

export interface Shell {
  readonly room: Room;
  readonly walls: readonly Wall[];
  readonly supports: readonly Support[];
  /** What its inside must clear. */
  readonly discs: readonly Disc[];
  /** Of its inner edges. */
  readonly radius: number;
  /** The inside at the parting plane, along x and z. */
  readonly across: Stretch;
  readonly along: Stretch;
  /** Of a corner's box. */
  readonly inlet?: Inlet;
}

export function shellOf(room: Room, seats: readonly Seat[], obstacles: readonly Obstacle[]): Shell {
  const { wall, sideGap } = room;
  const supports = supportsOf(room, obstacles);
  const within = obstacles.filter((other) => overlaps(other, room));
  // Where the gears stand close to a wall, that is set back so that its draft does not reach them.
  const [front, rear] = room.ends.map(({ face, sign }) =>
    greatest(within, ({ from, to, radius }) => {
      const gap = sign > 0 ? face - to : from - face;
      return gap < LEAST_LENGTH ? 0 : Math.ceil(Math.max(0, radius * Math.tan(DRAFT) - SHELL.draftInGap * gap));
    }),
  );
  const walls = room.ends.map((end, side) =>
    wallOf(end, seats, wall, { parted: (side === 0 ? front : rear) + flangeWidth(wall) + JOINT.proud }),
  );
  const radius = Math.min(SHELL.rounding * sideGap, 0.4 * (room.to - room.from));
  const discs = [
    ...within.map(({ center, radius: own }) => ({ center, radius: own + SHELL.toTips * sideGap })),
    ...supports.map(({ center, reach }) => ({ center, radius: Math.max(...reach) + wall / 2 })),
    // A boss stands on the flat of its wall.
    ...walls.flatMap(({ bosses }) =>
      bosses.map(({ center, radius: own }) => ({ center, radius: own + radius + LEAST_LENGTH })),
    ),
  ];
  const [right, left] = [DRAFT, Math.PI - DRAFT].map((angle) => Math.ceil(reachOf(discs, angle) / Math.cos(DRAFT)));
  return {
    room,
    walls,
    supports,
    discs,
    radius,
    across: { from: -left, to: right },
    along: { from: room.from - front, to: room.to + rear },
  };
}

/** A side of the outline: the direction of its normal, and how far out it lies. */
interface Side {
  readonly angle: number;
  readonly offset: number;
}

function meeting(a: Side, b: Side): Point2 {
  const sine = Math.sin(b.angle - a.angle);
  return [
    (a.offset * Math.sin(b.angle) - b.offset * Math.sin(a.angle)) / sine,
    (b.offset * Math.cos(a.angle) - a.offset * Math.cos(b.angle)) / sine,
  ];
}

/** The directions of the faces of a half that follows its gears: level, bevelled, and sloping from wheel to pinion. */
function followingAngles(discs: readonly Disc[]): number[] {
  const usual = [1, 2, 3].map((k) => (k * Math.PI) / 4);
  const hull = hullOf(discs);
  const slopes = hull.flatMap((piece, i) => {
    const angle = (piece.start + piece.sweep + 2 * Math.PI) % (2 * Math.PI);
    const length = distance(piece.center, hull[(i + 1) % hull.length].center);
    const isOwn =
      angle > usual[0] && angle < usual[2] && usual.every((other) => Math.abs(other - angle) > SHELL.leastSlope);
    return isOwn ? [{ angle: radians(Math.round(degrees(angle))), length }] : [];
  });
  return [...usual, ...(slopes.length > 0 ? [mostBy(slopes, ({ length }) => length).angle] : [])].sort((a, b) => a - b);
}

/** Counter-clockwise, as for the upper half. It runs on past the parting plane, where the half is cut off. */
function coreOutline({ discs, radius, across, room }: Shell, angles: readonly number[], depth = 0): Point2[] {
  const sides: Side[] = [
    { angle: -Math.PI / 2, offset: radius + room.wall },
    { angle: DRAFT, offset: across.to * Math.cos(DRAFT) - radius },
    ...angles.map((angle) => ({ angle, offset: Math.max(depth, Math.ceil(reachOf(discs, angle))) - radius })),
    { angle: Math.PI - DRAFT, offset: -across.from * Math.cos(DRAFT) - radius },
  ];
  for (;;) {
    const corners = sides.map((side, i) => meeting(sides.at(i - 1)!, side));
    const lengthOf = (i: number): number =>
      rotate([corners[i + 1][0] - corners[i][0], corners[i + 1][1] - corners[i][1]], -sides[i].angle)[1];
    const shortest = sides.length > 4 ? leastBy(range(2, sides.length - 2), lengthOf) : undefined;
    if (shortest === undefined || lengthOf(shortest) >= SHELL.shortestFace * radius) return corners;
    sides.splice(shortest, 1);
  }
}

/** The inside of one half. With a `floor`, that is flat and lies so far from the plane; otherwise it follows the gears. */
export function cavityOf(shell: Shell, half: Sign, floor?: number): Rounded {
  const { discs, radius, along } = shell;
  const outline = coreOutline(shell, floor === undefined ? followingAngles(discs) : [Math.PI / 2], floor);
  const count = outline.length;
  const halfLength = (along.to - along.from) / 2 - radius / Math.cos(DRAFT);
  // In a very flat housing the draft would close the core.
  const lean = Math.min(Math.tan(DRAFT), (0.8 * halfLength) / greatest(outline, ([, y]) => y));
  const corners = [-1, 1].flatMap((side) =>
    outline.map(([x, y]): Point3 => [x, half * y, middleOf(along) + side * (halfLength - lean * y)]),
  );
  const near = range(0, count - 1);
  const faces = [
    near.toReversed(),
    near.map((i) => count + i),
    ...near.map((i) => [i, (i + 1) % count, count + ((i + 1) % count), count + i]),
  ];
  return { kind: "rounded", corners, faces: half > 0 ? faces : faces.map((face) => face.toReversed()), radius };
}

export const outsideOf = (cavity: Rounded, wall: number): Rounded => ({ ...cavity, radius: cavity.radius + wall });

/** How far below the parting plane a flat floor lies inside, at the least. */
export const sumpDepth = (shell: Shell): number =>
  Math.max(
    reachOf(shell.discs, -Math.PI / 2) + (SHELL.sump - SHELL.toTips) * shell.room.sideGap,
    wormDepth(shell, -1) ?? 0,
  );

/** Of a half that holds a worm's bores: how far its inside reaches, flat, so that its outside lies beyond their bosses. */
export function wormDepth({ inlet, room }: Shell, half: Sign): number | undefined {
  const height = inlet?.skew ? half * originOf(inlet.frame)[1] : 0;
  return inlet && height > 0
    ? height + greatest(inlet.walls, ({ bosses }) => bosses[0].radius) - room.wall + OVERRUN
    : undefined;
}

/** In mm²: the outside of both halves, their flange and the sides of the bosses. Ribs and feet are left out. */
export function shellArea(shell: Shell, floor?: number): number {
  const { room, radius, along, across, walls } = shell;
  const [reach, length] = [radius + room.wall, along.to - along.from - 2 * radius];
  const halves = [cavityOf(shell, 1, wormDepth(shell, 1)), cavityOf(shell, -1, floor)].map(({ corners }) => {
    const outline = corners
      .slice(0, corners.length / 2)
      .map(([x, y]): Point2 => [x, Math.abs(y) * Number(y * corners[2][1] > 0)]);
    const girth =
      sum(outline.slice(1).map((corner, i) => distance(corner, outline[(i + 2) % outline.length]))) + Math.PI * reach;
    return 2 * Math.abs(signedArea(outline)) + girth * (length + Math.PI * reach);
  });
  const ledge = flangeWidth(room.wall) - room.wall;
  const flange = 4 * ledge * (across.to - across.from + along.to - along.from);
  const fins = shell.inlet?.finned ? finArea(finsOf(shell, sumpDepth(shell)), room.wall) : 0;
  return sum(halves) + flange + sum(walls.map(bossArea)) + fins;
}
