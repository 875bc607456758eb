/** The picture of one step: what goes in stands out along its way, with an arrow and its item number. */
import { leastBy } from "../../../geometry/numeric.ts";
import { roughMesh } from "../../../geometry/preview/rough.ts";
import { compose, frameAt, transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import { added } from "../../../geometry/shapes/vectors.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import type { Painted } from "../report/picture.ts";
import { shaded } from "../report/picture.ts";
import type { Mark, Page } from "../vector/page.ts";
import { BLACK, label, path, ring, WHITE } from "../vector/page.ts";
import { Raster } from "../vector/raster.ts";
import { seen, viewFrom } from "../vector/viewpoint.ts";
import { centreOf, offsetOf } from "./moves.ts";
import type { AssemblyStep } from "./steps.ts";

/** In mm. Balloons stand in the margins on either side. */
const [WIDTH, HEIGHT, MARGIN, BALLOON] = [96, 62, 9, 3];
const PIXELS = 130_000;
/** What is there is pale, so that what goes in stands out even in black and white. */
const [THERE, FITTED, ARROW] = ["#cdd3da", "#e08a2e", "#1450a3"];
/** More would hide the parts. */
const MOST_ARROWS = 4;

function arrowAlong(points: readonly Point2[]): Mark[] {
  const [from, to] = points.slice(-2);
  if (Math.hypot(points[0][0] - to[0], points[0][1] - to[1]) < 3) return [];
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const barb = (turn: number): Point2 => [to[0] - 2.2 * Math.cos(angle + turn), to[1] - 2.2 * Math.sin(angle + turn)];
  return [
    path({ stroke: ARROW, width: 0.35, dash: [1.2, 0.8] }, points),
    path({ fill: ARROW }, [to, barb(0.35), barb(-0.35)]),
  ];
}

/** A pixel well within what shows of the first of these bodies that shows at all. */
function pixelOf({ owner, columns }: Raster, bodies: readonly number[]): number | undefined {
  const shown = new Map<number, number[]>(bodies.map((body) => [body, []]));
  owner.forEach((body, at) => shown.get(body)?.push(at));
  const [body, pixels] = leastBy([...shown], ([, own]) => -own.length);
  const inner = pixels.filter((at) => [-2, 2, -2 * columns, 2 * columns].every((step) => owner[at + step] === body));
  const pool = inner.length > 0 ? inner : pixels;
  return pool[Math.floor(pool.length / 2)];
}

/** Each goes to the nearer margin, level with its part as far as the others let it. */
function balloons(tags: readonly { text: string; at: Point2 }[]): Mark[] {
  return [false, true].flatMap((isRight) => {
    const own = tags.filter(({ at }) => at[0] > WIDTH / 2 === isRight).toSorted((a, b) => a.at[1] - b.at[1]);
    const [x, pitch] = [isRight ? WIDTH - BALLOON - 0.5 : BALLOON + 0.5, 2 * BALLOON + 1];
    let y = -BALLOON;
    return own.flatMap(({ text, at }, i) => {
      y = Math.min(Math.max(at[1] - 6, y + pitch), HEIGHT - BALLOON - 0.5 - pitch * (own.length - 1 - i));
      const line = { stroke: BLACK, width: 0.2 };
      return [
        path(line, [[x, y], at]),
        path({ fill: BLACK }, ring(at, 0.45)),
        path({ ...line, fill: WHITE }, ring([x, y], BALLOON)),
        label(text, [x, y + 1.1], 3.2, { anchor: "middle", bold: true }),
      ];
    });
  });
}

/** Pixels of what goes in, below which it is as good as hidden. */
const LEAST_SHOWN = 40;

export function stepPicture(step: AssemblyStep, byId: ReadonlyMap<string, Instance>, eye = step.eye): Page {
  const view = viewFrom(eye, [0, 1, 0]);
  const instanceOf = (id: string): Instance => byId.get(id) as Instance;
  const body = (id: string, offset: Point3, color: string): Painted & { id: string } => ({
    id,
    mesh: seen(roughMesh(instanceOf(id).part.shape), view, compose(frameAt(...offset), placeOf(instanceOf(id)))),
    color,
  });
  const bodies = [
    ...step.there.map((id) => body(id, [0, 0, 0], THERE)),
    ...step.moves.flatMap((move) => move.parts.map((id) => body(id, offsetOf(move), FITTED))),
  ];
  const raster = new Raster(bodies, PIXELS);
  const { columns, rows, pixel, left, top, owner } = raster;
  const [leg] = step.moves[0].legs;
  // What lies deep in a bore shows only to an eye that looks along its way.
  if (leg && eye === step.eye && owner.filter((one) => one >= step.there.length).length < LEAST_SHOWN)
    return stepPicture(step, byId, added(eye, leg, 3 / Math.hypot(...leg)));
  const scale = Math.min((WIDTH - 2 * MARGIN) / columns, HEIGHT / rows);
  const [width, height] = [scale * columns, scale * rows];
  const corner: Point2 = [(WIDTH - width) / 2, (HEIGHT - height) / 2];
  const onPage = (column: number, row: number): Point2 => [corner[0] + scale * column, corner[1] + scale * row];
  const projected = (point: Point3): Point2 => {
    const [x, y] = transformPoint(view, point);
    return onPage((x - left) / pixel, (y - top) / pixel);
  };
  const arrows = (step.moves.length > MOST_ARROWS ? [] : step.moves).flatMap(({ parts, legs }) => {
    const points = [centreOf(parts.map(instanceOf))];
    for (const leg of legs) points.unshift(added(points[0], leg));
    return legs.length > 0 ? arrowAlong(points.map(projected)) : [];
  });
  const tags = step.parts.flatMap(({ item, instances }) => {
    const own = instances.map((id) => bodies.findIndex((one) => one.id === id));
    const at = pixelOf(raster, own);
    // A part that is hidden gets a leader to its place.
    return {
      text: item,
      at: at === undefined ? projected(centreOf([instanceOf(instances[0])])) : onPage(at % columns, at / columns),
    };
  });
  return {
    title: `Step ${step.number}`,
    width: WIDTH,
    height: HEIGHT,
    marks: [
      { kind: "picture", bitmap: shaded(raster, bodies), at: corner, width, height },
      ...arrows,
      ...balloons(tags),
    ],
  };
}
