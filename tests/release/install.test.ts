/** Installing takes minutes and the registry, so only CI and a thorough run do it. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { run, scratchFolder } from "../support/command.ts";
import { blocksOf } from "../support/docs.ts";
import { atMost, THOROUGH } from "../support/thorough.ts";

const scratch = scratchFolder();

async function succeeding(program, args, cwd) {
  const { status, stdout, stderr } = await run(program, args, cwd);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const SOURCES = {
  // `npm pack` would build again, under the other tests' feet.
  tarball: async () =>
    join(
      scratch,
      JSON.parse(await succeeding("npm", ["pack", "--ignore-scripts", "--json", "--pack-destination", scratch]))[0]
        .filename,
    ),
  git: async () => `git+${pathToFileURL(resolve("."))}`,
};

test.runIf(process.env.CI || THOROUGH).each(atMost(1, Object.keys(SOURCES)))(
  "installed from %s, the command and the typed library work",
  async (source) => {
    const folder = join(scratch, source);
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    await succeeding(
      "npm",
      ["install", "--no-audit", "--no-fund", "--prefer-offline", await SOURCES[source]()],
      folder,
    );
    const command = join(folder, "node_modules/.bin/gearwright");
    expect(await succeeding(command, ["check", "cycloidal-drive"], folder)).toContain("stage1.disc1");
    await succeeding(
      command,
      ["export", "metro-reducer", "--format", "step", "--part", "stage1.gear1", "--out", "pinion.step"],
      folder,
    );
    expect(readFileSync(join(folder, "pinion.step"), "utf8")).toContain("MANIFOLD_SOLID_BREP");

    const [example] = blocksOf("docs/commands.md", "ts");
    writeFileSync(
      join(folder, "example.ts"),
      `${example}\n// @ts-expect-error A design has no such field.\nvoid design.gears;\n`,
    );
    await succeeding(
      resolve("node_modules/.bin/tsc"),
      ["--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2023", "example.ts"],
      folder,
    );
    expect(await succeeding(process.execPath, ["example.js"], folder)).toContain("stage1.ring.dxf");

    const server = spawn(command, ["view", "--port", "0"], { cwd: folder });
    try {
      const [address] = await once(server.stdout, "data");
      expect(await (await fetch(String(address).trim())).text()).toContain("Gearwright");
    } finally {
      server.kill();
    }
  },
);
