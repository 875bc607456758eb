/** The two ends of a compact drive's housing: one takes the motor or the fast shaft, and the other is mounted. */
import { range, trimmed } from "../../../geometry/numeric.ts";
import { frameOfAxes } from "../../../geometry/shapes/frame.ts";
import { cylinder } from "../../../geometry/shapes/primitives.ts";
import { anglesRound, distance, polar } from "../../../geometry/shapes/segments.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import type { Bolt } from "../../catalog/bolts.ts";
import { boltOfAtLeast, BOLTS, boltUpTo, stockLengthUpTo } from "../../catalog/bolts.ts";
import type { Motor } from "../../catalog/motors.ts";
import type { Gearing } from "../../gearing/gearing.ts";
import type { Compact } from "../../gearing/style.ts";
import type { Hole } from "../../stages/parts/drilled-body.ts";
import type { Part } from "../../stages/parts/part.ts";
import { insertOf, pocketOf } from "../../stages/parts/screws.ts";
import type { BoltedFace } from "../housing/bolted-face.ts";
import { byDiameter } from "../layout/sizing-rules.ts";
import type { MotorSeat } from "../shafts/motor-joint.ts";
import { beside, middleOf } from "../stretch.ts";
import type { Bore } from "./bores.ts";
import type { Frontage } from "./layout.ts";
import { barrelStart, motorFlangeThickness, motorScrewsOf } from "./layout.ts";
import type { Outside } from "./piece.ts";
import { HousingPiece } from "./piece.ts";
import { ENGAGED, FACE_GAP, LONG_NOSE, PILOT_HEIGHT, wallRound } from "./proportions.ts";
import type { Ties } from "./screws.ts";

const screwPlaces = ({ boltCircle, holes }: Motor): Point2[] =>
  anglesRound(holes).map((angle) => polar(boltCircle / 2, angle + Math.PI / holes));

/** The pilot's recess and the screws' holes, in a face at u = `face`. `behind` is where the holes come out. */
export function motorHoles(
  motor: Motor,
  face: number,
  behind: number,
  sunk: boolean,
): { recess: Bore; holes: Hole[]; mating: NonNullable<Part["mating"]>; note: string; screws: Part["motorScrews"] } {
  const bolt = boltOfAtLeast(motor.screw);
  const places = screwPlaces(motor);
  const recess = { from: face, to: face + motor.pilotHeight + 0.5, diameter: motor.pilot };
  // Sunk heads leave the grip of a short stock screw.
  const seat = sunk ? Math.min(face + Math.max(5, motor.pilotHeight + 2), behind - pocketOf(bolt).depth) : behind;
  const size = `M${trimmed(motor.screw)}${motor.tapped ? `×${stockLengthUpTo(seat - face + 1.4 * motor.screw)}` : ""}`;
  return {
    recess,
    screws: { count: motor.holes, designation: `ISO 4762 ${size}`, inside: sunk },
    holes: places.flatMap((at) => [
      { at, from: face, to: behind, diameter: motor.tapped ? 1.1 * motor.screw : motor.screw },
      ...(sunk ? [{ at, from: seat, to: behind, diameter: pocketOf(bolt).diameter }] : []),
    ]),
    mating: [
      { diameter: motor.pilot, hole: true, fit: "H7", purpose: "Motor's pilot" },
      ...(motor.tapped ? [] : [{ diameter: motor.screw, hole: true, tapped: true }]),
    ],
    note: `The motor takes ${motor.holes} screws ${size}${!motor.tapped ? ", through its own flange" : sunk ? ". They go in from inside, so screw the motor on before the housing is closed" : ""}.`,
  };
}

