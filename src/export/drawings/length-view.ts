/** The view along a part: its lengths and diameters, and in one row beside it all that is said of its faces. */
import { leastBy } from "../../../geometry/numeric.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import type { Stretch } from "../../machine/stretch.ts";
import { middleOf } from "../../machine/stretch.ts";
import { path } from "../vector/page.ts";
import { markAngles, markTeeth } from "./angle-marks.ts";
import type { Controls } from "./controls.ts";
import type { Side } from "./draft.ts";
import { alongOf, cornersOf, Draft, HARD, outwardOf, pointAt, THICK, THIN } from "./draft.ts";
import { distinct, same, samePlace } from "./features.ts";
import type { Face } from "./fits.ts";
import { sizeText } from "./fits.ts";
import type { Flag } from "./flags.ts";
import { flagRow, runningRow } from "./flags.ts";
import type { HoleGroup } from "./hole-marks.ts";
import { markHoles, MINOR, tagHoles } from "./hole-marks.ts";
import { inletFaceFlags, inletStop, markInlet } from "./inlet-bores.ts";
import { above, letterDrives, markDrives, specialStretches } from "./shaft.ts";
import type { Study } from "./study.ts";
import type { Legend } from "./symbols.ts";
import { centreHoleSign } from "./symbols.ts";

/** A stretch of a cylinder or a cone that is hardened. */
export interface Hardened extends Stretch, Pick<Face, "diameter" | "hole"> {
  readonly endDiameter?: number;
}

export interface Markup {
  readonly controls: Controls;
  readonly hardened: readonly Hardened[];
}

/** The point that lies `radius` from the axis towards a side. */
const radial = (draft: Draft, side: Side, z: number, radius: number): Point2 =>
  pointAt(side, alongOf(side, draft.at(0, 0, z)), draft.scale * radius);

/** The corner of the view that lies at each level and nearest to a side. */
function cornerFinder(draft: Draft, side: Side, { length }: Study): (z: number) => Point2 | undefined {
  const corners = cornersOf(length).map((corner) => draft.paper(corner));
  return (z) => {
    const along = alongOf(side, draft.at(0, 0, z));
    const there = corners.filter((corner) => Math.abs(alongOf(side, corner) - along) < 5e-3 * draft.scale);
    return there.length > 0
      ? pointAt(
          side,
          along,
          outwardOf(
            side,
            leastBy(there, (corner) => -outwardOf(side, corner)),
          ),
        )
      : undefined;
  };
}

function dimensionLengths(draft: Draft, side: Side, study: Study): void {
  const { levels, datum, shaft, plain, angular, cast, bossFaces, central } = study;
  const cornerAt = cornerFinder(draft, side, study);
  // A bevel gear's crown has a dimension of its own.
  const isCrown = (z: number): boolean => angular.some((one) => one.kind === "bevel" && same(one.corners[1][1], z));
  const ends = [...central.filter(({ hole }) => hole).flatMap(({ from, to }) => [from, to]), ...bossFaces];
  // The other corners of a casting are left as they are cast.
  const faced = bossFaces.length > 0 ? bossFaces : [levels[0], levels[levels.length - 1]];
  const stops = (datum === levels[0] ? levels : levels.toReversed()).flatMap((z) => {
    if (isCrown(z) || (study.part.shape.kind === "casting" && !faced.some((one) => same(one, z)))) return [];
    const isNeeded = shaft !== undefined || z === datum || (!cast && ends.some((end) => same(end, z)));
    const at = cornerAt(z) ?? (isNeeded ? draft.at(0, 0, z) : undefined);
    return at ? [{ at, text: draft.length(Math.abs(z - datum), 2) }] : [];
  });
  const fromDatum = ({ at }: { at: Point2 }): number =>
    Math.abs(alongOf(side, at) - alongOf(side, draft.at(0, 0, datum)));
  if (plain && stops.length === 2) draft.dimension(side, stops[0].at, stops[1].at, stops[1].text);
  else
    runningRow(
      draft,
      side,
      [...stops, ...(study.inlet ? [inletStop(draft, study.inlet, datum)] : [])].sort(
        (a, b) => fromDatum(a) - fromDatum(b),
      ),
    );
  if (stops.length === 1) draft.overall(side, (size) => draft.length(size, 1), cornersOf(study.length));
}

