export const radians = (angle: number): number => (angle * Math.PI) / 180;
export const degrees = (angle: number): number => (angle * 180) / Math.PI;
/** In m/s, on a diameter in mm at a speed in rpm. */
export const surfaceSpeed = (diameter: number, speed: number): number =>
  (Math.PI * diameter * Math.abs(speed)) / 60_000;
export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));
export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
export const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

/** The item with the least score. The list must not be empty. */
export function leastBy<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  if (items.length === 1) return items[0];
  let lowest = score(items[0]);
  return items.reduce((least, item) => {
    const own = score(item);
    if (!(own < lowest)) return least;
    lowest = own;
    return item;
  });
}

/** The item with the greatest score. The list must not be empty. */
export function mostBy<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  return leastBy(items, (item) => -score(item));
}

/** The greatest score, or −∞ of none. Unlike `Math.max(...scores)`, it takes a list of any length. */
export function greatest<Item>(items: readonly Item[], score: (item: Item) => number): number {
  return items.reduce((most, item) => Math.max(most, score(item)), -Infinity);
}

/** A zero of `f` between two points where its signs differ, by the Illinois form of regula falsi. */
export function findRoot(f: (x: number) => number, from: number, to: number): number {
  let [kept, latest] = [from, to];
  let [atKept, atLatest] = [f(from), f(to)];
  if (atKept * atLatest >= 0) return Math.abs(atKept) <= Math.abs(atLatest) ? from : to;
  const tolerance = 1e-13 * Math.abs(to - from);
  for (let step = 0; step < 100 && atLatest !== 0 && Math.abs(latest - kept) > tolerance; step++) {
    const next = latest - (atLatest * (latest - kept)) / (atLatest - atKept);
    if (next === latest) break;
    const atNext = f(next);
    if (atNext * atLatest < 0) [kept, atKept] = [latest, atLatest];
    else atKept /= 2;
    [latest, atLatest] = [next, atNext];
  }
  return latest;
}

/** A number for a message: at most `digits` decimals, and no trailing zeros. */
export function trimmed(value: number, digits = 3): string {
  return String(Number(value.toFixed(digits)));
}

/** From `from` to `to`, both included. */
export const range = (from: number, to: number, stride = 1): number[] =>
  Array.from({ length: Math.max(0, Math.floor((to - from) / stride + 1e-9) + 1) }, (_, i) => from + i * stride);

/** Five-point Gauss–Legendre nodes and weights on [0, 1]. */
export const GAUSS = [
  [0.046910077030668, 0.118463442528095],
  [0.230765344947158, 0.239314335249683],
  [0.5, 0.284444444444444],
  [0.769234655052842, 0.239314335249683],
  [0.953089922969332, 0.118463442528095],
];
