/** Installing needs the registry, so only CI and a thorough run do it. */
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { serveApp } from "../../src/cli/app-server.ts";
import { openChromium } from "../support/browser.ts";
import { run, scratchFolder, whileServing } from "../support/command.ts";
import { blocksOf } from "../support/docs.ts";
import { THOROUGH } from "../support/thorough.ts";

const scratch = scratchFolder();
/** Both installs go here, so that the second finds the dependencies in place. */
const folder = join(scratch, "user");

async function succeeding(program, args, cwd = folder) {
  const { status, stdout, stderr } = await run(program, args, cwd);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

async function tarball() {
  // The tests run on a fresh build, which must not be made again under their feet.
  await succeeding("npm", ["pack", "--ignore-scripts", "--pack-destination", scratch], ".");
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith(".tgz")),
  );
}

/** A repository of the working tree, so that what is not yet committed is tried too. */
async function gitAddress() {
  const repository = join(scratch, "repository");
  for (const name of readdirSync(".").filter((entry) => ![".git", "node_modules", "dist"].includes(entry)))
    cpSync(name, join(repository, name), { recursive: true });
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Test"]])
    await succeeding("git", args, repository);
  return `git+${pathToFileURL(repository)}`;
}

test.runIf(process.env.CI || THOROUGH).each([
  ["a tarball", tarball, "dxf", "POLYLINE"],
  ["git", gitAddress, "step", "MANIFOLD_SOLID_BREP"],
])("installed from %s, the command and the typed library work", async (_name, source, format, content) => {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  await succeeding("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", await source()]);
  const installed = JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8")).packages[
    "node_modules/gearwright"
  ];
  expect(installed.resolved.startsWith("git+")).toBe(source === gitAddress);

  const command = join(folder, "node_modules/.bin/gearwright");
  expect(await succeeding(command, ["check", "cycloidal-drive", "--no-advice"])).toContain("stage1.disc1");
  await succeeding(command, ["export", "cycloidal-drive", "--part", "stage1.disc1", "--out", `disc.${format}`]);
  expect(readFileSync(join(folder, `disc.${format}`), "utf8")).toContain(content);
  await whileServing(command, [], folder, async (address) =>
    expect(await (await fetch(address)).text()).toContain("Gearwright"),
  );

  const [example] = blocksOf("docs/commands.md", "ts");
  writeFileSync(
    join(folder, "example.ts"),
    `${example}\n// @ts-expect-error A design has no such field.\nvoid design.gears;\n`,
  );
  const strictly = ["--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2023"];
  await succeeding(resolve("node_modules/.bin/tsc"), [...strictly, "example.ts"]);
  expect(await succeeding(process.execPath, ["example.js"])).toContain("stage1.ring.dxf");
});

const PAGE = `
import { analyzeSolid, assemble, check, exportStep, exportStl, readExample, reportPdf, solve } from "gearwright";
window.outcome = (async () => {
  const design = readExample("helical-reducer");
  const train = solve(design);
  const [assembly, part] = [assemble(train), "stage1.gear2"];
  return {
    statuses: [...new Set(check(design, { advice: false }).checks.map(({ status }) => status))],
    step: new TextDecoder().decode(await exportStep(assembly, { part })).includes("MANIFOLD_SOLID_BREP"),
    stl: (await exportStl(assembly, { part }))[0].name,
    pdf: new TextDecoder().decode((await reportPdf(train)).slice(0, 4)),
    solid: (await analyzeSolid(train, part, { fineness: 0.5 })).peak.stress > 0,
  };
})();`;

test.runIf(process.env.CI || THOROUGH)(
  "in a fresh Vite project, the library checks and exports in Chromium",
  async ({ onTestFinished }) => {
    const project = join(scratch, "page");
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    writeFileSync(
      join(project, "index.html"),
      '<link rel="icon" href="data:,"><script type="module" src="/main.js"></script>',
    );
    writeFileSync(join(project, "main.js"), PAGE);
    const { vite } = JSON.parse(readFileSync("package.json", "utf8")).devDependencies;
    await succeeding(
      "npm",
      ["install", "--no-audit", "--no-fund", "--prefer-offline", await tarball(), `vite@${vite}`],
      project,
    );
    await succeeding(join(project, "node_modules/.bin/vite"), ["build"], project);
    const { server, origin } = await serveApp(join(project, "dist"), 0);
    const browser = await openChromium(["--disable-gpu"]);
    onTestFinished(() => browser.close().finally(() => server.close().closeAllConnections()));
    const page = await browser.newPage();
    await page.goto(origin);
    expect(await page.evaluate(() => window.outcome)).toEqual({
      statuses: ["pass"],
      step: true,
      stl: "stage1.gear2.stl",
      pdf: "%PDF",
      solid: true,
    });
  },
);
