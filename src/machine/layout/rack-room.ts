/** How far out a rack's pinion must stand, where a corner turns the rack towards the motor. */
import { axisOf, compose, frameAt, IDENTITY, inverseOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import { clamp } from "../../../geometry/numeric.ts";
import { bankFrames, type PlacedPort } from "../../gearing/banks.ts";
import { hasBar } from "../../stages/rack/bar.ts";
import type { Site } from "./layout.ts";

/** In mm, between the rack and the motor's flange. */
const GAP = 2;

/**
 * The least z at which a port may begin. `starts` are those of the ports before it. The motor with its bell is taken
 * as a cylinder as wide as its flange, from `front` in the first bank outwards.
 */
export function leastStartOf(
  { gearing: { ports, stages }, construction: { motor } }: Site,
  port: PlacedPort,
  starts: readonly number[],
  front: number,
): number {
  const { stage } = stages[port.stage];
  if (!motor || port.bank === 0 || port.position !== undefined || !hasBar(stage)) return -Infinity;
  const { towards, tips, back, from, reach } = stage.bar;
  // In this frame the rack lies towards +x, and runs along y.
  const frame = inverseOf(compose(bankFrames(IDENTITY, ports, starts)[port.bank], frameAt(...port.axis, 0, towards)));
  const [[x, y, z], [, alongY]] = [transformPoint(frame, [...ports[0].axis, front]), axisOf(frame)];
  const [radius, aside] = [motor.size / 2 + GAP, x - clamp(x, tips, back)];
  const isAlongMotor = Math.abs(alongY) > 1 - 1e-9;
  if (!isAlongMotor || -alongY * y > reach || Math.abs(aside) >= radius) return -Infinity;
  return Math.ceil(z + Math.sqrt(radius ** 2 - aside ** 2) - from);
}
