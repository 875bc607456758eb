/** Fills a surface with tetrahedra: those of a Delaunay mesh of its samples whose middles lie in the metal. */
import { range } from "../numeric.ts";
import { boxRoundPoints } from "../shapes/box.ts";
import type { Point3 } from "../shapes/shape.ts";
import { added, cross, difference, dot, scaled, unit } from "../shapes/vectors.ts";
import { EDGES, edgeKey, FACES, MOST_CORNERS, orientation } from "./complex.ts";
import type { Crease } from "./creases.ts";
import { Delaunay, FIRST_POINT } from "./delaunay.ts";
import { flipSlivers, qualityOf } from "./flips.ts";
import { gapBetween } from "./point-tree.ts";
import type { Link } from "./samples.ts";
import { Samples } from "./samples.ts";
import type { Sizes } from "./sizes.ts";
import { finestAt, randomNumbers, sizeAt } from "./sizes.ts";
import { areaVector, type SurfaceTree } from "./surface-tree.ts";

export interface Tetrahedra {
  readonly points: readonly Point3[];
  readonly corners: readonly (readonly number[])[];
  /** For each: which of its faces lie on the surface. */
  readonly outer: readonly (readonly number[])[];
  /** For the edges that lie along creases, by `edgeKey`: the crease's point between their ends. */
  readonly middles: ReadonlyMap<number, Point3>;
}

/** The model would need more points than may be given to it. */
export class TooManyPoints extends RangeError {}

/** Of the distance to a point's nearest neighbour: the most that the root of its weight is. */
const WEIGHT = 0.3;
const MOST_MENDINGS = 5;
/** In sizes: the largest sphere round an element, and the least depth of a point within the metal. */
const [LARGEST_SPHERE, LEAST_DEPTH] = [0.85, 0.4];
/** Sines of dihedral angles: under which flips are tried, an outer element is peeled off, and any other is left out. */
const QUALITY = { wanted: 0.22, peeled: 0.1, none: 2e-3 };

export const middleOfPoints = (points: readonly Point3[]): Point3 =>
  scaled(
    points.reduce((total, point) => added(total, point)),
    1 / points.length,
  );

function centreOfSphere([a, b, c, d]: readonly Point3[]): Point3 {
  const [u, v, w] = [difference(b, a), difference(c, a), difference(d, a)];
  const arm = added(added(scaled(cross(v, w), dot(u, u)), cross(w, u), dot(v, v)), cross(u, v), dot(w, w));
  return added(a, arm, 1 / (2 * orientation(a, b, c, d)));
}

class Filling {
  readonly mesh: Delaunay;
  readonly metal: boolean[] = [];
  /** The mesh's number of each sample. */
  private readonly numbers: number[] = [];
  private readonly random = randomNumbers();
  private readonly tree: SurfaceTree;
  private readonly sizes: Sizes;
  private readonly samples: Samples;
  private links: Link[];

  constructor(tree: SurfaceTree, sizes: Sizes, samples: Samples) {
    [this.tree, this.sizes, this.samples, this.links] = [tree, sizes, samples, samples.links];
    this.mesh = new Delaunay(boxRoundPoints(samples.all.map(({ at }) => at)));
    this.insertSamples();
  }

  /** In a random order, as points along one line would make long fans of elements. */
  private insertSamples(): void {
    const fresh = this.samples.all.slice(this.numbers.length).map((sample) => ({ sample, order: this.random() }));
    for (const _ of fresh) this.numbers.push(0);
    for (const { sample } of fresh.sort((a, b) => a.order - b.order)) {
      const size = sizeAt(this.sizes, sample.at);
      const gaps = this.samples.tree
        .within(sample.at, size)
        .map((other) => (other === sample ? size : gapBetween(other.at, sample.at)));
      this.numbers[sample.index] = this.mesh.points.length;
      this.mesh.insert(sample.at, this.random() * (WEIGHT * Math.min(...gaps)) ** 2);
    }
  }

  /** Judges the new elements, and returns all that are of metal. */
  sortOut(): number[] {
    const { mesh, metal } = this;
    for (let t = metal.length; t < mesh.alive.length; t++)
      metal.push(
        mesh.alive[t] &&
          Math.min(...mesh.cornersOf(t)) >= FIRST_POINT &&
          this.tree.contains(middleOfPoints(mesh.pointsOf(t))),
      );
    return range(0, metal.length - 1).filter((t) => mesh.alive[t] && metal[t]);
  }

  outerFacesOf(t: number): number[] {
    return [0, 1, 2, 3].filter((k) => !this.metal[this.mesh.neighbours[4 * t + k]]);
  }