function dimensionDiameters(draft: Draft, faces: readonly Face[], { levels, convention }: Study): void {
  const middle = (levels[0] + levels[levels.length - 1]) / 2;
  const counts = [0, 0];
  const once = distinct(faces, (a, b) => same(a.diameter, b.diameter) && a.hole === b.hole && a.fit === b.fit);
  for (const face of once.sort((a, b) => a.diameter - b.diameter)) {
    const end = same(middleOf(face), middle) ? Number(counts[1] <= counts[0]) : Number(middleOf(face) > middle);
    counts[end]++;
    const side = draft.sideOf([0, 0, end ? 1 : -1]);
    const level = outwardOf(side, draft.at(0, 0, end ? face.to : face.from));
    const [a, b] = [0.5, -0.5].map((half) => pointAt(side, draft.scale * half * face.diameter, level));
    draft.dimension(side, a, b, sizeText(face, convention));
  }
}

const SHARES = [0.5, 0.35, 0.65, 0.25, 0.75, 0.15, 0.85];

/** Along a face, clear of the marks of the cutting planes where it can be. */
function placesOn(draft: Draft, side: Side, { drives }: Study, { from, to }: Stretch, radius: number): Point2[] {
  const all = SHARES.map((share) => from + share * (to - from));
  const clear = all.filter((z) => drives.every((drive) => Math.abs(draft.scale * (z - middleOf(drive)) - 3.5) > 5.5));
  return (clear.length > 1 ? clear : all).map((z) => radial(draft, side, z, radius));
}

/** A datum's letter, or a finish that has no frame to stand on, stands beside the size. */
const isOwnLegend = ({ datum, finish, tolerances = [] }: Legend = {}): boolean =>
  datum !== undefined || (finish !== undefined && tolerances.length === 0);

const isSizedAcross = (face: Face, { shaft }: Study, { rounds }: Controls): boolean =>
  (shaft !== undefined && !face.hole) || isOwnLegend(rounds.get(face));

function roundFlags(draft: Draft, side: Side, study: Study, controls: Controls): Flag[] {
  const from = (at: Point2): Point2 => pointAt(side, alongOf(side, at), -outwardOf(side, at));
  return study.central.flatMap((face): Flag[] => {
    const { datum, tolerances = [], finish } = controls.rounds.get(face) ?? {};
    const on = (radius: number): Point2[] => placesOn(draft, side, study, face.calledOn ?? face, radius);
    const isFramed = tolerances.length > 0;
    const size: Flag = {
      datum,
      from,
      text: sizeText(face, study.convention),
      finish: isFramed ? undefined : finish,
      end: "size",
      places: on(face.diameter / 2),
    };
    // An arrow meets a bore from within, so on its far side.
    const frame: Flag = { tolerances, finish, end: "arrow", places: on(((face.hole ? -1 : 1) * face.diameter) / 2) };
    return [...(isSizedAcross(face, study, controls) ? [size] : []), ...(isFramed ? [frame] : [])];
  });
}

function detailFlags(draft: Draft, side: Side, study: Study): Flag[] {
  const { details, convention, shaft } = study;
  const forwards = Math.sign(alongOf(side, draft.at(0, 0, 1)) - alongOf(side, draft.at(0, 0, 0)));
  const corners = details
    .filter(({ kind }) => kind !== "centre hole")
    .map(({ at: [radius, z], open, text }): Flag => ({
      text: text(convention),
      lean: forwards * open,
      end: "corner",
      places: [radial(draft, side, z, radius)],
    }));
  const splines = (shaft ? specialStretches(shaft) : [])
    .filter(({ spline }) => spline)
    .map((one): Flag => ({
      text: one.spline,
      end: "arrow",
      places: placesOn(draft, side, study, one, one.diameter / 2),
    }));
  return [...corners, ...splines];
}

