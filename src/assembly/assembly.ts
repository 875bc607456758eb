import { radians } from "../../geometry/numeric.ts";
import type { Frame } from "../../geometry/shapes/frame.ts";
import { placeOf } from "../stages/parts/movement.ts";
import type { Instance, Part } from "../stages/parts/part.ts";
import { standingAngle } from "./stroke.ts";

/** An assembly as plain data, which can be cloned and sent to a worker. */
export interface AssemblyData {
  readonly name: string;
  readonly parts: readonly Part[];
  readonly instances: readonly Instance[];
}

/**
 * The frame of each instance once the input shaft has turned through `inputAngle` degrees about its axis. At either end
 * of a rack's stroke, the whole train turns back.
 */
export function poseOf(assembly: AssemblyData, inputAngle: number): Frame[] {
  const angle = radians(standingAngle(assembly, inputAngle));
  return assembly.instances.map((instance) => placeOf(instance, angle));
}

/** The same with two shorthands, which a clone leaves behind. */
export interface Assembly extends AssemblyData {
  /** `place` takes radians, and never turns back. */
  readonly instances: readonly (Instance & { readonly place: (inputAngle: number) => Frame })[];
  readonly pose: (inputAngle: number) => Frame[];
}

export function assemblyOf(name: string, all: readonly Instance[]): Assembly {
  const instances = all.map((instance) =>
    Object.defineProperty({ ...instance }, "place", { value: (angle: number) => placeOf(instance, angle) }),
  );
  const data = { name, parts: [...new Set(all.map(({ part }) => part))], instances };
  return Object.defineProperty(data, "pose", { value: (angle: number) => poseOf(data, angle) }) as unknown as Assembly;
}
