/** Where the shafts leave a gearbox, and which way they turn. */
import { degrees } from "../../../geometry/numeric.ts";
import { roughMesh } from "../../../geometry/preview/rough.ts";
import { axisOf, originOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import { placeMesh } from "../../../geometry/shapes/meshes.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { dot, scaled } from "../../../geometry/shapes/vectors.ts";
import { middleOf, spanOf } from "../../machine/stretch.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { decimal } from "../text/numbers.ts";
import { wordsOf } from "../text/words.ts";
import type { Table } from "../vector/table.ts";
import { extentOf } from "../vector/viewpoint.ts";
import type { Convention } from "./convention.ts";
import { same } from "./features.ts";

export interface ShaftEnd {
  readonly name: string;
  /** In the assembly: the middle of its end face, and the way in which that looks. */
  readonly tip: Point3;
  readonly way: Point3;
  /** Where the seat of a coupling or a hub begins. */
  readonly shoulder?: Point3;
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
  const first = machine.shafts[0];
  const input = first.job.line.index === 0 ? first.hubSeats.find(({ station }) => !station) : undefined;
  return [
    {
      shoulder: input && [0, 0, input.to],
      name: Number.isFinite(face) ? "Motor" : "Input",
      tip: [0, 0, Number.isFinite(face) ? face : spanOf(machine.shafts[0].steps).from],
      way: [0, 0, -1],
      clockwise: shafts[0].drives[0].speed > 0,
    },
    {
      shoulder:
        end && !job.hollow ? transformPoint(frame, [...job.line.axis, sign > 0 ? end.from : end.to]) : undefined,
      name: slides ? "Pinion" : "Output",
      tip: transformPoint(frame, [...job.line.axis, sign > 0 ? span.to : span.from]),
      way: scaled(axisOf(frame), sign),
      clockwise: sign * job.line.drives[0].speed < 0,
    },
  ];
}

/** As seen from the input side, where +x is on the left. */
function wayWords([x, , z]: Point3): string {
  if (same(x, 0)) return z < 0 ? "to the input side" : "away from the input side";
  const side = x > 0 ? "left" : "right";
  return same(z, 0) ? `to the ${side}` : `to the ${side}, ${decimal(degrees(Math.acos(-z)), 2)}° from the input`;
}

/** `floor` is the y of the feet, where there are any. */
export function directionTable(ends: readonly ShaftEnd[], floor: number | undefined, { length }: Convention): Table {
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
      length(tip[1] - (floor ?? ends[0].tip[1])),
      clockwise ? "clockwise" : "anticlockwise",
    ]),
  };
}

export function cornerNotes({ stages }: Train, { length }: Convention): string[] {
  return stages.flatMap(({ id, stage: { outlet } }) => {
    if (!outlet) return [];
    const [height, angle] = [originOf(outlet.frame)[1], degrees(Math.acos(-dot(axisOf(outlet.frame), [0, 0, 1])))];
    const place = same(height, 0)
      ? "meet"
      : `pass, with the driven one ${length(Math.abs(height))} ${height > 0 ? "higher" : "lower"}`;
    return [`${wordsOf(id)}: its shafts stand at ${decimal(angle, 2)}° to each other, and their axes ${place}.`];
  });
}

/** The two edges of a rack's back, under the pinion. */
export const rackEdgesOf = (train: Train): Point3[] =>
  partsOf(train, 0).ofStages.flatMap(({ movement, part: { shape } }) =>
    movement.kind === "slide" && shape.kind === "extrusion"
      ? [0, shape.height].map((z) => transformPoint(movement.frame, [0, 0, z]))
      : [],
  );
