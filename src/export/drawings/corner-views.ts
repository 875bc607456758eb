/** The outside of a gearbox that turns a corner or ends on a rack: where its shafts leave it, and where it stands. */
import { degrees, leastBy } from "../../../geometry/numeric.ts";
import { roughMesh } from "../../../geometry/preview/rough.ts";
import { axisOf, originOf, transformPoint, transformVector } from "../../../geometry/shapes/frame.ts";
import { placeMesh } from "../../../geometry/shapes/meshes.ts";
import type { Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import { dot, scaled } from "../../../geometry/shapes/vectors.ts";
import type { FootHole } from "../../machine/housing/feet.ts";
import { middleOf, spanOf } from "../../machine/stretch.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { decimal } from "../text/numbers.ts";
import { wordsOf } from "../text/words.ts";
import type { Mark } from "../vector/page.ts";
import type { Table } from "../vector/table.ts";
import { extentOf } from "../vector/viewpoint.ts";
import { writeBeyond } from "./angle-marks.ts";
import { hangsOnLink } from "./centring.ts";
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

/** The z of the face that takes the motor: the nearest of the housing's parts round the input's axis. */
function motorFaceOf(train: Train): number {
  const boxes = partsOf(train, 0)
    .instances.filter(({ part }) => part.role === "housing")
    .map((one) => extentOf([placeMesh(roughMesh(one.part.shape), placeOf(one))]))
    .filter(({ left, right, top, bottom }) => left < 0 && right > 0 && top < 0 && bottom > 0);
  return Math.min(...boxes.map(({ near }) => near));
}

/** The input, or its motor's face, and then the output or a rack's pinion. */
export function shaftEndsOf(train: Train): ShaftEnd[] {
  const { machine, stages, shafts } = train;
  const { slides } = stages[stages.length - 1].stage;
  const face = machine.site.construction.motor ? motorFaceOf(train) : Infinity;
  const { job, steps, hubSeats } = machine.shafts[machine.shafts.length - 1];
  const [span, frame] = [spanOf(steps), machine.frames[job.line.bank]];
  const end = slides ? undefined : hubSeats.findLast(({ station }) => !station);
  const sign = end && middleOf(end) < middleOf(span) - 1e-6 ? -1 : 1;
  return [
    {
      name: Number.isFinite(face) ? "Motor" : "Input",
      tip: [0, 0, Number.isFinite(face) ? face : spanOf(machine.shafts[0].steps).from],
      way: [0, 0, -1],
      clockwise: shafts[0].drives[0].speed > 0,
    },
    {
      name: slides ? "Pinion" : "Output",
      tip: transformPoint(frame, [...job.line.axis, sign > 0 ? span.to : span.from]),
      way: scaled(axisOf(frame), sign),
      clockwise: sign * job.line.drives[0].speed < 0,
    },
  ];
}

/** A point of each upright face by which the gearbox is bolted, with that face's normal. */
export function flangesOf(train: Train): Pick<ShaftEnd, "tip" | "way">[] {
  const { frames, housings } = train.machine;
  return partsOf(train, 0).housings.flatMap((housing, unit) => {
    const frame = frames[housings[unit].plan.bank ?? 0];
    // Of a flange's two faces, the first is the machine's.
    return distinct(hangsOnLink(housing) ? [] : housing.faces, (a, b) => a.subject === b.subject)
      .filter(({ normal }) => same(normal[1], 0))
      .map(({ places, normal }) => ({ tip: transformPoint(frame, places[0]), way: transformVector(frame, normal) }));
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
  readonly flanges: readonly Pick<ShaftEnd, "tip" | "way">[];
}

/** In first-angle projection. `drafts` are those of the views. */
export function drawCorner({ views, ends, feet, rack, flanges }: Outside, drafts: readonly Draft[]): Mark[] {
  const [front, side, plan] = drafts;
  const [tips, holes] = [[...ends.map(({ tip }) => tip), ...rack], feet.map(({ at }) => at)];
  const floor = holes.length > 0 ? [leastBy(holes, ([x]) => -x)] : [];
  runAlong(front, "left", 1, [...floor, ...tips]);
  for (const { tip, way } of ends) {
    const edge = plan.sideOf(way);
    plan.keepClear(edge, outwardOf(edge, plan.at(...tip)) + NAME_ROOM);
  }
  const facing = (axis: number): Point3[] =>
    flanges.filter(({ way }) => same(Math.abs(way[axis]), 1)).map(({ tip }) => tip);
  runAlong(plan, "bottom", 0, [...tips, ...holes, ...facing(0)]);
  runAlong(plan, ends[1].way[0] > 0 ? "right" : "left", 2, [...tips, ...holes, ...facing(2)]);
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
