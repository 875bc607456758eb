/**
 * A row of texts and legends along one side of a view. Every leader leaves the view in a lane of its own, and the
 * lanes keep their order, so that no two cross and none passes through a text.
 */
import { greatest, mostBy } from "../../../geometry/numeric.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import { widthOf } from "../text/widths.ts";
import type { Box } from "../vector/page.ts";
import { boundsOf, label, path } from "../vector/page.ts";
import type { Draft, Side } from "./draft.ts";
import { alongOf, arrow, boxAbout, isAcross, LETTERING, outwardOf, pointAt, spread, THIN } from "./draft.ts";
import type { Legend } from "./symbols.ts";
import { legendMarks } from "./symbols.ts";

export interface Flag extends Omit<Legend, "spans"> {
  /** Where its leader may start, the best first. */
  readonly places: readonly Point2[];
  /**
   * "arrow" points at a face. "extension" carries a flat face on, and the legend points at that line. "size" goes on
   * from a dimension line across the part, which starts at `from`. "corner" is an arrow that comes in at a slant.
   */
  readonly end: "arrow" | "extension" | "size" | "corner";
  readonly from?: (at: Point2) => Point2;
  /** Of a corner: the sense along the side in which there is room. */
  readonly lean?: number;
  /** Its text is a theoretically exact size. */
  readonly exact?: boolean;
  /** Its text lies level even if it has nothing else. */
  readonly level?: boolean;
}

interface Lane {
  readonly flag: Flag;
  readonly at: Point2;
  /** Along the side, where it leaves the view. */
  readonly along: number;
}

/** On the paper, in mm. */
const [ENOUGH_ROOM, LEAN, TO_LEGEND, TO_EXTENSION, GAP] = [4, 2.5, 2, 6, 1.2];

const isBare = ({ tolerances = [], datum, finish, level }: Flag): boolean =>
  !level && tolerances.length === 0 && datum === undefined && finish === undefined;

/**
 * Those with no choice come first. The others take the place that is furthest from them, and from the texts on their way.
 * Last, each corner's leader leans as far as its neighbour lets it.
 */
function lanesOf(draft: Draft, side: Side, flags: readonly Flag[]): Lane[] {
  const lanes: Lane[] = [];
  const leaning = (at: Point2, { lean = 0 }: Flag, by: number): number => alongOf(side, at) + lean * by;
  const roomAt = (at: Point2): number =>
    Math.min(ENOUGH_ROOM, ...lanes.map((one) => Math.abs(leaning(one.at, one.flag, LEAN / 2) - alongOf(side, at)))) -
    (draft.isOpen([at, pointAt(side, alongOf(side, at), draft.reach(side))]) ? 0 : 2 * ENOUGH_ROOM);
  for (const flag of flags.toSorted((a, b) => a.places.length - b.places.length)) {
    const at = mostBy(flag.places, roomAt);
    lanes.push({ flag, at, along: alongOf(side, at) });
  }
  return lanes
    .map(({ flag, at, along }) => {
      const ahead = lanes.map((one) => (flag.lean ?? 0) * (one.along - along)).filter((gap) => gap > 1e-6);
      return { flag, at, along: leaning(at, flag, Math.min(LEAN, ...ahead.map((gap) => 0.4 * gap))) };
    })
    .sort((a, b) => a.along - b.along);
}

function startLeader(draft: Draft, side: Side, { flag, at, along }: Lane, onward: readonly Point2[]): void {
  const level = outwardOf(side, at);
  const bend = pointAt(side, along, level + (flag.end === "corner" ? 4 : 0.8));
  if (flag.end === "extension") draft.lead([bend, onward[0]], "extension");
  draft.lead(flag.end === "extension" ? onward : [at, bend, ...onward]);
  if (flag.end === "arrow" || flag.end === "corner") draft.marks.push(arrow(at, bend));
  if (flag.end !== "size" || !flag.from) return;
  const from = flag.from(at);
  const isRoomy = level - outwardOf(side, from) > 7;
  draft.marks.push(path(THIN, [from, at]), ...(isRoomy ? [arrow(at, from), arrow(from, at)] : [arrow(at, bend)]));
}

const spansOf = ({ flag, at }: Lane): Legend["spans"] => flag.from && [flag.from(at), at];

function writeLegend(draft: Draft, lane: Lane, origin: Point2): void {
  for (const mark of legendMarks({ ...lane.flag, spans: spansOf(lane) }, origin)) {
    if (mark.kind === "text") draft.write(mark);
    else draft.marks.push(mark);
  }
}

function writeText(draft: Draft, side: Side, lane: Lane, place: number, out: number): number {
  const { text = "", exact } = lane.flag;
  const written = label(text, pointAt(side, place + 0.3 * LETTERING, out), LETTERING, {
    anchor: side === "top" || side === "right" ? "start" : "end",
    upright: isAcross(side),
    spans: spansOf(lane),
  });
  draft.write(written);
  if (exact) draft.marks.push(boxAbout(written));
  return out + widthOf(text, LETTERING);
}

