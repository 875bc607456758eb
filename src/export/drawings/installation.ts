/** The sheet from which a base plate and a coupling are made. Its dimensions run from the end of the output. */
import { leastBy, mostBy, sum } from "../../../geometry/numeric.ts";
import { originOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import { massProperties } from "../../../geometry/shapes/mass.ts";
import { polar } from "../../../geometry/shapes/segments.ts";
import type { Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import { added, difference } from "../../../geometry/shapes/vectors.ts";
import { ARM } from "../../machine/housing/torque-arm.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import { lubricationNotes } from "../../train/assumptions.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import type { Item } from "../parts-list/items.ts";
import type { Mark } from "../vector/page.ts";
import { BLACK, path, ring, WHITE } from "../vector/page.ts";
import type { Table } from "../vector/table.ts";
import { viewFrom } from "../vector/viewpoint.ts";
import { writeBeyond } from "./angle-marks.ts";
import { rackNotes } from "./angle-setting.ts";
import type { Convention } from "./convention.ts";
import type { Side } from "./draft.ts";
import { cornersOf, Draft, outwardOf, THIN } from "./draft.ts";
import { distinct, same } from "./features.ts";
import { eyeNotes, motorNotes, soleNotes } from "./fixings.ts";
import { installationNotes, shaftEndTable } from "./interfaces.ts";
import { addAxes, anchorsOf, membersOf, OUTLINE, outsideViews } from "./members.ts";
import type { MountingFace } from "./mounting-faces.ts";
import { mountingFacesOf, mountingTable } from "./mounting-faces.ts";
import { outsideLoadTable, ratingPlate } from "./rating-plate.ts";
import type { ShaftEnd } from "./shaft-ends.ts";
import { directionTable, rackEdgesOf, shaftEndsOf } from "./shaft-ends.ts";
import { beside, captioned, type SheetPlan } from "./sheet.ts";
import { projectedRound } from "./sheet.ts";
import { type View, viewOf } from "./view.ts";
import { projected } from "./view.ts";

/** On the paper, in mm: the room for a name beyond a shaft's end, and the radius of the centre of gravity's symbol. */
const [NAME_ROOM, SYMBOL] = [19, 2.5];
const HIDDEN = { ...THIN, dash: [1.5, 0.7] };

const centroidOf = (one: Instance): Point3 => transformPoint(placeOf(one), massProperties(one.part.shape).centroid);

/** Without oil, and without a rack, which its own guides carry. */
export function centreOfGravity(items: readonly Item[]): { readonly mass: number; readonly at: Point3 } {
  const weights = items.flatMap(({ mass, instances }) =>
    instances.filter(({ movement }) => movement.kind !== "slide").map((one) => ({ mass, at: centroidOf(one) })),
  );
  const mass = sum(weights.map((one) => one.mass));
  return { mass, at: weights.reduce<Point3>((total, one) => added(total, one.at, one.mass / mass), [0, 0, 0]) };
}

/** Oil fittings and lifting eyes. */
const isServed = ({ part }: Item): boolean => part.type === "plug" || part.designation?.startsWith("DIN 580") === true;

/** The free eye of a torque arm or a link. */
function armAnchors(train: Train): Point3[] {
  const { housings, instances } = partsOf(train, 0);
  return housings.flatMap(({ arm }) => {
    const pin = instances.find(({ id }) => id === arm?.subject);
    const rod = pin && instances.find(({ id }) => id === pin.fixedTo);
    return arm && rod ? [transformPoint(placeOf(rod), [(ARM.rod * arm.pin) / 2, 0, 0])] : [];
  });
}

function markGravity(draft: Draft, centre: Point3): void {
  const [x, y] = draft.at(...centre);
  const quarter = (start: number): Point2[] => [
    [x, y],
    ...[0, 1, 2, 3, 4, 5, 6].map((step): Point2 => {
      const [dx, dy] = polar(SYMBOL, start + (step * Math.PI) / 12);
      return [x + dx, y + dy];
    }),
  ];
  draft.marks.push(
    path({ ...OUTLINE, fill: WHITE }, ring([x, y], SYMBOL)),
    path({ fill: BLACK }, quarter(0), quarter(Math.PI)),
  );
}

/** Running dimensions along one of the assembly's axes, from the first point. */
function runAlong(draft: Draft, side: Side, axis: 0 | 1 | 2, points: readonly Point3[]): void {
  const stops = distinct(points, (a, b) => Math.abs(a[axis] - b[axis]) < 0.005).map((point) => ({
    at: draft.at(...point),
    text: draft.length(Math.abs(point[axis] - points[0][axis]), 2),
  }));
  if (stops.length > 1) draft.running(side, stops);
}

const isEndOn = (draft: Draft, way: Point3): boolean => Math.hypot(...draft.at(...way)) < 1e-6;

interface Outside {
  readonly views: readonly View[];
  readonly ends: readonly ShaftEnd[];
  readonly faces: readonly MountingFace[];
  /** Further points that are dimensioned. */
  readonly others: readonly Point3[];
}

/** The last view is from above, or from the output if `isFlanged`. */
function dimension(
  { views, ends, faces, others }: Outside,
  [front, side, last]: readonly Draft[],
  isFlanged: boolean,
): void {
  const [output, feet, plan] = [ends[1], faces.filter(({ normal }) => same(normal[1], 1)), isFlanged ? side : last];
  const holes = feet.flatMap(({ places }) => places);
  const tips = [output.tip, ends[0].tip, ...others];
  runAlong(front, "left", 1, [
    ...(holes.length > 0 ? [leastBy(holes, ([x, y]) => y - 1e-6 * x)] : []),
    ...tips,
    ...holes,
  ]);
  for (const { name, tip, way } of ends) {
    for (const draft of [front, side, last]) if (isEndOn(draft, way)) draft.cross(draft.at(...tip), 6);
    const [[x, y], edge] = [plan.at(...way), plan.sideOf(way)];
    plan.keepClear(edge, outwardOf(edge, plan.at(...tip)) + NAME_ROOM);
    writeBeyond(plan, name, plan.at(...tip), 2, Math.atan2(y, x));
  }
  const along = (axis: 0 | 2): Point3[] => [
    ...tips,
    ...ends.flatMap(({ shoulder }) => (shoulder ? [shoulder] : [])),
    ...holes,
    ...faces.flatMap(({ normal, places }) => (same(Math.abs(normal[axis]), 1) ? [places[0]] : [])),
  ];
  runAlong(last, "bottom", 0, along(0));
  runAlong(plan, isFlanged ? "bottom" : output.way[0] > 0.01 ? "right" : "left", 2, along(2));
  for (const { places, hole = 0 } of feet)
    for (const place of places) {
      plan.marks.push(path(HIDDEN, ring(plan.at(...place), (plan.scale * hole) / 2)));
      plan.cross(plan.at(...place), (plan.scale * hole) / 2);
    }
  if (isFlanged)
    for (const { normal, places, bolt } of faces)
      for (const place of places) {
        const draft = normal[2] > 0 ? front : last;
        draft.cross(draft.at(...place), (draft.scale * bolt) / 2);
      }
  const overall = (size: number): string => front.length(size, 1);
  front.overall("bottom", overall, cornersOf(views[0]));
  if (!isFlanged) side.overall("bottom", overall, cornersOf(views[1]));
  (isFlanged ? last : side).overall("right", overall, cornersOf(views[isFlanged ? 2 : 1]));
  plan.raiseTexts();
}

function placeTable(
  rows: readonly (readonly [string, string, Point3])[],
  origin: Point3,
  { length }: Convention,
): Table {
  return {
    columns: [
      { title: "Item", share: 10, numeric: true },
      { title: "From the output's end", share: 66 },
      ...["Left", "Up", "Onward"].map((title) => ({ title, share: 18, numeric: true })),
    ],
    rows: rows.map(([number, name, at]) => [number, name, ...difference(at, origin).map((size) => length(size, 0))]),
  };
}

export function installationSheet(train: Train, items: readonly Item[], convention: Convention): SheetPlan {
  const [ends, gravity, anchors] = [shaftEndsOf(train), centreOfGravity(items), armAnchors(train)];
  const faces = mountingFacesOf(train, ends[0]);
  const floor = faces.find(({ normal }) => same(normal[1], 1))?.places[0][1];
  // A drive that is held by its face is better shown from the output than from above.
  const isFlanged = train.banks.length === 1 && floor === undefined && anchors.length === 0;
  const [views, members] = [outsideViews(train, items, isFlanged ? 2 : 3), membersOf(train, items)];
  if (isFlanged) views.push(viewOf(members, viewFrom([0, 0, 1], [0, 1, 0])));
  const outside = { views, ends, faces, others: [...rackEdgesOf(train), ...anchors] };
  const served = items.filter(isServed);
  const shown = views.slice(0, 2).map((view) => anchorsOf(view, members));
  // One that neither view shows is pointed at where it lies behind the first.
  const balloons = served.map((item) => {
    const view = Math.max(
      0,
      shown.findIndex((anchors) => anchors.has(item)),
    );
    return {
      view,
      text: `${item.number}`,
      at: shown[view].get(item) ?? projected(views[0].frame, centroidOf(item.instances[0])),
    };
  });
  const draw = (scale: number): Mark[] => {
    const drafts = views.map((view) => new Draft(view, scale, OUTLINE, convention));
    drafts.forEach((draft, i) => {
      addAxes(draft, train);
      markGravity(draft, gravity.at);
      const own = balloons.filter(({ view }) => view === i);
      if (own.length > 0)
        draft.balloons(
          "top",
          own.map(({ at, text }) => ({ at: draft.paper(at), text })),
        );
    });
    dimension(outside, drafts, isFlanged);
    const [front, side, last] = drafts.map(({ marks }) => marks);
    if (!isFlanged) return projectedRound(front, { left: side, above: last }, convention);
    return beside(projectedRound(front, { left: side }, convention), captioned(last, "From the output", 0), "below");
  };
  // In a view, y runs downwards.
  const below = floor === undefined ? 0 : views[0].box.bottom + floor;
  const places = [
    ...served.flatMap(({ number, name, part, instances }) =>
      instances.map(
        (one) =>
          [
            `${number}`,
            `${name}, ${/M\d+×[\d.]+/.exec(part.type === "plug" ? (part.designation ?? "") : "")?.[0] ?? `M${part.thread}`}`,
            originOf(placeOf(one)),
          ] as const,
      ),
    ),
    ...ends.flatMap(({ name, shoulder }) =>
      shoulder ? [["", `Shoulder of the ${name === "Output" ? "output" : "input"} shaft`, shoulder] as const] : [],
    ),
    ...anchors.map((at) => ["", "Free eye of the arm", at] as const),
    ["", "Centre of gravity, without oil", gravity.at] as const,
  ];
  return {
    mass: gravity.mass,
    id: "installation",
    title: "Installation drawing",
    box: mostBy(views, ({ box }) => box.right - box.left).box,
    draw,
    tables: [
      ratingPlate(train, gravity.mass, convention),
      shaftEndTable(train, convention),
      directionTable(ends, floor, convention),
      mountingTable(faces, convention),
      outsideLoadTable(train, convention),
      placeTable(places, ends[1].tip, convention),
    ],
    notes: [
      "Left and onward are as seen from the input side. The shafts turn as in the first load case.",
      "A further load is steady, and acts alone: a radial one at the middle of the end, in any direction, or an axial one in either sense. Have any other load checked with the design.",
      ...(below > 0.05 ? [`Parts reach ${convention.length(below, 1)} below the feet: leave room for them.`] : []),
      ...rackNotes(train, convention),
      ...installationNotes(train, convention),
      ...soleNotes(train, convention),
      ...eyeNotes(train, convention),
      ...motorNotes(train, ends[0], convention),
      ...lubricationNotes(train).slice(-1),
    ],
  };
}
