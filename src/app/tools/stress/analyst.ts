/** Keeps the stress panel's results in step with the design, from a worker. */
import { useEffect, useState } from "react";
import { create } from "zustand";
import type { Misalignments } from "../../../analysis/analyze.ts";
import type { MeshChange } from "../../../analysis/contact/compare.ts";
import type { StressView } from "../../../analysis/contact/view.ts";
import type { Design } from "../../../design/design.ts";
import type { Document } from "../../solver/document.ts";
import type { Model } from "../../solver/model.ts";
import { RestartableWorker } from "../../solver/restartable.ts";
import { change as changeDesign } from "../../state/changing.ts";
import { useDocument } from "../../state/design-store.ts";
import { messageOf, notify, runJob } from "../../state/notices.ts";
import { whenQuiet } from "../../workers/when-quiet.ts";
import type { StressApi } from "./stress-worker.ts";

const QUIET_MILLISECONDS = 80;

const analyst = new RestartableWorker<StressApi>(
  () => new Worker(new URL("./stress-worker.ts", import.meta.url), { type: "module", name: "stress" }),
);
const schedule = whenQuiet(QUIET_MILLISECONDS);

interface Outcome {
  readonly design?: Design;
  readonly subject?: string;
  readonly misalignments?: Misalignments;
  readonly point?: number;
  readonly view?: StressView;
  readonly problem?: string;
}

export function useStressView(
  design: Design,
  subject: string,
  misalignments?: Misalignments,
  point?: number,
): Pick<Outcome, "view" | "problem"> & { stale: boolean } {
  const [outcome, setOutcome] = useState<Outcome>({});
  useEffect(() => {
    schedule(async (isLatest) => {
      const found = await analyst
        .run((api) => api.view(design, subject, misalignments, point))
        .then(
          (view) => ({ view }),
          (error: unknown) => ({ problem: messageOf(error) }),
        );
      if (isLatest()) setOutcome({ design, subject, misalignments, point, ...found });
    });
    return () => schedule();
  }, [design, subject, misalignments, point]);
  return outcome.subject === subject
    ? {
        ...outcome,
        stale: outcome.design !== design || outcome.misalignments !== misalignments || outcome.point !== point,
      }
    : { stale: true };
}

/** What the last proposal did, and the document that it left. */
export const useProposal = create<{ document?: Document | null; changes: readonly MeshChange[] }>(() => ({
  changes: [],
}));

export function proposeFor({ document }: Model, design: Design): Promise<void> {
  return runJob("Proposing modifications", async (report, signal) => {
    report("Trying reliefs on each mesh");
    const { edits, changes } = await analyst.run((api) => api.propose(design), signal);
    if (useDocument.getState().document !== document)
      throw new Error("the design has changed, or has problems; try again");
    changeDesign("Modifications proposed", edits);
    useProposal.setState({ document: useDocument.getState().document, changes });
    const worse = changes.filter((change) => change.worse).length;
    const warning =
      worse > 0
        ? ` ${worse === 1 ? "One mesh gets" : `${worse} meshes get`} worse in some way: see Before and after.`
        : "";
    notify({ tone: "info", text: `Each gear's modifications are now in the design.${warning} Undo takes them back.` });
  });
}
