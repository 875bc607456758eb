/**
 * A worm and its wheel. Each has its axis on z, and runs from z = 0 to its length or its face width. Halfway along, a
 * thread of the worm, or a tooth of the wheel, is centred on +x. A right-hand one turns counter-clockwise going up.
 *
 * They mesh, with equal play on both flanks, when their middles lie on the common normal of their axes and one turns
 * a tooth, and the other a space, to its mate. Neither has a front or a back. As a right-hand worm turns
 * counter-clockwise about its z, its threads and the teeth between them move towards its −z.
 */
import { LRUCache } from "lru-cache";
import { range } from "../numeric.ts";
import { MESH_TOLERANCE } from "../profiles/outline.ts";
import { ToothError } from "../profiles/tooth-error.ts";
import type { LoftBody } from "../shapes/loft.ts";
import { arc, circle, polar } from "../shapes/segments.ts";
import type { Extrusion, Loft, Segment, Spline } from "../shapes/shape.ts";
import { fitSpline } from "../shapes/spline.ts";
import type { ToothedPart } from "./toothed-part.ts";
import { checkHoles, LEAST_LAND, loftOf } from "./toothed-part.ts";
import { wheelBands } from "./wheel-flanks.ts";
import type { WormPair } from "./worm-pair.ts";
import { cornerOf, threadOf } from "./worm-thread.ts";

export type { WheelBlank } from "./wheel-flanks.ts";
export { wheelBlank } from "./wheel-flanks.ts";

/** In modules. */
const FIT_TOLERANCE = 5e-5;

/** One pitch of the worm's transverse section, with a thread centred on the direction `phase`. */
function threadSection(pair: WormPair, phase: number): Segment[] {
  const { module } = pair.spec;
  const [root, tip] = [pair.worm.rootDiameter / 2, pair.worm.tipDiameter / 2];
  const [halfPitch, screw] = [(Math.PI * module) / 2, pair.lead / (2 * Math.PI)];
  const thread = threadOf(pair, pair.worm.axialThickness);
  if (!(2 * thread(tip) >= LEAST_LAND * module))
    throw new ToothError("pressureAngle", "the worm's thread comes to a point below its tip");
  const corner = cornerOf(pair, (depth) => halfPitch - thread(root + depth), "the worm's root");

  type Side = (t: number) => readonly [radius: number, halfThickness: number];
  const fillet: Side = (t) => [
    root + corner.radius * (1 - Math.cos(t * corner.sweep)),
    halfPitch - corner.halfLand - corner.radius * Math.sin(t * corner.sweep),
  ];
  const flank: Side = (t) => {
    const radius = root + corner.depth + t * (tip - root - corner.depth);
    return [radius, thread(radius)];
  };
  const fitted = (curve: Side, side: 1 | -1): Spline =>
    fitSpline((t) => {
      const [radius, half] = curve(side < 0 ? t : 1 - t);
      return polar(radius, phase + (side * half) / screw);
    }, FIT_TOLERANCE * module);
  const land = (radius: number, middle: number, half: number): Segment =>
    arc(radius, phase + (middle - half) / screw, phase + (middle + half) / screw);
  return [
    fitted(fillet, -1),
    fitted(flank, -1),
    land(tip, 0, thread(tip)),
    fitted(flank, 1),
    fitted(fillet, 1),
    land(root, halfPitch, corner.halfLand),
  ];
}

/** The most that the thread turns within one face. CAD programs stumble on a face that laps its own cylinder. */
const TURN_OF_BAND = Math.PI;

/**
 * The threaded length, with flat ends. Its holes, and any shaft that it is cut on, must be smaller than its roots.
 * Throws a `ToothError` if the thread or its gap comes to a point.
 */
export function wormSolid(pair: WormPair, part: ToothedPart): Extrusion {
  const { id, holes = [], phase = 0 } = part;
  const { module, starts, hand, length } = pair.spec;
  checkHoles(part, pair.worm.rootDiameter);
  const turn = (hand * 2 * Math.PI * length) / pair.lead;
  const bands = Math.ceil(Math.abs(turn) / TURN_OF_BAND);
  return {
    kind: "extrusion",
    outer: {
      loop: { segments: threadSection(pair, phase - turn / 2), repeat: starts },
      twist: range(1, bands).map(() => turn / bands),
      teeth: { gear: id, driveSide: 1, phase: phase - turn / 2 },
      plain: { tip: circle(pair.worm.tipDiameter), root: circle(pair.worm.rootDiameter) },
    },
    holes: holes.map((loop) => ({ loop })),
    height: length,
    tolerance: MESH_TOLERANCE * module,
  };
}

const bodies = new LRUCache<string, LoftBody>({ max: 64 });

/**
 * The toothed rim, with flat sides. Its holes, and a hub that lies against it, must be smaller than the wheel's root
 * diameter. Throws a `ToothError` where `wheelBlank` does.
 */
export function wheelSolid(pair: WormPair, part: ToothedPart): Loft {
  const { teeth, faceWidth, module } = pair.spec;
  const key = JSON.stringify({ ...pair.spec, length: 0, backlash: 0 });
  const body = bodies.get(key) ?? {
    below: [],
    bands: wheelBands(pair),
    above: [],
    repeat: teeth,
    height: faceWidth,
    tolerance: MESH_TOLERANCE * module,
  };
  bodies.set(key, body);
  return loftOf(body, part);
}
