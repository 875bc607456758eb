/** What solid finite elements give for one part, as plain data that can leave a worker. All lies in the assembly. */
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import type { VolumeMesh } from "../../../geometry/volume/quadratic.ts";
import type { Check, Quantity } from "../../checks/findings.ts";
import type { Doubt } from "./notches.ts";
import type { Body } from "./problem.ts";

export interface Peak {
  /** Von Mises, in MPa. */
  readonly stress: number;
  readonly at: Point3;
  /** Why it is not a stress that the part has, or "none". */
  readonly doubt: Doubt;
  /** An estimate of the mesh's error there, as a share of the stress. */
  readonly error: number;
}

/** A load, or a support with its reaction: in N, and in N·m about `at`. */
export interface Action {
  readonly name: string;
  readonly at: Point3;
  readonly force: Point3;
  readonly moment: Point3;
}

export interface SolidResult {
  readonly subject: string;
  /** Its name, which is empty where the duty has only one. */
  readonly loadCase: string;
  /** The parts that were meshed as one. Those that were asked for have `stress`. */
  readonly bodies: readonly (Pick<Body, "id" | "material"> & { readonly asked: boolean })[];
  readonly mesh: VolumeMesh;
  /** For each element, the index of its body. */
  readonly bodyOfElement: Uint8Array;
  /** For each node: von Mises in MPa; its index in `DOUBTS`; and x, y and z of its displacement in mm and its load in N. */
  readonly stress: Float64Array;
  readonly doubts: Uint8Array;
  readonly displacement: Float64Array;
  readonly forces: Float64Array;
  /** The nodes that are fixed, or else six sums over the displacements that are held at 0. */
  readonly fixed: readonly number[];
  readonly means: readonly Float64Array[];
  /** The highest stress of all, and the highest that is clear of loads, supports and sharp corners. */
  readonly peak: Peak;
  readonly clear: Peak;
  readonly loads: readonly Action[];
  readonly supports: readonly Action[];
  /** For each mesh's ID: the gap in µm that this deformation opens over its face, towards +z. */
  readonly misalignments: Readonly<Record<string, number>>;
  readonly quantities: readonly Quantity[];
  readonly checks: readonly Check[];
  /** What the model takes for granted, in a few sentences. */
  readonly assumptions: readonly string[];
}
