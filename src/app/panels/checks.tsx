import type { ReactNode } from "react";
import type { Status } from "../../checks/findings.ts";
import { Advice } from "../controls/advice.tsx";
import { Fold } from "../controls/fold.tsx";
import { StatusIcon } from "../controls/status.tsx";
import type { Model } from "../solver/model.ts";
import { figureOf, headlineOf, reportedPointOf } from "../state/figures.ts";
import { useFormat } from "../state/preferences.ts";
import { nameOf, worstFirst } from "../state/subjects.ts";
import { CheckList } from "./check-row.tsx";
import { MendButton, MendOutcome } from "./mend.tsx";

export const HEADLINES: Readonly<Record<string, string>> = {
  i: "Ratio",
  n: "Output speed",
  T: "Ideal output torque",
  eta: "Efficiency",
  mass: "Mass",
  S_H: "Pitting",
  S_F: "Bending",
  S_fatigue: "Shaft fatigue",
  L10h: "Basic bearing life",
  T_input: "Input torque held",
  d: "Reference diameter",
  d_a: "Tip diameter",
  d_f: "Root diameter",
  "gear1 t_B": "Mounting distance 1",
  "gear2 t_B": "Mounting distance 2",
  R_e: "Cone distance",
  a: "Centre distance",
  gamma: "Lead angle",
  u: "Ratio",
  L: "Length",
  H: "Back to pitch line",
  travel: "Travel in a turn",
};

const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`;

export function Verdict({ model: { checks, proved } }: { model: Model }): ReactNode {
  const count = (wanted: Status): number => checks.filter(({ status }) => status === wanted).length;
  const [fails, warns] = [count("fail"), count("warn")];
  const status = fails > 0 ? "fail" : warns > 0 ? "warn" : "pass";
  const words = { fail: counted(fails, "check fails", "checks fail"), warn: "No check fails", pass: "All checks pass" };
  return (
    <div className={`verdict ${status}`} role="status">
      <StatusIcon status={status} size={20} />
      <b>{proved || fails > 0 ? words[status] : "Proving the assembly…"}</b>
      <span>{warns > 0 && counted(warns, "warning", "warnings")}</span>
    </div>
  );
}

export function ReportedPoint({ model }: { model: Model }): ReactNode {
  const name = reportedPointOf(model);
  return name !== undefined && <p className="reported-point">Speed and torque at the heaviest point, “{name}”.</p>;
}

export default function ChecksPanel({ model }: { model: Model }): ReactNode {
  const format = useFormat();
  const sorted = worstFirst(model.checks);
  const missed = sorted.filter(({ status }) => status !== "pass");
  const passed = sorted.slice(missed.length);
  return (
    <>
      <Verdict model={model} />
      <MendButton model={model} />
      <dl className="headline">
        {headlineOf(model).map(({ subject, symbol, name, value, unit, mark }) => (
          <div key={`${subject} ${symbol}`} title={subject === "train" ? name : `${name}: ${nameOf(model, subject)}`}>
            <dt>
              {symbol === "a" && figureOf(model, "rack", "L")
                ? "Axis to back"
                : (HEADLINES[`${subject} ${symbol}`] ?? HEADLINES[symbol])}
            </dt>
            <dd>{`${mark === "estimate" ? "≈ " : ""}${symbol === "eta" ? `${(100 * value).toFixed(1)} %` : format(value, unit)}`}</dd>
          </div>
        ))}
      </dl>
      <ReportedPoint model={model} />
      {!model.advised && missed.length > 0 && (
        <p className="advising" role="status">
          Trying remedies. More advice is coming.
          <progress aria-label="Advice" />
        </p>
      )}
      <div className="scroll">
        <MendOutcome model={model} />
        <CheckList model={model} checks={missed} />
        {model.assumptions.length > 0 && (
          <Fold title="The verdict assumes" className="section" startsOpen>
            <ul className="assumptions">
              {model.assumptions.map((line) => (
                <li key={line}>
                  <Advice text={line} />
                </li>
              ))}
            </ul>
          </Fold>
        )}
        {passed.length > 0 && (
          <Fold
            key={String(missed.length < 4)}
            title="Passed"
            note={passed.length}
            className="section"
            startsOpen={missed.length < 4}
          >
            <CheckList model={model} checks={passed} />
          </Fold>
        )}
      </div>
    </>
  );
}
