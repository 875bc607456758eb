/** Collects the housing's parts as they are made, and holds what they have in common. */
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { compose, frameAt } from "../../../geometry/shapes/frame.ts";
import { cylinder, prism } from "../../../geometry/shapes/primitives.ts";
import type { Loop, Shape, Stack } from "../../../geometry/shapes/shape.ts";
import type { Bolt } from "../../catalog/bolts.ts";
import { stockLengthUpTo } from "../../catalog/bolts.ts";
import type { Fitting, Instance, Part, Stock } from "../../stages/parts/part.ts";
import { makePart } from "../../stages/parts/part.ts";
import type { Naming, Piece } from "../../stages/parts/pieces.ts";
import { fixedAt } from "../../stages/parts/placement.ts";
import { screwSpec } from "../../stages/parts/screws.ts";
import { BEARING_STEEL } from "../../stages/parts/stock.ts";
import type { Stretch } from "../stretch.ts";
import type { BoltedFace } from "./bolted-face.ts";
import type { LinkEnd } from "./link.ts";

/** Towards +z or −z. */
export type Sign = 1 | -1;

/** From the least of `cuts` to the greatest, in the pieces that they make. */
export function slicesAt(cuts: readonly number[]): Stretch[] {
  const levels = cuts.toSorted((a, b) => a - b).filter((cut, i, all) => i === 0 || cut - all[i - 1] > 1e-4);
  return levels.slice(1).map((to, i) => ({ from: levels[i], to }));
}

/** A layer that lies from `from` to `to` along a wall's own outward direction. */
export interface WallLayer extends Stretch {
  readonly shape: Shape;
}

export function wallLayer({ from, to }: Stretch, outer: Loop, holes: readonly Loop[] = []): WallLayer {
  return { from, to, shape: prism(outer, to - from, holes) };
}

/** Layers that are measured from z = `origin` towards `sign`, as one solid. */
export function laid(layers: readonly WallLayer[], origin = 0, sign: Sign = 1): Stack {
  const placed = layers
    .filter(({ from, to }) => to - from > 1e-6)
    .map(({ shape, from, to }) => ({ shape, z: sign > 0 ? origin + from : origin - to }));
  return { kind: "stack", layers: sign > 0 ? placed : placed.toReversed() };
}

/** For a part whose name does not begin with its owner's. */
export const untitled = (naming: Naming): Naming => ({ ...naming, title: "" });

export class HousingParts {
  readonly instances: Instance[] = [];
  readonly stock: Stock;
  /** The ID of the part into which each of the shafts' seals is pressed. */
  readonly sealHolders = new Map<string, string>();
  /** Those by which the gearbox is fixed. */
  readonly faces: BoltedFace[] = [];
  readonly linkEnds: LinkEnd[] = [];
  private readonly bought: Map<string, Part>;

  constructor(stock: Stock, bought = new Map<string, Part>()) {
    [this.stock, this.bought] = [stock, bought];
  }

  /** For parts that are made in another frame. Its bought parts are the same as these. */
  sharingStock(): HousingParts {
    return new HousingParts(this.stock, this.bought);
  }

  /** Returns its ID. Bought parts of one designation are one part. */
  add(naming: Naming, piece: Piece, frame: Frame, fitting: Fitting = {}): string {
    const { designation } = piece;
    const id = this.addOwn(
      naming,
      piece,
      frame,
      fitting,
      designation === undefined ? undefined : this.bought.get(designation),
    );
    if (designation) this.bought.set(designation, this.instances[this.instances.length - 1].part);
    return id;
  }

  /** The same, as a part of its own unless it is `like` another. */
  addOwn(
    { owner, id: prefix, title }: Naming,
    { key, ...spec }: Piece,
    frame: Frame,
    fitting: Fitting,
    like?: Part,
  ): string {
    const id = `${prefix}.${key}`;
    this.instances.push({ id, owner, part: like ?? makePart(id, title, spec), ...fitting, ...fixedAt(frame) });
    return id;
  }

  /** Screws of the longest standard length up to `room`, with their heads on the frames and their threads in `host`. */
  screws(
    naming: Naming,
    key: string,
    bolt: Bolt,
    room: number,
    frames: readonly Frame[],
    host: string | ((index: number) => string),
  ): void {
    const spec = screwSpec(bolt, room);
    frames.forEach((frame, i) =>
      this.add(untitled(naming), { key: `${key}${i + 1}`, ...spec }, frame, {
        fixedTo: typeof host === "string" ? host : host(i),
      }),
    );
  }

  /** Hardened pins that are centred on the frames, and tight in `host`. */
  dowels(naming: Naming, diameter: number, room: number, frames: readonly Frame[], host: string): void {
    const length = stockLengthUpTo(room);
    const spec = {
      noun: "dowel",
      type: "dowel",
      shape: cylinder(diameter, length),
      material: BEARING_STEEL,
      designation: `ISO 8734 ${diameter}×${length}`,
    } as const;
    frames.forEach((frame, i) =>
      this.add(untitled(naming), { key: `dowel${i + 1}`, ...spec }, compose(frame, frameAt(0, 0, -length / 2)), {
        fixedTo: host,
      }),
    );
  }
}
