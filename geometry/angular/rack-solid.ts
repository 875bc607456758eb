/**
 * A rack. In its own frame its back is at y = 0, its teeth point to +y, and its face runs from z = 0 to its width. At
 * mid-face it runs from x = 0 to its length, with spaces centred on whole pitches. A right-hand tooth runs towards −x
 * going up, and the bar's ends follow its teeth, so that one bar can be butted against the next.
 *
 * A pinion whose axis is parallel to z, at y = `centerDistance`, meshes with equal play on both flanks when at
 * mid-face it points a tooth straight at a space. As it turns counter-clockwise about z, the rack moves towards +x.
 */
import { range } from "../numeric.ts";
import { MESH_TOLERANCE } from "../profiles/outline.ts";
import { ToothError } from "../profiles/tooth-error.ts";
import { flattenLoop } from "../shapes/flatten.ts";
import { arc, line, pointOn, polygon } from "../shapes/segments.ts";
import type { Extrusion, Loop, Point2, Segment } from "../shapes/shape.ts";
import { fitSpline } from "../shapes/spline.ts";
import type { RackBar } from "./rack-pair.ts";
import type { ToothedPart } from "./toothed-part.ts";
import { LEAST_LAND } from "./toothed-part.ts";

/** In modules. */
const FIT_TOLERANCE = 5e-5;

function moved(segment: Segment, by: number): Segment {
  const along = ([x, y]: Point2): Point2 => [x + by, y];
  if (segment.kind === "line") return line(along(segment.from), along(segment.to));
  return segment.kind === "arc"
    ? { ...segment, center: along(segment.center) }
    : { kind: "spline", poles: segment.poles.map(along) };
}

/** From root to root over a tooth that is centred on x = 0, running towards −x. */
function toothOf(rack: RackBar): Segment[] {
  const { module, pressureAngle, pitchHeight, pitch } = rack;
  const stretch = 1 / Math.cos(rack.helixAngle);
  const halfAt = (y: number): number => rack.thickness / 2 - (y - pitchHeight) * Math.tan(rack.transverseAngle);
  const [root, least] = [pitchHeight - rack.dedendum, LEAST_LAND * module];
  if (!(root > least)) throw new ToothError("rack", "the rack has no metal under its teeth");
  if (!(2 * halfAt(rack.height) >= least)) throw new ToothError("pressureAngle", "the rack's teeth come to a point");
  const room = pitch / 2 - halfAt(root) - least / 2;
  if (!(room >= 0)) throw new ToothError("pressureAngle", "the rack's flanks meet before they reach its root");

  const cornerWidth = (stretch * (1 - Math.sin(pressureAngle))) / Math.cos(pressureAngle);
  const radius = Math.min(rack.rootRadius, room / cornerWidth);
  const [foot, sweep] = [halfAt(root) + radius * cornerWidth, Math.PI / 2 - pressureAngle];
  const form = root + radius * (1 - Math.cos(sweep));
  // A circle in the normal section, and so an ellipse along a helical rack.
  const fillet = (side: 1 | -1): Segment[] => {
    if (radius < least / 100) return [];
    const [from, to] = side > 0 ? [0, sweep] : [-sweep, 0];
    if (stretch === 1) return [arc(radius, -Math.PI / 2 - from, -Math.PI / 2 - to, [side * foot, root + radius])];
    const at = (lean: number): Point2 => [
      side * foot - stretch * radius * Math.sin(lean),
      root + radius * (1 - Math.cos(lean)),
    ];
    return [fitSpline((t) => at(from + t * (to - from)), FIT_TOLERANCE * module)];
  };
  const [low, high] = [halfAt(form), halfAt(rack.height)];
  return [
    ...fillet(1),
    line([low, form], [high, rack.height]),
    line([high, rack.height], [-high, rack.height]),
    line([-high, rack.height], [-low, form]),
    ...fillet(-1),
  ];
}

/**
 * Its `holes` run through it from side to side, under the teeth, and are straight on a helical rack too.
 * Throws a `ToothError` if its teeth or their spaces come to a point.
 */
export function rackSolid(rack: RackBar, { id, holes = [] }: Omit<ToothedPart, "phase">): Extrusion {
  const { faceWidth, pitch, length } = rack;
  const slant = -faceWidth * Math.tan(rack.helixAngle);
  const [start, end, root] = [-slant / 2, length - slant / 2, rack.pitchHeight - rack.dedendum];
  const tooth = toothOf(rack);
  const segments: Segment[] = [line([start, 0], [end, 0]), line([end, 0], [end, root])];
  const landTo = (point: Point2): number => segments.push(line(pointOn(segments[segments.length - 1], 1), point));
  for (const i of range(0, rack.teeth - 1)) {
    const own = tooth.map((segment) => moved(segment, end - (i + 0.5) * pitch));
    landTo(pointOn(own[0], 0));
    segments.push(...own);
  }
  landTo([start, root]);
  landTo([start, 0]);

  const isWithin = ([x, y]: Point2): boolean =>
    y > 0 && y < root && Math.abs(x - length / 2) < (length - Math.abs(slant)) / 2;
  if (!holes.every((hole) => flattenLoop(hole, 1e-3 * root).every(isWithin)))
    throw new RangeError(`The holes of ${id} must lie between its back and its roots, and clear of its ends.`);
  const bar = (height: number): Loop =>
    polygon([
      [start, 0],
      [end, 0],
      [end, height],
      [start, height],
    ]);
  return {
    kind: "extrusion",
    outer: {
      loop: { segments },
      slant: slant === 0 ? undefined : slant,
      teeth: { gear: id, driveSide: 1, phase: 0 },
      plain: { tip: bar(rack.height), root: bar(root) },
    },
    holes: holes.map((loop) => ({ loop })),
    height: faceWidth,
    tolerance: MESH_TOLERANCE * rack.module,
  };
}
