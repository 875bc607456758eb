/** What only a shaft's drawing has: keyways and flats with their sections, threads and splines. */
import { flattenLoop } from "../../../geometry/shapes/flatten.ts";
import { IDENTITY } from "../../../geometry/shapes/frame.ts";
import { keyedBore, stadium } from "../../../geometry/shapes/primitives.ts";
import { circle, rotateLoop } from "../../../geometry/shapes/segments.ts";
import type { Loop, Point2 } from "../../../geometry/shapes/shape.ts";
import { threadLength, threadRoot } from "../../catalog/lock-nuts.ts";
import { splineDesignation } from "../../catalog/splines.ts";
import { cutStretch } from "../../machine/parts/shaft-shape.ts";
import type { FittedHubSeat, FittedShaft } from "../../machine/shafts/fitted-shaft.ts";
import type { Stretch } from "../../machine/stretch.ts";
import { middleOf } from "../../machine/stretch.ts";
import { flattedLoop, flatWidth } from "../../stages/parts/bore.ts";
import { splineLoop } from "../../stages/parts/spline-outline.ts";
import type { Mark } from "../vector/page.ts";
import { boxRound, label, path } from "../vector/page.ts";
import { scaleText } from "./border.ts";
import type { Convention } from "./convention.ts";
import { arrow, Draft, THICK, THIN } from "./draft.ts";
import { captioned, SCALES } from "./sheet.ts";
import { radiiOf } from "./teeth.ts";

/** A keyway, or flats. */
export interface Drive extends Stretch {
  readonly hubSeat: FittedHubSeat;
  readonly letter: string;
  /** The bore under it, with the keyway of a hollow shaft. */
  readonly bore?: Loop;
}

function boreUnder({ job: { hollow } }: FittedShaft, { shaftBore }: FittedHubSeat): Loop | undefined {
  if (!shaftBore) return undefined;
  if (!hollow?.key || hollow.bore !== shaftBore) return circle(shaftBore);
  const { width, hubDepth } = hollow.key.section;
  return rotateLoop(keyedBore(shaftBore, width, hubDepth, 1), -Math.PI / 2);
}

export function drivesOf(shaft: FittedShaft): Drive[] {
  return shaft.hubSeats
    .flatMap((hubSeat) => {
      const step = shaft.steps.find(({ from, to }) => from <= middleOf(hubSeat) && middleOf(hubSeat) <= to);
      const stretch = hubSeat.key ? cutStretch(shaft, hubSeat) : hubSeat.flats ? step : undefined;
      return stretch ? [{ from: stretch.from, to: stretch.to, hubSeat, bore: boreUnder(shaft, hubSeat) }] : [];
    })
    .sort((a, b) => a.from - b.from)
    .map((drive, i) => ({ ...drive, letter: "STUVWY"[i] }));
}

/** On the keyway's depth, DIN 6885-1. */
export const depthTolerance = (keyHeight: number): number => (keyHeight <= 6 ? 0.1 : keyHeight <= 18 ? 0.2 : 0.3);

/** A point `radius` above the axis on the paper, whichever way the shaft is seen. */
export function above(draft: Draft, z: number, radius: number): Point2 {
  const [x, y] = draft.at(0, 0, z);
  return [x, y - draft.scale * radius];
}

/** The cutting planes, and on an outside view the keyways themselves. */
export function markDrives(draft: Draft, drives: readonly Drive[], outside: boolean): void {
  for (const drive of drives) {
    const { key, flats, diameter } = drive.hubSeat;
    const z = middleOf(drive);
    const length = drive.to - drive.from;
    const on = (points: readonly Point2[]): Point2[] =>
      points.map(([along, across]) => above(draft, z + along, across));
    if (outside && key) {
      const outline = on(flattenLoop(stadium(length, key.section.width), 0.02 / draft.scale));
      draft.marks.push(path(THICK, [...outline, outline[0]]));
    } else if (outside && flats) {
      const half = flatWidth(flats, diameter) / 2;
      const [a, b, c, d] = on([
        [-length / 2, -half],
        [length / 2, -half],
        [length / 2, half],
        [-length / 2, half],
      ]);
      draft.marks.push(path(THICK, [a, b, c, d, a]), path(THIN, [a, c], [b, d]));
    }
    for (const way of [-1, 1]) {
      const [x, y] = above(draft, z, (-way * diameter) / 2);
      const tip: Point2 = [x + 5, y + 4 * way];
      draft.marks.push(
        path(THICK, [
          [x, y + 1.2 * way],
          [x, y + 6 * way],
        ]),
        path(THIN, [[x, tip[1]], tip]),
        arrow(tip, [x, tip[1]]),
      );
    }
  }
}

