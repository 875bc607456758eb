/** Holes that do not lie along z, and windows and slits: where each enters the metal, which way it runs, and how deep. */
import { clamp, degrees, mostBy, range } from "../../../geometry/numeric.ts";
import type { Cell } from "../../../geometry/probe/cells.ts";
import { boxRoundCells, cellsOf, followRay, metalAt } from "../../../geometry/probe/cells.ts";
import type { Box3 } from "../../../geometry/shapes/box.ts";
import { flattenLoop } from "../../../geometry/shapes/flatten.ts";
import { axisOf, IDENTITY, originOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Leaf } from "../../../geometry/shapes/leaves.ts";
import { polar } from "../../../geometry/shapes/segments.ts";
import type { Loop, Point2, Point3, Shape } from "../../../geometry/shapes/shape.ts";
import { added, cross, difference, dot, scaled } from "../../../geometry/shapes/vectors.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import { decimal } from "../text/numbers.ts";
import { boxRound } from "../vector/page.ts";
import type { Table } from "../vector/table.ts";
import type { Convention } from "./convention.ts";
import type { Round } from "./features.ts";
import { circleOf, isUpright, same } from "./features.ts";
import type { Mates, Size } from "./fits.ts";
import { counted, limitsText, sizeText } from "./fits.ts";

export interface CrossHole extends Size {
  /** The middle of its mouth. */
  readonly at: Point3;
  /** Into the metal. */
  readonly along: Point3;
  readonly depth: number;
  readonly through: boolean;
  /** Of a window or a slit: its rim about `at`, and its sides, of which the first lies nearest to x. */
  readonly window?: {
    readonly rim: readonly Point3[];
    readonly sides: Point2;
    readonly corner?: number;
    readonly isSlit: boolean;
  };
}

export interface CrossGroup {
  readonly tag: string;
  readonly holes: readonly CrossHole[];
}

/** The purposes of holes that their tolerances depend on. */
export const [FOOT, DOWEL] = ["Foot", "Dowel; ream with the other half"];

/** In mm: how far beside a hole, or beyond its end, metal is looked for. */
const PROBE = 0.02;
/** To either side of the middle of a window. */
const SAMPLES = 40;

const offAxis = (point: Point3, origin: Point3, axis: Point3): number =>
  Math.hypot(...cross(difference(point, origin), axis));

/** Cuts a hole along z back to the stretch over which it has metal beside it, as its tool overshoots. A wider one may swallow it. */
export function trimmerOf(shape: Shape): (round: Round) => Round[] {
  const cells = cellsOf(shape, IDENTITY);
  return (round) => {
    const { center, diameter, hole } = round;
    let [from, to] = [Infinity, -Infinity];
    for (const step of hole ? range(0, 15) : []) {
      const [dx, dy] = polar(diameter / 2 + PROBE, ((step + 0.02) * Math.PI) / 8);
      followRay(cells, [center[0] + dx, center[1] + dy, round.from], [0, 0, 1], round.to - round.from, (start, end) => {
        [from, to] = [Math.min(from, round.from + start), Math.max(to, round.from + end)];
        return false;
      });
    }
    return !hole ? [round] : to > from ? [{ ...round, from, to }] : [];
  };
}

/** The stretch of a tool over which it has metal beside it, entered from the end that is open and faces outwards. */
function pierced(cells: readonly Cell[], box: Box3, leaf: Leaf, loop: Loop, height: number, half?: number) {
  const { left, right, top, bottom } = boxRound([flattenLoop(loop, PROBE / 4)]);
  const circle = circleOf(loop);
  const [x, y] = circle?.center ?? [(left + right) / 2, (top + bottom) / 2];
  const sides: Point2 = circle ? [2 * circle.radius, 2 * circle.radius] : [right - left, bottom - top];
  const axis = axisOf(leaf.frame);
  const [u, v] = sides.map((side) => side / 2 + PROBE);
  const beside = circle
    ? range(0, 7).map((step) => polar(u, (step * Math.PI) / 4))
    : range(-SAMPLES, SAMPLES).flatMap((step) => [v, -v].map((aside): Point2 => [(u * step) / SAMPLES, aside]));
  let [from, to, reach] = [Infinity, -Infinity, 0];
  for (const [dx, dy] of beside) {
    followRay(cells, transformPoint(leaf.frame, [x + dx, y + dy, 0]), axis, height, (start, end) => {
      [from, to, reach] = [Math.min(from, start), Math.max(to, end), Math.max(reach, Math.abs(dx))];
      return false;
    });
  }
  if (to <= from) return undefined;
  const on = (z: number): Point3 => transformPoint(leaf.frame, [x, y, z]);
  const ends = [
    { at: on(from), along: axis, isOpen: !metalAt(cells, on(from - PROBE)) },
    { at: on(to), along: scaled(axis, -1), isOpen: !metalAt(cells, on(to + PROBE)) },
  ];
  const middle = scaled(added(box.low, box.high), 0.5);
  const { at, along } = mostBy(ends, (end) =>
    !end.isOpen ? -Infinity : half && same(end.at[1], 0) ? Infinity : dot(difference(middle, end.at), end.along),
  );
  const shift = difference(at, on(0));
  const rim = (): Point3[] =>
    flattenLoop(loop, 0.05).map(([px, py]) =>
      added(transformPoint(leaf.frame, [clamp(px, x - reach, x + reach), py, 0]), shift),
    );
  const corner = loop.segments.find((one) => one.kind === "arc")?.radius;
  const window = circle ? undefined : { sides, corner, rim: rim(), isSlit: isUpright(leaf) && reach < u - PROBE };
  return { at, along, window, diameter: sides[0], depth: to - from, through: ends.every(({ isOpen }) => isOpen) };
}

