/** Where a wall is sampled: as few columns and rows as keep its triangles within a tolerance. */
import { leastBy, sum } from "../numeric.ts";
import { segmentStops, tangentOn } from "../shapes/flatten.ts";
import type { Ring } from "../shapes/rings.ts";
import { pointOn, rotate } from "../shapes/segments.ts";
import type { Mesh, Point2, Point3, Segment, Wall } from "../shapes/shape.ts";
import { unit } from "../shapes/vectors.ts";
import { crownedSegment } from "../shapes/wall.ts";

/** The outline's share of the tolerance. Straight walls use no more, so a slight helix gives the same section. */
const OUTLINE_SHARE = 0.7;
/** Errors are probed at a few points of each triangle, and the largest may lie between them. */
const PROBED_SHARE = 0.9;
/** What a crown may take of the tolerance. */
const CROWN_SHARE = 0.1;

/** One pitch of a wall: the point and unit normal of a segment at `t`, at the share `rise` of a band's height. */
export type WallSurface = (band: number, segment: number, t: number, rise: number) => { point: Point3; normal: Point3 };

/** Its triangles, and the rings at which it ends. */
export interface WallMesh {
  readonly mesh: Mesh;
  readonly bottom: Ring;
  readonly top: Ring;
}

interface Band {
  readonly rows: number;
  /** For each column of cells, whether their diagonals climb in the loop's direction. */
  readonly climbing: readonly boolean[];
}

interface WallGrid {
  /** The parameters of the columns on each segment. */
  readonly stops: readonly (readonly number[])[];
  readonly bands: readonly Band[];
}

/** The normal of the surface that a segment sweeps as it turns by `rate` radians a millimetre. */
function screwNormal(segment: Segment, t: number, rate: number): Point3 {
  const [x, y] = pointOn(segment, t);
  const [dx, dy] = tangentOn(segment, t);
  const lean = rate * (x * dx + y * dy);
  const length = Math.sqrt(1 + lean * lean);
  return [dy / length, -dx / length, lean / length];
}

/** A crown tilts the normals by too little to see, and is left out of them. */
export function sweptSurface(wall: Wall, height: number): WallSurface {
  const { loop, twist = [0], slant = 0 } = wall;
  const bandHeight = height / twist.length;
  return (band, index, t, rise) => {
    const angle = sum(twist.slice(0, band)) + twist[band] * rise;
    const [nx, ny, nz] = screwNormal(loop.segments[index], t, twist[band] / bandHeight);
    const [x, y] = rotate(pointOn(crownedSegment(wall, index, band, rise), t), angle);
    const normal = rotate([nx, ny], angle);
    if (slant !== 0)
      return { point: [x + slant * rise, y, rise * height], normal: unit([nx, ny, (-nx * slant) / height]) };
    return { point: [x, y, (band + rise) * bandHeight], normal: [normal[0], normal[1], nz] };
  };
}

/** A chord of the outline, with the point and normal of the surface at its middle. */
interface Chord {
  readonly from: Point2;
  readonly to: Point2;
  readonly middle: Point2;
  readonly normal: Point3;
}

function chordOf(segment: Segment, start: number, end: number, rate: number): Chord {
  const t = (start + end) / 2;
  const [from, middle, to] = [start, t, end].map((stop) => pointOn(segment, stop));
  return { from, middle, to, normal: screwNormal(segment, t, rate) };
}

/** How far off the surface are the middles of a cell's sides, and what its warp adds to the climbing diagonal. */
interface Errors {
  readonly across: number;
  readonly along: number;
  readonly warp: number;
}

function errorsOf({ from, to, middle, normal }: Chord, turn: number): Errors {
  const [cos, sin] = [Math.cos(turn / 2), Math.sin(turn / 2)];
  const outward = (x: number, y: number): number => x * normal[0] + y * normal[1];
  return {
    across: cos * outward((from[0] + to[0]) / 2 - middle[0], (from[1] + to[1]) / 2 - middle[1]),
    along: (cos - 1) * outward(middle[0], middle[1]),
    warp: (sin * outward(from[1] - to[1], to[0] - from[0])) / 2,
  };
}

