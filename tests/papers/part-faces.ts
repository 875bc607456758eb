/** The machined faces of a part, found by probing for metal on either side of every face of its primitives. */
import { cellsOf, metalAt } from "../../geometry/probe/cells.ts";
import { frameFacing, IDENTITY, transformPoint } from "../../geometry/shapes/frame.ts";
import { solidsOf } from "../../geometry/shapes/leaves.ts";
import { pointOn, polar } from "../../geometry/shapes/segments.ts";

/** In mm, to either side of a face. */
const ASIDE = 0.04;
const AROUND = [0.07, 0.19, 0.32, 0.44, 0.57, 0.69, 0.82, 0.94];
const ALONG = [0.03, 0.25, 0.5, 0.75, 0.97];
const isZero = (value) => Math.abs(value) < 1e-4;

/** A point of a segment, moved to its right by `by`. */
function beside(segment, t, by) {
  const [[x, y], [u, v]] = [pointOn(segment, t), pointOn(segment, t + 1e-4)];
  const length = Math.hypot(u - x, v - y);
  return [x + (by * (v - y)) / length, y - (by * (u - x)) / length];
}

function turnedFaces({ shape, frame }, parts) {
  const at = ([radius, z], turn) =>
    transformPoint(frame, [radius * Math.cos(2 * Math.PI * turn), radius * Math.sin(2 * Math.PI * turn), z]);
  return shape.profile.segments.flatMap((segment) => {
    const shows = (t) => AROUND.some((turn) => parts(...[ASIDE, -ASIDE].map((by) => at(beside(segment, t, by), turn))));
    if (!ALONG.some(shows)) return [];
    const ends = [0, 1].map((t) => pointOn(segment, t));
    const levels = ends.map((end) => at(end, 0)[2]);
    const diameters = ends.map(([radius]) => 2 * radius);
    if (segment.kind === "arc") return [{ kind: "torus", radius: segment.radius, levels, diameters }];
    if (isZero(levels[0] - levels[1])) return [{ kind: "flat", z: levels[0], diameters }];
    if (!isZero(diameters[0] - diameters[1])) return [{ kind: "cone", levels, diameters }];
    return [{ kind: "cylinder", diameter: diameters[0], ends: ends.map(([, z]) => at([0, z], 0)), levels, diameters }];
  });
}

function extrudedFaces({ shape, frame, cut }, parts) {
  const at = (point, z) => transformPoint(frame, [...point, z]);
  const walls = shape.kind === "loft" ? shape.holes : [shape.outer, ...shape.holes];
  const sides = walls
    .filter(({ teeth, plain }) => !teeth && !plain)
    .flatMap((wall) =>
      wall.loop.segments.flatMap((segment) => {
        const shown = ALONG.map((share) => share * shape.height).filter((z) =>
          AROUND.some((t) => parts(...[ASIDE, -ASIDE].map((by) => at(beside(segment, t, by), z)))),
        );
        if (shown.length === 0) return [];
        const isRound = wall.loop.segments.every((one) => one.kind === "arc" && one.radius === segment.radius);
        const hole = shape.holes.includes(wall) !== cut;
        const corners = [0, 1].map((t) => at(pointOn(segment, t), shown[0]));
        if (segment.kind !== "arc")
          return [{ kind: segment.kind === "line" ? "side" : "curve", corners, cut, repeat: wall.loop.repeat }];
        const ends = [shown[0], shown.at(-1)].map((z) => at(segment.center, z));
        const diameter = 2 * segment.radius;
        return [{ kind: isRound ? "cylinder" : "bend", diameter, ends, hole, corners, cut, repeat: wall.loop.repeat }];
      }),
    );
  const near = walls.flatMap(({ loop }) =>
    loop.segments.slice(0, 6).flatMap((segment) => AROUND.map((t) => [0.2, -0.2].map((by) => beside(segment, t, by)))),
  );
  const flats = [0, shape.height]
    .filter(
      (z) =>
        Math.abs(frame[10]) > 0.999 && near.flat().some((point) => parts(at(point, z - ASIDE), at(point, z + ASIDE))),
    )
    .map((z) => ({ kind: "flat", z: at([0, 0], z)[2] }));
  return [...sides, ...flats];
}

/** Whether a hole has metal beside it just within both of its ends, so that its stated depth is not that of its tool. */
export function depthTester({ shape }) {
  const cells = cellsOf(shape, IDENTITY);
  return ({ mouth, along, depth, diameter }) =>
    [0.137, depth - 0.137].every((z) =>
      Array.from({ length: 48 }, (_, i) => polar(diameter / 2 + 2 * ASIDE, (i * Math.PI) / 24)).some((point) =>
        metalAt(cells, transformPoint(frameFacing(mouth, along), [...point, z])),
      ),
    );
}

/** Of a casting, only the holes are machined, with the faces in which they begin. */
export function machinedFacesOf({ shape, role, type }) {
  const cells = cellsOf(shape, IDENTITY);
  const parts = (a, b) => !metalAt(cells, a) !== !metalAt(cells, b);
  const solids = solidsOf(shape);
  const isCast =
    role === "housing" &&
    type !== "cover" &&
    (shape.kind === "casting" || solids.some(({ cut, frame }) => !cut && Math.abs(frame[10]) < 0.999));
  const faces = solids.flatMap((solid) => {
    if (solid.shape.kind === "rounded" || (isCast && !solid.cut && !(solid.shape.holes?.length > 0))) return [];
    return (solid.shape.kind === "revolution" ? turnedFaces : extrudedFaces)(solid, parts);
  });
  return isCast ? faces.filter(({ kind, hole }) => kind === "cylinder" && hole) : faces;
}
