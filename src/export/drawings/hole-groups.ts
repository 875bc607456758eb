/** Every hole of a part that its tables list, as a group for a view: those along z, those across, and an inlet's. */
import { greatest } from "../../../geometry/numeric.ts";
import { cellsOf, followRay } from "../../../geometry/probe/cells.ts";
import { axisOf, IDENTITY, transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { scaled } from "../../../geometry/shapes/vectors.ts";
import { middleOf } from "../../machine/stretch.ts";
import type { Controls } from "./controls.ts";
import { positionOf, toleranceOf } from "./controls.ts";
import type { Convention } from "./convention.ts";
import { crossSizeText } from "./cross-holes.ts";
import { isCentral, same, samePlace } from "./features.ts";
import type { Face } from "./fits.ts";
import { counted, sizeText } from "./fits.ts";
import type { HoleGroup } from "./hole-marks.ts";
import { inletGroupsOf } from "./inlet-bores.ts";
import { gradeWidth } from "./run-out.ts";
import type { Study } from "./study.ts";
import { FINISH } from "./symbols.ts";

/** Of faces that are alike. */
function sizesOf(faces: readonly Face[], convention: Convention) {
  const [face] = faces;
  const { diameter, tapped, finish, from, to } = face;
  return { diameter, tapped, finish, depth: to - from, text: counted(faces.length, sizeText(face, convention)) };
}

function alongZ(study: Study, controls: Controls): HoleGroup[] {
  const { patterns, levels, part, convention, cast } = study;
  const [front, middle] = [part.outside ?? -1, (levels[0] + levels[levels.length - 1]) / 2];
  const cells = patterns.length > 0 && !part.half ? cellsOf(part.shape, IDENTITY) : [];
  return patterns.map(({ tag, faces, circle }): HoleGroup => {
    const [face] = faces;
    const side = cast && part.half && !same(middleOf(face), middle) ? Math.sign(middleOf(face) - middle) : front;
    const mouth = side > 0 ? face.to : face.from;
    const rim: Point3 = [face.center[0] + 0.45 * face.diameter, face.center[1], mouth + 0.01 * side];
    const isCovered = followRay(cells, rim, [0, 0, side], levels[levels.length - 1] - levels[0], () => true);
    const bore = faces.map((one) => controls.bores.get(one)).findLast((one) => one);
    const reach = greatest(faces, ({ center }) => Math.hypot(...center));
    const isPlaced = face.fit !== undefined || (face.hole && !study.axes.some((axis) => samePlace(axis, face.center)));
    return {
      tag,
      ...sizesOf(faces, convention),
      tolerances: bore?.tolerances ?? (isPlaced ? positionOf(study, controls, face, reach) : []),
      datum: faces.map((one) => controls.bores.get(one)?.datum).find((one) => one),
      mouths: faces.map(({ center }): Point3 => [...center, mouth]),
      along: [0, 0, -side],
      even: circle !== undefined,
      half: same(face.center[1], 0) ? part.half : undefined,
      drawn: part.half ? undefined : isCovered ? "hidden" : "added",
    };
  });
}

function across(study: Study, controls: Controls): HoleGroup[] {
  return study.crossed.map(({ tag, holes }): HoleGroup => {
    const [hole] = holes;
    const { diameter, tapped, along, depth, window, finish } = hole;
    return {
      tag,
      diameter,
      tapped,
      along,
      depth,
      finish,
      text: counted(holes.length, crossSizeText(hole, study.convention)),
      tolerances: window ? [] : positionOf(study, controls, hole, diameter),
      mouths: holes.map(({ at }) => at),
      padded: study.part.shape.kind === "casting" && tapped && !same(hole.at[1], 0),
      rims: window && holes.map((one) => one.window?.rim ?? []),
      drawn: study.part.shape.kind === "casting" ? undefined : "added",
    };
  });
}

function onInlet(study: Study, controls: Controls): HoleGroup[] {
  const { inlet, convention } = study;
  if (!inlet) return [];
  return inletGroupsOf(inlet).map(({ tag, faces }): HoleGroup => {
    const [face] = faces;
    const way = middleOf(face) < inlet.inlet.crossing ? 1 : -1;
    const axis = controls.frame.filter((datum) => datum.startsWith("B"));
    // The zone's radius is what the centre distance, or the meeting of the axes, may be out by.
    const offset = Math.abs(inlet.frame[13]);
    const zone = offset > 1e-3 ? gradeWidth(offset, 8) : 2 * gradeWidth(face.diameter, 6);
    const bore = face.fit ? [toleranceOf(convention, "position", zone, ...axis, "A")] : [];
    return {
      tag,
      ...sizesOf(faces, convention),
      tolerances: isCentral(face) ? bore : positionOf(study, controls, face, face.diameter),
      mouths: faces.map(({ center }) => transformPoint(inlet.frame, [...center, way > 0 ? face.from : face.to])),
      along: scaled(axisOf(inlet.frame), way),
      even: true,
      half: isCentral(face) && offset < 0.001 ? study.part.half : undefined,
    };
  });
}

export const holeGroupsOf = (study: Study, controls: Controls): HoleGroup[] =>
  [alongZ, across, onInlet].flatMap((find) => find(study, controls));

export const padNote = ({ part, crossed }: Study): string[] =>
  part.shape.kind === "casting" && crossed.length > 0
    ? [
        `Pads are faced at the level of their holes' mouths, and the seats of screw heads at the depth of their holes. Those seats, and holes with no sign, are Ra ${FINISH.pad}. Windows are cored.`,
      ]
    : [];
