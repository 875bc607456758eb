/** Shows one step of the assembly instructions in the view. */
import { useEffect, useState } from "react";
import type { Design } from "../../../design/design.ts";
import type { Move } from "../../../export/instructions/moves.ts";
import type { AssemblyStep } from "../../../export/instructions/steps.ts";
import type { Travel } from "../../../machine/assembly/explosion.ts";
import { writer } from "../../downloads/writer.ts";
import { messageOf } from "../../state/notices.ts";
import { setView, useInputAngle, useView, VIEWS } from "../../state/view-store.ts";
import { whenQuiet } from "../../workers/when-quiet.ts";

const QUIET_MILLISECONDS = 80;
const schedule = whenQuiet(QUIET_MILLISECONDS);

interface Outcome {
  readonly design?: Design;
  readonly steps?: readonly AssemblyStep[];
  readonly problem?: string;
}

/** Nothing, while those of this design are being worked out. */
export function useSteps(design: Design | undefined): Outcome {
  const [outcome, setOutcome] = useState<Outcome>({});
  useEffect(() => {
    if (!design) return undefined;
    schedule(async (isLatest) => {
      const found = await writer
        .run((api) => api.steps(design))
        .then(
          (steps) => ({ steps }),
          (error: unknown) => ({ problem: messageOf(error) }),
        );
      if (isLatest()) setOutcome({ design, ...found });
    });
    return () => schedule();
  }, [design]);
  return outcome.design === design ? outcome : {};
}

/** The share of a step's time for which its parts wait outside, while the camera finds them. */
const WAIT = 0.25;

const travelsOf = ({ legs }: Move): Travel[] =>
  legs.map((offset, i) => ({
    offset,
    start: ((1 - WAIT) * i) / legs.length,
    end: ((1 - WAIT) * (i + 1)) / legs.length,
  }));

/** The plan holds for the gears at rest. */
export function showStep({ there, moves, eye }: AssemblyStep): void {
  const moving = new Map(moves.flatMap((move) => move.parts.map((id) => [id, travelsOf(move)] as const)));
  useInputAngle.setState(0, true);
  setView({
    fitting: { there: new Set(there), moving },
    playing: false,
    explode: null,
    closeUp: null,
    ride: null,
    framing: { direction: eye },
  });
}

export function leaveSteps(): void {
  if (useView.getState().fitting) setView({ fitting: null, framing: { direction: VIEWS.Isometric } });
}
