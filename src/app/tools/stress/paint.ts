/** Paints a field over triangles pixel by pixel, so that its colour bands are true contours. */
import type { Point3 } from "../../../../geometry/shapes/shape.ts";
import type { Colour } from "../../../export/stress/palette.ts";

interface Field {
  /** In pixels, with z towards the eye. */
  readonly points: readonly Point3[];
  readonly triangles: Uint32Array;
  readonly values: ArrayLike<number>;
  readonly colourOf: (value: number) => Colour;
  readonly brightness?: (a: Point3, b: Point3, c: Point3) => number;
}

export function paint(
  context: CanvasRenderingContext2D,
  { points, triangles, values, colourOf, brightness }: Field,
): void {
  const { width, height } = context.canvas;
  const image = context.createImageData(width, height);
  const depths = new Float32Array(width * height).fill(-Infinity);
  for (let t = 0; t < triangles.length; t += 3) {
    const [i, j, k] = triangles.subarray(t, t + 3);
    const [a, b, c] = [points[i], points[j], points[k]];
    const area = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
    if (area === 0) continue;
    const light = brightness?.(a, b, c) ?? 1;
    const [left, right] = [
      Math.max(0, Math.ceil(Math.min(a[0], b[0], c[0]))),
      Math.min(width - 1, Math.max(a[0], b[0], c[0])),
    ];
    const bottom = Math.min(height - 1, Math.max(a[1], b[1], c[1]));
    for (let y = Math.max(0, Math.ceil(Math.min(a[1], b[1], c[1]))); y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const u = ((x - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (y - a[1])) / area;
        const v = ((b[0] - a[0]) * (y - a[1]) - (x - a[0]) * (b[1] - a[1])) / area;
        const w = 1 - u - v;
        const pixel = y * width + x;
        const depth = w * a[2] + u * b[2] + v * c[2];
        if (Math.min(u, v, w) < -1e-6 || depth < depths[pixel]) continue;
        depths[pixel] = depth;
        const colour = colourOf(w * values[i] + u * values[j] + v * values[k]);
        for (let channel = 0; channel < 3; channel++) image.data[4 * pixel + channel] = light * colour[channel];
        image.data[4 * pixel + 3] = 255;
      }
    }
  }
  context.putImageData(image, 0, 0);
}
