/** The sheet of one made part: which faces, views, tables and notes it gets. */
import { leastBy } from "../../../geometry/numeric.ts";
import { frameAt } from "../../../geometry/shapes/frame.ts";
import { leavesOf } from "../../../geometry/shapes/leaves.ts";
import { splineDesignation } from "../../catalog/splines.ts";
import { movedCasting } from "../../machine/housing/in-plane/steps.ts";
import { reseated } from "../../stages/parts/movement.ts";
import type { Part } from "../../stages/parts/part.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import type { Item } from "../parts-list/items.ts";
import { idsOf } from "../parts-list/items.ts";
import { blankNotes, dataTable } from "./angle-blank.ts";
import type { AngleTeeth } from "./angle-teeth.ts";
import { angleTeethOf } from "./angle-teeth.ts";
import { castingNotes } from "./casting-notes.ts";
import { controlsOf } from "./controls.ts";
import { USUAL } from "./convention.ts";
import { crossTable } from "./cross-holes.ts";
import { isCasing, roundsOf, same, samePlace } from "./features.ts";
import type { Mates } from "./fits.ts";
import { fittingNotes } from "./fitting.ts";
import { padNote } from "./hole-groups.ts";
import { axesThrough, patternTable } from "./holes.ts";
import { inletNotes, inletTable } from "./inlet-bores.ts";
import { keywayLimits } from "./keyways.ts";
import { limitTable } from "./limits.ts";
import { outlineTable, wheelTable } from "./outline-tables.ts";
import type { Outline } from "./outlines.ts";
import { outlinesTable } from "./outlines.ts";
import { fitTable, generalNotes, holeNotes, inUnits, outlineNotes, sealNotes, splineNotes } from "./part-notes.ts";
import { drawerOf } from "./part-views.ts";
import { pinNote, planetFloatsOf } from "./planet-float.ts";
import { rackSheet } from "./rack-sheet.ts";
import { shaftNotes } from "./shaft.ts";
import type { SheetPlan } from "./sheet.ts";
import { shimmingOf, shimNotes } from "./shim-chain.ts";
import type { Study } from "./study.ts";
import { studyOf } from "./study.ts";
import { runOutNotes, shortRunOuts } from "./tool-room.ts";
import { toothTable } from "./tooth-table.ts";
import { treatmentsOf } from "./treatment.ts";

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

/** What gives the form of an outline that repeats: a spline's standard, or the part's own table. */
function formOf({ machine }: Train, { part, spline }: Study, { hole, repeat }: Outline): string | undefined {
  if (repeat < 2) return undefined;
  const stub = [...machine.shafts, ...machine.spindles]
    .flatMap(({ job, hubSeats }) => (job.line.id === part.id ? hubSeats : []))
    .find((one) => one.spline?.teeth === repeat)?.spline;
  if (hole ? spline : stub) return `Spline ${hole ? spline : stub && splineDesignation(stub, "shaft")}`;
  return part.outline || (part.type === "wheel" && !hole) ? "To the table above" : undefined;
}

export function partSheet(train: Train, listed: Item, mates: Mates, convention = USUAL): SheetPlan {
  const item = aboutOwnAxis(train, listed);
  const { part } = item;
  const angular = angleTeethOf(train, part.shape).map((teeth) => mountedOnShaft(train, part, teeth));
  if (angular[0]?.kind === "rack" && part.shape.kind === "extrusion")
    return rackSheet(train, item, angular[0], part.shape, convention);
  const ids = idsOf(item);
  const study = studyOf(train, item, mates, angular, convention);
  const { central, patterns, crossed, outlines, toothings, bands, inlet, shaft, datum, casing, face } = study;
  const { notes, hardened } = treatmentsOf(train, study);
  const isBored = !shaft && central.some(({ hole }) => hole);
  const [floats, controls] = [planetFloatsOf(mates.all), controlsOf(study)];
  const lengths = [...floats.flatMap(({ limits }) => limits), ...shimmingOf(train).limits].filter(({ id }) =>
    ids.includes(id),
  );
  const faces = [...central, ...patterns.flatMap((pattern) => pattern.faces)];
  return {
    id: part.id,
    title: item.name,
    item: { number: item.number, quantity: item.quantity, material: part.material.name },
    mass: item.mass,
    box: casing && face ? face.box : study.length.box,
    large: part.type === "casing",
    draw: drawerOf(study, { controls, hardened }),
    tables: [
      ...toothings.map((one) => toothTable(train, one, bands, convention)),
      ...angular.map((teeth) => dataTable(teeth, convention)),
      ...outlineTable(item, convention),
      ...wheelTable(train, item, convention),
      fitTable(central, datum, convention),
      limitTable([...lengths, ...keywayLimits(study, controls.frame.at(-1) ?? "the axis")], datum, convention),
      patternTable(patterns, datum, convention),
      crossTable(crossed, datum, convention),
      ...(inlet ? [inletTable(inlet, convention)] : []),
      outlinesTable(outlines, (outline) => formOf(train, study, outline), datum, convention),
    ],
    notes: [
      ...notes,
      ...angular.flatMap((teeth) => blankNotes(teeth, isBored, datum, convention)),
      ...fittingNotes(train, ids),
      ...(shaft ? shaftNotes(shaft, convention) : []),
      ...runOutNotes(shortRunOuts(part, leavesOf(part.shape), toothings), convention),
      ...splineNotes(study, controls.frame),
      ...sealNotes(faces, convention),
      ...(floats.some(({ pin }) => ids.includes(pin.id)) ? [pinNote(central[0].diameter, convention)] : []),
      ...shimNotes(train, ids, convention),
      ...(lengths.length > 0 ? ["A length that has limits in the table goes before the running dimensions."] : []),
      ...castingNotes(study),
      ...padNote(study),
      ...(inlet ? inletNotes(inlet) : []),
      ...[...(part.notes ?? []), ...(shaft ? cutOnNotes(train, ids) : [])].map((note) => inUnits(note, convention)),
      ...outlineNotes(study),
      ...holeNotes(study),
      ...generalNotes(faces, study.plain),
    ],
  };
}
