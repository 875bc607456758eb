/** The surfaces of one pitch of a wall. */
import type { Handle_Geom_Surface } from "opencascade.js";
import { sum } from "../numeric.ts";
import { pointOn, polar, rotate } from "../shapes/segments.ts";
import type { Point2, Point3, Segment, Spline, Wall } from "../shapes/shape.ts";
import { fitSpline } from "../shapes/spline.ts";
import { FIT_TOLERANCE, splineSurface } from "./curves.ts";
import type { OpenCascade } from "./kernel.ts";
import { direction, pointAt } from "./topology.ts";

/** What one segment sweeps over one band. */
export interface Strip {
  readonly surface: Handle_Geom_Surface;
  /** The surface's parameters at `t` along the segment and at the share `rise` of the band's height. */
  readonly uv: (t: number, rise: number) => Point2;
  /** Whether the surface's own normal points into the loop. */
  readonly inward: boolean;
}

export interface Band {
  readonly turn: number;
  readonly height: number;
  /** The poles of the path that a point of the loop takes up the band: two if it is straight. */
  readonly path: (point: Point2) => Point3[];
  readonly strips: readonly Strip[];
}

export interface WallSurfaces {
  /** The loop's segments, with splines in place of those that sweep neither a plane nor a cylinder. */
  readonly segments: readonly Segment[];
  readonly bands: readonly Band[];
}

const isAboutAxis = (segment: Segment): boolean => segment.kind === "arc" && Math.hypot(...segment.center) < 1e-9;

/** Whether the spline bends both ways, or through more than a third of a turn. */
function isWavy({ poles }: Spline): boolean {
  const headings = poles.slice(1).map(([x, y], i) => Math.atan2(y - poles[i][1], x - poles[i][0]));
  const bends = headings.slice(1).map((heading, i) => Math.sin(heading - headings[i]));
  const total = sum(bends.map(Math.abs));
  return total > (2 * Math.PI) / 3 || total - Math.abs(sum(bends)) > 0.2;
}

/** A screw motion is linear in the point it moves, so one spline of (cos, sin) serves every point and every pole. */
function screwPath(start: number, turn: number, bottom: number, height: number, radius: number): Band["path"] {
  const poles =
    turn === 0
      ? [polar(1, start), polar(1, start)]
      : fitSpline((t) => polar(1, start + turn * t), FIT_TOLERANCE / radius).poles;
  // Poles at the Greville abscissae make z rise in proportion to the parameter.
  const spans = poles.length - 3;
  const knot = (i: number): number => Math.min(1, Math.max(0, i / spans));
  const rises = turn === 0 ? [0, 1] : poles.map((_, i) => (knot(i - 2) + knot(i - 1) + knot(i)) / 3);
  return ([x, y]) => poles.map(([cos, sin], i) => [x * cos - y * sin, x * sin + y * cos, bottom + height * rises[i]]);
}

function stripOf(
  oc: OpenCascade,
  segment: Segment,
  start: number,
  bottom: number,
  { turn, height, path }: Omit<Band, "strips">,
): Strip {
  if (segment.kind === "spline") {
    const poles = segment.poles.map(path);
    if (!isWavy(segment))
      return { surface: splineSurface(oc, poles, 1, height), uv: (t, rise) => [t, rise * height], inward: false };
    // CAD programs built on OpenCascade choose their order of integration by the knots in v alone. A cycloid's lobe
    // along u would be 2 % out in their volume, while a tooth's flank along v would only make them slow.
    const transposed = poles[0].map((_, j) => poles.map((column) => column[j]));
    return { surface: splineSurface(oc, transposed, height, 1), uv: (t, rise) => [rise * height, t], inward: true };
  }
  if (segment.kind === "line") {
    const [dx, dy] = rotate([segment.to[0] - segment.from[0], segment.to[1] - segment.from[1]], start);
    const axes = new oc.gp_Ax3_3(
      pointAt(oc, path(segment.from)[0]),
      direction(oc, [dy, -dx, 0]),
      direction(oc, [dx, dy, 0]),
    );
    const surface = new oc.Handle_Geom_Surface_2(new oc.Geom_Plane_1(axes));
    return { surface, uv: (t, rise) => [t * Math.hypot(dx, dy), rise * height], inward: false };
  }
  // The cylinder's angle starts where the strip does, so that the strip does not cross its seam.
  const lead = -Math.min(0, segment.sweep) - Math.min(0, turn);
  const axes = new oc.gp_Ax3_3(
    pointAt(oc, [...rotate(segment.center, start), bottom]),
    direction(oc, [0, 0, 1]),
    direction(oc, [...polar(1, start + segment.start - lead), 0]),
  );
  return {
    surface: new oc.Handle_Geom_Surface_2(new oc.Geom_CylindricalSurface_1(axes, segment.radius)),
    uv: (t, rise) => [lead + t * segment.sweep + rise * turn, rise * height],
    inward: segment.sweep < 0,
  };
}

export function wallSurfaces(oc: OpenCascade, { loop, twist = [0] }: Wall, wallHeight: number): WallSurfaces {
  const isTwisted = twist.some((turn) => turn !== 0);
  const segments = loop.segments.map((segment) =>
    !isTwisted || segment.kind === "spline" || isAboutAxis(segment)
      ? segment
      : fitSpline((t) => pointOn(segment, t), FIT_TOLERANCE),
  );
  const radius = Math.max(...segments.flatMap((segment) => [0, 0.5].map((t) => Math.hypot(...pointOn(segment, t)))));
  const height = wallHeight / twist.length;
  const bands = twist.map((turn, i): Band => {
    const start = sum(twist.slice(0, i));
    const band = { turn, height, path: screwPath(start, turn, i * height, height, radius) };
    return { ...band, strips: segments.map((segment) => stripOf(oc, segment, start, i * height, band)) };
  });
  return { segments, bands };
}
