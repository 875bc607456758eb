/** What the solids of all angle drives share. */
import { greatest, trimmed } from "../numeric.ts";
import { flattenLoop } from "../shapes/flatten.ts";
import type { LoftBody } from "../shapes/loft.ts";
import { outlineOfLoft, turnedBands } from "../shapes/loft.ts";
import { pointOn } from "../shapes/segments.ts";
import type { Loft, Loop } from "../shapes/shape.ts";

export interface ToothedPart {
  /** The gear's ID, by which its teeth are known to pass through its mate's. */
  readonly id: string;
  /** Straight through along z: its bore, and any holes for screws. */
  readonly holes?: readonly Loop[];
  /** Turns the teeth counter-clockwise against the holes. */
  readonly phase?: number;
}

/** In modules: the narrowest land, on a tip or in a root, that a solid is given. */
export const LEAST_LAND = 0.02;

/** A hole that broke out of the body would give a solid that no program can read. */
export function checkHoles({ id, holes = [] }: ToothedPart, diameter: number): void {
  const reach = 2 * greatest(holes, (hole) => greatest(flattenLoop(hole, 1e-3 * diameter), (at) => Math.hypot(...at)));
  if (reach >= diameter)
    throw new RangeError(`The holes of ${id} reach Ø${trimmed(reach)}, but must lie within Ø${trimmed(diameter)}.`);
}

export function loftOf(body: LoftBody, part: ToothedPart): Loft {
  const { id, holes = [], phase = 0 } = part;
  const loft: Loft = {
    kind: "loft",
    holes: holes.map((loop) => ({ loop })),
    teeth: { gear: id, driveSide: 1, phase },
    ...body,
    bands: turnedBands(body.bands, phase),
  };
  const radii = outlineOfLoft(loft, "root").flatMap((piece) => [0, 0.5, 1].map((t) => pointOn(piece, t)[0]));
  checkHoles(part, 2 * Math.min(...radii));
  return loft;
}
