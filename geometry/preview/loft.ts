/** A loft, sampled over one pitch of the very surfaces that its exact solid has, and repeated. */
import { clamp, greatest, range } from "../numeric.ts";
import { arcSteps, segmentStops, tangentOn } from "../shapes/flatten.ts";
import { outlineOfLoft } from "../shapes/loft.ts";
import { curvePoint, radiusOf, sectionOfPatch, turnBetween, turnedAboutZ } from "../shapes/patch.ts";
import type { Ring } from "../shapes/rings.ts";
import { pointOn } from "../shapes/segments.ts";
import type { Loft, LoftBand, Meridian, Patch, Point2, Point3 } from "../shapes/shape.ts";
import { cross, difference, dot, scaled, unit } from "../shapes/vectors.ts";
import type { Detail } from "./detail.ts";
import { wallMesh } from "./extrusion.ts";
import { columnsOf, diagonalErrors, rowsOf } from "./patch-grid.ts";
import type { Node, Pitch } from "./pitch.ts";
import { repeatPitch, repeatRow, SMOOTH_COSINE } from "./pitch.ts";
import type { Sleeve } from "./sleeve.ts";
import { sweptSurface } from "./wall-grid.ts";

/** The share of the tolerance that the chords round a turned face may take. */
const AROUND_SHARE = 0.5;

/** Nodes in counter-clockwise order. */
type Row = readonly Node[];

/** One pitch of the mesh as it grows. */
interface Work {
  readonly pitch: Pitch;
  /** The angle of that pitch. */
  readonly turn: number;
  readonly tolerance: number;
}

/** A section through a tooth. Its sides run from root to tip, and its lands include their ends. */
interface Section {
  readonly sides: readonly [Row, Row];
  readonly tip: Row;
  readonly root: Row;
}

export function loftTolerance(loft: Loft, detail: Detail): number {
  return Math.min(loft.tolerance * detail.share, detail.relative * outerRadius(loft));
}

const outerRadius = (loft: Loft): number => greatest(outlineOfLoft(loft, "tip"), (piece) => pointOn(piece, 0)[0]);

const placeOf = ({ point, next }: Node, { turn }: Work): Point3 => (next ? turnedAboutZ(point, turn) : point);

function addEdge({ pitch }: Work, nodes: Row): void {
  for (let i = 1; i < nodes.length; i++) pitch.edges.push(nodes[i - 1], nodes[i]);
}

/** Round the axis from one node to another, both included. */
function rowAcross(work: Work, from: Node, to: Node): Row {
  const [start, end] = [from.point, placeOf(to, work)];
  const [sweep, radius] = [turnBetween(start, end), radiusOf(start)];
  const steps = arcSteps(radius, sweep, AROUND_SHARE * work.tolerance);
  const inner = range(1, steps - 1).map((i): Node => {
    const share = i / steps;
    const [x, y] = scaled(turnedAboutZ(start, share * sweep), 1 + share * (radiusOf(end) / radius - 1));
    return { point: [x, y, start[2] + share * (end[2] - start[2])] };
  });
  return [from, ...inner, to];
}

/** A turned face through rows that follow its outline, whose direction in (radius, z) is `headingAt` each row. */
function addTurned(work: Work, rows: readonly Row[], headingAt: (row: number) => Point2): void {
  const { vertices, indices } = work.pitch;
  const placed = rows.map((row) => row.map((node) => placeOf(node, work)));
  rows.forEach((row, k) => {
    const [dr, dz] = headingAt(k);
    const first = vertices.length;
    row.forEach((node, i) => {
      const [x, y] = scaled(placed[k][i], dz / radiusOf(node.point));
      vertices.push({ node, normal: [x, y, -dr] });
    });
    if (k === 0) return;
    const [lower, upper] = [placed[k - 1], placed[k]];
    for (let i = 0, j = 0; i < lower.length - 1 || j < upper.length - 1;) {
      const [a, c] = [first - lower.length + i, first + j];
      // The diagonal that turns least about the axis keeps nearest to the face.
      const alongLower =
        j === upper.length - 1 ||
        (i < lower.length - 1 &&
          Math.abs(turnBetween(upper[j], lower[i + 1])) <= Math.abs(turnBetween(lower[i], upper[j + 1])));
      indices.push(a, alongLower ? a + 1 : c + 1, c);
      if (alongLower) i++;
      else j++;
    }
  });
}

