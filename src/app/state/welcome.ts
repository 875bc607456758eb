import { create } from "zustand";
import { useDocument } from "./design-store.ts";
import { useView } from "./view-store.ts";

export const useWelcome = create<boolean>(() => false);

export const endWelcome = (): void => useWelcome.setState(false, true);

/** Offers the ways to begin, until the user edits, opens something, or takes up a tool. */
export function welcome(): void {
  useWelcome.setState(true, true);
  useDocument.subscribe(endWelcome);
  useView.subscribe(({ dialog, section, explode, measuring, closeUp, fitting }) => {
    if (dialog || section || explode !== null || measuring || closeUp || fitting) endWelcome();
  });
}
