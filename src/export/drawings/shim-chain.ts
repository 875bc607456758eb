/**
 * The chain of lengths that a setting shim closes. Each link may err only to the side that widens the gap, and the
 * cover's spigot is made short by as much as the bearings and the end play may take. All limits are proposals.
 */
import { greatest, sum } from "../../../geometry/numeric.ts";
import type { Bearing } from "../../catalog/bearings.ts";
import { SETTING } from "../../machine/checks/bearing-setting.ts";
import type { FittedShaft } from "../../machine/shafts/fitted-shaft.ts";
import type { Stretch } from "../../machine/stretch.ts";
import type { Instance } from "../../stages/parts/part.ts";
import type { Train } from "../../train/train.ts";
import type { Item } from "../parts-list/items.ts";
import { itemOf, itemsOf } from "../parts-list/items.ts";
import { wordsOf } from "../text/words.ts";
import type { Convention } from "./convention.ts";
import { same } from "./features.ts";
import { ratedFigure } from "./figures.ts";
import { INLET } from "./inlet-bores.ts";
import type { Deviations, Limited } from "./limits.ts";
import { limitedOver } from "./limits.ts";
import { placedRounds, stretchOf } from "./placed-rounds.ts";

/** In mm: the tolerances of a turned length and of the housing; the thinnest shim; and the way of a gear that is set. */
const [TURNED, HOUSING, THINNEST, SETTING_WAY] = [0.1, 0.2, 0.2, 0.2];
/** In mm: what must be left of a spigot. */
const LEAST_SPIGOT = 0.5;

/** Over both rings, in mm. Tapered rollers follow ISO 492, normal class; the figure for balls is our estimate. */
function widthLimitsOf({ type, bore }: Bearing): Deviations {
  if (type !== "tapered") return { upper: 0.1, lower: bore <= 50 ? -0.2 : -0.4 };
  if (bore <= 120) return { upper: 0.2, lower: bore <= 80 ? 0 : -0.2 };
  return bore <= 315 ? { upper: 0.35, lower: -0.25 } : { upper: 0.4, lower: -0.4 };
}

interface End {
  readonly cover: Instance;
  readonly spigot: Stretch;
  readonly shim?: Instance;
  /** How much the bearings, the end play and the setting of a gear may take from its shim, and add to it. */
  readonly takes: number;
  readonly adds: number;
}

interface Chain {
  readonly shaft: FittedShaft;
  readonly ends: readonly End[];
  readonly inner: readonly Limited[];
  readonly housing: readonly Limited[];
}

const lengthOf = ({ from, to }: Stretch): number => to - from;
const tenthsUp = (size: number): number => Math.ceil(10 * size - 1e-6) / 10;
const purposeOf = ({ job }: FittedShaft): string => `End play of ${wordsOf(job.line.id).toLowerCase()}`;

/** From each bearing inwards, the spacers and hubs that lie against each other; and the shaft between those. */
function innerLinks(shaft: FittedShaft, all: readonly Instance[]): Limited[] {
  const { job, supports, hubSeats, spacers } = shaft;
  const ids = [
    ...spacers.map((_, i) => `${job.line.id}.spacer${i + 1}`),
    ...hubSeats.flatMap(({ integral, station }) => (integral || !station ? [] : station.seat.part)),
  ];
  const riders = all.filter(({ id }) => ids.includes(id)).map((one) => ({ one, ...stretchOf(one) }));
  const [left, links] = [{ from: supports[0].to, to: supports[1].from }, [] as Limited[]];
  const link = (one: Instance, over: Stretch): number =>
    links.push(limitedOver(one, over, { upper: 0, lower: -TURNED }, purposeOf(shaft)));
  const isWithin = ({ from, to }: Stretch): boolean => from > left.from - 1e-3 && to < left.to + 1e-3;
  for (const rider of riders.toSorted((a, b) => a.from - b.from))
    if (isWithin(rider) && same(rider.from, left.from) && link(rider.one, rider)) left.from = rider.to;
  for (const rider of riders.toSorted((a, b) => b.to - a.to))
    if (isWithin(rider) && same(rider.to, left.to) && link(rider.one, rider)) left.to = rider.from;
  const own = all.find(({ id }) => id === job.line.id);
  if (own && lengthOf(left) > 1e-3) link(own, left);
  return links;
}

