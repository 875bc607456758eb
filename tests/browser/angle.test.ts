/** Angle drives in the page. Their 2D close-up needs no 3D view, which spares the software renderer. */
import { describe, expect, it } from "vitest";
import { button, fromGallery, launch, seriousAxeFindings, skipsBrowser, solved, type } from "../support/browser.ts";
import { soon } from "./waiting.ts";

const DESIGN = {
  format: 2,
  duty: { power: 0.5, speed: 1450 },
  stages: [
    { kind: "worm", module: 4, worm: { starts: 2, diameter: 40 }, wheel: { teeth: 31 } },
    { kind: "rack", module: 3, faceWidth: 30, pinion: { teeth: 21 }, stroke: 200 },
  ],
};

describe.skipIf(skipsBrowser)("angle drives", () => {
  it("are seen close up, say what is not offered, and are made as single parts", async () => {
    const app = await launch({ design: JSON.stringify(DESIGN), webgl: false });
    try {
      const { page, faults } = await app.visit("?design=design.json");
      await button(page, "Meshing").click();
      const wheel = () => page.locator(".paper .teeth.gear1").getAttribute("d");
      const before = await wheel();
      expect(before.length).toBeGreaterThan(1000);
      await button(page, "Step on").click();
      await soon(wheel).not.toBe(before);
      await page.getByLabel("Mesh", { exact: true }).selectOption("stage2.mesh1");
      await page.getByRole("img", { name: /rack in mesh/ }).waitFor();
      await soon(() => page.locator(".paper .mark-label").textContent()).toMatch(/\d\sk?N/);
      expect(await seriousAxeFindings(page)).toEqual([]);

      await button(page, "Stress").click();
      await page.getByText("Stage 1 mesh 1 is not analysed").waitFor();
      expect(await button(page, "Rack and pinion").isDisabled()).toBe(true);
      await button(page, "Parallel gears").click();
      await solved(page);
      await soon(() => page.locator('[name="stages[2].stroke"]').count()).toBe(1);
      expect(faults).toEqual([]);

      await fromGallery(page, "Worm and wheel");
      await type(page, "wheel.teeth", "40");
      await button(page, "Checks").click();
      await soon(() => page.locator(".headline").textContent()).toMatch(/Centre distance52\.5/);
    } finally {
      await app.close();
    }
  });
});
