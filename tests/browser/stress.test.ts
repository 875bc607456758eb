import { expect, test } from "vitest";
import { button, fromGallery, launch, seriousAxeFindings, skipsBrowser, type } from "../support/browser.ts";

test.skipIf(skipsBrowser)("the stress panel rolls a tooth, follows an edit, and proposes a relief", async () => {
  const app = await launch({ webgl: false });
  try {
    const { page, faults } = await app.visit("?example=hub-planetary");
    const settled = () => page.locator('.stress[aria-busy="false"]').waitFor();
    const tooth = () =>
      page.getByRole("img", { name: "Principal stress in the tooth" }).evaluate((canvas) => canvas.toDataURL());
    const error = async () => parseFloat(await page.locator('[data-figure="stage1.mesh1 TE_pp"] .value').textContent());
    await button(page, "Stress").click();
    await settled();
    const [picture, unmodified] = [await tooth(), await error()];
    await page.getByLabel("Roll through the mesh").fill("4");
    await expect.poll(tooth).not.toBe(picture);

    await button(page, "Propose modifications").click();
    await page.getByRole("img", { name: "Contact pattern, modified" }).waitFor();
    expect(await page.locator(".proposal").first().textContent()).toMatch(/Transmission error [\d.]+ → [\d.]+ µm/);
    const relieved = await error();
    expect(relieved).toBeLessThan(unmodified / 2);
    expect(await seriousAxeFindings(page)).toEqual([]);

    await Promise.all([page.getByText("Out of date").waitFor(), type(page, "duty.torque", "25")]);
    await settled();
    expect(await error()).not.toBe(relieved);

    await fromGallery(page, "Helical reducer");
    await page.getByLabel("What to analyse").selectOption("shafts");
    await page.locator('[data-figure="shaft1 alpha_sigma_fem"]').waitFor();
    expect(await page.getByRole("img", { name: "Stress along the shaft" }).count()).toBe(3);
    expect(faults).toEqual([]);
  } finally {
    await app.close();
  }
});
