/** A mesh of any solid by OpenCascade's general mesher. */
import type { TopoDS_Face, TopoDS_Shape } from "opencascade.js";
import { SMOOTH_COSINE } from "../preview/pitch.ts";
import { LARGEST_ARC_STEP } from "../shapes/flatten.ts";
import { mergeMeshes, meshOf } from "../shapes/meshes.ts";
import type { Mesh } from "../shapes/shape.ts";
import type { OpenCascade } from "./kernel.ts";
import { coordinatesOf, isReversed, subShapes } from "./topology.ts";

/** Rounding to about a nanometre makes a point the same on each face that has it, however that face is placed. */
const snap = (value: number): number => Math.round(value * 2 ** 20) / 2 ** 20 + 0;

function faceMesh(oc: OpenCascade, face: TopoDS_Face): Mesh {
  const location = new oc.TopLoc_Location_1();
  const handle = oc.BRep_Tool.Triangulation(face, location, 0);
  if (handle.IsNull()) throw new Error("OpenCascade left a face without triangles");
  oc.StdPrs_ToolTriangulatedShape.ComputeNormals_1(face, handle);
  const [triangulation, move, reversed] = [handle.get(), location.Transformation(), isReversed(oc, face)];

  const [positions, normals, indices]: number[][] = [[], [], []];
  for (let i = 1, count = triangulation.NbNodes(); i <= count; i++) {
    const [point, normal] = [triangulation.Node(i), triangulation.Normal_1(i)];
    point.Transform(move);
    normal.Transform(move);
    if (reversed) normal.Reverse();
    positions.push(...coordinatesOf(point).map(snap));
    normals.push(...coordinatesOf(normal));
  }
  const coincide = (a: number, b: number): boolean =>
    [0, 1, 2].every((axis) => positions[3 * a + axis] === positions[3 * b + axis]);
  for (let i = 1, count = triangulation.NbTriangles(); i <= count; i++) {
    const triangle = triangulation.Triangle(i);
    const [a, b, c] = [1, 2, 3].map((corner) => triangle.Value(corner) - 1);
    // The poles of a sphere and the tip of a cone have triangles without area.
    if (!coincide(a, b) && !coincide(b, c) && !coincide(c, a)) indices.push(...(reversed ? [a, c, b] : [a, b, c]));
  }
  return meshOf({ positions, normals, indices, edges: [] });
}

/** The sides along which two faces meet at an angle. */
function creasesOf({ positions, normals, indices }: Mesh): Float32Array {
  const vertices = positions.length / 3;
  const sides = new Set<number>();
  indices.forEach((from, i) => {
    const to = indices[i % 3 === 2 ? i - 2 : i + 1];
    if (!sides.delete(to * vertices + from)) sides.add(from * vertices + to);
  });
  const vectorAt = (values: Float32Array, vertex: number): number[] => [...values.subarray(3 * vertex, 3 * vertex + 3)];
  const waiting = new Map<string, number>();
  const creases: number[] = [];
  for (const side of sides) {
    const [from, to] = [Math.floor(side / vertices), side % vertices];
    const [start, end] = [vectorAt(positions, from), vectorAt(positions, to)];
    const twin = waiting.get(`${end} ${start}`);
    if (twin === undefined) waiting.set(`${start} ${end}`, to);
    else {
      const cosine = vectorAt(normals, twin).reduce(
        (total, value, axis) => total + value * normals[3 * from + axis],
        0,
      );
      if (cosine < SMOOTH_COSINE) creases.push(...start, ...end);
    }
  }
  return new Float32Array(creases);
}

export function solidMesh(oc: OpenCascade, solid: TopoDS_Shape, tolerance: number): Mesh {
  // The mesher takes steps of half the angle that it is given.
  new oc.BRepMesh_IncrementalMesh_2(solid, tolerance, false, 2 * LARGEST_ARC_STEP, false).delete();
  const mesh = mergeMeshes(subShapes(oc, solid, "FACE").map((face) => faceMesh(oc, oc.TopoDS.Face_1(face))));
  return { ...mesh, edges: creasesOf(mesh) };
}
