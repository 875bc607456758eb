/** The built app in Chromium. GEARWRIGHT_APP names another folder than dist/app. */
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer, request as forward } from "node:http";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { serveApp } from "../../src/cli/app-server.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
/** The app is served below the root, as on a shared host. */
const SUB_PATH = "/tools/gearwright";

export const APP_FOLDER = process.env.GEARWRIGHT_APP ?? "dist/app";
export const programOf = (names) =>
  names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name))).find(existsSync);
const CHROMIUM = programOf(NAMES);
/** Browser tests are skipped without Chromium, except in CI. */
export const skipsBrowser = !CHROMIUM && !process.env.CI;

async function serveBelowRoot(design) {
  const inner = await serveApp(APP_FOLDER, 0, design);
  const outer = createServer((request, response) => {
    if (!request.url.startsWith(`${SUB_PATH}/`)) return response.writeHead(404).end();
    forward(inner.origin + request.url.slice(SUB_PATH.length), (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    )
      .on("error", () => response.destroy())
      .end();
  });
  await once(outer.listen(0, "127.0.0.1"), "listening");
  const stop = () => [outer, inner.server].forEach((server) => server.close().closeAllConnections());
  return { address: `http://127.0.0.1:${outer.address().port}${SUB_PATH}/`, stop };
}

export const openChromium = (flags) =>
  chromium.launch({ executablePath: CHROMIUM, args: [...flags, "--disable-background-networking"] });

/** `design` is the text that is served as design.json. */
export async function launch({ design, webgl = true } = {}) {
  const { address, stop } = await serveBelowRoot(design);
  const graphics = webgl
    ? ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-gpu-compositing"]
    : ["--disable-3d-apis", "--disable-gpu"];
  const browser = await openChromium(graphics);
  return {
    address,
    stopServer: stop,
    close: () => browser.close().finally(stop),

    /** A fresh profile, paused and without the kernel unless asked. `faults` gathers errors and foreign requests. */
    async visit(query = "", { preferences = {}, before, ...options } = {}) {
      const context = await browser.newContext({
        viewport: { width: 1280, height: 720 },
        reducedMotion: "reduce",
        ...options,
      });
      const faults = [];
      context.setDefaultTimeout(60_000);
      context.on(
        "console",
        (message) => message.type() === "error" && faults.push(`${message.text()} ${message.location().url}`),
      );
      context.on("weberror", (failure) => faults.push(failure.error().stack));
      context.on(
        "request",
        (request) =>
          /^(blob|data):/.test(request.url()) || request.url().startsWith(address) || faults.push(request.url()),
      );
      await context.addInitScript(
        (chosen) => {
          if (location.protocol === "http:") localStorage["gearwright.preferences"] ??= chosen;
        },
        JSON.stringify({ exact: false, ...preferences }),
      );
      if (before) await context.addInitScript(before);
      const page = await context.newPage();
      await page.goto(address + query);
      await (webgl ? drawn(page) : page.locator(".verdict").waitFor({ state: "attached" }));
      return { page, context, faults };
    },
  };
}

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const field = (page, name) => page.locator(`[name="${name}"]`);

/** Waits until the page shows the results of its design. */
export const solved = (page) => page.locator('.app[aria-busy="false"]').waitFor({ state: "attached" });

export async function type(page, name, text) {
  await field(page, name).fill(text);
  await field(page, name).press("Enter");
  await solved(page);
}

export const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

async function drawn(page) {
  await page.locator(".triad path[d]").first().waitFor({ state: "attached" });
  await frames(page);
}

/** The middle of the view, clear of the bars that float over it. */
export async function pictureOf(page) {
  await solved(page);
  await frames(page);
  const { x, y, width, height } = await page.locator(".viewport").boundingBox();
  return (await page.screenshot({ clip: { x, y: y + 150, width, height: height - 300 } })).toString("base64");
}

export async function downloaded(page, start) {
  const [download] = await Promise.all([page.waitForEvent("download", { timeout: 200_000 }), start()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export async function seriousAxeFindings(page) {
  if (!(await page.evaluate(() => "axe" in window)))
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"));
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"], preload: false }));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)} ${nodes[0].failureSummary}`);
}

export async function fromGallery(page, name) {
  await button(page, "Gallery").click();
  await page.getByRole("dialog").getByRole("button", { name }).first().click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await solved(page);
  await frames(page);
}
