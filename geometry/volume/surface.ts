/** The closed surface of one or more shapes together, with every cut made. Manifold does the booleans. */
import type { CrossSection, Manifold, ManifoldToplevel, Mat4 } from "manifold-3d";
import { radians, range } from "../numeric.ts";
import { faceted } from "../shapes/facets.ts";
import { segmentStops } from "../shapes/flatten.ts";
import { IDENTITY } from "../shapes/frame.ts";
import type { Leaf } from "../shapes/leaves.ts";
import { solidsOf } from "../shapes/leaves.ts";
import { outlineOfLoft } from "../shapes/loft.ts";
import { allSegments, pointOn } from "../shapes/segments.ts";
import type { Extrusion, Loft, Loop, Placed, Revolution, Rounded, Segment, Shape } from "../shapes/shape.ts";

/** Its triangles face outwards, and share their corners. */
export interface Surface {
  readonly positions: Float64Array;
  readonly triangles: Uint32Array;
}

/** The angles of a chord: round a turned part, along an arc, and on a casting, whose radii are large. */
const STEP = { round: radians(2.5), arc: radians(5), cast: radians(11.25) };
/** Of a spline, as a share of its distance from the axis. */
const SPLINE_TOLERANCE = 2e-5;
/** In mm. Booleans leave slivers whose normals mean nothing. */
const SLIVER = 2e-4;

function cornersOf(segments: readonly Segment[], step: number): [number, number][] {
  return segments.flatMap((segment) => {
    const isTurned = segment.kind === "arc" && step === STEP.arc && Math.hypot(...segment.center) < 1e-9;
    const count =
      segment.kind === "arc" ? Math.ceil(Math.abs(segment.sweep) / (isTurned ? STEP.round : step) - 1e-9) : 1;
    const stops =
      segment.kind === "spline"
        ? segmentStops(segment, SPLINE_TOLERANCE * Math.hypot(...pointOn(segment, 0))).slice(0, -1)
        : range(0, count - 1).map((i) => i / count);
    return stops.map((t): [number, number] => [...pointOn(segment, t)]);
  });
}

type Keep = <Handle extends { delete: () => void }>(handle: Handle) => Handle;

function builderOf(kernel: ManifoldToplevel, keep: Keep): (shape: Shape) => Manifold {
  const { CrossSection: Section, Manifold: Solid } = kernel;
  const sectionOf = (loops: readonly Loop[], step: number): CrossSection =>
    keep(Section.evenOdd(loops.map((loop) => cornersOf(allSegments(loop), step))));
  const turned = (profile: CrossSection): Manifold => keep(profile.revolve(Math.round((2 * Math.PI) / STEP.round)));

  const simple = (shape: Extrusion | Revolution | Loft | Rounded, step: number): Manifold => {
    if (shape.kind === "revolution") return turned(sectionOf([shape.profile], step));
    if (shape.kind === "extrusion")
      return keep(
        sectionOf(
          [shape.outer, ...shape.holes].map(({ loop }) => loop),
          step,
        ).extrude(shape.height),
      );
    if (shape.kind === "rounded") {
      const { facets } = faceted({ shape, frame: IDENTITY, cut: false }, step);
      return keep(
        Solid.hull(facets.flatMap(({ points }) => points.map(([x, y, z]): [number, number, number] => [x, y, z]))),
      );
    }
    const outline = outlineOfLoft(shape, "root");
    const [radius, top] = pointOn(outline[outline.length - 1], 1);
    const body = turned(keep(Section.evenOdd([[[0, 0], ...cornersOf(outline, step), [radius, top], [0, top]]])));
    if (shape.holes.length === 0) return body;
    const holes = keep(
      sectionOf(
        shape.holes.map(({ loop }) => loop),
        step,
      ).extrude(3 * shape.height),
    );
    return keep(body.subtract(keep(holes.translate(0, 0, -shape.height))));
  };

  /** What is cut takes only from what was added before it. */
  const inTurn = (leaves: readonly Leaf<Extrusion | Revolution | Loft | Rounded>[], step: number): Manifold => {
    const runs: { cut: boolean; solids: Manifold[] }[] = [];
    for (const { shape, frame, cut } of leaves) {
      if (runs.at(-1)?.cut !== cut) runs.push({ cut, solids: [] });
      runs[runs.length - 1].solids.push(keep(simple(shape, step).transform([...frame] as Mat4)));
    }
    return runs.reduce(
      (whole, { cut, solids }) => keep(cut ? Solid.difference([whole, ...solids]) : Solid.union([whole, ...solids])),
      keep(Solid.union([])),
    );
  };
  return (shape) => inTurn(solidsOf(shape), shape.kind === "casting" ? STEP.cast : STEP.arc);
}

/** Twisted walls are taken as straight, and lofts without their teeth. */
export function surfaceOf(kernel: ManifoldToplevel, bodies: readonly Placed[]): Surface {
  const kept: { delete: () => void }[] = [];
  const keep: Keep = (handle) => (kept.push(handle), handle);
  try {
    const build = builderOf(kernel, keep);
    const solids = bodies.map(({ shape, frame }) => keep(build(shape).transform([...frame] as Mat4)));
    const mesh = keep(keep(kernel.Manifold.union(solids)).simplify(SLIVER)).getMesh64();
    return { positions: mesh.vertProperties.slice(), triangles: mesh.triVerts.slice() };
  } finally {
    for (const handle of kept) handle.delete();
  }
}
