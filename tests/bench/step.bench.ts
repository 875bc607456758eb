/** STEP files against those of an earlier release, which is built beside this one and timed in the same run. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { medianTime, row } from "./measure.ts";

const EARLIER = "8db0228";
const WIND = "public/examples/wind-increaser.json";

const node = (args, cwd) => execFileSync(process.execPath, args, { cwd, encoding: "utf8", stdio: "pipe" });
const job = (root, name, design = "") => JSON.parse(node(["tests/bench/step-job.js", root, name, design]));

/** Whether it could: a copy of the code may have no history. */
function buildEarlier(folder) {
  try {
    const archive = execFileSync("git", ["archive", EARLIER], { maxBuffer: 2 ** 28, stdio: "pipe" });
    execFileSync("tar", ["-x"], { cwd: folder, input: archive });
  } catch {
    return false;
  }
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  node(["node_modules/vite/bin/vite.js", "build", "--ssr"], folder);
  return true;
}

async function coldGear(root, out) {
  const command = [join(root, "bin/gearwright.js"), ..."gear --teeth 40 --module 3 --helix 20 --bore 20".split(" ")];
  const time = await medianTime(() => node([...command, "--out", out]), { runs: 3, warmups: 0 });
  return { seconds: time / 1000, bytes: statSync(out).size };
}

async function against(folder) {
  const both = async (work) => [await work(resolve(".")), await work(folder)];
  const cold = await both((root) => coldGear(root, join(folder, "gear.step")));
  const warm = await both((root) => job(root, "gear"));
  const running = await both((root) => job(root, "running", join(root, WIND)));
  const times = (what, [now, then], target) =>
    row(
      `${what}: ${now.seconds.toPrecision(2)} s against ${then.seconds.toPrecision(2)}`,
      (100 * now.seconds) / then.seconds,
      `% of ${EARLIER}`,
      target,
    );
  const bytes = (what, [now, then]) =>
    row(
      `${what}: ${Math.round(now.bytes / 1000)} kB against ${Math.round(then.bytes / 1000)}`,
      (100 * now.bytes) / then.bytes,
      `% of ${EARLIER}`,
      33.3,
    );
  return [
    times("A helical gear as STEP from the shell, cold", cold, 50),
    times("The same, warm", warm, 33.3),
    bytes("Its file", cold),
    times("The wind increaser's gears, shafts and bearings", running, 33.3),
    bytes("Their file", running),
  ];
}

export default async function measure() {
  const whole = job(resolve("."), "whole", WIND);
  const rows = [
    row("The whole wind increaser as STEP, cold", whole.seconds, "s", 10),
    row("Its peak memory", whole.megabytes, "MB", 600),
  ];
  const folder = mkdtempSync(join(tmpdir(), "gearwright-"));
  try {
    if (buildEarlier(folder)) return [...(await against(folder)), ...rows];
    console.log(`skipped STEP against ${EARLIER}: it needs git, tar and a clone that has that commit`);
    return rows;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