const climbs = ({ across, along, warp }: Errors): boolean => (across + along) * warp <= 0;

/** The largest error of a cell cut into `columns`, each split by its better diagonal. */
function worstError({ across, along, warp }: Errors, columns = 1): number {
  const sides = across / columns ** 2 + along;
  const diagonal = Math.abs(sides) - Math.abs(warp) / columns;
  // On a quadratic surface, a triangle's centre is off by 4/9 of the sum of the errors of its sides.
  return Math.max(Math.abs(along), Math.abs(diagonal), (4 / 9) * Math.abs(Math.abs(sides) + diagonal));
}

function rowsFor(chords: readonly Chord[], turn: number, limit: number): number {
  let rows = Math.ceil(2 * Math.abs(turn));
  for (const chord of chords) while (worstError(errorsOf(chord, turn / rows)) > limit) rows = Math.ceil(rows * 1.05);
  return rows;
}

/** Into how many columns to cut each chord. A long one warps most, and cutting it can save rows all round the wall. */
function cheapestColumns(chords: readonly Chord[], turn: number, limit: number): number[] {
  const mostRows = rowsFor(chords, turn, limit);
  let best = { columns: chords.map(() => 1), cells: mostRows * chords.length };
  for (let rows = Math.floor(0.8 * mostRows); rows >= 2 * Math.abs(turn); rows = Math.floor(0.8 * rows)) {
    const errors = chords.map((chord) => errorsOf(chord, turn / rows));
    if (errors.some(({ along }) => Math.abs(along) >= 0.9 * limit)) break;
    const columns = errors.map((error) => {
      let count = 1;
      while (worstError(error, count) > limit) count++;
      return count;
    });
    if (rows * sum(columns) < best.cells) best = { columns, cells: rows * sum(columns) };
  }
  return best.columns;
}

/** Chords of a parabola stray from it by its depth over the square of their count. */
function crownRows({ loop, crown }: Wall, band: number, limit: number): number {
  if (!crown) return 1;
  const [bottom, top] = crown.stations[band];
  const depths = crown.turns.map(
    (turns, i) => Math.hypot(...pointOn(loop.segments[i], 0.5)) * Math.max(...turns.map(Math.abs)),
  );
  return Math.ceil(((top - bottom) / 2) * Math.sqrt(Math.max(...depths) / limit));
}

export function wallGrid(wall: Wall, height: number, allowed: number): WallGrid {
  const { loop, twist = [0], crown } = wall;
  const tolerance = crown ? (1 - CROWN_SHARE) * allowed : allowed;
  const limit = PROBED_SHARE * tolerance;
  let stops = loop.segments.map((segment) => segmentStops(segment, OUTLINE_SHARE * tolerance));
  const chordsFor = (turn: number): Chord[] =>
    stops.flatMap((ts, i) =>
      ts.slice(1).map((end, j) => chordOf(loop.segments[i], ts[j], end, (turn * twist.length) / height)),
    );

  const steepest = leastBy(twist, (turn) => -Math.abs(turn));
  if (steepest !== 0) {
    const columns = cheapestColumns(chordsFor(steepest), steepest, limit);
    let chord = 0;
    const cut = (start: number, end: number, count: number): number[] =>
      Array.from({ length: count }, (_, i) => start + ((end - start) * i) / count);
    stops = stops.map((ts) => [...ts.slice(1).flatMap((end, j) => cut(ts[j], end, columns[chord++])), 1]);
  }
  const bands = twist.map((turn, band): Band => {
    const least = crownRows(wall, band, CROWN_SHARE * allowed);
    if (turn === 0) return { rows: least, climbing: [] };
    const chords = chordsFor(turn);
    const rows = Math.max(least, rowsFor(chords, turn, limit));
    return { rows, climbing: chords.map((chord) => climbs(errorsOf(chord, turn / rows))) };
  });
  return { stops, bands };
}
