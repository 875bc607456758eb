import {
  hide,
  isolate,
  leaveSolid,
  showAll,
  toggleCloseUp,
  toggleExplode,
  toggleMeasure,
  toggleSection,
  zoomTo,
} from "../state/actions.ts";
import { travel } from "../state/design-store.ts";
import { stepInput } from "../state/motion.ts";
import type { ViewState } from "../state/view-store.ts";
import { setView, useView, VIEWS } from "../state/view-store.ts";
import { chooseFile, saveDocument } from "../storage/files.ts";

interface Shortcut {
  /** Ctrl stands for ⌘ too. */
  readonly keys: string;
  readonly does: string;
  readonly run: (view: ViewState) => void;
}

function stepBack({ measuring, closeUp, solid }: ViewState): void {
  if (measuring) toggleMeasure();
  else if (closeUp) toggleCloseUp();
  else if (solid) leaveSolid();
  else setView({ selection: null });
}

export const SHORTCUTS: readonly Shortcut[] = [
  { keys: "Ctrl+Z", does: "Undo", run: () => travel("undo") },
  { keys: "Ctrl+Shift+Z", does: "Redo", run: () => travel("redo") },
  { keys: "Ctrl+O", does: "Open a file", run: chooseFile },
  { keys: "Ctrl+S", does: "Save the design", run: saveDocument },
  { keys: "G", does: "Gallery", run: () => setView({ dialog: "gallery" }) },
  { keys: "D", does: "Export", run: () => setView({ dialog: "export" }) },
  { keys: "Space", does: "Play or pause", run: ({ playing }) => setView({ playing: !playing }) },
  { keys: ",", does: "Step back", run: () => stepInput(-1) },
  { keys: ".", does: "Step on", run: () => stepInput(1) },
  { keys: "S", does: "Section", run: toggleSection },
  { keys: "E", does: "Explode", run: toggleExplode },
  { keys: "M", does: "Measure", run: toggleMeasure },
  { keys: "C", does: "Meshing close-up", run: toggleCloseUp },
  { keys: "F", does: "Zoom to the selection", run: ({ selection }) => zoomTo(selection) },
  { keys: "H", does: "Hide the selection", run: ({ selection }) => hide(selection) },
  { keys: "I", does: "Isolate the selection", run: ({ selection }) => isolate(selection) },
  { keys: "A", does: "Show all", run: showAll },
  { keys: "O", does: "Orthographic", run: ({ orthographic }) => setView({ orthographic: !orthographic }) },
  ...Object.entries(VIEWS).map(([name, direction], i) => ({
    keys: String(i),
    does: `${name} view`,
    run: () => setView({ framing: { direction } }),
  })),
  { keys: "Escape", does: "Leave the tool, or deselect", run: stepBack },
  { keys: "?", does: "This list", run: () => setView({ dialog: "shortcuts" }) },
];

export function onShortcut(event: KeyboardEvent): void {
  const view = useView.getState();
  const target = event.target as Element;
  const command = event.ctrlKey || event.metaKey;
  const key = event.key === " " ? "Space" : event.key.length === 1 ? event.key.toUpperCase() : event.key;
  const keys = command ? `Ctrl+${event.shiftKey ? "Shift+" : ""}${key}`.replace("Ctrl+Y", "Ctrl+Shift+Z") : key;
  const isTyping = target.matches("textarea, select, input:not([type=range], [type=checkbox])");
  const isPressing = key === "Space" && target.matches("button, input");
  if (view.dialog || event.altKey || isPressing || (isTyping && !command)) return;
  const shortcut = SHORTCUTS.find((candidate) => candidate.keys === keys);
  if (!shortcut) return;
  event.preventDefault();
  // Leaving a field commits what was typed in it, which is then saved or undone with the rest.
  if (isTyping) (target as HTMLElement).blur();
  shortcut.run(view);
}
