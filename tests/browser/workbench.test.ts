import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { writeShareFragment } from "../../src/app/storage/share-link.ts";
import { readExample } from "../../src/index.ts";
import { button, field, fromGallery, launch, seriousAxeFindings, skipsBrowser, type } from "../support/browser.ts";
import { designOf, pairOf } from "../support/designs.ts";
import { soon } from "./waiting.ts";

const QUIET = { serviceWorkers: "block" };
const linkTo = (design) => writeShareFragment({ kind: "gearbox", design });

describe.skipIf(skipsBrowser)("the workbench's panels", () => {
  let app;
  beforeAll(async () => (app = await launch({ webgl: false })));
  afterAll(() => app.close());

  it("leads a newcomer to the search, once, and says when that was cancelled", async () => {
    const { page, context, faults } = await app.visit("", QUIET);
    await button(page, "Make one gear").waitFor();
    expect(await seriousAxeFindings(page)).toEqual([]);
    await button(page, "State a duty").click();
    await field(page, "size.ratio").fill("40");
    await button(page, "Search").click();
    await button(page, "Cancel").click();
    await page.getByText("The search was cancelled").waitFor();
    await page.reload();
    await page.locator(".verdict").waitFor();
    expect([await page.locator(".welcome").count(), faults]).toEqual([0, []]);
    await context.close();
  });

  it("compares from the edit, and leaves hidden parts behind on an undo into another design", async () => {
    const { page, context, faults } = await app.visit("?example=helical-reducer", QUIET);
    expect(await page.locator(".welcome").count()).toBe(0);
    for (const name of ["Compare", "Pin this design"]) await button(page, name).click();
    await type(page, "stages[0].faceWidth", "24");
    expect(await page.locator(".side.right .fold").first().textContent()).toMatch(/Stage 1, Face width.*→ 24/);

    await fromGallery(page, "Single gear");
    for (const name of ["Undo", "Parts", "Hide all of Housing 1", "Undo"]) await button(page, name).click();
    await page.locator('.app[aria-busy="false"]').waitFor();
    expect(await button(page, "Show all").isDisabled()).toBe(false);
    for (const name of ["Redo", "Redo"]) await button(page, name).click();
    await soon(() => button(page, "Show all").isDisabled()).toBe(true);
    expect(faults).toEqual([]);
    await context.close();
  });

  it("shows that advice is coming, groups like warnings, and zooms the meshing drawing about the pointer", async () => {
    const undercut = designOf(pairOf({ teeth: 15, shift: 0 }, { teeth: 15, shift: 0 }));
    const before = `new MutationObserver(() => (window.advising ||= document.querySelector(".advising") !== null))
      .observe(document, { subtree: true, childList: true })`;
    const { page, context, faults } = await app.visit(linkTo(undercut), { ...QUIET, before });
    await page.locator(".advising").waitFor({ state: "detached" });
    expect(await page.evaluate("window.advising")).toBe(true);
    const group = page.locator('.like[data-checks*="ndercut"]');
    await group.locator(".check-head").click();
    expect(await group.locator("[data-check]").count()).toBe(2);
    expect(await seriousAxeFindings(page)).toEqual([]);

    await button(page, "Meshing").click();
    const middleOf = async (mark) => {
      const { x, y, width, height } = await page.locator(`.paper ${mark}`).first().boundingBox();
      return [x + width / 2, y + height / 2].map(Math.round);
    };
    const home = await middleOf(".pitch-point");
    await page.mouse.move(...home);
    await page.mouse.down();
    await page.mouse.move(home[0] + 60, home[1] - 40);
    await page.mouse.up();
    await soon(() => middleOf(".pitch-point")).toEqual([home[0] + 60, home[1] - 40]);
    const [gap, panned] = [await middleOf(".backlash-ring"), await middleOf(".pitch-point")];
    await page.mouse.move(...gap);
    await page.mouse.wheel(0, -500);
    await soon(() => middleOf(".pitch-point")).not.toEqual(panned);
    const now = await middleOf(".backlash-ring");
    expect(Math.hypot(now[0] - gap[0], now[1] - gap[1])).toBeLessThan(3);
    expect(faults).toEqual([]);
    await context.close();
  });

  it("opens at an address with a doubled slash", async () => {
    const { page, context, faults } = await app.visit("", QUIET);
    // As a host that merges slashes answers.
    await context.route(`${app.address}/**`, async (route) => {
      const url = route.request().url().replace(`${app.address}/`, app.address);
      await route.fulfill({ response: await route.fetch({ url }) });
    });
    await page.goto(`${app.address}/?example=worm-hoist`);
    await page.locator(".verdict").waitFor();
    expect([page.url(), faults]).toEqual([`${app.address}?example=worm-hoist`, []]);
    await context.close();
  });
});

