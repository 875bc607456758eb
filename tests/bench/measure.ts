/** One row of `npm run bench`. A file named `*.bench.ts` exports a default function that returns its rows. */
export function row(name, measured, unit, target, bound = "max") {
  return { name, measured, unit, target, bound };
}

/** Median milliseconds of `runs` calls, after `warmups` that are not counted. */
export async function medianTime(work, { runs = 15, warmups = 5 } = {}) {
  const times = [];
  for (let i = 0; i < warmups + runs; i++) {
    const start = performance.now();
    await work(i);
    if (i >= warmups) times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[Math.floor(runs / 2)];
}
