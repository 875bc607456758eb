/** What the fitter on site must know besides the holes: the soles of the feet, the room at the motor, and the arm's eye. */
import type { Cell } from "../../../geometry/probe/cells.ts";
import { cellsOf, followRay, metalAt } from "../../../geometry/probe/cells.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { added } from "../../../geometry/shapes/vectors.ts";
import { couplingFor } from "../../machine/housing/adapters.ts";
import type { FootHole } from "../../machine/housing/feet.ts";
import { ARM } from "../../machine/housing/torque-arm.ts";
import { socketOf } from "../../machine/shafts/motor-joint.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import type { Convention } from "./convention.ts";
import { feetOf } from "./interfaces.ts";
import type { ShaftEnd } from "./shaft-ends.ts";

/** In mm: how far within a face metal is looked for, and further than any foot reaches. */
const [WITHIN, FAR] = [0.2, 1e4];

/** How far the metal runs on from a point in it. */
function runOf(cells: readonly Cell[], from: Point3, way: Point3): number {
  const runs: [number, number][] = [];
  followRay(cells, from, way, FAR, (start, end) => runs.push([start, end]) < 0);
  return runs.sort((a, b) => a[0] - b[0]).reduce((end, run) => (run[0] < end + 1e-3 ? Math.max(end, run[1]) : end), 0);
}

function soleOf(solids: readonly Cell[][], { at, diameter }: FootHole, { length }: Convention): string[] {
  const beside = (x: number, z: number): Point3 => added(added(at, [0, WITHIN, 0]), [x, 0, z], diameter / 2 + WITHIN);
  const cells = solids.find((one) => metalAt(one, beside(1, 0)));
  if (!cells) return [];
  const across = (x: number, z: number): number =>
    runOf(cells, beside(z, x), [x, 0, z]) + runOf(cells, beside(z, x), [-x, 0, -z]);
  const thickness = WITHIN + Math.min(...[beside(1, 0), beside(0, 1)].map((one) => runOf(cells, one, [0, 1, 0])));
  return [
    `${length(across(1, 0), 0)} from left to right by ${length(across(0, 1), 0)} onward, and ${length(thickness, 1)} thick under the bolts`,
  ];
}

export function soleNotes(train: Train, convention: Convention): string[] {
  const holes = feetOf(train);
  if (holes.length === 0) return [];
  const solids = partsOf(train, 0)
    .instances.filter(({ part }) => part.role === "housing" && part.type !== "cover" && part.half !== 1)
    .map((one) => cellsOf(one.part.shape, placeOf(one)));
  const soles = [...new Set(holes.flatMap((hole) => soleOf(solids, hole, convention)))];
  return soles.length > 0 ? [`The soles of the feet measure ${soles.join("; or ")}.`] : [];
}

/** In mm, under the tip of the longest shaft that a clamp hub takes. */
const UNDER_TIP = 0.2;

export function motorNotes({ machine }: Train, input: ShaftEnd, { length }: Convention): string[] {
  const { motor } = machine.site.construction;
  if (!motor) return [];
  const seat = [...machine.spindles, ...machine.shafts].find(({ motorSeat }) => motorSeat)?.motorSeat;
  if (seat?.clamp) {
    const [least, most] = [Math.min(seat.clamp.to - seat.face, motor.shaftLength), socketOf(motor).to - UNDER_TIP];
    return [
      `The motor's shaft must reach through the collar, and not touch the end of its bore: it may stand ${length(least, 1)} to ${length(most, 1)} out of its flange.`,
    ];
  }
  const end = machine.shafts[0].hubSeats.find(({ station }) => !station);
  if (seat || !end || !input.shoulder)
    return [`The motor's shaft must stand ${length(motor.shaftLength)} out of its flange.`];
  const [tip, shoulder] = [end.from, end.to].map((z) => z - input.tip[2]);
  return [
    `The input shaft ends ${length(tip, 2)} within the motor's face, and its shoulder lies ${length(shoulder, 2)} within. With a motor's shaft of ${length(motor.shaftLength)}, the ends are ${length(tip - motor.shaftLength, 2)} apart. There is room for a coupling of Ø${length(couplingFor(motor, end.diameter), 0)}.`,
  ];
}

export function eyeNotes(train: Train, { length }: Convention): string[] {
  const { pin } = partsOf(train, 0).housings.findLast(({ arm }) => arm)?.arm ?? {};
  if (pin === undefined) return [];
  const width = (ARM.lug + 2 * ARM.gap + 2 * ARM.strap) * pin;
  return [
    `The arm's free eye is ${length(width, 1)} wide and Ø${length(2 * ARM.eye * pin, 1)} outside, with a bore of Ø${length(pin)} H11. Hold it in a fork.`,
  ];
}
