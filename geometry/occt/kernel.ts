import type { OpenCascadeInstance } from "opencascade.js";

export type OpenCascade = OpenCascadeInstance;

/** A loaded OpenCascade. */
export interface Kernel {
  /**
   * Runs one synchronous job and then frees all that it made, so no kernel object may outlive `work`.
   * A job within a job is part of the outer one. Failures become Errors that start with "Could not `task`".
   */
  readonly run: <Result>(task: string, work: (oc: OpenCascade) => Result) => Result;
  /** The size of the kernel's memory, which never shrinks. */
  readonly heapBytes: () => number;
}

/** The parts of Emscripten's runtime that the package's types leave out. Intersected with those, it takes minutes to check. */
export interface Runtime {
  readonly HEAPU8: Uint8Array;
  readonly _malloc: (bytes: number) => number;
  readonly _free: (address: number) => void;
  readonly stackSave: () => number;
  readonly stackRestore: (address: number) => void;
  /** Ours, in the pinned build. A failed job's exception is on record outside the memory, and would be taken for the next job's. */
  readonly forgetExceptions?: () => void;
}

class KernelError extends Error {
  override name = "KernelError";
}

/** Larger than any gap in a fresh heap, so it is allocated at the heap's end. */
const PROBE_BYTES = 2 ** 21;
/** The allocator takes memory in pages, so its records reach a little past the last block. */
const PAGE_BYTES = 2 ** 17;

function reasonOf(oc: OpenCascade, failure: unknown): string {
  // A C++ exception arrives as its address.
  if (typeof failure !== "number") return failure instanceof Error ? failure.message : String(failure);
  try {
    const exception = oc.OCJS.getStandard_FailureData(failure);
    return `OpenCascade reports ${exception.GetMessageString() || exception.DynamicType().get().Name()}`;
  } catch {
    return "OpenCascade failed without a reason";
  }
}

/**
 * In this build `delete()` frees nothing for many classes, `TopoDS_Shape` among them. So instead of freeing handles
 * one by one, each job ends by putting the memory back as it was at the start, allocator included. That takes a few
 * milliseconds, cannot miss a handle, and also undoes whatever a failed job left half done.
 */
export function kernelOf(oc: OpenCascade, runtime: Runtime): Kernel {
  // oxlint-disable no-underscore-dangle
  const probe = runtime._malloc(PROBE_BYTES);
  runtime._free(probe);
  const fresh = runtime.HEAPU8.slice(0, probe + PROBE_BYTES + PAGE_BYTES);
  const stack = runtime.stackSave();
  let depth = 0;
  return {
    heapBytes: () => runtime.HEAPU8.length,
    run(task, work) {
      depth++;
      try {
        return work(oc);
      } catch (cause) {
        if (cause instanceof KernelError) throw cause;
        const error = new KernelError(`Could not ${task}: ${reasonOf(oc, cause)}`, { cause });
        // The page starts a new kernel after a trap, and only the name crosses from its worker.
        if (cause instanceof WebAssembly.RuntimeError) error.name = cause.name;
        throw error;
      } finally {
        if (--depth === 0) {
          runtime.stackRestore(stack);
          runtime.forgetExceptions?.();
          runtime.HEAPU8.set(fresh);
        }
      }
    },
  };
}
