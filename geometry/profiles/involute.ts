/** inv α = tan α − α (ISO 21771:2007, 4.3.9). */
export function involute(angle: number): number {
  return Math.tan(angle) - angle;
}

/** The angle whose involute is `value` ≥ 0, to machine precision. */
export function inverseInvolute(value: number): number {
  if (value <= 0) return 0;
  // Both guesses lie above the root, from where Newton's method falls onto it without overshooting.
  let angle = Math.min(Math.cbrt(3 * value), Math.atan(value + Math.PI / 2));
  for (let step = 0; step < 40; step++) {
    const tan = Math.tan(angle);
    const change = (tan - angle - value) / (tan * tan);
    angle -= change;
    if (change < 1e-14) break;
  }
  return angle;
}

/** The involute's radius of curvature at `diameter`: its distance from the base circle along the line of action. */
export function rollLength(diameter: number, baseDiameter: number): number {
  return Math.sqrt(Math.max(0, diameter * diameter - baseDiameter * baseDiameter)) / 2;
}

export function diameterAtRoll(roll: number, baseDiameter: number): number {
  return Math.sqrt(4 * roll * roll + baseDiameter * baseDiameter);
}
