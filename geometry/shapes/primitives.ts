import { arc, circle, line, polygon } from "./segments.ts";
import type { Extrusion, Loop, Point2, Revolution } from "./shape.ts";

export function prism(outer: Loop, height: number, holes: readonly Loop[] = []): Extrusion {
  return { kind: "extrusion", outer: { loop: outer }, holes: holes.map((loop) => ({ loop })), height };
}

/** A cylinder from z = 0, hollow when it has a bore. */
export function cylinder(diameter: number, height: number, bore = 0): Extrusion {
  return prism(circle(diameter), height, bore > 0 ? [circle(bore)] : []);
}

/** A turned part, from the counter-clockwise corners of its section in (radius, z). */
export function turned(corners: readonly Point2[]): Revolution {
  return { kind: "revolution", profile: polygon(corners) };
}

/** A bore with a keyway on +x, whose floor is `depth` beyond the bore's radius. */
export function keyedBore(diameter: number, width: number, depth: number): Loop {
  const radius = diameter / 2;
  const halfAngle = Math.asin(width / diameter);
  const mouth = radius * Math.cos(halfAngle);
  const floor = radius + depth;
  const side = width / 2;
  return {
    segments: [
      arc(radius, halfAngle, 2 * Math.PI - halfAngle),
      line([mouth, -side], [floor, -side]),
      line([floor, -side], [floor, side]),
      line([floor, side], [mouth, side]),
    ],
  };
}

/** A slot with round ends, centred on the origin, whose `length` along x includes the ends. */
export function stadium(length: number, width: number): Loop {
  const radius = width / 2;
  const reach = length / 2 - radius;
  if (reach < 1e-6) return circle(width);
  return {
    segments: [
      line([-reach, -radius], [reach, -radius]),
      arc(radius, -Math.PI / 2, Math.PI / 2, [reach, 0]),
      line([reach, radius], [-reach, radius]),
      arc(radius, Math.PI / 2, 1.5 * Math.PI, [-reach, 0]),
    ],
  };
}