/** There is one where the bearings stand face to face between two covers on one casing. */
function chainOf(train: Train, shaft: FittedShaft, all: readonly Instance[]): Chain[] {
  const { id } = shaft.job.line;
  const find = (key: string): Instance | undefined => all.find((one) => one.id === `${id}.${key}`);
  const shims = [1, 2].map((number) => find(`bearing${number}Shim`));
  if (shaft.arrangement !== "X" || !shims.some(Boolean)) return [];
  const [isPair, play] = [shims.every(Boolean), (ratedFigure(train, id, "s_ax") ?? 0) + SETTING.range + 0.01];
  const ends = shaft.supports.flatMap((support, side): End[] => {
    const [cover, shim] = [find(`cover${side + 1}`), shims[side]];
    const face = (shim ? stretchOf(shim) : support)[side === 0 ? "from" : "to"];
    const spigot = (cover ? placedRounds(cover) : []).find(
      (one) => !one.hole && same(one.diameter, support.bearing.outer) && same(side === 0 ? one.to : one.from, face),
    );
    const widths = (isPair ? [support] : shaft.supports).map(({ bearing }) => widthLimitsOf(bearing));
    const way = isPair ? SETTING_WAY : 0;
    const takes = sum(widths.map(({ upper }) => upper)) + way + (isPair ? play / 2 : play);
    return cover && spigot ? [{ cover, spigot, shim, takes, adds: way - sum(widths.map(({ lower }) => lower)) }] : [];
  });
  const [first, second] = [1, 2].map((number) =>
    all.filter((one) =>
      all.some((screw) => screw.id.startsWith(`${id}.cover${number}Screw`) && screw.fixedTo === one.id),
    ),
  );
  if (ends.length < 2 || first.length === 0 || !first.every((one) => second.includes(one))) return [];
  if (ends.some((end) => lengthOf(end.spigot) - shortening(end) - TURNED < LEAST_SPIGOT)) return [];
  const over = { from: ends[0].spigot.from, to: ends[1].spigot.to };
  const housing = first.map((one) => {
    const link = limitedOver(one, over, { upper: HOUSING, lower: 0 }, "Between the covers");
    return link.at ? link : { ...link, purpose: `${link.purpose} on axis ${INLET}` };
  });
  return [{ shaft, ends, housing, inner: innerLinks(shaft, all) }];
}

const shortening = ({ shim, takes }: End): number =>
  shim ? tenthsUp(Math.max(0, THINNEST + takes - lengthOf(stretchOf(shim)))) : 0;

export interface Shimming {
  readonly limits: readonly Limited[];
  /** By the IDs of the shims: the thinnest and the thickest that may be needed, in mm. */
  readonly ranges: ReadonlyMap<string, readonly [least: number, most: number]>;
}

function shimming(train: Train): Shimming {
  const banks: Item[][] = train.banks.map((_, bank) => itemsOf(train, bank));
  const chains = train.machine.shafts.flatMap((shaft) =>
    chainOf(
      train,
      shaft,
      banks[shaft.job.line.bank].flatMap(({ instances }) => instances),
    ),
  );
  // Covers that are alike have one sheet, and so one length.
  const isAlike = (a: End, b: End): boolean => itemOf(banks[0], a.cover.id) === itemOf(banks[0], b.cover.id);
  const shortOf = (end: End): number =>
    greatest(
      chains.flatMap(({ ends }) => ends.filter((other) => isAlike(end, other))),
      shortening,
    );
  const ranges = new Map<string, [number, number]>();
  const limits = chains.flatMap(({ ends, inner, housing }) => {
    for (const end of ends) {
      if (!end.shim) continue;
      const own = ends.filter((one) => one === end || !one.shim);
      const gap = lengthOf(stretchOf(end.shim)) + sum(own.map(shortOf));
      const most = gap + end.adds + HOUSING + TURNED * (inner.length + own.length);
      ranges.set(end.shim.id, [-tenthsUp(end.takes - gap), tenthsUp(most)]);
    }
    const spigots = ends.map((end) =>
      limitedOver(end.cover, end.spigot, { upper: -shortOf(end), lower: -shortOf(end) - TURNED }, "Spigot; end play"),
    );
    return [...housing, ...spigots, ...inner];
  });
  return { limits, ranges };
}

const known = new WeakMap<Train, Shimming>();

export function shimmingOf(train: Train): Shimming {
  const own = known.get(train) ?? shimming(train);
  known.set(train, own);
  return own;
}

/** For the sheet of the shims `ids`, which are alike. */
export function shimNotes(train: Train, ids: readonly string[], { length }: Convention): string[] {
  const shims = train.machine.shafts
    .flatMap(({ job }) => [1, 2].map((number) => `${job.line.id}.bearing${number}Shim`))
    .filter((id) => ids.includes(id));
  if (shims.length === 0) return [];
  const ranges = shims.flatMap((id) => shimmingOf(train).ranges.get(id) ?? []);
  if (ranges.length < 2 * shims.length)
    return [
      "Its drawn thickness is nominal. Make it at assembly, to the gap that is measured less the end play, or use a pack of DIN 988 rings. If no gap is left, face back what it lies against.",
    ];
  const [least, most] = [Math.min(...ranges), Math.max(...ranges)].map((size) => length(size, 1));
  return [
    `Its drawn thickness is nominal. Supply it ${most} thick, and grind it at assembly: the limits of the other parts call for ${least} to ${most}. A pack of DIN 988 rings may take its place.`,
  ];
}
