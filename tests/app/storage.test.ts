import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { afterEach, describe, expect, it, vi } from "vitest";
import {
  autosaves,
  damagedAutosaves,
  readAutosave,
  resumeAutosave,
  writeAutosave,
} from "../../src/app/storage/autosave.ts";
import { readShareFragment, writeShareFragment } from "../../src/app/storage/share-link.ts";

const fixture = (name) => readFileSync(`tests/fixtures/app/${name}`, "utf8").trim();
const document = { kind: "gearbox", design: JSON.parse(fixture("design-1.json")) };
const named = (name) => ({ ...document, design: { ...document.design, name: String(name) } });
const linkTo = (text) => `#design=1.${deflateRawSync(text).toString("base64url")}`;
const linkWith = (fields) => linkTo(JSON.stringify({ ...document, design: { ...document.design, ...fields } }));

describe("what earlier releases wrote", () => {
  it("opens a link of version 1", () => expect(readShareFragment(fixture("share-link-1.txt"))).toEqual(document));
  it("opens an autosave of version 1", () =>
    expect(readAutosave(fixture("autosave-1.json")).document).toEqual(document));
  it("opens both with a design of format 2", () => {
    const design = JSON.parse(readFileSync("tests/fixtures/format-2/bevel-helical.json", "utf8"));
    expect(readShareFragment(fixture("share-link-1-format-2.txt"))).toEqual({ kind: "gearbox", design });
    expect(readAutosave(fixture("autosave-1-format-2.json")).document).toEqual({ kind: "gearbox", design });
  });
});

describe("a share link", () => {
  it("holds a gearbox or a single gear, in characters that survive any address", () => {
    for (const shared of [document, { kind: "gear", design: { teeth: 12, module: 0.5 } }]) {
      expect(writeShareFragment(shared)).toMatch(/^#design=1\.[\w-]+$/);
      expect(readShareFragment(writeShareFragment(shared))).toEqual(shared);
    }
  });

  it.each([
    ["cut short", fixture("share-link-1.txt").slice(0, -20), /damaged or cut short/],
    ["from a later release", "#design=2.AAAA", /newer release/],
    ["huge when unpacked", linkTo(" ".repeat(5e6)), /larger than 1 MB/],
    ["nested too deep", linkTo(`${"[".repeat(33)}${"]".repeat(33)}`), /nested more than 32/],
    ["over 30 stages", linkWith({ stages: Array(31).fill(document.design.stages[0]) }), /stages: .* 1 to 30/],
    ["over 10,000 load cases", linkWith({ duty: { points: Array(10_001).fill({ power: 1, speed: 1 }) } }), /to 10000/],
    ["of a newer format", linkWith({ format: 3 }), /format: 3 is newer/],
    ["not a design", linkTo("[1]"), /neither a gearbox nor a gear/],
    ["out of range", linkTo('{"kind":"gear","design":{"teeth":-3,"module":1}}'), /teeth: -3/],
  ])("is refused when %s", (_, link, message) => expect(() => readShareFragment(link)).toThrow(message));
});

describe("an autosave that cannot be read", () => {
  const KEY = "gearwright.autosave.a";
  const saved = JSON.parse(fixture("autosave-1.json"));
  afterEach(() => vi.unstubAllGlobals());

  /** What is stored once `text` has been found at the start, and much work has been saved, none of which may be dropped. */
  function storedAfter(text) {
    const methods = {
      getItem: (key) => stored[key] ?? null,
      setItem: (key, value) => (stored[key] = value),
      removeItem: (key) => delete stored[key],
    };
    const stored = Object.assign(Object.create(methods), { [KEY]: text });
    vi.stubGlobal("localStorage", stored);
    expect(resumeAutosave({})).toBeUndefined();
    for (let savedAt = 0; savedAt < 25; savedAt++)
      writeAutosave({ savedAt, edited: true, document: named(savedAt) }, {});
    expect(autosaves()).toHaveLength(25);
    expect(damagedAutosaves().map((one) => one.text)).toEqual([text]);
    return stored;
  }

  it("is kept aside for download when it is damaged", () =>
    expect(Object.keys(storedAfter(fixture("autosave-1.json").slice(0, -30)))).not.toContain(KEY));

  it.each([
    ["version", { ...saved, version: 2 }],
    ["design format", { ...saved, document: { kind: "gearbox", design: { format: 3 } } }],
  ])("stays in its place when its %s is newer", (_, record) =>
    expect(storedAfter(JSON.stringify(record))[KEY]).toBe(JSON.stringify(record)),
  );
});
