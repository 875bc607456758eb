import { wallSurfaces } from "../brep/wall-surfaces.ts";
import { clamp, sum } from "../numeric.ts";
import type { Detail } from "../preview/detail.ts";
import { extrusionTolerance, FOR_SCREEN, revolutionTolerance } from "../preview/detail.ts";
import { extrusionSleeve } from "../preview/extrusion.ts";
import { groupMesh } from "../preview/group.ts";
import { loftSleeve, loftTolerance } from "../preview/loft.ts";
import { revolutionMesh } from "../preview/revolution.ts";
import type { Sleeve } from "../preview/sleeve.ts";
import { closeSleeve, sideBySide, sleeveOf, stackSleeves } from "../preview/sleeve.ts";
import type { WallSurface } from "../preview/wall-grid.ts";
import { faceted } from "../shapes/facets.ts";
import { massProperties } from "../shapes/mass.ts";
import type { Mesh, Point3, Shape, Wall } from "../shapes/shape.ts";
import { cross, difference } from "../shapes/vectors.ts";
import { sheetSurface } from "./curves.ts";
import type { Kernel, OpenCascade } from "./kernel.ts";
import { solidMesh } from "./solid-mesh.ts";
import { buildSolid } from "./solid.ts";
import { coordinatesOf } from "./topology.ts";

/** A watertight mesh of the exact solid, cuts included, in arrays of its own. `name` is for error messages. */
export function exactMesh(
  kernel: Kernel,
  shape: Shape,
  { name = "a part", detail = FOR_SCREEN }: { name?: string; detail?: Detail } = {},
): Mesh {
  return kernel.run(`mesh ${name}`, (oc) => meshShape(oc, shape, detail));
}

/**
 * OpenCascade's general mesher takes seconds over a gear or a torus, and makes ten to a hundred times the triangles
 * that the tolerance needs. So it meshes only what a boolean made, and other faces get a grid over one pitch, repeated.
 */
function meshShape(oc: OpenCascade, shape: Shape, detail: Detail): Mesh {
  switch (shape.kind) {
    case "extrusion":
    case "loft":
    case "stack":
      return closeSleeve(layerSleeve(oc, shape, detail));
    case "group":
      return groupMesh(shape.members, detail, (member, its) => meshShape(oc, member, its));
    case "revolution":
      return revolutionMesh(shape, detail);
    case "composite":
    case "casting":
      return solidMesh(oc, buildSolid(oc, shape), toleranceOf(shape, detail));
  }
}

function layerSleeve(oc: OpenCascade, shape: Shape, detail: Detail): Sleeve {
  if (shape.kind === "extrusion")
    return extrusionSleeve(shape, detail, (wall, height) => kernelSurface(oc, wall, height));
  if (shape.kind === "loft") return loftSleeve(shape, detail);
  if (shape.kind === "group") return sideBySide(shape.members.map((member) => layerSleeve(oc, member.shape, detail)));
  if (shape.kind !== "stack") return sleeveOf(meshShape(oc, shape, detail), toleranceOf(shape, detail));
  return stackSleeves(shape.layers.map((layer) => ({ sleeve: layerSleeve(oc, layer.shape, detail), z: layer.z })));
}

function kernelSurface(oc: OpenCascade, wall: Wall, height: number): WallSurface {
  const { bands } = wallSurfaces(wall, height);
  const sheets = bands.map(({ strips }) => strips.map(({ surface }) => sheetSurface(oc, surface).get()));
  const [point, alongU, alongV] = [new oc.gp_Pnt_1(), new oc.gp_Vec_1(), new oc.gp_Vec_1()];
  return (band, segment, t, rise) => {
    const { uv, inward } = bands[band].strips[segment];
    const geometry = sheets[band][segment];
    // Just inside the face, since a flank has no derivative where it leaves its base circle.
    geometry.D1(...uv(clamp(t, 1e-4, 1 - 1e-4), rise), point, alongU, alongV);
    const [x, y, z] = cross(coordinatesOf(alongU), coordinatesOf(alongV));
    const scale = (inward ? -1 : 1) / Math.hypot(x, y, z);
    const normal: Point3 = [x * scale, y * scale, z * scale];
    geometry.D0(...uv(t, rise), point);
    return { point: coordinatesOf(point), normal };
  };
}

function toleranceOf(shape: Shape, detail: Detail): number {
  if (shape.kind === "extrusion") return extrusionTolerance(shape, detail);
  if (shape.kind === "loft") return loftTolerance(shape, detail);
  if (shape.kind === "revolution") return revolutionTolerance(shape, detail).around;
  if (shape.kind === "casting") {
    const { low, high } = faceted(shape.steps[0], Math.PI / 2).box;
    return (detail.relative * Math.min(...difference(high, low))) / 4;
  }
  const pieces = shape.kind === "composite" ? shape.add : shape.kind === "stack" ? shape.layers : shape.members;
  const volumes = pieces.map((piece) => massProperties(piece.shape).volume);
  const tolerances = pieces.map((piece) => toleranceOf(piece.shape, detail));
  // The mean that loses as much volume as the pieces would on their own, unless one of them states a finer tolerance.
  const mean = sum(volumes) / sum(volumes.map((volume, i) => volume / tolerances[i]));
  return Math.min(mean, ...tolerances.filter((_, i) => statesTolerance(pieces[i].shape)));
}

function statesTolerance(shape: Shape): boolean {
  if (shape.kind === "stack") return shape.layers.some((layer) => statesTolerance(layer.shape));
  if (shape.kind === "composite") return shape.add.some((piece) => statesTolerance(piece.shape));
  return shape.kind === "loft" || (shape.kind === "extrusion" && shape.tolerance !== undefined);
}
