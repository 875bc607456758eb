/** The outlines of an output flange, and of an arbor between two plates. */
import type { Bolt } from "../../catalog/bolts.ts";
import { boltUpTo } from "../../catalog/bolts.ts";
import { stepUp } from "../../catalog/shaft-sizes.ts";
import { shoulderFor } from "../../stages/stacking.ts";
import type { ShaftJob, Station } from "../layout/shaft-jobs.ts";
import { outboardOf } from "../layout/slots.ts";
import { beside, spanOf } from "../stretch.ts";
import type { Outline, OutlineInput } from "./outline.ts";
import { flattened, shaftEnd } from "./outline.ts";

/** In diameters of the flange: its bolt circle, and the largest bolt. In bolts: the metal inside that circle. */
const FACE = { circle: 0.74, bolt: 0.13, inside: 2.2 };
/** The bore of a flange that others clamp, in its diameters. */
const TUBE = 0.82;
/** In mm: how far the flange stands out from the housing, and the metal between its bore and the carrier. */
const [PROUD, FLOOR] = [1.5, 1];

export function faceOf(diameter: number): { bolt: Bolt; circle: number; bore: number } {
  const [bolt, circle] = [boltUpTo(Math.max(3, FACE.bolt * diameter)), Math.round(FACE.circle * diameter)];
  return { bolt, circle, bore: Math.floor(circle - FACE.inside * bolt.size) };
}

/** Whether a flange has tapped holes. A "plain" one is clamped by others. */
export const isTapped = ({ build, design }: ShaftJob): boolean =>
  (build?.role === "flange" || build?.role === "straddled") && design.outputJoint?.kind !== "plain";

/** One diameter from the carrier's collar to the face, with a blind bore that centres what is bolted on. */
export function flangeOutline({ job, journals, seats: [seat], faces }: OutlineInput): Outline {
  const [station] = job.stations;
  const [first, second] = journals;
  const { bore: diameter } = second.bearing;
  const near = job.build?.role === "straddled" ? second : first;
  const bore = isTapped(job) ? faceOf(diameter).bore : Math.floor(TUBE * diameter);
  const end = beside(faces[1], 1, job.design.end?.length ?? PROUD);
  const core = station.seat.core ?? diameter;
  const collar = Math.max(shoulderFor(near.bearing), Math.min(core, stepUp(diameter)));
  // A long collar is hollow too.
  const floor = near.from - seat.to > 2 * FLOOR ? seat.to + FLOOR : near.from;
  const steps = [
    ...(near === second ? [{ from: first.from, to: seat.from, diameter: first.bearing.bore }] : []),
    { diameter: core, ...seat },
    { from: seat.to, to: floor, diameter: collar },
    ...(floor < near.from ? [{ from: floor, to: near.from, diameter: collar, bore }] : []),
    ...(near.bearing.bore === diameter ? [] : [{ from: near.from, to: near.to, diameter: near.bearing.bore, bore }]),
    { from: near.bearing.bore === diameter ? near.from : near.to, to: end.to, diameter, bore },
  ];
  return {
    steps,
    hubSeats: [
      { station, field: station.field, diameter: core, integral: true, ...seat },
      { field: "outputJoint", diameter, shaftBore: bore, integral: false, ...end },
    ],
  };
}

/** Its gear is pressed on from the far end, which is no thicker than the gear's bore. */
export function arborOutline({ job, size, journals, seats: [seat], faces }: OutlineInput): Outline {
  const [station] = job.stations;
  const [side, sign] = job.end === "start" ? [0, -1] : [1, 1];
  const { retainer } = outboardOf(journals[side].bearing, job, side);
  const face = sign * Math.max(sign * faces[side], sign * (side === 0 ? journals[0].from : journals[1].to) + retainer);
  const bare = shaftEnd(job, side, size, face);
  const end = { ...bare, diameter: job.design.end?.diameter ?? size };
  const hubSeat = {
    station,
    field: station.field,
    diameter: Math.min(size, knurlFor(station)),
    integral: false,
    ...seat,
  };
  const whole = spanOf([end, seat, ...journals]);
  const far = side === 0 ? { from: seat.from, to: whole.to } : { from: whole.from, to: seat.to };
  return {
    steps: flattened([
      { diameter: size, ...whole },
      { diameter: hubSeat.diameter, ...far },
      ...journals.map(({ from, to, bearing }) => ({ from, to, diameter: bearing.bore })),
      end,
    ]),
    hubSeats: side === 0 ? [end, hubSeat] : [hubSeat, end],
  };
}

/** Wire and pins are sold in these sizes. */
export const PIN_SIZES = [0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30];
/** In modules, under the relief's diameter: it leaves two thirds of a tooth's depth, and ISO 6336-3 ends at a half. */
const LEAST_RIM = 2.5;

/** The thickest pin that a small gear has room for. */
export const knurlFor = ({ seat }: Station): number =>
  PIN_SIZES.findLast((size) => size <= seat.hubDiameter - LEAST_RIM * (seat.module ?? 0)) ?? PIN_SIZES[0];
