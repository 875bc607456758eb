/** What the machine round the gearbox must fit: its shaft ends, and the holes in its feet. */
import { transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Key } from "../../catalog/keys.ts";
import { lockNutFor } from "../../catalog/lock-nuts.ts";
import { splineDesignation, splineDiameters } from "../../catalog/splines.ts";
import { idOf } from "../../checks/owners.ts";
import { isVertical } from "../../gearing/banks.ts";
import { flangeScrewsOf } from "../../machine/checks/check-flange.ts";
import type { FootHole } from "../../machine/housing/feet.ts";
import type { FittedHubSeat, FittedShaft } from "../../machine/shafts/fitted-shaft.ts";
import { faceOf } from "../../machine/shafts/short-outlines.ts";
import { spanOf } from "../../machine/stretch.ts";
import { sizeAcross } from "../../stages/parts/bore.ts";
import { oilVolumes } from "../../train/oil-fill.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { roughly } from "../text/numbers.ts";
import { wordsOf } from "../text/words.ts";
import type { Table } from "../vector/table.ts";
import { type Convention, USUAL } from "./convention.ts";
import type { Draft } from "./draft.ts";
import { distinct, same } from "./features.ts";
import { jointFit } from "./fits.ts";

function keyWords({ count, standard, section, length: long }: Key, { length, units }: Convention): string {
  // A metric key is ordered by its metric sizes.
  const isMetric = units !== "metric" && standard !== "ANSI B17.1";
  const sizes =
    [section.width, section.height, long].map((size) => (isMetric ? USUAL.length : length)(size)).join(" × ") +
    (isMetric ? " mm" : "");
  return `${count > 1 ? "Two keys" : "Key"} ${standard}, ${sizes}; keyway ${length(section.hubDepth)} deep in the hub`;
}

function jointWords(
  shaft: FittedShaft,
  { key, flats, spline, kind, diameter }: FittedHubSeat,
  convention: Convention,
): string {
  const [thread, screws, { length }] = [shaft.job.design.end?.thread, flangeScrewsOf(shaft), convention];
  const nut = thread ? `; thread M${thread}×${lockNutFor(thread).pitch}` : "";
  if (screws)
    return `Flange: ${screws.places.length} × M${screws.bolt.size} on Ø${length(screws.circle)}, class 10.9; bore Ø${length(faceOf(diameter).bore)}`;
  if (key) return keyWords(key, convention) + nut;
  if (spline) return splineDesignation(spline, "shaft") + nut;
  return (flats ? `${kind}, ${length(sizeAcross(flats, diameter))} across` : kind) + nut;
}

function endRow(shaft: FittedShaft, hubSeat: FittedHubSeat, convention: Convention): string[] {
  const [{ hollow }, { length }] = [shaft.job, convention];
  if (hollow) {
    const { from, to } = spanOf(shaft.steps.filter(({ bore }) => bore));
    const name = `Output, ${hollow.through ? "hollow" : "blind"}`;
    return [
      name,
      `Ø${length(hollow.bore)} H7`,
      length(to - from),
      hollow.key ? keyWords(hollow.key, convention) : "Shrink disc",
    ];
  }
  const { field, spline, diameter, from, to } = hubSeat;
  return [
    field === "inputJoint" ? "Input" : "Output",
    spline ? `Ø${length(splineDiameters(spline).shaftTip)}` : `Ø${length(diameter)} ${jointFit(shaft, hubSeat)[1]}`,
    length(to - from),
    jointWords(shaft, hubSeat, convention),
  ];
}

export function shaftEndTable({ machine }: Train, convention = USUAL): Table {
  return {
    columns: [
      { title: "Shaft end", share: 24 },
      { title: "Size", share: 26 },
      { title: "Length", share: 16, numeric: true },
      { title: "Joint", share: 64 },
    ],
    rows: machine.shafts.flatMap((shaft) =>
      shaft.hubSeats.filter(({ station }) => !station).map((hubSeat) => endRow(shaft, hubSeat, convention)),
    ),
  };
}