/** What goes into a hole gives its thread or its fit. */
function fillingOf(hole: CrossHole, own: Instance, mates: Mates, box: Box3): Partial<Size> {
  if (hole.window)
    return own.part.shape.kind === "casting" && !hole.through
      ? { purpose: "Cored pocket, for the oil to run off" }
      : {};
  if (own.part.role === "gear") return { tapped: true, purpose: "Set screw" };
  const [mouth, end] = [0, hole.depth].map((depth) => added(hole.at, hole.along, depth));
  const isIn = (one: Instance): boolean => {
    const frame = placeOf(one);
    return [mouth, end].every((at) => offAxis(transformPoint(placeOf(own), at), originOf(frame), axisOf(frame)) < 0.01);
  };
  const screws = mates.threaded.filter(isIn).map(({ part }) => part);
  const screw = screws.find(({ thread = 0 }) => same(thread, hole.diameter));
  if (screw) {
    // A plug's fine pitch is known only from its designation.
    const pitch = screw.type === "plug" ? /M\d+×([\d.]+)/.exec(screw.designation ?? "")?.[1] : undefined;
    return {
      tapped: true,
      pitch: pitch === undefined ? undefined : Number(pitch),
      purpose: `tapped for ${screw.designation}`,
    };
  }
  if (mates.dowels.some(isIn)) return { fit: "H7", finish: 1.6, purpose: DOWEL };
  if (screws.length > 0) return { purpose: `clears M${screws[0].thread}` };
  const isFoot = own.part.role === "housing" && own.part.half !== 1 && hole.through;
  return isFoot && same(hole.at[1], box.low[1]) && same(hole.along[1], 1) && hole.at[1] < 0 ? { purpose: FOOT } : {};
}

const isRectangle = ({ segments }: Loop): boolean =>
  segments.filter((one) => one.kind === "line" && (same(one.from[0], one.to[0]) || same(one.from[1], one.to[1])))
    .length === 4 && [4, 8].includes(segments.length);

/** `leaves` are those of the part that nothing else on its sheet describes. Tags count on from `first`. */
export function crossGroupsOf(own: Instance, leaves: readonly Leaf[], mates: Mates, first: number): CrossGroup[] {
  const tools = leaves.flatMap((leaf) => {
    const { shape, cut } = leaf;
    if (shape.kind !== "extrusion") return [];
    return (cut ? [shape.outer] : shape.holes)
      .filter(({ loop }) => (circleOf(loop) ? !isUpright(leaf) : cut && isRectangle(loop)))
      .map(({ loop }) => ({ leaf, loop, height: shape.height }));
  });
  if (tools.length === 0) return [];
  const cells = cellsOf(own.part.shape, IDENTITY);
  const box = boxRoundCells(cells);
  const alike = new Map<string, CrossHole[]>();
  for (const { leaf, loop, height } of tools) {
    const found = pierced(cells, box, leaf, loop, height, own.part.half);
    if (!found) continue;
    const hole = { ...found, ...fillingOf(found, own, mates, box) };
    const { diameter, window, depth, through, along, purpose } = hole;
    const key = [
      [diameter, ...(window?.sides ?? []), depth, ...along].map((one) => decimal(one)),
      through,
      purpose,
    ].join();
    const others = alike.get(key) ?? [];
    if (!others.some(({ at }) => same(Math.hypot(...difference(at, hole.at)), 0))) alike.set(key, [...others, hole]);
  }
  return [...alike.values()].map((holes, i) => ({ holes, tag: `H${first + i}` }));
}

export function crossSizeText(hole: CrossHole, convention: Convention): string {
  if (!hole.window) return sizeText(hole, convention);
  const { sides, corner, isSlit } = hole.window;
  if (isSlit) return `Slit ${convention.length(sides[1], 2)} along x`;
  return (
    sides.map((side) => convention.length(side, 2)).join(" × ") + (corner ? `, R${convention.length(corner, 2)}` : "")
  );
}

/** An axis, or an angle from one axis towards another, or else a unit vector. */
function directionText(along: Point3): string {
  const [most, next, least] = [0, 1, 2].sort((a, b) => Math.abs(along[b]) - Math.abs(along[a]));
  const name = (k: number): string => `${along[k] > 0 ? "+" : "−"}${"xyz"[k]}`;
  if (Math.abs(along[least]) > 1e-6) return `(${along.map((one) => decimal(one, 4)).join(", ")})`;
  const angle = degrees(Math.abs(Math.atan(along[next] / along[most])));
  return angle < 1e-4 ? name(most) : `${name(most)}, ${decimal(angle, 2)}° to ${name(next)}`;
}

export function crossTable(groups: readonly CrossGroup[], datum: number, convention: Convention): Table {
  const { length } = convention;
  const place = ({ at: [x, y, z] }: CrossHole): string =>
    `(${[x, y, z - datum].map((one) => length(one, 2)).join(",\u00A0")})`;
  const lines = (...texts: (string | undefined)[]): string => texts.filter(Boolean).join("\n");
  return {
    columns: [
      { title: "Ref.", share: 9 },
      { title: "Hole", share: 28 },
      { title: "Mouths (x, y, z)", share: 61 },
      { title: "Runs", share: 18 },
      { title: "Depth", share: 14, numeric: true },
    ],
    rows: groups.map(({ tag, holes }) => {
      const [hole] = holes;
      return [
        tag,
        lines(counted(holes.length, crossSizeText(hole, convention)), limitsText(hole, convention)),
        lines(holes.map(place).join(" "), hole.purpose),
        directionText(hole.along),
        lines(length(hole.depth, 1), hole.through ? "through" : undefined),
      ];
    }),
  };
}
