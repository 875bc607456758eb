/**
 * The corners of a mesh that lie on the surface: first along its creases, and then scattered over its faces. The points
 * of creases that run side by side face each other, so that a narrow step or fillet needs only long, thin elements.
 */
import { clamp, leastBy } from "../numeric.ts";
import type { Point3 } from "../shapes/shape.ts";
import { added, difference, dot, scaled, unit } from "../shapes/vectors.ts";
import type { Crease } from "./creases.ts";
import { gapBetween, PointTree } from "./point-tree.ts";
import type { Sizes } from "./sizes.ts";
import { finestAt, GROWTH, randomNumbers, sizeAt, TURN } from "./sizes.ts";
import type { Surface } from "./surface.ts";
import { areaVector, cornersOfTriangle } from "./surface-tree.ts";

export interface Sample {
  readonly at: Point3;
  readonly normal: Point3;
  readonly index: number;
}

/** Two samples that follow each other on a crease, and its point between them. */
export interface Link {
  readonly ends: readonly [number, number];
  readonly middle: Point3;
  readonly sharp: boolean;
}

/** One of the close points of a crease. */
interface Station {
  readonly at: Point3;
  readonly normal: Point3;
  readonly heading: Point3;
  /** From the start of the crease, in elements. */
  readonly measure: number;
}

/** In sizes: the least distance between scattered points, and how far a crease looks for points to face. */
const [SPACING, FACING] = [0.72, 0.6];
/** Points that are tried in the square of the size. */
const TRIES = 10;
const [PARALLEL, OPPOSITE] = [0.9, -0.3];

export class Samples {
  readonly all: Sample[] = [];
  readonly links: Link[] = [];
  readonly tree = new PointTree<Sample>();
  private readonly sizes: Sizes;
  private readonly drawn = new PointTree<Station>();

  constructor(sizes: Sizes) {
    this.sizes = sizes;
  }

  /** Gives the one that is already there, if that is very near. */
  add(at: Point3, normal: Point3): Sample {
    const near = this.tree.within(at, 0.7 * finestAt(this.sizes, at));
    if (near.length > 0) return leastBy(near, (one) => gapBetween(one.at, at));
    const sample = { at, normal, index: this.all.length };
    this.all.push(sample);
    this.tree.add(sample);
    return sample;
  }

  private stationsOf({ points, normals, radius }: Crease): Station[] {
    const stations: Station[] = [];
    let [measure, before]: [number, Point3?] = [0];
    normals.forEach((normal, i) => {
      const [from, length] = [points[i], gapBetween(points[i], points[i + 1])];
      const heading = unit(difference(points[i + 1], from));
      const bend = before ? Math.acos(clamp(dot(before, heading), -1, 1)) / (TURN * length) : 0;
      before = heading;
      for (let along = 0; along < length;) {
        const at = added(from, heading, along);
        const [size, finest] = [sizeAt(this.sizes, at), finestAt(this.sizes, at)];
        const step = Math.min(length - along, Math.min(size / 5, Math.max(finest, TURN * radius) / 2));
        stations.push({ at, normal, heading, measure });
        measure += step * clamp(bend, 1 / size, 1 / (1.2 * finest));
        along += step + 1e-12;
      }
      if (i === normals.length - 1) stations.push({ at: points[i + 1], normal, heading, measure });
    });
    return stations;
  }

  /** Whether the crease is needed here: it bends too fast for scattered points, and no other runs close beside it. */
  private isNeeded({ at, heading, normal }: Station, radius: number): boolean {
    if (TURN * radius > sizeAt(this.sizes, at)) return false;
    const finest = finestAt(this.sizes, at);
    return !this.drawn.some(
      at,
      Math.max(finest, TURN * radius),
      (other, distance) =>
        Math.abs(dot(other.heading, heading)) > PARALLEL && (distance < finest || dot(other.normal, normal) > 0.5),
    );
  }

  /** The measures at which a run of stations passes the samples near it, the nearest first. */
  private facing(run: readonly Station[]): number[] {
    const passes = new Map<Sample, { measure: number; distance: number }>();
    for (let i = 0; i + 1 < run.length; i++) {
      const [{ at, heading, measure }, next] = [run[i], run[i + 1]];
      const length = gapBetween(at, next.at);
      for (const sample of this.tree.within(at, FACING * sizeAt(this.sizes, at))) {
        const share = clamp(dot(difference(sample.at, at), heading) / length, 0, 1);
        const distance = gapBetween(sample.at, added(at, heading, share * length));
        if (distance < (passes.get(sample)?.distance ?? Infinity))
          passes.set(sample, { distance, measure: measure + share * (next.measure - measure) });
      }
    }
    return [...passes.values()].sort((a, b) => a.distance - b.distance).map(({ measure }) => measure);
  }

