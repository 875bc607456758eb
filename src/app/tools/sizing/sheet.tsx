import { Square, Play } from "lucide-react";
import type { ReactNode } from "react";
import type { Problem } from "../../../inputs/design-error.ts";
import { describeProblem } from "../../../inputs/design-error.ts";
import { Advice } from "../../controls/advice.tsx";
import { Button } from "../../controls/buttons.tsx";
import { Notation } from "../../controls/notation.tsx";
import { fieldWords, problemWords } from "../../form/wording.ts";
import type { Model } from "../../solver/model.ts";
import { useDocument } from "../../state/design-store.ts";
import { usePreferences, useUnits } from "../../state/preferences.ts";
import type { Entries, Entry } from "./entries.ts";
import { enter, scaleFor, typedInto } from "./entries.ts";
import type { Task } from "./tasks.ts";

function Input({
  form,
  name,
  entry,
  problem,
}: {
  form: string;
  name: string;
  entry: Entry;
  problem?: string;
}): ReactNode {
  const { title, start, choices, among, placeholder = "–" } = entry;
  const scale = scaleFor(entry);
  const id = `${form}.${name}`;
  const shown =
    typedInto(form, name, entry) ??
    (typeof start === "number" ? Number(scale.show(start).toPrecision(6)) : start) ??
    "";
  const common = {
    id,
    name: id,
    "aria-invalid": problem !== undefined,
    "aria-describedby": problem && `${id}-problem`,
  };
  const text = {
    ...common,
    value: String(shown),
    onChange: ({ target }: { target: { value: string } }) =>
      enter(form, { [name]: target.value, [`${name}.units`]: usePreferences.getState().units }),
  };
  return (
    <div className={`row given ${typeof start === "string" ? "long" : ""}`}>
      <label htmlFor={id}>{title}</label>
      <div className="control">
        {typeof start === "boolean" ? (
          <input
            {...common}
            type="checkbox"
            checked={shown === true}
            onChange={({ target }) => enter(form, { [name]: target.checked })}
          />
        ) : choices ? (
          <select {...text}>
            {choices.map(([value, words]) => (
              <option key={value} value={value}>
                {words}
              </option>
            ))}
          </select>
        ) : typeof start === "string" ? (
          <input {...text} autoComplete="off" placeholder={placeholder} />
        ) : (
          <>
            <input {...text} className="number" autoComplete="off" placeholder={placeholder} />
            <span className="unit">{scale.unit}</span>
          </>
        )}
        {among && (
          <button
            type="button"
            className="only"
            aria-label={`Only ${title.toLowerCase()}`}
            onClick={() => enter(form, Object.fromEntries(among.map((key) => [key, key === name])))}
          >
            only
          </button>
        )}
      </div>
      {problem && (
        <p className="problem" id={`${id}-problem`}>
          {problem.startsWith('"') ? problem : <Advice text={problem} />}
        </p>
      )}
    </div>
  );
}

interface SheetProps {
  readonly form: string;
  readonly entries: Entries;
  readonly problems: readonly Problem[];
  /** Above and below the fields. */
  readonly head?: ReactNode;
  readonly foot?: ReactNode;
  readonly children: ReactNode;
}

/** A tool's fields beside its results. Each problem stands at its field, where it has one. */
export function Sheet({ form, entries, problems, head, foot, children }: SheetProps): ReactNode {
  const units = useUnits();
  const document = useDocument((state) => state.document);
  const isDesigns = ({ path }: Problem): boolean => path[0] === "stages" || path[0] === "shafts";
  const wordsFor = (problem: Problem): string =>
    document && isDesigns(problem)
      ? `${fieldWords(document, problem.path, units)}: ${problemWords(document, problem, units)}`
      : describeProblem(problem);
  const keyOf = (problem: Problem): unknown =>
    isDesigns(problem) ? undefined : problem.path.findLast((key) => key in entries);
  return (
    <div className="tool-sheet">
      <div className="tool-fields">
        {head}
        <div className="tool-rows">
          {Object.entries(entries).map(([name, entry]) => (
            <Input
              key={name}
              {...{ form, name, entry }}
              problem={problems.find((one) => keyOf(one) === name)?.message}
            />
          ))}
        </div>
        {foot}
      </div>
      <div className="tool-results" role="region" aria-label="Results" tabIndex={0}>
        {problems.map(
          (problem, i) =>
            keyOf(problem) === undefined && (
              <p key={i} className="caution" role="alert">
                <Advice text={wordsFor(problem)} />
              </p>
            ),
        )}
        {children}
      </div>
    </div>
  );
}

export function RunButton({ label, task, run }: { label: string; task: Task<unknown>; run: () => void }): ReactNode {
  return (
    <div className="tool-run">
      {task.cancel && <progress value={task.progress} aria-label="Progress" />}
      {task.cancelled && <span role="status">Cancelled before the end</span>}
      {task.cancel ? (
        <Button label="Cancel" icon={Square} look="outline" onClick={task.cancel} />
      ) : (
        <Button label={label} icon={Play} look="primary" onClick={run} />
      )}
    </div>
  );
}

export function Table({ head, children }: { head: readonly string[]; children: ReactNode }): ReactNode {
  return (
    <table className="tool-table">
      <thead>
        <tr>
          {head.map((title, i) => (
            <th key={i} scope="col">
              <Notation text={title} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

export function stageEntry({ train }: Model): Entry & { start: string } {
  const choices = (train?.design.stages ?? []).map(({ kind }, i) => [String(i), `${i + 1}, ${kind}`] as const);
  return { title: "Stage", start: "0", choices };
}
