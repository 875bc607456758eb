/** The whole gearbox: from outside, in section, and exploded. */
import { leastBy, sum } from "../../../geometry/numeric.ts";
import { previewMesh } from "../../../geometry/preview/preview.ts";
import { axisOf, compose, IDENTITY, inverseOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import { leavesOf } from "../../../geometry/shapes/leaves.ts";
import { distance } from "../../../geometry/shapes/segments.ts";
import type { Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import { dot } from "../../../geometry/shapes/vectors.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import { lubricationNotes } from "../../train/assumptions.ts";
import type { Train } from "../../train/train.ts";
import type { Item } from "../parts-list/items.ts";
import { decimal, figure } from "../text/numbers.ts";
import type { Mark } from "../vector/page.ts";
import type { Table } from "../vector/table.ts";
import { extentOf, seen, viewFrom } from "../vector/viewpoint.ts";
import { rackNotes, settingNotes } from "./angle-setting.ts";
import { cornerNotes, directionTable, drawCorner, flangesOf, rackEdgesOf, shaftEndsOf } from "./corner-views.ts";
import { cornersOf, Draft, THICK } from "./draft.ts";
import { explodedFrames, inTwoRows } from "./exploded.ts";
import { isCentral, roundsOf } from "./features.ts";
import { closingNotes, fittingNotes } from "./fitting.ts";
import { dimensionFeet, feetOf, installationNotes, shaftEndTable } from "./interfaces.ts";
import { OFF_CORNERS } from "./part-sheet.ts";
import { addPitchLines } from "./pitch-lines.ts";
import { axesOf, holds, normalOf, planesOf } from "./section-planes.ts";
import type { SheetPlan } from "./sheet.ts";
import { beside } from "./sheet.ts";
import { hatching } from "./slice.ts";
import { toothingsOf } from "./teeth.ts";
import type { Subject, View } from "./view.ts";
import { showingOf, viewOf } from "./view.ts";

const OUTLINE = { ...THICK, width: 0.35 };
const LOOSE_ROLES = ["shaft", "fastener", "pin"];
/** More would crowd the views off the sheet. */
const MOST_POINTS = 8;

type Member = Subject & { readonly item: Item };

function membersOf(train: Train, items: readonly Item[]): Member[] {
  return items.flatMap((item) => {
    const toothings = toothingsOf(train, item.part.shape);
    return item.instances.map((one) => ({ item, shape: one.part.shape, frame: placeOf(one), toothings }));
  });
}

/** A shaft that holds other parts within it, as a flange, a cup or a motor's hub does. */
const isBored = ({ item, shape, toothings }: Member): boolean =>
  toothings.some(({ gear }) => gear.spec.internal) ||
  (item.part.role === "shaft" && roundsOf(leavesOf(shape)).some((round) => round.hole && isCentral(round)));

function itemTable(items: readonly Item[]): Table {
  return {
    columns: [
      { title: "Item", share: 10, numeric: true },
      { title: "Qty", share: 9, numeric: true },
      { title: "Name", share: 52 },
      { title: "Designation or material", share: 44 },
      { title: "kg each", share: 15, numeric: true },
    ],
    rows: items.map(({ number, quantity, name, part, mass }) => [
      `${number}`,
      `${quantity}`,
      name,
      part.designation ?? part.material.name,
      mass < 0.001 ? "< 0.001" : decimal(Number(mass.toPrecision(3))),
    ]),
  };
}

function common(items: readonly Item[]): Pick<SheetPlan, "mass" | "large"> {
  return { mass: sum(items.map(({ mass, quantity }) => mass * quantity)), large: true };
}

/** Where each item that shows is best pointed at. */
function anchorsOf(view: View, members: readonly Member[]): Map<Item, Point2> {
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
function addBalloons(draft: Draft, anchors: ReadonlyMap<Item, Point2>, fold?: number): void {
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

function addAxes(draft: Draft, { machine: { shafts, frames } }: Train, bank = 0): void {
  for (const { job, steps } of shafts) {
    const frame = compose(inverseOf(frames[bank]), frames[job.line.bank]);
    const [from, to] = [steps[0].from, steps[steps.length - 1].to].map((z) =>
      draft.at(...transformPoint(frame, [...job.line.axis, z])),
    );
    if (distance(from, to) > 1e-6) draft.centreLine(from, to, 5);
  }
}

function dutyTable({ points, loadCases, shafts }: Train): Table {
  const heaviest = points.toSorted((a, b) => Math.abs(b.torque) - Math.abs(a.torque)).slice(0, MOST_POINTS);
  const shared = heaviest.some(({ share }) => share !== undefined);
  const titles = [...(shared ? ["Time, %"] : []), "In, rpm", "In, N·m", "Out, rpm", "Out, N·m"];
  return {
    columns: [
      { title: "Load case", share: shared ? 2 : 1.6 },
      ...titles.map((title) => ({ title, share: 1, numeric: true })),
    ],
    rows: loadCases
      .filter(({ point }) => heaviest.includes(points[point]))
      .map(({ name, index, point }) => {
        const { share, speed, torque } = points[point];
        return [
          name || "Rated",
          ...(shared ? [share === undefined ? "" : figure(Number((100 * share).toPrecision(3)))] : []),
          // The solver stands a trace in for no speed or no torque.
          ...[shafts[0], shafts[shafts.length - 1]].flatMap(({ drives }) => [
            figure(speed === 0 ? 0 : drives[index].speed),
            figure(torque === 0 ? 0 : Math.abs(drives[index].torque)),
          ]),
        ];
      }),
  };
}

export function outsideSheet(train: Train, items: readonly Item[]): SheetPlan {
  const members = membersOf(train, items);
  const [end, side] = [
    viewOf(members, viewFrom([0, 0, -1], [0, 1, 0])),
    viewOf(members, viewFrom([1, 0, 0], [0, 1, 0])),
  ];
  const [axes, feet] = [axesOf(train), feetOf(train)];
  const ends = train.stages.some(({ stage }) => stage.angleMesh) ? shaftEndsOf(train) : undefined;
  const views = ends ? [end, side, viewOf(members, viewFrom([0, 1, 0], [0, 0, 1]))] : [];
  const draw = (scale: number): Mark[] => {
    if (ends) {
      const drafts = views.map((view) => new Draft(view, scale, OUTLINE));
      for (const draft of drafts) addAxes(draft, train);
      return drawCorner({ views, ends, feet, rack: rackEdgesOf(train), flanges: flangesOf(train) }, drafts);
    }
    const [first, second] = [new Draft(end, scale, OUTLINE), new Draft(side, scale, OUTLINE)];
    for (const axis of axes) first.cross(first.at(...axis, 0), 8);
    first.centreDistances(axes);
    first.axisHeight([0, 0], cornersOf(end));
    dimensionFeet(first, feet, 0);
    dimensionFeet(second, feet, 2);
    for (const edge of ["left", "bottom"] as const) first.overall(edge, (size) => decimal(size, 1), cornersOf(end));
    addAxes(second, train);
    second.overall("bottom", (size) => decimal(size, 1), cornersOf(side));
    return beside(first.marks, second.marks, "right");
  };
  // In a view, y runs downwards.
  const below = feet.length > 0 ? end.box.bottom + feet[0].at[1] : 0;
  const left = train.points.length - MOST_POINTS;
  const notes = [
    "The left view is from the input side, where a positive speed is clockwise.",
    ...(train.banks.length > 1
      ? [
          "The output turns as the last table says, in the first load case; the sign of its speed only tells the load cases apart.",
        ]
      : []),
    ...(ends && below > 0.05 ? [`Parts reach ${decimal(below, 1)} below the feet: leave room for them.`] : []),
    train.stages.some(({ stage }) => typeof stage.efficiency === "function")
      ? "Torques are without losses, but for the friction of worm or crossed helical teeth."
      : "Torques are without losses.",
    ...cornerNotes(train),
    ...rackNotes(train),
    ...(left > 0
      ? [`The table leaves out the ${left} lightest of ${train.points.length} loads; the report lists all.`]
      : []),
    ...installationNotes(train),
    ...lubricationNotes(train),
    ...fittingNotes(train),
  ];
  return {
    ...common(items),
    id: "assembly",
    title: "General arrangement",
    box: end.box,
    draw,
    tables: [dutyTable(train), shaftEndTable(train), ...(ends ? [directionTable(ends, feet.at(0)?.at[1])] : [])],
    notes,
  };
}

/** `banks` holds the items as each bank sees them. */
export function sectionSheets(train: Train, banks: readonly (readonly Item[])[]): (() => SheetPlan)[] {
  return planesOf(train).map((plane, index, { length }) => () => {
    const { origin, along, bank, upright } = plane;
    const [items, normal] = [banks[bank], normalOf(plane)];
    // A shaft that the plane cuts across is hatched like any other part.
    const isAcross = ({ item, frame }: Member): boolean =>
      item.part.role === "shaft" && Math.abs(dot(axisOf(frame), normal)) > 1e-6;
    const members = membersOf(train, items).map((member): Member => ({
      ...member,
      cut:
        LOOSE_ROLES.includes(member.item.part.role) && !isBored(member) && !isAcross(member)
          ? "unless solid"
          : "always",
    }));
    const { left, right, near, far } = extentOf(
      members.map(({ shape, frame }) => seen(previewMesh(shape), IDENTITY, frame)),
    );
    const up: Point3 = upright ? [0, 1, 0] : right - left > 1.1 * (far - near) ? [0, 0, -1] : [...along, 0];
    const view = viewOf(
      members,
      viewFrom(normal, up, [origin[0] + OFF_CORNERS * normal[0], origin[1] + OFF_CORNERS * normal[1], 0]),
    );
    const anchors = anchorsOf(view, members);
    const draw = (scale: number): Mark[] => {
      const draft = new Draft(view, scale, OUTLINE);
      addAxes(draft, train, bank);
      addPitchLines(draft, train, members, plane);
      addBalloons(draft, anchors);
      return draft.marks;
    };
    const through = train.shafts
      .filter(({ axis, bank: own }) => {
        const frame = train.machine.frames[own];
        return holds(train, plane, transformPoint(frame, [...axis, 0]), axisOf(frame));
      })
      .map(({ index: i }) => i + 1);
    const notes = [
      `The plane holds the ${through.length > 1 ? "axes of shafts" : "axis of shaft"} ${through.join(", ")}.`,
      "Items off the plane are shown on the exploded view.",
      ...(index === 0 ? [...closingNotes(train), ...settingNotes(train)] : []),
    ];
    const number = length > 1 ? `${index + 1}` : "";
    return {
      ...common(items),
      id: `section${number}`,
      title: `Sectioned assembly ${number}`.trim(),
      box: view.box,
      draw,
      tables: [itemTable(items.filter((item) => anchors.has(item)))],
      notes,
    };
  });
}

export function explodedSheet(train: Train, items: readonly Item[]): SheetPlan {
  const frame = train.machine.site.construction.parting
    ? viewFrom([-0.75, 0.35, -0.56], [0.28, 0.937, 0.209])
    : axesOf(train).length > 1
      ? viewFrom([0.12, 1, -0.4], [0.96, -0.115, 0])
      : viewFrom([-1, 0.3, -0.4], [0.287, 0.958, 0]);
  const all = items.flatMap(({ instances }) => instances);
  const { frames, fold } = inTwoRows(all, explodedFrames(train, all), frame);
  const members = membersOf(train, items).map((member, i) => ({ ...member, frame: frames[i], pictured: true }));
  const view = viewOf(members, frame);
  const anchors = anchorsOf(view, members);
  const hidden = items.filter((item) => !anchors.has(item));
  for (const item of hidden) {
    const { shape, frame: at } = members.find((member) => member.item === item) as Member;
    const { left, right, top, bottom } = extentOf([seen(previewMesh(shape), frame, at)]);
    anchors.set(item, [(left + right) / 2, (top + bottom) / 2]);
  }
  const draw = (scale: number): Mark[] => {
    const draft = new Draft(view, scale, { ...THICK, width: 0.18 });
    addBalloons(draft, anchors, fold);
    return draft.marks;
  };
  const notes = [
    "Each item is pointed at once.",
    ...(fold === undefined ? [] : ["The lower row continues the upper."]),
    ...(hidden.length > 0
      ? [`Hidden behind what their leaders touch: ${hidden.map(({ number }) => number).join(", ")}.`]
      : []),
  ];
  return {
    ...common(items),
    id: "exploded",
    unscaled: true,
    title: "Exploded view and parts list",
    box: view.box,
    draw,
    tables: [itemTable(items)],
    notes,
  };
}
