/** Press forces and fitting temperatures of bearings and hubs, at the tightest that their fits allow. */
import type { Bearing } from "../../catalog/bearings.ts";
import { interferenceOf, limitsOf } from "../../catalog/fits.ts";
import { findMaterial } from "../../catalog/materials.ts";
import type { PressJoint } from "../../checks/joints/press-fit.ts";
import { ratePressFit } from "../../checks/joints/press-fit.ts";
import type { FittedHubSeat, FittedShaft } from "../../machine/shafts/fitted-shaft.ts";
import { bearingsOn, jointSubject, needsSetting } from "../../machine/shafts/fitted-shaft.ts";
import type { Instance } from "../../stages/parts/part.ts";
import { isPlastic } from "../../stages/parts/stock.ts";
import { ratedFigure } from "../drawings/figures.ts";
import type { Face } from "../drawings/fits.ts";
import { jointFit, shaftFaces } from "../drawings/fits.ts";
import { fittingNotes } from "../drawings/fitting.ts";
import { decimal } from "../text/numbers.ts";
import type { Note, StepContext } from "./context.ts";
import { among, capitalised, forceText, meet, named } from "./context.ts";
import { facesInLine } from "./hosts.ts";

/** Of oiled steel, while it is pressed on. */
export const PRESS_FRICTION = 0.12;
const STEEL = { elasticModulus: 208_000, poissonRatio: 0.3, yieldStrength: Infinity };
/** In °C: what bearing makers allow, without and with seals; and what leaves any hub its temper. */
const HOTTEST = { bearing: 120, sealed: 80, hub: 200 };
/** In mm. A larger bearing is not pressed on cold. */
const LARGEST_PRESSED = 80;
/** Per K; and the play with which it slides on when warm, in its diameters. A long hub needs more than a ring. */
const [RING, HUB] = [
  { expansion: 12e-6, play: 0.0002 },
  { expansion: 11e-6, play: 0.0005 },
];

/** ISO 492, normal class: how far a bore may be under its size, in µm. Tapered rollers have at least 12. */
// prettier-ignore
const UNDERSIZE = [
  [18, 8], [30, 10], [50, 12], [80, 15], [120, 20], [180, 25], [250, 30], [315, 35], [400, 40], [500, 45], [630, 50],
  [800, 75], [Infinity, 100],
];

type Joint = Pick<PressJoint, "diameter" | "length" | "hubDiameter" | "shaftBore"> & Partial<PressJoint>;

/** DIN 7190-1: F = μ·p·π·d·l, in N, from an interference in µm. */
export function pressForce(joint: Joint, most: number): number {
  const { p_max } = ratePressFit(
    { hub: STEEL, shaft: STEEL, torque: 0, roughness: 0, ...joint },
    { least: most, most },
  );
  return PRESS_FRICTION * p_max * Math.PI * joint.diameter * joint.length;
}

/** In °C, up to the next ten, beside a shaft at 20 °C. */
const slidingHeat = (diameter: number, most: number, { expansion, play }: typeof RING): number =>
  10 * Math.ceil((20 + (most / 1000 / diameter + play) / expansion) / 10);

const fit = (text: string): Note[] => [{ kind: "fit", text }];

/** A ring is taken as a plain sleeve, a quarter as thick as the bearing's section. */
function innerRing(name: string, bearing: Bearing, seat: string): Note[] {
  const { bore, outer, width, type, sealed } = bearing;
  const limits = limitsOf(bore, seat);
  if (type === "bush" || bearing.cage || bearing.drawnCup || !limits) return [];
  const [, under] = UNDERSIZE.find(([upTo]) => bore <= upTo) as number[];
  const most = limits.upper + Math.max(under, type === "tapered" ? 12 : 0);
  const head = `${capitalised(name)} on Ø${decimal(bore)} ${seat}`;
  if (most <= 0) return fit(`${head}: it slides on by hand.`);
  const force = forceText(pressForce({ diameter: bore, length: width, hubDiameter: bore + (outer - bore) / 4 }, most));
  const [heat, hottest] = [
    Math.max(HOTTEST.sealed, slidingHeat(bore, most, RING)),
    sealed ? HOTTEST.sealed : HOTTEST.bearing,
  ];
  const warm = `heat it to ${heat} °C${heat < hottest ? `, never over ${hottest} °C,` : ", no more,"} and hold it home while it cools`;
  if (heat > hottest) return fit(`${head}: press it on by its inner ring, with up to ${force}.`);
  return bore > LARGEST_PRESSED
    ? fit(`${head}: ${warm}. Cold, it would take up to ${force}.`)
    : fit(`${head}: press it on by its inner ring with up to ${force}, or ${warm}.`);
}

/** The outside of a bearing is never over its size. The part round it is taken as rigid, which errs on the high side. */
function outerRing(name: string, { bore, outer, width, type, cage, drawnCup }: Bearing, seat: string): Note[] {
  if (type === "bush") return fit(`${capitalised(name)}: press this bush in with a stepped mandrel.`);
  // A drawn cup is made oversize, by an amount that only its maker knows.
  if (drawnCup) return fit(`${capitalised(name)}: press it in with a stepped mandrel, on its stamped face.`);
  const most = -(limitsOf(outer, seat)?.lower ?? 0);
  if (cage || most <= 0) return [];
  const joint = { diameter: outer, length: width, hubDiameter: Infinity, shaftBore: outer - (outer - bore) / 4 };
  const force = forceText(pressForce(joint, most));
  return fit(`${capitalised(name)} in Ø${decimal(outer)} ${seat}: press it in by its outer ring, with up to ${force}.`);
}

