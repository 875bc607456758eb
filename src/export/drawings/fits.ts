/** The fit and finish of each face, from what sits on it. Only press fits are calculated; the rest are common practice. */
import { leastBy } from "../../../geometry/numeric.ts";
import { roundSizesOf } from "../../../geometry/preview/round-sizes.ts";
import { transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Bearing } from "../../catalog/bearings.ts";
import { limitsOf } from "../../catalog/fits.ts";
import { INCH } from "../../inputs/typed-number.ts";
import type { FittedHubSeat, FittedShaft } from "../../machine/shafts/fitted-shaft.ts";
import { isTight } from "../../machine/shafts/fitted-shaft.ts";
import type { Stretch } from "../../machine/stretch.ts";
import { middleOf, overlaps } from "../../machine/stretch.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import type { Train } from "../../train/train.ts";
import { wordsOf } from "../text/words.ts";
import { type Convention, USUAL } from "./convention.ts";
import type { Round } from "./features.ts";
import { same, samePlace } from "./features.ts";
import { placedRound } from "./placed-rounds.ts";
import { clearanceFor, trackOf, without } from "./shaft-stretches.ts";

/** Of a hole or a cylinder, wherever it lies. */
export interface Size {
  readonly diameter: number;
  /** An ISO 286 class. */
  readonly fit?: string;
  /** Ra, in µm. */
  readonly finish?: number;
  readonly tapped?: boolean;
  /** Of a fine thread. */
  readonly pitch?: number;
  /** In words. */
  readonly purpose?: string;
}

export interface Face extends Round, Size {
  readonly use?: "bearing" | "raceway" | "press fit" | "teeth" | "groove" | "seal" | "clearance";
  /** The part is centred by it on its shaft or in its housing. */
  readonly centres?: boolean;
  /** Where it is called out, if not all of it will do. */
  readonly calledOn?: Stretch;
}

/** A size under the general tolerance needs one decimal, unless it is small or was chosen with two. */
const freePlaces = (size: number): number => (size < 6 || Math.abs(20 * size - Math.round(20 * size)) < 1e-6 ? 2 : 1);

export function sizeText(
  { diameter, fit, tapped, pitch, hole = true }: Size & { readonly hole?: boolean },
  { length } = USUAL,
): string {
  if (tapped) return `M${Number(diameter.toFixed(2))}${pitch ? `×${pitch}` : ""}-${hole ? "6H" : "6g"}`;
  return fit ? `Ø${length(diameter)} ${fit}` : `Ø${length(diameter, freePlaces(diameter))}`;
}

export const counted = (count: number, size: string): string => (count > 1 ? `${count}× ${size}` : size);

/** A limit, with all its decimals written. */
export const limitText = (size: number, { units }: Convention): string =>
  units === "metric" ? size.toFixed(3) : (size / INCH).toFixed(5);

/** From mm. */
export const deviationsText = ({ upper, lower }: Record<"upper" | "lower", number>, convention: Convention): string =>
  [upper, lower]
    .map((size) => (size === 0 ? "0" : `${size > 0 ? "+" : "−"}${limitText(Math.abs(size), convention)}`))
    .join(" / ");

export function limitsText({ diameter, fit }: Size, convention = USUAL): string {
  const limits = fit === undefined ? undefined : limitsOf(diameter, fit);
  if (!limits) return "";
  const text = deviationsText({ upper: limits.upper / 1000, lower: limits.lower / 1000 }, convention);
  return `${limits.estimated ? "≈ " : ""}${text}`;
}

/** Of the hub, then of the shaft. Shaft ends follow DIN 748-1. */
export function jointFit(shaft: FittedShaft, hubSeat: FittedHubSeat): string[] {
  const { kind, diameter, field } = hubSeat;
  const fit = hubSeat.fit ?? (kind === "key" ? shaft.job.design[field]?.fit : undefined);
  const keyed = isTight(shaft, hubSeat) ? "r6" : diameter > 50 ? "m6" : "k6";
  return fit?.split("/") ?? ["H7", kind === "key" ? keyed : "h6"];
}

