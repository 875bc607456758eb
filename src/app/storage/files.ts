/** Designs into the page, and files out of it. */
import { EXAMPLE_NAMES } from "../../catalog/examples.ts";
import { FORMAT } from "../../design/design.ts";
import { readDesign, writeDesign } from "../../design/file.ts";
import { designJsonSchema } from "../../design/json-schema.ts";
import { partJsonSchemaOf } from "../../design/single-part.ts";
import { safeFileName } from "../../export/text/file-name.ts";
import { unlessRefused } from "../../inputs/design-error.ts";
import { LARGEST_FILE, readJson } from "../../inputs/json-text.ts";
import { spelledAs, tidy } from "../../inputs/tidy.ts";
import type { Document } from "../solver/document.ts";
import { parseDocument, parseMendable, titleOf } from "../solver/document.ts";
import { open, useDocument } from "../state/design-store.ts";
import { messageOf, notify } from "../state/notices.ts";

export function download(name: string, extension: string, content: Blob | string | Uint8Array): void {
  const url = URL.createObjectURL(content instanceof Blob ? content : new Blob([content as BlobPart]));
  Object.assign(document.createElement("a"), { href: url, download: `${safeFileName(name)}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** A single gear's file is `{ "format": 1, "gear": … }`. */
function readDocument(bytes: Uint8Array): Document {
  const { value } = readJson(bytes);
  const { format, gear } = (value ?? {}) as Partial<Record<string, unknown>>;
  if (gear !== undefined && (format === 1 || format === FORMAT))
    return parseMendable({ kind: "gear", design: tidy(partJsonSchemaOf(gear), gear) });
  const mendable = (): Document => parseMendable({ kind: "gearbox", design: tidy(designJsonSchema(), value) });
  try {
    return { kind: "gearbox", design: readDesign(bytes) };
  } catch (error) {
    // The reader's refusal gives the lines, which is what a file that must be mended by hand needs.
    const draft = typeof value === "object" && value !== null ? unlessRefused(mendable) : undefined;
    if (!draft) throw error;
    return draft;
  }
}

export function saveDocument(): void {
  const { document } = useDocument.getState();
  if (!document) return;
  const text =
    document.kind === "gearbox"
      ? writeDesign(document.design)
      : `${JSON.stringify({ format: 1, gear: document.design }, null, 2)}\n`;
  download(titleOf(document), "json", text);
  if (!unlessRefused(() => parseDocument(document)))
    notify({
      tone: "info",
      text: "The file holds a value that is not allowed. It will open here with the same error.",
    });
}

/** Opens what `load` gives, or says why not and leaves the open design alone. */
export async function openFrom(source: string, load: () => Document | Promise<Document>): Promise<boolean> {
  try {
    open(await load());
    return true;
  } catch (error) {
    notify({ tone: "error", text: `${source} cannot be opened: ${messageOf(error)}` });
    return false;
  }
}

async function readBlob(blob: Blob): Promise<Document> {
  // One byte too many is enough for the reader to refuse the file.
  return readDocument(new Uint8Array(await blob.slice(0, LARGEST_FILE + 1).arrayBuffer()));
}

export function openFile(file: File): Promise<boolean> {
  return openFrom(file.name, () => readBlob(file));
}

export function chooseFile(): void {
  const input = Object.assign(document.createElement("input"), {
    type: "file",
    accept: ".json,.jsonc,application/json",
  });
  input.addEventListener("change", () => input.files?.[0] && void openFile(input.files[0]));
  input.click();
}

async function fetchDocument(path: string): Promise<Document> {
  const url = new URL(path, location.href);
  if (url.origin !== location.origin) throw new Error("only files that are served beside this page are opened");
  const response = await fetch(url, { mode: "same-origin", cache: "no-cache" });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return readBlob(await response.blob());
}

export function openServed(path: string): Promise<boolean> {
  return openFrom(path, () => fetchDocument(path));
}

export function openExample(name: string): Promise<boolean> {
  return openFrom(`The example "${name}"`, () => {
    const example = spelledAs(name, EXAMPLE_NAMES);
    if (!example) throw new Error(`the examples are ${EXAMPLE_NAMES.join(", ")}`);
    return fetchDocument(`examples/${example}.json`);
  });
}
