import type { Point2, Spline } from "./shape.ts";

const MOST_SPANS = 256;

function blend(from: number, to: number, back: number, on: number): number {
  const share = back / (back + on);
  return (1 - share) * from + share * to;
}

/** De Boor's algorithm on a clamped cubic with uniform knots, for `t` in [0, 1]. */
export function splinePoint(poles: readonly Point2[], t: number): Point2 {
  const spans = poles.length - 3;
  const u = t * spans;
  const span = Math.min(spans - 1, Math.max(0, Math.floor(u)));
  // The knots on either side of u, as distances from it. They pile up at the spline's ends.
  const back1 = u - span;
  const back2 = u - Math.max(0, span - 1);
  const back3 = u - Math.max(0, span - 2);
  const on1 = span + 1 - u;
  const on2 = Math.min(spans, span + 2) - u;
  const on3 = Math.min(spans, span + 3) - u;
  const at = (axis: number): number => {
    const first = blend(poles[span][axis], poles[span + 1][axis], back3, on1);
    const second = blend(poles[span + 1][axis], poles[span + 2][axis], back2, on2);
    const third = blend(poles[span + 2][axis], poles[span + 3][axis], back1, on3);
    return blend(blend(first, second, back2, on1), blend(second, third, back1, on2), back1, on1);
  };
  return [at(0), at(1)];
}

/** Poles of the spline through equally spaced `values`, with the given end slopes per span. */
function interpolate(values: readonly number[], startSlope: number, endSlope: number): number[] {
  const spans = values.length - 1;
  // Slopes at the knots that make the curvature continuous: s[i−1] + 4·s[i] + s[i+1] = 3·(v[i+1] − v[i−1]).
  const slopes = [startSlope];
  const carried = [0];
  for (let i = 1; i < spans; i++) {
    carried[i] = 1 / (4 - carried[i - 1]);
    slopes[i] = (3 * (values[i + 1] - values[i - 1]) - slopes[i - 1]) * carried[i];
  }
  slopes[spans] = endSlope;
  for (let i = spans - 1; i > 0; i--) slopes[i] -= carried[i] * slopes[i + 1];

  const poles = [values[0], values[0] + startSlope / 3];
  for (let i = 1; i < spans; i++) {
    const secondBezier = values[i] + slopes[i] / 3;
    const thirdBezier = values[i + 1] - slopes[i + 1] / 3;
    poles.push(2 * secondBezier - thirdBezier);
  }
  return [...poles, values[spans] - endSlope / 3, values[spans]];
}

/** The poles of the spline that meets `curve` at each of its knots. */
export function splineThrough(curve: (t: number) => Point2, spans: number): Point2[] {
  const samples = Array.from({ length: spans + 1 }, (_, i) => curve(i / spans));
  const step = 1e-3 / spans;
  const nearStart = [curve(step), curve(2 * step)];
  const nearEnd = [curve(1 - step), curve(1 - 2 * step)];
  const [xs, ys] = [0, 1].map((axis) => {
    const slope = (end: Point2, [near, far]: Point2[]): number =>
      (4 * near[axis] - 3 * end[axis] - far[axis]) / (2 * step * spans);
    const values = samples.map((sample) => sample[axis]);
    return interpolate(values, slope(samples[0], nearStart), -slope(samples[spans], nearEnd));
  });
  return xs.map((x, i) => [x, ys[i]]);
}

/** The poles of the spline through five or more equally spaced values. Its end slopes are those of a quartic. */
export function polesThrough(values: readonly number[]): number[] {
  const slope = (at: (i: number) => number): number =>
    (-25 * at(0) + 48 * at(1) - 36 * at(2) + 16 * at(3) - 3 * at(4)) / 12;
  return interpolate(
    values,
    slope((i) => values[i]),
    -slope((i) => values[values.length - 1 - i]),
  );
}

/** The first of the four poles that bear on `t`, of a spline with `count` of them, and the weight of each. */
export function weightsAt(count: number, t: number): { first: number; weights: number[] } {
  const spans = count - 3;
  const u = t * spans;
  const first = Math.min(spans - 1, Math.max(0, Math.floor(u)));
  const weights = [1, 0, 0, 0];
  // Cox and de Boor's recurrence.
  for (let degree = 1; degree <= 3; degree++) {
    let carried = 0;
    for (let i = 0; i < degree; i++) {
      const on = Math.min(spans, first + i + 1) - u;
      const back = u - Math.max(0, first + i + 1 - degree);
      const share = weights[i] / (on + back);
      weights[i] = carried + on * share;
      carried = back * share;
    }
    weights[degree] = carried;
  }
  return { first, weights };
}

/** A spline that follows the smooth `curve` on [0, 1] within `tolerance`, and meets its ends exactly. */
export function fitSpline(curve: (t: number) => Point2, tolerance: number): Spline {
  for (let spans = 2; ; spans = Math.ceil(spans * 1.4)) {
    const poles = splineThrough(curve, spans);
    let fits = true;
    for (let i = 0; fits && i < spans; i++) {
      const [x, y] = splinePoint(poles, (i + 0.5) / spans);
      const [trueX, trueY] = curve((i + 0.5) / spans);
      fits = Math.hypot(x - trueX, y - trueY) <= tolerance;
    }
    if (fits || spans >= MOST_SPANS) return { kind: "spline", poles };
  }
}
