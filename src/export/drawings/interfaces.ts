/** What the machine round the gearbox must fit: its shaft ends, and the holes in its feet. */
import { transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Key } from "../../catalog/keys.ts";
import { lockNutFor } from "../../catalog/lock-nuts.ts";
import { splineDesignation, splineDiameters } from "../../catalog/splines.ts";
import { idOf } from "../../checks/owners.ts";
import { isVertical } from "../../gearing/banks.ts";
import type { FootHole } from "../../machine/housing/feet.ts";
import type { FittedHubSeat, FittedShaft } from "../../machine/shafts/fitted-shaft.ts";
import { spanOf } from "../../machine/stretch.ts";
import { sizeAcross } from "../../stages/parts/bore.ts";
import { oilVolumes } from "../../train/oil-fill.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { decimal } from "../text/numbers.ts";
import { wordsOf } from "../text/words.ts";
import type { Table } from "../vector/table.ts";
import type { Draft } from "./draft.ts";
import { distinct, same } from "./features.ts";
import { jointFit } from "./fits.ts";

function jointWords({ job }: FittedShaft, { key, flats, spline, kind, diameter }: FittedHubSeat): string {
  const thread = job.design.end?.thread;
  const nut = thread ? `; thread M${thread}×${lockNutFor(thread).pitch}` : "";
  if (key) return keyWords(key) + nut;
  if (spline) return splineDesignation(spline, "shaft") + nut;
  return (flats ? `${kind}, ${decimal(sizeAcross(flats, diameter))} across` : kind) + nut;
}

const keyWords = ({ count, standard, section, length }: Key): string =>
  `${count > 1 ? "Two keys" : "Key"} ${standard}, ${decimal(section.width)} × ${decimal(section.height)} × ${length}`;

function endRow(shaft: FittedShaft, hubSeat: FittedHubSeat): string[] {
  const { hollow } = shaft.job;
  if (hollow) {
    const { from, to } = spanOf(shaft.steps.filter(({ bore }) => bore));
    const name = `Output, ${hollow.through ? "hollow" : "blind"}`;
    return [name, `Ø${decimal(hollow.bore)} H7`, decimal(to - from), hollow.key ? keyWords(hollow.key) : "Shrink disc"];
  }
  const { field, spline, diameter, from, to } = hubSeat;
  return [
    field === "inputJoint" ? "Input" : "Output",
    spline ? `Ø${decimal(splineDiameters(spline).shaftTip)}` : `Ø${decimal(diameter)} ${jointFit(shaft, hubSeat)[1]}`,
    decimal(to - from),
    jointWords(shaft, hubSeat),
  ];
}

export function shaftEndTable({ machine }: Train): Table {
  return {
    columns: [
      { title: "Shaft end", share: 26 },
      { title: "Size", share: 30 },
      { title: "Length", share: 20, numeric: true },
      { title: "Joint", share: 54 },
    ],
    rows: machine.shafts.flatMap((shaft) =>
      shaft.hubSeats.filter(({ station }) => !station).map((hubSeat) => endRow(shaft, hubSeat)),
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

function footNotes(holes: readonly FootHole[]): string[] {
  const sizes = distinct(holes, (a, b) => same(a.diameter, b.diameter)).map(
    ({ diameter }) => `${holes.filter((hole) => same(hole.diameter, diameter)).length} holes of Ø${decimal(diameter)}`,
  );
  return sizes.length > 0 ? [`The feet have ${sizes.join(" and ")}.`] : [];
}

/** Each unit has a sump of its own. */
function oilNotes(train: Train): string[] {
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
        words: `with about ${Number(litres.toPrecision(2))} l${missing.includes("sightGlass") ? "" : ", up to the level mark"}`,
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
export function installationNotes(train: Train): string[] {
  const { housings } = partsOf(train, 0);
  const [faces, arm] = [housings.flatMap((one) => one.faces), housings.findLast((one) => one.arm)?.arm];
  const { motor } = train.machine.site.construction;
  const oil = oilNotes(train);
  return [
    ...footNotes(feetOf(train)),
    ...faces.map(
      ({ name, bolt, places, F_V }) =>
        `${places.length} bolts M${bolt.size} of class 8.8 ${name}, each preloaded to ${decimal(F_V / 1000, 1)} kN, on dry faces.`,
    ),
    ...(arm
      ? [
          `The arm's pin is Ø${arm.pin}, ${arm.length} from the output's axis, and takes up to ${decimal(arm.force / 1000, 1)} kN.`,
        ]
      : []),
    ...(motor
      ? [
          `${motor.name}: pilot Ø${decimal(motor.pilot)}, ${motor.holes} holes on Ø${decimal(motor.boltCircle, 2)}. Its Ø${decimal(motor.shaft)} shaft ${train.style.kind === "cast" ? "needs a flexible coupling, which is not in the list" : "carries the first gear or crank, with no coupling"}.`,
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
  const stops = rows.map(({ at }) => ({ at: draft.at(...at), text: decimal(at[axis] - rows[0].at[axis], 1) }));
  if (stops.length === 2) draft.dimension("bottom", stops[0].at, stops[1].at, stops[1].text);
  else if (stops.length > 2) draft.running("bottom", stops);
}
