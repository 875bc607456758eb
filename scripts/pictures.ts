// Takes the gallery's pictures and the manual's screenshots from the built app.
// `npm run pictures -- gallery meshing` takes only those, and an example's name takes only its picture.
import { mkdirSync, writeFileSync } from "node:fs";
import { EXAMPLES } from "../src/catalog/examples.ts";
import { button, downloaded, frames, launch, fromGallery } from "../tests/support/browser.ts";

const THUMBNAIL = { width: 540, height: 300, margin: 14 };

/** Each screenshot: the example, the theme, and the buttons to press. */
const SCREENSHOTS = {
  workbench: ["conveyor-reducer", "light"],
  section: ["wind-increaser", "dark", "Section", "Parts"],
  exploded: ["helical-reducer", "dark", "Explode", "Parts"],
  meshing: ["hub-planetary", "light", "Meshing"],
  "pin-forces": ["cycloidal-drive", "light", "Meshing"],
  "solid-stress": ["conveyor-reducer", "light", "Stress", "Solid parts", "Shaft 3"],
};

/** In the page: the picture cropped to what is in it, as WebP. */
async function shrink([base64, { width, height, margin }]) {
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
  const whole = new OffscreenCanvas(image.width, image.height).getContext("2d");
  whole.drawImage(image, 0, 0);
  const { data } = whole.getImageData(0, 0, image.width, image.height);
  let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
  for (let i = 0; i < data.length / 4; i++) {
    // The floor's shadow is black, and may run off the picture.
    if (data[4 * i + 3] < 20 || data[4 * i + 2] < 20) continue;
    const [x, y] = [i % image.width, Math.floor(i / image.width)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  }
  const scale = Math.min((width - 2 * margin) / (right - left), (height - 2 * margin) / (bottom - top));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = Object.assign(canvas.getContext("2d"), { imageSmoothingQuality: "high" });
  const [x, y] = [(width - scale * (left + right)) / 2, (height - scale * (top + bottom)) / 2];
  context.drawImage(image, x, y, scale * image.width, scale * image.height);
  return canvas.toDataURL("image/webp", 0.85).split(",")[1];
}

const wanted = (name) => process.argv.length === 2 || process.argv.includes(name);
const app = await launch();
try {
  const { page } = await app.visit("", { serviceWorkers: "block" });
  const press = (name) => button(page, name).click();
  for (const example of EXAMPLES.filter(({ name }) => wanted("gallery") || wanted(name))) {
    await fromGallery(page, example.title);
    await press("Record");
    const { bytes } = await downloaded(page, () => press("PNG, clear background"));
    const webp = await page.evaluate(shrink, [bytes.toString("base64"), THUMBNAIL]);
    writeFileSync(`public/pictures/${example.name}.webp`, Buffer.from(webp, "base64"));
  }
  mkdirSync("docs/images", { recursive: true });
  await page.setViewportSize({ width: 1440, height: 810 });
  for (const [file, [name, theme, ...buttons]] of Object.entries(SCREENSHOTS).filter(([key]) => wanted(key))) {
    await fromGallery(page, EXAMPLES.find((example) => example.name === name).title);
    for (const label of ["Settings", theme === "dark" ? "Dark" : "Light", "Settings", "Design", ...buttons])
      await press(label);
    await page.mouse.move(720, 20);
    await page.waitForFunction(() => !document.body.textContent.includes("Looking for a remedy"));
    await page.locator(".job").waitFor({ state: "detached" });
    // Panels are loaded when first opened.
    await page.waitForTimeout(4000);
    await frames(page);
    await page.screenshot({ path: `docs/images/${file}.png` });
  }
} finally {
  await app.close();
}
