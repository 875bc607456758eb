/** The whole gearbox: from outside, in section, and exploded. */
import { mostBy } from "../../../geometry/numeric.ts";
import { previewMesh } from "../../../geometry/preview/preview.ts";
import { axisOf, IDENTITY, transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { dot } from "../../../geometry/shapes/vectors.ts";
import { lubricationNotes } from "../../train/assumptions.ts";
import type { Train } from "../../train/train.ts";
import { scaleOf } from "../../units/units.ts";
import type { Item } from "../parts-list/items.ts";
import { decimal, figure, figureIn } from "../text/numbers.ts";
import type { Mark } from "../vector/page.ts";
import type { Table } from "../vector/table.ts";
import { extentOf, seen, viewFrom } from "../vector/viewpoint.ts";
import { rackNotes, settingNotes } from "./angle-setting.ts";
import { type Convention, USUAL } from "./convention.ts";
import { addAxes, addBalloons, anchorsOf, common, type Member, membersOf, OUTLINE, outsideViews } from "./members.ts";
import { cornerNotes } from "./shaft-ends.ts";
import { cornersOf, Draft, THICK } from "./draft.ts";
import { explodedFrames, inTwoRows } from "./exploded.ts";
import { isCentral, roundsOf } from "./features.ts";
import { closingNotes, fittingNotes } from "./fitting.ts";
import { dimensionFeet, feetOf, installationNotes, shaftEndTable } from "./interfaces.ts";
import { addPitchLines } from "./pitch-lines.ts";
import { axesOf, holds, normalOf, planesOf } from "./section-planes.ts";
import { projectedRound, type SheetPlan } from "./sheet.ts";
import { OFF_CORNERS } from "./study.ts";
import { plainLeavesOf } from "./turned-details.ts";
import { viewOf } from "./view.ts";

const LOOSE_ROLES = ["shaft", "fastener", "pin"];
/** More would crowd the views off the sheet. */
const MOST_POINTS = 8;

/** A shaft that holds other parts within it, as a flange, a cup or a motor's hub does. */
const isBored = ({ item, shape, toothings }: Member): boolean =>
  toothings.some(({ gear }) => gear.spec.internal) ||
  (item.part.role === "shaft" &&
    roundsOf(plainLeavesOf({ shape, role: "shaft" }).leaves).some((round) => round.hole && isCentral(round)));

function itemTable(items: readonly Item[], { units }: Convention): Table {
  const weight = scaleOf("kg", units);
  return {
    columns: [
      { title: "Item", share: 10, numeric: true },
      { title: "Qty", share: 9, numeric: true },
      { title: "Name", share: 52 },
      { title: "Designation or material", share: 44 },
      { title: `${weight.unit} each`, share: 15, numeric: true },
    ],
    rows: items.map(({ number, quantity, name, part, mass }) => [
      `${number}`,
      `${quantity}`,
      name,
      part.designation ?? part.material.name,
      weight.show(mass) < 0.001 ? "< 0.001" : decimal(Number(weight.show(mass).toPrecision(3))),
    ]),
  };
}

function dutyTable({ points, loadCases, shafts }: Train, { units }: Convention): Table {
  const { unit } = scaleOf("N·m", units);
  const heaviest = points.toSorted((a, b) => Math.abs(b.torque) - Math.abs(a.torque)).slice(0, MOST_POINTS);
  const shared = heaviest.some(({ share }) => share !== undefined);
  const titles = [...(shared ? ["Time, %"] : []), "In, rpm", `In, ${unit}`, "Out, rpm", `Out, ${unit}`];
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
            figureIn(torque === 0 ? 0 : Math.abs(drives[index].torque), "N·m", units),
          ]),
        ];
      }),
  };
}

export function outsideSheet(train: Train, items: readonly Item[], convention = USUAL): SheetPlan {
  const [axes, feet, turns] = [axesOf(train), feetOf(train), train.banks.length > 1];
  const views = outsideViews(train, items, turns ? 3 : 2);
  const draw = (scale: number): Mark[] => {
    const [end, side, plan] = views.map((view) => new Draft(view, scale, OUTLINE, convention));
    const overall = (size: number): string => convention.length(size, 1);
    for (const draft of turns ? [end, side, plan] : [side]) addAxes(draft, train);
    if (!turns) {
      for (const axis of axes) end.cross(end.at(...axis, 0), 8);
      end.centreDistances(axes);
      dimensionFeet(end, feet, 0);
      dimensionFeet(side, feet, 2);
    }
    end.axisHeight([0, 0], cornersOf(views[0]));
    for (const edge of ["left", "bottom"] as const) end.overall(edge, overall, cornersOf(views[0]));
    side.overall("bottom", overall, cornersOf(views[1]));
    return projectedRound(end.marks, { left: side.marks, above: plan?.marks }, convention);
  };
  const left = train.points.length - MOST_POINTS;
  const notes = [
    `The ${convention.projection === "first" ? "left" : "right"} view is from the input side, where a positive speed is clockwise.`,
    ...(turns
      ? ["The output turns as the installation drawing says; the sign of its speed only tells the load cases apart."]
      : []),
    train.stages.some(({ stage }) => typeof stage.efficiency === "function")
      ? "Torques are without losses, but for the friction of worm or crossed helical teeth."
      : "Torques are without losses.",
    ...cornerNotes(train, convention),
    ...rackNotes(train, convention),
    ...(left > 0
      ? [`The table leaves out the ${left} lightest of ${train.points.length} loads; the report lists all.`]
      : []),
    ...installationNotes(train, convention),
    ...lubricationNotes(train),
    ...fittingNotes(train),
  ];
  return {
    ...common(items),
    id: "assembly",
    title: "General arrangement",
    box: mostBy(views.slice(0, 2), ({ box }) => box.right - box.left).box,
    draw,
    tables: [dutyTable(train, convention), shaftEndTable(train, convention)],
    notes,
  };
}

/** `banks` holds the items as each bank sees them. */
export function sectionSheets(
  train: Train,
  banks: readonly (readonly Item[])[],
  convention = USUAL,
): (() => SheetPlan)[] {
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
      ...(index === 0 ? [...closingNotes(train, convention), ...settingNotes(train, convention)] : []),
    ];
    const number = length > 1 ? `${index + 1}` : "";
    return {
      ...common(items),
      id: `section${number}`,
      title: `Sectioned assembly ${number}`.trim(),
      box: view.box,
      balloons: anchors.size,
      draw,
      tables: [
        itemTable(
          items.filter((item) => anchors.has(item)),
          convention,
        ),
      ],
      notes,
    };
  });
}

export function explodedSheet(train: Train, items: readonly Item[], convention = USUAL): SheetPlan {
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
    balloons: anchors.size,
    title: "Exploded view and parts list",
    box: view.box,
    draw,
    tables: [itemTable(items, convention)],
    notes,
  };
}
