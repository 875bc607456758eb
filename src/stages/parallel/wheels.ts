/** The gears of a parallel stage as bodies: where they sit, and their solids. A ring is a cup, with its web on one side. */
import type { DriveSide } from "../../../geometry/profiles/outline.ts";
import { circle } from "../../../geometry/shapes/segments.ts";
import type { Point2, Shape } from "../../../geometry/shapes/shape.ts";
import { largestKeyedBore } from "../../catalog/keys.ts";
import type { Instance } from "../part.ts";
import { offsetBy, spinning } from "../placement.ts";
import type { Joint, PartContext, Seat, SeatLoad, StageContext, Sweep } from "../stage.ts";
import { stockOf } from "../stock.ts";
import type { ChainGear, GearChain } from "../teeth/gear-chain.ts";
import { boredBody, gearSeat } from "../teeth/gear-seat.ts";
import { boreLoops, plainLayer, reliefDiameter, stacked, toothedLayers } from "../teeth/gear-shape.ts";
import { ringOuterDiameter } from "../teeth/gear-spec.ts";
import type { GearService } from "../teeth/strength-checks.ts";
import type { ParallelDesign } from "./schema.ts";

export interface Wheels {
  readonly length: number;
  readonly seats: readonly Seat[];
  readonly sweeps: readonly Sweep[];
  /** Moves a load from the middle of the teeth to the middle of the seat, which differ on a ring. */
  readonly carryToSeat: (load: SeatLoad) => SeatLoad;
  readonly bodyOf: (member: ChainGear, joint: Joint) => GearService;
  readonly instances: (parts: PartContext, driveSide: DriveSide) => Instance[];
}

export function arrangeWheels(
  design: ParallelDesign,
  { gears }: GearChain,
  axes: readonly Point2[],
  context: StageContext,
): Wheels {
  const widthOf = ({ gear }: ChainGear): number => gear.spec.faceWidth + design.gap;
  const widest = Math.max(...gears.map(widthOf));
  const ring = gears.find((member) => member.internal);
  const ringFirst = ring === gears[0];
  const outer = ring
    ? context.choose([...ring.field, "outerDiameter"], ring.design.outerDiameter, () =>
        ringOuterDiameter(ring.gear, undefined, []),
      )
    : 0;
  if (ring) ringOuterDiameter(ring.gear, outer, [...context.path, ...ring.field, "outerDiameter"]);
  // The cup leaves room for the shaper to run out, and for the end of the pinion's shaft.
  const runOut = ring ? Math.max(3 * design.module, 0.25 * widest) : 0;
  const web = ring ? Math.max(widest, 0.2 * ring.gear.diameter) : 0;
  const length = widest + runOut + web;
  const middle = ringFirst ? length - widest / 2 : widest / 2;
  const startOf = (member: ChainGear): number => (member.internal && ringFirst ? 0 : middle - widthOf(member) / 2);

  const seats = gears.map((member): Seat => {
    const reach = !ring ? "through" : member.internal === ringFirst ? "before" : "after";
    const seat = gearSeat(member, context.path, {
      z: startOf(member),
      length: widthOf(member),
      reach,
      tail: 0.9 * runOut,
    });
    if (!member.internal) return seat;
    const largestBore = largestKeyedBore(0.8 * member.gear.tipDiameter);
    return {
      ...seat,
      z: ringFirst ? 0 : length - web,
      length: web,
      largestBore,
      integralDiameter: undefined,
      outer,
      tail: 0,
      lengthPath: undefined,
    };
  });

  const shapeOf = (member: ChainGear, joint: Joint, driveSide: DriveSide): Shape => {
    const gap = design.herringbone ? design.gap : undefined;
    if (!member.internal) return stacked(toothedLayers(member.gear, { driveSide, gap, loops: boreLoops(joint) }));
    const teeth = toothedLayers(member.gear, { driveSide, gap, loops: [circle(outer)] });
    const skirt = plainLayer(circle(outer), runOut + (widest - widthOf(member)) / 2, [
      circle(reliefDiameter(member.gear)),
    ]);
    const disc = plainLayer(circle(outer), web, boreLoops(joint));
    return stacked(ringFirst ? [disc, skirt, ...teeth] : [...teeth, skirt, disc]);
  };

  return {
    length,
    seats,
    sweeps: gears.map((member, i) =>
      member.internal
        ? { center: axes[i], diameter: outer, z: 0, length }
        : { center: axes[i], diameter: member.gear.tipDiameter, z: startOf(member), length: widthOf(member) },
    ),
    carryToSeat: (load) => {
      if (load.part !== ring?.id) return load;
      const arm = (middle - (ringFirst ? web / 2 : length - web / 2)) / 1000;
      const [mx, my, mz] = load.moment;
      return { ...load, moment: [mx - arm * load.force[1], my + arm * load.force[0], mz] };
    },
    bodyOf: (member, joint) =>
      member.internal
        ? { rimThickness: (outer - member.gear.cutRootDiameter) / 2 }
        : boredBody(member.gear, joint, [...context.path, ...member.field, "bore"]),
    instances: (parts, driveSide) =>
      gears.map((member, i) => ({
        id: member.id,
        part: {
          id: member.id,
          name: member.name,
          role: "gear",
          shape: shapeOf(member, parts.joint(member.id), driveSide),
          material: stockOf(member.material),
        },
        ...spinning(offsetBy(parts.origin, axes[i], startOf(member)), parts.turning(member.body), member.design.teeth),
      })),
  };
}
