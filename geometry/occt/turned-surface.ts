/** The plane, cylinder, cone or torus that a piece of an outline sweeps about z. */
import type { Handle_Geom_Surface } from "opencascade.js";
import { polar } from "../shapes/segments.ts";
import type { Meridian, Point2, Point3 } from "../shapes/shape.ts";
import type { OpenCascade } from "./kernel.ts";
import { direction, pointAt } from "./topology.ts";

export interface TurnedSurface {
  readonly surface: Handle_Geom_Surface;
  /** Whether its own normal points into the metal. */
  readonly inward: boolean;
  /** Its v at a point in (radius, z); u is the angle from its seam. A plane has none, and needs no paths on it. */
  readonly v?: (point: Point2) => number;
}

/** Lines within this angle of the axis, or of a flat, sweep a cylinder or a plane. */
const SQUARE = 1e-7;

/** `seam` is the direction at which its u is 0. */
export function turnedSurface(oc: OpenCascade, piece: Meridian, seam: number): TurnedSurface {
  const axesAt = (z: number): InstanceType<OpenCascade["gp_Ax3_3"]> =>
    new oc.gp_Ax3_3(pointAt(oc, [0, 0, z]), direction(oc, [0, 0, 1]), direction(oc, [...polar(1, seam), 0] as Point3));
  if (piece.kind === "arc") {
    const { center, radius, start, sweep } = piece;
    const middle = start + sweep / 2;
    return {
      surface: new oc.Handle_Geom_Surface_2(new oc.Geom_ToroidalSurface_1(axesAt(center[1]), center[0], radius)),
      inward: sweep < 0,
      v: ([r, z]) => {
        const off = Math.atan2(z - center[1], r - center[0]) - middle;
        return middle + Math.atan2(Math.sin(off), Math.cos(off));
      },
    };
  }
  const { from, to } = piece;
  const [dr, dz] = [to[0] - from[0], to[1] - from[1]];
  if (Math.abs(dz) < SQUARE * Math.abs(dr))
    return { surface: new oc.Handle_Geom_Surface_2(new oc.Geom_Plane_1(axesAt(from[1]))), inward: dr > 0 };
  const lean = Math.abs(dr) < SQUARE * Math.abs(dz) ? 0 : Math.atan(dr / dz);
  const surface =
    lean === 0
      ? new oc.Geom_CylindricalSurface_1(axesAt(from[1]), from[0])
      : new oc.Geom_ConicalSurface_1(axesAt(from[1]), lean, from[0]);
  return {
    surface: new oc.Handle_Geom_Surface_2(surface),
    inward: dz < 0,
    v: ([r, z]) => (r - from[0]) * Math.sin(lean) + (z - from[1]) * Math.cos(lean),
  };
}
