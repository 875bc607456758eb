/** Files are written whole or not at all, and never over the design being read. */
import {
  accessSync,
  constants as modes,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import type { BigIntStats } from "node:fs";
import { constants } from "node:os";
import { basename, dirname, extname, join, relative, resolve } from "node:path";
import type { NamedFile } from "../export/solids.ts";
import { explained, UsageError } from "./usage-error.ts";

interface Output {
  readonly path: string;
  readonly bytes: Uint8Array | string;
}

/** In whole numbers, since a double cannot tell every two file numbers of Windows apart. */
function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false, bigint: true });
  } catch (error) {
    throw explained(error, `Cannot write ${JSON.stringify(path)}`);
  }
}

/** A rename would replace such a file without asking. The mode counts too, since an administrator may write anything. */
function isWriteProtected(path: string, mode: number): boolean {
  try {
    accessSync(path, modes.W_OK);
    return (mode & 0o222) === 0;
  } catch {
    return true;
  }
}

/** The folder itself or, if it is not there yet, the nearest that it would be made in. */
function requireOpenFolder(folder: string): void {
  const found = statOf(folder);
  if (!found) return folder === dirname(folder) ? undefined : requireOpenFolder(dirname(folder));
  if (found.isDirectory() && isWriteProtected(folder, Number(found.mode)))
    throw new UsageError(
      `--out: the folder ${JSON.stringify(folder)} is write-protected, so nothing was written; choose another, or allow writing`,
    );
}

/** Refuses a target before any long work is spent on it. */
export function requireWritable(path: string, kind: "file" | "folder", designFile?: string, what = "design"): void {
  if (path.trim() === "") throw new UsageError(`--out: give the name of a ${kind}`);
  const target = statOf(path);
  requireOpenFolder(kind === "folder" ? resolve(path) : dirname(target ? realpathSync(path) : resolve(path)));
  if (!target) return;
  const source = designFile === undefined ? undefined : statOf(designFile);
  if (source && source.ino === target.ino && source.dev === target.dev) {
    throw new UsageError(`--out: ${JSON.stringify(path)} is the ${what} being read; choose another name`);
  }
  if (kind === "folder" ? !target.isDirectory() : !target.isFile()) {
    throw new UsageError(`--out: ${JSON.stringify(path)} exists and is not a ${kind}; this writes a ${kind}`);
  }
  if (kind === "file" && isWriteProtected(path, Number(target.mode)))
    throw new UsageError(
      `--out: ${JSON.stringify(path)} is write-protected, so nothing was written; choose another name, or allow writing`,
    );
}

/** Writes every file beside its target first, and renames them only once all are complete. A failed rename undoes the others. */
export function writeOutputs(outputs: readonly Output[], designFile?: string): void {
  // Resolved, since "new/../design.json" leads nowhere until its folder is made.
  for (const { path } of outputs) for (const name of [path, resolve(path)]) requireWritable(name, "file", designFile);
  // With a listener, Ctrl-C waits for this synchronous work instead of cutting it short.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  const newFolders: string[] = [];
  const drafts: { path: string; draft: string; target: string }[] = [];
  const undoings: (() => void)[] = [];
  let current = "";
  try {
    for (const { path, bytes } of outputs) {
      current = path;
      const target = statOf(path) ? realpathSync(path) : resolve(path);
      const made = mkdirSync(dirname(target), { recursive: true });
      if (made !== undefined) newFolders.push(made);
      const draft = join(dirname(target), `.${basename(target).slice(0, 60)}.${process.pid}.${drafts.length}.part`);
      drafts.push({ path, draft, target });
      writeFileSync(draft, bytes, { flush: true });
    }
    for (const { path, draft, target } of drafts) {
      current = path;
      // A single file is replaced in one step, and so is never missing.
      if (drafts.length > 1 && statOf(target)) {
        renameSync(target, `${draft}.old`);
        undoings.push(() => renameSync(`${draft}.old`, target));
      }
      renameSync(draft, target);
      undoings.push(() => rmSync(target));
    }
  } catch (error) {
    for (const undo of undoings.toReversed()) undo();
    for (const { draft } of drafts) rmSync(draft, { force: true });
    for (const folder of newFolders) rmSync(folder, { recursive: true, force: true });
    throw explained(error, `Cannot write ${JSON.stringify(current)}`);
  }
  for (const { draft } of drafts) rmSync(`${draft}.old`, { force: true });
  const [only] = outputs;
  console.error(outputs.length === 1 ? `Wrote ${only.path}` : `Wrote ${outputs.length} files to ${dirname(only.path)}`);
}

/** Of the files that stand for one part, plate or sheet each. */
const PART_EXTENSIONS = new Set([".stl", ".dxf", ".3mf", ".svg"]);

/** Fills a folder, and names the part files in it that this run did not write. They may be the user's, so they stay. */
export function writeFolder(folder: string, files: readonly NamedFile[], designFile?: string): void {
  const outputs = files.map(({ name, bytes }) => ({ path: join(folder, name), bytes }));
  const written = new Set(outputs.map(({ path }) => path));
  const stale = [...new Set(outputs.map(({ path }) => dirname(path)))]
    .flatMap((one) => namesIn(one).map((name) => join(one, name)))
    .filter((path) => PART_EXTENSIONS.has(extname(path).toLowerCase()) && !written.has(path))
    .sort();
  writeOutputs(outputs, designFile);
  if (stale.length === 0) return;
  const count = stale.length === 1 ? "1 older file remains, and is" : `${stale.length} older files remain, and are`;
  console.error(`Warning: ${count} not part of this export: ${stale.map((path) => relative(folder, path)).join(", ")}`);
}

/** None where the folder is not there yet, or cannot be listed. */
function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