/** `rows` hold the nodes of the patch at its `columns`. `side` is 1 on the counter-clockwise side of the tooth. */
function addFlank({ pitch }: Work, patch: Patch, columns: readonly number[], rows: readonly Row[], side: number): void {
  const { vertices, indices } = pitch;
  const step = 1e-4;
  rows.forEach((row, k) => {
    const rise = k / (rows.length - 1);
    const [before, after] = [rise - step, rise + step].map((at) => sectionOfPatch(patch, clamp(at, 0, 1)));
    const halfway = sectionOfPatch(patch, Math.max(0, k - 0.5) / (rows.length - 1));
    row.forEach((node, i) => {
      const [low, high] = [Math.max(0, columns[i] - 10 * step), Math.min(1, columns[i] + 10 * step)];
      const corner = curvePoint(before, low);
      const [outwards, upwards] = [curvePoint(before, high), curvePoint(after, low)];
      const normal = scaled(unit(cross(difference(outwards, corner), difference(upwards, corner))), -side);
      const d = vertices.push({ node, normal }) - 1;
      if (i === 0 || k === 0) return;
      const [a, b, c] = [d - row.length - 1, d - row.length, d - 1];
      const cell = [a, b, c, d].map((vertex) => vertices[vertex].node.point);
      const [climbing, falling] = diagonalErrors(cell, curvePoint(halfway, (columns[i - 1] + columns[i]) / 2));
      const triangles = climbing <= falling ? [a, b, d, a, d, c] : [a, b, c, b, d, c];
      indices.push(...(side < 0 ? triangles : triangles.reverse()));
    });
  });
}

/** Adds the teeth, and returns their first and last sections. */
function addTeeth(work: Work, { bands, below, above, height }: Loft): [Section, Section] {
  const columns = bands[0].sides[0].map((_, i) =>
    columnsOf(
      bands.flatMap(({ sides }) => [sides[0][i], sides[1][i]]),
      work.tolerance,
    ),
  );
  const sectionAt = (band: LoftBand, rise: number, flat?: number): Section => {
    const [clockwise, counter] = band.sides.map((patches) =>
      patches.flatMap((patch, i) => {
        const poles = sectionOfPatch(patch, rise);
        return columns[i].slice(i === 0 ? 0 : 1).map((t): Node => {
          const [x, y, z] = curvePoint(poles, t);
          return { point: [x, y, flat ?? z] };
        });
      }),
    );
    return {
      sides: [clockwise, counter],
      tip: rowAcross(work, clockwise[clockwise.length - 1], counter[counter.length - 1]),
      root: rowAcross(work, counter[0], { point: clockwise[0].point, next: true }),
    };
  };

  const first = sectionAt(bands[0], 0, below.length === 0 ? 0 : undefined);
  let last = first;
  bands.forEach((band, k) => {
    const rows = rowsOf(band, columns, work.tolerance);
    const flat = k === bands.length - 1 && above.length === 0 ? height : undefined;
    const sections = [
      last,
      ...range(1, rows).map((row) => sectionAt(band, row / rows, row === rows ? flat : undefined)),
    ];
    if (k > 0 && isCorner(bands[k - 1].tip, band.tip)) addEdge(work, last.tip);
    last = sections[rows];
    for (const land of ["root", "tip"] as const) {
      const lands = sections.map((section) => section[land]);
      addTurned(work, lands, (row) => tangentOn(band[land], row / rows));
    }
    band.sides.forEach((patches, side) => {
      let start = 0;
      patches.forEach((patch, i) => {
        const own = sections.map(({ sides }) => sides[side].slice(start, start + columns[i].length));
        addFlank(work, patch, columns[i], own, 2 * side - 1);
        start += columns[i].length - 1;
      });
      addEdge(
        work,
        sections.map(({ sides }) => sides[side][start]),
      );
    });
  });
  return [first, last];
}

