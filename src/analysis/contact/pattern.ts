/** The contact pattern: the highest pressure that each point of the first gear's flank meets, on the tooth in 3D. */
import { diameterAtRoll } from "../../../geometry/profiles/involute.ts";
import type { Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import { toothOutline } from "../fem/tooth-outline.ts";
import type { Variant } from "./plots.ts";
import { cellsAlong, pathSteps } from "./plots.ts";

export interface Pattern {
  readonly name: string;
  /** The tooth points along +y, its loaded flank faces −x, and its face runs along z. */
  readonly points: readonly Point3[];
  readonly triangles: Uint32Array;
  /** At each point; 0 where nothing touches. */
  readonly pressures: Float32Array;
  readonly peak: number;
  /** The gearbox's +z runs along the picture's −z. */
  readonly reversed: boolean;
  readonly shortened: boolean;
  readonly helixAngle: number;
}

/** In tooth depths: a wider face is drawn this wide. */
const WIDEST = 4.5;
const CURVE_STEPS = [0, 1, 2, 3, 4, 5, 6].map((i) => i / 6);

export function contactPattern([name, loaded]: Variant): Pattern {
  const { model, cycle, surface } = loaded;
  const [gear] = model.pair.gears;
  const { baseDiameter, formDiameter } = gear[model.flank];
  const { rootRoll, tipRoll } = model.pair[model.flank];
  const { flankAt, filletAt } = toothOutline(gear, model.flank, {});
  const steps = pathSteps([loaded]);
  const rows = cellsAlong(cycle, steps).flatMap((cells, i) => {
    const roll = steps.rolls[i];
    if (roll < rootRoll[0] || roll > tipRoll[0]) return [];
    const pressures = Array.from({ length: cycle.slices }, () => 0);
    for (const cell of cells) pressures[cell.slice] = Math.max(pressures[cell.slice], surface.pressure(cell));
    return [{ point: flankAt(diameterAtRoll(roll, baseDiameter)), pressures }];
  });
  const bare = (point: Point2): (typeof rows)[number] => ({ point, pressures: [] });
  const back = gear[model.flank === "drive" ? "coast" : "drive"].formDiameter;
  // A point that comes twice gives the pattern a sharp edge.
  const profile = [
    ...CURVE_STEPS.map((t) => bare(filletAt(t))),
    bare(rows[0]?.point ?? flankAt(formDiameter)),
    ...rows,
    bare(rows.at(-1)?.point ?? flankAt(formDiameter)),
    bare(flankAt(gear.tipDiameter)),
    ...CURVE_STEPS.map((t) => bare(flankAt(gear.tipDiameter + t * (back - gear.tipDiameter), false))),
    ...CURVE_STEPS.map((t) => bare(filletAt(1 - t, false))),
  ];

  const face = cycle.slices * cycle.sliceWidth;
  const width = Math.min(face, (WIDEST * (gear.tipDiameter - gear.cutRootDiameter)) / 2);
  const reversed = model.sense > 0;
  const columns = Array.from({ length: cycle.slices }, (_, j) => j);
  const zOf = (j: number): number => (reversed ? -width : width) * (j / (cycle.slices - 1) - 0.5);
  const lean = Math.tan(gear.spec.helixAngle);
  const points = profile.flatMap(({ point: [x, y] }) => columns.map((j): Point3 => [x - lean * zOf(j), y, zOf(j)]));
  const at = (row: number, j: number): number => row * cycle.slices + j;
  const triangles = profile
    .slice(1)
    .flatMap((_, i) =>
      columns
        .slice(1)
        .flatMap((j) => [at(i, j - 1), at(i, j), at(i + 1, j), at(i, j - 1), at(i + 1, j), at(i + 1, j - 1)]),
    );
  const pressures = profile.flatMap((row) => columns.map((j) => row.pressures[j] ?? 0));
  for (const j of [0, cycle.slices - 1]) {
    const middle = points.push([-lean * zOf(j), filletAt(0)[1], zOf(j)]) - 1;
    const first = points.length;
    points.push(...profile.map((_, i) => points[at(i, j)]));
    for (let i = 1; i < profile.length; i++) triangles.push(middle, first + i - 1, first + i);
  }
  return {
    name,
    points,
    triangles: Uint32Array.from(triangles),
    pressures: Float32Array.from(points, (_, i) => pressures[i] ?? 0),
    peak: pressures.reduce((most, pressure) => Math.max(most, pressure), 0),
    reversed,
    shortened: width < face,
    helixAngle: gear.spec.helixAngle,
  };
}