/** Round the fast shaft's bearings or the motor's hub, and on to the motor's flange. */
export function shapeFastEnd(
  piece: HousingPiece,
  barrel: number,
  frontage: Frontage,
  gearing: Gearing,
  seat: MotorSeat | undefined,
): void {
  const { from } = piece.span;
  const wide = piece.bores.filter(({ diameter }) => diameter > 0.75 * frontage.sections[0].room);
  const start = Math.max(
    from,
    Math.min(barrelStart(frontage, gearing), ...wide.map((bore) => bore.from - wallRound(bore.diameter / 2, gearing))),
  );
  const inner = piece.widest({ from, to: start });
  const nose = Math.ceil(inner + 2 * wallRound(inner, gearing));
  piece.outsides.push(
    { ...piece.span, diameter: barrel },
    { from, to: start, diameter: nose > barrel - 4 ? Math.max(nose, barrel) : nose },
  );
  if (!seat) return;
  const { motor, face, clamp: collar } = seat;
  const sunk = motorScrewsOf(motor, gearing, frontage.sections[0], inner) === "sunk";
  const flange = { from: face, to: Math.min(start, face + motorFlangeThickness(motor)) };
  const { recess, holes, mating, note, screws } = motorHoles(
    motor,
    face,
    sunk ? frontage.walls[0] + FACE_GAP : flange.to,
    sunk,
  );
  if (sunk) piece.outsides.push({ from, to: start, diameter: barrel });
  else {
    // A square flange's corners must lie outside whatever it joins.
    const joined = flange.to < start ? nose : barrel;
    const square = motor.square && joined < motor.size - 1;
    const across = motor.square && !square ? Math.ceil(motor.boltCircle + 2.5 * motor.screw) : motor.size;
    piece.outsides.push({ ...flange, diameter: Math.max(across, joined, motor.pilot + 4), square });
  }
  piece.rebore(recess);
  piece.holes.push(...holes);
  piece.mating.push(...mating);
  piece.notes.push(note);
  piece.motorScrews = screws;
  if (seat.sleeve === motor.shaft)
    piece.notes.push("The motor closes the housing, so its flange and its shaft must be sealed.");
  if (!collar) return;
  // A key reaches the collar's screw through the wall, beside the shaft.
  const reach = Math.max(barrel, motor.size, nose);
  const at = [(seat.sleeve + collar.outer) / 4, 0, middleOf(collar)] as const;
  piece.notes.push(
    "A key reaches the collar's screw through the cross hole. It lies outside the seal; cap it against dirt.",
  );
  piece.cuts.push({
    shape: cylinder(Math.min(collar.width, collar.bolt.socket + 2), reach),
    frame: frameOfAxes(at, [1, 0, 0], [0, 1, 0]),
  });
}

export interface MountingFace extends Pick<BoltedFace, "bolt" | "places"> {
  /** Along u. */
  readonly at: number;
}

interface SlowEnd {
  readonly barrel: Outside;
  /** The screws that hold the stack together, whose heads lie sunk in this end. */
  readonly ties: Ties;
  /** Where the end wall begins. */
  readonly solid: number;
  readonly holds: (face: MountingFace) => boolean;
}

/** Sizes by which a mounting bolt may grow beyond the usual one. */
const MOST_GROWTH = 4;
/** The fewer are tried first. */
const MOST_MOUNTING_BOLTS = [6, 12, 24];

