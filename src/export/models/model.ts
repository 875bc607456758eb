import type { Frame } from "../../../geometry/shapes/frame.ts";
import type { Shape } from "../../../geometry/shapes/shape.ts";
import type { Assembly, AssemblyData } from "../../assembly/assembly.ts";
import { poseOf } from "../../assembly/assembly.ts";
import { refuse } from "../../inputs/design-error.ts";
import { nearestName } from "../../inputs/nearest.ts";
import type { Instance } from "../../stages/parts/part.ts";

export interface ModelPart {
  readonly id: string;
  readonly name: string;
  readonly shape: Shape;
  /** sRGB, as `#rrggbb`. */
  readonly color: string;
}

export interface ModelInstance {
  readonly id: string;
  /** An index into the model's `parts`. */
  readonly part: number;
  readonly frame: Frame;
  /** Names the shaft, stage or housing that it is part of. */
  readonly subassembly?: string;
}

/** An assembly standing still, as plain data that can be sent to a worker. */
export interface Model {
  readonly name: string;
  readonly parts: readonly ModelPart[];
  readonly instances: readonly ModelInstance[];
}

export interface ModelOptions {
  /** Degrees through which the input shaft has turned. */
  readonly at?: number;
  /** The ID of the one instance to keep, or of a pinion that is cut on it. It stays in assembly coordinates. */
  readonly part?: string;
}

/** Told before each step of an export, and once more with `done` equal to `total`. */
export type OnProgress = (progress: { readonly done: number; readonly total: number; readonly step: string }) => void;

const SUGGESTIONS = 5;

function nearestIds(typed: string, ids: readonly string[]): string[] {
  const near: string[] = [];
  while (near.length < Math.min(SUGGESTIONS, new Set(ids).size)) {
    near.push(
      nearestName(
        typed,
        ids.filter((id) => !near.includes(id)),
      ),
    );
  }
  return near;
}

const OWNER_NOUNS = { shaft: "Shaft", stage: "Stage", housing: "Housing" } as const;

/** A stage's gear goes with the shaft that carries it. Where all would be in one sub-assembly, there is none. */
function subassembliesOf(instances: readonly Instance[]): ModelInstance["subassembly"][] {
  const shafts = new Map(instances.filter(({ owner }) => owner?.kind === "shaft").map(({ id, owner }) => [id, owner]));
  const all = instances.map(({ unit, owner: own }) => {
    const owner = shafts.get(unit ?? "") ?? own;
    // A program's own instances may have no owner.
    if (!owner || owner.kind === "train") return undefined;
    return `${OWNER_NOUNS[owner.kind]} ${owner.index + 1} assembly`;
  });
  return new Set(all).size > 1 ? all : [];
}

export function modelOf(
  assembly: AssemblyData & Partial<Pick<Assembly, "pose">>,
  { at = 0, part: wanted }: ModelOptions = {},
): Model {
  if (!Number.isFinite(at)) refuse(["at"], `${at} is not an angle. Give a number of degrees.`);
  // A program may pose an assembly in its own way.
  const frames = assembly.pose?.(at) ?? poseOf(assembly, at);
  const subassemblies = wanted === undefined ? subassembliesOf(assembly.instances) : [];
  const kept = assembly.instances
    .map(({ id, aliases, part }, i) => ({ id, aliases, part, frame: frames[i], subassembly: subassemblies[i] }))
    .filter(({ id, aliases }) => wanted === undefined || id === wanted || aliases?.includes(wanted));
  if (wanted !== undefined && kept.length === 0) {
    const near = nearestIds(
      wanted,
      assembly.instances.map(({ id }) => id),
    );
    refuse(["part"], `${JSON.stringify(wanted)} is not a part. The nearest are ${near.join(", ")}.`);
  }
  const parts = [...new Set(kept.map(({ part }) => part))];
  return {
    name: assembly.name,
    parts: parts.map(({ id, name, shape, material }) => ({ id: wanted ?? id, name, shape, color: material.color })),
    instances: kept.map(({ id, part, frame, subassembly }) => ({ id, part: parts.indexOf(part), frame, subassembly })),
  };
}
