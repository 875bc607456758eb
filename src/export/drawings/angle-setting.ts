/** How the gears of an angle drive are brought into mesh, and how that is checked. */
import type { Instance } from "../../stages/parts/part.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { wordsOf } from "../text/words.ts";
import { centreTolerance } from "./angle-blank.ts";
import { sizeIn } from "./angle-teeth.ts";
import { type Convention, USUAL } from "./convention.ts";

/** What moves a gear along its axis, both ways. */
function meansOf(train: Train, { id, unit: hub }: Instance): string {
  const shaft = train.machine.shafts.find(({ job }) => job.stations.some(({ seat }) => [id, hub].includes(seat.part)));
  const has = (key: string): boolean =>
    partsOf(train, 0).instances.some((one) => one.id === `${shaft?.job.line.id}.${key}`);
  if (has("cartridgeShim")) return "by the shim under its cartridge";
  if (has("bearing1Shim") && has("bearing2Shim"))
    return "by the shims behind its two bearings: what one loses the other gains, which keeps the end play";
  return "by DIN 988 rings at the shoulder that locates it, or by grinding that face back, and then set the end play again";
}

/** The size in a gear's table, as it is printed. */
const stated = ({ part }: Instance, symbol: string): number => (part.toothData ? sizeIn(part.toothData, symbol) : 0);

function settingOf(train: Train, kind: string, [first, second]: readonly Instance[], { length }: Convention): string[] {
  if (kind === "bevel")
    return [
      `set each gear to the mounting distance that is marked on it: the first ${meansOf(train, first)}, and the second ${meansOf(train, second)}. The normal backlash at the heel is then at least ${length(stated(first, "j_en"))}.`,
      "blue the teeth and turn them under a light load. The pattern must lie midway up the flank, a little towards the toe, and clear of both ends. Move the pinion for its height, and the wheel for the backlash.",
    ];
  if (kind === "worm")
    return [
      `bring the middle of the wheel's throat to the worm's axis ${meansOf(train, second)}. The normal backlash is at least ${length(stated(first, "j_n"))}.`,
      "blue the worm and turn it under a light load. The pattern must lie towards the side where the thread leaves the wheel, so that oil can enter; for both directions, centre it. Run it in at half load.",
    ];
  if (kind === "crossed")
    return [
      `centre each gear's face on its mate's axis. The normal backlash is ${length(stated(first, "j_n"))}, and the teeth touch at a point.`,
    ];
  const distance = stated(second, "a");
  return [
    `set the rack's back ${length(distance)} ±${length(centreTolerance(distance))} from the pinion's axis and parallel to it, over the whole stroke. The backlash along the rack is then ${length(stated(second, "j_t"))}.`,
  ];
}

export function settingNotes(train: Train, convention = USUAL): string[] {
  const { ofStages } = partsOf(train, 0);
  return train.stages.flatMap(({ id, stage: { angleMesh } }, i) => {
    if (!angleMesh) return [];
    const gears = angleMesh.gears.flatMap((gear) => ofStages.filter((one) => one.id === gear));
    return settingOf(train, train.design.stages[i].kind, gears, convention).map((note) => `${wordsOf(id)}: ${note}`);
  });
}

/** What the driven machine must know of a rack. */
export function rackNotes(train: Train, { length } = USUAL): string[] {
  const { speed } = train.shafts[0].drives[0];
  const turns = speed / train.shafts[train.shafts.length - 1].drives[0].speed;
  return partsOf(train, 0).ofStages.flatMap(({ movement }) =>
    movement.kind === "slide"
      ? [
          `The rack is drawn in the middle of its stroke of ${length(movement.stroke)}, and moves ${length(Math.abs(2 * Math.PI * movement.travel.ratio * turns))} for each turn of the pinion. The output in the tables is the pinion.`,
        ]
      : [],
  );
}
