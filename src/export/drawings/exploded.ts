/** Pulls a gearbox apart along its shafts, far enough that each part shows in one oblique view. */
import { previewMesh } from "../../../geometry/preview/preview.ts";
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { compose, frameAt } from "../../../geometry/shapes/frame.ts";
import type { Instance } from "../../stages/part.ts";
import type { Box } from "../vector/page.ts";
import { extentOf, seen } from "../vector/raster.ts";

/** The share of a part's width on the paper that may hide behind its neighbour. */
const OVERLAP = 0.1;

/** `view` has z to the right. Shafts and their keys stay, and what lies outermost goes furthest. */
export function explodedFrames(instances: readonly Instance[], view: Frame): Frame[] {
  const boxes = instances.map(({ part, place }) => extentOf([seen(previewMesh(part.shape), view, place(0))]));
  const heights = instances.map(({ part, place }) => {
    const { near, far } = extentOf([previewMesh(part.shape)]);
    return place(0)[14] + (place(0)[10] * (near + far)) / 2;
  });
  const stays = ({ id }: Instance): boolean => /^shaft\d+($|\.key)/.test(id);
  const shells = instances.flatMap(({ id, part }, i) =>
    part.role === "housing" && !id.startsWith("shaft") ? [heights[i]] : [],
  );
  const core = shells.length > 0 ? shells : heights;
  const middle = (Math.min(...core) + Math.max(...core)) / 2;
  const layerOf = ({ id, part, explode }: Instance): number => {
    if (part.role === "housing") return id.startsWith("shaft") ? 2 : 1;
    if (part.role === "seal") return 3;
    return part.role === "fastener" && (explode?.order ?? 0) >= 70 ? 3 : 0;
  };

  const together = new Map<string, number[]>();
  const placed: Box[] = [];
  instances.forEach((instance, i) => {
    const key = `${instance.part.id} ${instance.id.replace(/\d+$/, "")} ${heights[i].toFixed(1)}`;
    if (stays(instance)) placed.push(boxes[i]);
    else together.set(key, [...(together.get(key) ?? []), i]);
  });
  const order = ([a]: number[], [b]: number[]): number =>
    layerOf(instances[a]) - layerOf(instances[b]) || Math.abs(heights[a] - middle) - Math.abs(heights[b] - middle);
  const gap = 0.025 * (Math.max(...boxes.map(({ bottom }) => bottom)) - Math.min(...boxes.map(({ top }) => top)));
  const frames = instances.map(({ place }) => place(0));
  for (const members of [...together.values()].sort(order)) {
    const sign = heights[members[0]] < middle ? -1 : 1;
    let travel = 0;
    for (const box of members.map((i) => boxes[i])) {
      for (const other of placed.filter(({ top, bottom }) => top < box.bottom && box.top < bottom)) {
        const hidden = OVERLAP * Math.min(box.right - box.left, other.right - other.left);
        travel = Math.max(travel, (sign > 0 ? other.right - box.left : box.right - other.left) + gap - hidden);
      }
    }
    for (const i of members) {
      placed.push({ ...boxes[i], left: boxes[i].left + sign * travel, right: boxes[i].right + sign * travel });
      frames[i] = compose(frameAt(0, 0, (sign * travel) / view[8]), frames[i]);
    }
  }
  return frames;
}
