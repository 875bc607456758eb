/** The assembly steps in the page. Their words need no 3D view, which spares the software renderer. */
import { describe, expect, it } from "vitest";
import { button, downloaded, launch, seriousAxeFindings, skipsBrowser } from "../support/browser.ts";
import { soon } from "./waiting.ts";

describe.skipIf(skipsBrowser)("the assembly instructions", () => {
  it("are stepped through by button and by key, and the plan of work comes with decimal commas", async () => {
    const app = await launch({ webgl: false });
    try {
      const { page, faults } = await app.visit("?example=rack-axis");
      await button(page, "Assembly").click();
      const counter = () => page.locator(".step-head output").textContent();
      await soon(counter).toMatch(/^Step 1 of/);
      await button(page, "Next step").click();
      await page.keyboard.press("ArrowRight");
      await soon(counter).toMatch(/^Step 3 of/);
      await page.keyboard.press("End");
      await page.getByRole("heading", { name: /^Screw the motor/ }).waitFor();
      expect(await seriousAxeFindings(page)).toEqual([]);

      await button(page, "Export").click();
      await page.getByRole("dialog").locator('[name="decimal"]').selectOption("comma");
      const { bytes } = await downloaded(page, () => button(page, "Download Plan of work").click());
      expect(new TextDecoder().decode(bytes)).toMatch(/"Turn";.*;0,\d+;/);
      expect(faults).toEqual([]);
    } finally {
      await app.close();
    }
  });
});
