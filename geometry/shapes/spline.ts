import type { Point2, Spline } from "./shape.ts";

const MOST_SPANS = 256;

/** De Boor's algorithm on a clamped cubic with uniform knots, for `t` in [0, 1]. */
export function splinePoint(poles: readonly Point2[], t: number): Point2 {
  const spans = poles.length - 3;
  const u = t * spans;
  const span = Math.min(spans - 1, Math.max(0, Math.floor(u)));
  const knot = (index: number): number => Math.min(spans, Math.max(0, span + index));
  const xs = [poles[span][0], poles[span + 1][0], poles[span + 2][0], poles[span + 3][0]];
  const ys = [poles[span][1], poles[span + 1][1], poles[span + 2][1], poles[span + 3][1]];
  for (let level = 1; level <= 3; level++) {
    for (let j = 3; j >= level; j--) {
      const low = knot(j - 3);
      const share = (u - low) / (knot(j + 1 - level) - low);
      xs[j] = (1 - share) * xs[j - 1] + share * xs[j];
      ys[j] = (1 - share) * ys[j - 1] + share * ys[j];
    }
  }
  return [xs[3], ys[3]];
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

function throughSamples(curve: (t: number) => Point2, spans: number): Point2[] {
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

/** A spline that follows the smooth `curve` on [0, 1] within `tolerance`, and meets its ends exactly. */
export function fitSpline(curve: (t: number) => Point2, tolerance: number): Spline {
  for (let spans = 2; ; spans = Math.ceil(spans * 1.4)) {
    const poles = throughSamples(curve, spans);
    let fits = true;
    for (let i = 0; fits && i < spans; i++) {
      const [x, y] = splinePoint(poles, (i + 0.5) / spans);
      const [trueX, trueY] = curve((i + 0.5) / spans);
      fits = Math.hypot(x - trueX, y - trueY) <= tolerance;
    }
    if (fits || spans >= MOST_SPANS) return { kind: "spline", poles };
  }
}
