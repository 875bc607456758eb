/** The form, the checks and the storage. They run without WebGL, which they must not need. */
import { readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { writeShareFragment } from "../../src/app/storage/share-link.ts";
import { STAGE_KINDS } from "../../src/stages/kinds.ts";
import {
  button,
  downloaded,
  field,
  fromGallery,
  launch,
  seriousAxeFindings,
  skipsBrowser,
  solved,
  type,
} from "../support/browser.ts";
import { soon } from "./waiting.ts";

const fixture = (name) => readFileSync(`tests/fixtures/app/${name}`, "utf8").trim();
const TEETH = "stages[0].gears[1].teeth";
const WIDTH = "stages[0].faceWidth";

describe.skipIf(skipsBrowser)("editing, without WebGL", () => {
  let app, page, context, faults;
  const visit = async (query = "?design=design.json", options) =>
    ({ page, context, faults } = await app.visit(query, options));
  const valueOf = (name, on = page) => soon(() => field(on, name).inputValue());
  const textOf = (selector) => soon(() => page.locator(selector).first().textContent());
  const saved = async () => JSON.parse((await downloaded(page, () => button(page, "Save").click())).bytes);

  beforeAll(async () => void (app = await launch({ design: fixture("design-1.json"), webgl: false })));
  afterAll(() => app.close());
  afterEach(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });

  it("takes typed, scrubbed, pinned and inch values, and undoes them", async () => {
    await visit();
    await textOf(".no-picture").toContain("no WebGL 2");
    await type(page, WIDTH, "42,5");
    expect(await page.locator(".explainer .diagram").isVisible()).toBe(true);
    const label = page.locator(`label[for="${TEETH}"]`);
    await label.hover();
    const { x, y, width, height } = await label.boundingBox();
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + 12, y + height / 2, { steps: 3 });
    await page.mouse.up();
    await textOf(".headline dd").toBe("−4");
    await button(page, "Undo").click();
    await valueOf(TEETH).toBe("74");
    await page.keyboard.press("Control+Shift+Z");
    await valueOf(TEETH).toBe("76");

    await solved(page);
    await button(page, "Pin Centre distance").click();
    await button(page, "Settings").click();
    await button(page, "Inch").click();
    await valueOf("stages[0].module").toBe("10.16");
    await type(page, "stages[0].module", "900");
    await textOf(".problem").toBe("900 is not allowed; give 0.254 to 508\u00a0DP");
    await field(page, "stages[0].module").press("Escape");
    await type(page, WIDTH, "2");
    expect((await saved()).stages[0]).toMatchObject({
      faceWidth: 50.8,
      module: 2.5,
      centerDistance: expect.any(Number),
    });
  });

  it("names bad input and keeps the last good model, through a reload too", async () => {
    await visit();
    await type(page, TEETH, "-4");
    await textOf(".message.error").toMatch(/Stage 1, gear 2, Teeth: -4 is not allowed; give a whole number from/);
    await page.reload();
    await valueOf(TEETH).toBe("-4");
    await textOf(".headline dd").toBe("−3.895");
    await saved();
    await soon(() => page.getByText("with the same error").count()).toBe(1);
    await type(page, TEETH, "many");
    await textOf(".problem").toContain('"many" is not a number');
    await fromGallery(page, "New gearbox");
    await valueOf(TEETH).toMatch(/^\d+$/);
  });

  it("offers the form of a link that cannot be built, and lists work that an undo brought back", async () => {
    const gears = [{ teeth: 40 }, { teeth: 30, internal: true }];
    const design = { duty: { power: 1, speed: 900 }, stages: [{ kind: "parallel", module: 2, faceWidth: 20, gears }] };
    await visit();
    await page.goto("about:blank");
    await page.goto(app.address + writeShareFragment({ kind: "gearbox", design }));
    await textOf(".message.error").toContain("cannot be built");
    await type(page, TEETH, "90");
    await textOf(".headline dd").toBe("2.25");
    await type(page, "name", "Mine");
    await page.reload();
    await type(page, "name", "Mistake");
    await button(page, "Undo").click();
    await fromGallery(page, "Single gear");
    await fromGallery(page, "Mine");
    await valueOf(TEETH).toBe("90");
  });

  it("explains a failure, mends it with a button, and compares the two", async () => {
    await visit();
    await type(page, WIDTH, "8");
    const pitting = page.locator('[data-check="stage1.gear1 Pitting"]');
    await soon(() => page.locator(".check").first().getAttribute("class")).toContain("fail");
    await pitting.locator(".check-head").click();
    await pitting.locator(".chart .curve").waitFor();
    await pitting.locator('[data-figure="stage1.gear1 sigma_H"] button').click();
    expect(await pitting.locator(".figure .derivation").textContent()).toMatch(/ISO 6336.*Dynamic factor/);
    expect(await seriousAxeFindings(page)).toEqual([]);

    await button(page, "Compare").click();
    await button(page, "Pin this design").click();
    await button(page, "Checks").click();
    await pitting.locator(".check-head").click();
    await pitting.locator(".fix").first().click();
    await soon(() => page.locator('.fail[data-check="stage1.gear1 Pitting"]').count()).toBe(0);
    await button(page, "Compare").click();
    const gear = page.getByRole("group", { name: "Stage 1 pinion", exact: true });
    if ((await gear.getByRole("button").getAttribute("aria-expanded")) === "false")
      await gear.getByRole("button").click();
    const [before, after] = await gear.locator('[data-figure="stage1.gear1 S_H"] td').allTextContents();
    expect(Number(before)).toBeLessThan(1.1);
    expect(Number(after)).toBeGreaterThanOrEqual(1.1);
  });

  it("adds, reorders and removes stages of every kind", async () => {
    await visit();
    // Nothing can be added after a rack, so it comes last.
    const kinds = Object.entries(STAGE_KINDS).toSorted(([, a], [, b]) => Number(!!a.endsTrain) - Number(!!b.endsTrain));
    for (const [kind, { title }] of kinds) {
      await button(page.getByRole("group", { name: "Add a stage" }), title).click();
      await button(page, "Move Stage 2 up").click();
      await button(page, "Remove Stage 2").click();
      await soon(() => page.getByRole("group", { name: "Stage 1", exact: true }).textContent()).toContain(
        `${title} · i`,
      );
      if (kind === "belt") expect((await saved()).stages.map((stage) => stage.kind)).toEqual([kind]);
    }
  });

  it("autosaves through a reload and into a second tab, without the tabs overwriting each other", async () => {
    await visit();
    await type(page, TEETH, "61");
    const second = await context.newPage();
    await second.goto(app.address);
    await valueOf(TEETH, second).toBe("61");
    await type(second, TEETH, "67");
    await Promise.all([page.reload(), second.reload()]);
    await valueOf(TEETH).toBe("61");
    await valueOf(TEETH, second).toBe("67");
  });

  it("opens an old autosave, an old link, its own link and a dropped file", async () => {
    await visit("", {
      before: `if (location.host) localStorage["gearwright.autosave.old"] ??= ${JSON.stringify(fixture("autosave-1.json"))}`,
    });
    await valueOf("name").toBe("Förderband ✓");
    await type(page, TEETH, "55");
    await button(page, "Share").click();
    const link = await page.getByLabel("Link", { exact: true }).inputValue();
    await page.goto(app.address + fixture("share-link-1.txt"));
    await valueOf(TEETH).toBe("74");
    await page.goto(link);
    await valueOf(TEETH).toBe("55");

    const drop = async (text) => {
      const dataTransfer = await page.evaluateHandle((content) => {
        const files = new DataTransfer();
        files.items.add(new File([content], "dropped.json"));
        return files;
      }, text);
      await page.dispatchEvent(".viewport", "drop", { dataTransfer });
    };
    await drop('{ "duty": ');
    await textOf(".message.error").toMatch(/dropped.json cannot be opened: line 1/);
    await drop(fixture("design-1.json").replace("Förderband ✓", "<b>Mine</b>"));
    await textOf(".document-name").toBe("<b>Mine</b>");
  });

  it("steps through a mesh in 2D", async () => {
    await visit();
    await button(page, "Meshing").click();
    const seen = new Set();
    for (let step = 0; step < 20; step++) {
      await page.keyboard.press(".");
      seen.add(
        await page
          .locator(".mesh-drawing")
          .evaluate(
            (drawing) => `${drawing.querySelector("h2").textContent} ${drawing.querySelectorAll(".touch").length}`,
          ),
      );
    }
    expect([...seen].sort()).toEqual(["Double contact 2", "Single contact 1"]);
    expect(await seriousAxeFindings(page)).toEqual([]);
  });

  it.each(["light", "dark"])("has no serious accessibility finding in the %s theme", async (theme) => {
    await visit("?example=hub-planetary", { preferences: { theme } });
    expect(await seriousAxeFindings(page)).toEqual([]);
    await button(page, "Parts").click();
    await button(page, "Show all").waitFor();
    await page.getByTitle("Stage 1 ring", { exact: true }).click();
    expect(await seriousAxeFindings(page)).toEqual([]);
    for (const name of ["Gallery", "Share", "Export"]) {
      await button(page, name).click();
      await page.getByRole("dialog", { name }).waitFor();
      expect(await seriousAxeFindings(page), name).toEqual([]);
      await page.keyboard.press("Escape");
    }
  });

  it("fits a phone, and works offline after one visit", async () => {
    await visit("?example=metro-reducer", { viewport: { width: 360, height: 740 } });
    await button(page, "Checks").click();
    for (const part of [".verdict", ".top .primary", ".bars.low .bar"]) {
      const { x, width } = await page.locator(part).boundingBox();
      expect([x >= 0, x + width <= 360], part).toEqual([true, true]);
    }
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    app.stopServer();
    await page.goto(`${app.address}?example=wind-increaser`);
    await page.locator(".fix").first().waitFor({ state: "attached" });
    await button(page, "Gallery").click();
    await page.getByRole("button", { name: "New gearbox" }).click();
    await textOf(".document-name").toBe("New gearbox");
  });
});
