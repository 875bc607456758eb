/** The body of an external gear: its hub, and the web with holes or spokes that carries its rim. */
import { trimmed } from "../../../geometry/numeric.ts";
import type { Gear } from "../../../geometry/profiles/gear-types.ts";
import { frameOfAxes, IDENTITY } from "../../../geometry/shapes/frame.ts";
import { cylinder, prism } from "../../../geometry/shapes/primitives.ts";
import { anglesRound, arc, circle, line, polar, rotateLoop, rotateSegment } from "../../../geometry/shapes/segments.ts";
import type { Extrusion, Loop, Shape } from "../../../geometry/shapes/shape.ts";
import { sliceOf } from "../../../geometry/shapes/wall.ts";
import { BOLTS } from "../../catalog/bolts.ts";
import { refuse } from "../../inputs/design-error.ts";
import type { FieldPath } from "../../inputs/edit.ts";
import { boreReach, sizeAcross } from "../parts/bore.ts";
import type { Layer } from "../parts/layers.ts";
import { boreLoops, lengthOf, plainLayer } from "../parts/layers.ts";
import { holesRound, roundSize } from "../parts/pieces.ts";
import type { Joint } from "../stage.ts";
import type { BodyDesign } from "./gear-body-fields.ts";
import { solidRimDiameter } from "./gear-seat.ts";
import type { ToothCircles } from "./gear-shape.ts";
import { reliefDiameter } from "./gear-shape.ts";

export interface Web {
  readonly hubDiameter: number;
  readonly rimDiameter: number;
  readonly thickness: number;
  readonly openings: readonly Loop[];
}

export interface BodyContext {
  readonly path: FieldPath;
  /** The pinned value, or else the automatic one, which it records. */
  readonly choose: (field: Exclude<keyof BodyDesign, "body">, automatic: number) => number;
}

/** The window between two parallel-sided spokes, about +x, with a fillet in each corner. */
function windowOf(inner: number, outer: number, half: number, count: number, fillet: number): Loop {
  const slant = Math.PI / count;
  // Corners on the spoke that lies along +x; those on the next are their mirror images.
  const [near, far] = [inner + fillet, outer - fillet].map((radius) => Math.asin((half + fillet) / radius));
  const [a, b] = [polar(inner + fillet, near), polar(outer - fillet, far)];
  const [c, d] = [polar(outer - fillet, 2 * slant - far), polar(inner + fillet, 2 * slant - near)];
  const across = 2 * slant + Math.PI / 2;
  const [dx, dy] = polar(fillet, across);
  const segments = [
    line([a[0], half], [b[0], half]),
    arc(fillet, -Math.PI / 2, far, b),
    arc(outer, far, 2 * slant - far),
    arc(fillet, 2 * slant - far, across, c),
    line([c[0] + dx, c[1] + dy], [d[0] + dx, d[1] + dy]),
    arc(fillet, across, 2 * slant - near + Math.PI, d),
    arc(inner, 2 * slant - near, near),
    arc(fillet, near + Math.PI, 1.5 * Math.PI, a),
  ];
  return { segments: segments.map((segment) => rotateSegment(segment, -slant)) };
}

/** Nothing for a solid gear. The automatic rim is the 1.2 tooth depths that ISO 6336-3 counts as solid. */
export function fitWeb(
  design: BodyDesign,
  gear: Gear,
  hubDiameter: number,
  { path, choose }: BodyContext,
): Web | undefined {
  const { body = "solid" } = design;
  const uses = {
    rimDiameter: body !== "solid",
    webThickness: body !== "solid",
    openings: body === "holes" || body === "spokes",
    spokeWidth: body === "spokes",
  };
  for (const field of Object.keys(uses) as (keyof typeof uses)[])
    if (!uses[field] && design[field] !== undefined)
      refuse([...path, field], `${design[field]} is given, but the body "${body}" has no use for it`);
  if (body === "solid") return undefined;
  const { faceWidth, module } = gear.spec;
  const rimDiameter = choose("rimDiameter", Math.floor(solidRimDiameter(gear)));
  const [least, most] = [1.1 * hubDiameter, reliefDiameter(gear) - 0.5 * module];
  if (rimDiameter < least || rimDiameter > most) {
    if (design.rimDiameter === undefined || least > most)
      refuse(
        [...path, "body"],
        `"${body}" has no room between the Ø${trimmed(hubDiameter)} hub and the rim; give "solid", or a smaller hub`,
      );
    refuse([...path, "rimDiameter"], `${rimDiameter} is not allowed; give ${trimmed(least)} to ${trimmed(most)} mm`);
  }
  const thickness = choose("webThickness", roundSize(0.3 * faceWidth));
  if (thickness > faceWidth)
    refuse([...path, "webThickness"], `${thickness} is more than the face width; give at most ${faceWidth} mm`);
  const web = { hubDiameter, rimDiameter, thickness, openings: [] };
  if (body === "web") return web;

  const [pitch, depth] = [(rimDiameter + hubDiameter) / 4, (rimDiameter - hubDiameter) / 2];
  const count = choose("openings", body === "holes" ? 6 : 4);
  const chord = 2 * Math.sin(Math.PI / count);
  if (body === "holes")
    return { ...web, openings: holesRound(count, roundSize(0.6 * Math.min(depth, chord * pitch)), pitch) };
  // A narrow ledge is left along the hub and the rim.
  const [inner, outer] = [hubDiameter / 2 + 0.04 * depth, rimDiameter / 2 - 0.04 * depth];
  const widest = 0.8 * chord * inner;
  const width = choose("spokeWidth", roundSize(0.55 * widest));
  if (width > widest)
    refuse(
      [...path, "spokeWidth"],
      `${count} spokes of ${width} mm run together at the hub; give at most ${trimmed(widest, 1)} mm`,
    );
  const opening = windowOf(inner, outer, width / 2, count, Math.min(0.2 * depth, 0.4 * (chord * inner - width)));
  return { ...web, openings: anglesRound(count).map((angle) => rotateLoop(opening, angle + Math.PI / count)) };
}

