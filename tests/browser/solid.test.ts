import { expect, test } from "vitest";
import { button, downloaded, launch, seriousAxeFindings, skipsBrowser, type } from "../support/browser.ts";
import { designOf, pairOf } from "../support/designs.ts";

test.skipIf(skipsBrowser)(
  "a gear's solid is solved offline, probed, cut, marked stale and cancelled",
  async ({ onTestFinished }) => {
    const app = await launch({
      design: JSON.stringify(designOf(pairOf({ teeth: 20 }, { teeth: 41 }), { housing: { none: true } })),
    });
    onTestFinished(app.close);
    const { page, faults } = await app.visit("?design=design.json");
    const report = async () => {
      await button(page, "Export").click();
      return String((await downloaded(page, () => button(page, "Download Report page").click())).bytes);
    };
    await button(page, "Stress").click();
    await button(page, "Solid parts").click();
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    expect(faults).toEqual([]);
    app.stopServer();

    await Promise.all([page.getByRole("progressbar").waitFor(), button(page, "Stage 1 wheel").click()]);
    const scale = page.getByRole("group", { name: "Colour scale" });
    const top = parseFloat(await scale.getByRole("listitem").first().textContent());
    const figure = async (symbol) =>
      parseFloat(await page.locator(`[data-figure="stage1.gear2 ${symbol}"] .value`).textContent());
    expect(top / (await figure("sigma_v_clear"))).toBeCloseTo(1, 1);
    expect(await page.locator(".solid-marks").textContent()).toMatch(/Tooth force: .*Bore: .*Peak /);

    // Seen from above, the section's face lies at y = 0, where the gear has no surface.
    await button(page, "Section").click();
    await page.keyboard.press("5");
    await page.getByRole("button", { name: /^Probe/ }).click();
    const probe = page.getByRole("status", { name: "Probe" });
    for (let step = 0; step < 25 && !/, 0\smm, /.test((await probe.allTextContents()).join()); step++)
      await page.keyboard.press("ArrowRight");
    const reading = await probe.textContent();
    expect(reading).toMatch(/^[\d.]+\sMPa.*moves .*, 0\smm, /);
    expect(parseFloat(reading)).toBeGreaterThan(0);
    expect(parseFloat(reading)).toBeLessThan(await figure("sigma_v_solid"));
    expect(await seriousAxeFindings(page)).toEqual([]);

    const deck = await downloaded(page, () => button(page, "Download the CalculiX deck").click());
    expect(String(deck.bytes)).toContain("C3D10");
    expect(await report()).toContain("Solid finite elements: Stage 1 gear 2");

    await type(page, "duty.speed", "900");
    await page.getByText("Out of date: the design has changed").waitFor();
    expect(await report()).not.toContain("Solid finite elements: ");
    await Promise.all([button(page, "Cancel").dispatchEvent("click"), button(page, "Run again").click()]);
    await page.getByRole("progressbar").waitFor({ state: "detached" });
    expect(await page.getByText("Out of date").count()).toBe(2);
    await button(page, "Undo").click();
    await expect.poll(() => page.getByText("Out of date").count(), { timeout: 30_000 }).toBe(0);
    await button(page, "Back to the gearbox").click();
    await button(page, "Play").waitFor();
    expect(faults.filter((fault) => !fault.includes("net::ERR_"))).toEqual([]);
  },
);
