import type { TopoDS_Shape } from "opencascade.js";
import { boundaryOf } from "../boundary/faces.ts";
import { frameAt, IDENTITY, isIdentity } from "../shapes/frame.ts";
import type { CastingStep, Placed, Shape } from "../shapes/shape.ts";
import { boundarySolid } from "./casting.ts";
import { castingSolid, compositeSolid } from "./composite.ts";
import { extrusionSolid } from "./extrusion.ts";
import type { OpenCascade } from "./kernel.ts";
import { asKeyedCylinder, keyedCylinderSolid } from "./keyways.ts";
import { loftSolid } from "./loft.ts";
import { revolutionSolid } from "./revolution.ts";
import { stackSolid } from "./stack.ts";
import { compoundOf, locationOf } from "./topology.ts";

/** The exact solid, or for a group a compound of them. It lasts until the end of the `Kernel.run` that gave `oc`. */
export function buildSolid(oc: OpenCascade, shape: Shape): TopoDS_Shape {
  const place = ({ shape: inner, frame }: Placed | CastingStep): TopoDS_Shape => {
    const solid = buildSolid(
      oc,
      inner.kind === "rounded" ? { kind: "casting", steps: [{ shape: inner, frame: IDENTITY, cut: false }] } : inner,
    );
    return isIdentity(frame) ? solid : solid.Moved(locationOf(oc, frame), false);
  };
  switch (shape.kind) {
    case "extrusion":
      return extrusionSolid(oc, shape);
    case "revolution":
      return revolutionSolid(oc, shape);
    case "loft":
      return loftSolid(oc, shape);
    case "composite": {
      const keyed = asKeyedCylinder(shape);
      return keyed ? keyedCylinderSolid(oc, keyed) : compositeSolid(oc, shape.add.map(place), shape.cut.map(place));
    }
    case "stack":
      return stackSolid(
        oc,
        shape.layers.map((layer) => place({ shape: layer.shape, frame: frameAt(0, 0, layer.z) })),
      );
    case "casting": {
      const boundary = boundaryOf(shape);
      if (boundary) return boundarySolid(oc, boundary);
      if (shape.steps.length === 1) throw new Error("a rounded solid has no boundary");
      return castingSolid(
        oc,
        shape.steps.map((step) => ({ solid: place(step), cut: step.cut })),
      );
    }
    case "group":
      return compoundOf(oc, shape.members.map(place));
  }
}