function isCorner(before: Meridian, after: Meridian): boolean {
  const [from, to] = [tangentOn(before, 1), tangentOn(after, 0)];
  return dot([...from, 0], [...to, 0]) < SMOOTH_COSINE;
}

/** Adds the end of a tooth on the turned face `piece`, and returns the row round the roots. `way` is 1 at the bottom. */
function addToothEnd(work: Work, { sides, tip, root }: Section, piece: Meridian | undefined, way: 1 | -1): Row {
  const outline = [...sides[0], ...tip.slice(1, -1), ...sides[1].toReversed(), ...root.slice(1)];
  if (!piece) return outline;
  addEdge(work, outline);
  const rungs = [...sides[0].slice(0, -1).map((node, i) => rowAcross(work, node, sides[1][i])), tip];
  addTurned(work, way > 0 ? rungs : rungs.toReversed(), () => tangentOn(piece, 0));
  return [...rungs[0], ...root.slice(1)];
}

/** Adds turned faces that begin (`way` 1) or end (−1) in the row `start`, and returns the row at their other end. */
function addOutline(work: Work, pieces: readonly Meridian[], start: Row, way: 1 | -1, flat: number): Row {
  let reached = start;
  const ordered = way > 0 ? pieces : pieces.toReversed();
  ordered.forEach((piece, k) => {
    const stops = segmentStops(piece, (1 - AROUND_SHARE) * work.tolerance);
    const onward = (way > 0 ? stops : stops.toReversed()).slice(1).map((t, i, all): Row => {
      const [radius, own] = pointOn(piece, t);
      const z = k === ordered.length - 1 && i === all.length - 1 ? flat : own;
      return start.map(({ point, next }) => {
        const [x, y] = scaled(point, radius / radiusOf(point));
        return { point: [x, y, z], next };
      });
    });
    if (k > 0 && (way > 0 ? isCorner(ordered[k - 1], piece) : isCorner(piece, ordered[k - 1]))) addEdge(work, reached);
    const rows = [reached, ...onward];
    reached = rows[rows.length - 1];
    addTurned(work, way > 0 ? rows : rows.reverse(), (row) => tangentOn(piece, stops[row]));
  });
  return reached;
}

export function loftSleeve(loft: Loft, detail: Detail): Sleeve {
  const { below, bands, above, holes, height } = loft;
  const tolerance = loftTolerance(loft, detail);
  const repeat = bands.length > 0 ? loft.repeat : 2 * arcSteps(outerRadius(loft), Math.PI, tolerance);
  const work: Work = { pitch: { vertices: [], indices: [], edges: [] }, turn: (2 * Math.PI) / repeat, tolerance };
  let rims: Row[];
  if (bands.length > 0) {
    const [first, last] = addTeeth(work, loft);
    rims = [
      addOutline(work, below, addToothEnd(work, first, below.at(-1), 1), -1, 0),
      addOutline(work, above, addToothEnd(work, last, above.at(0), -1), 1, height),
    ];
  } else {
    const point: Point3 = [pointOn(below[0], 0)[0], 0, 0];
    const rim = [{ point }, { point, next: true }];
    rims = [rim, addOutline(work, below, rim, 1, height)];
  }
  const [bottom, top] = rims.map((rim): Ring => {
    const points = rim.slice(0, -1).map(({ point }) => point);
    return { points: repeatRow(points, repeat), repeat, tolerance };
  });
  const walls = holes.map((wall) => wallMesh(wall, height, tolerance, sweptSurface(wall, height), -1));
  return {
    meshes: [repeatPitch(work.pitch, repeat), ...walls.map(({ mesh }) => mesh)],
    bottom: { z: 0, rings: [bottom, ...walls.map((wall) => wall.bottom)] },
    top: { z: height, rings: [top, ...walls.map((wall) => wall.top)] },
  };
}
