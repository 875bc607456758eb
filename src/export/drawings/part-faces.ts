/** The cylinders of a part, each with the fit that its joint or its mate asks for. */
import type { Gear } from "../../../geometry/profiles/gear-types.ts";
import type { Leaf } from "../../../geometry/shapes/leaves.ts";
import { splineDesignation } from "../../catalog/splines.ts";
import type { FittedHubSeat, FittedShaft } from "../../machine/shafts/fitted-shaft.ts";
import { spanOf } from "../../machine/stretch.ts";
import type { Train } from "../../train/train.ts";
import type { Item } from "../parts-list/items.ts";
import { idsOf } from "../parts-list/items.ts";
import { linkSpigot, rimSeat, ringSeat, slidingFit, snugFit } from "./centring.ts";
import { trimmerOf } from "./cross-holes.ts";
import { isCentral, roundsOf, same } from "./features.ts";
import type { Face, Mates } from "./fits.ts";
import { fitted, jointFit, useOf } from "./fits.ts";
import type { Band } from "./teeth.ts";

export function tipsOf(gear: Gear, bands: readonly Band[]): Face {
  const own = bands.filter((band) => band.gear === gear);
  return {
    center: [0, 0],
    diameter: gear.tipDiameter,
    hole: gear.spec.internal,
    ...spanOf(own),
    calledOn: own[0],
    fit: gear.spec.internal ? "H9" : "h9",
    purpose: "Tips",
    use: "teeth",
  };
}

/** What the part is on its shaft, or what shaft it is. */
export function seatingOf({ machine }: Train, item: Item) {
  const [{ part }, ids] = [item, idsOf(item)];
  const isIt = ({ job }: Pick<FittedShaft, "job">): boolean => job.line.id === part.id;
  const shaft = machine.shafts.find(isIt);
  const isOwn = ({ station }: FittedHubSeat): boolean => station !== undefined && ids.includes(station.seat.part);
  const seatedOn = shaft ? undefined : machine.shafts.find(({ hubSeats }) => hubSeats.some(isOwn));
  const hubSeat = seatedOn?.hubSeats.find(isOwn);
  const { spline } =
    hubSeat ??
    machine.spindles.flatMap(({ hubSeats }) => hubSeats).find((one) => isOwn(one) && part.role !== "shaft") ??
    {};
  const motorSeat = (shaft ?? machine.spindles.find(isIt))?.motorSeat;
  return { shaft, seatedOn, hubSeat, motorSeat, spline: spline && splineDesignation(spline, "hub") };
}

export function facesOf(train: Train, item: Item, leaves: readonly Leaf[], mates: Mates): Face[] {
  const { shaft, seatedOn, hubSeat, motorSeat } = seatingOf(train, item);
  const rounds = leaves.some(({ cut }) => cut)
    ? roundsOf(leaves, (z) => z).flatMap(trimmerOf(item.part.shape))
    : roundsOf(leaves);
  return rounds.map((round, _, others): Face => {
    const isBore = (size = 0): boolean => round.hole && isCentral(round) && same(round.diameter, size);
    const bore = { ...round, finish: 1.6, centres: true };
    if (isBore(motorSeat?.motor.shaft)) return { ...bore, fit: "G7", purpose: "Motor's shaft" };
    if (isBore(shaft?.job.hollow?.bore)) return { ...bore, fit: "H7", purpose: "Driven shaft" };
    if (seatedOn && hubSeat && isBore(hubSeat.diameter))
      return {
        ...bore,
        fit: jointFit(seatedOn, hubSeat)[0],
        purpose: `Shaft; joint: ${hubSeat.kind}`,
        use: useOf(hubSeat),
      };
    const face =
      rimSeat(train, idsOf(item), round) ??
      linkSpigot(train, item.part, round, others) ??
      slidingFit(train, item, round, mates) ??
      ringSeat(train, item.part, round) ??
      fitted(round, item.instances[0], mates);
    return face.fit || face.tapped ? face : (snugFit(item.instances[0], round, mates) ?? face);
  });
}
