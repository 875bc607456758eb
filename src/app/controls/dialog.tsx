import { X } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import { setView } from "../state/view-store.ts";
import { Button } from "./buttons.tsx";

export function closeDialog(): void {
  setView({ dialog: null });
}

export function Dialog({ title, wide, children }: { title: string; wide?: boolean; children: ReactNode }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    dialog.current?.querySelector<HTMLElement>(".primary")?.focus();
    return () => (opener as HTMLElement | null)?.focus();
  }, []);

  return (
    <dialog ref={dialog} className={wide ? "wide" : ""} aria-label={title} closedby="any" onClose={closeDialog}>
      <header>
        <h2>{title}</h2>
        <Button label="Close" icon={X} show="icon" onClick={closeDialog} />
      </header>
      <div className="dialog-body">{children}</div>
    </dialog>
  );
}
