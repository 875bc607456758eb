/** The gears of a parallel stage as bodies: where they sit, and their solids. A ring is a cup, with its web on one side. */
import { trimmed } from "../../../geometry/numeric.ts";
import type { DriveSide } from "../../../geometry/profiles/outline.ts";
import { circle, distance, polar } from "../../../geometry/shapes/segments.ts";
import type { Point2, Point3, Shape } from "../../../geometry/shapes/shape.ts";
import { largestKeyedBore } from "../../catalog/keys.ts";
import { refuse } from "../../inputs/design-error.ts";
import { shaftFor } from "../elements/hub.ts";
import { boreLoops, plainLayer, stacked } from "../parts/layers.ts";
import type { Instance } from "../parts/part.ts";
import { gearPiece, roundSize } from "../parts/pieces.ts";
import { offsetBy, spinning } from "../parts/placement.ts";
import type { Joint, PartContext, Seat, SeatLoad, StageContext, Sweep } from "../stage.ts";
import { bodyFields } from "../teeth/gear-body-fields.ts";
import type { Web } from "../teeth/gear-body.ts";
import { fitWeb, hubLayers, requireHub, webbed } from "../teeth/gear-body.ts";
import type { ChainGear, GearChain } from "../teeth/gear-chain.ts";
import { boredBody, gearSeat } from "../teeth/gear-seat.ts";
import { reliefDiameter, toothedLayers } from "../teeth/gear-shape.ts";
import { ringOuterDiameter } from "../teeth/gear-spec.ts";
import type { GearService } from "../teeth/rated-meshes.ts";
import type { ParallelDesign } from "./schema.ts";

type WheelsDesign = Pick<ParallelDesign, "gears" | "gap" | "herringbone" | "module">;

interface Wheels {
  readonly length: number;
  readonly seats: readonly Seat[];
  readonly sweeps: readonly Sweep[];
  /** Moves a load from the middle of the teeth to the middle of the seat, which differ on a ring. */
  readonly carryToSeat: (load: SeatLoad) => SeatLoad;
  readonly bodyOf: (member: ChainGear, joint: Joint) => GearService;
  readonly instances: (parts: PartContext, driveSide: DriveSide) => Instance[];
}

const SMALLEST_SEAT = 8;

interface Body {
  readonly hubDiameter: number;
  /** How far the hub stands out on either side of the teeth. */
  readonly overhang: number;
  readonly web?: Web;
  readonly setScrew?: number;
}

/** Nothing for a plain disc, which may then be cut on its shaft. */
function fitBody(design: WheelsDesign, member: ChainGear, index: number, context: StageContext): Body | undefined {
  const own = design.gears[index];
  const { gear, field } = member;
  const path = [...context.path, ...field];
  const given = ([...Object.keys(bodyFields), "hubLength"] as (keyof typeof bodyFields | "hubLength")[]).filter(
    (key) => own[key] !== undefined && own[key] !== "solid",
  );
  if (given.length === 0) return undefined;
  if (design.gears.some(({ internal }) => internal))
    refuse([...path, given[0]], `${own[given[0]]} is given, but the gears of a stage with a ring have plain bodies`);
  const width = gear.spec.faceWidth + design.gap;
  const { hubLength = width, setScrew } = own;
  if (hubLength < width)
    refuse([...path, "hubLength"], `${hubLength} is shorter than the teeth; give at least ${width} mm`);
  const torque =
    (Math.max(...context.inputs.map((input) => Math.abs(input.torque))) * own.teeth) / design.gears[0].teeth;
  const choose = (key: Exclude<keyof typeof bodyFields, "body">, automatic: number): number =>
    context.choose([...field, key], own[key], () => automatic);
  // A steel hub is 1.6 bores across, and a gear's seat is thicker than its torque alone would need.
  const seat = own.bore ?? Math.max(1.3 * shaftFor(torque), 0.13 * gear.diameter, SMALLEST_SEAT);
  const usual = roundSize(1.6 * seat, Math.ceil);
  const hubDiameter = choose("hubDiameter", Math.min(usual, roundSize(reliefDiameter(gear), Math.floor)));
  requireHub(hubDiameter, gear, { bore: own.bore ?? 0 }, path);
  const web = fitWeb(own, gear, hubDiameter, { path, choose });
  return { hubDiameter, overhang: (hubLength - width) / 2, web, setScrew };
}

