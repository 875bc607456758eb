/** The room that a rack takes over its whole stroke. */
import type { Stage } from "../stage.ts";

/** In the stage's frame. */
export interface Bar {
  readonly id: string;
  /** The direction from the pinion's axis to it, and how far its tips and its back lie that way. */
  readonly towards: number;
  readonly tips: number;
  readonly back: number;
  /** Along z. */
  readonly from: number;
  readonly to: number;
  /** How far its ends travel to either side of the pinion's axis. */
  readonly reach: number;
}

export interface RackStage extends Stage {
  readonly bar: Bar;
}

export const hasBar = (stage: Stage): stage is RackStage => "bar" in stage;
