import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { button, downloaded, field, launch, seriousAxeFindings, skipsBrowser } from "../support/browser.ts";

const DESIGN = {
  name: "Conveyor",
  duty: { power: 7.5, speed: 1450 },
  stages: [{ kind: "parallel", module: 2.5, faceWidth: 40, gears: [{ teeth: 19, shift: 0.3 }, { teeth: 74 }] }],
};

describe.skipIf(skipsBrowser)("the design tools", () => {
  let app, page, faults;
  const dialog = () => page.getByRole("dialog");
  const rows = () => dialog().locator("tbody tr");
  const title = () => page.locator(".document-name").textContent();
  async function tool(name) {
    if (!(await dialog().isVisible())) await button(page, "Design tools").click();
    await button(dialog(), name).first().click();
  }
  async function run(label) {
    await button(dialog(), label).click();
    await rows().first().waitFor();
    await button(dialog(), label).waitFor({ timeout: 200_000 });
  }

  beforeAll(async () => {
    app = await launch({ design: JSON.stringify(DESIGN), webgl: false });
    ({ page, faults } = await app.visit("?design=design.json"));
  });
  afterAll(() => app?.close());

  it("searches, opens a design with a click, and undoes it", async () => {
    await tool("Size from a duty");
    await field(page, "size.ratio").fill("0");
    await button(dialog(), "Search").click();
    await dialog().getByText("0 is not allowed").waitFor();
    await field(page, "size.ratio").fill("4,5");
    await field(page, "size.mostStages").fill("1");
    await button(dialog(), "Only parallel stages").click();
    const ticked = dialog().locator(".control:has(.only) :checked");
    expect(await ticked.evaluateAll((boxes) => boxes.map(({ name }) => name))).toEqual(["size.parallel"]);
    await button(dialog(), "Search").click();
    await button(dialog(), "Cancel").click();
    await run("Search");
    expect(await seriousAxeFindings(page)).toEqual([]);
    await rows().first().click();
    await expect.poll(title).toBe("Reducer 4.5:1");
    await button(page, "Undo").click();
    await expect.poll(title).toBe("Conveyor");
  });

  it("improves a stage and sweeps an input", async () => {
    await tool("Improve a stage");
    await run("Improve");
    expect(await rows().count()).toBeGreaterThan(1);
    await tool("Sweep");
    await field(page, "sweep.stages[0].faceWidth").fill("20; 30; 40");
    await run("Run the sweep");
    const { bytes } = await downloaded(page, () => button(dialog(), "Download CSV").click());
    expect(String(bytes)).toMatch(/^\uFEFF"Stage 1, Face width, mm",Stage 1 pinion S_H,passes,problem\r\n20,\d/);
    await button(dialog(), "Module × material").click();
    await run("Fill the table");
    expect(await rows().count()).toBe(4);
  });

  it("identifies a gear, takes a spectrum, and uses a tooth set", async () => {
    await tool("Identify a gear");
    for (const [name, text] of Object.entries({ teeth: "21", tipDiameter: "58.5", span: "19.53", spanTeeth: "3" }))
      await field(page, `identify.${name}`).fill(text);
    await field(page, "identify.place").selectOption("Stage 1, gear 1");
    expect(await rows().first().textContent()).toContain("module 2.5 at 20°");
    await button(rows().first(), "Use").click();
    await expect.poll(() => field(page, "stages[0].gears[0].teeth").inputValue()).toBe("21");

    await tool("Sweep");
    expect(await rows().count(), "a table of the design before").toBe(0);
    for (const [units, tip] of [
      ["Inch", "2.30315"],
      ["Metric", "58.5"],
    ]) {
      for (const name of ["Close", "Settings", units]) await button(page, name).click();
      await tool("Identify a gear");
      expect(await field(page, "identify.tipDiameter").inputValue()).toBe(tip);
    }

    await tool("Duty");
    await button(dialog(), "Spectrum").click();
    await field(page, "spectrum.text").fill("Torque\tSpeed\tHours\n60\t1450\t100\n40,5\t1000\t900");
    await field(page, "spectrum.life").check();
    await button(dialog(), "Use as the duty").click();
    await expect.poll(() => field(page, "duty.life").inputValue()).toBe("1000");

    await tool("Tooth counts");
    await field(page, "counts.place").selectOption("A new design");
    await button(rows().first(), "Use").click();
    await button(page, "Open it").click();
    await expect.poll(title).toBe("Planetary set");
    expect(faults).toEqual([]);
  });
});
