/** The way of the oil through a cartridge: in by a port on top, between its bearings, and out by one below. */
import { compose } from "../../../../geometry/shapes/frame.ts";
import { inPlace, prism } from "../../../../geometry/shapes/primitives.ts";
import { arc, line, polar } from "../../../../geometry/shapes/segments.ts";
import type { CastingStep, Shape } from "../../../../geometry/shapes/shape.ts";
import { measuredFrom, middleOf, spanOf, type Stretch, widened } from "../../stretch.ts";
import { tappedDepth } from "../covers.ts";
import type { Sign } from "../housing-parts.ts";
import type { Wall } from "../wall.ts";
import { alongInlet, type Inlet, sleeveOf } from "./inlet.ts";
import { PORT } from "./proportions.ts";
import { between, block, cutAway, OVERRUN } from "./steps.ts";

/** Outwards from the wall's inner face. */
export interface OilPorts extends Stretch {
  readonly width: number;
}

/** A cartridge with one bearing is open at both ends, and needs none. */
export function oilPortsOf({ seats, face, sign, loose, length, covers }: Wall): OilPorts | undefined {
  if (!loose || seats.length < 2) return undefined;
  const [inner, outer] = seats.map((seat) => measuredFrom(face, sign, seat)).sort((a, b) => a.from - b.from);
  // The channels end before the tapped holes of the cartridge's flange.
  const room = { from: inner.to, to: Math.min(outer.from, length - loose - tappedDepth(covers, length)) };
  const width = Math.ceil(PORT.width * inner.bearing.bore);
  const half = Math.min(width, (PORT.length * (room.to - room.from)) / 2);
  return half > 0 ? { width, ...widened(between(middleOf(room), middleOf(room)), half) } : undefined;
}

/** What the two ports leave of a slice of the sleeve. It is relieved inside and out, so that no burr stands on a fit. */
export function portedSleeve(outer: number, bore: number, height: number, { width }: OilPorts): Shape {
  const [far, near] = [outer / 2 - PORT.relief, bore / 2 + PORT.relief];
  const [wide, narrow] = [far, near].map((radius) => Math.acos(width / 2 / radius));
  const members = [0, Math.PI].map((middle) => {
    const segments = [
      arc(far, middle - wide, middle + wide),
      line(polar(far, middle + wide), polar(near, middle + narrow)),
      arc(near, middle + narrow, middle - narrow),
      line(polar(near, middle - narrow), polar(far, middle - wide)),
    ];
    return inPlace(prism({ segments }, height));
  });
  return { kind: "group", members };
}

/** Along one half's bore, from behind the pinion to a port. It is wider than the port, which the shim moves. */
export function channelTo(ports: OilPorts, inlet: Inlet, wall: Wall, half: Sign, depth: number): CastingStep {
  const radius = sleeveOf(wall) / 2;
  const along = spanOf([alongInlet(wall, widened(ports, OVERRUN / 2)), between(inlet.gear.from, inlet.gear.from)]);
  const across = widened(between(0, 0), ports.width / 2 + OVERRUN / 2);
  const { shape, frame } = block(across, between((half * radius) / 2, half * (radius + depth)), along);
  return cutAway({ shape, frame: compose(inlet.frame, frame) });
}
