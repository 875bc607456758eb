import { ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";

interface FoldProps {
  readonly title: string;
  readonly className: string;
  readonly startsOpen: boolean;
  /** Opens it, as when something inside needs attention. */
  readonly urgent?: boolean;
  /** Beside the title. */
  readonly note?: ReactNode;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

/** A titled group that folds away. What is folded is not rendered. */
export function Fold({ title, className, startsOpen, urgent, note, actions, children }: FoldProps): ReactNode {
  const [isOpen, setOpen] = useState(startsOpen);
  if (urgent && !isOpen) setOpen(true);
  return (
    <div className={`fold ${className}`} role="group" aria-label={title}>
      <div className="fold-head">
        <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          <ChevronRight size={13} aria-hidden />
          <span className="fold-title">{title}</span>
          {note && <span className="fold-note">{note}</span>}
        </button>
        {actions}
      </div>
      {isOpen && <div className="fold-body">{children}</div>}
    </div>
  );
}
