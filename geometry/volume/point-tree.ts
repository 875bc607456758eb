/** A growing set of things at points, in a k-d tree with buckets. */
import type { Point3 } from "../shapes/shape.ts";

const BUCKET = 12;

interface Node<Item> {
  items: Item[];
  axis: number;
  cut: number;
  low?: Node<Item>;
  high?: Node<Item>;
}

export function gapBetween(a: Point3, b: Point3): number {
  const [x, y, z] = [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
  return Math.sqrt(x * x + y * y + z * z);
}

export class PointTree<Item extends { readonly at: Point3 }> {
  private readonly root: Node<Item> = { items: [], axis: 0, cut: 0, low: undefined, high: undefined };

  add(item: Item): void {
    let node = this.root;
    while (node.low && node.high) node = item.at[node.axis] < node.cut ? node.low : node.high;
    if (node.items.push(item) <= BUCKET) return;
    const { items } = node;
    const spans = [0, 1, 2].map((k) => [Math.min, Math.max].map((pick) => pick(...items.map(({ at }) => at[k]))));
    const widths = spans.map(([low, high]) => high - low);
    const axis = widths.indexOf(Math.max(...widths));
    if (widths[axis] === 0) return;
    const cut = (spans[axis][0] + spans[axis][1]) / 2;
    const [low, high] = [true, false].map((isLow): Node<Item> => ({
      items: items.filter(({ at }) => at[axis] < cut === isLow),
      axis: 0,
      cut: 0,
      low: undefined,
      high: undefined,
    }));
    Object.assign(node, { items: [], axis, cut, low, high });
  }

  /** Whether `test` holds for any item within `reach`. */
  some(point: Point3, reach: number, test: (item: Item, distance: number) => boolean = () => true): boolean {
    const open = [this.root];
    for (let node = open.pop(); node; node = open.pop()) {
      if (node.low && point[node.axis] - reach < node.cut) open.push(node.low);
      if (node.high && point[node.axis] + reach >= node.cut) open.push(node.high);
      for (const item of node.items) {
        const distance = gapBetween(item.at, point);
        if (distance < reach && test(item, distance)) return true;
      }
    }
    return false;
  }

  within(point: Point3, reach: number): Item[] {
    const found: Item[] = [];
    this.some(point, reach, (item) => found.push(item) < 0);
    return found;
  }
}
