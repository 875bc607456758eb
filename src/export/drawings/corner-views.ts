/** The outside of a gearbox that turns a corner or ends on a rack: where its shafts leave it, and where it stands. */
import { degrees, leastBy } from "../../../geometry/numeric.ts";
import { axisOf, originOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import { dot, scaled } from "../../../geometry/shapes/vectors.ts";
import type { FootHole } from "../../machine/housing/feet.ts";
import { middleOf, spanOf } from "../../machine/stretch.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { decimal } from "../text/numbers.ts";
import { wordsOf } from "../text/words.ts";
import type { Mark } from "../vector/page.ts";
import type { Table } from "../vector/table.ts";
import { writeBeyond } from "./angle-marks.ts";
import type { Draft } from "./draft.ts";
import { cornersOf, outwardOf } from "./draft.ts";
import { distinct, same } from "./features.ts";
import { beside } from "./sheet.ts";
import type { View } from "./view.ts";

export interface ShaftEnd {
  readonly name: string;
  /** In the assembly: the middle of its end face, and the way in which that looks. */
  readonly tip: Point3;
  readonly way: Point3;
  /** Seen on that face, in the first load case. */
  readonly clockwise: boolean;
}

/** The input, and the output or a rack's pinion. */
export function shaftEndsOf({ machine, stages }: Train): ShaftEnd[] {
  const slides = stages[stages.length - 1].stage.slides;
  return [machine.shafts[0], machine.shafts[machine.shafts.length - 1]].map(({ job: { line }, steps, hubSeats }, i) => {
    const span = spanOf(steps);
    const end = i === 1 && !slides ? hubSeats.findLast(({ station }) => !station) : undefined;
    const sign = i === 0 || (end && middleOf(end) < middleOf(span) - 1e-6) ? -1 : 1;
    const frame = machine.frames[line.bank];
    return {
      name: i === 0 ? "Input" : slides ? "Pinion" : "Output",
      tip: transformPoint(frame, [...line.axis, sign > 0 ? span.to : span.from]),
      way: scaled(axisOf(frame), sign),
      clockwise: sign * line.drives[0].speed < 0,
    };
  });
}

/** As seen from the input side, where +x is on the left. */
function wayWords([x, , z]: Point3): string {
  if (same(x, 0)) return z < 0 ? "to the input side" : "away from the input side";
  const side = x > 0 ? "left" : "right";
  return same(z, 0) ? `to the ${side}` : `to the ${side}, ${decimal(degrees(Math.acos(-z)), 2)}° from the input`;
}

/** `floor` is the y of the feet, where there are any. */
export function directionTable(ends: readonly ShaftEnd[], floor: number | undefined): Table {
  return {
    columns: [
      { title: "Shaft", share: 18 },
      { title: "Points", share: 48 },
      { title: floor === undefined ? "Above input" : "Above feet", share: 25, numeric: true },
      { title: "Turns, seen on its end", share: 42 },
    ],
    rows: ends.map(({ name, tip, way, clockwise }) => [
      name,
      wayWords(way),
      decimal(tip[1] - (floor ?? ends[0].tip[1])),
      clockwise ? "clockwise" : "anticlockwise",
    ]),
  };
}

export function cornerNotes({ stages }: Train): string[] {
  return stages.flatMap(({ id, stage: { outlet } }) => {
    if (!outlet) return [];
    const [height, angle] = [originOf(outlet.frame)[1], degrees(Math.acos(-dot(axisOf(outlet.frame), [0, 0, 1])))];
    const place = same(height, 0)
      ? "meet"
      : `pass, with the driven one ${decimal(Math.abs(height))} ${height > 0 ? "higher" : "lower"}`;
    return [`${wordsOf(id)}: its shafts stand at ${decimal(angle, 2)}° to each other, and their axes ${place}.`];
  });
}

/** On the paper, in mm, beyond a shaft's end. */
const NAME_ROOM = 19;

type Side = Parameters<Draft["running"]>[0];

/** Running dimensions along one of the assembly's axes, from the first point. */
function runAlong(draft: Draft, side: Side, axis: 0 | 1 | 2, points: readonly Point3[]): void {
  const stops = distinct(points, (a, b) => Math.abs(a[axis] - b[axis]) < 0.05).map((point) => ({
    at: draft.at(...point),
    text: decimal(Math.abs(point[axis] - points[0][axis]), 2),
  }));
  if (stops.length > 1) draft.running(side, stops);
}

/** The two edges of a rack's back, under the pinion. */
export const rackEdgesOf = (train: Train): Point3[] =>
  partsOf(train, 0).ofStages.flatMap(({ movement, part: { shape } }) =>
    movement.kind === "slide" && shape.kind === "extrusion"
      ? [0, shape.height].map((z) => transformPoint(movement.frame, [0, 0, z]))
      : [],
  );

export interface Outside {
  /** From the input side, from the left and from above. */
  readonly views: readonly View[];
  readonly ends: readonly ShaftEnd[];
  readonly feet: readonly FootHole[];
  readonly rack: readonly Point3[];
}

/** In first-angle projection. `drafts` are those of the views. */
export function drawCorner({ views, ends, feet, rack }: Outside, drafts: readonly Draft[]): Mark[] {
  const [front, side, plan] = drafts;
  const [tips, holes] = [[...ends.map(({ tip }) => tip), ...rack], feet.map(({ at }) => at)];
  const floor = holes.length > 0 ? [leastBy(holes, ([x]) => -x)] : [];
  runAlong(front, "left", 1, [...floor, ...tips]);
  for (const { tip, way } of ends) {
    const edge = plan.sideOf(way);
    plan.keepClear(edge, outwardOf(edge, plan.at(...tip)) + NAME_ROOM);
  }
  runAlong(plan, "bottom", 0, [...tips, ...holes]);
  runAlong(plan, ends[1].way[0] > 0 ? "right" : "left", 2, [...tips, ...holes]);
  for (const { at, diameter } of feet) plan.cross(plan.at(...at), (plan.scale * diameter) / 2);
  const overall = (size: number): string => decimal(size, 1);
  front.overall("top", overall, cornersOf(views[0]));
  for (const edge of ["top", "right"] as const) side.overall(edge, overall, cornersOf(views[1]));
  for (const { name, tip, way } of ends) {
    for (const draft of [front, side]) if (isEndOn(draft, way)) draft.cross(draft.at(...tip), 6);
    const [x, y]: Point2 = plan.at(...way);
    writeBeyond(plan, name, plan.at(...tip), 2, Math.atan2(y, x));
  }
  plan.raiseTexts();
  return beside(beside(front.marks, side.marks, "right"), plan.marks, "below");
}

const isEndOn = (draft: Draft, way: Point3): boolean => Math.hypot(...draft.at(...way)) < 1e-6;
