/** One view on paper, with its dimensions (ISO 129-1). Each is set outside the view, where no other text stands. */
import { leastBy } from "../../../geometry/numeric.ts";
import type { Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import { widthOf } from "../text/widths.ts";
import type { Box, Mark, Path, Style, Text } from "../vector/page.ts";
import { BLACK, boxRound, label, outlineOf, path, ring, textBox, WHITE } from "../vector/page.ts";
import { type Convention, USUAL } from "./convention.ts";
import { crosses, cuts, piecesOf } from "./crossings.ts";
import { distinct, same } from "./features.ts";
import { hatching } from "./slice.ts";
import type { View } from "./view.ts";
import { projected } from "./view.ts";

/** Line types of ISO 128-2. */
export const THICK: Style = { stroke: BLACK, width: 0.5 };
export const THIN: Style = { stroke: BLACK, width: 0.18 };
export const CHAIN: Style = { ...THIN, dash: [7, 1.2, 0.3, 1.2] };
/** Beside a face that is hardened (ISO 15787). */
export const HARD: Style = { ...THICK, dash: [4, 0.9, 0.4, 0.9] };

export const LETTERING = 3.4;
const [FIRST_OFFSET, PITCH, ARROW] = [10, 7.5, 3];

export type Side = "left" | "right" | "top" | "bottom";

export const isAcross = (side: Side): boolean => side === "top" || side === "bottom";
const signOf = (side: Side): number => (side === "left" || side === "top" ? -1 : 1);
export const alongOf = (side: Side, [x, y]: Point2): number => (isAcross(side) ? x : y);
export const outwardOf = (side: Side, [x, y]: Point2): number => signOf(side) * (isAcross(side) ? y : x);
export const pointAt = (side: Side, along: number, out: number): Point2 =>
  isAcross(side) ? [along, signOf(side) * out] : [signOf(side) * out, along];

export function arrow(tip: Point2, from: Point2): Mark {
  const length = Math.hypot(tip[0] - from[0], tip[1] - from[1]) || 1;
  const [dx, dy] = [0, 1].map((k) => (ARROW * (from[k] - tip[k])) / length);
  return path({ fill: BLACK }, [
    tip,
    ...[0.15, -0.15].map((flare): Point2 => [tip[0] + dx + flare * dy, tip[1] + dy - flare * dx]),
  ]);
}

export function boxAbout(text: Text): Mark {
  const { left, right, top, bottom } = textBox(text);
  return path(THIN, outlineOf({ left: left - 0.5, right: right + 0.5, top: top - 0.5, bottom: bottom + 0.4 }));
}

/** Moves ascending places as little as will keep them `pitch` apart. */
export function spread(places: readonly number[], pitch: number): number[] {
  const runs: { count: number; total: number }[] = [];
  places.forEach((place, i) => {
    const run = { count: 1, total: place - i * pitch };
    for (let last = runs.at(-1); last && last.total / last.count > run.total / run.count; last = runs.at(-1)) {
      run.count += last.count;
      run.total += last.total;
      runs.pop();
    }
    runs.push(run);
  });
  return runs
    .flatMap(({ count, total }) => Array<number>(count).fill(total / count))
    .map((start, i) => start + i * pitch);
}

interface Callout {
  readonly at: Point2;
  readonly text: string;
  /** The other end of what it measures. */
  readonly from?: Point2;
}

/** A line from a text to what it speaks of. An extension line may cross others, but no text. */
export interface Leader extends Path {
  readonly role: "leader" | "extension";
}

export class Draft {
  readonly marks: Mark[] = [];
  readonly view: Pick<View, "frame" | "box">;
  readonly scale: number;
  /** How far out on each side the next dimension goes. */
  private readonly next: Record<Side, number>;
  private readonly taken: Box[] = [];
  private readonly leaders: (readonly [Point2, Point2])[] = [];
  /** A length as it is written. */
  readonly length: Convention["length"];

  constructor(
    view: Pick<View, "frame" | "box" | "lines" | "caps">,
    scale: number,
    outline = THICK,
    convention = USUAL,
  ) {
    [this.view, this.scale, this.length] = [view, scale, convention.length];
    const { left, right, top, bottom } = view.box;
    const beyond = (edge: number): number => scale * edge + FIRST_OFFSET;
    this.next = { left: beyond(-left), right: beyond(right), top: beyond(-top), bottom: beyond(bottom) };
    const scaled = (lines: View["lines"]): Point2[][] => lines.map((line) => line.map((point) => this.paper(point)));
    this.marks.push(path(outline, ...scaled(view.lines)));
    for (const { subject, outline: edge, hatched } of view.caps) {
      const region = scaled(hatched);
      const box = boxRound(region);
      const narrow = Math.min(box.right - box.left, box.bottom - box.top);
      // Neighbours differ in the slope or the pitch of their hatching.
      const pitch = Math.min(3, 0.8 + narrow / 12) * (1 - 0.2 * ((subject >> 1) % 3));
      this.marks.push(path({ ...outline, fill: WHITE }, ...scaled(edge)));
      if (region.length === 0) continue;
      this.marks.push(path({ ...THIN, width: 0.13 }, ...hatching(region, pitch, subject % 2 ? -1 : 1)));
      if (hatched !== edge) this.marks.push(path(outline, ...region.map((loop) => [...loop, loop[0]])));
    }
  }

  paper([x, y]: Point2): Point2 {
    return [this.scale * x, this.scale * y];
  }

  at(x: number, y: number, z: number): Point2 {
    return this.paper(projected(this.view.frame, [x, y, z]));
  }

  /** The side of the view towards which a direction of the model points. */
  sideOf(direction: Point3): Side {
    const [[x0, y0], [x1, y1]] = [this.at(0, 0, 0), this.at(...direction)];
    return Math.abs(x1 - x0) > Math.abs(y1 - y0) ? (x1 > x0 ? "right" : "left") : y1 > y0 ? "bottom" : "top";
  }

  /** A chain line that runs a little past both points. */
  centreLine(a: Point2, b: Point2, past = 3): void {
    const share = past / (Math.hypot(b[0] - a[0], b[1] - a[1]) || 1);
    this.marks.push(
      path(
        CHAIN,
        [-share, 1 + share].map((t) => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])]),
      ),
    );
  }

  cross([x, y]: Point2, radius: number): void {
    const reach = radius + Math.min(3, 0.8 + radius / 3);
    this.marks.push(
      path(
        radius > 6 ? CHAIN : THIN,
        [
          [x - reach, y],
          [x + reach, y],
        ],
        [
          [x, y - reach],
          [x, y + reach],
        ],
      ),
    );
  }

  /** Keeps the dimensions on one side beyond something else that stands there. */
  keepClear(side: Side, out: number): void {
    this.next[side] = Math.max(this.next[side], out);
  }

  /** How far out the next dimension on a side would go. */
  reach(side: Side): number {
    return this.next[side];
  }

  isFree(text: Text): boolean {
    const { left, right, top, bottom } = textBox(text);
    const room = { left: left - 0.5, right: right + 0.5, top: top - 0.5, bottom: bottom + 0.5 };
    return (
      this.taken.every(
        (box) => room.left > box.right || room.right < box.left || room.top > box.bottom || room.bottom < box.top,
      ) && !this.leaders.some((piece) => cuts(piece, room))
    );
  }

  /** Whether a leader could run there without meeting a text or another leader. */
  isOpen(line: readonly Point2[]): boolean {
    return piecesOf(line).every(
      (piece) => !this.taken.some((box) => cuts(piece, box)) && !this.leaders.some((other) => crosses(piece, other)),
    );
  }

  lead(line: readonly Point2[], role: Leader["role"] = "leader"): void {
    const leader: Leader = { role, ...path(THIN, line) };
    this.leaders.push(...piecesOf(line));
    this.marks.push(leader);
  }

  write(text: Text): void {
    this.taken.push(textBox(text));
    this.marks.push(text);
  }

  /** Clears the lines from under every text so far, where dimensions cannot help crossing each other. */
  raiseTexts(): void {
    const texts = this.marks.filter((mark) => mark.kind === "text");
    const lines = this.marks.filter((mark) => mark.kind !== "text");
    this.marks.splice(0, Infinity, ...lines, path({ fill: WHITE }, ...this.taken.map(outlineOf)), ...texts);
  }

  private extension(side: Side, point: Point2, out: number): Point2[] {
    return [outwardOf(side, point) + 0.8, out].map((level) => pointAt(side, alongOf(side, point), level));
  }

  /** The distance between two points, along one side of the view. A theoretically exact one is boxed. */
  dimension(side: Side, a: Point2, b: Point2, text: string, exact = false): void {
    const [low, high] = [alongOf(side, a), alongOf(side, b)].sort((p, q) => p - q);
    const width = widthOf(text, LETTERING);
    const roomy = high - low > 2.5 * ARROW;
    const past = width / 2 + (roomy ? 2 : 2 + ARROW);
    const middle = high - low > width + 3 ? (low + high) / 2 : isAcross(side) ? high + past : low - past;
    const textAt = (out: number): Text =>
      label(text, pointAt(side, middle, out - signOf(side)), LETTERING, {
        anchor: "middle",
        upright: !isAcross(side),
        spans: [pointAt(side, low, out), pointAt(side, high, out)],
      });
    while (!this.isFree(textAt(this.next[side]))) this.next[side] += 2;
    const out = this.next[side];
    const tail = roomy ? 0 : ARROW + 2;
    const on = (along: number): Point2 => pointAt(side, along, out);
    const line = [on(Math.min(low - tail, middle - width / 2)), on(Math.max(high + tail, middle + width / 2))];
    const inward = roomy ? 1 : -1;
    this.marks.push(
      path(THIN, line, this.extension(side, a, out + 1.5), this.extension(side, b, out + 1.5)),
      arrow(on(low), on(low + inward)),
      arrow(on(high), on(high - inward)),
    );
    this.write(textAt(out));
    if (exact) this.marks.push(boxAbout(textAt(out)));
    this.next[side] += PITCH;
    // A text that has no room between its arrows may stand out past the next side.
    const ahead = isAcross(side) ? "right" : "top";
    this.keepClear(ahead, outwardOf(ahead, on(middle)) + width / 2 - 4);
  }

  /** The view's whole size along one side. */
  overall(side: Side, text: (size: number) => string, points: readonly Point2[]): void {
    const places = points.map((point) => alongOf(side, point));
    const [first, last] = [Math.min, Math.max].map((pick) => {
      const end = places.reduce((a, b) => pick(a, b));
      const near = points.filter((_, i) => Math.abs(places[i] - end) < 1e-3);
      return near.reduce((a, b) => (outwardOf(side, a) > outwardOf(side, b) ? a : b));
    });
    this.dimension(side, this.paper(first), this.paper(last), text(alongOf(side, last) - alongOf(side, first)));
  }

  /** Texts in a row that point away from the view, each on a leader that bends to make room. Returns where the leaders bend. */
  callouts(side: Side, callouts: readonly Callout[]): number {
    const sorted = callouts.toSorted((a, b) => alongOf(side, a.at) - alongOf(side, b.at));
    const places = spread(
      sorted.map(({ at }) => alongOf(side, at)),
      LETTERING + 1.2,
    );
    const out = this.next[side];
    const anchor = side === "top" || side === "right" ? "start" : "end";
    sorted.forEach(({ at, text, from }, i) => {
      this.marks.push(
        path(THIN, [
          ...this.extension(side, at, out + 1.5),
          pointAt(side, places[i], out + 6),
          pointAt(side, places[i], out + 7),
        ]),
      );
      this.write(
        label(text, pointAt(side, places[i] + 0.36 * LETTERING, out + 8), LETTERING, {
          anchor,
          upright: isAcross(side),
          spans: from && [from, at],
        }),
      );
    });
    if (sorted.length > 0)
      this.next[side] += 8 + Math.max(...sorted.map(({ text }) => widthOf(text, LETTERING))) + PITCH;
    return out;
  }

  /** Running dimensions from the first point, which is marked as the origin. */
  running(side: Side, points: readonly Callout[]): void {
    const origin = alongOf(side, points[0].at);
    const out = this.callouts(
      side,
      points.map((one) => ({ ...one, from: pointAt(side, origin, outwardOf(side, one.at)) })),
    );
    this.runningLine(points.map(({ at }) => pointAt(side, alongOf(side, at), out)));
  }

  /** The line of running dimensions through these points, of which the first is the origin. */
  runningLine(on: readonly Point2[]): void {
    const arrows = on
      .slice(1)
      .map((tip, i) =>
        Math.hypot(tip[0] - on[i][0], tip[1] - on[i][1]) > ARROW + 0.5
          ? arrow(tip, on[0])
          : path({ fill: BLACK }, ring(tip, 0.35)),
      );
    this.marks.push(path(THIN, on), path({ ...THIN, fill: WHITE }, ring(on[0], 1.2)), ...arrows);
  }

  /** How far parallel axes lie from the first, in x above the view and in y to its right. */
  centreDistances(axes: readonly Point2[]): void {
    (["top", "right"] as const).forEach((side, k) => {
      const from = (axis: Point2): number => Math.abs(axis[k] - axes[0][k]);
      const apart = distinct(axes, (a, b) => same(a[k], b[k])).sort((a, b) => from(a) - from(b));
      if (apart.length > 1)
        this.running(
          side,
          apart.map((axis) => ({ at: this.at(...axis, 0), text: this.length(from(axis)) })),
        );
    });
  }

  /** From an axis down to the lowest of the view's corners. */
  axisHeight(axis: Point2, corners: readonly Point2[]): void {
    const [from, lowest] = [this.at(...axis, 0), this.paper(leastBy(corners, ([x, y]) => 1e-6 * x - y))];
    if (!same(lowest[1], from[1]))
      this.dimension("left", from, lowest, this.length((lowest[1] - from[1]) / this.scale, 1));
  }

  /** Item references of ISO 6433, in a row along one side. */
  balloons(side: Side, callouts: readonly Callout[]): void {
    const out = this.next[side] + 6;
    const sorted = callouts.toSorted((a, b) => alongOf(side, a.at) - alongOf(side, b.at));
    const centres = spread(
      sorted.map(({ at }) => alongOf(side, at)),
      11,
    ).map((place) => pointAt(side, place, out));
    const lengthOf = (i: number, j: number): number =>
      Math.hypot(sorted[i].at[0] - centres[j][0], sorted[i].at[1] - centres[j][1]);
    // Swapping two leaders that cross shortens them, so this ends with none crossing.
    for (let swapped = true; swapped;) {
      swapped = false;
      for (let i = 0; i < sorted.length; i++) {
        for (let j = 0; j < i; j++) {
          if (lengthOf(i, j) + lengthOf(j, i) > lengthOf(i, i) + lengthOf(j, j) - 1e-6) continue;
          [sorted[i], sorted[j], swapped] = [sorted[j], sorted[i], true];
        }
      }
    }
    sorted.forEach(({ at }, i) => this.marks.push(path(THIN, [at, centres[i]]), path({ fill: BLACK }, ring(at, 0.55))));
    sorted.forEach(({ text }, i) => {
      this.marks.push(path({ ...THIN, fill: WHITE }, ring(centres[i], 4.6)));
      this.write(label(text, [centres[i][0], centres[i][1] + 1.5], 4.2, { anchor: "middle" }));
    });
    this.next[side] = out + 6 + PITCH;
  }
}

/** Every corner of a view, at full size. */
export const cornersOf = ({ lines, caps }: Pick<View, "lines" | "caps">): Point2[] =>
  [...lines, ...caps.flatMap(({ outline }) => outline)].flat();
