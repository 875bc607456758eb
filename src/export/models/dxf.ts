/** A part's outline across its axis, as closed polylines in mm about its own origin, for wire erosion or a laser. */
import type { PathsD } from "clipper2-ts";
import { areaD, differenceD, unionD, EndType, FillRule, inflatePathsD, JoinType } from "clipper2-ts";
import { leastBy, sum, trimmed } from "../../../geometry/numeric.ts";
import { roughMesh } from "../../../geometry/preview/rough.ts";
import { flattenLoop, segmentStops } from "../../../geometry/shapes/flatten.ts";
import { transformPoint } from "../../../geometry/shapes/frame.ts";
import { outlineOfLoft } from "../../../geometry/shapes/loft.ts";
import { allSegments, circle, pointOn, polygon } from "../../../geometry/shapes/segments.ts";
import type { Composite, Loop, Point2, Shape } from "../../../geometry/shapes/shape.ts";
import { refuse } from "../../inputs/design-error.ts";
import { validate } from "../../inputs/validate.ts";
import type { NamedFile } from "../solids.ts";
import { safeFileName } from "../text/file-name.ts";
import { dxfSchema } from "./dxf-options.ts";
import type { Model } from "./model.ts";

/** The outer loop first. */
interface Outline {
  readonly loops: readonly Loop[];
  readonly tolerance: number;
  /** No flat cut makes its teeth, so this is their blank, as seen along its axis. */
  readonly blank?: boolean;
}

/** A corner, and the tangent of a quarter of the arc that leaves it. */
type Corner = readonly [x: number, y: number, bulge: number];

const PLAIN_TOLERANCE = 0.002;
const DECIMALS = 6;
const BLANK_COMMENT = "999\nThis is the blank. No flat cut makes these teeth: see the drawing and the STEP file.\n";

const isAboutAxis = ({ segments }: Loop): boolean =>
  segments.every((segment) => segment.kind === "arc" && Math.hypot(...segment.center) < 1e-9);
const reachOf = ({ segments }: Loop): number => Math.max(...segments.map((one) => Math.hypot(...pointOn(one, 0))));

/** Its edges that a lathe cannot turn. Of two alike, the wider wins, and then the web over the rim beside it. */
function richnessOf({ loops: [outer, ...holes] }: Outline): number {
  const cut = [outer, ...holes].filter((loop) => !isAboutAxis(loop));
  const edges = sum(cut.map(({ segments, repeat = 1 }) => segments.length * repeat));
  return edges + 1e-6 * reachOf(outer) - 1e-9 * sum(holes.filter(isAboutAxis).map(reachOf));
}

/** Of a shape's sections, the one with the most to cut. Twisted teeth are taken at their face. */
function outlineOf(shape: Shape): Outline {
  if (shape.kind === "extrusion") {
    const { plain, twist } = shape.outer;
    if (plain && twist)
      return { loops: [plain.tip, ...shape.holes.map(({ loop }) => loop)], tolerance: PLAIN_TOLERANCE, blank: true };
    return {
      loops: [shape.outer, ...shape.holes].map(({ loop }) => loop),
      tolerance: Math.min(PLAIN_TOLERANCE, (shape.tolerance ?? Infinity) / 4),
    };
  }
  if (shape.kind === "loft") {
    const radii = outlineOfLoft(shape, "tip").flatMap((piece) => [0, 1].map((t) => pointOn(piece, t)[0]));
    return {
      loops: [circle(2 * Math.max(...radii)), ...shape.holes.map(({ loop }) => loop)],
      tolerance: PLAIN_TOLERANCE,
      blank: true,
    };
  }
  if (shape.kind === "revolution") {
    const radii = flattenLoop(shape.profile, PLAIN_TOLERANCE).map(([radius]) => radius);
    return {
      loops: [Math.max(...radii), Math.min(...radii)]
        .filter((radius) => radius > 1e-6)
        .map((radius) => circle(2 * radius)),
      tolerance: PLAIN_TOLERANCE,
    };
  }
  if (shape.kind === "casting") {
    // Its silhouette, as seen along its axis.
    const { positions: p, indices } = roughMesh(shape);
    const triangles = Array.from({ length: indices.length / 3 }, (_, t) =>
      [0, 1, 2].map((k) => ({ x: p[3 * indices[3 * t + k]], y: p[3 * indices[3 * t + k] + 1] })),
    ).filter((triangle) => areaD(triangle) > 1e-6);
    const [outer] = unionD(triangles, [], FillRule.NonZero, 3).sort((a, b) => areaD(b) - areaD(a));
    return { loops: [polygon(outer.map(({ x, y }) => [x, y]))], tolerance: PLAIN_TOLERANCE };
  }
  const members = shape.kind === "stack" ? shape.layers : shape.kind === "group" ? shape.members : shape.add;
  const richest = leastBy(
    members.map((member) => outlineOf(member.shape)),
    (outline) => -richnessOf(outline),
  );
  return shape.kind === "composite" ? cutThrough(richest, shape) : richest;
}

