/** Ten-node tetrahedra, whose outer edges follow the true surface. The nodes are in the order of CalculiX's C3D10. */
import type { Point3 } from "../shapes/shape.ts";
import { added, difference, dot, scaled, unit } from "../shapes/vectors.ts";
import { EDGES, edgeKey, FACES, orientation } from "./complex.ts";
import { gapBetween } from "./point-tree.ts";
import type { SurfaceTree } from "./surface-tree.ts";
import { areaVector, pointOf } from "./surface-tree.ts";
import type { Tetrahedra } from "./tetrahedra.ts";

export interface VolumeMesh {
  /** x, y and z of each. */
  readonly nodes: Float64Array;
  /** Ten nodes for each. */
  readonly elements: Int32Array;
  /** Six nodes for each outer face: its corners, counter-clockwise from outside, and the middles that follow them. */
  readonly faces: Int32Array;
  /** For each node, the two corners that it lies between. A corner has itself twice. */
  readonly parents: Int32Array;
}

const [NEAR, FAR] = [(5 + 3 * Math.sqrt(5)) / 20, (5 - Math.sqrt(5)) / 20];
const byCorner = (own: number, other: number): number[][] =>
  [0, 1, 2, 3].map((k) => [0, 1, 2, 3].map((i) => (i === k ? own : other)));

/** The slopes of the ten shape functions along the three edges from corner 0, at these barycentric coordinates. */
function slopesAt(shares: readonly number[]): Float64Array {
  const along = (corner: number, k: number): number => Number(corner === k + 1) - Number(corner === 0);
  return Float64Array.from({ length: 30 }, (_, i) => {
    const [node, k] = [Math.floor(i / 3), i % 3];
    if (node < 4) return (4 * shares[node] - 1) * along(node, k);
    const [a, b] = EDGES[node - 4];
    return 4 * (shares[a] * along(b, k) + shares[b] * along(a, k));
  });
}

/** At the four Gauss points, each of which lies near one corner and weighs 1/24. */
export const GAUSS_SLOPES = byCorner(NEAR, FAR).map(slopesAt);
/** From values at those points to a corner: times the sum of all, and times its own. */
export const TO_CORNER = { all: -FAR / (NEAR - FAR), own: 1 / (NEAR - FAR) };
const PROOF_SLOPES = [...GAUSS_SLOPES, ...byCorner(1, 0).map(slopesAt)];

const J = new Float64Array(9);

/** Returns the Jacobian's determinant, and writes the shape functions' gradients into `out`. */
export function gradientsAt(
  { nodes, elements }: Pick<VolumeMesh, "nodes" | "elements">,
  e: number,
  slopes: Float64Array,
  out?: Float64Array,
): number {
  J.fill(0);
  for (let i = 0; i < 10; i++) {
    const at = 3 * elements[10 * e + i];
    for (let k = 0; k < 3; k++) {
      J[3 * k] += slopes[3 * i + k] * nodes[at];
      J[3 * k + 1] += slopes[3 * i + k] * nodes[at + 1];
      J[3 * k + 2] += slopes[3 * i + k] * nodes[at + 2];
    }
  }
  const determinant =
    J[0] * (J[4] * J[8] - J[5] * J[7]) + J[1] * (J[5] * J[6] - J[3] * J[8]) + J[2] * (J[3] * J[7] - J[4] * J[6]);
  if (!out) return determinant;
  for (let axis = 0; axis < 3; axis++) {
    const [p, q] = [(axis + 1) % 3, (axis + 2) % 3];
    const first = (J[3 + p] * J[6 + q] - J[3 + q] * J[6 + p]) / determinant;
    const second = (J[6 + p] * J[q] - J[6 + q] * J[p]) / determinant;
    const third = (J[p] * J[3 + q] - J[q] * J[3 + p]) / determinant;
    for (let i = 0; i < 30; i += 3) out[i + axis] = first * slopes[i] + second * slopes[i + 1] + third * slopes[i + 2];
  }
  return determinant;
}