/** Those of every unit, in the assembly. */
export function feetOf(train: Train): FootHole[] {
  const { frames, housings } = train.machine;
  return partsOf(train, 0).housings.flatMap(({ footHoles }, unit) =>
    footHoles.map((hole) => ({ ...hole, at: transformPoint(frames[housings[unit].plan.bank ?? 0], hole.at) })),
  );
}

function footNotes(holes: readonly FootHole[], { length }: Convention): string[] {
  const sizes = distinct(holes, (a, b) => same(a.diameter, b.diameter)).map(
    ({ diameter }) => `${holes.filter((hole) => same(hole.diameter, diameter)).length} holes of Ø${length(diameter)}`,
  );
  return sizes.length > 0 ? [`The feet have ${sizes.join(" and ")}.`] : [];
}

/** Each unit has a sump of its own. */
function oilNotes(train: Train, { units }: Convention): string[] {
  const { position = "horizontal" } = train.design.mounting ?? {};
  const { housings } = partsOf(train, 0);
  const volumes = oilVolumes(train);
  const fills = housings.flatMap(({ missing, instances }, unit) => {
    const litres = volumes[unit];
    if (litres === undefined) return [];
    const owners = new Set(instances.flatMap(({ part, owner }) => (part.type === "casing" ? [idOf(owner)] : [])));
    const name = [...owners].map((id) => wordsOf(id).toLowerCase()).join(" and ");
    return [
      {
        name,
        words: `with about ${roughly(litres, "l", units)}${missing.includes("sightGlass") ? "" : ", up to the level mark"}`,
      },
    ];
  });
  if (fills.length === 0) return [];
  const isOnEnd = train.banks.some(({ down }) => isVertical(down));
  return [
    `Position: ${position}. Fill ${fills.map(({ name, words }) => (housings.length > 1 ? `${name} ${words}` : words)).join("; ")}.`,
    ...(isOnEnd ? ["The upper bearings stand above the oil: pack them with grease."] : []),
  ];
}

/** How it is fixed, driven and filled. */
export function installationNotes(train: Train, convention = USUAL): string[] {
  const { length, units } = convention;
  const { housings } = partsOf(train, 0);
  const [faces, arm] = [housings.flatMap((one) => one.faces), housings.findLast((one) => one.arm)?.arm];
  const { motor } = train.machine.site.construction;
  const oil = oilNotes(train, convention);
  return [
    ...footNotes(feetOf(train), convention),
    ...faces.map(
      ({ name, bolt, places, F_V }) =>
        `${places.length} bolts M${bolt.size} of class 8.8 ${name}, each preloaded to ${roughly(F_V / 1000, "kN", units, 3)}, on dry faces.`,
    ),
    ...(arm
      ? [
          `The arm's pin is Ø${length(arm.pin)}, ${length(arm.length)} from the output's axis, and takes up to ${roughly(arm.force / 1000, "kN", units, 3)}.`,
        ]
      : []),
    ...(motor
      ? [
          `${motor.name}: pilot Ø${length(motor.pilot)}, ${motor.holes} holes on Ø${length(motor.boltCircle, 2)}. Its Ø${length(motor.shaft)} shaft ${train.style.kind === "cast" ? "needs a flexible coupling, which is not in the list" : "carries the first gear or crank, with no coupling"}.`,
        ]
      : []),
    ...(train.style.kind !== "cast" && oil.length === 0
      ? ["Grease the teeth and the pins as it is put together."]
      : []),
    ...oil,
  ];
}

/** From the first row of holes to the others, along x or z. */
export function dimensionFeet(draft: Draft, holes: readonly FootHole[], axis: 0 | 2): void {
  const rows = distinct(holes, (a, b) => same(a.at[axis], b.at[axis])).sort((a, b) => a.at[axis] - b.at[axis]);
  const stops = rows.map(({ at }) => ({ at: draft.at(...at), text: draft.length(at[axis] - rows[0].at[axis], 1) }));
  if (stops.length === 2) draft.dimension("bottom", stops[0].at, stops[1].at, stops[1].text);
  else if (stops.length > 2) draft.running("bottom", stops);
}