/** Beside a view, an extension line passes this far under its legend's leader. */
const liftOf = ({ end }: Flag, box: Box): number => (end === "extension" ? box.bottom + 3.5 : 0);

/** Returns where the lanes bend, which is where a running dimension has its line. */
export function flagRow(draft: Draft, side: Side, flags: readonly Flag[]): number {
  const out = draft.reach(side);
  if (flags.length === 0) return out;
  const lanes = lanesOf(draft, side, flags);
  const boxes = lanes.map(({ flag }) => (isBare(flag) ? undefined : boundsOf(legendMarks(flag))));
  const widths = lanes.map(({ flag }, i): Point2 => {
    const box = boxes[i];
    if (!box) return flag.exact ? [2.6, 2.6] : [2.3, 2.3];
    const lift = liftOf(flag, box);
    return isAcross(side) ? [1.4, 1.4] : [lift - box.top + GAP, Math.max(0, box.bottom - lift) + GAP];
  });
  let total = 0;
  const starts = widths.map(([before], i) => (total += before + (widths[i - 1]?.[1] ?? 0)));
  const places = spread(
    lanes.map(({ along }, i) => along - starts[i]),
    0,
  ).map((place, i) => place + starts[i]);
  const fan = (i: number): Point2[] => [pointAt(side, lanes[i].along, out + 1.5), pointAt(side, places[i], out + 6)];
  const skyline: { from: number; to: number; top: number }[] = [];
  lanes.forEach((lane, i) => {
    if (boxes[i]) return;
    startLeader(draft, side, lane, [...fan(i), pointAt(side, places[i], out + 7.2)]);
    skyline.push({ from: places[i] - 2.3, to: places[i] + 2.3, top: writeText(draft, side, lane, places[i], out + 8) });
  });

  // Over or under a view the legends lie level, and step outwards from both ends of the row to its middle.
  const legends = lanes.flatMap((_, i) => (boxes[i] ? [i] : []));
  const half = Math.floor(legends.length / 2);
  for (const i of [...legends.slice(0, half), ...legends.slice(half).toReversed()]) {
    const [lane, box, place] = [lanes[i], boxes[i] as Box, places[i]];
    const isExtension = lane.flag.end === "extension";
    const gap = isExtension ? TO_EXTENSION : TO_LEGEND;
    const way = isAcross(side) ? (legends.indexOf(i) < half ? -1 : 1) : side === "left" ? -1 : 1;
    const [from, to] = [place, place + way * (gap + box.right)].sort((a, b) => a - b);
    const [under, over] = side === "top" ? [box.bottom, -box.top] : [-box.top, box.bottom];
    const below = skyline.filter((one) => one.from < to + GAP && one.to > from);
    const level = isAcross(side) ? Math.max(out + 6, ...below.map(({ top }) => top)) + GAP + under : out + 8;
    const foot = pointAt(side, place, level);
    const knee: Point2 = [foot[0], foot[1] - (isAcross(side) ? 0 : liftOf(lane.flag, box))];
    const join: Point2 = [knee[0] + way * (isAcross(side) ? gap : TO_LEGEND), knee[1]];
    startLeader(draft, side, lane, [...fan(i), ...(isExtension ? [pointAt(side, place, level + 1.5)] : [foot, join])]);
    if (isExtension) draft.marks.push(path(THIN, [foot, knee, join]), arrow(foot, isAcross(side) ? join : knee));
    // On the left, a frame that is shorter than the words over it does not reach the leader.
    const framed = legendMarks({ tolerances: lane.flag.tolerances?.slice(0, 1) });
    const short = way < 0 && framed.length > 0 ? box.right - boundsOf(framed).right : 0;
    if (short > 0.01) draft.marks.push(path(THIN, [join, [join[0] - short, join[1]]]));
    writeLegend(draft, lane, [join[0] - (way < 0 ? box.right : 0), join[1]]);
    skyline.push({ from, to, top: level + (isAcross(side) ? Math.max(over, 1.5) : TO_LEGEND + box.right) });
  }
  draft.keepClear(side, greatest(skyline, ({ top }) => top) + 7.5);
  return out;
}

/** Running dimensions from the first stop, in one row with other flags. */
export function runningRow(
  draft: Draft,
  side: Side,
  stops: readonly { readonly at: Point2; readonly text: string; readonly exact?: boolean }[],
  others: readonly Flag[] = [],
): void {
  const from = (at: Point2): Point2 => pointAt(side, alongOf(side, stops[0].at), outwardOf(side, at));
  const own = stops.map(({ at, ...stop }): Flag => ({ places: [at], end: "extension", from, ...stop }));
  const out = flagRow(draft, side, [...own, ...others]);
  if (stops.length > 0) draft.runningLine(stops.map(({ at }) => pointAt(side, alongOf(side, at), out)));
}
