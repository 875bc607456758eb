/** Reads files under Node: the package's own, and a user's up to the limit. */
import { closeSync, openSync, readSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Design } from "../design/design.ts";
import { readDesign } from "../design/file.ts";
import { LARGEST_FILE } from "../inputs/json-text.ts";
import { exampleNamed, requireExample } from "./example-name.ts";

/** A path within the package. This file lies two folders deep, as source and as built. */
export function packagePath(relative: string): string {
  return fileURLToPath(new URL(`../../${relative}`, import.meta.url));
}

/** Stops one byte past the limit, so that a huge file or an endless stream is refused at once. */
export function readUpToLimit(path: string): Uint8Array {
  const bytes = new Uint8Array(LARGEST_FILE + 1);
  const descriptor = openSync(path, "r");
  try {
    let length = 0;
    for (let count = 1; count > 0 && length < bytes.length; length += count) {
      count = readSync(descriptor, bytes, length, bytes.length - length, null);
    }
    return bytes.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

const fileOf = (example: string): string => packagePath(`public/examples/${example}.json`);

export function examplePath(name: string): string | undefined {
  const example = exampleNamed(name);
  return example && fileOf(example);
}

/** One of the designs that ship with Gearwright, by its name. */
export function readExample(name: string): Design {
  return readDesign(readUpToLimit(fileOf(requireExample(name))));
}
