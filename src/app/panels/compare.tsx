import { Pin, PinOff, Undo2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { rootOf } from "../../checks/owners.ts";
import { changesBetween, type Change } from "../../inputs/changes.ts";
import { Button, Segmented } from "../controls/buttons.tsx";
import { Fold } from "../controls/fold.tsx";
import { Notation } from "../controls/notation.tsx";
import { ChangeLines } from "../form/change-lines.tsx";
import type { Model } from "../solver/model.ts";
import { goBackTo } from "../state/changing.ts";
import { useResults } from "../state/design-store.ts";
import { compare, compareHeadlines, type Comparison } from "../state/figures.ts";
import { useUnits } from "../state/preferences.ts";
import { nameOf } from "../state/subjects.ts";
import { formatNumber, formatValue, scaleOf } from "../state/units.ts";
import { HEADLINES, Verdict } from "./checks.tsx";

const SHOWN = [
  [false, "Changed"],
  [true, "All"],
] as const;

function Figures({ subject, rows }: { subject: string; rows: readonly Comparison[] }): ReactNode {
  const units = useUnits();
  return (
    <table className="comparison">
      <thead>
        <tr>
          {["Figure", "Pinned", "Now", "%"].map((title) => (
            <th key={title}>{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ figure: { symbol, name, unit }, pinned: was, now, change }, i) => (
          <tr key={i} data-figure={`${subject} ${symbol}`}>
            <th scope="row">
              <Notation text={name} /> <small>{scaleOf(unit, units).unit}</small>
            </th>
            {[was, now].map((value, k) => (
              <td key={k}>{value === undefined ? "–" : formatValue(value, unit, units)}</td>
            ))}
            <td>
              {change !== undefined && `${change >= 0.05 ? "+" : ""}${formatNumber(Number(change.toFixed(1)), 3)}`}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The stage or shaft that a field belongs to. */
const ownerOf = ({ path: [list, index] }: Change): string => `${String(list).slice(0, -1)}${Number(index) + 1}`;

export default function ComparePanel({ model }: { model: Model }): ReactNode {
  const pinned = useResults((results) => results.pinned);
  const [all, setAll] = useState(false);
  const pin = (): void => useResults.setState({ pinned: model });
  if (!pinned) {
    return (
      <div className="empty">
        <p>Pin this design. Then edit it, or open another, to see the two side by side, figure by figure.</p>
        <Button label="Pin this design" icon={Pin} look="primary" onClick={pin} />
      </div>
    );
  }
  const [before, after] = [pinned.document, model.document];
  const changes = before.kind === after.kind ? changesBetween(before.design, after.design) : [];
  const edited = new Set(changes.map(ownerOf));
  const main = compareHeadlines(pinned, model)
    .filter(({ differs }) => all || differs)
    .map((row) =>
      model.train && pinned.train ? { ...row, figure: { ...row.figure, name: HEADLINES[row.figure.symbol] } } : row,
    );
  const groups = [...compare(pinned, model)]
    .map(([subject, rows]) => [subject, rows.filter(({ differs }) => all || differs)] as const)
    .filter(([, rows]) => rows.length > 0)
    .sort(([a], [b]) => Number(edited.has(rootOf(b))) - Number(edited.has(rootOf(a))));
  return (
    <>
      <div className="subject">
        <h2>Against {pinned.assembly.name}</h2>
        <Button
          label="Go back to the pinned design"
          icon={Undo2}
          show="icon"
          onClick={() => goBackTo(pinned.document)}
        />
        <Button label="Pin this design instead" icon={Pin} show="icon" onClick={pin} />
        <Button label="Unpin" icon={PinOff} show="icon" onClick={() => useResults.setState({ pinned: null })} />
        <div className="verdicts">
          Pinned <Verdict model={pinned} />
          Now <Verdict model={model} />
        </div>
        <Segmented label="Figures shown" value={all} options={SHOWN} onChange={setAll} />
      </div>
      <div className="scroll">
        {groups.length === 0 && <p className="hint">No figure differs yet. Edit the design, or open another.</p>}
        {changes.length > 0 && (
          <Fold title="Changed in the design" note={changes.length} className="section edits" startsOpen>
            <ChangeLines list={{ before, after, changes }} />
          </Fold>
        )}
        {main.length > 0 && (
          <Fold title="Main figures" note={main.length} className="section" startsOpen>
            <Figures subject="main" rows={main} />
          </Fold>
        )}
        {groups.map(([subject, rows]) => (
          <Fold key={subject} title={nameOf(model, subject)} note={rows.length} className="section" startsOpen={false}>
            <Figures {...{ subject, rows }} />
          </Fold>
        ))}
      </div>
    </>
  );
}
