/** The sprocket of a roller chain, midway between the least and the largest tooth gap of ISO 606. A seat lies on +x. */
import { findRoot, radians } from "../numeric.ts";
import { arc, polar } from "../shapes/segments.ts";
import type { Loop, Point2 } from "../shapes/shape.ts";

export interface Sprocket {
  readonly pitchDiameter: number;
  readonly rootDiameter: number;
  readonly tipDiameter: number;
  readonly outline: Loop;
}

/** A tooth keeps at least this share of its pitch as land. */
const LEAST_LAND = 0.04;

export function sprocketOf(teeth: number, pitch: number, roller: number): Sprocket {
  const half = Math.PI / teeth;
  const pitchDiameter = pitch / Math.sin(half);
  const seatRadius = 0.505 * roller + 0.0345 * Math.cbrt(roller);
  const flankRadius = roller * (0.06 * (teeth + 2) + 0.004 * (teeth ** 2 + 180));
  const seatAngle = radians(130 - 90 / teeth) / 2;
  const fullTip = (pitchDiameter + pitch * (1.125 - 0.8 / teeth) - roller) / 2;

  const seat = (pitchDiameter - roller) / 2 + seatRadius;
  const [dx, y] = polar(seatRadius + flankRadius, Math.PI - seatAngle);
  const onFlank = (angle: number): Point2 => [
    seat + dx + flankRadius * Math.cos(angle),
    y + flankRadius * Math.sin(angle),
  ];
  const beyondTip = (angle: number): number => {
    const [px, py] = onFlank(angle);
    return Math.max(Math.hypot(px, py) / fullTip, Math.atan2(py, px) / ((1 - LEAST_LAND) * half)) - 1;
  };
  const end = findRoot(beyondTip, -seatAngle, -seatAngle + pitch / flankRadius);
  const [tipX, tipY] = onFlank(end);
  const [tip, corner] = [Math.hypot(tipX, tipY), Math.atan2(tipY, tipX)];
  return {
    pitchDiameter,
    rootDiameter: pitchDiameter - roller,
    tipDiameter: 2 * tip,
    outline: {
      segments: [
        arc(flankRadius, -end, seatAngle, [seat + dx, -y]),
        arc(seatRadius, Math.PI + seatAngle, Math.PI - seatAngle, [seat, 0]),
        arc(flankRadius, -seatAngle, end, [seat + dx, y]),
        arc(tip, corner, 2 * half - corner),
      ],
      repeat: teeth,
    },
  };
}
