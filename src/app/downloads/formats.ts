/** The one place where a kind of download is registered. Its code is loaded when it is first asked for. */
import type { Model } from "../state/model.ts";
import { runJob, type Report } from "../state/notices.ts";
import { useInputAngle } from "../state/view-store.ts";
import { download } from "../storage/files.ts";

export interface Order {
  readonly model: Model;
  /** The ID of the one instance that is wanted. */
  readonly part?: string;
  /** Degrees through which the input has turned. */
  readonly at: number;
  readonly report: Report;
  readonly signal: AbortSignal;
}

export type Writer = (order: Order) => Promise<{ extension: string; content: Blob | string | Uint8Array }>;

export interface Format {
  readonly label: string;
  readonly description: string;
  /** Whether it can hold one part alone. */
  readonly perPart: boolean;
  readonly gearboxOnly?: boolean;
  readonly load: () => Promise<Writer>;
}

export const FORMATS: readonly Format[] = [
  {
    label: "STEP",
    description: "Exact solids for CAD and CAM, as a named, coloured assembly in mm.",
    perPart: true,
    load: async () => (await import("./solids.ts")).step,
  },
  {
    label: "STL",
    description: "Watertight meshes for printing. Several parts come as a ZIP.",
    perPart: true,
    load: async () => (await import("./solids.ts")).stl,
  },
  {
    label: "Figures",
    description: "Every figure and check, as JSON in metric units.",
    perPart: false,
    load: async () => (await import("./figures.ts")).figures,
  },
];

export function downloadAs(format: Format, model: Model, part?: string, asShown = false): Promise<void> {
  return runJob(`${format.label} export`, async (report, signal) => {
    const write = await format.load();
    const { extension, content } = await write({
      model,
      part,
      at: asShown ? useInputAngle.getState() : 0,
      report,
      signal,
    });
    signal.throwIfAborted();
    download(part && model.train ? `${model.assembly.name} ${part}` : model.assembly.name, extension, content);
  });
}
