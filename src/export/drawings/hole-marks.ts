/** Draws groups of holes on any view: centre lines, threads by ISO 6410-1, and the flag that names each group. */
import { range } from "../../../geometry/numeric.ts";
import { frameFacing, transformPoint, transformVector } from "../../../geometry/shapes/frame.ts";
import { polar } from "../../../geometry/shapes/segments.ts";
import type { Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import { added } from "../../../geometry/shapes/vectors.ts";
import { label, outlineOf, path, textBox, WHITE } from "../vector/page.ts";
import type { Draft, Side } from "./draft.ts";
import { alongOf, outwardOf, pointAt, THICK, THIN } from "./draft.ts";
import type { Flag } from "./flags.ts";
import type { Tolerance } from "./symbols.ts";
import { FINISH } from "./symbols.ts";

/** Holes or bosses that are alike, as a view needs them. */
export interface HoleGroup {
  readonly tag: string;
  /** Their number and size. */
  readonly text: string;
  readonly tolerances: readonly Tolerance[];
  readonly datum?: string;
  readonly finish?: number;
  readonly diameter: number;
  readonly tapped?: boolean;
  readonly mouths: readonly Point3[];
  /** Into the metal. */
  readonly along: Point3;
  readonly depth: number;
  /** Of windows, in place of circles. */
  readonly rims?: readonly (readonly Point3[])[];
  /** They lie evenly on a circle, so that one tag serves for all. */
  readonly even?: boolean;
  /** Their mouths are turned from the eye or covered, or the view's mesh lacks them. */
  readonly drawn?: "hidden" | "added";
  /** They stand on a pad that is faced. */
  readonly padded?: boolean;
  /** The side of y = 0 on which there is metal round them. */
  readonly half?: number;
}

/** The minor diameter of a metric thread is near this share of its size, and is drawn so. */
export const MINOR = 0.8;
const HIDDEN = { ...THIN, dash: [1.5, 0.8] };
const [TAG, STEPS, TRIES] = [2.6, 32, 24];

function rimOf(draft: Draft, { along }: HoleGroup, mouth: Point3, diameter: number, share = 1): Point2[] {
  const frame = frameFacing(mouth, along);
  return range(0, share * STEPS).map((i) =>
    draft.at(...transformPoint(frame, [...polar(diameter / 2, 0.2 + (2 * Math.PI * i) / STEPS), 0])),
  );
}

const isEdgeOn = ({ view }: Draft, { along }: HoleGroup): boolean =>
  Math.abs(transformVector(view.frame, along)[2]) < 0.5;

function markFromSide(draft: Draft, group: HoleGroup, mouth: Point3): void {
  const [from, to] = [mouth, added(mouth, group.along, group.depth)].map((one) => draft.at(...one));
  const heading = Math.atan2(to[1] - from[1], to[0] - from[0]) + Math.PI / 2;
  draft.centreLine(from, to, 1.5);
  for (const share of group.tapped ? [1, MINOR] : [1]) {
    const [dx, dy] = polar((draft.scale * share * group.diameter) / 2, heading);
    const at = ([x, y]: Point2, way: number): Point2 => [x + way * dx, y + way * dy];
    draft.marks.push(path(HIDDEN, [at(from, 1), at(to, 1), at(to, -1), at(from, -1)]));
  }
}

function markMouth(draft: Draft, group: HoleGroup, mouth: Point3): void {
  const { diameter, tapped, drawn } = group;
  const rim = (share: number, turn = 1): Point2[] => rimOf(draft, group, mouth, share * diameter, turn);
  if (drawn === "hidden") draft.marks.push(path(HIDDEN, rim(1)));
  // The solid has a plain hole of the thread's size, whose outline gives way to the convention.
  else if (tapped)
    draft.marks.push(
      path({ stroke: WHITE, width: 0.7 }, rim(1)),
      path({ ...THICK, width: 0.35 }, rim(MINOR)),
      path(THIN, rim(1, 0.75)),
    );
  else if (drawn === "added") draft.marks.push(path(THICK, rim(1)));
  if (!group.half) return draft.cross(draft.at(...mouth), (draft.scale * diameter) / 2);
  // Half a bore has half a cross.
  const [x, y, z] = mouth;
  draft.centreLine(draft.at(x, y, z), draft.at(x, y + (group.half * diameter) / 2, z));
  const [[u, v], radius] = [draft.at(x, y, z), (draft.scale * diameter) / 2];
  draft.centreLine([u - radius, v], [u + radius, v]);
}

/** Points of the rims at which an arrow from that side may end: the outermost holes first. */
function placesOf(draft: Draft, side: Side, group: HoleGroup): Point2[] {
  const outermost = (points: readonly Point2[]): Point2[] =>
    points.toSorted((a, b) => outwardOf(side, b) - outwardOf(side, a));
  if (group.rims) {
    const corners = group.rims[0].map((one) => draft.at(...one));
    const edges = corners.map((a, i): Point2[] => [a, corners[(i + 1) % corners.length]]);
    return outermost(
      edges.flatMap(([a, b]) => [0.5, 0.25].map((t): Point2 => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])])),
    );
  }
  if (isEdgeOn(draft, group))
    return [0.5, 0.2, 0.8].flatMap((share) =>
      outermost(group.mouths.map((one) => draft.at(...added(one, group.along, share * group.depth)))),
    );
  const [centres, radius] = [
    outermost(group.mouths.map((one) => draft.at(...one))),
    (draft.scale * group.diameter) / 2,
  ];
  const isOpenAbove = group.half === -1 && side === "top";
  return [0, 0.5, -0.5, 0.9, -0.9, 0.25, -0.25].flatMap((angle) => {
    const [out, aside] = polar(radius, angle);
    return centres.map((one) =>
      pointAt(side, alongOf(side, one) + aside, outwardOf(side, one) + (isOpenAbove ? -out : out)),
    );
  });
}

