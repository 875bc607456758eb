/** The app in Debian's firefox-esr, which Playwright cannot drive. */
import puppeteer from "puppeteer-core";
import { expect, test } from "vitest";
import { serveApp } from "../../src/cli/app-server.ts";
import { APP_FOLDER, programOf } from "../support/browser.ts";
import { designOf, pairOf } from "../support/designs.ts";

const FIREFOX = programOf(["firefox-esr", "firefox"]);

/** Keeps what the page hands to the browser as a download. */
function keepDownloads() {
  localStorage["gearwright.preferences"] ??= '{"exact":false}';
  const [make, files] = [URL.createObjectURL, (window.downloads = [])];
  URL.createObjectURL = (blob) => (files.push(blob), make(blob));
  HTMLAnchorElement.prototype.click = () => {};
}

test.skipIf(!FIREFOX && !process.env.CI)(
  "Firefox opens a design, edits it, saves it and exports it",
  async ({ onTestFinished }) => {
    const design = designOf(pairOf({ teeth: 20 }, { teeth: 31 }), { housing: { none: true } });
    const { server, origin } = await serveApp(APP_FOLDER, 0, JSON.stringify(design));
    const browser = await puppeteer.launch({ browser: "firefox", executablePath: FIREFOX, timeout: 120_000 });
    onTestFinished(() => browser.close().finally(() => server.close().closeAllConnections()));
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.setViewport({ width: 1280, height: 720 });
    await page.evaluateOnNewDocument(keepDownloads);
    await page.goto(`${origin}/?design=design.json`);
    await page.waitForSelector(".verdict");
    const press = async (name) => {
      const found = await page.waitForFunction(
        (wanted) =>
          [...document.querySelectorAll("button")].find((one) => (one.ariaLabel ?? one.textContent).trim() === wanted),
        {},
        name,
      );
      await found.click();
    };
    const downloaded = async (name) => {
      const count = await page.evaluate(() => window.downloads.length);
      await press(name);
      await page.waitForFunction((before) => window.downloads.length > before, { polling: 500 }, count);
      return page.evaluate(() => window.downloads.at(-1).text());
    };

    const width = await page.waitForSelector('[name="stages[0].faceWidth"]');
    expect(await width.evaluate((input) => (input.select(), input.value))).toBe("20");
    await width.type("24");
    await width.press("Enter");
    await page.waitForSelector('.app[aria-busy="false"]');
    expect(JSON.parse(await downloaded("Save")).stages[0].faceWidth).toBe(24);
    await press("Export");
    expect(await downloaded("Download STEP")).toContain("MANIFOLD_SOLID_BREP");
  },
);
