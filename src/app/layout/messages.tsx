import { X } from "lucide-react";
import type { ReactNode } from "react";
import { describeProblem } from "../../design/design-error.ts";
import { Button } from "../controls/buttons.tsx";
import { travel, useResults } from "../state/design-store.ts";
import { dismiss, useNotices } from "../state/notices.ts";

const MOST_PROBLEMS = 3;

export function Messages(): ReactNode {
  const { notices, job } = useNotices();
  const problems = useResults((results) => results.problems);
  const hasModel = useResults(({ model }) => model !== null);
  return (
    <div className="messages">
      {problems.length > 0 && (
        <div className="message floating error" role="alert">
          <p>
            <b>This design cannot be built.{hasModel && " The last good model stays on show."}</b>
            {problems.slice(0, MOST_PROBLEMS).map(describeProblem).join("\n")}
          </p>
          {hasModel && <Button label="Take it back" look="outline" onClick={() => travel("undo")} />}
        </div>
      )}
      {notices.map((notice) => (
        <div
          key={notice.text}
          className={`message floating ${notice.tone}`}
          role={notice.tone === "error" ? "alert" : "status"}
        >
          <p>{notice.text}</p>
          {notice.actions?.map(({ label, run }) => (
            <Button
              key={label}
              label={label}
              look="outline"
              onClick={() => {
                run();
                dismiss(notice);
              }}
            />
          ))}
          <Button label="Dismiss" icon={X} show="icon" onClick={() => dismiss(notice)} />
        </div>
      ))}
      {job && (
        <div className="message floating job">
          <p>
            <b>{job.title}</b>
            {job.step}
            <progress aria-label={job.title} value={job.done} />
          </p>
          <Button label="Cancel" look="outline" onClick={job.cancel} />
        </div>
      )}
    </div>
  );
}
