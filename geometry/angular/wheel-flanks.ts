/**
 * The teeth of a worm wheel, as what its hob leaves of the blank. Turning a hob is the same as sliding it, so in each
 * plane across the wheel's axis it is a rack that rolls on the reference circle. Each point of a flank is found as the
 * deepest cut that any point of that rack makes there. Where the rack's flank generates, that is its envelope;
 * elsewhere it is the fillet or the undercut that its tip sweeps.
 */
import { findRoot, range, trimmed } from "../numeric.ts";
import { ToothError } from "../profiles/tooth-error.ts";
import { curvePoint, patchThrough, radiusOf, sectionOfPatch } from "../shapes/patch.ts";
import { arc, line, pointOn, polar } from "../shapes/segments.ts";
import type { LoftBand, Meridian, Patch, Point3 } from "../shapes/shape.ts";
import { LEAST_LAND } from "./toothed-part.ts";
import type { WormPair } from "./worm-pair.ts";
import { hobThread } from "./worm-thread.ts";

/** In modules: the least depth of the teeth at the wheel's sides, and the narrowest face on its tips. */
const LEAST_DEPTH = 0.1;
const LEAST_BAND = 1e-3;
/** In modules: the land to which pointed horns are turned down. */
const HORN_LAND = 0.1;

const SIDE_SPANS = 28;
/** The most of the hob's circumference that one span along the face covers. */
const WRAP_OF_SPAN = 0.07;
/** In modules. A side that strays further gets more spans both ways, up to this many times as many. */
const FIT_TOLERANCE = 0.002;
const MOST_FINENESS = 3;
/** The rack is searched in this many steps, and each peak is then narrowed down. */
const SEARCH_STEPS = 16;
const NARROWINGS = 4;

/** The angle, from the middle of a tooth, of its counter-clockwise side at a radius and a distance from mid-face. */
type SideAngle = (radius: number, aside: number) => number;

/** The top of the peak whose `values` lie a step apart about `middle`, by parabolas through ever closer points. */
function peakOf(f: (x: number) => number, middle: number, step: number, values: readonly number[]): number {
  let [x, [before, top, after]] = [middle, values];
  let best = top;
  for (let i = 0, reach = step; i < NARROWINGS; i++) {
    const bend = before - 2 * top + after;
    const move = bend < 0 ? (before - after) / (2 * bend) : Math.sign(after - before);
    x += reach * Math.max(-1, Math.min(1, move));
    reach /= 3;
    [before, top, after] = [f(x - reach), f(x), f(x + reach)];
    best = Math.max(best, before, top, after);
  }
  return best;
}

function sideAngleOf(pair: WormPair): SideAngle {
  const { centerDistance, spec } = pair;
  const thread = hobThread(pair);
  const [rolling, hobTip] = [pair.wheel.diameter / 2, pair.hob.tipDiameter / 2];
  const screw = (spec.hand * pair.lead) / (2 * Math.PI);
  return (radius, aside) => {
    const deepest = centerDistance - Math.sqrt(hobTip * hobTip - aside * aside);
    const reach = Math.sqrt(Math.max(0, radius * radius - deepest * deepest));
    /** How far from the middle of the space the rack cuts, when the point is this far along the hob. */
    const cut = (place: number): number => {
      const along = reach * Math.sin(place);
      const towards = Math.sqrt(radius * radius - along * along);
      const onHob = Math.sqrt((centerDistance - towards) ** 2 + aside * aside);
      return (thread(onHob) - screw * Math.asin(aside / onHob) - along) / rolling + Math.atan(along / towards);
    };
    const step = Math.PI / SEARCH_STEPS;
    const cuts: number[] = [];
    for (let i = -1; i <= SEARCH_STEPS + 1; i++) cuts.push(cut(i * step - Math.PI / 2));
    let widest = -Infinity;
    for (let i = 0; i <= SEARCH_STEPS; i++) {
      if (cuts[i + 1] >= cuts[i] && cuts[i + 1] >= cuts[i + 2] && (i === 0 || cuts[i + 1] > cuts[i]))
        widest = Math.max(widest, peakOf(cut, i * step - Math.PI / 2, step, cuts.slice(i, i + 3)));
    }
    return Math.PI / spec.teeth - widest;
  };
}

export interface WheelBlank {
  /**
   * d_e2 as the solid has it. It is less than the pair's where the hollow reaches the sides first, and, unless it was
   * stated, where the horns of the teeth would come to a point.
   */
  readonly outsideDiameter: number;
  /** The width of the hollow in its tips. It is the face width where the hollow reaches the sides. */
  readonly throatWidth: number;
  /** The largest face width at which the hob still cuts teeth at the sides. */
  readonly widestFace: number;
}

/**
 * Numbers only, and cheap. Throws a `ToothError` if the teeth come to a point in the throat or at a stated outside
 * diameter, if the hob does, or if the wheel is wider than its `widestFace`.
 */
