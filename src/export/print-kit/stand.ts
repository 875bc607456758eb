/** An open stand: a pedestal under each bearing and each fixed flange and a guide under a rack, slotted into a base, and a crank. */
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { compose, frameAt, frameOfAxes, originOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import { prism } from "../../../geometry/shapes/primitives.ts";
import { circle, polar } from "../../../geometry/shapes/segments.ts";
import type { Loop, Point2, Shape } from "../../../geometry/shapes/shape.ts";
import { WHOLE_TRAIN } from "../../checks/owners.ts";
import { sweepsOf } from "../../gearing/banks.ts";
import type { Disc } from "../../machine/housing/outlines.ts";
import { hullOf, loopOf, stepped } from "../../machine/housing/outlines.ts";
import { bodiesOf, thickestOver } from "../../machine/shafts/fitted-shaft.ts";
import type { Stretch } from "../../machine/stretch.ts";
import { overlaps, spanOf } from "../../machine/stretch.ts";
import { boltAngles } from "../../stages/elements/anchor.ts";
import { boreLoops, plainLayer, stacked } from "../../stages/parts/layers.ts";
import type { Instance, PartType, Stock } from "../../stages/parts/part.ts";
import type { Naming } from "../../stages/parts/pieces.ts";
import { onePiece } from "../../stages/parts/pieces.ts";
import { fixedAt, spinning } from "../../stages/parts/placement.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { boxRound } from "../vector/page.ts";
import type { Rectangle } from "./base.ts";
import { BASE_THICKNESS, basePieces } from "./base.ts";
import { guideOf } from "./guide.ts";

const [RIM, HEADROOM] = [3, 4];
/** The thickness of the pedestal to which a fixed flange is screwed. */
export const PLATE = 4;

/** Something that a pedestal goes round. */
interface Eye extends Stretch, Disc {
  readonly holes: readonly Loop[];
  /** A shaft that only passes by needs no pedestal of its own. */
  readonly held: boolean;
}

const STAND: Naming = { owner: WHOLE_TRAIN, id: "stand", title: "" };

const leftOf = (eyes: readonly Disc[]): number => Math.min(...eyes.map(({ center, radius }) => center[0] - radius));
const rightOf = (eyes: readonly Disc[]): number => Math.max(...eyes.map(({ center, radius }) => center[0] + radius));

function clustered(eyes: readonly Eye[], meet: (a: readonly Eye[], b: readonly Eye[]) => boolean): Eye[][] {
  return eyes.reduce<Eye[][]>(
    (groups, eye) => [
      ...groups.filter((group) => !meet(group, [eye])),
      [...groups.filter((group) => meet(group, [eye])).flat(), eye],
    ],
    [],
  );
}

/** Eyes that would stand on one another share a pedestal. */
function pedestalsOf({ machine, stages }: Train, bank: number, play: number): Eye[][] {
  const shafts = machine.shafts.filter(({ job }) => job.line.bank === bank);
  const seats = shafts.flatMap(({ job: { line }, supports }) =>
    supports.map(({ from, to, bearing }): Eye => ({
      from,
      to,
      center: line.axis,
      radius: bearing.outer / 2 + RIM,
      holes: [circle(bearing.outer + play / 2, line.axis)],
      held: true,
    })),
  );
  const walls = clustered(seats, (a, b) => overlaps(spanOf(a), spanOf(b))).flatMap((eyes) => {
    const span = spanOf(eyes);
    const passing = shafts.flatMap((shaft): Eye[] => {
      const { axis } = shaft.job.line;
      const diameter = thickestOver(bodiesOf({ ...shaft, seals: [] }), span);
      if (diameter === 0 || eyes.some(({ center }) => center === axis)) return [];
      return [
        { ...span, center: axis, radius: diameter / 2 + 1 + RIM, holes: [circle(diameter + 2, axis)], held: false },
      ];
    });
    return clustered([...eyes, ...passing], (a, b) => leftOf(a) < rightOf(b) + 2 && leftOf(b) < rightOf(a) + 2).filter(
      (group) => group.some(({ held }) => held),
    );
  });
  const flanges = stages.flatMap(({ stage: { anchor, length }, axis, ports: [port] }): Eye[][] => {
    if (!anchor || port.bank !== bank) return [];
    const from =
      machine.layout.starts[port.index] +
      (anchor.z + anchor.length / 2 < length / 2 ? anchor.z + anchor.length : anchor.z - PLATE);
    const screws = boltAngles(anchor).map((angle) =>
      circle(anchor.bolt.hole, stepped(axis, anchor.boltCircle / 2, angle)),
    );
    return [
      [
        {
          from,
          to: from + PLATE,
          center: axis,
          radius: anchor.diameter / 2,
          holes: [circle(anchor.bore, axis), ...screws],
          held: true,
        },
      ],
    ];
  });
  return [...walls, ...flanges];
}

/** Its handle points away from the gearbox. */
function crankOf({ machine }: Train, reach: number, play: number, material: Stock): Instance {
  const { from, to, diameter, flats } =
    machine.shafts[0].hubSeats.find((hubSeat) => !hubSeat.station) ?? machine.shafts[0].hubSeats[0];
  const [handle, grip] = [18, polar(Math.max(reach, diameter / 2 + 6), Math.PI)];
  const arm = loopOf(
    hullOf([
      { center: [0, 0], radius: diameter / 2 + RIM },
      { center: grip, radius: 5 },
    ]),
  );
  const shape = stacked([
    plainLayer(circle(8, grip), handle, []),
    plainLayer(arm, to - from, boreLoops({ bore: diameter + play / 2, flats })),
  ]);
  const crank = { key: "crank", noun: "crank", type: "other", shape, material } as const;
  return onePiece(STAND, crank, spinning([0, 0, from - handle], { start: 0, ratio: 1 }));
}

/** Something that stands in a slot of the base. */
interface Standing {
  readonly instance: Instance;
  /** Its foot in the assembly's (x, z), grown by a margin. */
  readonly foot: (margin: number) => Point2[];
}

const footOf =
  (frame: Frame, [[left, right], [near, far]]: Rectangle): Standing["foot"] =>
  (margin) =>
    [
      [left - margin, near - margin],
      [right + margin, near - margin],
      [right + margin, far + margin],
      [left - margin, far + margin],
    ].map(([x, z]) => {
      const [u, , v] = transformPoint(frame, [x, 0, z]);
      return [u, v];
    });

function rectangleRound(corners: readonly Point2[]): Rectangle {
  const { left, right, top, bottom } = boxRound([corners]);
  return [
    [left, right],
    [top, bottom],
  ];
}

/** A base that is larger than `bed` comes in pieces. */
export function standOf(train: Train, play: number, material: Stock, bed: number): Instance[] {
  const { frames } = train.machine;
  const pedestals = frames.flatMap((_, bank) => pedestalsOf(train, bank, play).map((eyes) => ({ eyes, bank })));
  const racks = partsOf(train, 0).ofStages.flatMap(({ movement, part }) =>
    movement.kind === "slide" ? [{ ...movement, shape: part.shape }] : [],
  );
  const lowest = ({ center, radius }: Disc, bank: number): number => originOf(frames[bank])[1] + center[1] - radius;
  const top =
    Math.min(
      -20,
      ...train.ports.flatMap((port) =>
        sweepsOf(port, 0).map(({ center, diameter }) => lowest({ center, radius: diameter / 2 }, port.bank)),
      ),
      ...pedestals.flatMap(({ eyes, bank }) => eyes.map((eye) => lowest(eye, bank))),
      ...racks.map(({ frame }) => originOf(frame)[1]),
    ) - HEADROOM;
  const piece = (key: string, noun: string, type: PartType, shape: Shape, frame: Frame): Instance =>
    onePiece(STAND, { key, noun, type, shape, material }, fixedAt(frame));
  const plates = pedestals.map(({ eyes, bank }, i): Standing => {
    const corner = 0.3;
    const foot = [leftOf(eyes) + corner, rightOf(eyes) - corner].map((x): Disc => ({
      center: [x, top - originOf(frames[bank])[1] - BASE_THICKNESS + corner] satisfies Point2,
      radius: corner,
    }));
    const { from, to } = spanOf(eyes);
    const instance = piece(
      `pedestal${i + 1}`,
      "pedestal",
      "bearing block",
      prism(
        loopOf(hullOf([...eyes, ...foot])),
        to - from,
        eyes.flatMap(({ holes }) => holes),
      ),
      compose(frames[bank], frameAt(0, 0, from)),
    );
    return {
      instance: bank > 0 ? { ...instance, bank } : instance,
      foot: footOf(frames[bank], [
        [leftOf(eyes), rightOf(eyes)],
        [from, to],
      ]),
    };
  });
  const guides = racks.map(({ frame, stroke, shape }): Standing => {
    const guide = guideOf(shape, stroke, originOf(frame)[1] - top + BASE_THICKNESS, play);
    return {
      instance: piece("guide", "rack guide", "bearing block", guide.shape, compose(frame, guide.frame)),
      foot: footOf(frame, guide.foot),
    };
  });
  const standing = [...plates, ...guides];
  const slots = standing.map(({ foot }) => foot(play / 4));
  const plate = rectangleRound(standing.flatMap(({ foot }) => foot(RIM)));
  const bases = basePieces(plate, slots.map(rectangleRound), bed, play / 4, slots);
  const lying = frameOfAxes([0, top, 0], [1, 0, 0], [0, -1, 0]);
  return [
    ...bases.map((shape, i) => piece(bases.length > 1 ? `base${i + 1}` : "base", "base", "base", shape, lying)),
    ...standing.map(({ instance }) => instance),
    crankOf(train, Math.min(35, -top - 8), play, material),
  ];
}
