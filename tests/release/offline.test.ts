import { expect, test } from "vitest";
import { button, downloaded, launch, skipsBrowser } from "../support/browser.ts";
import { designOf, pairOf } from "../support/designs.ts";

// It starts OpenCascade twice. The page alone is tried offline in tests/browser.
test.skipIf(skipsBrowser)("after one visit the page writes a STEP offline", async ({ onTestFinished }) => {
  const app = await launch({
    design: JSON.stringify(designOf(pairOf({ teeth: 20 }, { teeth: 31 }), { housing: { none: true } })),
    webgl: false,
  });
  onTestFinished(app.close);
  const { page } = await app.visit("?design=design.json", { preferences: { exact: true } });
  const kept = () =>
    page.evaluate(async () => {
      const requests = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
      return requests.flat().some(({ url }) => /opencascade.*\.wasm$/.test(url));
    });
  await expect.poll(kept, { timeout: 90_000, interval: 500 }).toBe(true);
  app.stopServer();
  await page.reload();
  await button(page, "Export").click();
  const { bytes } = await downloaded(page, () => button(page, "Download STEP").click());
  expect(String(bytes)).toContain("MANIFOLD_SOLID_BREP");
});
