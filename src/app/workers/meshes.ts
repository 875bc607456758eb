/** The triangles of each shape on show: a preview at once, and OpenCascade's mesh when it arrives. */
import { create } from "zustand";
import { previewMesh } from "../../../geometry/preview/preview.ts";
import { shapeKey } from "../../../geometry/shapes/hash.ts";
import { holdsComposite } from "../../../geometry/shapes/mass.ts";
import type { Mesh, Shape } from "../../../geometry/shapes/shape.ts";
import type { Model } from "../solver/model.ts";
import { messageOf, notify } from "../state/notices.ts";
import { kernel, spareKernel } from "./kernel.ts";
import { whenQuiet } from "./when-quiet.ts";

interface Entry {
  readonly shape: Shape;
  mesh?: Mesh;
  state: "preview" | "exact" | "failed";
}

interface MeshProgress {
  /** Rises whenever a mesh is replaced. */
  readonly revision: number;
  readonly exact: number;
  /** Shapes that OpenCascade could not build, and that stay as previews. */
  readonly failed: number;
  readonly total: number;
}

/** The kernel waits for edits to pause, and lets the first picture come before its own download. */
const QUIET_MILLISECONDS = 400;

/** Each swap redraws the view, so exact meshes are shown a few at a time. */
const SWAP_MILLISECONDS = 1500;

export const useMeshes = create<MeshProgress>(() => ({ revision: 0, exact: 0, failed: 0, total: 0 }));

const entries = new Map<string, Entry>();
const schedule = whenQuiet(QUIET_MILLISECONDS);

/** The kernel meshes a revolution or a loft just as the preview does, and a casting's preview has all its cuts. */
function isPlain(shape: Shape): boolean {
  return (
    shape.kind === "revolution" ||
    shape.kind === "loft" ||
    shape.kind === "casting" ||
    (shape.kind === "group" && shape.members.every((member) => isPlain(member.shape)))
  );
}

function entryOf(shape: Shape, previews?: Model["previews"]): Entry {
  const key = shapeKey(shape);
  let entry = entries.get(key);
  if (!entry) {
    entries.set(key, (entry = { shape, state: isPlain(shape) ? "exact" : "preview" }));
    try {
      entry.mesh = previews?.get(key) ?? previewMesh(shape);
    } catch (error) {
      notify({
        tone: "error",
        text: `A part is missing from the picture, since its preview failed: ${messageOf(error)}`,
      });
    }
  }
  return entry;
}

export function meshOf(shape: Shape): Mesh | undefined {
  return entryOf(shape).mesh;
}

function publish(replaced: boolean): void {
  const count = (wanted: Entry["state"]): number =>
    [...entries.values()].filter(({ state }) => state === wanted).length;
  useMeshes.setState(({ revision }) => ({
    revision: revision + Number(replaced),
    exact: count("exact"),
    failed: count("failed"),
    total: entries.size,
  }));
}

/** Only these need OpenCascade's general algorithms, which take up to a second where other shapes take milliseconds. */
const isSlow = ({ shape }: Entry): boolean => holdsComposite(shape);

const loads = (worker: typeof kernel): Promise<boolean> =>
  worker
    .run((api) => api.load())
    .then(
      () => true,
      () => false,
    );

/** Each worker gets one shape at a time, so that no stale job ever queues in it. */
async function refine(isLatest: () => boolean): Promise<void> {
  const waiting = [...entries.values()].filter(({ state }) => state === "preview");
  // The slow ones go first, so that two workers finish together.
  const slow = waiting.filter(isSlow);
  const queue = [...slow, ...waiting.filter((entry) => !isSlow(entry))];
  let shown = performance.now();
  const work = async (worker: typeof kernel): Promise<void> => {
    for (let entry = queue.shift(); entry && isLatest(); entry = queue.shift()) {
      const { shape } = entry;
      const mesh = await worker.run((api) => api.mesh(shape)).catch(() => undefined);
      Object.assign(entry, mesh ? { mesh, state: "exact" } : { state: "failed" });
      const isDue = queue.length === 0 || performance.now() - shown > SWAP_MILLISECONDS;
      if (isDue) shown = performance.now();
      publish(isDue);
    }
  };
  const help = async (): Promise<unknown> =>
    spareKernel && slow.length > 1 && (await loads(spareKernel)) && work(spareKernel);
  if (await loads(kernel)) await Promise.all([work(kernel), help()]);
  // Without the kernel, as when offline, the shapes need not each try to fetch it.
  else for (const entry of queue) entry.state = "failed";
  publish(true);
}

/** Forgets the shapes that the model does not use, and has the others made exact if that is wanted. */
export function keepMeshesFor({ assembly, previews }: Model, exact: boolean): void {
  const wanted = new Set(assembly.parts.map(({ shape }) => entryOf(shape, previews)));
  for (const [key, entry] of entries) if (!wanted.has(entry)) entries.delete(key);
  publish(false);
  schedule(exact && [...wanted].some(({ state }) => state === "preview") ? refine : undefined);
}
