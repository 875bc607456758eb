/**
 * A bevel gear on its turned blank. In its own frame its axis is z, its back is at z = 0 and its apex is on +z.
 * At the middle of the face a tooth is centred on +x, where it crosses the pitch cone.
 *
 * Two gears mesh, with equal play on both flanks, when their apexes meet and one turns a tooth, and the other a
 * space, to the line along which their pitch cones touch. Seen from the apex they then turn in opposite senses.
 */
import { LRUCache } from "lru-cache";
import { MESH_TOLERANCE } from "../profiles/outline.ts";
import type { LoftBody } from "../shapes/loft.ts";
import { upsideDown } from "../shapes/loft.ts";
import { line } from "../shapes/segments.ts";
import type { Loft, Point2 } from "../shapes/shape.ts";
import { bevelSides } from "./bevel-flanks.ts";
import type { BevelPair } from "./bevel-pair.ts";
import { depthsAt } from "./bevel-pair.ts";
import type { ToothedPart } from "./toothed-part.ts";
import { loftOf } from "./toothed-part.ts";

/** Each z is from the back face towards the apex, and each corner is (radius, z). */
export interface BevelBlank {
  /** The z of the apex: the mounting distance, where the gear is located by its back face. */
  readonly apex: number;
  /** The z of the flat at the toe. */
  readonly height: number;
  /** The z of the tips at the toe, which overhang that flat. */
  readonly reach: number;
  /** Of both flats. What lies against the toe must be smaller than its flat, or it would run into the front cone. */
  readonly backDiameter: number;
  readonly toeDiameter: number;
  /** The circle within which a bore and its keyway leave enough metal under the teeth. It may be 0. */
  readonly largestBore: number;
  /** The corners of the teeth. */
  readonly heelRoot: Point2;
  readonly heelTip: Point2;
  readonly toeRoot: Point2;
  readonly toeTip: Point2;
}

/** Our proportions, in whole depths of the tooth at that end. */
const BLANK = {
  /** How far the back cone runs on below the roots, times sin δ: a flat gear has no other metal under its teeth. */
  backing: 1,
  /** The least that either cone runs on, which keeps the cutter clear of the flats. */
  runOut: 0.15,
  /** From the roots at the toe to the bore. */
  wall: 0.5,
};

/** Numbers only, and cheap. `backing` is how far the back cone runs on below the roots, if that is to be more. */
export function bevelBlank(pair: BevelPair, index: 0 | 1, backing = 0): BevelBlank {
  const gear = pair.gears[index];
  const [sin, cos] = [Math.sin(gear.pitchAngle), Math.cos(gear.pitchAngle)];
  const [heel, toe] = [pair.outerCone, pair.innerCone].map((cone) => {
    const [addendum, dedendum] = depthsAt(pair, gear, cone);
    return { cone, addendum, dedendum, depth: addendum + dedendum, rootRadius: cone * sin - dedendum * cos };
  });
  // No cone takes more than half the radius of a small pinion.
  const runOn = ({ rootRadius }: typeof heel, wanted: number): number =>
    wanted * cos > rootRadius / 2 ? rootRadius / 2 / cos : wanted;
  const backRun = runOn(heel, Math.max(backing, heel.depth * Math.max(BLANK.runOut, BLANK.backing * sin)));
  const apex = heel.cone * cos + (heel.dedendum + backRun) * sin;
  const corner = (cone: number, height: number): Point2 => [
    cone * sin + height * cos,
    apex - cone * cos + height * sin,
  ];
  const [backRadius] = corner(heel.cone, -heel.dedendum - backRun);
  const [toeRadius, height] = corner(toe.cone, -toe.dedendum - runOn(toe, BLANK.runOut * toe.depth));
  const toeTip = corner(toe.cone, toe.addendum);
  const boreRadius = Math.min(toe.rootRadius - BLANK.wall * toe.depth, backRadius - BLANK.runOut * heel.depth);
  return {
    apex,
    height,
    reach: toeTip[1],
    backDiameter: 2 * backRadius,
    toeDiameter: 2 * toeRadius,
    largestBore: Math.max(0, 2 * boreRadius),
    heelRoot: corner(heel.cone, -heel.dedendum),
    heelTip: corner(heel.cone, heel.addendum),
    toeRoot: corner(toe.cone, -toe.dedendum),
    toeTip,
  };
}

export interface BevelPart extends ToothedPart {
  /**
   * With "down" the toe's flat is at z = 0 and the back at the blank's `height`: each z of the blank becomes
   * `height − z`. Hand, holes and phase are as before: a tooth is centred on the direction `phase`.
   */
  readonly apex?: "up" | "down";
  /** As for `bevelBlank`. */
  readonly backing?: number;
  /** Taken off each flank at its tip, and nothing at the pitch cone. The lengthwise crowning is the pair's. */
  readonly profileCrowning?: number;
}

const bodies = new LRUCache<string, LoftBody>({ max: 64 });

/** Throws a `ToothError` if the teeth come to a point, or their slots close, anywhere along the face. */
export function bevelSolid(pair: BevelPair, index: 0 | 1, part: BevelPart): Loft {
  const { backing = 0, profileCrowning = 0 } = part;
  const key = JSON.stringify([pair.spec, index, backing, profileCrowning]);
  let body = bodies.get(key);
  if (!body) {
    const blank = bevelBlank(pair, index, backing);
    const { heelRoot, heelTip, toeRoot, toeTip, height } = blank;
    const sides = bevelSides(pair, index, blank.apex, profileCrowning);
    body = {
      below: [line([blank.backDiameter / 2, 0], heelRoot)],
      bands: [{ root: line(heelRoot, toeRoot), tip: line(heelTip, toeTip), sides }],
      above: [line(toeRoot, [blank.toeDiameter / 2, height])],
      repeat: pair.gears[index].teeth,
      height,
      tolerance: MESH_TOLERANCE * pair.meanModule,
    };
    bodies.set(key, body);
  }
  return loftOf(part.apex === "down" ? upsideDown(body) : body, part);
}
