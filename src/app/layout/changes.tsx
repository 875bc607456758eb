/** What an action has changed, and the question before one that would give something up. */
import { Undo2, X } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../controls/buttons.tsx";
import { Dialog } from "../controls/dialog.tsx";
import { ChangeLines } from "../form/change-lines.tsx";
import { useChanging } from "../state/changing.ts";
import { travel } from "../state/design-store.ts";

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
        <ChangeLines list={done} />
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
      {question.list && <ChangeLines list={question.list} />}
      <div className="dialog-actions">
        <Button label={question.yes} look="outline" onClick={agree} />
        <Button label="Cancel" look="primary" onClick={close} />
      </div>
    </Dialog>
  );
}
