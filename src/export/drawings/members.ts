/** What the views of a whole gearbox share: its parts, their balloons and its axes. */
import { leastBy, sum } from "../../../geometry/numeric.ts";
import { compose, inverseOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import { distance } from "../../../geometry/shapes/segments.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Train } from "../../train/train.ts";
import type { Item } from "../parts-list/items.ts";
import { viewFrom } from "../vector/viewpoint.ts";
import { Draft, THICK } from "./draft.ts";
import type { SheetPlan } from "./sheet.ts";
import { hatching } from "./slice.ts";
import { toothingsOf } from "./teeth.ts";
import type { Subject, View } from "./view.ts";
import { showingOf, viewOf } from "./view.ts";

export const OUTLINE = { ...THICK, width: 0.35 };

export type Member = Subject & { readonly item: Item };

export function membersOf(train: Train, items: readonly Item[]): Member[] {
  return items.flatMap((item) => {
    const toothings = toothingsOf(train, item.part.shape);
    return item.instances.map((one) => ({ item, shape: one.part.shape, frame: placeOf(one), toothings }));
  });
}

export function common(items: readonly Item[]): Pick<SheetPlan, "mass" | "large"> {
  return { mass: sum(items.map(({ mass, quantity }) => mass * quantity)), large: true };
}

/** Where each item that shows is best pointed at. */
export function anchorsOf(view: View, members: readonly Member[]): Map<Item, Point2> {
  const best = new Map<Item, { area: number; at: Point2 }>();
  const offer = (subject: number, area: number, at: Point2): void => {
    const { item } = members[subject];
    if (area > (best.get(item)?.area ?? 0)) best.set(item, { area, at });
  };
  // In a section, the depth buffer sees through the cut faces.
  const open = (subject: number): boolean => view.caps.length === 0 || view.whole.has(subject);
  for (const [subject, { area, at }] of showingOf(view)) if (open(subject)) offer(subject, area, at);
  for (const { subject, hatched } of view.caps) {
    const strokes = hatching(hatched, view.raster.pixel, 1);
    if (strokes.length === 0) continue;
    const [a, b] = leastBy(strokes, ([from, to]) => from[0] - to[0]);
    offer(subject, b[0] - a[0], [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]);
  }
  return new Map([...best].map(([item, { at }]) => [item, at]));
}

/** Half go above the view, or else those that point above `fold`. */
export function addBalloons(draft: Draft, anchors: ReadonlyMap<Item, Point2>, fold?: number): void {
  const callouts = [...anchors]
    .map(([item, at]) => ({ at: draft.paper(at), text: `${item.number}` }))
    .sort((a, b) => a.at[1] - b.at[1]);
  const half =
    fold === undefined
      ? Math.ceil(callouts.length / 2)
      : callouts.filter(({ at }) => at[1] < draft.scale * fold).length;
  draft.balloons("top", callouts.slice(0, half));
  draft.balloons("bottom", callouts.slice(half));
}

export function addAxes(draft: Draft, { machine: { shafts, frames } }: Train, bank = 0): void {
  for (const { job, steps } of shafts) {
    const frame = compose(inverseOf(frames[bank]), frames[job.line.bank]);
    const [from, to] = [steps[0].from, steps[steps.length - 1].to].map((z) =>
      draft.at(...transformPoint(frame, [...job.line.axis, z])),
    );
    if (distance(from, to) > 1e-6) draft.centreLine(from, to, 5);
  }
}

/** From the input side, from the left and from above. */
const OUTSIDE_VIEWS = [viewFrom([0, 0, -1], [0, 1, 0]), viewFrom([1, 0, 0], [0, 1, 0]), viewFrom([0, 1, 0], [0, 0, 1])];

const known = new WeakMap<readonly Item[], View[]>();

/** The first `count` of `OUTSIDE_VIEWS`. Two sheets share them, and each is traced when it is first asked for. */
export function outsideViews(train: Train, items: readonly Item[], count: number): View[] {
  const views = known.get(items) ?? [];
  known.set(items, views);
  for (const frame of OUTSIDE_VIEWS.slice(views.length, count)) views.push(viewOf(membersOf(train, items), frame));
  return views.slice(0, count);
}
