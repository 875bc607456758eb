/** Everything that the page shows of one document. */
import type { Mesh } from "../../../geometry/shapes/shape.ts";
import type { AngleSite } from "../../analysis/meshing/angle-site.ts";
import type { Force } from "../../analysis/meshing/forces.ts";
import type { MeshSite } from "../../analysis/meshing/site.ts";
import type { AssemblyData } from "../../assembly/assembly.ts";
import type { Check, Quantity } from "../../checks/findings.ts";
import type { AssemblyPlan } from "../../train/assembly-plan.ts";
import type { Train } from "../../train/train.ts";
import type { Document } from "./document.ts";

/** What the page needs to know of a train. */
export interface TrainOutline extends Pick<Train, "design" | "written" | "points"> {
  readonly shafts: readonly { readonly id: string }[];
  /** `analysed` says that it has results of its own in the Stress panel. */
  readonly stages: readonly { readonly id: string; readonly analysed: boolean; readonly closeUps: readonly string[] }[];
}

/** Plain data, as the solver's worker sends it. */
export interface Model {
  readonly document: Document;
  /** A single gear has none. */
  readonly train?: TrainOutline;
  readonly assembly: AssemblyData;
  /** The triangles of the shapes that are new to the page, by their keys. */
  readonly previews?: ReadonlyMap<string, Mesh>;
  /** The moves of each instance in the exploded view. */
  readonly explosion: AssemblyPlan["explosion"];
  readonly quantities: readonly Quantity[];
  readonly checks: readonly Check[];
  /** What the verdict rests on. */
  readonly assumptions: readonly string[];
  readonly sites: readonly MeshSite[];
  /** Of bevel, worm, crossed and rack meshes. */
  readonly angleSites: readonly AngleSite[];
  /** The forces other than those of teeth, before the input has turned. */
  readonly forces: readonly Force[];
  /** What was chosen for each field that the design leaves out, by the field's name. */
  readonly automatic: ReadonlyMap<string, unknown>;
  /** The gears of each mesh. */
  readonly meshes: ReadonlyMap<string, readonly string[]>;
  /** The operating point that `assembly` shows. */
  readonly point: number;
  /** The input shaft's speed at that point, in rpm about its axis. */
  readonly inputSpeed: number;
  /** Whether `checks` and `explosion` hold what the assembly plan finds. */
  readonly proved: boolean;
  /** Whether `checks` hold their advice yet. Finding it is left to a worker. */
  readonly advised: boolean;
}