/** Under an inner ring that turns against its load. A bush slides. */
function bearingSeatFit({ bore, type }: Bearing): string {
  if (type === "bush") return "f7";
  return bore <= (type === "ball" || type === "angular" ? 100 : 40) ? "k6" : bore <= 140 ? "m6" : "n6";
}

const underBearing = ({ type, designation }: Bearing): Pick<Face, "purpose" | "use"> => ({
  purpose: type === "bush" ? designation : `Bearing ${designation}`,
  use: "bearing",
});

export const useOf = ({ kind }: FittedHubSeat): Face["use"] => (kind === "press fit" ? kind : undefined);

/** The seats of a shaft, and its steps that have none. */
export function shaftFaces(shaft: FittedShaft): Face[] {
  const { job, supports, hubSeats, seals, circlips, nuts, steps } = shaft;
  const face = ({ from, to }: Pick<Round, "from" | "to">, diameter: number, more: Partial<Face> = {}): Face => ({
    center: [0, 0],
    hole: false,
    from,
    to,
    diameter,
    ...more,
  });
  const held = [
    ...supports.map((one, side) =>
      face(one, one.bearing.bore, {
        fit: job.design.supports?.[side]?.shaftFit ?? bearingSeatFit(one.bearing),
        finish: 0.8,
        ...underBearing(one.bearing),
      }),
    ),
    ...hubSeats
      .filter((hubSeat) => !hubSeat.integral && !hubSeat.spline)
      .map((hubSeat) =>
        face(hubSeat, hubSeat.diameter, {
          fit: jointFit(shaft, hubSeat)[1],
          finish: 0.8,
          purpose: `${hubSeat.station ? wordsOf(hubSeat.station.seat.part) : "Shaft end"}; joint: ${hubSeat.kind}`,
          use: useOf(hubSeat),
        }),
      ),
    ...nuts.map((one) => face(one, one.nut.thread, { tapped: true, pitch: one.nut.pitch })),
  ];
  const track = { fit: "h11", finish: 0.4, purpose: "Seal; plunge-grind", use: "seal" } as const;
  const seats = [...held, ...seals.map((one) => face(trackOf(shaft, one, held), one.seal.bore, track))];
  const integral = hubSeats.filter((hubSeat) => hubSeat.integral);
  const free = steps
    .filter(
      (step) =>
        step.endDiameter === undefined &&
        !integral.some(({ from, to }) => from < step.from + 1e-3 && step.to < to + 1e-3),
    )
    .flatMap(({ diameter, ...step }) => {
      const own = seats.filter((seat) => overlaps(seat, step) && same(seat.diameter, diameter));
      // A groove may take up all that is left between two seats.
      const rests = without(step, own).filter((rest) => without(rest, circlips).length > 0);
      return rests.map((rest) => {
        const purpose = clearanceFor(shaft, { diameter, ...rest }, seats);
        return face(rest, diameter, purpose ? { fit: "f8", use: "clearance", purpose } : {});
      });
    });
  const cones = steps.flatMap(({ from, to, diameter, endDiameter }) =>
    endDiameter === undefined ? [] : [face({ from, to: from }, diameter), face({ from: to, to }, endDiameter)],
  );
  return [
    ...seats,
    ...circlips.map((one) =>
      face(one, one.circlip.grooveDiameter, {
        fit: "h11",
        use: "groove",
        purpose: `Groove, ${one.circlip.designation}`,
      }),
    ),
    ...free,
    ...cones,
  ].sort((a, b) => a.from - b.from);
}

interface Mate {
  readonly instance: Instance;
  readonly center: readonly number[];
  readonly bore: number;
  readonly outer: number;
  readonly from: number;
  readonly to: number;
}

export interface Mates {
  readonly all: readonly Instance[];
  /** The bearings, seals, pins and screws that lie along z. */
  readonly alongZ: readonly Mate[];
  readonly threaded: readonly Instance[];
  readonly dowels: readonly Instance[];
  /** The fits that the design states for the seats of bearings, by their IDs. */
  readonly stated: ReadonlyMap<string, string | undefined>;
}

