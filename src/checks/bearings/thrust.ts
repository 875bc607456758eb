/** shareThrust(arrangement, bearings, radial, thrust): the axial load on each of a shaft's two bearings, in N. */
import type { Bearing } from "../../catalog/bearings.ts";

/**
 * "first" or "second" locates the shaft and the other floats. In "X" (cross-located, face to face, or two locating
 * pairs) thrust goes to the bearing that it points at; in "O" (back to back), to the one that it points away from.
 * A "floating" shaft is held lengthwise by its herringbone teeth alone.
 */
export type Arrangement = "first" | "second" | "X" | "O" | "floating";

/** What the slanted raceway of a single row makes of its radial load. */
export function inducedThrust(bearing: Bearing, radial: number): number {
  const slanted = (bearing.type === "tapered" || bearing.type === "angular") && !bearing.paired;
  return slanted ? (0.5 * radial) / bearing.Y : 0;
}

/** The first bearing is the one at smaller z. `thrust` is the net force on the shaft along +z. */
export function shareThrust(
  arrangement: Arrangement,
  bearings: readonly [Bearing, Bearing],
  radial: readonly [number, number],
  thrust: number,
): [number, number] {
  if (arrangement === "floating") return [0, 0];
  if (arrangement === "first") return [Math.abs(thrust), 0];
  if (arrangement === "second") return [0, Math.abs(thrust)];
  const ontoSecond = arrangement === "X" ? thrust : -thrust;
  const first = Math.max(inducedThrust(bearings[0], radial[0]), inducedThrust(bearings[1], radial[1]) - ontoSecond);
  return [first, first + ontoSecond];
}
