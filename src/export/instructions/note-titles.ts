import type { Note } from "./context.ts";

/** The word that leads each kind of note. */
export const NOTE_TITLES: Readonly<Record<Note["kind"], string>> = {
  warning: "Stop",
  lift: "Lift",
  fit: "Fit",
  tighten: "Tighten",
  seal: "Seal",
  set: "Set",
  check: "Check",
  fill: "Fill",
};
