import { Cog, Download, EyeOff, Focus, ScanSearch } from "lucide-react";
import { lazy, Suspense, useCallback, useState, type ReactNode } from "react";
import { instanceFor } from "../../analysis/meshing/site.ts";
import type { Plot } from "../../checks/plot.ts";
import type { Design } from "../../design/design.ts";
import { massOf } from "../../stages/parts/part.ts";
import { Button } from "../controls/buttons.tsx";
import { Fold } from "../controls/fold.tsx";
import { Chart } from "../plots/chart.tsx";
import type { Model } from "../solver/model.ts";
import { solver } from "../solver/solver.ts";
import { closeUpSubjects, hide, inspect, isolate, openCloseUp, zoomTo } from "../state/actions.ts";
import { useFormat } from "../state/preferences.ts";
import { nameOf, namesOf, neighboursOf, worstFirst } from "../state/subjects.ts";
import { useAnswer } from "../state/use-answer.ts";
import { setView, useView } from "../state/view-store.ts";
import { CheckList } from "./check-row.tsx";
import { ReportedPoint } from "./checks.tsx";
import { Figure } from "./figure.tsx";

const SolidButton = lazy(() => import("./solid-button.tsx"));

const FEW_FIGURES = 12;

const plotsOf = (design?: Design): Promise<readonly Plot[]> | undefined =>
  design && solver.run((api) => api.plots(design));

function usePlots(design: Design | undefined): readonly Plot[] {
  const ask = useCallback(() => plotsOf(design), [design]);
  return useAnswer(ask) ?? [];
}

export default function DetailsPanel({ model }: { model: Model }): ReactNode {
  const subject = useView(({ selection }) => selection) ?? (model.train ? "train" : model.assembly.instances[0].id);
  const [filter, setFilter] = useState("");
  const format = useFormat();
  const names = namesOf(model, subject);
  const own = (item: { subject: string }): boolean => names.includes(item.subject);
  const instance = instanceFor(model.assembly, subject);
  const part = instance?.part;
  const drawn = usePlots(model.train?.written);
  const [checks, plots, figures] = [model.checks.filter(own), drawn.filter(own), model.quantities.filter(own)];
  const isLong = figures.length > FEW_FIGURES;
  const wanted = figures.filter(
    ({ name, symbol }) => !isLong || `${name} ${symbol}`.toLowerCase().includes(filter.toLowerCase()),
  );
  const small = { show: "icon" } as const;
  return (
    <>
      <div className="subject">
        <h2>{nameOf(model, subject)}</h2>
        {closeUpSubjects(model).includes(subject) && (
          <Button {...small} label="Close-up" icon={Cog} onClick={() => openCloseUp(subject)} />
        )}
        {subject !== "train" && (
          <>
            <Button {...small} label="Zoom to part" shortcut="F" icon={ScanSearch} onClick={() => zoomTo(subject)} />
            <Button {...small} label="Isolate" shortcut="I" icon={Focus} onClick={() => isolate(subject)} />
            <Button {...small} label="Hide" shortcut="H" icon={EyeOff} onClick={() => hide(subject)} />
          </>
        )}
        {instance && model.train && (
          <Suspense>
            <SolidButton {...{ model, instance }} />
          </Suspense>
        )}
        {part && (
          <Button {...small} label="Download this part" icon={Download} onClick={() => setView({ dialog: "export" })} />
        )}
        {part && (
          <p>
            {[part.designation, part.material.name, `about ${format(massOf(part), "kg")}`].filter(Boolean).join(" · ")}
          </p>
        )}
        <nav className="chips" aria-label="Related">
          {neighboursOf(model, subject).map((id) => (
            <button key={id} type="button" onClick={() => inspect(id)}>
              {nameOf(model, id)}
            </button>
          ))}
        </nav>
      </div>
      {figures.some(({ symbol }) => symbol === "n" || symbol === "P") && <ReportedPoint model={model} />}
      <div className="scroll" key={subject}>
        {checks.length > 0 && (
          <Fold title="Checks" note={checks.length} className="section" startsOpen>
            <CheckList model={model} checks={worstFirst(checks)} lights={false} />
          </Fold>
        )}
        {plots.length > 0 && (
          <Fold title="Plots" note={plots.length} className="section" startsOpen>
            {plots.map((plot, i) => (
              <Chart key={i} plot={plot} />
            ))}
          </Fold>
        )}
        {isLong && (
          <input
            className="filter"
            type="search"
            aria-label="Find a figure"
            placeholder="Find a figure"
            value={filter}
            onChange={({ target }) => setFilter(target.value)}
          />
        )}
        {names.map((name) => {
          const rows = wanted.filter((figure) => figure.subject === name);
          return (
            rows.length > 0 && (
              <Fold
                key={name}
                title={name === subject ? "Figures" : nameOf(model, name)}
                note={rows.length}
                className="section"
                startsOpen
              >
                {rows.map((figure) => (
                  <Figure key={figure.symbol} {...{ model, figure }} />
                ))}
              </Fold>
            )
          );
        })}
        {subject === "train" && (
          <p className="hint">Click a part in the picture or the parts list to see its figures.</p>
        )}
      </div>
    </>
  );
}
