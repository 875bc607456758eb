/** Where a wall is sampled: as few columns and rows as keep its triangles within a tolerance. */
import { sum } from "../numeric.ts";
import { segmentStops, tangentOn } from "../shapes/flatten.ts";
import { pointOn, rotate } from "../shapes/segments.ts";
import type { Point2, Point3, Segment, Wall } from "../shapes/shape.ts";

/** The outline's share of the tolerance. Straight walls use no more, so a slight helix gives the same section. */
const OUTLINE_SHARE = 0.7;
/** Errors are probed at a few points of each triangle, and the largest may lie between them. */
const PROBED_SHARE = 0.9;

/** One pitch of a wall: the point and unit normal of a segment at `t`, at the share `rise` of a band's height. */
export type WallSurface = (band: number, segment: number, t: number, rise: number) => { point: Point3; normal: Point3 };

export interface Band {
  readonly rows: number;
  /** For each column of cells, whether their diagonals climb in the loop's direction. */
  readonly climbing: readonly boolean[];
}

export interface WallGrid {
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

export function sweptSurface({ loop, twist = [0] }: Wall, height: number): WallSurface {
  const bandHeight = height / twist.length;
  return (band, index, t, rise) => {
    const angle = sum(twist.slice(0, band)) + twist[band] * rise;
    const [nx, ny, nz] = screwNormal(loop.segments[index], t, twist[band] / bandHeight);
    const [x, y] = rotate(pointOn(loop.segments[index], t), angle);
    const normal = rotate([nx, ny], angle);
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

/** The error of a cell that turns by `turn`, split by the better of its diagonals. */
function cellError({ from, to, middle, normal }: Chord, turn: number): { error: number; climbing: boolean } {
  const offset = (a: Point2, b: Point2): number =>
    ((a[0] + b[0]) / 2 - middle[0]) * normal[0] + ((a[1] + b[1]) / 2 - middle[1]) * normal[1];
  const across = offset(from, to);
  const along = offset(rotate(middle, -turn / 2), rotate(middle, turn / 2));
  const [up, down] = [turn / 2, -turn / 2].map((half) => {
    const diagonal = offset(rotate(from, -half), rotate(to, half));
    // On a quadratic surface, a triangle's centre is off by 4/9 of the sum of the errors of its sides.
    return Math.max(Math.abs(along), Math.abs(diagonal), (4 / 9) * Math.abs(across + along + diagonal));
  });
  return { error: Math.min(up, down), climbing: up <= down };
}

export function wallGrid({ loop, twist = [0] }: Wall, height: number, tolerance: number): WallGrid {
  const stops = loop.segments.map((segment) => segmentStops(segment, OUTLINE_SHARE * tolerance));
  const bands = twist.map((turn): Band => {
    if (turn === 0) return { rows: 1, climbing: [] };
    const chords = loop.segments.flatMap((segment, i) =>
      stops[i].slice(1).map((end, j): Chord => {
        const t = (stops[i][j] + end) / 2;
        const [from, middle, to] = [stops[i][j], t, end].map((stop) => pointOn(segment, stop));
        return { from, middle, to, normal: screwNormal(segment, t, (turn * twist.length) / height) };
      }),
    );
    let rows = Math.ceil(2 * Math.abs(turn));
    for (const chord of chords) {
      while (cellError(chord, turn / rows).error > PROBED_SHARE * tolerance) rows = Math.ceil(rows * 1.05);
    }
    return { rows, climbing: chords.map((chord) => cellError(chord, turn / rows).climbing) };
  });
  return { stops, bands };
}
