/** The files that `gear` writes for a bevel pair, a worm and a rack. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { strFromU8, unzipSync } from "fflate";
import { expect, test, vi } from "vitest";
import { addGear } from "../../src/cli/commands/gear.ts";
import { scratchFolder } from "../support/command.ts";
import { boundsOf, leaksOf, readStl } from "../support/meshes.ts";

const folder = scratchFolder();

/** Runs the command in this process, and gives its figures. */
async function gear(flags, out) {
  const [log] = (["log", "error"] as const).map((name) => vi.spyOn(console, name).mockImplementation(() => {}));
  const program = new Command().exitOverride();
  addGear(program);
  try {
    await program.parseAsync(["gear", ...flags.split(" "), "--json", "--out", join(folder, out)], { from: "user" });
    const { quantities } = JSON.parse(log.mock.calls[0][0]);
    return Object.fromEntries(quantities.map(({ subject, symbol, value }) => [`${subject} ${symbol}`, value]));
  } finally {
    vi.restoreAllMocks();
  }
}

const read = (name) => readFileSync(join(folder, name));

test("a bevel pair comes as two watertight STLs that stand on their hubs", async () => {
  const hubs = "--bore 6 --bore-shape D --hub-length 8 --set-screw M3 --mate-bore 8 --mate-keyway --mate-hub-length 6";
  const figures = await gear(`--kind Bevel --module 1.5 --teeth 16 --mate-teeth 24 ${hubs}`, "pair.stl");
  expect(existsSync(join(folder, "pair.stl"))).toBe(false);
  for (const id of ["gear1", "gear2"]) {
    const mesh = readStl(read(`pair-${id}.stl`));
    const [, , bottom, right] = boundsOf(mesh);
    expect(leaksOf(mesh)).toBe(0);
    expect(bottom).toBeCloseTo(0, 5);
    expect(2 * right).toBeCloseTo(figures[`${id} d_ae`], 1);
  }
});

test("a worm and its wheel come as one STEP", async () => {
  const hubs =
    "--bore 8 --bore-shape hexagon --hub-length 8 --set-screw 4 --mate-bore 5 --mate-hub-length 6 --mate-set-screw 3";
  const figures = await gear(`--kind worm --module 1 --teeth 20 --worm-diameter 14 ${hubs}`, "worm.step");
  expect(figures["mesh1 a"]).toBe(17);
  expect(String(read("worm.step")).match(/MANIFOLD_SOLID_BREP/g)).toHaveLength(2);
});

test("a rack comes with its pinion or alone, and an unknown part is refused", async () => {
  const rack = "--kind rack --module 1 --length 30 --helix 15";
  await gear(`${rack} --teeth 18 --bore 5`, "both.3mf");
  expect(strFromU8(unzipSync(read("both.3mf"))["3D/3dmodel.model"]).match(/<mesh>/g)).toHaveLength(2);
  expect((await gear(rack, "rack.stl"))["rack z"]).toBe(10);
  expect(leaksOf(readStl(read("rack.stl")))).toBe(0);
  await expect(gear(`${rack} --part pinion`, "none.stl")).rejects.toThrow(/--part.*give rack/);
});