/** A hub that is wider than its teeth must pass beside its mate's teeth, and clear the mate's hub. */
function requireClearHubs(
  gears: readonly ChainGear[],
  bodies: ReadonlyMap<ChainGear, Body | undefined>,
  axes: readonly Point2[],
  { path }: StageContext,
): void {
  gears.forEach((member, i) => {
    const own = bodies.get(member);
    if (!own?.overhang || own.hubDiameter <= reliefDiameter(member.gear)) return;
    const width = member.gear.spec.faceWidth;
    gears.forEach((mate, k) => {
      if (k === i) return;
      const { hubDiameter = 0, overhang = 0 } = bodies.get(mate) ?? {};
      const { faceWidth } = mate.gear.spec;
      const teeth = faceWidth >= width ? mate.gear.tipDiameter : 0;
      const hub = overhang > 0 && faceWidth + 2 * overhang >= width ? hubDiameter : 0;
      const room = 2 * distance(axes[i], axes[k]) - Math.max(teeth, hub);
      if (own.hubDiameter < room) return;
      refuse(
        [...path, ...member.field, "hubDiameter"],
        `${own.hubDiameter} runs into gear ${k + 1}, which leaves room for Ø${trimmed(room)}${teeth > hub ? ", unless its face is the narrower one" : ""}`,
      );
    });
  });
}

