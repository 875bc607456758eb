import type { LucideIcon } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { Button } from "./buttons.tsx";

interface MenuProps {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly show?: "icon" | "fitting";
  readonly align?: "start" | "end";
  readonly children: ReactNode;
}

/** A button that discloses a small sheet of settings. Escape, or a click or the focus elsewhere, closes it. */
export function Menu({ label, icon, show, align = "start", children }: MenuProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!isOpen) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const closeOutside = ({ target }: Event): void => setOpen(root.current?.contains(target as Node) ?? false);
    const closeOnEscape = (event: KeyboardEvent): void => {
      if (event.key !== "Escape") return;
      event.stopPropagation();
      setOpen(false);
      root.current?.querySelector("button")?.focus();
    };
    addEventListener("pointerdown", closeOutside, options);
    addEventListener("focusin", closeOutside, options);
    addEventListener("keydown", closeOnEscape, options);
    return () => listening.abort();
  }, [isOpen]);

  return (
    <div className="menu" ref={root}>
      <Button label={label} icon={icon} show={show} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)} />
      {isOpen && <div className={`sheet floating align-${align}`}>{children}</div>}
    </div>
  );
}

export function Setting({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="setting">
      <span>{label}</span>
      {children}
    </div>
  );
}

export function Switch({
  label,
  on,
  onChange,
}: {
  label: string;
  on: boolean;
  onChange: (on: boolean) => void;
}): ReactNode {
  return (
    <label className="setting">
      <span>{label}</span>
      <input type="checkbox" checked={on} onChange={({ target }) => onChange(target.checked)} />
    </label>
  );
}