/** The letters of the cutting planes, each at the first place beside its arrow that the leaders have left free. */
export function letterDrives(draft: Draft, drives: readonly Drive[]): void {
  for (const drive of drives) {
    for (const way of [-1, 1]) {
      const [x, y] = above(draft, middleOf(drive), (-way * drive.hubSeat.diameter) / 2);
      const letter = [6, 1, -4, 8, 10, -6, 12, -8, 14]
        .flatMap((aside) =>
          [4, 7.5].map((out) => label(drive.letter, [x + aside, y + way * (aside === 1 ? 7.5 : out) + 1.5], 4.2)),
        )
        .find((one) => draft.isFree(one));
      if (letter) draft.write(letter);
    }
  }
}

function sectionOf({ hubSeat, letter, bore }: Drive, convention: Convention): Mark[] {
  const { key, diameter, flats = { count: 1, share: 1 } } = hubSeat;
  const scale = SCALES.find((one) => one * diameter <= 62) ?? 1;
  const loop = key
    ? keyedBore(diameter, key.section.width, -key.section.shaftDepth, key.count)
    : flattedLoop(flats, diameter);
  const region = [loop, ...(bore ? [bore] : [])].map((one) => flattenLoop(one, 0.02 / scale));
  const draft = new Draft(
    { frame: IDENTITY, box: boxRound(region), lines: [], caps: [{ subject: 0, outline: region, hatched: region }] },
    scale,
    THICK,
    convention,
  );
  const radius = diameter / 2;
  const floor = key ? radius - key.section.shaftDepth : flats.share * radius;
  const back = key?.count === 2 || flats.count > 1 ? floor : radius;
  draft.cross([0, 0], scale * radius);
  // The depth's tolerance counts once for each keyway.
  const tolerance = key ? ` (0/−${draft.length(key.count * depthTolerance(key.section.height))})` : "";
  draft.dimension("bottom", draft.at(-back, 0, 0), draft.at(floor, 0, 0), draft.length(back + floor) + tolerance);
  if (key) {
    const { width } = key.section;
    draft.dimension(
      "right",
      draft.at(floor, -width / 2, 0),
      draft.at(floor, width / 2, 0),
      `${draft.length(width)} N9`,
    );
  }
  return captioned(draft.marks, `${letter}–${letter} (${scaleText(scale)})`, 0);
}

export const driveSections = (drives: readonly Drive[], convention: Convention): Mark[][] =>
  drives.map((drive) => sectionOf(drive, convention));

/** A thread or a spline, which is drawn by its roots. */
interface Special extends Stretch {
  readonly diameter: number;
  readonly root: number;
  /** Its callout. A thread's is its size. */
  readonly spline?: string;
}

export function specialStretches(shaft: FittedShaft): Special[] {
  const splines = shaft.hubSeats.flatMap((hubSeat) => {
    if (!hubSeat.spline) return [];
    const radii = radiiOf(splineLoop(hubSeat.spline, "shaft"));
    const { from, to } = cutStretch(shaft, hubSeat) ?? hubSeat;
    const spline = `Spline ${splineDesignation(hubSeat.spline, "shaft")}`;
    return [{ from, to, spline, diameter: 2 * Math.max(...radii), root: 2 * Math.min(...radii) }];
  });
  const threads = shaft.nuts.map(({ nut, side, ...under }) => {
    const from = side === 0 ? under.to - threadLength(nut) : under.from;
    return { from, to: from + threadLength(nut), diameter: nut.thread, root: threadRoot(nut) };
  });
  return [...splines, ...threads];
}

export function shaftNotes({ job, nuts }: FittedShaft, { length }: Convention): string[] {
  const { key } = job.hollow ?? {};
  return [
    ...new Set(nuts.map(({ nut }) => `Thread M${nut.thread}×${nut.pitch} has a slot to suit the tab of its washer.`)),
    ...(key
      ? [
          `Keyway along the bore: ${length(key.section.width)} JS9, ${job.hollow?.through ? "right through" : "as far as the section shows"}.`,
        ]
      : []),
  ];
}