  private sampleRun(run: readonly Station[], sharp: boolean): void {
    const [first, last] = [run[0], run[run.length - 1]];
    const isClosed = gapBetween(first.at, last.at) < 1e-9;
    const whole = last.measure - first.measure;
    const stops = isClosed ? [] : [first.measure, last.measure];
    const apart = (a: number, b: number): number =>
      Math.min(Math.abs(a - b), isClosed ? whole - Math.abs(a - b) : Infinity);
    for (const measure of this.facing(run)) if (stops.every((stop) => apart(stop, measure) > 0.45)) stops.push(measure);
    if (stops.length === 0) stops.push(first.measure);
    stops.sort((a, b) => a - b);
    if (isClosed) stops.push(stops[0] + whole);
    const placeAt = (wanted: number): Pick<Station, "at" | "normal"> => {
      const measure = wanted > last.measure + 1e-9 ? wanted - whole : wanted;
      let [low, high] = [0, run.length - 1];
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (run[middle].measure > measure) high = middle;
        else low = middle;
      }
      const share = (measure - run[low].measure) / (run[high].measure - run[low].measure || 1);
      return { at: added(run[low].at, difference(run[high].at, run[low].at), share), normal: run[low].normal };
    };
    const sampleAt = (measure: number): number => {
      const { at, normal } = placeAt(measure);
      return this.add(at, normal).index;
    };
    stops.slice(1).forEach((stop, i) => {
      const count = Math.max(1, Math.ceil(stop - stops[i] - 0.25));
      const step = (stop - stops[i]) / count;
      for (let k = 0; k < count; k++) {
        const [from, to] = [k, k + 1].map((steps) => stops[i] + steps * step);
        const ends = [sampleAt(from), sampleAt(to)] as const;
        if (ends[0] !== ends[1]) this.links.push({ ends, sharp, middle: placeAt((from + to) / 2).at });
      }
    });
    for (const station of run) this.drawn.add(station);
  }

  /** Sharp edges come first, and of two that lie too close the concave one is kept. */
  followCreases(creases: readonly Crease[]): void {
    const rankOf = ({ radius, concave }: Crease): number =>
      2 * (radius && 99 + Math.round(Math.log2(radius))) + Number(!concave);
    const lengthOf = ({ points }: Crease): number =>
      points.slice(1).reduce((total, point, i) => total + gapBetween(point, points[i]), 0);
    const sorted = creases
      .map((crease) => ({ crease, rank: rankOf(crease), length: lengthOf(crease) }))
      .sort((a, b) => a.rank - b.rank || b.length - a.length);
    for (const { crease } of sorted) {
      const stations = this.stationsOf(crease);
      const runs: Station[][] = [[]];
      for (const station of stations) {
        if (this.isNeeded(station, crease.radius)) runs[runs.length - 1].push(station);
        else if (runs[runs.length - 1].length > 0) runs.push([]);
      }
      for (const run of runs) {
        const isWorthIt = run.length > 1 && (crease.radius === 0 || run[run.length - 1].measure - run[0].measure > 0.5);
        if (isWorthIt) this.sampleRun(run, crease.radius === 0);
      }
    }
  }

  /** The two faces of a thin wall do not keep each other's points away. */
  scatter(surface: Surface): void {
    const random = randomNumbers();
    const tries: { at: Point3; normal: Point3; size: number; order: number }[] = [];
    const strew = (corners: readonly Point3[]): void => {
      const [a, b, c] = corners;
      const middle = scaled(added(added(a, b), c), 1 / 3);
      const sides = corners.map((corner, k) => gapBetween(corner, corners[(k + 1) % 3]));
      const [longest, size] = [Math.max(...sides), sizeAt(this.sizes, middle)];
      const isEven = this.sizes.refinements.every(
        (one) => longest < size || one.size + GROWTH * (gapBetween(one.at, middle) - one.radius - longest) > size,
      );
      if (!isEven) {
        const [p, q, r] = [0, 1, 2].map((k) => corners[(sides.indexOf(longest) + k) % 3]);
        const half = scaled(added(p, q), 1 / 2);
        return [
          [p, half, r],
          [half, q, r],
        ].forEach(strew);
      }
      const vector = areaVector(corners);
      for (let count = (TRIES * Math.sqrt(dot(vector, vector))) / (2 * size ** 2) - random(); count > 0; count--) {
        const [root, share] = [Math.sqrt(random()), random()];
        const at = added(added(a, difference(b, a), root * share), difference(c, a), root * (1 - share));
        tries.push({ at, normal: unit(vector), size: sizeAt(this.sizes, at), order: random() });
      }
    };
    for (let t = 0; t < surface.triangles.length / 3; t++) strew(cornersOfTriangle(surface, t));
    for (const { at, normal, size } of tries.sort((a, b) => a.order - b.order))
      if (!this.tree.some(at, SPACING * size, (other) => dot(other.normal, normal) > OPPOSITE)) this.add(at, normal);
  }
}
