/** The design tools' long work. One task runs at a time, and its result stays after the dialog has closed. */
import { create, type StoreApi, type UseBoundStore } from "zustand";
import type { Design } from "../../../design/design.ts";
import type { Problem } from "../../../inputs/design-error.ts";
import { RestartableWorker } from "../../solver/restartable.ts";
import { problemsOf } from "./entries.ts";
import type { SizingApi } from "./sizing-worker.ts";

export interface Task<Result> {
  readonly result?: Result;
  readonly problems: readonly Problem[];
  readonly progress?: number;
  /** There while it runs. */
  readonly cancel?: () => void;
  /** It was stopped, so its result is only what it had found by then. */
  readonly cancelled?: boolean;
  /** The design that it works on, if it works on one. */
  readonly design?: Design;
}

type TaskStore<Result> = UseBoundStore<StoreApi<Task<Result>>>;

export const workers = Array.from(
  { length: Math.min(4, navigator.hardwareConcurrency || 2) },
  () =>
    new RestartableWorker<SizingApi>(
      () => new Worker(new URL("./sizing-worker.ts", import.meta.url), { type: "module", name: "sizing" }),
    ),
);

export function createTask<Result>(): TaskStore<Result> {
  return create<Task<Result>>(() => ({ problems: [] }));
}

/** What was found for another design says nothing of this one, and could undo the edits made since. */
export function taskOn<Result>(design: Design, task: Task<Result>): Task<Result> {
  return task.design === design ? task : { problems: [] };
}

let running: AbortController | undefined;

export async function runTask<Result>(
  store: TaskStore<Result>,
  work: (signal: AbortSignal, show: (result: Result, progress: number) => void) => Promise<Result>,
  design?: Design,
): Promise<void> {
  running?.abort();
  const controller = (running = new AbortController());
  const cancel = (): void => controller.abort();
  const update = (change: Partial<Task<Result>>): void => {
    if (store.getState().cancel === cancel) store.setState(change);
  };
  store.setState({ problems: [], cancel, design }, true);
  try {
    update({ result: await work(controller.signal, (result, progress) => update({ result, progress })) });
  } catch (error) {
    if (!controller.signal.aborted) update({ problems: problemsOf(error) });
  } finally {
    update({ cancel: undefined, cancelled: controller.signal.aborted });
  }
}
