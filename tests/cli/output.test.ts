/** Writing files where the system does not let every one be replaced. */
import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { requireWritable, writeFolder } from "../../src/cli/output.ts";
import { scratchFolder } from "../support/command.ts";

// Windows refuses to rename a file that a program has open.
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const renameSync = (from, to) => {
    if ([from, to].some((path) => path.endsWith("open.stl")))
      throw Object.assign(new Error("busy"), { code: "EBUSY", errno: -16, syscall: "rename" });
    fs.renameSync(from, to);
  };
  return { ...fs, renameSync };
});

const scratch = scratchFolder();
const contentsOf = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

test("a file that cannot be replaced is named, and the folder stays as it was", () => {
  const folder = join(scratch, "parts");
  mkdirSync(folder);
  for (const name of ["a.stl", "open.stl", "z.stl"]) writeFileSync(join(folder, name), "old");
  const before = contentsOf(folder);
  const files = ["a.stl", "new.stl", "open.stl", "z.stl"].map((name) => ({ name, bytes: "new" }));
  expect(() => writeFolder(folder, files)).toThrow(/open\.stl/);
  expect(contentsOf(folder)).toEqual(before);
  writeFolder(folder, files.toSpliced(2, 1));
  expect(contentsOf(folder)).toEqual({ "a.stl": "new", "new.stl": "new", "open.stl": "old", "z.stl": "new" });
});

test("a write-protected folder is refused before any work", ({ onTestFinished }) => {
  const folder = join(scratch, "closed");
  mkdirSync(folder, { mode: 0o555 });
  onTestFinished(() => chmodSync(folder, 0o755));
  expect(() => requireWritable(join(folder, "deeper", "a.step"), "file")).toThrow(/closed" is write-protected/);
  expect(() => requireWritable(folder, "folder")).toThrow(/closed" is write-protected/);
});
