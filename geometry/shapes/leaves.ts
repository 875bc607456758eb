/** The simple solids that a shape is made of. */
import type { Frame } from "./frame.ts";
import { compose, frameAt, IDENTITY } from "./frame.ts";
import type { Extrusion, Loft, Revolution, Rounded, Shape } from "./shape.ts";

export interface Leaf<Solid = Extrusion | Revolution | Loft> {
  readonly shape: Solid;
  readonly frame: Frame;
  /** It is taken out of the part. */
  readonly cut: boolean;
}

/** In the order in which they are added and cut. */
export function solidsOf(shape: Shape, frame = IDENTITY, cut = false): Leaf<Extrusion | Revolution | Loft | Rounded>[] {
  if (shape.kind === "extrusion" || shape.kind === "revolution" || shape.kind === "loft")
    return [{ shape, frame, cut }];
  if (shape.kind === "casting")
    return shape.steps.map((step) => ({ shape: step.shape, frame: compose(frame, step.frame), cut: cut || step.cut }));
  if (shape.kind === "stack")
    return shape.layers.flatMap((layer) => solidsOf(layer.shape, compose(frame, frameAt(0, 0, layer.z)), cut));
  const [added, taken] = shape.kind === "group" ? [shape.members, []] : [shape.add, shape.cut];
  return [...added, ...taken].flatMap((one, i) =>
    solidsOf(one.shape, compose(frame, one.frame), cut || i >= added.length),
  );
}

/** Those that have dimensions of their own, which a casting's rounded shell has not. */
export const leavesOf = (shape: Shape, frame = IDENTITY): Leaf[] =>
  solidsOf(shape, frame).filter((leaf): leaf is Leaf => leaf.shape.kind !== "rounded");
