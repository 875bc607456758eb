/** A small seeded generator (mulberry32), so that property tests repeat exactly. */
export function seeded(seed) {
  let state = seed >>> 0;
  const next = () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const between = (low, high) => low + (high - low) * next();
  const integer = (low, high) => Math.floor(between(low, high + 1));
  return {
    between,
    integer,
    logBetween: (low, high) => Math.exp(between(Math.log(low), Math.log(high))),
    pick: (items) => items[integer(0, items.length - 1)],
    chance: (probability) => next() < probability,
  };
}
