/** The view of a part's face: its holes, its keyway or flats, and on a casing the places of its axes. */
import { leastBy } from "../../../geometry/numeric.ts";
import { flattenLoop } from "../../../geometry/shapes/flatten.ts";
import { keyedBore } from "../../../geometry/shapes/primitives.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import type { FittedHubSeat } from "../../machine/shafts/fitted-shaft.ts";
import { isSharp, outerSize } from "../../stages/parts/bore.ts";
import { label, outlineOf, path, ring } from "../vector/page.ts";
import type { Controls } from "./controls.ts";
import type { Side } from "./draft.ts";
import { arrow, CHAIN, cornersOf, Draft, outwardOf, THICK, THIN } from "./draft.ts";
import { distinct, same, samePlace } from "./features.ts";
import type { Flag } from "./flags.ts";
import { flagRow, runningRow } from "./flags.ts";
import type { HoleGroup } from "./hole-marks.ts";
import { markHoles, tagHoles } from "./hole-marks.ts";
import { depthTolerance } from "./shaft.ts";
import type { Study } from "./study.ts";
import type { View } from "./view.ts";

/** The letter of the main section. The first of the alphabet are the datums'. */
export const SECTION = "N";

function markCuttingPlane(draft: Draft, { box }: View, keyway = 0): void {
  const reach = outlineOf(box).map((corner) => draft.paper(corner));
  const [lookX, lookY] = draft.at(0, -1, 0).map((value) => value / draft.scale);
  for (const way of [1, -1]) {
    const side = draft.sideOf([way, 0, 0]);
    const edge = Math.max(...reach.map((corner) => outwardOf(side, corner)));
    const at = (out: number, aside = 0): Point2 => {
      const [x, y] = draft.at((way * (edge + out)) / draft.scale, 0, 0);
      return [x + aside * lookX, y + aside * lookY];
    };
    const letters = [9, 13, 17, 21]
      .map((aside) => at(5, aside + Math.max(0, (draft.scale * keyway) / 2 - 5)))
      .map(([x, y]) => label(SECTION, [x, y + 1.5], 4.2, { anchor: "middle" }));
    draft.marks.push(path(THICK, [at(2), at(7)]), path(THIN, [at(5), at(5, 6)]), arrow(at(5, 6), at(5)));
    const letter = letters.find((one) => draft.isFree(one));
    if (letter) draft.write(letter);
  }
}

type Key = NonNullable<FittedHubSeat["key"]>;

/** A hub's keyway lies along x, and that of a hollow shaft along y. */
function dimensionKeyway(
  draft: Draft,
  diameter: number,
  { section, count }: Pick<Key, "section" | "count">,
  turned: boolean,
): void {
  const { width, height, hubDepth } = section;
  const at = (out: number, aside: number): Point2 => (turned ? draft.at(-aside, out, 0) : draft.at(out, aside, 0));
  const [floor, back] = [hubDepth, count === 2 ? hubDepth : 0].map((depth) => diameter / 2 + depth);
  // The mesh lacks a keyway that is cut by a tool.
  const bore = flattenLoop(keyedBore(diameter, width, hubDepth, count), 0.01 / draft.scale);
  draft.marks.push(
    path(
      THICK,
      [...bore, bore[0]].map((point) => at(...point)),
    ),
  );
  const [towards, beside]: Side[] = turned ? [draft.sideOf([0, 1, 0]), "bottom"] : ["top", "right"];
  draft.dimension(towards, at(floor, -width / 2), at(floor, width / 2), `${draft.length(width)} JS9`);
  const depth = `${draft.length(floor + back)} (+${draft.length(count * depthTolerance(height))}/0)`;
  draft.dimension(beside, at(floor, 0), at(-back, 0), depth);
}

function dimensionJoint(draft: Draft, { hubSeat, shaft }: Study): void {
  const hollow = shaft?.job.hollow;
  if (hollow?.key) dimensionKeyway(draft, hollow.bore, { section: hollow.key.section, count: 1 }, true);
  if (hubSeat?.key) dimensionKeyway(draft, hubSeat.diameter, hubSeat.key, false);
  if (!hubSeat?.flats) return;
  const { flats, diameter } = hubSeat;
  const floor = (flats.share * diameter) / 2;
  const back = flats.count > 1 ? floor : diameter / 2;
  const corners = isSharp(flats) ? ` (${draft.length(outerSize(flats, diameter), 2)} over corners)` : "";
  draft.dimension("right", draft.at(floor, 0, 0), draft.at(-back, 0, 0), `${draft.length(floor + back)} H9${corners}`);
}

