/** Other programs as judges of exported files: FreeCAD (Debian's freecad-python3) and admesh. */
import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const run = promisify(execFile);

/** Skips the test whose `context` this is where `program` is missing, but fails it in CI. */
export function requireProgram(context, program) {
  if (process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, program)))) return;
  if (process.env.CI) throw new Error(`${program} must be installed in CI.`);
  context.skip(`${program} is not installed`);
}

async function withFiles(contents, extension, work) {
  const folder = mkdtempSync(join(tmpdir(), "gearwright-"));
  try {
    const paths = contents.map((_, i) => join(folder, `${i}.${extension}`));
    paths.forEach((path, i) => writeFileSync(path, contents[i]));
    return await work(paths, folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * For the bytes of each STEP file, `{ name, parts, instances: [{ name, within, solids, valid, volume, frame }] }`.
 * For a DXF, `[{ closed, area }]` of its outlines, and for a "sheet.dxf", `{ size, length, texts }`.
 * Each distinct part is validated and measured once. Needs `freecadcmd`.
 */
export function readWithFreecad(files, extension = "step") {
  return withFiles(files, extension, async (paths, folder) => {
    const job = join(folder, "job.json");
    writeFileSync(job, JSON.stringify(paths));
    const script = fileURLToPath(new URL("freecad.py", import.meta.url));
    // A home of its own keeps the user's preferences out of the test, and the test's out of theirs.
    const homes = { HOME: folder, XDG_CONFIG_HOME: folder, FREECAD_USER_HOME: folder };
    const env = { ...process.env, ...homes, GEARWRIGHT_JOB: job };
    const command = `import runpy; runpy.run_path(${JSON.stringify(script)})`;
    const { stderr } = await run("freecadcmd", ["-c", command], { env, maxBuffer: 2 ** 28 });
    if (!existsSync(`${job}.out`)) throw new Error(`FreeCAD gave no result:\n${stderr.slice(-2000)}`);
    return JSON.parse(readFileSync(`${job}.out`, "utf8"));
  });
}

/** What PrusaSlicer says of each object in a 3MF: `{ manifold, volume, … }`. Needs `prusa-slicer`. */
export function readWithSlicer(bytes) {
  return withFiles([bytes], "3mf", async ([path], folder) => {
    const { stdout } = await run("prusa-slicer", ["--datadir", folder, "--info", path]);
    const objects = stdout.split(/^\[.*\]$/m).slice(1);
    return objects.map((text) =>
      Object.fromEntries([...text.matchAll(/^(\w+) = +(.*)$/gm)].map(([, key, value]) => [key, value])),
    );
  });
}

/** The counts of an STL's faults before any repair, and of its separate bodies. Needs `admesh`. */
export function readWithAdmesh(bytes) {
  return withFiles([bytes], "stl", async ([path]) => {
    const { stdout } = await run("admesh", ["--exact", "--normal-directions", path]);
    const figure = (label) => Number(stdout.match(new RegExp(`${label}\\s*:\\s*(\\d+)`))[1]);
    return {
      disconnected: figure("Total disconnected facets"),
      degenerate: figure("Degenerate facets"),
      reversed: figure("Facets reversed"),
      backwards: figure("Backwards edges"),
      bodies: figure("Number of parts"),
    };
  });
}
