/** Which views a made part gets, which holes each of them shows, and how they stand on the sheet. */
import { greatest, leastBy, mostBy } from "../../../geometry/numeric.ts";
import { axisOf, IDENTITY, transformVector } from "../../../geometry/shapes/frame.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { dot, scaled } from "../../../geometry/shapes/vectors.ts";
import type { Mark } from "../vector/page.ts";
import { boundsOf, label, moved, path } from "../vector/page.ts";
import { viewFrom } from "../vector/viewpoint.ts";
import { hasCastCone } from "./casting-notes.ts";
import { arrow, Draft, LETTERING, THICK, THIN } from "./draft.ts";
import { faceView, SECTION } from "./face-view.ts";
import { flagRow } from "./flags.ts";
import { holeGroupsOf } from "./hole-groups.ts";
import type { HoleGroup } from "./hole-marks.ts";
import { markHoles, tagHoles } from "./hole-marks.ts";
import { INLET, markInletHeight } from "./inlet-bores.ts";
import type { Markup } from "./length-view.ts";
import { lengthView } from "./length-view.ts";
import { driveSections } from "./shaft.ts";
import { beside, captioned } from "./sheet.ts";
import type { Study } from "./study.ts";
import { OFF_CORNERS } from "./study.ts";
import { FINISH, generalSurfaceSign } from "./symbols.ts";
import type { View } from "./view.ts";
import { viewOf } from "./view.ts";

interface Outlook {
  readonly eye: Point3;
  readonly up: Point3;
  readonly caption: string;
}

/** The width over the height of the room that a sheet has beside its tables. */
const ROOM_SHAPE = 1.1;

/** The face view and the length view come first. A casting may be seen from every other side too. */
function outlooksOf({ part, cast, inlet }: Study): Outlook[] {
  const [front, above] = [part.outside ?? -1, part.half === 1 ? -1 : 1];
  const from = (k: number, way: number, up: Point3 = [0, 1, 0]): Outlook => ({
    up,
    eye: [k === 0 ? way : 0, k === 1 ? way : 0, k === 2 ? way : 0],
    caption: `Seen from ${way > 0 ? "+" : "−"}${"xyz"[k]}`,
  });
  if (!cast) return [from(2, front)];
  const ends = [-1, 1].map((way): Outlook => {
    if (!inlet) return from(0, way);
    const caption = `Along axis ${INLET}, ${way < 0 ? "from" : "towards"} the input`;
    return { caption, eye: scaled(axisOf(inlet.frame), way), up: [0, 1, 0] };
  });
  // A section is no view of the top, which then has its own.
  const top = part.half ? [from(1, above)] : [{ ...from(1, 1), eye: [0, 0, 0] as const }, from(1, 1, [0, 0, -front])];
  return [from(2, front), ...top, from(2, -front), from(1, -above, [0, 0, front * above]), ...ends];
}

/** The directions of the two axes that lie in a view, for the tables. They stand at its lower left corner. */
function withAxes({ marks, view }: Draft): Mark[] {
  const arrows = [0, 1, 2].flatMap((k) => {
    const [x, y] = transformVector(view.frame, [Number(k === 0), Number(k === 1), Number(k === 2)]).map(
      (one) => 8 * one,
    );
    if (Math.hypot(x, y) < 7.9) return [];
    const tip = [x, y] as const;
    return [
      path(THIN, [[0, 0], tip]),
      arrow(tip, [0, 0]),
      label("xyz"[k], [1.3 * x, 1.3 * y + 1], LETTERING, { anchor: "middle" }),
    ];
  });
  const [box, own] = [boundsOf(marks), boundsOf(arrows)];
  const [left, bottom] = [box.left - own.left, box.bottom - own.bottom];
  const corner = { left: box.left, right: own.right + left + 1, top: own.top + bottom - 1 };
  const isTaken = marks.some((mark) => {
    const one = boundsOf([mark]);
    if (mark.kind === "path" && one.left < corner.right && one.bottom > corner.top)
      return mark.lines.some((line) =>
        line.some(
          ([x, y], i) =>
            Math.min(x, line[i - 1]?.[0] ?? x) < corner.right && Math.max(y, line[i - 1]?.[1] ?? y) > corner.top,
        ),
      );
    return one.left < corner.right && one.bottom > corner.top;
  });
  return [...marks, ...moved(arrows, left, isTaken ? box.bottom + 2 - own.top : bottom)];
}

const middleOf = ({ view: { box }, scale }: Draft): number => (scale * (box.left + box.right)) / 2;

