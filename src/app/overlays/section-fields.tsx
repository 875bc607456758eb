/** Two exact ways to place the section: by a number, and through a shaft. */
import { useState, type ReactNode } from "react";
import type { Model } from "../solver/model.ts";
import { notify } from "../state/notices.ts";
import { alongShaft } from "../state/outlook.ts";
import { useUnits } from "../state/preferences.ts";
import { idWords } from "../state/subjects.ts";
import { readField, scaleOf } from "../state/units.ts";
import { setView, type Section } from "../state/view-store.ts";

export function PlaneField({ section }: { section: Section }): ReactNode {
  const scale = scaleOf("mm", useUnits());
  const [draft, setDraft] = useState<string>();
  const enter = (): void => {
    if (draft === undefined) return;
    const read = readField(draft, "mm", scale, false);
    if ("value" in read) setView({ section: { ...section, position: read.value } });
    else notify({ tone: "info", text: `The plane stays where it was: ${read.problem}.` });
    setDraft(undefined);
  };
  return (
    <>
      <input
        className="plane"
        aria-label="Plane at"
        autoComplete="off"
        value={draft ?? Number(scale.show(section.position).toFixed(scale.unit === "mm" ? 2 : 3))}
        onChange={({ target }) => setDraft(target.value)}
        onFocus={({ target }) => target.select()}
        onBlur={enter}
        onKeyDown={({ key }) => (key === "Enter" ? enter() : key === "Escape" && setDraft(undefined))}
      />
      <span>{scale.unit}</span>
    </>
  );
}

export function ShaftSnap({ model, section }: { model: Model; section: Section }): ReactNode {
  const choices = model.assembly.instances.flatMap(({ id, part, movement }) => {
    const through = part.role === "shaft" && alongShaft(movement.frame, section);
    return through ? { id, through } : [];
  });
  return (
    choices.length > 0 && (
      <select
        aria-label="Cut through a shaft"
        value=""
        onChange={({ target }) => setView({ section: choices[target.selectedIndex - 1].through })}
      >
        <option value="" disabled>
          Shaft
        </option>
        {choices.map(({ id }) => (
          <option key={id}>{idWords(id)}</option>
        ))}
      </select>
    )
  );
}
