/** The chamfers, radii, undercuts and centre holes of a turned outline. Each is called out as a whole, and not dimensioned. */
import { transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Leaf } from "../../../geometry/shapes/leaves.ts";
import { leavesOf } from "../../../geometry/shapes/leaves.ts";
import { line, pointOn } from "../../../geometry/shapes/segments.ts";
import type { Point2, Segment } from "../../../geometry/shapes/shape.ts";
import { centreHoleDesignation, RUN_OUT, undercutDesignation } from "../../catalog/shaft-corners.ts";
import type { Part } from "../../stages/parts/part.ts";
import type { Convention } from "./convention.ts";
import { isUpright, same, samePlace } from "./features.ts";

export interface Detail {
  readonly kind: "chamfer" | "radius" | "relief" | "undercut" | "centre hole";
  /** A point of it, in (radius, z). */
  readonly at: Point2;
  /** The sense along z in which it lies open. */
  readonly open: number;
  readonly text: (convention: Convention) => string;
}

interface Found extends Detail {
  readonly segments: readonly Segment[];
  /** The end of it that lies on a cylinder, and the sharp corner that takes its place. */
  readonly moves?: readonly [from: Point2, to: Point2];
}

/** In mm. A smaller fillet lies on a step so low that the nose of any tool will do. */
const SHARPEST_TOOL = 0.1;

const endsOf = (segment: Segment): Point2[] => [pointOn(segment, 0), pointOn(segment, 1)];
const riseOf = (segment: Segment): Point2 => {
  const [from, to] = endsOf(segment);
  return [Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])];
};
/** Whether it is a cone whose side stands at this angle to the axis. */
const slopesAt = (segment: Segment | undefined, angle: number): boolean =>
  segment?.kind === "line" && Math.abs(Math.atan2(...riseOf(segment)) - angle) < 1e-4;
const inOrder = (segments: readonly Segment[]): Point2[] =>
  [pointOn(segments[0], 0), pointOn(segments[segments.length - 1], 1)].sort((a, b) => a[0] - b[0]);
const twoPlaces = (size: number): number => Number(size.toFixed(2));

function innerCorner(kind: Detail["kind"], segments: readonly Segment[], arc: Segment, text: Detail["text"]): Found {
  const [low, high] = inOrder(segments);
  const moves = [low, [low[0], high[1]]] as const;
  return { kind, segments, text, moves, at: pointOn(arc, 0.5), open: Math.sign(low[1] - high[1]) };
}

function detailAt(all: readonly Segment[], i: number): Found | undefined {
  const one = all[i];
  if (one.kind === "arc") {
    const { radius, sweep } = one;
    const way = [-1, 1].find((step) => slopesAt(all[i + 2 * step], RUN_OUT.seat));
    if (way && same(-sweep, Math.PI / 2 + RUN_OUT.shoulder)) {
      const sizes = { radius, t_1: twoPlaces(riseOf(all[i + 2 * way])[0]) };
      const own = way < 0 ? all.slice(i - 2, i + 2) : all.slice(i - 1, i + 3);
      return innerCorner("undercut", own, one, () => undercutDesignation({ t_2: 0, width: 0, ...sizes }));
    }
    if (same(-sweep, Math.PI)) return innerCorner("relief", [one], one, ({ length }) => `Relief R${length(radius, 2)}`);
    return same(-sweep, Math.PI / 2)
      ? innerCorner(
          "radius",
          [one],
          one,
          ({ length }) => `R${length(radius, 2)}${radius < SHARPEST_TOOL ? " or more" : ""}`,
        )
      : undefined;
  }
  const [low, high] = inOrder([one]);
  const levels = all.flatMap(endsOf).map(([, z]) => z);
  const isAtEnd = ([, z]: Point2): boolean => same(z, Math.min(...levels)) || same(z, Math.max(...levels));
  if (slopesAt(one, Math.PI / 4) && isAtEnd(low)) {
    const text: Detail["text"] = ({ length }) => `${length(high[0] - low[0], 2)} × 45°`;
    const moves = [high, [high[0], low[1]]] as const;
    return { kind: "chamfer", segments: [one], text, moves, at: pointOn(one, 0.5), open: Math.sign(low[1] - high[1]) };
  }
  const way = [-1, 1].find((step) => all[i + 2 * step] && endsOf(all[i + 2 * step]).some(([radius]) => radius === 0));
  if (!way || !slopesAt(one, Math.PI / 6) || !isAtEnd(high)) return undefined;
  const hole = { pilot: twoPlaces(2 * low[0]), mouth: twoPlaces(2 * high[0]), depth: 0 };
  return {
    kind: "centre hole",
    segments: [one, all[i + way], all[i + 2 * way]],
    at: [0, high[1]],
    open: Math.sign(high[1] - low[1]),
    text: () => centreHoleDesignation(hole),
  };
}

/** A shaft's solids with sharp corners and flat ends, and the details that were taken from them. Any other part is left as it is. */
export function plainLeavesOf({ shape, role }: Pick<Part, "shape" | "role">): { leaves: Leaf[]; details: Detail[] } {
  const details: Detail[] = [];
  const leaves = leavesOf(shape).map((leaf): Leaf => {
    if (role !== "shaft" || leaf.shape.kind !== "revolution" || !isUpright(leaf)) return leaf;
    const all = leaf.shape.profile.segments;
    const found = all.flatMap((_, i) => detailAt(all, i) ?? []);
    for (const { kind, at, open, text } of found) {
      const [, , z] = transformPoint(leaf.frame, [0, 0, at[1]]);
      details.push({ kind, text, at: [at[0], z], open: open * leaf.frame[10] });
    }
    const sharp = (point: Point2): Point2 =>
      found.find(({ moves }) => moves && samePlace(moves[0], point))?.moves?.[1] ?? point;
    const segments = all
      .filter((one) => !found.some((detail) => detail.segments.includes(one)))
      .map((one) => (one.kind === "line" ? line(sharp(one.from), sharp(one.to)) : one));
    return { ...leaf, shape: { kind: "revolution", profile: { segments } } };
  });
  return { leaves, details };
}

/** Of the cones and arcs that are left: their ends in (radius, z), and the radius of each arc. */
export function slantsOf(leaves: readonly Leaf[]): { rims: Point2[]; radii: Detail[] } {
  const [rims, radii]: [Point2[], Detail[]] = [[], []];
  for (const leaf of leaves) {
    const { shape, frame } = leaf;
    if (shape.kind !== "revolution" || !isUpright(leaf) || !samePlace(frame.slice(12), [0, 0])) continue;
    const placed = ([radius, z]: Point2): Point2 => [radius, frame[14] + frame[10] * z];
    for (const one of shape.profile.segments) {
      if (one.kind === "line" && riseOf(one).some((rise) => same(rise, 0))) continue;
      rims.push(
        ...endsOf(one)
          .filter(([radius]) => !same(radius, 0))
          .map(placed),
      );
      if (one.kind === "arc")
        radii.push({
          kind: "radius",
          at: placed(pointOn(one, 0.5)),
          open: 0,
          text: ({ length }) => `R${length(one.radius, 2)}`,
        });
    }
  }
  return { rims, radii };
}
