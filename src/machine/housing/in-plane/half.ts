import { boxRoundBoxes } from "../../../../geometry/shapes/box.ts";
import { IDENTITY } from "../../../../geometry/shapes/frame.ts";
import type { Casting, CastingStep, Rounded } from "../../../../geometry/shapes/shape.ts";
import { type Stretch, widened } from "../../stretch.ts";
import type { Sign } from "../housing-parts.ts";
import { outsideOf } from "./shell.ts";
import { between, block, boxOfStep, cutAway, OVERRUN } from "./steps.ts";

/** A half as it is put together: its shell and what stands on that, its cavity, what stands within, and the machining. */
export class Half {
  readonly id: string;
  /** The side of the parting plane on which it lies. */
  readonly sign: Sign;
  readonly cavity: Rounded;
  readonly outside: CastingStep[] = [];
  readonly inside: CastingStep[] = [];
  readonly machined: CastingStep[] = [];

  constructor(id: string, sign: Sign, cavity: Rounded) {
    [this.id, this.sign, this.cavity] = [id, sign, cavity];
  }

  /** From the parting plane into this half. It begins a little beyond, as the half is faced last. */
  upTo(height: number): Stretch {
    return between(-this.sign * OVERRUN, this.sign * height);
  }

  cast(wall: number): Casting {
    const shell = { shape: outsideOf(this.cavity, wall), frame: IDENTITY, cut: false };
    const { low, high } = boxRoundBoxes([shell, ...this.outside, ...this.inside].map(boxOfStep));
    const [x, y, z] = [0, 1, 2].map((k) => widened({ from: low[k], to: high[k] }, OVERRUN));
    const beyond = cutAway(block(x, between(0, this.sign > 0 ? y.from : y.to), z));
    return {
      kind: "casting",
      steps: [
        shell,
        ...this.outside,
        cutAway({ shape: this.cavity, frame: IDENTITY }),
        ...this.inside,
        ...this.machined,
        beyond,
      ],
    };
  }
}
