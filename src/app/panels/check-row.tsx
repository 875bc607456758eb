import { ChevronRight, Wrench } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Check, Cure } from "../../checks/findings.ts";
import { keyOf } from "../../checks/findings.ts";
import { inUnits } from "../../units/in-units.ts";
import { Advice } from "../controls/advice.tsx";
import { Button } from "../controls/buttons.tsx";
import { Notation } from "../controls/notation.tsx";
import { StatusIcon } from "../controls/status.tsx";
import { Trace } from "../plots/trace.tsx";
import type { Model } from "../solver/model.ts";
import { inspect } from "../state/actions.ts";
import { propose } from "../state/changing.ts";
import { useIsStale } from "../state/design-store.ts";
import { figureOf } from "../state/figures.ts";
import { useFormat, useUnits } from "../state/preferences.ts";
import { likeTogether, nameOf } from "../state/subjects.ts";
import { setView } from "../state/view-store.ts";
import { Derivation } from "./figure.tsx";

interface RowProps {
  readonly model: Model;
  readonly check: Check;
  readonly lights: boolean;
  /** The next row gives the same advice. */
  readonly repeats: boolean;
}

const adviceOf = (check?: Check): string =>
  JSON.stringify([check?.name, check?.advice, check?.fix, check?.alternatives]);

function CureButton({ model, cure, isOther }: { model: Model; cure: Cure; isOther: boolean }): ReactNode {
  const isStale = useIsStale(model);
  return (
    <button
      type="button"
      className={isOther ? "fix other" : "fix"}
      disabled={isStale}
      onClick={() => propose("Advice applied", cure.fix)}
    >
      <span>
        <Advice text={isOther ? `Or: ${cure.advice}` : cure.advice} />
      </span>
      <b>
        <Wrench size={13} aria-hidden /> Apply
      </b>
    </button>
  );
}

function Remedies({ model, check: { advice, fix, alternatives = [] } }: Pick<RowProps, "model" | "check">): ReactNode {
  if (!fix) return <Advice text={advice || (model.advised ? "" : "Looking for a remedy…")} />;
  return [{ advice, fix }, ...alternatives].map((cure, i) => (
    <CureButton key={cure.advice} {...{ model, cure }} isOther={i > 0} />
  ));
}

function CheckRow({ model, check, lights, repeats }: RowProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const format = useFormat();
  const units = useUnits();
  const { subject, name, value, limit, bound, unit, status, fix, measure, loadCase } = check;
  const figure = isOpen ? figureOf(model, subject, check.symbol) : undefined;
  const toggle = (): void => {
    setOpen(!isOpen);
    if (lights) setView({ selection: isOpen ? null : subject });
  };
  return (
    <li
      className={`check ${status} ${repeats && status !== "pass" ? "repeats" : ""}`}
      data-check={`${subject} ${name}`}
    >
      <button type="button" className="check-head" aria-expanded={isOpen} onClick={toggle}>
        <StatusIcon status={status} />
        <span className="name">
          <Notation text={name} />
          <small>{inUnits([nameOf(model, subject), measure, loadCase].filter(Boolean).join(" · "), units)}</small>
        </span>
        <span className="value">
          {format(value, unit)}
          <small>{`needs ${bound === "min" ? "≥" : "≤"} ${format(limit, unit)}`}</small>
        </span>
      </button>
      {status !== "pass" && (isOpen || !repeats) && (
        <div className="advice">
          <Remedies {...{ model, check }} />
        </div>
      )}
      {isOpen && (
        <div className="check-body">
          {figure && <Derivation {...{ model, figure }} />}
          {fix && <Trace {...{ model, check }} />}
          {lights && <Button label="All its figures" look="outline" onClick={() => inspect(subject)} />}
        </div>
      )}
    </li>
  );
}

/** Like warnings in one row, with the advice for the first. It opens into a row for each. */
function WarningGroup({
  model,
  checks,
  lights,
}: {
  model: Model;
  checks: readonly Check[];
  lights: boolean;
}): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const [first] = checks;
  const names = [...new Set(checks.map(({ subject }) => nameOf(model, subject)))];
  return (
    <li className="check warn like" data-checks={first.name}>
      <button type="button" className="check-head" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <StatusIcon status="warn" />
        <span className="name">
          <Notation text={first.name} />
          <small>{names.join(" · ")}</small>
        </span>
        <span className="value">
          {`× ${checks.length} `}
          <ChevronRight size={13} aria-hidden />
        </span>
      </button>
      {isOpen ? (
        <ul className="checks">
          {checks.map((check, i) => (
            <CheckRow
              key={keyOf(check)}
              {...{ model, check, lights }}
              repeats={adviceOf(check) === adviceOf(checks[i + 1])}
            />
          ))}
        </ul>
      ) : (
        <div className="advice">
          {checks.some((check) => adviceOf(check) !== adviceOf(first)) && <b>{names[0]}: </b>}
          <Remedies model={model} check={first} />
        </div>
      )}
    </li>
  );
}

/** `lights` makes a click select the check's subject. */
export function CheckList({
  model,
  checks,
  lights = true,
}: {
  model: Model;
  checks: readonly Check[];
  lights?: boolean;
}): ReactNode {
  const groups = likeTogether(checks);
  return (
    <ul className="checks">
      {groups.map(([check, ...like], i) =>
        like.length > 0 ? (
          <WarningGroup key={`${check.id} ${check.name}`} {...{ model, lights }} checks={groups[i]} />
        ) : (
          <CheckRow
            key={keyOf(check)}
            {...{ model, check, lights }}
            repeats={adviceOf(check) === adviceOf(groups[i + 1]?.[0])}
          />
        ),
      )}
    </ul>
  );
}
