/** The sheet of one made part: which faces, views, tables and notes it gets. */
import { leastBy } from "../../../geometry/numeric.ts";
import type { Gear } from "../../../geometry/profiles/gear-types.ts";
import { frameAt, IDENTITY } from "../../../geometry/shapes/frame.ts";
import { leavesOf } from "../../../geometry/shapes/leaves.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import { splineDesignation } from "../../catalog/splines.ts";
import { movedCasting } from "../../machine/housing/in-plane/steps.ts";
import type { FittedHubSeat } from "../../machine/shafts/fitted-shaft.ts";
import { middleOf } from "../../machine/stretch.ts";
import { reseated } from "../../stages/parts/movement.ts";
import type { Part } from "../../stages/parts/part.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import type { Item } from "../parts-list/items.ts";
import { idsOf } from "../parts-list/items.ts";
import { viewFrom } from "../vector/viewpoint.ts";
import { blankFaces, blankNotes, dataTable } from "./angle-blank.ts";
import type { AngleTeeth } from "./angle-teeth.ts";
import { angleTeethOf } from "./angle-teeth.ts";
import { centringNotes, linkSpigot, rimSeat } from "./centring.ts";
import { type Convention, USUAL } from "./convention.ts";
import { distinct, isCasing, isCentral, levelsOf, roundsOf, same, samePlace } from "./features.ts";
import type { Face, Mates } from "./fits.ts";
import { fitted, jointFit, shaftFaces, useOf } from "./fits.ts";
import { fittingNotes } from "./fitting.ts";
import { axesThrough, patternsOf, patternTable } from "./holes.ts";
import { inletBoresOf, inletNotes, inletTable } from "./inlet-bores.ts";
import { outlineTable, wheelTable } from "./outline-tables.ts";
import { castingNotes, fitTable, generalNotes, outlineNotes } from "./part-notes.ts";
import { drawStudy } from "./part-views.ts";
import { rackSheet } from "./rack-sheet.ts";
import { pinHoleNotes, runOutNotes } from "./run-out.ts";
import { cornerNotes, drivesOf, shaftNotes } from "./shaft.ts";
import type { SheetPlan } from "./sheet.ts";
import type { Band } from "./teeth.ts";
import { bandsOf, toothingsOf } from "./teeth.ts";
import { toothTable } from "./tooth-table.ts";
import { angleToothNotes, materialNotes } from "./treatment.ts";
import { viewOf, withJoint } from "./view.ts";

/** Keeps a cutting plane off the corners of the meshes. */
export const OFF_CORNERS = 7e-4;

/** A casing is described about the gearbox's input. One that does not hold that shaft is drawn about its own first. */
function aboutOwnAxis(train: Train, item: Item): Item {
  const [own] = item.instances;
  if (!isCasing(own.part)) return item;
  const [[x, y]] = axesThrough(train, own, roundsOf(leavesOf(own.part.shape)));
  if (samePlace([x, y], [0, 0])) return item;
  const [{ shape }, frame] = [own.part, frameAt(-x, -y, 0)];
  const part: Part = {
    ...own.part,
    shape:
      shape.kind === "casting" ? movedCasting(shape, frame) : { kind: "composite", add: [{ shape, frame }], cut: [] },
  };
  return { ...item, part, instances: [reseated({ ...own, part }, frameAt(x, y, 0))] };
}

function tipsOf(gear: Gear, bands: readonly Band[]): Face {
  const own = bands.filter((band) => band.gear === gear);
  return {
    center: [0, 0],
    diameter: gear.tipDiameter,
    hole: gear.spec.internal,
    from: Math.min(...own.map(({ from }) => from)),
    to: Math.max(...own.map(({ to }) => to)),
    calledAt: middleOf(own[0]),
    fit: gear.spec.internal ? "H9" : "h9",
    purpose: "Tips",
  };
}

