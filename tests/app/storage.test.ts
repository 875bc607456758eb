import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { readAutosave } from "../../src/app/storage/autosave.ts";
import { readShareFragment, writeShareFragment } from "../../src/app/storage/share-link.ts";

const fixture = (name) => readFileSync(`tests/fixtures/app/${name}`, "utf8").trim();
const document = { kind: "gearbox", design: JSON.parse(fixture("design-1.json")) };
const linkTo = (text) => `#design=1.${deflateRawSync(text).toString("base64url")}`;

describe("what earlier releases wrote", () => {
  it("opens a link of version 1", () => expect(readShareFragment(fixture("share-link-1.txt"))).toEqual(document));
  it("opens an autosave of version 1", () =>
    expect(readAutosave(fixture("autosave-1.json")).document).toEqual(document));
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
    ["not a design", linkTo("[1]"), /neither a gearbox nor a gear/],
    ["out of range", linkTo('{"kind":"gear","design":{"teeth":-3,"module":1}}'), /teeth: -3/],
  ])("is refused when %s", (_, link, message) => expect(() => readShareFragment(link)).toThrow(message));
});