export function matesOf({ machine }: Train, instances: readonly Instance[]): Mates {
  const alongZ = instances.flatMap((instance) => {
    const frame = placeOf(instance);
    if (!["bearing", "seal", "pin", "fastener"].includes(instance.part.role) || Math.abs(frame[10]) < 0.99) return [];
    const sizes = roundSizesOf(instance.part.shape);
    // The rollers of a bare cage stand a little off their raceways.
    const { bore, outer } =
      instance.part.bearing?.cage || instance.part.bearing?.drawnCup ? instance.part.bearing : sizes;
    const [from, to] = [sizes.from, sizes.to].map((z) => frame[14] + frame[10] * z).sort((a, b) => a - b);
    return [{ instance, center: frame.slice(12, 14), bore, outer, from, to }];
  });
  const stated = machine.shafts.flatMap(({ job }) =>
    (job.design.supports ?? []).map(({ housingFit }, i) => [`${job.line.id}.bearing${i + 1}`, housingFit] as const),
  );
  const dowels = instances.filter(({ part }) => part.type === "dowel");
  return {
    all: instances,
    alongZ,
    dowels,
    stated: new Map(stated),
    threaded: instances.filter(({ part }) => part.thread !== undefined),
  };
}

export function fitted(round: Round, own: Instance, { alongZ: mates, stated }: Mates): Face {
  const [{ part }, frame] = [own, placeOf(own)];
  const placed = placedRound(own, round);
  const meets = (size: number): boolean => same(size, round.diameter);
  const outside = part.mating?.find(({ diameter, hole }) => hole === round.hole && meets(diameter));
  if (outside)
    return {
      ...round,
      ...outside,
      centres: outside.fit !== undefined && !outside.hole,
      finish: outside.fit ? 1.6 : undefined,
    };
  for (const mate of mates) {
    const { role, type, name, thread, bearing, clevis } = mate.instance.part;
    if (mate.instance.part === part || !samePlace(mate.center, placed.center) || !overlaps(mate, placed)) continue;
    if (thread && round.hole && same(thread, round.diameter)) return { ...round, tapped: true };
    if (clevis && round.hole && meets(clevis)) return { ...round, fit: "H11", purpose: "Clevis pin" };
    if (type === "dowel" && round.hole && meets(mate.outer))
      return { ...round, fit: "H7", finish: 1.6, purpose: "Dowel" };
    if (role === "fastener" || !meets(round.hole ? mate.outer : mate.bore)) continue;
    if (role === "seal")
      return { ...round, fit: round.hole ? "H8" : "h11", finish: round.hole ? 1.6 : 0.4, purpose: "Seal", use: "seal" };
    if (role === "pin" && round.hole && part.role !== "other")
      return { ...round, fit: mate.instance.fixedTo === own.id ? "R7" : "H7", finish: 1.6, purpose: name };
    if (!bearing) continue;
    if (bearing.cage || (bearing.drawnCup && !round.hole))
      return {
        ...round,
        fit: round.hole ? "G6" : "h5",
        finish: 0.2,
        purpose: `Raceway of ${bearing.designation}`,
        use: "raceway",
      };
    // The ring that turns against its load is held tight: in a planet, that is the outer one.
    const fit = round.hole
      ? (stated.get(mate.instance.id) ?? (part.role === "gear" ? "M7" : "H7"))
      : part.role === "pin"
        ? "h6"
        : "k6";
    return { ...round, fit, finish: round.hole ? 1.6 : 0.8, ...underBearing(bearing) };
  }
  if (round.hole || part.type !== "cover") return round;
  const inward = middleOf(placed) - transformPoint(frame, [0, 0, middleOf(roundSizesOf(part.shape))])[2];
  const bearings = mates.filter(
    (mate) => mate.instance.part.role === "bearing" && samePlace(mate.center, placed.center),
  );
  const bearing = leastBy(bearings, (mate) => Math.abs(middleOf(mate) - middleOf(placed)));
  const spigot = bearings.length > 0 && meets(bearing.outer) && inward * (middleOf(bearing) - middleOf(placed)) > 0;
  return spigot ? { ...round, fit: "h8", finish: 1.6, purpose: "Spigot", centres: true } : round;
}
