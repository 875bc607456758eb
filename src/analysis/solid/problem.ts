/** What solid finite elements are asked to solve. All lies in the assembly, in mm, N and MPa. */
import type { Placed, Point3 } from "../../../geometry/shapes/shape.ts";
import type { Refinement } from "../../../geometry/volume/sizes.ts";
import type { Wrench } from "../../machine/housing/reactions.ts";
import type { Elastic } from "../fem/elasticity.ts";

export interface Body extends Placed {
  readonly id: string;
  readonly material: Elastic & { readonly name: string; readonly density: number; readonly yieldStrength?: number };
}

/** How much of a load a point of the surface takes, from 0 to 1. The normal points out of the metal. */
export type Region = (point: Point3, normal: Point3) => number;

export interface Patch {
  readonly name: string;
  readonly region: Region;
  /** Where it is drawn. If the region holds no face of the mesh, those nearest to here stand for it. */
  readonly at: Point3;
  /** Where it needs finer elements, whatever the stress. */
  readonly detail?: Refinement;
}

export interface Load extends Patch {
  readonly wrench: Wrench;
  /** Its force can only push, as in a bore, and so bears on the faces that look against it. */
  readonly pressed?: boolean;
}

/**
 * With `holds`, it keeps the mean of its patch from moving along each of those wrenches, and spreads its reaction as a
 * load is spread. All supports together then hold exactly six. Without, each of its nodes is fixed.
 */
export interface Support extends Patch {
  readonly holds?: readonly Wrench[];
  readonly pressed?: boolean;
}

export interface Problem {
  /** Bonded wherever they touch. */
  readonly bodies: readonly Body[];
  /** The IDs of those whose stress is asked for. */
  readonly subjects: readonly string[];
  readonly loads: readonly Load[];
  readonly supports: readonly Support[];
  /** In m/s². With it, the bodies' weight counts. */
  readonly gravity?: Point3;
}
