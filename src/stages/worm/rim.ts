/** A bronze rim that is centred on an iron hub, and screwed to its flange. Friction alone carries the torque. */
import type { WormPair } from "../../../geometry/angular/worm-pair.ts";
import type { Bolt } from "../../catalog/bolts.ts";
import { BOLTS, PRELOAD_STRESS } from "../../catalog/bolts.ts";
import type { Material } from "../../catalog/materials.ts";
import { stockLengthFrom } from "../parts/screws.ts";

export interface Rim {
  readonly bolt: Bolt;
  readonly count: number;
  readonly boltCircle: number;
  /** On which it is centred. */
  readonly bore: number;
  readonly flangeDiameter: number;
  readonly flangeWidth: number;
  readonly screwLength: number;
  /** Of each screw, in N. */
  readonly preload: number;
}

/** Dry bronze on iron; the low end of VDI 2230's range. */
export const RIM_FRICTION = 0.15;
export const LEAST_SLIP_SAFETY = 1;
/** In modules: the bronze between the roots and the screws' heads. */
const UNDER_ROOTS = 1.5;
/** In screw sizes. */
const [ENGAGED, BESIDE_HEAD] = [1.25, 0.15];
/** In heads, from one screw to the next. */
const CLOSEST_PITCH = 1.5;
const COUNTS = [4, 6, 8, 10, 12, 16, 20, 24];
const [SMALLEST_SCREW, USUAL_MOST_SCREWS] = [4, 12];

/** In N·m. */
export const slipTorqueOf = ({ count, preload, boltCircle }: Rim): number =>
  (RIM_FRICTION * count * preload * boltCircle) / 2000;

function rimsWith(bolt: Bolt, { wheel, spec }: WormPair, bronze: Material): Rim[] {
  const outside = Math.floor(wheel.rootDiameter - 2 * UNDER_ROOTS * spec.module);
  const boltCircle = outside - Math.ceil(bolt.headDiameter);
  const screwLength = stockLengthFrom(spec.faceWidth + ENGAGED * bolt.size);
  // VDI 2230, 5.5.4: the head may press on the bronze with no more than about its tensile strength.
  const underHead = (Math.PI / 4) * (bolt.headDiameter ** 2 - bolt.hole ** 2);
  const sizes = {
    bolt,
    boltCircle,
    bore: Math.floor(boltCircle - bolt.headDiameter - 2 * BESIDE_HEAD * bolt.size),
    flangeDiameter: outside,
    flangeWidth: Math.ceil(screwLength - spec.faceWidth + 0.5),
    screwLength,
    preload: Math.min(PRELOAD_STRESS * bolt.stressArea, bronze.tensileStrength * underHead),
  };
  return COUNTS.filter((count) => boltCircle * Math.sin(Math.PI / count) >= CLOSEST_PITCH * bolt.headDiameter).map(
    (count) => ({ count, ...sizes }),
  );
}

/**
 * The rim with the smallest screws that holds `torque` round a boss of that diameter, or else the strongest that has
 * room. Nothing where none has.
 */
export function fitRim(pair: WormPair, bronze: Material, boss: number, torque: number): Rim | undefined {
  const rims = BOLTS.filter(({ size }) => size >= Math.max(SMALLEST_SCREW, pair.spec.module))
    .flatMap((bolt) => rimsWith(bolt, pair, bronze))
    .filter(({ bore }) => bore >= boss);
  const holding = rims.filter((rim) => slipTorqueOf(rim) >= LEAST_SLIP_SAFETY * torque);
  return (
    holding.find(({ count }) => count <= USUAL_MOST_SCREWS) ??
    holding[0] ??
    rims.toSorted((a, b) => slipTorqueOf(b) - slipTorqueOf(a))[0]
  );
}