export function arrangeWheels(
  design: WheelsDesign,
  { gears }: Pick<GearChain, "gears">,
  axes: readonly Point2[],
  context: StageContext,
): Wheels {
  const widthOf = ({ gear }: ChainGear): number => gear.spec.faceWidth + design.gap;
  const bodies = new Map(gears.map((member, i) => [member, fitBody(design, member, i, context)]));
  requireClearHubs(gears, bodies, axes, context);
  const overhangOf = (member: ChainGear): number => bodies.get(member)?.overhang ?? 0;
  const widest = Math.max(...gears.map((member) => widthOf(member) + 2 * overhangOf(member)));
  const ring = gears.find((member) => member.internal);
  const ringFirst = ring === gears[0];
  const outer = ring
    ? context.choose([...ring.field, "outerDiameter"], ring.design.outerDiameter, () =>
        ringOuterDiameter(ring.gear, undefined, []),
      )
    : 0;
  if (ring) ringOuterDiameter(ring.gear, outer, [...context.path, ...ring.field, "outerDiameter"]);
  // The cup leaves room for the shaper to run out, and for the end of the pinion's shaft.
  const runOut = ring ? roundSize(Math.max(3 * design.module, 0.25 * widest), Math.ceil) : 0;
  const web = ring ? Math.max(widest, roundSize(0.2 * ring.gear.diameter, Math.ceil)) : 0;
  const length = widest + runOut + web;
  const middle = ringFirst ? length - widest / 2 : widest / 2;
  const startOf = (member: ChainGear): number => (member.internal && ringFirst ? 0 : middle - widthOf(member) / 2);

  const seats = gears.map((member): Seat => {
    const reach = !ring ? "through" : member.internal === ringFirst ? "before" : "after";
    const seat = gearSeat(member, context.path, {
      z: startOf(member) - overhangOf(member),
      length: widthOf(member) + 2 * overhangOf(member),
      reach,
      tail: 0.9 * runOut,
    });
    const body = bodies.get(member);
    const own = design.gears[gears.indexOf(member)];
    const hub = {
      pinned: own.hubLength !== undefined,
      widest: own.hubDiameter === undefined ? reliefDiameter(member.gear) : undefined,
    };
    if (body) {
      const hubDiameter = Math.min(body.hubDiameter, seat.hubDiameter);
      const walled = Math.max(hubDiameter / 1.2, hubDiameter - 1);
      const largestBore = Math.min(seat.largestBore, largestKeyedBore(0.88 * body.hubDiameter), walled);
      const boss = body.hubDiameter <= seat.hubDiameter && (body.overhang > 0 || body.web !== undefined);
      return { ...seat, largestBore, hubDiameter, boss, integralDiameter: undefined, hub };
    }
    if (!member.internal) return ring ? seat : Object.assign(seat, { hub });
    const largestBore = largestKeyedBore(0.8 * member.gear.tipDiameter);
    return {
      ...seat,
      z: ringFirst ? 0 : length - web,
      length: web,
      largestBore,
      integralDiameter: undefined,
      outer,
      hubDiameter: outer,
      tail: 0,
    };
  });

  const sidesOf = (i: number): Point3[] => {
    const heading = Math.atan2(axes[1][1], axes[1][0]);
    const turns = i === 0 ? [2] : i === gears.length - 1 ? [0] : [0, 2];
    return [...turns, 1, 3].map((quarters) => [...polar(1, heading + (quarters * Math.PI) / 2), 0]);
  };
  const shapeOf = (member: ChainGear, joint: Joint, driveSide: DriveSide): Shape => {
    const gap = design.herringbone ? design.gap : undefined;
    if (!member.internal) {
      const { hubDiameter = 0, overhang = 0, web: own, setScrew } = bodies.get(member) ?? {};
      const path = [...context.path, ...member.field];
      if (hubDiameter > 0) requireHub(hubDiameter, member.gear, joint, path);
      return stacked([
        ...hubLayers({ diameter: hubDiameter, length: overhang }, member.gear, joint, path).toReversed(),
        ...webbed(toothedLayers(member, { driveSide, gap, loops: boreLoops(joint) }), own, joint),
        ...hubLayers({ diameter: hubDiameter, length: overhang, setScrew }, member.gear, joint, path),
      ]);
    }
    const teeth = toothedLayers(member, { driveSide, gap, loops: [circle(outer)] });
    const skirt = plainLayer(circle(outer), runOut + (widest - widthOf(member)) / 2, [
      circle(reliefDiameter(member.gear)),
    ]);
    const disc = plainLayer(circle(outer), web, boreLoops(joint));
    return stacked(ringFirst ? [disc, skirt, ...teeth] : [...teeth, skirt, disc]);
  };

  return {
    length,
    seats,
    sweeps: [
      ...gears.map((member, i) =>
        member.internal
          ? { center: axes[i], diameter: outer, z: 0, length }
          : { center: axes[i], diameter: member.gear.tipDiameter, z: startOf(member), length: widthOf(member) },
      ),
      ...gears.flatMap((member, i) =>
        overhangOf(member) > 0
          ? [
              {
                center: axes[i],
                diameter: bodies.get(member)?.hubDiameter ?? 0,
                z: seats[i].z,
                length: seats[i].length,
              },
            ]
          : [],
      ),
    ],
    carryToSeat: (load) => {
      if (load.part !== ring?.id) return load;
      const arm = (middle - (ringFirst ? web / 2 : length - web / 2)) / 1000;
      const [mx, my, mz] = load.moment;
      return { ...load, moment: [mx - arm * load.force[1], my + arm * load.force[0], mz] };
    },
    bodyOf: (member, joint) => {
      if (member.internal) return { rimThickness: (outer - member.gear.cutRootDiameter) / 2 };
      const bored = boredBody(member.gear, joint, [...context.path, ...member.field, "bore"]);
      const own = bodies.get(member)?.web;
      if (!own) return bored;
      return {
        ...bored,
        rimThickness: (member.gear.cutRootDiameter - own.rimDiameter) / 2,
        webThickness: own.thickness,
      };
    },
    instances: (parts, driveSide) =>
      gears.map((member, i) =>
        gearPiece(context, member, shapeOf(member, parts.joint(member.id), driveSide), {
          // A gear that cannot slide into its mate, as a herringbone cannot, is brought up to it from the side.
          ways: ring && !design.herringbone ? undefined : sidesOf(i),
          ...spinning(
            offsetBy(parts.origin, axes[i], startOf(member) - overhangOf(member)),
            parts.turning(member.body),
            member.design.teeth,
          ),
        }),
      ),
  };
}