/** The barrel up to the mounting face, with its tapped holes, and the pilot that stands out from it. */
export function shapeSlowEnd(
  piece: HousingPiece,
  { barrel, ties, solid, holds }: SlowEnd,
  gearing: Gearing,
): MountingFace {
  const { to: end } = piece.span;
  const plastic = (gearing.style as Compact).plastic !== undefined;
  const pocket = pocketOf(ties.bolt).diameter;
  const height = Math.round(2 * byDiameter(PILOT_HEIGHT, barrel.diameter)) / 2;
  const noseFrom = (u: number): number => {
    const bore = piece.widest({ from: u - 1, to: end });
    const nose = Math.min(Math.ceil(bore + 2 * wallRound(bore, gearing)), Math.floor(ties.circle - pocket - 1));
    return nose >= bore + 3 ? nose : 0;
  };
  const faceFor = (
    bolt: Bolt,
    most: number,
    piloted: boolean,
  ): MountingFace & { pilot: number; across: number; depth: number } => {
    const early = Math.min(end - height, solid + Math.max(ENGAGED * bolt.size + 1, 2 * pocketOf(ties.bolt).depth));
    const isLong = noseFrom(early) > 0 && barrel.diameter - noseFrom(early) > LONG_NOSE;
    const at = !piloted ? end : isLong ? early : noseFrom(end - height) > 0 ? end - height : end;
    const pilot = at < end ? noseFrom(at) : 0;
    const depth = Math.min(ENGAGED * bolt.size, at - solid - 0.5);
    const hole = plastic ? insertOf(bolt).diameter : bolt.size;
    const inside = Math.max(pilot, piece.widest({ from: at - depth - 1, to: at })) / 2 + hole / 2 + 0.3 * bolt.size;
    const outside = barrel.diameter / 2 - hole / 2 - 0.4 * bolt.size;
    const [stride, inGap] = [Math.ceil(ties.count / most), most >= 2 * ties.count ? 2 : 1];
    const between = (angle: number): number[] =>
      range(1, inGap).map((k) => angle + (2 * Math.PI * (k - 0.5)) / inGap / ties.count);
    const angles = barrel.square
      ? anglesRound(4).map((angle) => angle + Math.PI / 4)
      : ties.angles.flatMap((angle, i) => (i % stride === 0 ? between(angle) : []));
    const isClear = (radius: number): boolean =>
      radius >= inside &&
      ties.places.every((tie) =>
        angles.every((angle) => distance(tie, polar(radius, angle)) > (pocket + hole) / 2 + 0.6),
      );
    const usual = barrel.square
      ? Math.SQRT2 * (outside - 0.5 * bolt.size)
      : Math.min(outside, Math.max(inside, ties.circle / 2));
    const radius =
      Math.floor(
        2 * (isClear(usual) ? usual + 0.249 : isClear(inside) ? inside + 0.5 : (ties.circle + pocket + hole) / 2 + 1.1),
      ) / 2;
    const across =
      isClear(usual) && usual <= outside * (barrel.square ? Math.SQRT2 : 1)
        ? 0
        : Math.ceil(2 * radius + hole + bolt.size);
    return { bolt, at, pilot, across, depth, places: angles.map((angle) => [...polar(radius, angle), at]) };
  };
  const pinned = gearing.design.mounting?.bolt;
  const usual = BOLTS.indexOf(boltUpTo(Math.max(ties.bolt.size, (plastic ? 0 : 0.055) * barrel.diameter + 1)));
  const options = (pinned ? [boltUpTo(pinned)] : BOLTS.slice(usual, usual + 1 + MOST_GROWTH)).flatMap((bolt) =>
    // Where a pilot leaves the bolts no room, the barrel itself centres the drive.
    [true, false].flatMap((piloted) => MOST_MOUNTING_BOLTS.map((most) => faceFor(bolt, most, piloted))),
  );
  const face =
    options.find((one) => one.across <= barrel.diameter && holds(one)) ??
    options.find(holds) ??
    options[options.length - 1];
  const { at, pilot, across, depth, bolt } = face;
  piece.outsides.push({ ...barrel, ...piece.span }, { from: at, to: end, diameter: pilot });
  if (across > barrel.diameter && !barrel.square) piece.outsides.push({ from: at - depth, to: at, diameter: across });
  const hole = plastic ? insertOf(bolt) : { diameter: bolt.size, length: depth };
  piece.drill(
    face.places.map(([x, y]) => [x, y]),
    hole.diameter,
    beside(at, -1, hole.length),
  );
  piece.mating.push(
    { diameter: pilot || Math.max(across, barrel.diameter), hole: false, fit: "h7", purpose: "Pilot" },
    { diameter: bolt.size, hole: true, tapped: true },
  );
  return face;
}
