/** From where a close-up, a section and an explosion are best seen, in a train whose shafts need not be parallel. */
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { axisOf, compose, frameAt, originOf, transformVector } from "../../../geometry/shapes/frame.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { added, dot } from "../../../geometry/shapes/vectors.ts";
import { lineOfAction } from "../../analysis/meshing/action.ts";
import { frameOfSite, instanceFor } from "../../analysis/meshing/site.ts";
import type { Model } from "../solver/model.ts";
import type { Section } from "./view-store.ts";

/** In modules: how far a close-up reaches from the contact. Uncut gears need more round them to be understood. */
const REACH = { cut: 6, whole: 9 };

export interface Outlook {
  /** At the contact, with its z towards the eye. */
  readonly frame: Frame;
  readonly reach: number;
  /** From the contact to the camera. */
  readonly direction: Point3;
  /** How far along that z everything is cut away. */
  readonly cut?: number;
}

export function outlookOn({ sites, angleSites }: Model, mesh: string | undefined): Outlook | undefined {
  const site = sites.find(({ id }) => id === mesh);
  if (site) {
    const { module } = site.pair.gears[0].spec;
    return {
      frame: compose(frameOfSite(site), frameAt(...lineOfAction(site).focus, site.top)),
      reach: REACH.cut * module,
      direction: transformVector(site.bank, [0.3, 0.55, 1]),
      cut: 0.02 * module,
    };
  }
  const angled = angleSites.find(({ id }) => id === mesh);
  if (!angled) return undefined;
  // Only nearly along the teeth can one see between them.
  const direction = added(transformVector(angled.frame, [0.15, 0, 1]), [0, 0.15, 0]);
  return { frame: angled.frame, reach: REACH.whole * angled.module, direction };
}

/** All that lies more than `distance` along `away` is cut off. */
export interface Cut {
  readonly away: Point3;
  readonly distance: number;
}

/** The user's section, or what stands in front of the teeth of a close-up. */
export function cutOf(model: Model, section: Section | null, mesh: string | undefined): Cut | null {
  const close = outlookOn(model, mesh);
  if (close?.cut !== undefined) {
    const away = axisOf(close.frame);
    return { away, distance: dot(away, originOf(close.frame)) + close.cut };
  }
  if (!section) return null;
  const side = section.flipped ? -1 : 1;
  const [x, y, z] = [0, 1, 2].map((axis) => (axis === section.axis ? side : 0));
  return { away: [x, y, z], distance: side * section.position };
}

const shaftFrames = ({ assembly }: Model): Frame[] =>
  assembly.instances.flatMap(({ part, movement }) => (part.role === "shaft" ? [movement.frame] : []));

/** Where a plane across `axis` holds a shaft: the first that lies in any. */
export function throughShaft(model: Model, axis: Section["axis"]): number | undefined {
  if (axis < 2) return 0;
  return shaftFrames(model).find((frame) => Math.abs(axisOf(frame)[axis]) < 1e-9)?.[12 + axis];
}

/** The section that holds the axis of a shaft: across the axis of `section` if that can be, or else across y or x. */
export function alongShaft(frame: Frame, section: Section): Section | undefined {
  const axis = ([section.axis, 1, 0, 2] as const).find((one) => Math.abs(axisOf(frame)[one]) < 1e-9);
  return axis === undefined ? undefined : { ...section, axis, position: originOf(frame)[axis] };
}

/** Level through the input, where most of a gearbox lies; or upright along a worm, whose wheel lies out of that plane. */
export function firstSection({ assembly, angleSites }: Model): Section {
  for (const { frame, gears } of angleSites) {
    const [first, second] = gears.map((gear) => instanceFor(assembly, gear)?.movement);
    if (!first || second?.kind !== "spin" || Math.abs(first.frame[13] - second.frame[13]) < 1e-6) continue;
    const axis = Math.abs(axisOf(first.frame)[0]) > Math.SQRT1_2 ? 2 : 0;
    // The usual view is from smaller x and z.
    return { axis, position: originOf(frame)[axis], flipped: true };
  }
  return { axis: 1, position: 0, flipped: false };
}

/** Parts leave along the shafts, so an explosion is seen across them: from the side, or from above where they cross. */
export const acrossShafts = (model: Model): Point3 =>
  shaftFrames(model).some((frame) => Math.abs(axisOf(frame)[0]) > 0.1) ? [-0.9, 0.85, -0.9] : [-1, 0.55, -0.5];
