/** What the user did to a design, kept as data so that it can be done again without the step that broke it. */
import type { Design, StageDesign } from "../../design/design.ts";
import type { Edit } from "../../inputs/edit.ts";
import { applyEdits, valueAt } from "../../inputs/edit.ts";
import { STAGE_KINDS } from "../../stages/kinds.ts";
import type { Rearranged } from "../../train/rearrange.ts";
import { rearrange } from "../../train/rearrange.ts";
import type { Document } from "./document.ts";

/** The stages in their new order: each an old one's index, or a new stage. */
export type StageOrder = readonly (number | StageDesign)[];

/** A new stage goes last, or before one that must stay last, as a rack must. */
export function placeForStage(stages: readonly unknown[]): number {
  const last = valueAt(stages, [stages.length - 1, "kind"]);
  const ends = Object.values(STAGE_KINDS).some(({ starter, endsTrain }) => endsTrain && starter.kind === last);
  return stages.length - Number(ends);
}

export const withStage = (stages: readonly unknown[], stage: StageDesign): StageOrder =>
  ([...stages.keys()] as StageOrder).toSpliced(placeForStage(stages), 0, stage);

export interface Step {
  readonly edits: readonly Edit[];
  /** The edits add, move or remove stages or idlers, so the shafts must follow. Its indices are those before them. */
  readonly order?: StageOrder;
}

export function restaged(design: Design, edits: readonly Edit[], order: StageOrder): Rearranged {
  const { stages } = applyEdits(design, edits);
  const removal = edits.find(({ path, value }) => path[2] === "gears" && value === undefined)?.path;
  const lostIdler = (from: number): number | undefined =>
    removal?.[1] === from ? Math.max(0, Number(removal[3]) - 1) : undefined;
  return rearrange(
    design,
    order.map((from) =>
      typeof from === "number" ? { stage: stages[from], from, lostIdler: lostIdler(from) } : { stage: from },
    ),
  );
}

/** The old and the new index of each pinned shaft whose number the step changes. */
export function renumberedShafts(design: Design, edits: readonly Edit[], order: StageOrder): [number, number][] {
  // A size is a field that always follows its shaft, so it can stand for the shaft's number.
  const marked = { ...design, shafts: design.shafts?.map((_, i) => ({ size: i + 1 })) };
  return (restaged(marked, edits, order).design.shafts ?? []).flatMap(({ size = 0 }, to): [number, number][] =>
    size - 1 !== to && Object.keys(design.shafts?.[size - 1] ?? {}).length > 0 ? [[size - 1, to]] : [],
  );
}

export function afterStep(document: Document, { edits, order }: Step): Document {
  return order && document.kind === "gearbox"
    ? { ...document, design: restaged(document.design, edits, order).design }
    : ({ ...document, design: applyEdits(document.design, edits) } as Document);
}

const sectionsOf = ({ edits, order }: Step): unknown[] =>
  order ? ["stages", "shafts"] : edits.map(({ path }) => path[0]);

const renumbers = ({ edits, order }: Step): boolean =>
  order !== undefined || edits.some(({ path }) => typeof path.at(-1) === "number");

/** `good` after as many of `steps` as leave it buildable. The first of them is the one that broke it. */
export function withGoodSteps(good: Document, steps: readonly Step[], builds: (one: Document) => boolean): Document {
  const replay = (keeps: (one: Document) => boolean): Document => {
    // Without a step that renumbered a list, later edits of that list would land on other entries.
    const renumbered = new Set<unknown>();
    return steps.reduce((document, step, i) => {
      const applies = i > 0 && !sectionsOf(step).some((section) => renumbered.has(section));
      const next = applies ? afterStep(document, step) : undefined;
      if (next && keeps(next)) return next;
      if (renumbers(step)) for (const section of sectionsOf(step)) renumbered.add(section);
      return document;
    }, good);
  };
  const allButFirst = replay(() => true);
  return builds(allButFirst) ? allButFirst : replay(builds);
}
