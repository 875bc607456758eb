import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Command } from "commander";
import { afterEach, expect, it, vi } from "vitest";
import { addIdentify } from "../../src/cli/commands/identify.ts";
import { addSize } from "../../src/cli/commands/size.ts";
import { readOil } from "../../src/cli/size-inputs.ts";
import { check } from "../../src/train/check.ts";

async function run(line, ...more) {
  const [out, err] = ["log", "error"].map((way) => vi.spyOn(console, way).mockImplementation(() => {}));
  const program = new Command().exitOverride();
  for (const add of [addSize, addIdentify]) add(program);
  await program.parseAsync([...line.split(" "), ...more], { from: "user" });
  return { out: out.mock.calls.join("\n"), err: err.mock.calls.join("\n"), status: process.exitCode ?? 0 };
}

afterEach(() => {
  process.exitCode = undefined;
  vi.restoreAllMocks();
});

it("size writes the best design, and prints it as JSON", async ({ onTestFinished }) => {
  const folder = mkdtempSync(join(tmpdir(), "gearwright-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "best.json");
  const { out, status } = await run(
    "size --power 2,2 --speed 500 --ratio 0.4 --life 8000 --most-stages 1 --json --out",
    file,
  );
  const design = JSON.parse(readFileSync(file, "utf8"));
  expect(status).toBe(0);
  expect(design.duty).toEqual({ power: 2.2, speed: 500, life: 8000 });
  expect(JSON.parse(out).designs[0].design).toEqual(design);
  expect(check(design, { advice: false }).checks.filter((one) => one.status === "fail")).toEqual([]);
});

it("size ends with 1 when nothing fits, and names a bad flag", async () => {
  const duty = "size --power 2 --speed 1450 --ratio 40";
  expect(await run(`${duty} --kinds parallel --most-stages 1`)).toMatchObject({
    status: 1,
    err: expect.stringContaining("give the ratio 40"),
  });
  await expect(run(`${duty} --kinds parallel,hypoid`)).rejects.toThrow(/^--kinds: "hypoid"/);
  await expect(run(`${duty} --materials cheese`)).rejects.toThrow(/^--materials: "cheese"/);
  await expect(run(`${duty} --life 0`)).rejects.toThrow(/^--life: 0/);
});

it("identify prints the gear as JSON, and names a missing flag", async () => {
  const { quantities } = JSON.parse(
    (await run("identify --teeth 85 --internal --tip-diameter 42.5 --over-pins 42.116 --pin 0.895 --json")).out,
  );
  const gear = Object.fromEntries(quantities.map(({ symbol, value }) => [symbol, value]));
  expect(gear).toMatchObject({ z: 85, m_n: 0.5, x: expect.closeTo(1, 2), W: expect.closeTo(17.912, 2) });
  await expect(run("identify --teeth 20 --span 15")).rejects.toThrow(/^--span-teeth: is missing/);
});

it.each([
  ["PAO 220", "PAO", 220],
  ["pao220", "PAO", 220],
  ["ISO VG 320 polyglycol", "polyglycol", 320],
  ["mineral oil, VG-150", "mineral", 150],
  ["VG 220", undefined, 220],
  ["220", undefined, 220],
  ["Grease", "grease", undefined],
])("size reads the oil %s", (text, kind, viscosity) => {
  expect(readOil(text)).toEqual({ kind, viscosity });
});

it.each(["", "VG", "butter", "75W-90", "220 320", "-220", "PAO grease"])("size refuses the oil “%s”", (text) => {
  expect(() => readOil(text)).toThrow("Give a kind");
});

it("size takes an oil, cooling, an overhung load and a spectrum, whose times leave the life alone", async ({
  onTestFinished,
}) => {
  const folder = mkdtempSync(join(tmpdir(), "gearwright-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [loads, file] = [join(folder, "loads.csv"), join(folder, "best.json")];
  writeFileSync(loads, "Torque (Nm),Speed (rpm),Hours\n40,1400,6\n-20,1400,1\n60,0,1\n");
  const line = "size --ratio 3 --most-stages 1 --kinds parallel";
  const { out, status } = await run(
    `${line} --oil PAO220 --fan --cooler 0.5 --overhung 2kN --spectrum`,
    loads,
    "--out",
    file,
  );
  const design = JSON.parse(readFileSync(file, "utf8"));
  expect([status, out]).toEqual([0, expect.stringMatching(/Cooling.*fan and cooler of 0.5 kW/s)]);
  expect(design).toMatchObject({ lubricant: { kind: "PAO", viscosity: 220 }, cooling: { fan: true, cooler: 0.5 } });
  expect([design.duty.spectrum.length, design.duty.life ?? 20_000]).toEqual([3, 20_000]);
  expect(JSON.stringify(design.shafts)).toContain("2000");

  await expect(run(`${line} --spectrum`, loads, "--out", loads)).rejects.toThrow("is the spectrum being read");
  await expect(run(`${line} --oil 9000 --spectrum`, loads)).rejects.toThrow("--oil");
  await expect(run(`${line} --spectrum`, join(folder, "none.csv"))).rejects.toThrow("no such file");
  await expect(run(`${line} --speed 1400`)).rejects.toThrow("--power: is missing");
  writeFileSync(loads, "40,1400,6\n40,fast,6\n");
  await expect(run(`${line} --spectrum`, loads)).rejects.toThrow(/--spectrum: .*line 2/);
});
