/** The faces by which a gearbox is bolted to its machine and its motor, with their holes and pilots. */
import { degrees, sum } from "../../../geometry/numeric.ts";
import { transformPoint, transformVector } from "../../../geometry/shapes/frame.ts";
import { leavesOf } from "../../../geometry/shapes/leaves.ts";
import { anglesRound, polar } from "../../../geometry/shapes/segments.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { added, difference, scaled } from "../../../geometry/shapes/vectors.ts";
import { BOLTS } from "../../catalog/bolts.ts";
import type { Part } from "../../stages/parts/part.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { decimal } from "../text/numbers.ts";
import type { Table } from "../vector/table.ts";
import { hangsOnLink } from "./centring.ts";
import type { Convention } from "./convention.ts";
import { distinct, roundsOf, same } from "./features.ts";
import { feetOf } from "./interfaces.ts";
import type { ShaftEnd } from "./shaft-ends.ts";

/** In the assembly. */
export interface MountingFace {
  readonly name: string;
  readonly normal: Point3;
  readonly places: readonly Point3[];
  /** The 12 of M12, and the diameter of its holes unless they are tapped. */
  readonly bolt: number;
  readonly hole?: number;
  /** Of their threads. */
  readonly depth?: number;
  readonly pilot?: { readonly diameter: number; readonly fit: string; readonly length: number; readonly hole: boolean };
}

const middleOf = (places: readonly Point3[]): Point3 =>
  scaled(
    places.reduce((total, place) => added(total, place)),
    1 / places.length,
  );

function pilotOf(part: Part | undefined, purpose: string): MountingFace["pilot"] {
  const { diameter = 0, fit, hole = false } = part?.mating?.find((one) => one.purpose === purpose) ?? {};
  const round = part && roundsOf(leavesOf(part.shape)).find((one) => one.hole === hole && same(one.diameter, diameter));
  return fit && round ? { diameter, fit, hole, length: round.to - round.from } : undefined;
}

/** The shortest of the part's holes of this size that lie on a circle about its axis. */
function depthOf(part: Part | undefined, size: number, radius: number): number | undefined {
  const holes = (part ? roundsOf(leavesOf(part.shape)) : []).filter(
    ({ hole, diameter, center }) => hole && same(diameter, size) && Math.abs(Math.hypot(...center) - radius) < 0.01,
  );
  return holes.length > 0 ? Math.min(...holes.map(({ from, to }) => to - from)) : undefined;
}

function motorFace(train: Train, input: ShaftEnd): MountingFace[] {
  const { motor } = train.machine.site.construction;
  if (!motor) return [];
  const { holes, boltCircle, screw, tapped } = motor;
  const part = partsOf(train, 0).instances.find((one) => pilotOf(one.part, "Motor's pilot"))?.part;
  const [pilot, depth] = [pilotOf(part, "Motor's pilot"), depthOf(part, screw, boltCircle / 2)];
  const places = anglesRound(holes).map((angle): Point3 => [
    ...polar(boltCircle / 2, angle + Math.PI / holes),
    input.tip[2],
  ]);
  return [{ name: motor.name, normal: [0, 0, 1], places, bolt: screw, hole: tapped ? 0 : undefined, depth, pilot }];
}

export function mountingFacesOf(train: Train, input: ShaftEnd): MountingFace[] {
  const [{ frames, housings }, { instances, housings: built }] = [train.machine, partsOf(train, 0)];
  const feet = feetOf(train);
  const flanges = built.flatMap((housing, unit) => {
    const frame = frames[housings[unit].plan.bank ?? 0];
    // Of a flange's two faces, the first is the machine's.
    return distinct(hangsOnLink(housing) ? [] : housing.faces, (a, b) => a.subject === b.subject)
      .map(({ subject, places, normal, bolt }): MountingFace => {
        const part = instances.find(({ id }) => id === subject)?.part;
        const isTapped = part?.mating?.some(({ tapped, diameter }) => tapped && same(diameter, bolt.size));
        return {
          name: "Flange",
          normal: transformVector(frame, normal),
          places: places.map((place) => transformPoint(frame, place)),
          bolt: bolt.size,
          hole: isTapped || train.style.kind !== "cast" ? undefined : bolt.hole,
          depth: depthOf(part, bolt.size, Math.hypot(...difference(places[0], middleOf(places)))),
          pilot: pilotOf(part, "Pilot"),
        };
      })
      .filter(({ normal }) => same(normal[1], 0));
  });
  const stands = distinct(feet, (a, b) => same(a.diameter, b.diameter) && same(a.at[1], b.at[1])).map(
    ({ diameter, at }): MountingFace => ({
      name: "Feet",
      normal: [0, 1, 0],
      places: feet.flatMap((hole) => (same(hole.diameter, diameter) && same(hole.at[1], at[1]) ? [hole.at] : [])),
      bolt: BOLTS.findLast(({ size }) => size < diameter)?.size ?? diameter,
      hole: diameter,
    }),
  );
  return [...stands, ...flanges, ...motorFace(train, input)];
}

/** On an upright face, as a circle where they lie on one. */
function patternWords({ normal, places }: MountingFace, { length }: Convention): string {
  if (!same(normal[1], 0)) return "See the plan";
  const middle = middleOf(places);
  const arms = places.map((place) => difference(place, middle));
  const radius = sum(arms.map((arm) => Math.hypot(...arm))) / arms.length;
  const angles = arms
    .map(([x, y, z]) => (degrees(Math.atan2(Math.abs(normal[2]) > 0.5 ? x : z, y)) + 360.0001) % 360)
    .sort((a, b) => a - b);
  const isEven = angles.every((angle, i) => Math.abs(angle - angles[0] - (360 * i) / angles.length) < 0.01);
  if (isEven && arms.every((arm) => same(Math.hypot(...arm), radius)))
    return `Evenly on Ø${length(2 * radius, 2)}, ${angles[0] < 0.01 ? "one at the top" : `${decimal(Math.min(angles[0], 360 / angles.length - angles[0]), 1)}° off the top`}`;
  return `From their middle, across and up: ${arms.map(([x, y, z]) => `(${length(Math.abs(normal[2]) > 0.5 ? x : z, 2)}, ${length(y, 2)})`).join(" ")}`;
}

export function mountingTable(faces: readonly MountingFace[], convention: Convention): Table {
  const { length } = convention;
  return {
    columns: [
      { title: "Face", share: 24 },
      { title: "Holes", share: 32 },
      { title: "Places", share: 42 },
      { title: "Pilot", share: 32 },
    ],
    rows: faces.map((face) => {
      const { name, places, bolt, hole, depth, pilot } = face;
      const thread = `M${decimal(bolt)}`;
      return [
        name,
        `${places.length} × ${hole === undefined ? `${thread}, tapped${depth ? ` ${length(depth, 1)} deep` : ""}` : `${hole > 0 ? `Ø${length(hole)} ` : ""}for ${thread}`}`,
        patternWords(face, convention),
        pilot
          ? `Ø${length(pilot.diameter)} ${pilot.fit}, ${length(pilot.length, 1)} ${pilot.hole ? "deep" : "high"}`
          : "",
      ];
    }),
  };
}