/** Adds each further view to the right or below, in whichever way leaves the whole most like the sheet. */
function packed(main: Mark[], more: readonly Mark[][]): Mark[] {
  const boxes = [main, ...more].map(boundsOf);
  const GAP = 10;
  const placed = [boxes[0]];
  const marks = [...main];
  more.forEach((view, i) => {
    const own = boxes[i + 1];
    const [lefts, tops] = [
      [boxes[0].left, ...placed.map(({ right }) => right + GAP)],
      [boxes[0].top, ...placed.map(({ bottom }) => bottom + GAP)],
    ];
    const free = lefts
      .flatMap((left) =>
        tops.map((top) => ({ left, top, right: left + own.right - own.left, bottom: top + own.bottom - own.top })),
      )
      .filter((one) =>
        placed.every(
          (box) => one.left > box.right || one.right < box.left || one.top > box.bottom || one.bottom < box.top,
        ),
      );
    const box = leastBy(free, (one) => {
      const width = greatest([one, ...placed], ({ right }) => right) - boxes[0].left;
      const height = greatest([one, ...placed], ({ bottom }) => bottom) - boxes[0].top;
      return Math.max(width, ROOM_SHAPE * height) + 1e-3 * (one.left + one.top);
    });
    placed.push(box);
    marks.push(...moved(view, box.left - own.left, box.top - own.top));
  });
  return marks;
}

/** Returns what draws the part at a scale. The views are traced once, and only when they are first drawn. */
export function drawerOf(study: Study, markup: Markup): (scale: number) => Mark[] {
  const { part, convention, casing, inlet, drives } = study;
  const { controls } = markup;
  const outlooks = outlooksOf(study);
  const groups = holeGroupsOf(study, controls);
  const seenFrom = outlooks.map((outlook) =>
    groups.filter(({ along }) => mostBy(outlooks, ({ eye }) => -dot(eye, along)) === outlook),
  );
  const traced = new Map<Outlook, View>();
  const further = (outlook: Outlook, holes: readonly HoleGroup[], scale: number): Mark[] => {
    const subject = { shape: part.shape, frame: IDENTITY, toothings: [] };
    const view = traced.get(outlook) ?? viewOf([subject], viewFrom(outlook.eye, outlook.up), true);
    traced.set(outlook, view);
    const draft = new Draft(view, scale, THICK, convention);
    if (inlet && dot(outlook.eye, axisOf(inlet.frame)) < -0.999) markInletHeight(draft, inlet);
    flagRow(draft, "top", markHoles(draft, "top", holes));
    tagHoles(draft, holes);
    return captioned(withAxes(draft), outlook.caption, middleOf(draft));
  };
  let walls: View | undefined;
  const middle = Math.round((study.levels[0] + study.levels[study.levels.length - 1]) / 2 - study.datum);
  /** A half is seen from outside in all its other views. */
  const throughWalls = (scale: number): Mark[] => {
    const frame = viewFrom(outlooks[0].eye, [0, 1, 0], [0, 0, study.datum + middle + OFF_CORNERS]);
    walls ??= viewOf([{ shape: part.shape, frame: IDENTITY, toothings: [], cut: "always" }], frame, true);
    const draft = new Draft(walls, scale, THICK, convention);
    return captioned(withAxes(draft), `Section at z = ${convention.length(middle)}`, middleOf(draft));
  };
  const isListed = groups.length + study.outlines.length > 0;
  const isFirstAngle = convention.projection === "first";
  return (scale) => {
    const along = lengthView(study, markup, seenFrom[1] ?? [], scale);
    const facing = study.face && faceView(study, study.face, controls, seenFrom[0], scale);
    const lengthwise = study.crossed.length > 0 ? withAxes(along) : along.marks;
    const length =
      study.length.caps.length > 0 && facing
        ? captioned(lengthwise, `${SECTION}–${SECTION}`, middleOf(along))
        : lengthwise;
    const face = !facing ? [] : isListed ? withAxes(facing) : facing.marks;
    // In the first angle a view stands on the side away from the eye that sees it, and in the third on the eye's side.
    const isFaceFirst = casing ? (part.half !== 1) === isFirstAngle : (part.outside ?? -1) > 0 === isFirstAngle;
    const [first, second] = isFaceFirst ? [face, length] : [length, face];
    const others = outlooks.flatMap((outlook, i) =>
      i > 1 && seenFrom[i].length > 0 ? [further(outlook, seenFrom[i], scale)] : [],
    );
    const isFinished = [...controls.rounds.values(), ...controls.flats, ...controls.soles, ...groups].some(
      ({ finish }) => finish,
    );
    const isRough = part.shape.kind === "casting" || hasCastCone(study);
    const sign = part.type === "gasket" ? [] : [generalSurfaceSign(isRough ? undefined : FINISH.general, isFinished)];
    return packed(beside(first, second, casing ? "below" : "right"), [
      ...others,
      ...(part.half && part.type === "casing" ? [throughWalls(scale)] : []),
      ...driveSections(drives, convention),
      ...sign,
    ]);
  };
}
