import { WandSparkles } from "lucide-react";
import { lazy, Suspense, useState, type ReactNode } from "react";
import type { StressView } from "../../../analysis/contact/view.ts";
import { notAnalysed } from "../../../analysis/not-analysed.ts";
import { wordsOf } from "../../../export/text/words.ts";
import { Advice } from "../../controls/advice.tsx";
import { Button, Segmented } from "../../controls/buttons.tsx";
import { Fold } from "../../controls/fold.tsx";
import { Figure } from "../../panels/figure.tsx";
import { usePointChoice } from "../../panels/point-choice.tsx";
import { Chart } from "../../plots/chart.tsx";
import type { Model, TrainOutline } from "../../solver/model.ts";
import { nameOf } from "../../state/subjects.ts";
import { MisalignmentNote, useMisalignments } from "../solid/misalignments.tsx";
import { useStudies } from "../../state/studies.ts";
import { proposeFor, useProposal, useStressView } from "./analyst.ts";
import { FlankPatterns } from "./flank-pattern.tsx";
import { ShaftMap } from "./shaft-map.tsx";
import { ToothMap } from "./tooth-map.tsx";
import "./stress.css";

const SolidPanel = lazy(() => import("../solid/solid-panel.tsx"));

const KINDS = [
  [false, "Teeth and shafts"],
  [true, "Solid parts"],
] as const;

function Results({ model, view }: { model: Model; view: StressView }): ReactNode {
  const { subject, quantities, checks, maps, patterns, plots, shafts } = view;
  const explained = { ...model, quantities: [...quantities, ...model.quantities] };
  const figuresOf = (id: string): ReactNode[] =>
    quantities
      .filter((figure) => figure.subject === id)
      .map((figure) => <Figure key={figure.symbol} model={explained} figure={figure} />);
  const section = (title: string, shown: boolean, content: ReactNode): ReactNode =>
    shown && (
      <Fold key={title} title={title} className="section" startsOpen>
        {content}
      </Fold>
    );
  const others = [...new Set(quantities.map((figure) => figure.subject))].filter(
    (id) => !shafts.some((shaft) => shaft.subject === id),
  );
  return (
    <>
      {checks
        .filter(({ status }) => status !== "pass")
        .map((check) => (
          <p key={`${check.subject} ${check.name}`} className="caution">
            <b>{nameOf(model, check.subject)}.</b> <Advice text={check.advice} />
          </p>
        ))}
      {section("Tooth stress", maps.length > 0, <ToothMap {...{ model, subject, maps }} />)}
      {section("Contact pattern", patterns.length > 0, <FlankPatterns patterns={patterns} />)}
      {section(
        "Plots",
        plots.length > 0,
        plots.map((plot) => <Chart key={plot.title} plot={plot} />),
      )}
      {others.map((id) => section(nameOf(model, id), true, figuresOf(id)))}
      {shafts.map(({ subject: id, slices }) =>
        section(
          wordsOf(id),
          true,
          <>
            <ShaftMap
              slices={slices}
              notch={quantities.find((figure) => figure.subject === id && figure.symbol === "z_fem")?.value}
            />
            {figuresOf(id)}
          </>,
        ),
      )}
    </>
  );
}

function Proposal({ model }: { model: Model }): ReactNode {
  const { document, changes } = useProposal();
  if (document !== model.document || changes.length === 0) return null;
  const change = (both: readonly number[]): string => both.map((value) => value.toFixed(3)).join(" → ");
  return (
    <Fold title="Before and after" className="section" startsOpen>
      {changes.map(({ subject, TE_pp, K_Hbeta_contact, worse }) => (
        <div key={subject} className="proposal">
          <p>
            <b>{nameOf(model, subject)}.</b>
            {` Transmission error ${change(TE_pp)} µm. Face load factor ${change(K_Hbeta_contact)}.`}
          </p>
          {worse && <p className="caution">{worse}</p>}
        </div>
      ))}
    </Fold>
  );
}

function Analysis({ model, train }: { model: Model; train: TrainOutline }): ReactNode {
  const subjects = [
    ...model.meshes.keys(),
    ...train.stages.flatMap(({ id, analysed }) => (analysed ? id : [])),
    "shafts",
  ];
  const isAngled = (subject: string): boolean => model.angleSites.some(({ id }) => id === subject);
  const misalignments = useMisalignments(model);
  const [chosen, setChosen] = useState(Object.keys(misalignments ?? {})[0] ?? "");
  const subject = subjects.includes(chosen) ? chosen : (subjects.find((id) => !isAngled(id)) ?? "shafts");
  const [point, pointChoice] = usePointChoice(model);
  const { view, problem, stale } = useStressView(train.written, subject, misalignments, point);
  return (
    <>
      {pointChoice}
      <div className="stress-head">
        <select aria-label="What to analyse" value={subject} onChange={({ target }) => setChosen(target.value)}>
          {subjects.map((id) => (
            <option key={id} value={id}>
              {wordsOf(id)}
            </option>
          ))}
        </select>
        {model.sites.length > 0 && (
          <Button
            label="Propose modifications"
            icon={WandSparkles}
            look="outline"
            onClick={() => void proposeFor(model, train.written)}
          />
        )}
        <output>{stale && (view ? "Out of date: analysing the change…" : "Analysing…")}</output>
      </div>
      <div className="scroll stress" aria-busy={stale} key={subject}>
        <MisalignmentNote model={model} mesh={subject} />
        <Proposal model={model} />
        {model.angleSites.map(
          ({ id }) =>
            (subject === id || model.sites.length === 0) && (
              <p key={id} className="hint">
                {notAnalysed(wordsOf(id))}
              </p>
            ),
        )}
        {problem && <p className="caution">The analysis failed: {problem}</p>}
        {view && <Results model={model} view={view} />}
      </div>
    </>
  );
}

export default function StressPanel({ model }: { model: Model }): ReactNode {
  const isSolid = useStudies(({ isChosen }) => isChosen);
  return (
    model.train && (
      <>
        <div className="stress-kinds">
          <Segmented
            label="Kind of analysis"
            value={isSolid}
            options={KINDS}
            onChange={(isChosen) => useStudies.setState({ isChosen })}
          />
        </div>
        {isSolid ? (
          <Suspense>
            <SolidPanel model={model} />
          </Suspense>
        ) : (
          <Analysis model={model} train={model.train} />
        )}
      </>
    )
  );
}
