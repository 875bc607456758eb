/** The misalignments that the user has taken from solids into the loaded contact. */
import { useMemo, type ReactNode } from "react";
import type { Misalignments } from "../../../analysis/analyze.ts";
import { Button } from "../../controls/buttons.tsx";
import type { Model } from "../../solver/model.ts";
import { useFormat } from "../../state/preferences.ts";
import type { Study } from "../../state/studies.ts";
import { belongsTo, useStudies } from "../../state/studies.ts";

export function takeMisalignments(study: Study): void {
  const own = Object.fromEntries(Object.keys(study.result.misalignments).map((mesh) => [mesh, study]));
  useStudies.setState(({ taken }) => ({ taken: { ...taken, ...own }, isChosen: false }));
}

/** Those of an earlier version of the design are left out. */
export function useMisalignments({ document }: Model): Misalignments | undefined {
  const taken = useStudies((state) => state.taken);
  return useMemo(() => {
    const gaps = Object.entries(taken).flatMap(([mesh, study]) =>
      study.document === document ? [[mesh, study.result.misalignments[mesh]] as const] : [],
    );
    return gaps.length > 0 ? Object.fromEntries(gaps) : undefined;
  }, [taken, document]);
}

export function MisalignmentNote({ model, mesh }: { model: Model; mesh: string }): ReactNode {
  const study: Study | undefined = useStudies(({ taken }) => taken[mesh]);
  const format = useFormat();
  if (!study || !belongsTo(study, model)) return null;
  const { misalignments, loadCase } = study.result;
  const source = `${study.name}${loadCase ? ` (${loadCase})` : ""}`;
  return (
    <div className="caution with-button" role="status">
      <p>
        {study.document === model.document
          ? `This contact counts a further misalignment of ${format(misalignments[mesh], "µm")}, from the deformation of ${source}. The rating and proposed modifications do not.`
          : `The misalignment from ${source} is no longer counted, as the design has changed.`}
      </p>
      <Button label="Drop misalignments" look="outline" onClick={() => useStudies.setState({ taken: {} })} />
    </div>
  );
}
