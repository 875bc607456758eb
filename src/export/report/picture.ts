import { roughMesh } from "../../../geometry/preview/rough.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import type { Bitmap, Page } from "../vector/page.ts";
import { label, path, ring, WHITE } from "../vector/page.ts";
import type { Body } from "../vector/raster.ts";
import { Raster } from "../vector/raster.ts";
import { seen, viewFrom } from "../vector/viewpoint.ts";
import { COLORS, FIGURE_WIDTH } from "./blocks.ts";

const VIEW = viewFrom([-0.65, 0.6, -0.8], [0, 1, 0]);
const HEIGHT = 62;

export interface Painted extends Body {
  readonly color: string;
}

/** A number on the picture, at a point of the view. */
interface Tag {
  readonly at: Point2;
  readonly text: string;
}

/** As seen from the input side. */
export function bodiesOf(instances: readonly Instance[]): Painted[] {
  return instances.map(({ part, movement }) => ({
    mesh: seen(roughMesh(part.shape), VIEW, placeOf({ movement })),
    color: part.material.color,
  }));
}

/** With a dark line wherever the part changes or the surface breaks. */
export function shaded({ columns, rows, owner, light, depth, pixel }: Raster, bodies: readonly Painted[]): Bitmap {
  const colors = bodies.map(({ color }) => [1, 3, 5].map((i) => parseInt(color.slice(i, i + 2), 16)));
  const rgb = new Uint8ClampedArray(3 * owner.length).fill(255);
  const breaks = (at: number, step: number): boolean =>
    owner[at] !== owner[at + step] || Math.abs(depth[at - step] - 2 * depth[at] + depth[at + step]) > 4 * pixel;
  for (let at = 0; at < owner.length; at++) {
    if (owner[at] < 0) continue;
    const shade = (0.62 + 0.6 * Math.max(light[at], -0.2)) * (breaks(at, 1) || breaks(at, columns) ? 0.55 : 1);
    for (let channel = 0; channel < 3; channel++) rgb[3 * at + channel] = shade * colors[owner[at]][channel];
  }
  return { rgb: new Uint8Array(rgb.buffer), columns, rows };
}

export function pictureOf(
  title: string,
  bodies: readonly Painted[],
  tags: readonly Tag[] = [],
  pixels = 280_000,
): Page {
  const raster = new Raster(bodies, pixels);
  const { columns, rows, pixel, left, top } = raster;
  const scale = Math.min((FIGURE_WIDTH - 4) / columns, HEIGHT / rows);
  const [width, height] = [scale * columns, scale * rows];
  const corner = [(FIGURE_WIDTH - width) / 2, (HEIGHT - height) / 2] as const;
  const balloons = tags.flatMap(({ at: [x, y], text }) => {
    const at = [corner[0] + (scale * (x - left)) / pixel, corner[1] + (scale * (y - top)) / pixel] as const;
    return [path({ fill: WHITE }, ring(at, 1.3)), label(text, [at[0], at[1] + 0.6], 1.7, { anchor: "middle" })];
  });
  return {
    title,
    width: FIGURE_WIDTH,
    height: HEIGHT + 7,
    marks: [
      { kind: "picture", bitmap: shaded(raster, bodies), at: corner, width, height },
      ...balloons,
      label(title, [FIGURE_WIDTH / 2, HEIGHT + 4.5], 2.6, { anchor: "middle", color: COLORS.quiet }),
    ],
  };
}