  /** Adds samples where a sharp edge is missing from the mesh, or where a face strays from the surface. */
  mendSurface(): boolean {
    const { mesh, samples, sizes, tree } = this;
    const [edges, count] = [new Set<number>(), samples.all.length];
    const strays: Point3[] = [];
    for (const t of this.sortOut())
      for (const k of this.outerFacesOf(t)) {
        const face = FACES[k].map((i) => mesh.corners[4 * t + i]);
        face.forEach((corner, i) => edges.add(edgeKey(corner, face[(i + 1) % 3])));
        const points = face.map((corner) => mesh.points[corner]);
        const [middle, longest] = [
          middleOfPoints(points),
          Math.max(...points.map((point, i) => gapBetween(point, points[(i + 1) % 3]))),
        ];
        if (
          longest > 2.2 * sizeAt(sizes, middle) ||
          !tree.nearest(middle, Math.max(finestAt(sizes, middle) / 2, longest / 14))
        )
          strays.push(middle);
      }
    const addNear = (point: Point3): number | undefined => {
      const foot = tree.nearest(point);
      return foot && !samples.tree.some(foot.point, 1.2 * finestAt(sizes, point))
        ? samples.add(foot.point, foot.normal).index
        : undefined;
    };
    const isKept = ({ ends: [a, b], sharp }: Link): boolean =>
      !sharp || edges.has(edgeKey(this.numbers[a], this.numbers[b]));
    this.links = this.links.flatMap((link) => {
      const between = isKept(link) ? undefined : addNear(link.middle);
      if (between === undefined) return link;
      const [a, b] = link.ends.map((end) => samples.all[end].at);
      // A quarter of the way along the parabola through its three points.
      const quarter = (near: Point3, far: Point3): Point3 =>
        added(added(scaled(link.middle, 3 / 4), near, 3 / 8), far, -1 / 8);
      return [
        { ends: [link.ends[0], between], middle: quarter(a, b), sharp: true },
        { ends: [between, link.ends[1]], middle: quarter(b, a), sharp: true },
      ];
    });
    strays.forEach(addNear);
    this.insertSamples();
    return samples.all.length > count;
  }

  fillWithin(most: number): void {
    const { mesh, sizes, tree } = this;
    for (let t = 0; t < mesh.alive.length; t++) {
      if (!mesh.alive[t] || (t < this.metal.length && !this.metal[t])) continue;
      const points = mesh.pointsOf(t);
      const [centre, middle] = [centreOfSphere(points), middleOfPoints(points)];
      const size = sizeAt(sizes, middle);
      if (gapBetween(centre, points[0]) < LARGEST_SPHERE * size) continue;
      const isLong = EDGES.some(([a, b]) => gapBetween(points[a], points[b]) > 2 * size);
      const place = [
        ...(gapBetween(centre, points[0]) > LARGEST_SPHERE * sizeAt(sizes, centre) ? [centre] : []),
        ...(isLong ? [middle] : []),
      ].find((point) => !tree.nearest(point, LEAST_DEPTH * sizeAt(sizes, point)) && tree.contains(point));
      if (place) mesh.insert(place, this.random() * (WEIGHT * LEAST_DEPTH * size) ** 2, t);
      if (mesh.points.length > most) throw new TooManyPoints();
    }
  }

  /**
   * A flat element that lies on the surface is only the other way to cut its quadrilateral. It is peeled off if the
   * diagonal under it is the shorter, or else if `always`.
   */
  peel(always: boolean): void {
    const open = this.sortOut();
    for (const t of open) {
      const outer = this.metal[t] ? this.outerFacesOf(t) : [];
      if (outer.length !== 2) continue;
      const points = this.mesh.pointsOf(t);
      // In a thin wall, two outer faces look opposite ways.
      const [first, second] = outer.map((k) => unit(areaVector(FACES[k].map((i) => points[i]))));
      const [under, over] = [true, false].map((isOuter) => points.filter((_, k) => outer.includes(k) === isOuter));
      const isBetter = gapBetween(under[0], under[1]) < gapBetween(over[0], over[1]);
      if (dot(first, second) < Math.SQRT1_2 || qualityOf(points) > QUALITY.peeled * (isBetter ? 2 : Number(always)))
        continue;
      this.metal[t] = false;
      open.push(...this.mesh.neighbours.slice(4 * t, 4 * t + 4));
    }
  }

  dropFlat(): void {
    for (const t of this.sortOut()) if (qualityOf(this.mesh.pointsOf(t)) < QUALITY.none) this.metal[t] = false;
  }

  /** The groups of elements that hang together by their faces. */
  pieces(): number[][] {
    const seen = new Set<number>();
    return this.sortOut().flatMap((first) => {
      if (seen.has(first)) return [];
      const piece = [first];
      seen.add(first);
      for (const t of piece)
        for (const other of this.mesh.neighbours.slice(4 * t, 4 * t + 4))
          if (this.metal[other] && !seen.has(other)) seen.add(piece[piece.push(other) - 1]);
      return [piece];
    });
  }

  middles(): Map<number, Point3> {
    return new Map(this.links.map(({ ends: [a, b], middle }) => [edgeKey(this.numbers[a], this.numbers[b]), middle]));
  }
}

/** Of a surface in several pieces, only the largest is kept. Throws TooManyPoints at more than `most`. */
export function tetrahedraOf(tree: SurfaceTree, creases: readonly Crease[], sizes: Sizes, most: number): Tetrahedra {
  const samples = new Samples(sizes);
  samples.followCreases(creases);
  samples.scatter(tree.surface);
  if (samples.all.length > Math.min(most, MOST_CORNERS / 2)) throw new TooManyPoints();
  const filling = new Filling(tree, sizes, samples);
  filling.sortOut();
  filling.fillWithin(most);
  for (let round = 0; round < MOST_MENDINGS && filling.mendSurface();) round++;
  for (const always of [false, true]) {
    filling.peel(always);
    flipSlivers(filling.mesh, filling.metal, QUALITY.wanted);
  }
  filling.dropFlat();
  const [piece = []] = filling.pieces().sort((a, b) => b.length - a.length);
  return {
    points: filling.mesh.points,
    corners: piece.map((t) => filling.mesh.cornersOf(t)),
    outer: piece.map((t) => filling.outerFacesOf(t)),
    middles: filling.middles(),
  };
}
