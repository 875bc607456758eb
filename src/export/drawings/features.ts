/** Reads the faces that get a dimension from a part's own description, so a drawing cannot differ from its solid. */
import { clamp } from "../../../geometry/numeric.ts";
import { boxRoundCells, cellsOf } from "../../../geometry/probe/cells.ts";
import { transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Leaf } from "../../../geometry/shapes/leaves.ts";
import { outlineOfLoft } from "../../../geometry/shapes/loft.ts";
import type { Arc, Loop, Point2, Segment, Wall } from "../../../geometry/shapes/shape.ts";
import type { Stretch } from "../../machine/stretch.ts";
import type { Part } from "../../stages/parts/part.ts";

/** A cylindrical face whose axis is parallel to z. */
export interface Round extends Stretch {
  readonly center: Point2;
  readonly diameter: number;
  readonly hole: boolean;
}

export const same = (a: number, b: number): boolean => Math.abs(a - b) < 2e-3;
export const samePlace = (a: readonly number[], b: readonly number[]): boolean => same(a[0], b[0]) && same(a[1], b[1]);
export const isCentral = ({ center }: Round): boolean => samePlace(center, [0, 0]);
export const isUpright = ({ frame }: Pick<Leaf, "frame">): boolean => Math.abs(frame[10]) > 1 - 1e-9;

export const isCasing = ({ role, type }: Part): boolean => role === "housing" && type !== "cover";

export function distinct<Item>(items: readonly Item[], alike: (a: Item, b: Item) => boolean): Item[] {
  return items.filter((item, i) => items.findIndex((other) => alike(item, other)) === i);
}

/** The circle that a loop follows, but for keyways and flats. */
export function circleOf({ segments, repeat = 1 }: Loop): Arc | undefined {
  const arcs = segments.filter((segment) => segment.kind === "arc");
  const [first] = arcs;
  if (!first || segments.some(({ kind }) => kind === "spline")) return undefined;
  if (repeat > 1 && !samePlace(first.center, [0, 0])) return undefined;
  return arcs.every(({ center, radius }) => samePlace(center, first.center) && same(radius, first.radius))
    ? first
    : undefined;
}

/** In (radius, z). A loft's is that of its blank. */
function turnedOutline(shape: Leaf["shape"]): readonly Segment[] {
  if (shape.kind === "extrusion") return [];
  return shape.kind === "loft" ? outlineOfLoft(shape, "tip") : shape.profile.segments;
}

export function wallsOf(shape: Leaf["shape"]): readonly Wall[] {
  if (shape.kind === "revolution") return [];
  return shape.kind === "loft" ? shape.holes : [shape.outer, ...shape.holes];
}

function roundsOfLeaf({ shape, frame, cut }: Leaf): Round[] {
  const round = (center: Point2, radius: number, ends: Point2, hole: boolean): Round => {
    const [[x, y, start], [, , end]] = ends.map((z) => transformPoint(frame, [...center, z]));
    return {
      center: [x, y],
      diameter: 2 * radius,
      from: Math.min(start, end),
      to: Math.max(start, end),
      hole: hole !== cut,
    };
  };
  const turned = turnedOutline(shape).flatMap((one) =>
    one.kind === "line" && same(one.from[0], one.to[0]) && !same(one.from[0], 0) && !same(one.from[1], one.to[1])
      ? [round([0, 0], one.from[0], [one.from[1], one.to[1]], one.to[1] < one.from[1])]
      : [],
  );
  if (shape.kind === "revolution") return turned;
  const bored = wallsOf(shape).flatMap((wall) => {
    const circle = circleOf(wall.loop);
    return circle ? [round(circle.center, circle.radius, [0, shape.height], shape.holes.includes(wall))] : [];
  });
  return [...turned, ...bored];
}

/** The corners of its solids about z. A stand has none, so those of its blocks serve. */
function endsOf(leaves: readonly Leaf[]): number[] {
  const solids = leaves.filter(({ cut }) => !cut);
  if (solids.some(isUpright)) return solids.filter(isUpright).flatMap(cornersAlong);
  return solids
    .map(({ shape, frame }) => boxRoundCells(cellsOf(shape, frame)))
    .flatMap(({ low, high }) => [low[2], high[2]]);
}

/** A tool overshoots the part, and only what lies within the part counts. */
function heldWithin(leaves: readonly Leaf[]): (z: number) => number {
  const levels = endsOf(leaves);
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  return (z) => clamp(z, low, high);
}

function cornersAlong({ shape, frame }: Leaf): number[] {
  const corners = turnedOutline(shape).flatMap((one) => (one.kind === "line" ? [one.from[1], one.to[1]] : []));
  const own = shape.kind === "revolution" ? corners : [0, shape.height, ...corners];
  return own.map((z) => frame[14] + frame[10] * z);
}

/** A face that runs on through several layers counts once. `within` holds its ends to the part. */
export function roundsOf(leaves: readonly Leaf[], within = heldWithin(leaves)): Round[] {
  const joined: Round[] = [];
  for (const next of leaves
    .filter(isUpright)
    .flatMap(roundsOfLeaf)
    .sort((a, b) => a.from - b.from)) {
    const i = joined.findIndex(
      (one) =>
        one.hole === next.hole &&
        same(one.diameter, next.diameter) &&
        samePlace(one.center, next.center) &&
        next.from < one.to + 2e-3,
    );
    if (i < 0) joined.push(next);
    else joined[i] = { ...joined[i], to: Math.max(joined[i].to, next.to) };
  }
  return joined.map((one) => ({ ...one, from: within(one.from), to: within(one.to) }));
}

/** The z of every corner, ascending. */
export function levelsOf(leaves: readonly Leaf[]): number[] {
  const levels = [...endsOf(leaves), ...leaves.filter(isUpright).flatMap(cornersAlong)].map(heldWithin(leaves));
  return distinct(levels, same).sort((a, b) => a - b);
}