function markCircles(draft: Draft, { central, patterns, bands, casing, angular }: Study, { box }: View): void {
  const { scale } = draft;
  if (!casing) draft.cross([0, 0], (scale * Math.min(box.right - box.left, box.bottom - box.top)) / 2);
  else if (central.length > 0) draft.cross([0, 0], (scale * Math.max(...central.map(({ diameter }) => diameter))) / 2);
  else if (central.length + patterns.length === 0) draft.cross([0, 0], 2);
  for (const gear of new Set(bands.map((band) => band.gear)))
    draft.marks.push(path(CHAIN, ring([0, 0], (scale * gear.diameter) / 2)));
  for (const { pitch, kind } of angular) {
    const radii = pitch.map(([radius]) => radius);
    draft.marks.push(path(CHAIN, ring([0, 0], scale * (kind === "bevel" ? Math.max : Math.min)(...radii))));
  }
  const circles = patterns.flatMap(({ circle }) => circle ?? []);
  for (const { center, radius } of distinct(
    circles,
    (a, b) => same(a.radius, b.radius) && samePlace(a.center, b.center),
  ))
    draft.marks.push(path(CHAIN, ring(draft.at(...center, 0), scale * radius)));
}

/** How far parallel axes lie from the first, along x or y. The bores' position tolerances count from these. */
function axisStops(draft: Draft, { axes }: Study, k: number): Parameters<typeof runningRow>[2] {
  const from = (axis: Point2): number => Math.abs(axis[k] - axes[0][k]);
  const apart = distinct(axes, (a, b) => same(a[k], b[k])).sort((a, b) => from(a) - from(b));
  return apart.length > 1
    ? apart.map((axis, i) => ({ at: draft.at(...axis, 0), text: draft.length(from(axis)), exact: i > 0 }))
    : [];
}

export function faceView(
  study: Study,
  face: View,
  { soles }: Controls,
  holes: readonly HoleGroup[],
  scale: number,
): Draft {
  const { central, axes, casing, length, outlines, part, convention } = study;
  const draft = new Draft(face, scale, THICK, convention);
  const corners = cornersOf(face);
  markCircles(draft, study, face);
  if (length.caps.length > 0)
    for (const way of [1, -1]) draft.keepClear(draft.sideOf([way, 0, 0]), draft.reach(draft.sideOf([way, 0, 0])) + 4);
  // A stand's axis lies outside it.
  for (const side of ["left", "right", "top"] as const)
    for (const axis of axes) draft.keepClear(side, outwardOf(side, draft.at(...axis, 0)) + 10);
  dimensionJoint(draft, study);
  // A round part's size is its largest diameter, and a lobed one's is in its table.
  const widest = Math.max(0, ...central.map(({ diameter }) => diameter));
  const [width, height] = [face.box.right - face.box.left, face.box.bottom - face.box.top];
  const isRound = Math.max(width, height) <= 1.01 * widest;
  if (casing && !isRound && part.half === undefined) draft.axisHeight(axes[0], corners);
  else if (soles.length > 1)
    draft.dimension(
      "left",
      draft.at(...axes[0], 0),
      draft.at(axes[0][0], soles[1].y, 0),
      `${draft.length(-soles[1].y, 2)} (0/−${draft.length(AXIS_HEIGHT)})`,
    );

  const side = "top";
  const lettered = outlines.map(({ tag, places }): Flag => {
    const on = places.map((place) => draft.at(...place, 0)).sort((a, b) => outwardOf(side, b) - outwardOf(side, a));
    return { text: tag, level: true, end: "arrow", places: on.slice(0, Math.max(3, on.length / 2)) };
  });
  runningRow(draft, side, casing ? axisStops(draft, study, 0) : [], [...markHoles(draft, side, holes), ...lettered]);
  if (casing) runningRow(draft, "right", axisStops(draft, study, 1));
  const flats = soles.map(({ y, ...control }): Flag => {
    const level = draft.at(0, y, 0)[1];
    const [x] = draft.paper(leastBy(corners, (corner) => corner[0] + 1e3 * Math.abs(scale * corner[1] - level)));
    return { ...control, end: "extension", places: [[x, level]] };
  });
  flagRow(draft, "left", flats);
  if (!isRound && (casing || Math.abs(width - height) > 0.03 * width)) {
    // A half's feet have their own dimension.
    for (const at of soles.length > 1 ? (["bottom"] as const) : (["bottom", "right"] as const))
      draft.overall(at, (size) => draft.length(size, 1), corners);
  }
  if (length.caps.length > 0) markCuttingPlane(draft, face, study.hubSeat?.key?.section.width);
  tagHoles(draft, holes);
  return draft;
}

/** In mm, under the height of the axis over the feet: our proposal, so that shims can make it up. */
const AXIS_HEIGHT = 0.5;
