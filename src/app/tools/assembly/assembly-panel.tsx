import { ChevronLeft, ChevronRight, RotateCcw } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { clamp } from "../../../../geometry/numeric.ts";
import { NOTE_TITLES } from "../../../export/instructions/note-titles.ts";
import type { AssemblyStep } from "../../../export/instructions/steps.ts";
import { Button, Slider } from "../../controls/buttons.tsx";
import type { Model } from "../../solver/model.ts";
import { useView } from "../../state/view-store.ts";
import { leaveSteps, showStep, useSteps } from "./stepping.ts";
import "./assembly.css";

function Words({ step: { section, text, notes, parts } }: { step: AssemblyStep }): ReactNode {
  return (
    <div className="step-words" aria-live="polite">
      <p className="step-section">{section}</p>
      <h2>{text}</h2>
      {parts.length > 0 && (
        <ul aria-label="Parts of this step">
          {parts.map(({ item, quantity, name, designation }) => (
            <li key={item}>
              <b>{item}</b>
              <span>
                {quantity} × {name}
                <small>{designation}</small>
              </span>
            </li>
          ))}
        </ul>
      )}
      {notes.map(({ kind, text: words }) => (
        <p key={words} className={kind === "warning" ? "caution" : undefined}>
          <b>{NOTE_TITLES[kind]}.</b> {words}
        </p>
      ))}
    </div>
  );
}

function Stepper({ steps }: { steps: readonly AssemblyStep[] }): ReactNode {
  const [index, setIndex] = useState(0);
  const [step, last] = [steps[index], steps.length - 1];
  useEffect(() => showStep(step), [step]);
  useEffect(() => leaveSteps, []);
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const stride = { ArrowLeft: -1, ArrowRight: 1, Home: -last, End: last }[event.key];
      const isTaken = event.defaultPrevented || (event.target as Element).matches("input, textarea, select");
      if (!stride || isTaken || event.altKey || event.metaKey || useView.getState().dialog) return;
      event.preventDefault();
      setIndex((now) => clamp(now + stride, 0, last));
    };
    window.addEventListener("keydown", onKey);
    return () => window.removeEventListener("keydown", onKey);
  }, [last]);
  // A disabled button would lose the focus, so the ends are only marked.
  const goTo = (wanted: number) => () => setIndex(clamp(wanted, 0, last));
  return (
    <>
      <div className="step-head">
        <Button
          label="Previous step"
          icon={ChevronLeft}
          show="icon"
          look="outline"
          shortcut="←"
          aria-disabled={index === 0}
          onClick={goTo(index - 1)}
        />
        <output>
          Step {step.number} of {steps.length}
        </output>
        <Button label="Show it again" icon={RotateCcw} show="icon" onClick={() => showStep(step)} />
        <Button
          label="Next step"
          icon={ChevronRight}
          show="icon"
          look="primary"
          shortcut="→"
          aria-disabled={index === last}
          onClick={goTo(index + 1)}
        />
        <Slider
          label="Step"
          min={1}
          max={steps.length}
          value={step.number}
          onChange={(number) => setIndex(number - 1)}
        />
      </div>
      <Words step={step} />
      <p className="step-basis">
        Torques, forces and temperatures are estimates, for lightly oiled steel. Export has these steps as a page to
        print, with what they rest on.
      </p>
    </>
  );
}

export default function AssemblyPanel({ model }: { model: Model }): ReactNode {
  const { steps, problem } = useSteps(model.document.kind === "gear" ? undefined : model.document.design);
  if (steps) return <Stepper steps={steps} />;
  return (
    <p className={problem ? "caution" : "step-basis"} role="status">
      {problem ?? "Working out the order of assembly…"}
    </p>
  );
}
