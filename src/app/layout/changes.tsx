/** What an action has changed, and the question before one that would give something up. */
import { Undo2, X } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../controls/buttons.tsx";
import { Dialog } from "../controls/dialog.tsx";
import { changeLines } from "../form/wording.ts";
import { useChanging, type ChangeList } from "../state/changing.ts";
import { travel } from "../state/design-store.ts";
import { useUnits } from "../state/preferences.ts";

export function Lines({ list }: { list: Omit<ChangeList, "title"> }): ReactNode {
  const lines = [
    ...changeLines(list, useUnits()),
    ...(list.moved ?? []).map(([from, to]) => [`Shaft ${from + 1}`, `now shaft ${to + 1}, with its pins and loads`]),
  ];
  return (
    lines.length > 0 && (
      <ul className="changes" tabIndex={0} aria-label="Fields">
        {lines.map(([field, what], i) => (
          <li key={i}>
            <span>{field}:</span> <span>{what}</span>
          </li>
        ))}
      </ul>
    )
  );
}

export function Changed(): ReactNode {
  const done = useChanging((state) => state.done);
  return (
    done && (
      <section className="message floating stacked" aria-label="What changed" aria-live="polite">
        <header>
          <b>{done.title}</b>
          <Button label="Undo this" icon={Undo2} look="outline" onClick={() => travel("undo")} />
          <Button label="Dismiss" icon={X} show="icon" onClick={() => useChanging.setState({ done: undefined })} />
        </header>
        <Lines list={done} />
      </section>
    )
  );
}

export function Asking(): ReactNode {
  const question = useChanging((state) => state.question);
  if (!question) return null;
  const close = (): void => useChanging.setState({ question: undefined });
  const agree = (): void => {
    close();
    question.run();
  };
  return (
    <Dialog title={question.title} onClose={close} insists>
      <p>{question.text}</p>
      {question.list && <Lines list={question.list} />}
      <div className="dialog-actions">
        <Button label={question.yes} look="outline" onClick={agree} />
        <Button label="Cancel" look="primary" onClick={close} />
      </div>
    </Dialog>
  );
}
