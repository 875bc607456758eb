/** Pitch surfaces in a sectioned assembly (ISO 2203). */
import { axisOf, originOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import { leavesOf } from "../../../geometry/shapes/leaves.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import { added, cross, difference, dot } from "../../../geometry/shapes/vectors.ts";
import type { Train } from "../../train/train.ts";
import { path, ring } from "../vector/page.ts";
import { angleTeethOf } from "./angle-teeth.ts";
import type { Draft } from "./draft.ts";
import { CHAIN } from "./draft.ts";
import { same } from "./features.ts";
import type { Plane } from "./section-planes.ts";
import { normalOf } from "./section-planes.ts";
import { bandsOf } from "./teeth.ts";
import type { Subject } from "./view.ts";

/** The pitch lines of the gears whose axes lie in the plane, and the circles of those that it cuts across. */
export function addPitchLines(draft: Draft, train: Train, members: readonly Subject[], plane: Plane): void {
  const normal = normalOf(plane);
  for (const { shape, frame, toothings } of members) {
    const [axis, angular] = [axisOf(frame), angleTeethOf(train, shape)];
    const off = (z: number): number => dot(difference(transformPoint(frame, [0, 0, z]), [...plane.origin, 0]), normal);
    const cylinders = toothings.length > 0 ? bandsOf(leavesOf(shape), toothings) : [];
    const lines = [
      ...cylinders.map(({ gear, from, to }) => [from, to].map((z): Point2 => [gear.diameter / 2, z])),
      ...angular.map((teeth) => (teeth.kind === "bevel" ? [teeth.pitch[0], [0, teeth.apex] as const] : teeth.pitch)),
    ].filter((line) => line.length > 0);
    for (const line of lines) {
      const [first, last] = [off(line[0][1]), off(line[line.length - 1][1])];
      if (Math.abs(dot(axis, normal)) > 1 - 1e-6 && first * last < 0) {
        const radius = Math.min(...line.map(([reach]) => reach));
        draft.marks.push(path(CHAIN, ring(draft.at(...originOf(frame)), draft.scale * radius)));
      }
      for (const way of same(first, 0) && same(last, 0) ? [1, -1] : []) {
        const points = line.map(([radius, z]) =>
          draft.at(...added(transformPoint(frame, [0, 0, z]), cross(normal, axis), way * radius)),
        );
        if (points.length === 2) draft.centreLine(points[0], points[1], 1.5);
        else draft.marks.push(path(CHAIN, points));
      }
    }
  }
}
