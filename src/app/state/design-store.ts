/** The open document, its history, and the last model that could be built from it. */
import { temporal } from "zundo";
import { create } from "zustand";
import { shapeKey } from "../../../geometry/shapes/hash.ts";
import type { Problem } from "../../inputs/design-error.ts";
import type { Edit } from "../../inputs/edit.ts";
import type { Document } from "../solver/document.ts";
import type { Model } from "../solver/model.ts";
import { solver } from "../solver/solver.ts";
import type { Step } from "../solver/steps.ts";
import { afterStep } from "../solver/steps.ts";
import { clearDrafts } from "./drafts.ts";
import { messageOf } from "./notices.ts";
import { resetView, setView, useView } from "./view-store.ts";

export const useDocument = create<{ document: Document | null }>()(
  temporal(() => ({ document: null as Document | null }), { limit: 200 }),
);

interface Results {
  /** While the document has problems, that of its last good version, if it had one. */
  readonly model: Model | null;
  readonly problems: readonly Problem[];
  /** The operating point that is shown. */
  readonly point: number;
  /** The solver has yet to answer for the document. */
  readonly solving: boolean;
  /** What the Compare panel sets the model against. */
  readonly pinned: Model | null;
}

export const useResults = create<Results>(() => ({
  model: null,
  problems: [],
  point: 0,
  solving: false,
  pinned: null,
}));

/** The model on show is an earlier one, as the document cannot be built. */
export const useIsBroken = (): boolean => useResults(({ problems }) => problems.length > 0);

export const useIsSolving = (): boolean => useResults(({ solving }) => solving);

/** Whether `model` is that of another version than the open one, so that nothing may be written back from it. */
export const useIsStale = (model: Model): boolean => useDocument(({ document }) => document !== model.document);

/** Where a document came from. */
export interface Origin {
  /** The same for a design that was opened and for all its edits. */
  readonly work: object;
  /** It holds the user's own work, and has not only been looked at. */
  readonly edited: boolean;
  /** The last version before it that is known to build, and the steps since. */
  readonly lastGood?: Document;
  readonly steps?: readonly Step[];
}

const origins = new WeakMap<Document, Origin>();

export function originOf(document: Document): Origin {
  const origin = origins.get(document) ?? { work: {}, edited: false };
  origins.set(document, origin);
  return origin;
}

const built = new WeakSet<Document>();

/** The view is reset when the model of a newly opened document arrives. */
let isNewlyOpened = false;

/** The worker's answer holds a copy of the document, which the page knows by its identity. */
async function solved(document: Document, point: number): Promise<{ model?: Model; problems: readonly Problem[] }> {
  try {
    const prove = isNewlyOpened || useView.getState().explode !== null;
    const meshed = new Set(useResults.getState().model?.assembly.parts.map(({ shape }) => shapeKey(shape)));
    const { model, problems } = await solver.run((api) => api.model(document, point, prove, meshed));
    if (!model) return { problems };
    built.add(document);
    const train = model.train && document.kind === "gearbox" ? { ...model.train, written: document.design } : undefined;
    return { model: { ...model, document, train }, problems };
  } catch (error) {
    console.error(error);
    return {
      problems: [
        { path: [], message: `Gearwright failed on this design, through no fault of yours: ${messageOf(error)}` },
      ],
    };
  }
}

/** Edits that came faster than the solver were never tried, so the last good version may lie among them. */
async function lastGoodModel(document: Document, point: number): Promise<Model | null> {
  const { lastGood: known, steps = [], ...origin } = originOf(document);
  if (!known) return null;
  const count = steps.length > 1 ? await solver.run((api) => api.goodSteps(known, steps)).catch(() => 0) : 0;
  const lastGood = steps.slice(0, count).reduce(afterStep, known);
  origins.set(document, { ...origin, lastGood, steps: steps.slice(count) });
  const shown = useResults.getState().model;
  return shown?.document === lastGood && shown.point === point
    ? shown
    : ((await solved(lastGood, point)).model ?? null);
}

/** One job at a time: what changes meanwhile is solved next, and the versions between are skipped. */
async function solveUntilSettled(): Promise<void> {
  if (useResults.getState().solving) return;
  useResults.setState({ solving: true });
  for (let isSettled = false; !isSettled;) {
    const [{ document }, { point }] = [useDocument.getState(), useResults.getState()];
    if (!document) return useResults.setState({ solving: false });
    const { model: own, problems } = await solved(document, point);
    const model = own ?? (await lastGoodModel(document, point));
    const now = useDocument.getState().document;
    isSettled = now === document && useResults.getState().point === point;
    if (isSettled) useResults.setState({ model, problems, point: model?.point ?? 0, solving: false });
    // While a value is dragged, the picture follows.
    else if (own && now && originOf(now).work === originOf(document).work) useResults.setState({ model, problems });
  }
  if (isNewlyOpened) resetView();
  isNewlyOpened = false;
}

useDocument.subscribe(({ document }, { document: before }) => {
  // Undo and redo can lead into another design too.
  if (document && before && originOf(document).work !== originOf(before).work) isNewlyOpened = true;
  void solveUntilSettled();
});

export function showPoint(point: number): void {
  useResults.setState({ point });
  void solveUntilSettled();
}

const history = useDocument.temporal;
let lastGesture: object | undefined;

/** Steps that share a `gesture`, such as those of one drag, undo as one. */
export function take(step: Step, gesture?: object): void {
  const { document } = useDocument.getState();
  if (!document) return;
  const goesOn = gesture !== undefined && gesture === lastGesture;
  lastGesture = gesture;
  const next = afterStep(document, step);
  const { work, lastGood, steps = [] } = originOf(document);
  const joined = goesOn ? { edits: [...(steps.at(-1)?.edits ?? []), ...step.edits] } : step;
  const past = built.has(document)
    ? { lastGood: document, steps: [step] }
    : { lastGood, steps: [...(goesOn ? steps.slice(0, -1) : steps), joined] };
  origins.set(next, { work, edited: true, ...past });
  if (goesOn) history.getState().pause();
  useDocument.setState({ document: next });
  history.getState().resume();
}

export function edit(edits: readonly Edit[], gesture?: object): void {
  take({ edits }, gesture);
}

/** Undo brings back what was open before. A document that has been open, as a pinned one, keeps its origin. */
export function open(document: Document, origin?: Origin): void {
  const first = useDocument.getState().document === null;
  if (origin) origins.set(document, origin);
  lastGesture = undefined;
  clearDrafts();
  useResults.setState({ point: 0, problems: [] });
  isNewlyOpened = true;
  useDocument.setState({ document });
  if (first) history.getState().clear();
  setView({ dialog: null });
}

export function travel(way: "undo" | "redo"): void {
  lastGesture = undefined;
  clearDrafts();
  history.getState()[way]();
}
