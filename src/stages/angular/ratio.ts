import type { Working } from "../../checks/working.ts";

/** The formula of the ratio of two gears. It is negative where the output turns against the input, each about its own z. */
export function ratioOfPair(gears: readonly string[], teeth: readonly number[], sense: number): Working {
  return {
    inputs: {
      z_1: ["Teeth of the first gear", teeth[0], "", gears[0], "z"],
      z_2: ["Teeth of the second gear", teeth[1], "", gears[1], "z"],
    },
    ways: { i: `${sense < 0 ? "−" : ""}z_2/z_1` },
  };
}
