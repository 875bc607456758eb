import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { COMMAND, gearwrightIn, scratchFolder, whileServing } from "../support/command.ts";
import { designOf, pairOf } from "../support/designs.ts";
import { leaksOf, readStl } from "../support/meshes.ts";

const folder = scratchFolder();
const gearwright = gearwrightIn(folder);
const small = JSON.stringify(designOf(pairOf({ teeth: 20, bore: 14 }, { teeth: 31 }), { name: "Small" }));
writeFileSync(join(folder, "small.json"), small);
writeFileSync(join(folder, "bad.json"), small.replace('"module":2', '"module":0'));
writeFileSync(join(folder, "newer.json"), small.replace('"format":1', '"format":3'));

describe("check", () => {
  test("prints figures and checks as JSON, and ends with 0 despite warnings", async () => {
    const { status, stdout } = await gearwright("check", "metro-reducer-mended", "--json");
    const { quantities, checks, ...rest } = JSON.parse(stdout);
    expect([status, rest]).toEqual([0, { assumptions: expect.arrayContaining([expect.stringContaining("ISO VG")]) }]);
    expect(quantities).toContainEqual(
      expect.objectContaining({
        subject: "stage1.mesh1",
        symbol: "eps_alpha",
        unit: "",
        name: expect.any(String),
        source: expect.stringContaining("ISO"),
      }),
    );
    expect(checks).toContainEqual(
      expect.objectContaining({ subject: "stage1.gear1", name: "Pitting", limit: 1.1, status: "pass" }),
    );
  });

  test("ends with 1 and says what to change when a check fails", async () => {
    const { status, stdout } = await gearwright("check", "hub-planetary");
    expect(status).toBe(1);
    expect(stdout).toMatch(/Widen the face to \d+ mm/);
  });
});

test.each([
  [["check", "bad.json"], /stages\[0\]\.module: 0 is not allowed; give a number from 0\.05 to 100 mm/],
  [["check", "metro-reduser"], /metro-reducer/],
  [["export", "small.json", "--format", "iges", "--out", "x"], /--format/],
  [["export", "small.json", "--format", "step", "--out", "small.json"], /is the design being read/],
  [["export", "small.json", "--out", "x.stl", "--part", "stage1.gear7"], /--part.*stage1\.gear/],
  [["gear", "--teeth", "2", "--module", "1"], /--teeth.*3 to 2000/],
  [["gear", "--teeth", "15", "--module", "1", "--pressure-angle", "45"], /flanks meet/],
  [["export", "small.json", "--out", "x.dxf", "--part", "stage1.gear1", "--kerf", "-1"], /--kerf/],
  [["size", "--power", "1", "--speed", "1,450", "--ratio", "3"], /--speed.*ambiguous/],
  [
    ["size", "--power", "1", "--speed", "900", "--ratio", "3", "--kinds", "Parallel,hypoid"],
    /^--kinds: "hypoid"[^\n]*\n$/,
  ],
  [["view", "newer.json"], /format: 3 is newer/],
  [["frobnicate"], /unknown command/],
])("%j is refused with status 2", async (args, message) => {
  const { status, stdout, stderr } = await gearwright(...args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect(readFileSync(join(folder, "small.json"), "utf8")).toBe(small);
});

test("export writes one STL for each instance, turned by --at", async () => {
  expect((await gearwright("export", "small.json", "--format", "stl", "--out", "parts")).status).toBe(0);
  expect(readdirSync(join(folder, "parts"))).toEqual(
    expect.arrayContaining(["stage1.gear1.stl", "stage1.gear2.stl", "shaft1.stl", "shaft2.bearing1.stl"]),
  );
  await gearwright("export", "small.json", "--part", "stage1.gear1", "--at", "90", "--out", "turned.stl");
  const [still, turned] = ["parts/stage1.gear1.stl", "turned.stl"].map((name) => readFileSync(join(folder, name)));
  const firstCorner = (bytes) => [96, 100].map((offset) => bytes.readFloatLE(offset));
  expect(firstCorner(turned)[0]).toBeCloseTo(-firstCorner(still)[1], 4);
  expect(firstCorner(turned)[1]).toBeCloseTo(firstCorner(still)[0], 4);
});

test("gear gives its sizes and a watertight solid", async () => {
  const { status, stdout } = await gearwright(
    "gear",
    "--teeth",
    "20",
    "--module",
    "2",
    "--helix",
    "30",
    "--shift",
    "0.5",
    "--bore",
    "10",
    "--out",
    "one.stl",
    "--json",
  );
  expect(status).toBe(0);
  expect(JSON.parse(stdout).quantities.find(({ symbol }) => symbol === "d_a").value).toBeCloseTo(52.188, 3);
  expect(leaksOf(readStl(readFileSync(join(folder, "one.stl"))))).toBe(0);
});

test("flags take units, decimal commas and names in any letter case", async () => {
  const gear = (...flags) => gearwright("gear", "--teeth", "40", "--bore", "10", "--json", ...flags);
  const clean = await gear("--module", "2.5", "--width", "38.1", "--body", "web", "--bore-shape", "D");
  expect(clean.status).toBe(0);
  expect(await gear("--module", "2,5 mm", "--width", "1.5 in", "--body", "WEB", "--bore-shape", "d")).toEqual(clean);
  const outline = await gearwright(
    "export",
    "Cycloidal-Drive",
    "--format",
    "DXF",
    "--part",
    "STAGE1.Disc1",
    "--out",
    "d",
  );
  expect(outline).toMatchObject({ status: 0, stderr: "Wrote d\n" });
});

test("view serves the app and the design on loopback, and nothing else", () =>
  whileServing(COMMAND, ["small.json"], folder, async (address) => {
    expect(address.hostname).toBe("127.0.0.1");
    expect(await (await fetch(address)).text()).toContain("<title>");
    expect((await (await fetch(new URL(address.searchParams.get("design"), address))).json()).name).toBe("Small");
    for (const path of ["/bad.json", "/../../package.json", "/%2e%2e/node/cli.js"]) {
      const [response] = await once(request({ host: address.hostname, port: address.port, path }).end(), "response");
      expect(response.resume().statusCode, path).toBe(404);
    }
  }));
