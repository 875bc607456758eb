/** Where the sides of a loft's tooth are sampled: as few columns and rows as keep its triangles within a tolerance. */
import { range } from "../numeric.ts";
import { curvePoint, sectionOfPatch } from "../shapes/patch.ts";
import type { LoftBand, Patch, Point3 } from "../shapes/shape.ts";
import { added, cross, difference, dot, scaled, unit } from "../shapes/vectors.ts";

/** The share of the tolerance that the chords from root to tip may take, and the share that probes may find used. */
const PROFILE_SHARE = 0.5;
const PROBED_SHARE = 0.9;
const MOST_ROWS = 256;

export const midway = (a: Point3, b: Point3): Point3 => scaled(added(a, b), 1 / 2);

/** How far a point lies off the chord between two others. */
function offChord(from: Point3, point: Point3, to: Point3): number {
  const chord = difference(to, from);
  const aside = cross(chord, difference(point, from));
  return Math.sqrt(dot(aside, aside) / (dot(chord, chord) || 1));
}

/** Parameters from root to tip that suit all these patches, so that they share their columns. */
export function columnsOf(patches: readonly Patch[], tolerance: number): number[] {
  const probes = 2 * (patches[0].length - 3);
  const sags = Array.from({ length: probes }, () => 0);
  for (const patch of patches) {
    for (const rise of [0, 0.5, 1]) {
      const section = sectionOfPatch(patch, rise);
      const points = range(0, 2 * probes).map((i) => curvePoint(section, i / (2 * probes)));
      sags.forEach(
        (sag, i) => (sags[i] = Math.max(sag, offChord(points[2 * i], points[2 * i + 1], points[2 * i + 2]))),
      );
    }
  }
  // A chord's error grows as its length squared, so equal shares of Σ√error give chords of equal error.
  const needed = [0];
  sags.forEach((sag, i) => needed.push(needed[i] + Math.sqrt(sag / (PROFILE_SHARE * tolerance)) + 1e-9));
  const steps = Math.ceil(needed[probes]);
  const inner = range(1, steps - 1).map((step) => {
    const wanted = (needed[probes] * step) / steps;
    const i = needed.findLastIndex((value) => value <= wanted);
    return (i + (wanted - needed[i]) / (needed[i + 1] - needed[i])) / probes;
  });
  return [0, ...inner, 1];
}

/** How far off the surface, at `centre`, are the middles of a cell's climbing and falling diagonals. */
export function diagonalErrors([a, b, c, d]: readonly Point3[], centre: Point3): [climbing: number, falling: number] {
  const normal = unit(cross(difference(d, a), difference(c, b)));
  const off = (point: Point3): number => Math.abs(dot(normal, difference(point, centre)));
  return [off(midway(a, d)), off(midway(b, c))];
}

function worstError(patch: Patch, columns: readonly number[], rows: number): number {
  const middles = columns.slice(1).map((to, i) => (columns[i] + to) / 2);
  const rowAt = (rise: number, stops: readonly number[]): Point3[] => {
    const section = sectionOfPatch(patch, rise);
    return stops.map((t) => curvePoint(section, t));
  };
  let worst = 0;
  // The surface changes slowly along the face, so a few rows speak for all.
  for (const row of new Set([0, 0.25, 0.5, 0.75, 1].map((share) => Math.round(share * (rows - 1))))) {
    const [lower, halfway, upper] = [0, 0.5, 1].map((share) => rowAt((row + share) / rows, columns));
    rowAt((row + 0.5) / rows, middles).forEach((centre, i) => {
      const cell = [lower[i], lower[i + 1], upper[i], upper[i + 1]];
      worst = Math.max(worst, Math.min(...diagonalErrors(cell, centre)));
    });
    halfway.forEach(
      (point, i) => (worst = Math.max(worst, offChord(lower[i], point, upper[i]) / PROFILE_SHARE ** 0.5)),
    );
  }
  return worst;
}

/** `columns` holds those of each patch of a side. */
export function rowsOf({ sides }: LoftBand, columns: readonly (readonly number[])[], tolerance: number): number {
  let rows = 1;
  for (const side of sides) {
    side.forEach((patch, i) => {
      while (rows < MOST_ROWS) {
        const excess = worstError(patch, columns[i], rows) / (PROBED_SHARE * tolerance);
        if (!(excess > 1)) break;
        rows = Math.max(rows + 1, Math.floor(rows * Math.sqrt(excess)));
      }
    });
  }
  return rows;
}