describe.skipIf(skipsBrowser)("the workbench's picture", () => {
  let app, page, context, faults;
  beforeAll(async () => {
    app = await launch();
    const points = [5, 2].map((torque) => ({ torque, speed: 1000 }));
    const design = designOf(pairOf({ teeth: 20 }, { teeth: 40 }), { duty: { points } });
    ({ page, context, faults } = await app.visit(linkTo(design), { ...QUIET, viewport: { width: 360, height: 740 } }));
  });
  afterAll(() => app.close());

  it("takes a typed plane or a shaft's, and leaves most of a phone's view free", async () => {
    await button(page, "Section").click();
    const plane = page.getByLabel("Plane at");
    await plane.fill("1/2 in");
    await plane.press("Enter");
    expect(await plane.inputValue()).toBe("12.7");
    await button(page, "X").click();
    await page.getByLabel("Cut through a shaft").selectOption("Shaft 2");
    expect(Math.abs(Number(await plane.inputValue()))).toBe(60);

    const heightOf = async (part) => (await page.locator(part).first().boundingBox()).height;
    expect((await heightOf(".bars")) + (await heightOf(".bars.low"))).toBeLessThan((await heightOf(".viewport")) / 3);
    await button(page, "Parts").click();
    const isolate = button(page, "Isolate all of Stage 1");
    expect(await isolate.evaluate((one) => getComputedStyle(one).opacity)).toBe("1");
  });

  it("shows the stress of the point that the slider picks", async () => {
    await button(page, "Stress").click();
    const root = page.locator('[data-figure="stage1.gear1 sigma_F0_fem"] .value');
    const stress = async () => parseFloat((await root.textContent()).replace("≈", ""));
    const heavy = await stress();
    await page.getByLabel("Operating point").fill("1");
    await soon(async () => (await stress()) / heavy).toBeCloseTo(0.4, 2);
    await button(page, "Worst case").click();
    await soon(stress).toBe(heavy);
  });

  it("embeds a link's turning gearbox alone, and stores nothing", async () => {
    await page.evaluate(() => [localStorage, sessionStorage].forEach((area) => area.clear()));
    await page.emulateMedia({ reducedMotion: "no-preference" });
    await page.goto(`${app.address}?embed${linkTo(readExample("hub-planetary"))}`);
    await page.locator(".picture canvas").waitFor();
    const pictures = new Set();
    await soon(async () => pictures.add((await page.screenshot()).toString("base64")).size).toBeGreaterThan(2);
    expect(await page.locator("button, input, header").count()).toBe(0);
    // The preferences are put there by the test's own start-up script.
    const stored = await page.evaluate(() => Object.keys({ ...localStorage, ...sessionStorage }));
    expect(stored).toEqual(["gearwright.preferences"]);

    await page.goto(`${app.address}?embed=1#design=1.cut`);
    expect(await page.getByRole("alert").textContent()).toMatch(/The link cannot be opened/);
    expect(faults).toEqual([]);
    await context.close();
  });
});
