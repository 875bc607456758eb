/** Faces that centre one made part on another: a worm wheel's rim on its hub, and a link in its two housings. */
import { leavesOf } from "../../../geometry/shapes/leaves.ts";
import { limitsOf } from "../../catalog/fits.ts";
import type { Housing } from "../../machine/housing/housing.ts";
import { type FittedShaft, thickestOver } from "../../machine/shafts/fitted-shaft.ts";
import { overlaps, spanOf } from "../../machine/stretch.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance, Part } from "../../stages/parts/part.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import type { Item } from "../parts-list/items.ts";
import type { Round } from "./features.ts";
import { isCentral, roundsOf, same, samePlace } from "./features.ts";
import type { Face, Mates } from "./fits.ts";
import { shaftFaces } from "./fits.ts";
import { placedRound, placedRounds } from "./placed-rounds.ts";

/** The face on which a wheel's rim is centred on its hub, if this is it. */
export function rimSeat(train: Train, ids: readonly string[], round: Round): Face | undefined {
  if (!isCentral(round)) return undefined;
  const rim = partsOf(train, 0).ofStages.find(
    ({ id, unit, part }) => part.toothData && unit !== undefined && ids.includes(round.hole ? id : unit),
  );
  const bore = rim && roundsOf(leavesOf(rim.part.shape)).find((one) => one.hole && isCentral(one));
  if (!bore || !same(bore.diameter, round.diameter)) return undefined;
  return {
    ...round,
    fit: round.hole ? "H7" : "k6",
    finish: 1.6,
    purpose: round.hole ? "Hub" : "Rim",
    centres: round.hole,
  };
}

/** A unit that hangs on a link is bolted by nothing else. */
export const hangsOnLink = ({ linkEnds = [] }: Housing): boolean => linkEnds.some(({ sign }) => sign > 0);

const isLink = (train: Train, { id, type }: Part): boolean =>
  type === "cover" &&
  partsOf(train, 0).housings.some((one) => hangsOnLink(one) && one.faces.some(({ subject }) => subject === id));

/** One of a link's two spigots, if this is it. `all` are the link's rounds. */
export function linkSpigot(train: Train, part: Part, round: Round, all: readonly Round[]): Face | undefined {
  if (round.hole || !isCentral(round) || !isLink(train, part)) return undefined;
  const { from, to } = spanOf(all);
  const isFlange = all.every(({ diameter }) => diameter <= round.diameter);
  return !isFlange && (same(round.from, from) || same(round.to, to))
    ? { ...round, fit: "h6", finish: 1.6, purpose: "Spigot", centres: true }
    : undefined;
}

/** The outside of a ring gear that a spigot of its casing centres, if this is it. */
export function ringSeat(train: Train, part: Part, round: Round): Face | undefined {
  if (part.role !== "gear" || round.hole || !isCentral(round)) return undefined;
  const isSpigot = partsOf(train, 0).instances.some((one) =>
    one.part.mating?.some(({ hole, fit, diameter }) => hole && fit && same(diameter, round.diameter)),
  );
  return isSpigot ? { ...round, fit: "h6", finish: 1.6, purpose: "Spigot of the casing", centres: true } : undefined;
}

/** The closest class with which a shaft's spacer slides over the seats on its way, from the better end. */
function boreFitOf(shafts: readonly FittedShaft[], id: string): string {
  const tightest = shafts.flatMap((shaft) =>
    shaft.spacers.flatMap(({ from, to, bore }, i) => {
      if (id !== `${shaft.job.line.id}.spacer${i + 1}`) return [];
      const seats = shaftFaces(shaft).filter(({ diameter }) => same(diameter, bore));
      const ways = [
        { from: -Infinity, to },
        { from, to: Infinity },
      ].filter((way) => thickestOver(shaft.steps, way) < bore + 1e-3);
      const uppers = ways.map((way) =>
        Math.max(0, ...seats.map((seat) => (overlaps(seat, way) && limitsOf(bore, seat.fit ?? "")?.upper) || 0)),
      );
      return uppers.length > 0 ? { bore, upper: Math.min(...uppers) } : [];
    }),
  );
  const slides = (fit: string): boolean =>
    tightest.every(({ bore, upper }) => upper <= (limitsOf(bore, fit)?.lower ?? 0));
  return ["F8", "E8"].find(slides) ?? "D8";
}

/** A spacer or a shim has the very size of its shaft, pin or bore in the solid. Under the general tolerance it might not go on. */
export function slidingFit(
  { machine }: Train,
  { part, instances: [own] }: Item,
  round: Round,
  mates: Mates,
): Face | undefined {
  if (part.type !== "spacer" || !isCentral(round)) return undefined;
  const onAxis = mates.alongZ.filter(({ center }) => samePlace(center, placeOf(own).slice(12)));
  const sizes = round.hole
    ? [
        ...onAxis.filter(({ instance }) => instance.part.role === "pin").map(({ outer }) => outer),
        ...machine.shafts
          .flatMap(({ steps }) => (own.owner.kind === "shaft" ? steps : []))
          .map(({ diameter }) => diameter),
      ]
    : onAxis.filter(({ instance }) => instance.part.role === "bearing").map(({ outer }) => outer);
  return sizes.some((size) => same(size, round.diameter))
    ? { ...round, fit: round.hole ? boreFitOf(machine.shafts, own.id) : "f8", purpose: "Sliding fit", use: "clearance" }
    : undefined;
}

/** In mm, on the diameter: the general tolerances of two parts may take up less room than this. */
const SNUG = 0.4;

/** A washer and the recess or neck that it lies in or on, where they have little or no room between them. */
export function snugFit(own: Instance, round: Round, { all }: Mates): Face | undefined {
  const isRing = ({ part }: Instance): boolean => part.type === "spacer" && part.designation === undefined;
  if (!isCentral(round) || own.part.shape.kind === "casting") return undefined;
  const placed = placedRound(own, round);
  const rooms = all
    .filter((one) => isRing(one) !== isRing(own) && !one.part.designation && one.part.shape.kind !== "casting")
    .flatMap(placedRounds)
    .filter((one) => one.hole !== round.hole && samePlace(one.center, placed.center) && overlaps(one, placed))
    .map(({ diameter }) => (round.hole ? 1 : -1) * (round.diameter - diameter))
    .filter((room) => room > -1e-3 && room < SNUG);
  if (rooms.length === 0) return undefined;
  const fit = isRing(own) && Math.min(...rooms) < 1e-3 ? "f8" : "h11";
  const purpose = isRing(own) ? "Sliding fit" : "Clears a washer";
  return { ...round, fit: round.hole ? fit.toUpperCase() : fit, use: "clearance", purpose };
}
