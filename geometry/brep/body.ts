/** An exact solid as plain data, which outlives the kernel's job and can be written without the kernel. */
import type { Frame } from "../shapes/frame.ts";
import type { Point3 } from "../shapes/shape.ts";

/** How far, in mm, a vertex may lie from its edges and an edge from its faces. */
export const TOLERANCE = 1e-5;

/** Right-handed, with unit vectors. */
export interface Axes {
  readonly origin: Point3;
  readonly z: Point3;
  readonly x: Point3;
}

/** Clamped: each distinct knot, and how often it counts. */
export interface Knots {
  readonly degree: number;
  readonly values: readonly number[];
  readonly counts: readonly number[];
}

/** The sizes of a conic, and of an elementary surface, are those of ISO 10303-42, in its order. */
export type BodyCurve =
  | { readonly kind: "line"; readonly origin: Point3; readonly along: Point3 }
  | {
      readonly kind: "circle" | "ellipse" | "hyperbola" | "parabola";
      readonly axes: Axes;
      readonly sizes: readonly number[];
    }
  | {
      readonly kind: "spline";
      readonly poles: readonly Point3[];
      readonly knots: Knots;
      readonly weights?: readonly number[];
    };

export interface SplineSurface {
  readonly kind: "spline";
  /** Along u by the first index, and along v by the second. */
  readonly poles: readonly (readonly Point3[])[];
  readonly u: Knots;
  readonly v: Knots;
}

export interface ElementarySurface<Kind = "plane" | "cylinder" | "cone" | "sphere" | "torus"> {
  readonly kind: Kind;
  readonly axes: Axes;
  readonly sizes: readonly number[];
}

export type BodySurface =
  | ElementarySurface
  | SplineSurface
  | { readonly kind: "revolved"; readonly curve: BodyCurve; readonly origin: Point3; readonly axis: Point3 };

/** It runs the way its curve does. With a `frame`, the pitches of a gear share their curves and surfaces. */
export interface BodyEdge {
  readonly curve: BodyCurve;
  readonly frame?: Frame;
  /** Indices of vertices. */
  readonly from: number;
  readonly to: number;
}

/** Edges in order, with the face on their left as seen from outside. `~i` is edge `i` backwards. */
export type EdgeLoop = readonly number[];

export interface BodyFace {
  readonly surface: BodySurface;
  readonly frame?: Frame;
  /** Whether the surface's own normal points out of the metal. */
  readonly outward: boolean;
  readonly loops: readonly EdgeLoop[];
}

export interface Body {
  readonly vertices: readonly Point3[];
  readonly edges: readonly BodyEdge[];
  /** The outer shell, and then those of any hollows. */
  readonly shells: readonly (readonly BodyFace[])[];
}

export interface PlacedBody {
  readonly body: Body;
  readonly frame: Frame;
}

export const reversedLoop = (loop: EdgeLoop): EdgeLoop => loop.map((edge) => ~edge).reverse();

export const reversedFace = (face: BodyFace): BodyFace => ({
  ...face,
  outward: !face.outward,
  loops: face.loops.map(reversedLoop),
});
