import { X } from "lucide-react";
import type { ReactNode } from "react";
import { inUnits } from "../../units/in-units.ts";
import { Button } from "../controls/buttons.tsx";
import { dismiss, useNotices } from "../state/notices.ts";
import { useUnits } from "../state/preferences.ts";
import { Changed } from "./changes.tsx";
import { Problems } from "./problems.tsx";
import { Welcome } from "./welcome.tsx";

export function Messages(): ReactNode {
  const { notices, job } = useNotices();
  const units = useUnits();
  return (
    <div className="messages">
      <Welcome />
      <Changed />
      <Problems />
      {notices.map((notice) => (
        <div
          key={notice.text}
          className={`message floating ${notice.tone}`}
          role={notice.tone === "error" ? "alert" : "status"}
        >
          <p>{inUnits(notice.text, units)}</p>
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
