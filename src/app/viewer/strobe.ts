/** The eye follows the nearest tooth, so a step of over half a pitch reads as a step backwards. */
const LONGEST_STEP = 0.35;

/**
 * Keeps a fast part from seeming to turn backwards. Its pattern never advances by more than about a third of a pitch
 * a frame. The part is held back by less than one pitch for that, so its keyway still goes round at the true speed,
 * and gears on fixed axes, whose teeth pass at one rate, stay in mesh.
 *
 * Returns the lag in pitches, given the last frame's and the turns that the part has made since.
 */
export function nextLag(lag: number, turns: number, symmetry: number): number {
  if (turns === 0) return 0;
  const due = lag + Math.abs(turns * symmetry);
  return due <= LONGEST_STEP ? 0 : (due - LONGEST_STEP) % 1;
}

/** The turn about the part's own axis, in radians, that shows a lag. */
export function lagAngle(lag: number, turns: number, symmetry: number): number {
  return (-Math.sign(turns) * lag * 2 * Math.PI) / symmetry;
}
