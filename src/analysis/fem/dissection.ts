import type { ElementMesh } from "./mesh.ts";

const SMALLEST_PART = 4;

/** The nodes in an order that keeps the factor sparse: each half of the mesh, then the cut between (George, 1973). */
export function dissectionOrder({ nodes, elements }: ElementMesh): number[] {
  const centers = [0, 1].map((axis) => elements.map(([a, b, c]) => nodes[a][axis] + nodes[b][axis] + nodes[c][axis]));
  const taken = new Uint8Array(nodes.length);
  const stamps = new Int32Array(nodes.length);
  const order: number[] = [];
  let stamp = 0;

  const halve = (part: readonly number[], along: readonly number[]): { halves: number[][]; cut: number[] } => {
    const sorted = part.toSorted((a, b) => along[a] - along[b]);
    const halves = [sorted.slice(0, sorted.length >> 1), sorted.slice(sorted.length >> 1)];
    const cut: number[] = [];
    stamp++;
    for (const e of halves[0]) for (const node of elements[e]) stamps[node] = stamp;
    for (const e of halves[1]) {
      for (const node of elements[e]) {
        if (stamps[node] === stamp && !taken[node]) cut.push(node);
        stamps[node] = 0;
      }
    }
    return { halves, cut };
  };
  const dissect = (part: readonly number[]): void => {
    if (part.length <= SMALLEST_PART) {
      for (const e of part) {
        for (const node of elements[e]) {
          if (!taken[node]) order.push(node);
          taken[node] = 1;
        }
      }
      return;
    }
    const [first, second] = centers.map((along) => halve(part, along));
    const { halves, cut } = first.cut.length <= second.cut.length ? first : second;
    for (const node of cut) taken[node] = 1;
    halves.forEach(dissect);
    order.push(...cut);
  };
  dissect([...elements.keys()]);
  return order;
}