const pathsOf = ({ loops, tolerance }: Outline): PathsD =>
  loops.map((loop, i) => {
    const points = flattenLoop(loop, tolerance).map(([x, y]: Point2) => ({ x, y }));
    return i === 0 ? points : points.reverse();
  });

/** Less what a tool takes along the whole length of a turned part, such as a pulley's keyway. */
function cutThrough(outline: Outline, { add, cut }: Composite): Outline {
  const [{ shape: body }] = add;
  if (add.length > 1 || body.kind !== "revolution") return outline;
  const levels = flattenLoop(body.profile, PLAIN_TOLERANCE).map(([, z]) => z);
  const tools = cut.flatMap(({ shape, frame }) => {
    if (shape.kind !== "extrusion" || frame[10] < 1 - 1e-9) return [];
    if (levels.some((z) => z < frame[14] || z > frame[14] + shape.height)) return [];
    const points = flattenLoop(shape.outer.loop, outline.tolerance).map((point) =>
      transformPoint(frame, [...point, 0]),
    );
    return [points.map(([x, y]) => ({ x, y }))];
  });
  if (tools.length === 0) return outline;
  const left = differenceD(pathsOf(outline), tools, FillRule.NonZero, DECIMALS).sort((a, b) => areaD(b) - areaD(a));
  const loops = left.map((path, i) => polygon((i === 0 ? path : path.toReversed()).map(({ x, y }) => [x, y])));
  return { ...outline, loops };
}

function cornersOf(loop: Loop, tolerance: number): Corner[] {
  return allSegments(loop).flatMap((segment): Corner[] => {
    if (segment.kind === "arc") return [0, 0.5].map((t) => [...pointOn(segment, t), Math.tan(segment.sweep / 8)]);
    return segmentStops(segment, tolerance)
      .filter((t) => t < 1)
      .map((t) => [...pointOn(segment, t), 0]);
  });
}

/** The path of the middle of the cut: half the kerf outside the part. */
function cutterPaths(outline: Outline, kerf: number, id: string): Corner[][] {
  const paths = pathsOf(outline);
  const grown = inflatePathsD(paths, kerf / 2, JoinType.Round, EndType.Polygon, 2, DECIMALS, outline.tolerance);
  if (grown.length < paths.length) refuse(["kerf"], `${trimmed(kerf)} mm is wider than a hole of ${id}`);
  return grown.map((path) => path.map(({ x, y }) => [x, y, 0]));
}

/** Release 12, which every cutter's software reads. */
function dxfText(polylines: readonly (readonly Corner[])[]): string {
  const figure = (value: number): string => value.toFixed(DECIMALS + 3);
  const entities = polylines.flatMap((corners) => [
    "0\nPOLYLINE\n8\nCUT\n66\n1\n10\n0\n20\n0\n30\n0\n70\n1",
    ...corners.map(
      ([x, y, bulge]) =>
        `0\nVERTEX\n8\nCUT\n10\n${figure(x)}\n20\n${figure(y)}\n30\n0${bulge ? `\n42\n${figure(bulge)}` : ""}`,
    ),
    "0\nSEQEND\n8\nCUT",
  ]);
  const header =
    "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$INSUNITS\n70\n4\n9\n$MEASUREMENT\n70\n1\n0\nENDSEC";
  return `${[header, "0\nSECTION\n2\nENTITIES", ...entities, "0\nENDSEC\n0\nEOF"].join("\n")}\n`;
}

/** An `ID.dxf` for each instance. */
export function writeDxfs({ parts, instances }: Model, kerf = 0): NamedFile[] {
  validate(dxfSchema, { kerf });
  const files = parts.map(({ id, shape }) => {
    const outline = outlineOf(shape);
    const polylines =
      kerf > 0 ? cutterPaths(outline, kerf, id) : outline.loops.map((loop) => cornersOf(loop, outline.tolerance));
    return new TextEncoder().encode((outline.blank ? BLANK_COMMENT : "") + dxfText(polylines));
  });
  return instances.map(({ id, part }) => ({ name: `${safeFileName(id)}.dxf`, bytes: files[part] }));
}
