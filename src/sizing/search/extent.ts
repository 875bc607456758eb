/** The box round a gearbox, without its shaft ends. */
import { flattenLoop } from "../../../geometry/shapes/flatten.ts";
import { transformPoint } from "../../../geometry/shapes/frame.ts";
import { polar } from "../../../geometry/shapes/segments.ts";
import type { Placed, Point3, Shape } from "../../../geometry/shapes/shape.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";

/** In mm: along z, x and y. */
export interface Extent {
  readonly length: number;
  readonly width: number;
  readonly height: number;
}

/** In mm. */
const TOLERANCE = 0.05;

const placedPoints = ({ shape, frame }: Placed): Point3[] =>
  pointsOf(shape).map((point) => transformPoint(frame, point));

/** They reach as far as the shape does, as long as it is turned by right angles or about its own axis. */
function pointsOf(shape: Shape): Point3[] {
  switch (shape.kind) {
    case "extrusion":
      return flattenLoop(shape.outer.loop, TOLERANCE).flatMap(([x, y]): Point3[] => [
        [x, y, 0],
        [x, y, shape.height],
      ]);
    case "revolution":
      return flattenLoop(shape.profile, TOLERANCE).flatMap(([radius, z]) =>
        Array.from({ length: 24 }, (_, i): Point3 => [...polar(radius, (i * Math.PI) / 12), z]),
      );
    case "stack":
      return shape.layers.flatMap((layer) => pointsOf(layer.shape).map(([x, y, z]): Point3 => [x, y, z + layer.z]));
    default:
      return (shape.kind === "group" ? shape.members : shape.add).flatMap(placedPoints);
  }
}

export function extentOf(train: Train): Extent {
  const { housing, instances } = partsOf(train, 0);
  // A fixed ring may be part of the casing, and an open stage has none.
  const outermost = instances.filter(
    ({ part, spin }) =>
      part.role === "housing" ||
      (["gear", "carrier", "belt", "bearing"].includes(part.role) && (housing.instances.length === 0 || !spin)),
  );
  const points = outermost.flatMap(({ part, place }) => placedPoints({ shape: part.shape, frame: place(0) }));
  const [width, height, length] = [0, 1, 2].map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (const point of points) [low, high] = [Math.min(low, point[axis]), Math.max(high, point[axis])];
    return Math.max(0, high - low);
  });
  return { length, width, height };
}