/** ISO 6411: the sign on the end of the axis, and the designation on a leader from it. */
function centreHoleFlags(draft: Draft, side: Side, { details, convention }: Study): Flag[] {
  return details
    .filter(({ kind }) => kind === "centre hole")
    .map(({ at: [, z], open, text }) => {
      const [x, y] = draft.at(0, 0, z);
      draft.marks.push(centreHoleSign([x, y], open));
      return {
        text: text(convention),
        end: "size",
        places: [pointAt(side, x + 4.3 * open, outwardOf(side, [x, y]) + 2.5)],
      };
    });
}

/** ISO 6410-1 for threads, ISO 6413 for splines, and the chain line of ISO 15787 beside what is hardened. */
function markConventions(draft: Draft, side: Side, study: Study, hardened: readonly Hardened[]): void {
  const along = ({ from, to }: Stretch, radius: number): Point2[][] =>
    [1, -1].map((way) => [from, to].map((z) => radial(draft, side, z, way * radius)));
  for (const one of study.shaft ? specialStretches(study.shaft) : []) {
    const limits = [one.from, one.to].map((z) =>
      [1, -1].map((way) => radial(draft, side, z, (way * one.diameter) / 2)),
    );
    draft.marks.push(
      path(THIN, ...along(one, one.root / 2)),
      path(THICK, ...(study.length.caps.length > 0 ? [] : limits)),
    );
  }
  const tapped = [...study.central, ...study.patterns.flatMap(({ faces }) => faces)].filter(
    (one) => one.tapped && one.hole,
  );
  for (const {
    center: [x, y],
    diameter,
    from,
    to,
  } of study.length.caps.length > 0 ? tapped : []) {
    const lines = [1, -1].map((way) => [from, to].map((z) => draft.at(x + (way * MINOR * diameter) / 2, 0, z)));
    if (same(y, 0)) draft.marks.push(path(THICK, ...lines));
  }
  for (const { from, to, hole, diameter, endDiameter = diameter } of hardened) {
    const beside = (z: number, size: number, way: number): Point2 =>
      radial(draft, side, z, way * (size / 2 + (hole ? -1.2 : 1.2) / draft.scale));
    draft.marks.push(path(HARD, ...[1, -1].map((way) => [beside(from, diameter, way), beside(to, endDiameter, way)])));
  }
}

function markAxes(draft: Draft, { length, levels, axes, patterns, bands }: Study): void {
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
}

/** `holes` are those that are seen on it, which is so on a casing alone. */
export function lengthView(
  study: Study,
  { controls, hardened }: Markup,
  holes: readonly HoleGroup[],
  scale: number,
): Draft {
  const { length, central, shaft, drives, angular, inlet, convention } = study;
  const draft = new Draft(length, scale, THICK, convention);
  const [under, over]: Side[] = shaft ? ["bottom", "top"] : [draft.sideOf([-1, 0, 0]), draft.sideOf([1, 0, 0])];
  markAxes(draft, study);
  markDrives(draft, drives, length.caps.length === 0);
  markConventions(draft, over, study, hardened);
  for (const teeth of angular) markTeeth(draft, teeth);
  const letterInlet = inlet && markInlet(draft, inlet);
  dimensionLengths(draft, under, study);
  const cornerAt = cornerFinder(draft, over, study);
  const flats = controls.flats.map(({ z, ...control }): Flag => ({
    ...control,
    end: "extension",
    places: [cornerAt(z) ?? draft.at(0, 0, z)],
  }));
  const centres = centreHoleFlags(draft, over, study);
  flagRow(draft, over, [
    ...flats,
    ...centres,
    ...detailFlags(draft, over, study),
    ...roundFlags(draft, over, study, controls),
  ]);
  if (centres.length > 0) for (const side of ["left", "right"] as const) draft.keepClear(side, draft.reach(side) + 4);
  dimensionDiameters(
    draft,
    central.filter((face) => !isSizedAcross(face, study, controls)),
    study,
  );
  flagRow(draft, "bottom", [...markHoles(draft, "bottom", holes), ...(inlet ? inletFaceFlags(draft, inlet) : [])]);
  for (const teeth of angular) markAngles(draft, teeth);
  letterDrives(draft, drives);
  letterInlet?.();
  tagHoles(draft, holes);
  draft.raiseTexts();
  return draft;
}