function onShaft(context: StepContext, shaft: FittedShaft): Note[] {
  const { items, moved, there } = context;
  const { id } = shaft.job.line;
  const seats = shaftFaces(shaft).filter(({ use }) => use === "bearing");
  return bearingsOn(shaft).flatMap(({ bearing, from }, i) => {
    const own = among([...moved, ...there], `${id}.bearing${i + 1}`);
    const seat = seats.find((face) => face.from === from)?.fit;
    if (!own || !seat || !meet(context, own.id, id)) return [];
    // A design may name a bearing together with its adapter sleeve, as "1208 EK + H 208".
    if (own.part.designation?.includes(" + H"))
      return fit(
        `${capitalised(named(items, own))}: drive it up its sleeve by the nut, as its maker says, and lock the nut.`,
      );
    if (isPlastic(among([...moved, ...there], id)!.part)) return [];
    const facing = shaft.arrangement === "X" ? "away from" : "towards";
    return [
      ...(needsSetting(shaft)
        ? fit(`The wide face of its outer ring points ${facing} the shaft's other bearing.`)
        : []),
      ...innerRing(named(items, own), bearing, seat),
    ];
  });
}

/** The face of `host` on which a bearing sits. */
export function seatIn(context: StepContext, host: Instance, bearing: Instance): Face | undefined {
  if (host.part.designation || host.part.type === "spacer" || !bearing.part.bearing) return undefined;
  const { bore, outer, width } = bearing.part.bearing;
  return facesInLine(context, host, bearing).find(
    ({ use, diameter, hole, from, to }) =>
      (use === "bearing" || use === "raceway") &&
      Math.abs(diameter - (hole ? outer : bore)) <= 0.01 &&
      from < width - 0.01 &&
      to > 0.01,
  );
}

/** Outer rings in their bores, and a stage's own bearings on their pins and cams. */
function inParts(context: StepContext, bearings: readonly Instance[], hosts: readonly Instance[]): Note[] {
  const made = hosts.filter(({ part }) => !isPlastic(part));
  return bearings.flatMap((one) => {
    const { bearing } = one.part;
    if (!bearing) return [];
    return made.flatMap((host) => {
      const face = seatIn(context, host, one);
      const name = named(context.items, one);
      if (!face?.fit) return [];
      if (face.hole) return outerRing(name, bearing, face.fit);
      return one.owner.kind === "shaft" ? [] : innerRing(name, bearing, face.fit);
    });
  });
}

function hubNotes(
  { train, items, moved }: StepContext,
  shaft: FittedShaft,
  seat: FittedHubSeat,
  hub: Instance,
): Note[] {
  const { kind, diameter, from, to, station, shaftBore, pressure } = seat;
  const name = capitalised(named(items, hub));
  if (kind === "knurled") return fit(`${name}: press it squarely over the knurl, once only.`);
  if (kind === "press fit") {
    const friction = ratedFigure(train, jointSubject(shaft, seat), "mu") ?? PRESS_FRICTION;
    const force = friction * (pressure ?? 0) * Math.PI * diameter * (to - from);
    const cold =
      force > 0 ? ` Do not press it on cold: that would take up to ${forceText(force)}, and spoil the grip.` : "";
    return fittingNotes(train, [station?.seat.part ?? ""]).flatMap((text) =>
      fit(`${text} Degrease both faces.${cold}`),
    );
  }
  const classes = jointFit(shaft, seat).join("/");
  const most = interferenceOf(diameter, classes)?.most ?? 0;
  if (kind !== "key" || most <= 0 || !station || isPlastic(hub.part)) return [];
  const material = station.seat.material ?? findMaterial(hub.part.material.name) ?? STEEL;
  const { hubDiameter } = station.seat;
  const joint = { diameter, length: to - from, hubDiameter, shaftBore, hub: material, shaft: shaft.material };
  const heat = slidingHeat(diameter, most, HUB);
  // Pads, linings and seals that are on it already would not bear the heat.
  const warm = heat <= HOTTEST.hub && moved.length === 1 && moved[0] === hub ? `, or heat it to ${heat} °C` : "";
  return fit(
    `${name} on Ø${decimal(diameter)} ${classes}: line it up with the key, and press it on with up to ${forceText(pressForce(joint, most))}${warm}.`,
  );
}

export function pressingNotes(context: StepContext): Note[] {
  const { train, moved, there } = context;
  const hubs = train.machine.shafts.flatMap((shaft) =>
    shaft.hubSeats.flatMap((seat) => {
      const hub = among([...moved, ...there], seat.station?.seat.part ?? "");
      return hub && !seat.integral && meet(context, hub.id, shaft.job.line.id)
        ? hubNotes(context, shaft, seat, hub)
        : [];
    }),
  );
  return [
    ...hubs,
    ...train.machine.shafts.flatMap((shaft) => onShaft(context, shaft)),
    ...inParts(context, moved, there),
    ...inParts(context, there, moved),
  ];
}
