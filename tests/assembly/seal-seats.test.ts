import { expect, test } from "vitest";
import { assemble, readExample, solve } from "../../src/index.ts";
import { clashesOf } from "../support/assembly-clash.ts";

test.each([
  ["shaft2.seal1", "shaft2.block1", "shaft2.cap1"],
  ["shaft4.seal1", "shaft4.block2", "shaft4.cap2"],
])("%s fits its seat in a bare stand, below and above", (seal, block, cap) => {
  const assembly = assemble(solve(readExample("asymmetric-wind")));
  const struck = (lift) => {
    const frames = assembly
      .pose(0)
      .map((frame, i) => (assembly.instances[i].id === seal ? frame.with(13, frame[13] + lift) : frame));
    const only = ({ id }) => [seal, block, cap].includes(id);
    return clashesOf({ ...assembly, pose: () => frames }, 0, { only }).flatMap(({ ids }) =>
      ids.filter((id) => id !== seal),
    );
  };
  expect([0, -0.3, 0.3].map(struck)).toEqual([[], [block], [cap]]);
});
