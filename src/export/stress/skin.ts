/** The triangles that show a solid's result: its surface, and its face in a section. All lies undeformed. */
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { added, cross, difference, dot, scaled, unit } from "../../../geometry/shapes/vectors.ts";
import type { SolidResult } from "../../analysis/solid/result.ts";

/** Three vertices for each triangle, or two for each line. */
export interface Sheet {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  readonly displacements: Float32Array;
  readonly stress: Float32Array;
  /** The node nearest to each vertex. */
  readonly nodes: Int32Array;
}

export interface Skin {
  readonly faces: Sheet;
  readonly creases: Sheet;
}

type Field = Pick<SolidResult, "mesh" | "stress" | "displacement" | "bodies" | "bodyOfElement">;

/** It lies that share of the way from one node to another. */
type Vertex = readonly [from: number, to: number, share: number, normal: Point3];

export const tripleAt = (values: ArrayLike<number>, i: number): Point3 => [
  values[3 * i],
  values[3 * i + 1],
  values[3 * i + 2],
];

function sheetOf({ mesh, stress, displacement }: Field, vertices: readonly Vertex[]): Sheet {
  const between = (values: Float64Array, width: number): Float32Array => {
    const out = new Float32Array(width * vertices.length);
    vertices.forEach(([from, to, share], i) => {
      for (let k = 0; k < width; k++)
        out[width * i + k] = (1 - share) * values[width * from + k] + share * values[width * to + k];
    });
    return out;
  };
  return {
    positions: between(mesh.nodes, 3),
    normals: new Float32Array(vertices.flatMap((vertex) => vertex[3])),
    displacements: between(displacement, 3),
    stress: between(stress, 1),
    nodes: Int32Array.from(vertices, ([from, to, share]) => (share < 0.5 ? from : to)),
  };
}

const groupsOf = (text: string): number[][] => text.split(" ").map((group) => [...group].map(Number));

/** An element's faces: the corners, counter-clockwise from outside, and the middles that follow them. */
const SIDES = groupsOf("123598 032796 013487 021654");
/** A face as four flat triangles, and an element as eight straight ones. */
const QUARTERS = groupsOf("035 314 542 345");
const EIGHTHS = groupsOf("0467 4158 6529 7893 6845 6859 6897 6874");
/** The cosine of the least angle between two faces that is drawn as an edge. */
const CREASE = Math.cos(Math.PI / 4.5);

/** Those of the curved face at its six nodes. */
function normalsOf(points: readonly Point3[]): Point3[] {
  const slope = (from: number, middle: number, to: number): Point3 =>
    added(added(scaled(points[middle], 4), points[from], -3), points[to], -1);
  const corners = [0, 1, 2].map((i) =>
    unit(cross(slope(i, 3 + i, (i + 1) % 3), slope(i, 3 + ((i + 2) % 3), (i + 2) % 3))),
  );
  return [...corners, ...corners.map((normal, i) => unit(added(normal, corners[(i + 1) % 3])))];
}

function elementsOf({ bodies, bodyOfElement, mesh }: Field, asked: boolean): Int32Array[] {
  return [...bodyOfElement].flatMap((body, e) =>
    bodies[body].asked === asked ? [mesh.elements.subarray(10 * e, 10 * e + 10)] : [],
  );
}

/** Of the parts that were asked for, or of their neighbours. Each is closed where it is bonded to the other. */
export function skinOf(field: Field, asked: boolean): Skin {
  const unshared = new Map<number, number[]>();
  for (const element of elementsOf(field, asked)) {
    for (const side of SIDES) {
      const face = side.map((i) => element[i]);
      // Two of its edges tell a face from all others.
      const key = Math.min(face[3], face[4], face[5]) * field.stress.length + Math.max(face[3], face[4], face[5]);
      if (!unshared.delete(key)) unshared.set(key, face);
    }
  }
  const [faces, creases]: Vertex[][] = [[], []];
  const atMiddles = new Map<number, Point3[]>();
  for (const face of unshared.values()) {
    const points = face.map((node) => tripleAt(field.mesh.nodes, node));
    const normals = normalsOf(points);
    const flat = unit(cross(difference(points[1], points[0]), difference(points[2], points[0])));
    const vertex = (i: number): Vertex => [face[i], face[i], 0, normals[i]];
    faces.push(...QUARTERS.flat().map(vertex));
    for (const i of [0, 1, 2]) {
      const other = atMiddles.get(face[3 + i]);
      // The corners alone would make edges round a bore, and the curved faces alone wherever one is warped.
      const own = [normals[3 + i], flat];
      atMiddles.set(face[3 + i], own);
      if (other?.every((normal, k) => dot(normal, own[k]) < CREASE))
        creases.push(...[i, 3 + i, 3 + i, (i + 1) % 3].map(vertex));
    }
  }
  return { faces: sheetOf(field, faces), creases: sheetOf(field, creases) };
}

/** What a plane lays bare, when all that lies more than `distance` along `away` is cut off. */
export function sliceOf(field: Field, asked: boolean, away: Point3, distance: number): Sheet {
  const heights = field.stress.map((_, node) => dot(tripleAt(field.mesh.nodes, node), away) - distance);
  const isOff = (node: number): boolean => heights[node] > 0;
  const crossing = (a: number, b: number): Vertex => [a, b, heights[a] / (heights[a] - heights[b]), away];
  const vertices: Vertex[] = [];
  for (const element of elementsOf(field, asked)) {
    if (element.every(isOff) || !element.some(isOff)) continue;
    for (const eighth of EIGHTHS) {
      const nodes = eighth.map((i) => element[i]);
      const kept = nodes.filter((node) => !isOff(node));
      const points = nodes.filter(isOff).flatMap((off) => kept.map((node) => crossing(node, off)));
      // Of four crossings, the second and the third lie opposite each other.
      vertices.push(...points.slice(0, 3), ...(points.length === 4 ? points.slice(1) : []));
    }
  }
  return sheetOf(field, vertices);
}

/** The positions with the displacements magnified. */
export const deformed = ({ positions, displacements }: Sheet, factor: number): Float32Array =>
  positions.map((value, i) => value + factor * displacements[i]);
