/** Kernel-neutral part descriptions. Plain data in mm and radians, so they cross into workers and can be hashed. */
import type { Frame } from "./frame.ts";

export type Point2 = readonly [x: number, y: number];
export type Point3 = readonly [x: number, y: number, z: number];

export interface Line {
  readonly kind: "line";
  readonly from: Point2;
  readonly to: Point2;
}

/** A circular arc from the angle `start` through `sweep`, which is negative when clockwise. */
export interface Arc {
  readonly kind: "arc";
  readonly center: Point2;
  readonly radius: number;
  readonly start: number;
  readonly sweep: number;
}

/** A clamped cubic B-spline with uniform knots on [0, 1]: `poles.length − 3` spans. */
export interface Spline {
  readonly kind: "spline";
  readonly poles: readonly Point2[];
}

export type Segment = Line | Arc | Spline;

/**
 * A closed, counter-clockwise boundary, holes included. With `repeat`, the segments are one pitch:
 * they end where their copy, turned by 2π / repeat about the origin, begins.
 */
export interface Loop {
  readonly segments: readonly Segment[];
  readonly repeat?: number;
}

/** Turns parts of a loop about z, by angles that grow as the square of the distance from the middle of a face. */
export interface Crown {
  /** At the ends of the face, for each segment: the turn of each pole of a spline, or of the ends of an arc about z. */
  readonly turns: readonly (readonly number[])[];
  /** For each band, where its bottom and its top lie on the face, which runs from −1 to 1. */
  readonly stations: readonly (readonly [bottom: number, top: number])[];
}

/** What a toothed wall is, for those who draw or analyse it. */
export interface Teeth {
  /** The gear's ID. */
  readonly gear: string;
  /** The side of each tooth that has the drive flank: 1 for counter-clockwise. */
  readonly driveSide: 1 | -1;
  /** The direction of a tooth (a ring's space) at the bottom of the wall. */
  readonly phase: number;
}

/** Where a plain surface stands in for teeth: over their tips, or through their roots. */
export type ToothLevel = "tip" | "root";

/** A loop swept along z. */
export interface Wall {
  readonly loop: Loop;
  /**
   * Turn about z over each of one or more bands of equal height, from the bottom: `[t]` is a helix
   * (right-hand when positive) and `[t, −t]` a herringbone. Without it the wall is straight.
   */
  readonly twist?: readonly number[];
  /** With it, the loop is the section at the middle of the face. */
  readonly crown?: Crown;
  /** Where the wall is a gear's teeth. */
  readonly teeth?: Teeth;
  /** How far along x the top of a wall without twist or crown lies from its bottom, as on a helical rack. */
  readonly slant?: number;
  /** The loop without its teeth, where they are not those of a spur or helical gear: a rack's, or a worm's thread. */
  readonly plain?: Readonly<Record<ToothLevel, Loop>>;
}

/** A prism from z = 0 to `height`. Its walls never touch each other. */
export interface Extrusion {
  readonly kind: "extrusion";
  readonly outer: Wall;
  readonly holes: readonly Wall[];
  readonly height: number;
  /** How far a mesh may stray from the true surface. Toothed parts scale it to their module. */
  readonly tolerance?: number;
}

/** A full turn about z of a loop drawn in (radius, z), which may lie along the axis but not cross it. */
export interface Revolution {
  readonly kind: "revolution";
  readonly profile: Loop;
}

/** A piece of a turned outline in (radius, z). It runs from the bottom of its part to the top, metal on its left. */
export type Meridian = Line | Arc;

/** The poles of a surface that is a `Spline` both ways: by the first index from root to tip, by the second upwards. */
export type Patch = readonly (readonly Point3[])[];

/**
 * A stretch of one tooth of a loft. Its section at `t` lies on what the straight line from `root` at `t` to `tip` at
 * `t` sweeps about z, and `t` is the second parameter of its patches. The lands between the sides are turned faces.
 */
export interface LoftBand {
  readonly root: Meridian;
  readonly tip: Meridian;
  /** The clockwise side and the counter-clockwise one, each from root to tip and in as many patches as the other. */
  readonly sides: readonly [clockwise: readonly Patch[], counterClockwise: readonly Patch[]];
}

/**
 * A turned body with teeth that change their section along it, as on a bevel gear or a worm wheel. It has flat faces
 * at z = 0 and z = `height`, by which it can be a layer of a stack. Its teeth may overhang those.
 */
export interface Loft {
  readonly kind: "loft";
  /**
   * The turned faces from the rim of the bottom flat to the roots. The teeth end on the last, which is straight and
   * runs on to their tips. With none, they end in the flat itself.
   */
  readonly below: readonly Meridian[];
  /** From the bottom. A loft with none is a plain turned body, and all its outline is `below`. */
  readonly bands: readonly LoftBand[];
  /** From the roots to the rim of the top flat. The teeth end on the first. */
  readonly above: readonly Meridian[];
  /** The number of teeth, at least 3. */
  readonly repeat: number;
  /** Straight, and within both flats and the roots. */
  readonly holes: readonly Wall[];
  readonly height: number;
  /** How far a mesh may stray from the true surface. */
  readonly tolerance: number;
  /** Its `phase` is the direction of a tooth at the middle of the face. */
  readonly teeth?: Teeth;
}

export interface Placed {
  readonly shape: Shape;
  readonly frame: Frame;
}

/**
 * The union of `add`, less `cut`: one solid. Booleans are slow and unsafe on twisted faces, so tools keep clear of
 * those. The preview shows `add` alone, so `cut` is for small features such as keyways and bolt holes.
 */
export interface Composite {
  readonly kind: "composite";
  readonly add: readonly Placed[];
  readonly cut: readonly Placed[];
}

/**
 * Shapes laid end to end along z, each starting at its `z` where the one before ends, as one solid: a pinion cut on
 * its shaft, a stepped planet, a gear with its hub. Where two layers meet, each has a single flat face, and the
 * boundaries of those two faces either coincide (a bore that runs on) or do not touch. No boolean is needed.
 * A layer may be a group of islands of one height, each drawn in its place with no frame of its own.
 */
export interface Stack {
  readonly kind: "stack";
  readonly layers: readonly { readonly shape: Shape; readonly z: number }[];
}

/** Separate solids that are bought and move as one part, such as the rings and rollers of a bearing. */
export interface Group {
  readonly kind: "group";
  readonly members: readonly Placed[];
}

/** All that lies within `radius` of a convex polyhedron, in which three faces meet at each corner. */
export interface Rounded {
  readonly kind: "rounded";
  readonly corners: readonly Point3[];
  /** Indices of corners, counter-clockwise as seen from outside. */
  readonly faces: readonly (readonly number[])[];
  readonly radius: number;
}

/** A convex solid that is added to a casting, or cut from it. An extrusion is straight, and has no holes. */
export interface CastingStep {
  readonly shape: Extrusion | Rounded;
  readonly frame: Frame;
  readonly cut: boolean;
  /** A drilled hole, which the mass leaves out. */
  readonly drilled?: boolean;
}

/** One solid, made by adding and cutting convex solids in turn. Unlike a composite's, its preview shows the cuts. */
export interface Casting {
  readonly kind: "casting";
  readonly steps: readonly CastingStep[];
}

export type Shape = Extrusion | Revolution | Loft | Composite | Stack | Group | Casting;

/** Triangles with outward normals, smooth within a face and split along sharp edges. */
export interface Mesh {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  readonly indices: Uint32Array;
  /** The sharp edges, as pairs of points. */
  readonly edges: Float32Array;
}
