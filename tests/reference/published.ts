import { describe, expect, it } from "vitest";

/**
 * Declares one test for each figure of each case. A case is plain data (see figures.ts) with a `compute` that returns
 * our values by subject and symbol, so that the same cases can fill a validation table.
 */
export function testPublished(cases) {
  for (const { name, source, compute, figures } of cases) {
    describe(`${name} (${source})`, () => {
      let ours;
      for (const { subject, symbol, published, tolerance } of figures) {
        it(`${subject} ${symbol} = ${published}`, () => {
          const value = (ours ??= compute())[subject][symbol];
          expect(Math.abs(value - published), `we give ${value}`).toBeLessThanOrEqual(tolerance);
        });
      }
    });
  }
}
