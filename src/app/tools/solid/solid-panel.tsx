/** The Stress panel's list of made parts, and the result of one. */
import { ChevronLeft, Download, Eye, Play } from "lucide-react";
import type { ReactNode } from "react";
import { DOUBT_WORDS } from "../../../analysis/solid/figures.ts";
import type { Action } from "../../../analysis/solid/result.ts";
import type { Instance } from "../../../stages/parts/part.ts";
import { Advice } from "../../controls/advice.tsx";
import { Button } from "../../controls/buttons.tsx";
import { Fold } from "../../controls/fold.tsx";
import { CheckList } from "../../panels/check-row.tsx";
import { Figure } from "../../panels/figure.tsx";
import type { Model } from "../../solver/model.ts";
import { leaveSolid } from "../../state/actions.ts";
import { useFormat } from "../../state/preferences.ts";
import { nameOf } from "../../state/subjects.ts";
import { useView } from "../../state/view-store.ts";
import { takeMisalignments } from "./misalignments.tsx";
import { analyse, downloadDeck, showStudy, subjectFor } from "../../workers/solid-analyst.ts";
import type { Study } from "../../state/studies.ts";
import { staleness, studyOf, useStudies } from "../../state/studies.ts";
import "./solid.css";

const GROUPS = ["Shafts and pins", "Gears", "Carriers and housings", "Other made parts"] as const;
const SHOULDER = ["z_shoulder", "sigma_v_shoulder", "sigma_v_din"];

function groupOf({ part: { role, type } }: Instance): (typeof GROUPS)[number] {
  if (type === "casing" || type === "carrier") return "Carriers and housings";
  return role === "shaft" || role === "pin" ? "Shafts and pins" : role === "gear" ? "Gears" : "Other made parts";
}

function PartList({ model }: { model: Model }): ReactNode {
  const studies = useStudies((state) => state.studies);
  const format = useFormat();
  // Of a repeated part the first is listed, and any other that has been analysed from the view.
  const listed = model.assembly.instances.filter(
    (one, i, all) => all.findIndex(({ part }) => part.id === one.part.id) === i || studyOf(studies, model, one.id),
  );
  const rowOf = (subject: string): ReactNode => {
    const study = studyOf(studies, model, subject);
    const clear = study?.result.clear;
    const value = clear?.doubt === "none" ? format(clear.stress, "MPa") : "analysed";
    return (
      <button key={subject} type="button" className="solid-row" onClick={() => void analyse(model, subject)}>
        <span>{nameOf(model, subject)}</span>
        {study ? <b>{staleness(study, model) ? "out of date" : value}</b> : <Play size={13} aria-hidden />}
      </button>
    );
  };
  return (
    <div className="scroll">
      <p className="hint">Choose a part to mesh and solve it. Its loads and supports come from the gearbox.</p>
      {GROUPS.map((title) => {
        const subjects = [...new Set(listed.flatMap((one) => (groupOf(one) === title && subjectFor(one)) || []))];
        return (
          subjects.length > 0 && (
            <Fold key={title} title={title} className="section" startsOpen={title !== "Other made parts"}>
              {subjects.map(rowOf)}
            </Fold>
          )
        );
      })}
    </div>
  );
}

function Actions({ title, actions }: { title: string; actions: readonly Action[] }): ReactNode {
  const format = useFormat();
  // What is left below a thousandth is the solver's rounding.
  const size = (vector: readonly number[]): number => Number(Math.hypot(...vector).toFixed(3));
  return (
    actions.length > 0 && (
      <Fold title={title} note={actions.length} className="section" startsOpen={false}>
        {actions.map(({ name, force, moment }, i) => (
          <p key={i} className="solid-row">
            <span>{name}</span>
            <b>{`${format(size(force), "N")} · ${format(size(moment), "N·m")}`}</b>
          </p>
        ))}
      </Fold>
    )
  );
}

function Findings({ model, study, isStale }: { model: Model; study: Study; isStale: boolean }): ReactNode {
  const { quantities, checks, peak, loads, supports, assumptions } = study.result;
  const format = useFormat();
  const explained = { ...model, quantities: [...quantities, ...model.quantities], advised: true };
  const shoulder = quantities.filter(({ symbol }) => SHOULDER.includes(symbol));
  const gaps = quantities.filter(({ symbol }) => symbol === "f_solid");
  const section = (title: string, figures: typeof quantities, after?: ReactNode): ReactNode =>
    figures.length > 0 && (
      <Fold title={title} className="section" startsOpen>
        {figures.map((figure) => (
          <Figure
            key={`${figure.subject} ${figure.symbol}`}
            model={explained}
            figure={gaps.includes(figure) ? { ...figure, name: nameOf(model, figure.subject) } : figure}
          />
        ))}
        {after}
      </Fold>
    );
  return (
    <div className={isStale ? "scroll solid-findings stale" : "scroll solid-findings"}>
      {peak.doubt !== "none" && (
        <p className="caution">{`The model's highest value is ${format(peak.stress, "MPa")}. ${DOUBT_WORDS[peak.doubt]}`}</p>
      )}
      {loads.length === 0 && <p className="caution">{assumptions[0]}</p>}
      {checks.length > 0 && <CheckList model={explained} checks={checks} lights={false} />}
      {section("Beside DIN 743", shoulder)}
      {section(
        "Misalignment of the meshes",
        gaps,
        <p className="solid-note">
          <Button
            label="Take into the loaded contact"
            look="outline"
            disabled={isStale}
            onClick={() => takeMisalignments(study)}
          />
        </p>,
      )}
      {section(
        "Figures",
        quantities.filter((figure) => !shoulder.includes(figure) && !gaps.includes(figure)),
      )}
      <Actions title="Loads" actions={loads} />
      <Actions title="Supports" actions={supports} />
      <Fold title="The model assumes" className="section" startsOpen>
        {assumptions.map((line) => (
          <p key={line} className="solid-note">
            <Advice text={line} />
          </p>
        ))}
      </Fold>
    </div>
  );
}

function backToList(): void {
  useStudies.setState({ open: null });
  leaveSolid();
}

export default function SolidPanel({ model }: { model: Model }): ReactNode {
  const study = useStudies(({ studies, open }) => studyOf(studies, model, open));
  const shown = useView(({ solid }) => solid?.subject);
  if (!study) return <PartList model={model} />;
  const { subject, loadCase } = study.result;
  const stale = staleness(study, model);
  return (
    <>
      <div className="solid-head">
        <Button label="All parts" icon={ChevronLeft} show="icon" onClick={backToList} />
        <h2>
          {study.name}
          {loadCase && <small>{loadCase}</small>}
        </h2>
        <Button
          label="Show in the 3D view"
          icon={Eye}
          show="icon"
          aria-pressed={shown === subject}
          onClick={() => (shown === subject ? leaveSolid() : showStudy(study))}
        />
        <Button
          label="Download the CalculiX deck"
          icon={Download}
          show="icon"
          disabled={stale !== undefined}
          onClick={() => void downloadDeck(model, study)}
        />
      </div>
      {stale && (
        <div className="caution with-button" role="status">
          <p>Out of date: {stale}.</p>
          <Button label="Run again" look="outline" onClick={() => void analyse(model, subject)} />
        </div>
      )}
      <Findings {...{ model, study }} isStale={stale !== undefined} />
    </>
  );
}
