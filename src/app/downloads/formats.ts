/** The one place where a kind of download is registered. Its code is loaded when it is first asked for. */
import type { Model } from "../solver/model.ts";
import type { Report } from "../state/notices.ts";
import { runJob } from "../state/notices.ts";
import { useInputAngle } from "../state/view-store.ts";
import { download } from "../storage/files.ts";
import type { Settings } from "./settings.ts";

export interface Order {
  readonly model: Model;
  /** The ID of the one instance that is wanted. */
  readonly part?: string;
  /** Degrees through which the input has turned. */
  readonly at: number;
  readonly settings: Settings;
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
  /** It shows a pair of single parts in mesh. Other formats are for making them, and hold them apart. */
  readonly inMesh?: boolean;
  /** The ZIP of the drawings holds it too, so one of everything need not. */
  readonly withDrawings?: boolean;
  /** Which options it takes. */
  readonly settings?: keyof Settings;
  readonly load: () => Promise<Writer>;
}

export const FORMATS: readonly Format[] = [
  {
    label: "STEP",
    description: "Exact solids for CAD and CAM, as a named, coloured assembly in mm.",
    perPart: true,
    inMesh: true,
    load: async () => (await import("./solids.ts")).step,
  },
  {
    label: "STL",
    description: "Watertight meshes for printing. Several parts come as a ZIP.",
    perPart: true,
    load: async () => (await import("./solids.ts")).stl,
  },
  {
    label: "3MF",
    description: "Meshes with names, colours and units. To print a whole gearbox, take the print kit.",
    perPart: true,
    load: async () => (await import("./solids.ts")).threeMf,
  },
  {
    label: "GLB",
    description: "For the web and for slides, with materials and the gears running.",
    perPart: true,
    inMesh: true,
    load: async () => (await import("./documents.ts")).glb,
  },
  {
    label: "DXF",
    description: "Outlines for wire erosion and laser cutting. Several parts come as a ZIP.",
    settings: "dxf",
    perPart: true,
    load: async () => (await import("./documents.ts")).dxf,
  },
  {
    label: "Print kit",
    description: "The parts for a 3D printer: plates, single parts and an assembly sheet.",
    settings: "kit",
    perPart: false,
    gearboxOnly: true,
    load: async () => (await import("./documents.ts")).kit,
  },
  {
    label: "Figures",
    description: "Every figure and check, as JSON in metric units.",
    perPart: false,
    load: async () => (await import("./figures.ts")).figures,
  },
  {
    label: "Report",
    description:
      "The calculation with its verdicts, formulas, diagrams and any solid stresses that are up to date, as PDF.",
    perPart: false,
    gearboxOnly: true,
    settings: "report",
    load: async () => (await import("./documents.ts")).report,
  },
  {
    label: "Report page",
    description: "The same, with the same setting, as one HTML file.",
    perPart: false,
    gearboxOnly: true,
    load: async () => (await import("./documents.ts")).reportPage,
  },
  {
    label: "Drawings",
    settings: "drawings",
    description: "Assembly and part drawings, with the three papers below, in a ZIP.",
    perPart: false,
    gearboxOnly: true,
    load: async () => (await import("./documents.ts")).drawings,
  },
  {
    label: "Assembly instructions",
    withDrawings: true,
    description: "Each step with its picture, torques, fits and checks, as one HTML file.",
    perPart: false,
    gearboxOnly: true,
    load: async () => (await import("./documents.ts")).instructions,
  },
  {
    label: "Plan of work",
    withDrawings: true,
    description: "Each made part's stock, operations and estimated hours, as CSV.",
    perPart: false,
    gearboxOnly: true,
    load: async () => (await import("./documents.ts")).operations,
  },
  {
    label: "Parts list",
    settings: "csv",
    description: "Items, masses and estimated cost, as CSV.",
    perPart: false,
    gearboxOnly: true,
    load: async () => (await import("./documents.ts")).parts,
  },
  {
    label: "Everything",
    description: "The design and all of the above, in one ZIP.",
    perPart: false,
    gearboxOnly: true,
    load: async () =>
      (await import("./everything.ts")).everything(FORMATS.slice(0, -1).filter(({ withDrawings }) => !withDrawings)),
  },
];

export function downloadAs(
  format: Format,
  model: Model,
  settings: Settings,
  part?: string,
  asShown = false,
): Promise<void> {
  return runJob(`${format.label} export`, async (report, signal) => {
    const write = await format.load();
    const isPair = !model.train && model.assembly.instances.length > 1;
    const assembly =
      isPair && (part || !format.inMesh)
        ? (await import("../../assembly/loose.ts")).looseParts(model.assembly, part)
        : model.assembly;
    const { extension, content } = await write({
      model: { ...model, assembly },
      part,
      at: asShown ? useInputAngle.getState() : 0,
      settings,
      report,
      signal,
    });
    signal.throwIfAborted();
    download(part ? `${model.assembly.name} ${part}` : model.assembly.name, extension, content);
  });
}