/** Of an edge's length: the furthest that its middle may move. Of a straight element's Jacobian: the least that may be left. */
const [MOST_SAG, LEAST_JACOBIAN] = [0.16, 0.2];
const MOST_STRAIGHTENINGS = 20;

/** Takes back some of the curve of each element that it would fold. */
function straighten(mesh: VolumeMesh): void {
  const { nodes, elements, parents } = mesh;
  const isSound = (e: number): boolean => {
    const [a, b, c, d] = [0, 1, 2, 3].map((k) => pointOf(nodes, elements[10 * e + k]));
    const least = LEAST_JACOBIAN * orientation(a, b, c, d);
    return PROOF_SLOPES.every((slopes) => gradientsAt(mesh, e, slopes) > least);
  };
  let moved = new Uint8Array(nodes.length / 3).fill(1);
  for (let round = 0; moved.includes(1); round++) {
    const [before, kept] = [moved, round < MOST_STRAIGHTENINGS ? 0.75 : 0];
    moved = new Uint8Array(moved.length);
    for (let e = 0; e < elements.length / 10; e++) {
      let isChanged = false;
      for (let i = 4; i < 10; i++) isChanged ||= before[elements[10 * e + i]] === 1;
      if (!isChanged || isSound(e)) continue;
      for (const node of elements.subarray(10 * e + 4, 10 * e + 10)) {
        moved[node] = 1;
        for (let k = 0; k < 3; k++) {
          const straight = (nodes[3 * parents[2 * node] + k] + nodes[3 * parents[2 * node + 1] + k]) / 2;
          nodes[3 * node + k] = straight + kept * (nodes[3 * node + k] - straight);
        }
      }
    }
  }
}

export function quadraticMesh({ points, corners, outer, middles }: Tetrahedra, tree: SurfaceTree): VolumeMesh {
  const [places, parents, faces, elements]: [Point3[], number[], number[], number[]] = [[], [], [], []];
  const numbers = new Map<number, number>();
  const nodeOf = (a: number, b: number): number => {
    const known = numbers.get(edgeKey(a, b));
    if (known !== undefined) return known;
    const ends = a === b ? [places.length, places.length] : [nodeOf(a, a), nodeOf(b, b)];
    numbers.set(edgeKey(a, b), places.length);
    parents.push(...ends);
    return places.push(scaled(added(points[a], points[b]), 1 / 2)) - 1;
  };
  const outwards = new Map<number, { normal: Point3; ends: readonly [number, number] }>();
  corners.forEach((own, t) => {
    elements.push(...own.map((corner) => nodeOf(corner, corner)), ...EDGES.map(([a, b]) => nodeOf(own[a], own[b])));
    for (const k of outer[t]) {
      const face = FACES[k].map((i) => own[i]);
      const normal = unit(areaVector(face.map((corner) => points[corner])));
      faces.push(...face.map((corner) => nodeOf(corner, corner)));
      face.forEach((corner, i) => {
        const ends = [corner, face[(i + 1) % 3]] as const;
        const node = nodeOf(...ends);
        faces.push(node);
        outwards.set(node, { ends, normal: added(normal, outwards.get(node)?.normal ?? [0, 0, 0]) });
      });
    }
  });
  for (const [node, { normal, ends }] of outwards) {
    const [a, b] = ends.map((end) => points[end]);
    const [along, reach] = [unit(difference(b, a)), MOST_SAG * gapBetween(a, b)];
    const onCrease = middles.get(edgeKey(...ends));
    const foot = onCrease ? undefined : tree.nearest(places[node], reach);
    const shift = difference(
      onCrease ?? (foot && dot(foot.normal, normal) > 0 ? foot.point : places[node]),
      places[node],
    );
    // A node that slid along its edge would make a false peak at the nearer end.
    const across = added(shift, along, -dot(shift, along));
    if (Math.hypot(...across) < reach) places[node] = added(places[node], across);
  }
  const mesh = {
    nodes: Float64Array.from(places.flat()),
    elements: Int32Array.from(elements),
    faces: Int32Array.from(faces),
    parents: Int32Array.from(parents),
  };
  straighten(mesh);
  return mesh;
}
