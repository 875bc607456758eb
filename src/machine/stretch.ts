/** Lengths along z. */

export interface Stretch {
  readonly from: number;
  readonly to: number;
}

export const middleOf = ({ from, to }: Stretch): number => (from + to) / 2;

/** From `face` over `length`, towards the sign of z that is given. */
export const beside = (face: number, sign: number, length: number): Stretch => ({
  from: Math.min(face, face + sign * length),
  to: Math.max(face, face + sign * length),
});

/** Next to a stretch, past the end that lies towards `sign`. */
export const beyond = ({ from, to }: Stretch, sign: number, length: number): Stretch =>
  beside(sign > 0 ? to : from, sign, length);

/** The same thing, with its stretch measured from `face` towards `sign`. */
export function measuredFrom<Item extends Stretch>(face: number, sign: number, item: Item): Item {
  return sign > 0
    ? { ...item, from: item.from - face, to: item.to - face }
    : { ...item, from: face - item.to, to: face - item.from };
}

export const overlaps = (a: Stretch, b: Stretch): boolean => a.from < b.to - 1e-6 && b.from < a.to - 1e-6;

export const spanOf = (stretches: readonly Stretch[]): Stretch => ({
  from: Math.min(...stretches.map(({ from }) => from)),
  to: Math.max(...stretches.map(({ to }) => to)),
});

export const widened = ({ from, to }: Stretch, by: number): Stretch => ({ from: from - by, to: to + by });