/** Draws the holes, and returns their flags for a row on that side. */
export function markHoles(draft: Draft, side: Side, groups: readonly HoleGroup[]): Flag[] {
  return groups.flatMap((group): Flag[] => {
    const { tag, text, tolerances, datum, finish, rims, mouths, drawn } = group;
    if (rims && drawn)
      draft.marks.push(path(THICK, ...rims.map((rim) => [...rim, rim[0]].map((one) => draft.at(...one)))));
    for (const mouth of rims ? [] : mouths) (isEdgeOn(draft, group) ? markFromSide : markMouth)(draft, group, mouth);
    const places = placesOf(draft, side, group);
    const own: Flag = { text: `${tag}: ${text}`, tolerances, datum, finish, places, level: true, end: "arrow" };
    if (!group.padded) return [own];
    const onPad = placesOf(draft, side, { ...group, diameter: 1.3 * group.diameter });
    return [own, { text: "Pad", finish: FINISH.pad, places: onPad, end: "arrow" }];
  });
}

/** Where holes of several groups lie about, each gets its tag beside it. This comes after all else on the view. */
export function tagHoles(draft: Draft, groups: readonly HoleGroup[]): void {
  if (groups.length < 2) return;
  for (const { tag, mouths, diameter } of groups.filter(({ mouths: all, even }) => all.length > 1 && !even)) {
    for (const [x, y] of mouths.map((one) => draft.at(...one))) {
      const text = range(0, TRIES - 1)
        .map((i) => polar((draft.scale * diameter) / 2 + 3 + i / 8, (i * Math.PI) / 2 + Math.PI / 4 + 0.3 * (i >> 2)))
        .map(([dx, dy]) => label(tag, [x + 1.2 * dx, y + dy + 0.3 * TAG], TAG, { anchor: "middle" }))
        .find((one) => draft.isFree(one));
      if (!text) continue;
      draft.marks.push(path({ fill: WHITE }, outlineOf(textBox(text))));
      draft.write(text);
    }
  }
}
