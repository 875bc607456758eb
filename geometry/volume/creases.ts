/** The lines along which a surface folds or bends: its sharp edges, and the rulings of its fillets and cylinders. */
import { radians } from "../numeric.ts";
import type { Point3 } from "../shapes/shape.ts";
import { added, difference, dot, unit } from "../shapes/vectors.ts";
import { gapBetween } from "./point-tree.ts";
import type { Surface } from "./surface.ts";
import { areaVector, cornersOfTriangle, pointOf } from "./surface-tree.ts";

export interface Crease {
  readonly points: readonly Point3[];
  /** Of each stretch between two points, outwards. */
  readonly normals: readonly Point3[];
  /** The radius of the surface across it, which is 0 on a sharp edge. */
  readonly radius: number;
  readonly concave: boolean;
  /** Creases of one fillet share this number. */
  readonly fillet: number;
}

interface Fold extends Omit<Crease, "points" | "normals"> {
  readonly ends: readonly [number, number];
  readonly normal: Point3;
  taken: boolean;
}

/** More than a chord of the surface ever turns by, and less than it ever does on purpose. */
const [SHARP, FLAT] = [radians(20), radians(0.5)];
/** In mm². Such a triangle has no normal worth the name. */
const LEAST_AREA = 1e-9;

/** Those with a radius up to `widest`. */
function foldsOf(surface: Surface, widest: number): Fold[] {
  const { positions, triangles } = surface;
  const count = positions.length / 3;
  const vectors = Array.from({ length: triangles.length / 3 }, (_, t) => areaVector(cornersOfTriangle(surface, t)));
  const areas = vectors.map((vector) => Math.sqrt(dot(vector, vector)));
  const following = (side: number): number => side - (side % 3) + ((side + 1) % 3);
  const leaving = Array.from({ length: count }, (): number[] => []);
  triangles.forEach((vertex, side) => leaving[vertex].push(side));
  const folds: Fold[] = [];
  const fillets = Int32Array.from({ length: vectors.length }, (_, t) => t);
  const filletOf = (t: number): number => {
    while (fillets[t] !== t) t = fillets[t] = fillets[fillets[t]];
    return t;
  };
  const bentIn: number[] = [];
  const pairs: (readonly [number, number])[] = [];
  triangles.forEach((from, side) => {
    const to = triangles[following(side)];
    const twin = from < to ? leaving[to].find((one) => triangles[following(one)] === from) : undefined;
    if (twin === undefined) return;
    const [s, t] = [Math.floor(side / 3), Math.floor(twin / 3)];
    if (Math.min(areas[s], areas[t]) < LEAST_AREA) return;
    const angle = Math.acos(Math.min(1, dot(vectors[s], vectors[t]) / (areas[s] * areas[t])));
    if (angle < SHARP) pairs.push([s, t]);
    if (!(angle > FLAT) || angle > Math.PI - FLAT) return;
    const start = pointOf(positions, from);
    const radius = angle > SHARP ? 0 : (areas[s] + areas[t]) / (2 * angle * gapBetween(start, pointOf(positions, to)));
    if (radius > widest) return;
    const concave = dot(vectors[s], difference(pointOf(positions, triangles[following(following(twin))]), start)) > 0;
    if (concave && radius > 0) bentIn[s] = bentIn[t] = radius;
    folds.push({
      ends: [from, to],
      radius,
      concave,
      normal: unit(added(vectors[s], vectors[t], areas[s] / areas[t])),
      fillet: s,
      taken: false,
    });
  });
  for (const [s, t] of pairs) if (bentIn[s] && bentIn[t]) fillets[filletOf(s)] = filletOf(t);
  return folds.map((fold) => Object.assign(fold, { fillet: filletOf(fold.fillet) }));
}

/** Each runs on for as long as it keeps its kind and nearly its direction. A sharp one ends where edges meet. */
export function creasesOf(surface: Surface, widest: number): Crease[] {
  const folds = foldsOf(surface, widest);
  const meeting: Fold[][] = [];
  for (const fold of folds) for (const end of fold.ends) (meeting[end] ??= []).push(fold);
  const at = (vertex: number): Point3 => pointOf(surface.positions, vertex);
  const otherEnd = ({ ends }: Fold, vertex: number): number => ends[0] + ends[1] - vertex;
  const follow = (first: Fold, start: number): { vertex: number; normal: Point3 }[] => {
    const steps = [];
    for (let [fold, vertex] = [first, start]; ;) {
      const [here, tip] = [at(vertex), vertex];
      const heading = unit(difference(here, at(otherEnd(fold, tip))));
      const alike = meeting[tip].filter(({ radius }) => radius <= 2 * first.radius && first.radius <= 2 * radius);
      const next = alike.find(
        (one) =>
          !one.taken &&
          one.concave === first.concave &&
          dot(heading, unit(difference(at(otherEnd(one, tip)), here))) > Math.cos(SHARP),
      );
      if (!next || (first.radius === 0 && alike.length > 2)) return steps;
      next.taken = true;
      [fold, vertex] = [next, otherEnd(next, tip)];
      steps.push({ vertex, normal: next.normal });
    }
  };
  return folds.flatMap((fold) => {
    if (fold.taken) return [];
    fold.taken = true;
    const [ahead, behind] = [follow(fold, fold.ends[1]), follow(fold, fold.ends[0]).toReversed()];
    const { radius, concave, fillet } = fold;
    return {
      points: [...behind.map(({ vertex }) => vertex), ...fold.ends, ...ahead.map(({ vertex }) => vertex)].map(at),
      normals: [...behind, fold, ...ahead].map(({ normal }) => normal),
      radius,
      concave,
      fillet,
    };
  });
}
