/** The bodies of a shape. They are kept, so that after an edit only the shapes that changed are built. */
import { LRUCache } from "lru-cache";
import type { Body, PlacedBody } from "../brep/body.ts";
import { extrusionBody } from "../brep/extrusion.ts";
import { compose, IDENTITY, type Frame } from "../shapes/frame.ts";
import { shapeKey } from "../shapes/hash.ts";
import type { Shape } from "../shapes/shape.ts";
import type { Kernel } from "./kernel.ts";
import { readBody } from "./read-body.ts";
import { buildSolid } from "./solid.ts";
import { subShapes } from "./topology.ts";

/** An edge with its share of the faces takes a kilobyte or two. A large gearbox has some 30,000. */
const CACHE_EDGES = 60_000;

const cache = new LRUCache<string, Body[]>({
  maxSize: CACHE_EDGES,
  sizeCalculation: (bodies) => bodies.reduce((total, { edges }) => total + edges.length, 1),
});

export const needsKernel = (shape: Shape): boolean =>
  shape.kind === "group" ? shape.members.some((member) => needsKernel(member.shape)) : shape.kind !== "extrusion";

function build(kernel: Kernel | undefined, shape: Shape, name: string): Body[] {
  if (shape.kind === "extrusion") {
    try {
      return [extrusionBody(shape)];
    } catch (cause) {
      throw new Error(`Could not build ${name}: ${(cause as Error).message}`, { cause });
    }
  }
  if (!kernel) throw new Error(`Could not build ${name}: it needs OpenCascade`);
  return kernel.run(`build ${name}`, (oc) =>
    subShapes(oc, buildSolid(oc, shape), "SOLID").map((solid) => readBody(oc, solid)),
  );
}

/** `name` is for error messages. The `kernel` may be left out unless `needsKernel`. */
export function bodiesOf(
  kernel: Kernel | undefined,
  shape: Shape,
  name: string,
  frame: Frame = IDENTITY,
): PlacedBody[] {
  if (shape.kind === "group")
    return shape.members.flatMap((member) => bodiesOf(kernel, member.shape, name, compose(frame, member.frame)));
  const bodies = cache.get(shapeKey(shape)) ?? build(kernel, shape, name);
  cache.set(shapeKey(shape), bodies);
  return bodies.map((body) => ({ body, frame }));
}