export function wheelBlank(pair: WormPair): WheelBlank {
  const { centerDistance, wheel, spec } = pair;
  const { module, faceWidth } = spec;
  const angleAt = sideAngleOf(pair);
  const halfThroat = (outside: number): number =>
    Math.sqrt(Math.max(0, wheel.throatRadius ** 2 - Math.max(0, centerDistance - outside) ** 2));
  const landAt = (radius: number, aside: number): number => radius * (angleAt(radius, aside) + angleAt(radius, -aside));
  const widestAt = (outside: number): number =>
    2 * Math.sqrt((pair.hob.tipDiameter / 2) ** 2 - Math.max(0, centerDistance - outside + LEAST_DEPTH * module) ** 2);
  const narrowestLand = (outside: number): number => {
    const [from, to] = [Math.min(faceWidth / 2, halfThroat(outside)), Math.min(faceWidth, widestAt(outside)) / 2];
    return Math.min(...range(0, 3).map((i) => landAt(outside, from + (Math.max(0, to - from) * i) / 3)));
  };

  const throat = wheel.throatDiameter / 2;
  const inThroat = landAt(throat, 0);
  if (!(inThroat >= LEAST_LAND * module)) throw new ToothError("shift", "the wheel's teeth come to a point");
  const atSides = centerDistance - Math.sqrt(Math.max(0, wheel.throatRadius ** 2 - (faceWidth / 2) ** 2));
  const stated = Math.min(wheel.outsideDiameter / 2, atSides);
  const spare = (outside: number): number => narrowestLand(outside) - Math.min(HORN_LAND * module, inThroat / 2);
  const blunt = stated > throat && spare(stated) < 0 ? findRoot(spare, throat, stated) : stated;
  const outside = spec.outsideDiameter === undefined ? blunt : stated;
  if (outside > blunt && narrowestLand(outside) < LEAST_LAND * module) {
    const largest = trimmed(Math.floor(20 * blunt) / 10);
    throw new ToothError("tipDiameter", `the horns of the wheel's teeth come to a point; ${largest} mm leaves a land`);
  }
  const widestFace = widestAt(outside);
  if (!(faceWidth <= widestFace)) {
    const widest = trimmed(Math.floor(10 * widestFace) / 10);
    throw new ToothError(
      "faceWidth",
      `the hob leaves no teeth at the sides of a wheel that is wider than ${widest} mm`,
    );
  }
  return { outsideDiameter: 2 * outside, throatWidth: Math.min(faceWidth, 2 * halfThroat(outside)), widestFace };
}

/** The share of the depth at `t`. It starts slowly, as a fillet's height grows as the square of its length. */
const heightShare = (t: number): number => (1.25 * t * t) / (t + 0.25);

/** The counter-clockwise side. An undercut leaves a crease in it, which only a finer patch can follow. */
function sideOf(pair: WormPair, angleAt: SideAngle, { root, tip }: Omit<LoftBand, "sides">, spans: number): Patch {
  const { faceWidth, module } = pair.spec;
  const angleOf = (radius: number, z: number): number => angleAt(radius, z - faceWidth / 2);
  for (let fineness = 1; ; fineness++) {
    const [rows, columns] = [fineness * spans, fineness * SIDE_SPANS];
    const sections = range(0, rows).map((row) => {
      const [low, high] = [pointOn(root, row / rows), pointOn(tip, row / rows)];
      return range(0, columns).map((column): Point3 => {
        const share = heightShare(column / columns);
        const [radius, z] = [low[0] + share * (high[0] - low[0]), low[1] + share * (high[1] - low[1])];
        return [...polar(radius, angleOf(radius, z)), z];
      });
    });
    const patch = patchThrough(sections);
    const strays = (row: number): boolean => {
      const section = sectionOfPatch(patch, (row + 0.5) / rows);
      // The fillet runs too nearly round the wheel to be judged by its angle.
      return range(Math.ceil(columns / 4), columns - 1).some((column) => {
        const point = curvePoint(section, (column + 0.5) / columns);
        const radius = radiusOf(point);
        return radius * Math.abs(Math.atan2(point[1], point[0]) - angleOf(radius, point[2])) > FIT_TOLERANCE * module;
      });
    };
    if (fineness === MOST_FINENESS || ![0, Math.floor(rows / 2), rows - 1].some(strays)) return patch;
  }
}

/** The throat, and the cylinder on either side of it, with z from 0 at one side of the wheel. */
export function wheelBands(pair: WormPair): LoftBand[] {
  const { centerDistance, wheel, spec } = pair;
  const { outsideDiameter, throatWidth } = wheelBlank(pair);
  const [half, hobTip] = [spec.faceWidth / 2, pair.hob.tipDiameter / 2];
  const angleAt = sideAngleOf(pair);
  const hollow = (radius: number, from: number, to: number): Meridian =>
    arc(radius, Math.PI - Math.asin(from / radius), Math.PI - Math.asin(to / radius), [centerDistance, half]);
  const least = LEAST_BAND * spec.module;
  const edge = throatWidth / 2;
  const stops = edge < least || edge > half - least ? [-half, half] : [-half, -edge, edge, half];
  const hasThroat = (i: number): boolean => edge >= least && 2 * i === stops.length - 2;

  const bands = stops.slice(1).map((to, i) => {
    const from = stops[i];
    const root = hollow(hobTip, from, to);
    const tip = hasThroat(i)
      ? hollow(wheel.throatRadius, from, to)
      : line([outsideDiameter / 2, half + from], [outsideDiameter / 2, half + to]);
    const spans = Math.max(4, Math.ceil((Math.asin(to / hobTip) - Math.asin(from / hobTip)) / WRAP_OF_SPAN));
    return { root, tip, patch: sideOf(pair, angleAt, { root, tip }, spans) };
  });
  // Half a turn about x takes one side of a tooth to the other.
  const opposite = (patch: Patch): Patch =>
    patch.map((column) => column.map(([x, y, z]): Point3 => [x, -y, 2 * half - z]).reverse());
  return bands.map(({ root, tip, patch }, i) => ({
    root,
    tip,
    sides: [[opposite(bands[bands.length - 1 - i].patch)], [patch]],
  }));
}
