/** The views of one made part, with their dimensions: one along its length, and one of its face. */
import { leastBy } from "../../../geometry/numeric.ts";
import { flattenLoop } from "../../../geometry/shapes/flatten.ts";
import { keyedBore } from "../../../geometry/shapes/primitives.ts";
import type { Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import type { FittedHubSeat, FittedShaft } from "../../machine/shafts/fitted-shaft.ts";
import { middleOf } from "../../machine/stretch.ts";
import { isSharp, outerSize } from "../../stages/parts/bore.ts";
import { decimal } from "../text/numbers.ts";
import type { Mark } from "../vector/page.ts";
import { boundsOf, label, moved, outlineOf, path, ring } from "../vector/page.ts";
import { markAngles, markTeeth } from "./angle-marks.ts";
import type { AngleTeeth } from "./angle-teeth.ts";
import { alongOf, arrow, CHAIN, cornersOf, Draft, LETTERING, outwardOf, THICK, THIN } from "./draft.ts";
import { distinct, same, samePlace } from "./features.ts";
import type { Face } from "./fits.ts";
import { sizeText } from "./fits.ts";
import type { Pattern } from "./holes.ts";
import { markPatterns } from "./holes.ts";
import type { InletBores } from "./inlet-bores.ts";
import { inletView, markInlet } from "./inlet-bores.ts";
import type { Drive } from "./shaft.ts";
import { above, callDiameters, depthTolerance, driveSections, markDrives } from "./shaft.ts";
import { beside, captioned } from "./sheet.ts";
import type { Band } from "./teeth.ts";
import type { View } from "./view.ts";

interface Study {
  readonly length: View;
  readonly face?: View;
  /** The faces about the part's own axis. */
  readonly central: readonly Face[];
  readonly patterns: readonly Pattern[];
  readonly levels: readonly number[];
  /** The level at one end, from which the others are measured. */
  readonly datum: number;
  readonly bands: readonly Band[];
  readonly angular: readonly AngleTeeth[];
  /** Of a corner's casing. */
  readonly inlet?: InletBores;
  readonly axes: readonly Point2[];
  /** A casing stands on its feet, with its section below. */
  readonly casing: boolean;
  /** Both ends are alike, so neither need be marked as the datum. */
  readonly plain: boolean;
  readonly shaft?: FittedShaft;
  readonly drives: readonly Drive[];
  /** How the part is fixed to its shaft. */
  readonly hubSeat?: FittedHubSeat;
}

function dimensionLengths(draft: Draft, { length, levels, datum, shaft, drives, plain, angular }: Study): void {
  const side = shaft ? "bottom" : draft.sideOf([-1, 0, 0]);
  const corners = cornersOf(length).map((corner) => draft.paper(corner));
  // A bevel gear's crown has a dimension of its own.
  const isCrown = (z: number): boolean => angular.some((one) => one.kind === "bevel" && same(one.corners[1][1], z));
  const stops = (datum === levels[0] ? levels : levels.toReversed()).flatMap((z) => {
    if (isCrown(z)) return [];
    const along = alongOf(side, draft.at(0, 0, z));
    const there = corners.filter((corner) => Math.abs(alongOf(side, corner) - along) < 5e-3 * draft.scale);
    const keyway = drives.some(({ from, to }) => same(from, z) || same(to, z));
    const at =
      there.length > 0
        ? leastBy(there, (corner) => -outwardOf(side, corner))
        : keyway || z === levels[0]
          ? draft.at(0, 0, z)
          : undefined;
    return at ? [{ at, text: decimal(Math.abs(z - datum)) }] : [];
  });
  if (plain && stops.length === 2) draft.dimension(side, stops[0].at, stops[1].at, stops[1].text);
  else draft.running(side, stops);
}

function dimensionDiameters(draft: Draft, faces: readonly Face[], { levels }: Study): void {
  const middle = (levels[0] + levels[levels.length - 1]) / 2;
  const counts = [0, 0];
  const once = distinct(faces, (a, b) => same(a.diameter, b.diameter) && a.hole === b.hole && a.fit === b.fit);
  for (const face of once.sort((a, b) => a.diameter - b.diameter)) {
    const end = same(middleOf(face), middle) ? Number(counts[1] <= counts[0]) : Number(middleOf(face) > middle);
    counts[end]++;
    const [a, b] = [0.5, -0.5].map((half) => draft.at(half * face.diameter, 0, end ? face.to : face.from));
    draft.dimension(draft.sideOf([0, 0, end ? 1 : -1]), a, b, sizeText(face));
  }
}

function lengthView(study: Study, scale: number): Mark[] {
  const { length, central, levels, bands, axes, shaft, drives, patterns, angular, inlet } = study;
  const draft = new Draft(length, scale);
  const [first, last] = [levels[0], levels[levels.length - 1]];
  for (const axis of axes) draft.centreLine(draft.at(...axis, first), draft.at(...axis, last));
  for (const { center, from, to } of patterns.flatMap(({ faces }) => faces)) {
    if (length.caps.length > 0 && same(center[1], 0) && !axes.some((axis) => samePlace(axis, center)))
      draft.centreLine(draft.at(...center, from), draft.at(...center, to), 1.5);
  }
  for (const { gear, from, to } of bands) {
    for (const half of [0.5, -0.5])
      draft.centreLine(above(draft, from, half * gear.diameter), above(draft, to, half * gear.diameter), 2);
  }
  markDrives(draft, drives, length.caps.length === 0);
  for (const teeth of angular) markTeeth(draft, teeth);
  dimensionLengths(draft, study);
  if (shaft)
    callDiameters(
      draft,
      central.filter(({ hole }) => !hole),
      drives,
    );
  dimensionDiameters(
    draft,
    central.filter(({ hole }) => hole || !shaft),
    study,
  );
  for (const teeth of angular) markAngles(draft, teeth);
  if (inlet) markInlet(draft, inlet, first);
  if (inlet || angular.length > 0) draft.raiseTexts();
  if (length.caps.length === 0 || !study.face) return draft.marks;
  return captioned(draft.marks, "A–A", (scale * (length.box.left + length.box.right)) / 2);
}

/** The directions of x and y, for the table of holes. */
function axisArrows(draft: Draft): Mark[] {
  const directions: Point3[] = [
    [1, 0, 0],
    [0, 1, 0],
  ];
  return directions.flatMap((direction, i) => {
    const [x, y] = draft.at(...direction).map((value) => (9 * value) / draft.scale);
    return [
      path(THIN, [
        [0, 0],
        [x, y],
      ]),
      arrow([x, y], [0, 0]),
      label("xy"[i], [1.3 * x, 1.3 * y + 1], LETTERING, { anchor: "middle" }),
    ];
  });
}

function markCuttingPlane(draft: Draft, { box }: View): void {
  const reach = outlineOf(box).map((corner) => draft.paper(corner));
  const [lookX, lookY] = draft.at(0, -1, 0).map((value) => value / draft.scale);
  for (const way of [1, -1]) {
    const side = draft.sideOf([way, 0, 0]);
    const edge = Math.max(...reach.map((corner) => outwardOf(side, corner)));
    const at = (out: number, aside = 0): Point2 => {
      const [x, y] = draft.at((way * (edge + out)) / draft.scale, 0, 0);
      return [x + aside * lookX, y + aside * lookY];
    };
    const [x, y] = at(5, 9);
    draft.keepClear(side, edge + 14);
    draft.marks.push(path(THICK, [at(2), at(7)]), path(THIN, [at(5), at(5, 6)]), arrow(at(5, 6), at(5)));
    draft.write(label("A", [x, y + 1.5], 4.2, { anchor: "middle" }));
  }
}

function faceView(
  { central, patterns, bands, axes, casing, hubSeat, length, angular }: Study,
  face: View,
  scale: number,
): Mark[] {
  const draft = new Draft(face, scale);
  const { left, right, top, bottom } = face.box;
  if (!casing) draft.cross([0, 0], (scale * Math.min(right - left, bottom - top)) / 2);
  else if (central.length > 0) draft.cross([0, 0], (scale * Math.max(...central.map(({ diameter }) => diameter))) / 2);
  for (const gear of new Set(bands.map((band) => band.gear)))
    draft.marks.push(path(CHAIN, ring([0, 0], (scale * gear.diameter) / 2)));
  for (const { pitch, kind } of angular) {
    const radii = pitch.map(([radius]) => radius);
    draft.marks.push(path(CHAIN, ring([0, 0], scale * (kind === "bevel" ? Math.max : Math.min)(...radii))));
  }
  if (length.caps.length > 0) markCuttingPlane(draft, face);
  draft.centreDistances(axes);
  if (casing) draft.axisHeight(axes[0], cornersOf(face));
  markPatterns(draft, patterns);
  if (hubSeat?.key) {
    const { width, height, hubDepth } = hubSeat.key.section;
    const [floor, back] = [hubDepth, hubSeat.key.count === 2 ? hubDepth : 0].map(
      (depth) => hubSeat.diameter / 2 + depth,
    );
    // The mesh lacks a keyway that is cut by a tool.
    const bore = flattenLoop(keyedBore(hubSeat.diameter, width, hubDepth, hubSeat.key.count), 0.01 / scale);
    draft.marks.push(
      path(
        THICK,
        [...bore, bore[0]].map((point) => draft.at(...point, 0)),
      ),
    );

    draft.dimension("top", draft.at(floor, -width / 2, 0), draft.at(floor, width / 2, 0), `${decimal(width)} JS9`);
    draft.dimension(
      "right",
      draft.at(floor, width / 2, 0),
      draft.at(-back, 0, 0),
      `${decimal(floor + back)} (+${decimal(hubSeat.key.count * depthTolerance(height))}/0)`,
    );
  }
  if (hubSeat?.flats) {
    const { flats, diameter } = hubSeat;
    const floor = (flats.share * diameter) / 2;
    const back = flats.count > 1 ? floor : diameter / 2;
    const corners = isSharp(flats) ? ` (${decimal(outerSize(flats, diameter), 2)} over corners)` : "";
    draft.dimension("right", draft.at(floor, 0, 0), draft.at(-back, 0, 0), `${decimal(floor + back)} H9${corners}`);
  }
  // A round part's size is its largest diameter, and a lobed one's is in the notes.
  const widest = Math.max(0, ...central.map(({ diameter }) => diameter));
  const [width, height] = [right - left, bottom - top];
  if (Math.max(width, height) > 1.01 * widest && (casing || Math.abs(width - height) > 0.03 * width)) {
    for (const side of ["bottom", "right"] as const) draft.overall(side, (size) => decimal(size, 1), cornersOf(face));
  }
  if (patterns.length === 0) return draft.marks;
  const [box, arrows] = [boundsOf(draft.marks), axisArrows(draft)];
  const own = boundsOf(arrows);
  return [...draft.marks, ...moved(arrows, box.right - own.right, box.top - own.bottom - 2)];
}

export function drawStudy(study: Study, scale: number): Mark[] {
  const length = lengthView(study, scale);
  const face = study.face ? faceView(study, study.face, scale) : [];
  if (study.casing)
    return beside(beside(face, length, "below"), study.inlet ? inletView(study.inlet, scale) : [], "right");
  const [views, sections] = [beside(length, face, "right"), driveSections(study.drives)];
  if (sections.length === 0) return views;
  const [over, under] = [boundsOf(views), boundsOf(sections)];
  return beside(views, moved(sections, (over.left + over.right - under.left - under.right) / 2, 0), "below");
}