/** Refuses a hub that its bore breaks through. */
export function requireHub(diameter: number, gear: ToothCircles, joint: Joint, path: FieldPath): void {
  const least = 2 * boreReach(joint) + 0.04 * gear.spec.module;
  if (diameter < least)
    refuse(
      [...path, "hubDiameter"],
      `${diameter} leaves no wall round the bore, which needs more than Ø${trimmed(least)}`,
    );
}

/** In modules. Where a hub's edge would cross the teeth, a groove this wide parts them, as layers may not cross. */
const PARTING = 0.05;

export interface Hub {
  readonly diameter: number;
  readonly length: number;
  readonly setScrew?: number;
}

/** The hub, from the teeth outwards. A set screw's hole is drawn at its thread's size: on the flat or the key, or else on +y. */
export function hubLayers(
  { diameter, length, setScrew }: Hub,
  gear: ToothCircles,
  joint: Joint,
  path: FieldPath,
): Layer[] {
  const widest =
    0.8 * Math.min(length, joint.flats?.count === 1 || !joint.flats ? joint.bore : sizeAcross(joint.flats, joint.bore));
  if (setScrew !== undefined && setScrew > widest) {
    const largest = BOLTS.findLast(({ size }) => size <= widest);
    const more = widest < 0.8 * length ? "a larger bore" : "a longer hub";
    const cure = largest
      ? `give at most M${largest.size}, or ${more}`
      : "give the gear a bore, and a hub that stands out from its teeth";
    refuse([...path, "setScrew"], `M${setScrew} has no room; ${cure}`);
  }
  if (length <= 0) return [];
  const parting = Math.min(PARTING * gear.spec.module, 0.05 * length);
  const crosses = diameter > gear.cutRootDiameter - parting && diameter < gear.tipDiameter + parting;
  const groove =
    crosses && diameter > reliefDiameter(gear)
      ? [plainLayer(circle(reliefDiameter(gear)), parting, boreLoops(joint))]
      : [];
  const hub = plainLayer(circle(diameter), length - lengthOf(groove), boreLoops(joint));
  if (setScrew === undefined) return [...groove, hub];
  const frame = frameOfAxes(
    [0, 0, hub.length - length / 2],
    [0, 0, 1],
    joint.flats || joint.keyway ? [1, 0, 0] : [0, 1, 0],
  );
  const [add, cut] = [[{ shape: hub.shape, frame: IDENTITY }], [{ shape: cylinder(setScrew, diameter), frame }]];
  return [...groove, { length: hub.length, shape: { kind: "composite", add, cut } }];
}

/** Hollows out both faces of a gear's toothed layers, and leaves the web between. */
export function webbed(layers: readonly Layer[], web: Web | undefined, joint: Joint): Layer[] {
  if (!web) return [...layers];
  const recess = (lengthOf(layers) - web.thickness) / 2;
  const faces = [recess, recess + web.thickness];
  const pieces: Layer[] = [];
  let start = 0;
  for (const layer of layers) {
    const whole = layer.shape as Extrusion;
    const bands = whole.outer.twist?.length ?? 1;
    const height = layer.length / bands;
    for (let band = 0; band < bands; band++) {
      const [from, to] = [start, start + height];
      const cuts = [from, ...faces.filter((z) => z > from + 1e-6 && z < to - 1e-6), to];
      for (let i = 1; i < cuts.length; i++) {
        const length = cuts[i] - cuts[i - 1];
        const outer = sliceOf(whole.outer, band, (cuts[i - 1] - from) / height, (cuts[i] - from) / height);
        const rim = (holes: readonly Loop[]): Shape => ({
          ...whole,
          outer,
          holes: holes.map((hole) => ({ loop: hole })),
          height: length,
        });
        const middle = cuts[i] - length / 2;
        const islands = [rim([circle(web.rimDiameter)]), prism(circle(web.hubDiameter), length, boreLoops(joint))];
        const shape: Shape =
          middle > faces[0] && middle < faces[1]
            ? rim([...boreLoops(joint), ...web.openings])
            : { kind: "group", members: islands.map((island) => ({ shape: island, frame: IDENTITY })) };
        pieces.push({ shape, length });
      }
      start = to;
    }
  }
  return pieces;
}