/** A bevel gear that is cut on its shaft is mounted from the shoulder of the bearing behind it. */
function mountedOnShaft({ machine }: Train, part: Part, teeth: AngleTeeth): AngleTeeth {
  const shaft = machine.shafts.find(({ job }) => job.line.id === part.id);
  if (!shaft || teeth.kind !== "bevel") return teeth;
  const { apex, face } = teeth;
  const shoulders = shaft.supports
    .flatMap(({ from, to }) => [from, to])
    .filter((z) => (z - face) * (face - apex) > -1e-6 && shaft.steps.some(({ to }) => same(to, z)));
  return shoulders.length > 0 ? { ...teeth, face: leastBy(shoulders, (z) => Math.abs(z - face)) } : teeth;
}

/** What the stages say of the gears of an angle drive that are cut on a shaft. */
const cutOnNotes = (train: Train, ids: readonly string[]): string[] =>
  partsOf(train, 0).ofStages.flatMap(({ id, part }) => (part.toothData && ids.includes(id) ? (part.notes ?? []) : []));

export function partSheet(train: Train, listed: Item, mates: Mates, convention: Convention = USUAL): SheetPlan {
  void convention;
  const item = aboutOwnAxis(train, listed);
  const { part, instances } = item;
  const angular = angleTeethOf(train, part.shape).map((teeth) => mountedOnShaft(train, part, teeth));
  if (angular[0]?.kind === "rack" && part.shape.kind === "extrusion")
    return rackSheet(train, item, angular[0], part.shape);
  const ids = idsOf(item);
  const shaft = train.machine.shafts.find(({ job }) => job.line.id === part.id);
  const isOwn = ({ station }: FittedHubSeat): boolean => station !== undefined && ids.includes(station.seat.part);
  const seatedOn = shaft ? undefined : train.machine.shafts.find(({ hubSeats }) => hubSeats.some(isOwn));
  const hubSeat = seatedOn?.hubSeats.find(isOwn);
  const { spline } =
    hubSeat ??
    train.machine.spindles.flatMap(({ hubSeats }) => hubSeats).find((one) => isOwn(one) && part.role !== "shaft") ??
    {};
  const [leaves, toothings] = [leavesOf(part.shape), toothingsOf(train, part.shape)];
  const bands = bandsOf(leaves, toothings);
  const casing = isCasing(part);
  const drives = shaft ? drivesOf(shaft) : [];

  const rounds = roundsOf(leaves).map((round, _, others): Face => {
    if (round.hole && isCentral(round) && same(round.diameter, shaft?.job.hollow?.bore ?? 0))
      return { ...round, fit: "H7", finish: 1.6, purpose: "Driven shaft" };
    if (!seatedOn || !hubSeat || !round.hole || !isCentral(round) || !same(round.diameter, hubSeat.diameter))
      return rimSeat(train, ids, round) ?? linkSpigot(train, part, round, others) ?? fitted(round, instances[0], mates);
    return {
      ...round,
      fit: jointFit(seatedOn, hubSeat)[0],
      finish: 1.6,
      purpose: `Shaft; joint: ${hubSeat.kind}`,
      use: useOf(hubSeat),
    };
  });
  const tips = [...new Set(bands.map(({ gear }) => gear))].map((gear) => tipsOf(gear, bands));
  const all = levelsOf(leaves);
  // The front journal of a carrier in two pieces belongs to the other piece.
  const isOnIt = (z: number): boolean => z > all[0] - 1e-3 && z < all[all.length - 1] + 1e-3;
  const seats = shaft ? shaftFaces(shaft).filter((face) => isOnIt(middleOf(face))) : [];
  const axes: Point2[] = casing ? axesThrough(train, instances[0], rounds) : [[0, 0]];
  const onAxis = (face: Face): boolean => axes.length === 1 && isCentral(face);
  const central = [
    ...seats,
    ...rounds.filter(
      (face) => onAxis(face) && (face.hole || !seats.some(({ diameter }) => same(diameter, face.diameter))),
    ),
    ...tips,
    ...angular.flatMap(blankFaces),
  ];
  const patterns = patternsOf(
    rounds.filter((face) => !onAxis(face) && (face.hole || !casing)),
    axes,
  );

  const own = shaft && [
    ...shaft.steps,
    ...shaft.circlips,
    ...drives,
    ...bands,
    ...angular.flatMap((teeth) => [teeth, ...blankFaces(teeth)]),
    ...rounds.filter((face) => face.hole || central.includes(face)),
  ];
  const levels = own
    ? distinct([all[0], all[all.length - 1], ...own.flatMap(({ from, to }) => [from, to]).filter(isOnIt)], same).sort(
        (a, b) => a - b,
      )
    : all;
  // A bevel gear is measured from its back.
  const isFromBack = !shaft && angular.some((teeth) => teeth.kind === "bevel" && teeth.face > teeth.apex);
  const datum = levels[isFromBack ? levels.length - 1 : 0];
  const inlet = inletBoresOf(train, instances[0], leaves);
  const described = leaves.filter((leaf) => !(shaft && leaf.cut) && !inlet?.tools.includes(leaf));
  const notes = outlineNotes(item, mates.threaded, described, toothings, datum);

  const solid =
    (shaft !== undefined || part.role === "pin") && !central.some(({ hole }) => hole) && patterns.length === 0;
  const subject = { shape: part.shape, frame: IDENTITY, toothings };
  const eye = part.outside ?? -1;
  const along =
    solid && shaft
      ? viewFrom([1, 0, 0], [0, -1, 0])
      : viewFrom([0, part.half === 1 ? -1 : 1, 0], casing ? [0, 0, -eye] : [1, 0, 0], [0, OFF_CORNERS, 0]);
  const lengthwise = viewOf([{ ...subject, cut: solid || part.half ? undefined : "always" }], along, true);
  // A neck's outline lies in the joint, where its round face has no edge of its own.
  const length = inlet ? withJoint(lengthwise, part) : lengthwise;
  const needsFace =
    patterns.length > 0 ||
    notes.length > 0 ||
    hubSeat !== undefined ||
    casing ||
    (!shaft && bands.length + angular.length > 0);
  const face = needsFace
    ? viewOf([subject], viewFrom([0, 0, eye], casing ? [0, 1, 0] : solid && shaft ? [0, -1, 0] : [1, 0, 0]), true)
    : undefined;
  const plain =
    !face && central.every(({ from, to, fit }) => !fit && same(from, datum) && same(to, levels[levels.length - 1]));
  const study = {
    length,
    face,
    plain,
    central,
    patterns,
    levels,
    datum,
    bands,
    axes,
    casing,
    shaft,
    drives,
    hubSeat,
    angular,
    inlet,
  };
  const isBored = !shaft && central.some(({ hole }) => hole);

  return {
    id: part.id,
    title: item.name,
    item: { number: item.number, quantity: item.quantity, material: part.material.name },
    mass: item.mass,
    box: casing && face ? face.box : length.box,
    large: part.type === "casing",
    draw: (scale) => drawStudy(study, scale),
    tables: [
      ...toothings.map((one) => toothTable(train, one, bands)),
      ...angular.map(dataTable),
      ...outlineTable(item),
      ...wheelTable(train, item),
      fitTable(central, datum),
      patternTable(patterns, datum),
      ...(inlet ? [inletTable(inlet)] : []),
    ],
    notes: [
      ...new Set([
        ...angular.flatMap((teeth) => angleToothNotes(train, teeth)),
        ...(angular.length > 0 && toothings.length === 0
          ? []
          : materialNotes(train, item, toothings, shaft, Math.max(1, ...central.map(({ diameter }) => diameter)))),
      ]),
      ...angular.flatMap((teeth) => blankNotes(teeth, isBored, datum)),
      ...fittingNotes(train, ids),
      ...(shaft ? shaftNotes(shaft, datum) : []),
      ...(spline ? [`The bore is splined: ${splineDesignation(spline, "hub")}.`] : []),
      ...castingNotes(item.part),
      ...(inlet ? inletNotes(inlet) : []),
      ...(part.notes ?? []),
      ...(shaft ? cutOnNotes(train, ids) : []),
      ...(shaft ? cornerNotes(shaft, leaves, datum) : []),
      ...notes,
      ...centringNotes(train, part, ids, rounds),
      ...runOutNotes(item, [...central, ...rounds], axes, toothings),
      ...(["carrier", "shaft"].includes(part.role) ? pinHoleNotes(rounds) : []),
      ...generalNotes(item, [...central, ...rounds], plain),
    ],
  };
}
