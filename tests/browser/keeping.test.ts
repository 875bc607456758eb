/** Nothing that the user says is lost, misread or blamed wrongly. One page serves all, and each test opens its own file. */
import { readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import {
  button,
  downloaded,
  field,
  launch,
  seriousAxeFindings,
  skipsBrowser,
  solved,
  type,
} from "../support/browser.ts";
import { soon } from "./waiting.ts";

const pair = (teeth, more) => ({
  kind: "parallel",
  module: 2.5,
  faceWidth: 40,
  gears: teeth.map((count) => ({ teeth: count })),
  ...more,
});
const ONE = { name: "One", duty: { power: 3, speed: 1450 }, stages: [pair([21, 60])] };
const TWO = { ...ONE, name: "Two", stages: [pair([21, 60]), pair([23, 50])] };
const PULL = [{ radial: 4000 }];
const TEETH = "stages[0].gears[0].teeth";
const WIDTH = "stages[0].faceWidth";

describe.skipIf(skipsBrowser)("what the user said", () => {
  let app, page, context, faults;
  const press = async (...names) => {
    for (const name of names) await button(page, name).first().click();
  };
  const valueOf = (name, on = page) => soon(() => field(on, name).inputValue());
  const textOf = (selector) =>
    soon(async () => (await page.locator(selector).first().textContent()).replace(/\s/g, " "));
  const changed = () => textOf('[aria-label="What changed"]');
  const saved = async () => JSON.parse((await downloaded(page, () => press("Save"))).bytes);
  const firstUse = () => button(page.locator("tbody tr").first(), "Use").click();
  const inUnits = (units) => press("Settings", units, "Settings");
  const slots = () => page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes("autosave")).length);

  async function open(design) {
    const dataTransfer = await page.evaluateHandle((text) => {
      const files = new DataTransfer();
      files.items.add(new File([text], "design.json"));
      window.before = sessionStorage["gearwright.open"];
      return files;
    }, JSON.stringify(design));
    await page.dispatchEvent(".viewport", "drop", { dataTransfer });
    await page.waitForFunction(() => sessionStorage["gearwright.open"] !== window.before);
    await solved(page);
    await textOf(".document-name").toBe(design.name);
  }

  beforeAll(async () => {
    app = await launch({ design: JSON.stringify(ONE), webgl: false });
    ({ page, context, faults } = await app.visit("?design=design.json"));
    context.setDefaultTimeout(30_000);
  });
  afterAll(() => app.close());
  afterEach(async () => {
    if (await page.getByRole("dialog").count()) await page.keyboard.press("Escape");
    expect(faults.splice(0)).toEqual([]);
  });

  it("keeps a load and another shaft's pins through Apply, and lists what it changed", async () => {
    const shafts = [{}, { supports: [{ bearing: "6800" }, { bearing: "6800" }] }, { material: "C45", loads: PULL }];
    await open({ ...TWO, shafts });
    await page.locator(".check.fail .fix").first().click();
    await changed().toMatch(/^Advice applied.*: .* → /);
    expect((await saved()).shafts[2]).toMatchObject(shafts[2]);
    await press("Undo this");
    expect((await saved()).shafts).toEqual(shafts);
  });

  it("moves a load with its shaft, and asks before it gives up a pin", async () => {
    await open({ ...TWO, shafts: [{}, { material: "C45" }, { loads: PULL }] });
    await button(page, "Remove Stage 1").dblclick();
    await textOf("dialog").toContain("Shaft 2, Material: C45 → not given");
    expect(await seriousAxeFindings(page)).toEqual([]);
    await press("Cancel");
    expect((await saved()).stages).toHaveLength(2);
    await press("Remove Stage 1", "Give them up");
    await changed().toContain("Shaft 3: now shaft 2, with its pins and loads");
    expect(await seriousAxeFindings(page)).toEqual([]);
    expect((await saved()).shafts).toEqual([{}, { loads: PULL }]);
  });

  it("takes one stage for a double click, and says that a torque replaces the power", async () => {
    await open({ ...TWO, stages: [...TWO.stages, pair([25, 45])] });
    await button(page, "Remove Stage 1").dblclick();
    await type(page, "duty.torque", "20");
    await changed().toContain("Duty, Power: 3 kW → not given");
    expect((await saved()).stages).toHaveLength(2);
  });

  it("takes a value when it is finished, and keeps refused text with its field", async () => {
    await open(TWO);
    await field(page, WIDTH).fill("1,");
    await page.waitForTimeout(900);
    await field(page, WIDTH).press("Escape");
    await field(page, "name").fill("Slip");
    await field(page, "name").press("Escape");
    expect(await saved()).toMatchObject(TWO);
    await type(page, WIDTH, "wide");
    await press("Move Stage 1 down");
    await valueOf("stages[1].faceWidth").toBe("wide");
    await valueOf(WIDTH).toBe("40");
    await press("Undo");
    await soon(() => page.locator(".problem").count()).toBe(0);
    await type(page, WIDTH, "wide");
    await open(ONE);
    await valueOf(WIDTH).toBe("40");
  });

  it("reads fractions of an inch, a pitch, a hardness and a bearing's number", async () => {
    const material = { base: "42CrMo4", hardness: 300 };
    await open({ ...ONE, stages: [pair([21, 60], { material })], shafts: [{ supports: [{ bearing: "6205" }] }] });
    await type(page, "stages[0].module", "10 DP");
    await type(page, "stages[0].material.hardness", "29 HRC");
    await page.getByRole("button", { name: /^Shafts/ }).click();
    await page
      .getByRole("button", { name: /^Bearings/ })
      .first()
      .click();
    await type(page, "shafts[0].supports[0].bearing", "6800");
    await inUnits("Inch");
    await type(page, WIDTH, "1 1/4");
    await inUnits("Metric");
    expect(await saved()).toMatchObject({
      stages: [{ module: 2.54, faceWidth: 31.75, material: { hardness: 279 } }],
      shafts: [{ supports: [{ bearing: "6800" }] }],
    });
    expect(await page.getByText("not in the catalogue").count()).toBe(0);
  });

  it("keeps the life and a standstill of a pasted spectrum, and reads its units", async () => {
    await open(ONE);
    await press("Design tools");
    for (const name of ["Duty", "Spectrum"]) await button(page.getByRole("dialog"), name).click();
    await field(page, "spectrum.text").fill("Torque %;Speed;Time\n60;1450;10");
    await page.getByRole("dialog").getByRole("alert").waitFor();
    await field(page, "spectrum.text").fill("Torque;Speed;Duration ms\n60;1450;90000\n600;0;10000");
    await textOf("label.tool-note").toMatch(/Make its 0\.0277\d h the life, in place of 20 000 h/);
    await press("Use as the duty");
    await changed().toContain("The duty is replaced");
    const { duty } = await saved();
    expect([duty.life, duty.spectrum[1]]).toEqual([undefined, expect.objectContaining({ torque: 600, speed: 0 })]);
  });

  it("uses an identified gear with its helix, and asks before another changes it", async () => {
    await open(ONE);
    const identify = async (place, readings) => {
      await press("Design tools", "Identify a gear");
      for (const [name, text] of Object.entries(readings)) await field(page, `identify.${name}`).fill(text);
      await field(page, "identify.place").selectOption(place);
      await firstUse();
    };
    await identify("Stage 1, gear 1", { teeth: "24", helixAngle: "15", tipDiameter: "53.69", hardness: "29 HRC" });
    expect((await saved()).stages[0]).toMatchObject({ helixAngle: 15, gears: [{ teeth: 24, measured: true }, {}] });
    await identify("Stage 1, gear 2", { teeth: "40", helixAngle: "0", tipDiameter: "126" });
    await textOf("dialog").toContain("Stage 1, Helix angle: 15° → 0°");
    await press("Cancel");
  });

  it("uses tooth counts without resetting the stage or replacing the design", async () => {
    const hub = JSON.parse(readFileSync("public/examples/hub-planetary.json", "utf8"));
    hub.stages[0].helixAngle = 5;
    await open(hub);
    await press("Design tools", "Tooth counts");
    await field(page, "counts.leastRatio").fill("49:10");
    await firstUse();
    await changed().toContain("Stage 1, Module: 0.95 mm → 2 mm");
    expect(await page.getByText("cannot be built").count()).toBe(0);
    expect((await saved()).stages[0]).toMatchObject({ faceWidth: 10, helixAngle: 5 });
    await open(ONE);
    await press("Design tools");
    await firstUse();
    await changed().toContain("added as stage 2");
    expect(await saved()).toMatchObject({ name: "One", stages: [ONE.stages[0], { kind: "planetary" }] });
  });

  it("sweeps in the user's units, on screen and in the CSV", async () => {
    await open(ONE);
    await inUnits("Inch");
    await press("Design tools", "Sweep");
    await field(page, `sweep.${WIDTH}.inch`).fill("20,30");
    await press("Run the sweep");
    await textOf("dialog .problem").toContain("ambiguous");
    await field(page, `sweep.${WIDTH}.inch`).fill("25.4 mm");
    await press("Run the sweep");
    await textOf("tbody td").toBe("1");
    const { bytes } = await downloaded(page, () => press("Download CSV"));
    expect(String(bytes)).toMatch(/^\uFEFF"Stage 1, Face width, in",.*\r\n1,\d/);
    await press("Close");
    await inUnits("Metric");
  });

  it("names the field of an error, goes there, and applies the suggestion", async () => {
    await open({ ...TWO, stages: [pair([21, 60]), pair([10, 40])] });
    await type(page, "stages[1].gears[0].shift", "1.5");
    await textOf(".message.error").toContain("Stage 2, gear 1, Profile shift: with 1.5");
    await press("Parts", "Go to the field");
    await soon(() => page.evaluate(() => document.activeElement.name)).toBe("stages[1].gears[0].shift");
    await page.getByRole("button", { name: /^Use / }).click();
    await changed().toContain("Stage 2, gear 1, Profile shift: 1.5 → ");
    await soon(() => page.locator(".message.error").count()).toBe(0);
  });

  it("takes back the edit that broke the design and keeps a later one, after a reload too", async () => {
    await open(ONE);
    await type(page, TEETH, "2");
    await type(page, "duty.power", "5");
    await page.reload();
    await press("Take it back");
    await valueOf(TEETH).toBe("21");
    await valueOf("duty.power").toBe("5");
  });

  it("opens a saved file with its error, and neither shows nor shares the former design", async () => {
    await open(ONE);
    await type(page, "name", "Broken");
    await type(page, TEETH, "2");
    const outOfRange = await saved();
    const unbuildable = { ...ONE, name: "Broken", stages: [pair([21, 60], { centerDistance: 20 })] };
    for (const design of [outOfRange, unbuildable]) {
      await open(TWO);
      await open(design);
      await textOf(".message.error").toMatch(/^This design cannot be built\.Stage 1/);
      expect([await page.locator(".verdict").count(), await button(page, "Share").isDisabled()]).toEqual([0, true]);
      await page.reload();
      await textOf(".document-name").toBe("Broken");
    }
  });

  it("makes no copies for going back to a pinned design", async () => {
    await open(ONE);
    await type(page, "name", "Pinned");
    await press("Compare", "Pin this design");
    const before = await slots();
    for (const width of ["41", "42", "43"]) {
      await type(page, WIDTH, width);
      await press("Go back to the pinned design");
    }
    await changed().toContain("Face width: 43 mm → 40 mm");
    expect(await slots()).toBe(before);
    await press("Checks");
  });

  it("opens the latest work in a new tab, which keeps it while the first goes on", async () => {
    await open(ONE);
    await type(page, TEETH, "27");
    await open(TWO);
    const second = await context.newPage();
    await second.goto(app.address);
    await valueOf(TEETH, second).toBe("27");
    await page.bringToFront();
    await press("Undo");
    await type(page, TEETH, "28");
    await second.reload();
    await valueOf(TEETH, second).toBe("27");
    await second.close();
  });

  it("records the 2D meshing view while that is open", async () => {
    await open(ONE);
    await press("Meshing");
    const { width, height } = await page.locator(".paper > svg").boundingBox();
    await press("Record");
    const { bytes } = await downloaded(page, () => press("Save PNG"));
    expect(bytes.readUInt32BE(16) / bytes.readUInt32BE(20)).toBeCloseTo(width / height, 2);
    expect(bytes.length).toBeGreaterThan(50_000);
    await press("Record", "1 s", "360p");
    expect((await downloaded(page, () => press("Record video"))).name).toMatch(/^One-running\./);
  });
});
