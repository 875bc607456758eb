/** CalculiX (Debian's calculix-ccx) as the judge of our solid elements. */
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

/** The values of each node in one block of an .frd file. */
function blockOf(frd, name) {
  const [, body] = frd.split(new RegExp(`^ -4  ${name}.*$`, "m"));
  const lines = body.slice(0, body.indexOf("\n -3")).split("\n");
  return lines.filter((line) => line.startsWith(" -1")).map((line) => line.slice(13).match(/.{12}/g).map(Number));
}

const vonMises = ([xx, yy, zz, ...shears]) =>
  Math.sqrt(((xx - yy) ** 2 + (yy - zz) ** 2 + (zz - xx) ** 2) / 2 + 3 * Math.hypot(...shears) ** 2);

/** Runs a deck as it stands. Gives each node's displacement and von Mises stress, and the seconds that it took. */
export async function runCalculix(deck) {
  const folder = mkdtempSync(join(tmpdir(), "gearwright-"));
  try {
    writeFileSync(join(folder, "part.inp"), deck);
    const start = performance.now();
    const { stdout } = await promisify(execFile)("ccx", ["part"], { cwd: folder, maxBuffer: 2 ** 26 });
    const seconds = (performance.now() - start) / 1000;
    if (/\*ERROR/.test(stdout)) throw new Error(stdout.slice(-1500));
    const frd = readFileSync(join(folder, "part.frd"), "utf8");
    return { seconds, moved: blockOf(frd, "DISP"), stress: blockOf(frd, "STRESS").map(vonMises) };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
