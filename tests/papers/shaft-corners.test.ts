/** The undercuts, radii and centre holes of a shaft of format 2, measured on its mesh. */
import { expect, test } from "vitest";
import { FOR_FILE } from "../../geometry/preview/detail.ts";
import { tessellate } from "../../geometry/preview/preview.ts";
import { radiusUpTo } from "../../src/catalog/shaft-corners.ts";
import { solve } from "../../src/index.ts";
import { partsOf } from "../../src/train/parts.ts";
import { designOf, pairOf } from "../support/designs.ts";

function outputOf(format) {
  const train = solve(designOf(pairOf({ teeth: 19 }, { teeth: 67 }), { format, duty: { power: 5, speed: 1000 } }));
  const { positions } = tessellate(partsOf(train, 0).instances.find(({ id }) => id === "shaft2").part.shape, FOR_FILE);
  const points = Array.from({ length: positions.length / 3 }, (_, i) => [
    Math.hypot(positions[3 * i], positions[3 * i + 1]),
    positions[3 * i + 2],
  ]);
  return { points, ...train.machine.shafts[1] };
}

const has = (points, radius, z) => points.some((point) => Math.hypot(point[0] - radius, point[1] - z) < 1e-3);

test("a shoulder that a part lies against has the undercut of DIN 509 F0.8×0.3", () => {
  const { points, shoulders } = outputOf(2);
  const relieved = shoulders.filter(({ undercut }) => undercut?.radius === 0.8);
  expect(relieved).not.toEqual([]);
  for (const { z, small, rising } of relieved) {
    const [seat, sign] = [small / 2, rising ? 1 : -1];
    // 2.5 wide, 0.3 into the seat and 0.2 into the shoulder.
    expect(has(points, seat, z + sign * (0.2 - 2.5))).toBe(true);
    expect(has(points, seat - 0.3, z + sign * (0.2 - 0.8))).toBe(true);
  }
});

test("free fillets have standard radii, and keys whole lengths", () => {
  const { shoulders, hubSeats } = outputOf(2);
  expect(shoulders.map(({ radius }) => radiusUpTo(radius))).toEqual(shoulders.map(({ radius }) => radius));
  expect(hubSeats.map(({ key }) => key.length % 1)).toEqual([0, 0]);
});

test("the ends have centre holes in format 2, and not in format 1", () => {
  const mouths = (format) => {
    const { points, steps } = outputOf(format);
    return [steps[0].from, steps.at(-1).to].map((end) => [4.25, 5.3, 6.7].some((mouth) => has(points, mouth / 2, end)));
  };
  expect([mouths(2), mouths(1)]).toEqual([
    [true, true],
    [false, false],
  ]);
});
