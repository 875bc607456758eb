import { arc, pointOn, polar, rotate } from "../shapes/segments.ts";
import type { Loop, Point2, Segment, Wall } from "../shapes/shape.ts";
import { fitSpline } from "../shapes/spline.ts";
import { involuteAngleAt } from "./blank.ts";
import type { Flank, Gear, SidePoint } from "./gear-types.ts";
import { diameterAtRoll, rollLength } from "./involute.ts";
import { correctionTwist, crowningTurns, reliefOf } from "./modifications.ts";

/** Splines follow the generated curves within this many modules. */
const FIT_TOLERANCE = 5e-5;
/** A land or fillet shorter than this many modules is left out, as an edge that CAD programs would stumble on. */
const SHORTEST_EDGE = 1e-4;

/** Meshes of toothed parts stay within this many modules of the true surface. */
export const MESH_TOLERANCE = 0.004;

/** +1 when the drive flank is on the counter-clockwise side of the tooth (of the space, on a ring), seen from +z. */
export type DriveSide = 1 | -1;

type SideCurve = (t: number) => SidePoint;

/** A generated fillet gathers speed towards its flank. Slowed there, it needs half the poles for the same accuracy. */
const evenPace = (t: number): number => t + 0.55 * t * (1 - t);

/** One side of a tooth, from its root to its tip. */
function sideCurves(gear: Gear, flank: Flank): SideCurve[] {
  const from = rollLength(flank.formDiameter, flank.baseDiameter);
  const to = rollLength(gear.tipDiameter, flank.baseDiameter);
  const relief = reliefOf(gear, flank, gear.spec.modifications);
  const between =
    (start: number, end: number): SideCurve =>
    (t) => {
      const roll = start + (end - start) * t;
      const diameter = diameterAtRoll(roll, flank.baseDiameter);
      const eased = (2 * gear.sign * relief.at(roll)) / flank.baseDiameter;
      return { radius: diameter / 2, angle: involuteAngleAt(flank, diameter) - eased };
    };
  const involute = relief.at(to) > 0 ? [between(from, relief.start), between(relief.start, to)] : [between(from, to)];
  const filletHeight = Math.abs(flank.formDiameter - gear.cutRootDiameter) / 2;
  return filletHeight < SHORTEST_EDGE * gear.spec.module ? involute : [(t) => flank.fillet(evenPace(t)), ...involute];
}

/** In the order of the outline. */
const flanksOf = ({ drive, coast }: Gear, driveSide: DriveSide): Flank[] =>
  driveSide > 0 ? [coast, drive] : [drive, coast];

/**
 * The transverse outline as one repeated pitch. A tooth, or a ring's space, is centred on the direction `phase`
 * where it crosses the reference circle. For a ring this is the boundary of the hole.
 */
export function gearOutline(gear: Gear, driveSide: DriveSide = 1, phase = 0): Loop {
  const { teeth, module, internal } = gear.spec;
  const [trailing, leading] = flanksOf(gear, driveSide).map((flank) => {
    const curves = sideCurves(gear, flank);
    // Outwards: an external tooth rises from its root, a ring's space from the ring's tip.
    return internal ? curves.map(backwards).reverse() : curves;
  });
  const place =
    (curve: SideCurve, side: number) =>
    (t: number): Point2 => {
      const { radius, angle } = curve(t);
      return polar(radius, phase + side * angle);
    };
  const fit = (curve: (t: number) => Point2): Segment => fitSpline(curve, FIT_TOLERANCE * module);
  const rising = trailing.map((curve) => fit(place(curve, -1)));
  const falling = leading.map((curve) => fit(place(backwards(curve), 1))).reverse();

  const land = (from: SidePoint, start: number, end: number): Segment[] =>
    (end - start) * from.radius < SHORTEST_EDGE * module ? [] : [arc(from.radius, phase + start, phase + end)];
  const [trailingLow, leadingLow] = [trailing[0](0), leading[0](0)];
  const [trailingHigh, leadingHigh] = [trailing[trailing.length - 1](1), leading[leading.length - 1](1)];
  const segments = [
    ...rising,
    ...land(trailingHigh, -trailingHigh.angle, leadingHigh.angle),
    ...falling,
    ...land(leadingLow, leadingLow.angle, (2 * Math.PI) / teeth - trailingLow.angle),
  ];
  return { segments: closeGaps(segments, teeth), repeat: teeth };
}

function backwards(curve: SideCurve): SideCurve {
  return (t) => curve(1 - t);
}

/** Starts each spline exactly where its neighbour ends, across any edge that was too short to keep. */
function closeGaps(segments: readonly Segment[], teeth: number): Segment[] {
  return segments.map((segment, i) => {
    if (segment.kind !== "spline") return segment;
    const end = pointOn(segments[(i + segments.length - 1) % segments.length], 1);
    const poles = [i === 0 ? rotate(end, (-2 * Math.PI) / teeth) : end, ...segment.poles.slice(1)];
    return { kind: "spline", poles };
  });
}

/** Turn of the teeth about the axis over `length` of face. */
export function twistOver(gear: Gear, length: number): number {
  return (
    (2 * length * Math.tan(gear.spec.helixAngle)) / gear.diameter +
    (correctionTwist(gear) * length) / gear.spec.faceWidth
  );
}

/** The toothed wall over `length`, whose section at the bottom has the given `phase`. */
export function toothedWall(
  gear: Gear,
  length: number,
  driveSide: DriveSide,
  phase: number,
  herringbone = false,
): Wall {
  const loop = gearOutline(gear, driveSide, phase);
  const twist = twistOver(gear, length);
  const bands = herringbone ? [twist / 2, -twist / 2] : [twist];
  const wall = twist === 0 ? { loop } : { loop, twist: bands };
  const turns = crowningTurns(gear, loop, flanksOf(gear, driveSide));
  // Each helix of a herringbone has a crown of its own.
  return turns ? { ...wall, crown: { turns, stations: bands.map(() => [-1, 1]) } } : wall;
}
