/** The stand's base: a slotted plate, in dovetailed pieces where it is larger than the bed. */
import type { PathD } from "clipper2-ts";
import { areaD, differenceD, FillRule, pointInPolygonD, PointInPolygonResult, unionD } from "clipper2-ts";
import { leastBy, sum } from "../../../geometry/numeric.ts";
import { prism } from "../../../geometry/shapes/primitives.ts";
import { polygon } from "../../../geometry/shapes/segments.ts";
import type { Loop, Point2, Shape } from "../../../geometry/shapes/shape.ts";

type Range = readonly [from: number, to: number];
/** Its extent along the plate's two axes. */
export type Rectangle = readonly [Range, Range];

export const BASE_THICKNESS = 4;
/** A dovetail's length, its half widths at neck and end, and the least wall between a joint and a slot. */
const [TAIL, NECK, HEAD, WALL] = [6, 3, 5, 3];
const DECIMALS = 4;

const shared = (a: Range, b: Range): number => Math.max(0, Math.min(a[1], b[1]) - Math.max(a[0], b[0]));
const meet = (a: Rectangle, b: Rectangle): boolean => shared(a[0], b[0]) > 0 && shared(a[1], b[1]) > 0;
/** Takes a pair that is written along `axis` and then across it. */
const oriented = <Item>(axis: number, along: Item, across: Item): [Item, Item] =>
  axis === 0 ? [along, across] : [across, along];

function pathOf(corners: readonly Point2[]): PathD {
  const path = corners.map(([x, y]) => ({ x, y }));
  return areaD(path) > 0 ? path : path.reverse();
}

const outlineOf = ([[left, right], [low, high]]: Rectangle): PathD =>
  pathOf([
    [left, low],
    [right, low],
    [right, high],
    [left, high],
  ]);

const loopOf = (path: PathD): Loop =>
  polygon((areaD(path) > 0 ? path : path.toReversed()).map(({ x, y }): Point2 => [x, y]));

/** The strips along an axis. Each cut goes where it crosses the least of the slots, and then near an even share. */
function stripsOf(plate: Rectangle, slots: readonly Rectangle[], axis: number, bed: number): Range[] {
  const [longest, end] = [bed - TAIL, plate[axis][1]];
  const strips: Range[] = [];
  let [from] = plate[axis];
  while (end - from > bed) {
    const even = from + (end - from) / Math.ceil((end - from) / longest);
    const places = Array.from({ length: Math.floor(longest / 2) }, (_, i) => from + longest - i);
    const crossed = (at: number): number =>
      sum(
        slots.map((slot) => {
          const [[near, far], across] = [slot[axis], slot[1 - axis]];
          const sliver = Math.min(Math.abs(at - near), Math.abs(at - far)) < WALL;
          return (near - TAIL - WALL < at && at < far + WALL ? across[1] - across[0] : 0) + (sliver ? bed : 0);
        }),
      );
    const cut = leastBy(
      places.filter((at) => at < end - 2 * TAIL - WALL),
      (at) => crossed(at) + Math.abs(at - even) / bed,
    );
    strips.push([from, cut]);
    from = cut;
  }
  return [...strips, [from, end]];
}

/** The dovetails on the cut at `at`, within `across`: the two furthest apart that clear every slot. */
function dovetails(axis: number, at: number, across: Range, slots: readonly Rectangle[], grown: number): PathD[] {
  const [reach, inset] = [HEAD + WALL, HEAD + TAIL + WALL];
  const free = Array.from(
    { length: Math.max(0, Math.ceil(across[1] - across[0] - 2 * inset)) },
    (_, i) => across[0] + inset + i,
  ).filter((middle) => {
    const room = oriented<Range>(axis, [at - WALL, at + TAIL + WALL], [middle - reach, middle + reach]);
    return !slots.some((slot) => meet(slot, room));
  });
  const last = free.slice(-1).filter((middle) => middle > free[0] + 2 * reach);
  return [...free.slice(0, 1), ...last].map((middle) => {
    const side = (way: number): Point2[] => [
      oriented(axis, at - 1, middle + way * (NECK + grown)),
      oriented(axis, at, middle + way * (NECK + grown)),
      oriented(axis, at + TAIL + grown, middle + way * (HEAD + 1.4 * grown)),
    ];
    return pathOf([...side(-1), ...side(1).reverse()]);
  });
}

/**
 * The pieces where they lie in the whole. Their faces butt, and each dovetail has `gap` round it. Slots that lie askew
 * are given by their `outlines` too.
 */
export function basePieces(
  plate: Rectangle,
  slots: readonly Rectangle[],
  bed: number,
  gap: number,
  outlines?: readonly (readonly Point2[])[],
): Shape[] {
  const holes = outlines?.map(pathOf) ?? slots.map(outlineOf);
  const [columns, rows] = [0, 1].map((axis) => stripsOf(plate, slots, axis, bed));
  return columns
    .flatMap((column) => rows.map((row): Rectangle => [column, row]))
    .flatMap((tile) => {
      const joints = (end: 0 | 1, grown: number): PathD[] =>
        [0, 1].flatMap((axis) =>
          tile[axis][end] === plate[axis][end] ? [] : dovetails(axis, tile[axis][end], tile[1 - axis], slots, grown),
        );
      const whole = unionD([outlineOf(tile)], joints(1, 0), FillRule.NonZero, DECIMALS);
      const paths = differenceD(whole, [...joints(0, gap), ...holes], FillRule.NonZero, DECIMALS);
      const holesIn = (outer: PathD): PathD[] =>
        paths.filter(
          (path) => areaD(path) < 0 && pointInPolygonD(path[0], outer, DECIMALS) !== PointInPolygonResult.IsOutside,
        );
      return paths
        .filter((path) => areaD(path) > 0)
        .map((outer) => prism(loopOf(outer), BASE_THICKNESS, holesIn(outer).map(loopOf)));
    });
}
