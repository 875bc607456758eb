import { Cog, Cone, Drill, FolderOpen, Plus, Ruler, Trash2, Wrench, type LucideIcon } from "lucide-react";
import { useState, type ReactNode } from "react";
import { EXAMPLES } from "../../catalog/examples.ts";
import { FORMAT } from "../../design/design.ts";
import type { SinglePartDesign } from "../../design/single-part.ts";
import { STAGE_KINDS } from "../../stages/kinds.ts";
import { Advice } from "../controls/advice.tsx";
import { Button } from "../controls/buttons.tsx";
import { titleOf } from "../solver/document.ts";
import { ask } from "../state/changing.ts";
import { open } from "../state/design-store.ts";
import { autosaves, deleteAutosave } from "../storage/autosave.ts";
import { chooseFile, openExample } from "../storage/files.ts";
import { openAutosave } from "../storage/session.ts";
import { FIRST_GEAR } from "./first-gear.ts";

interface Start {
  readonly title: string;
  readonly summary: string;
  readonly Icon: LucideIcon;
  readonly start: () => void;
}

const partStart = (title: string, summary: string, Icon: LucideIcon, design: SinglePartDesign): Start => ({
  title,
  summary,
  Icon,
  start: () => open({ kind: "gear", design: { ...design } }),
});

const STARTS: readonly Start[] = [
  {
    title: "New gearbox",
    summary: "Begin with one helical stage.",
    Icon: Plus,
    start: (): void =>
      open({
        kind: "gearbox",
        design: {
          format: FORMAT,
          name: "New gearbox",
          duty: { power: 7.5, speed: 1450 },
          stages: [STAGE_KINDS.parallel.starter],
        },
      }),
  },
  partStart("Single gear", "With bore, keyway and hub.", Cog, FIRST_GEAR),
  partStart("Bevel pair", "Straight or spiral, at any shaft angle.", Cone, {
    kind: "bevel",
    module: 2,
    gears: [
      { teeth: 20, bore: 12, keyway: true, hubLength: 12 },
      { teeth: 40, bore: 20, keyway: true, hubLength: 15 },
    ],
  }),
  partStart("Worm and wheel", "With a throated wheel.", Drill, {
    kind: "worm",
    module: 2,
    worm: { starts: 2, diameter: 25, bore: 10, keyway: true, hubLength: 10 },
    wheel: { teeth: 30, bore: 15, keyway: true, hubLength: 12 },
  }),
  partStart("Rack", "With or without its pinion.", Ruler, {
    kind: "rack",
    module: 2,
    length: 200,
    pinion: { teeth: 20, bore: 14, keyway: true, hubLength: 10 },
  }),
  { title: "Open a file", summary: "Or drop one on the page.", Icon: FolderOpen, start: chooseFile },
];

const recentWork = (): ReturnType<typeof autosaves> => autosaves().filter(({ edited }) => edited);

export default function Gallery(): ReactNode {
  const [recent, setRecent] = useState(recentWork);
  const remove = (key: string, title: string): void =>
    ask({
      title: "Delete this work?",
      text: `“${title}” would be deleted from this browser. Files that you have saved stay.`,
      yes: "Delete it",
      run: () => {
        deleteAutosave(key);
        setRecent(recentWork());
      },
    });
  return (
    <>
      <div className="cards starts">
        {STARTS.map(({ title, summary, Icon, start }) => (
          <button key={title} type="button" className="card start" onClick={start}>
            <Icon size={20} aria-hidden />
            <b>{title}</b>
            <span>{summary}</span>
          </button>
        ))}
      </div>
      <h3>Examples</h3>
      <div className="cards">
        {EXAMPLES.map(({ name, title, summary, found, mended }) => (
          <div key={name} className="example">
            <button type="button" className="card" onClick={() => void openExample(name)}>
              <div className="thumbnail">
                <img src={`pictures/${name}.webp`} alt="" />
              </div>
              <b>{title}</b>
              <span>{summary}</span>
            </button>
            {found && (
              <p>
                <b>What we found.</b> <Advice text={found} />
              </p>
            )}
            {mended && (
              <Button
                label="Open it mended"
                aria-label={`Open it mended: ${title}`}
                icon={Wrench}
                look="outline"
                onClick={() => void openExample(mended)}
              />
            )}
          </div>
        ))}
      </div>
      {recent.length > 0 && <h3>Your recent work</h3>}
      <div className="cards">
        {recent.map((save) => (
          <div key={save.key} className="example">
            <button type="button" className="card" onClick={() => openAutosave(save)}>
              <b>{titleOf(save.document)}</b>
              <span>
                {new Date(save.savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}
              </span>
            </button>
            <Button
              label="Delete"
              aria-label={`Delete ${titleOf(save.document)}`}
              icon={Trash2}
              onClick={() => remove(save.key, titleOf(save.document))}
            />
          </div>
        ))}
      </div>
    </>
  );
}
