/** Measures the built app from outside, by counting what it asks of the browser. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { EXAMPLES } from "../../src/catalog/examples.ts";
import { APP_FOLDER, button, field, frames, launch, fromGallery } from "../support/browser.ts";
import { row } from "./measure.ts";

/** Nothing is drawn, since a software renderer would hold up the script that is being timed. */
const METERS = `{
  const meters = (window.meters = { calls: 0, buffers: 0, frames: new Map() });
  meters.tasks = [];
  new PerformanceObserver((list) => meters.tasks.push(...list.getEntries().map(({ duration }) => duration)))
    .observe({ type: "longtask" });
  const gl = WebGL2RenderingContext.prototype;
  const count = () => void meters.calls++;
  for (const name of ["drawArrays", "drawElements", "drawArraysInstanced", "drawElementsInstanced"]) gl[name] = count;
  const { getExtension, createBuffer, deleteBuffer } = gl;
  gl.getExtension = function (name) {
    const extension = getExtension.call(this, name);
    return name === "WEBGL_multi_draw" && extension ? { multiDrawArraysWEBGL: count, multiDrawElementsWEBGL: count } : extension;
  };
  gl.createBuffer = function () { meters.buffers++; return createBuffer.call(this); };
  gl.deleteBuffer = function (buffer) { meters.buffers--; deleteBuffer.call(this, buffer); };
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (work) => request((now) => {
    const [start, calls] = [performance.now(), meters.calls];
    work(now);
    const [time, drawn] = meters.frames.get(now) ?? [0, 0];
    meters.frames.set(now, [time + performance.now() - start, drawn + meters.calls - calls]);
  });
}`;

/** Steps a field up and down, and gives the milliseconds from each key to the end of the frame that shows it. */
const edits = (name, count) => `(async () => {
  const times = [];
  for (let i = 0; i < ${count}; i++) {
    const [start, calls] = [performance.now(), meters.calls];
    const key = new KeyboardEvent("keydown", { key: i % 100 < 50 ? "ArrowUp" : "ArrowDown", bubbles: true });
    document.getElementsByName("${name}")[0].dispatchEvent(key);
    while (meters.calls === calls && performance.now() - start < 2000) await new Promise(requestAnimationFrame);
    times.push(performance.now() - start);
    await new Promise((done) => setTimeout(done, 20));
  }
  meters.frames.clear();
  return times;
})()`;

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Since it was last asked. The browser reports only tasks of over 50 ms. */
const longTasks = async (page, during) => {
  const tasks = await page.evaluate("meters.tasks.splice(0)");
  const longest = tasks.length > 0 ? `, the longest of ${Math.round(Math.max(...tasks))} ms` : "";
  return row(`App: tasks over 50 ms ${during}${longest}`, tasks.length, "", 0);
};

async function firstDownload(page) {
  const names = await page.evaluate(`performance.getEntriesByType("resource").map(({ name }) => name)`);
  // The advisor is fetched after the picture, by a worker.
  const files = ["index.html", ...new Set(names.map((name) => name.split("/gearwright/")[1]))].filter(
    (name) => !name.includes("advisor"),
  );
  const bytes = files.reduce((sum, name) => sum + gzipSync(readFileSync(join(APP_FOLDER, name))).length, 0);
  return [
    row("App: download for the first picture, gzipped", bytes / 1000, "kB", 600),
    row("App: WASM files in it", files.filter((name) => /wasm|kernel/.test(name)).length, "", 0),
  ];
}

async function running(page, name) {
  await button(page, "Play").click();
  await page.waitForFunction("meters.frames.size > 60");
  await page.evaluate("meters.frames.clear()");
  await page.waitForFunction("meters.frames.size > 40");
  const drawn = await page.evaluate("[...meters.frames.values()].filter(([, calls]) => calls > 0)");
  await button(page, "Pause").click();
  await page.evaluate("meters.frames.clear()");
  return [
    row(`App: script in a frame of ${name}`, median(drawn.map(([time]) => time)), "ms", 2),
    row(`App: draw calls in a frame of ${name}`, Math.max(...drawn.map(([, calls]) => calls)), "", 200),
  ];
}

export default async function measure() {
  const app = await launch();
  try {
    const { page, context } = await app.visit("", { before: METERS, serviceWorkers: "block" });
    const rows = await firstDownload(page);
    await page.evaluate("meters.tasks.length = 0");
    for (const example of EXAMPLES) {
      await fromGallery(page, example.title);
      rows.push(...(await running(page, example.name)));
    }
    rows.push(await longTasks(page, "while every example is opened and turned"));
    await fromGallery(page, EXAMPLES[0].title);
    await page.waitForTimeout(2000);
    await frames(page);
    const calls = await page.evaluate("meters.calls");
    await page.waitForTimeout(1000);
    rows.push(row("App: draw calls in a second while paused", (await page.evaluate("meters.calls")) - calls, "", 0));

    const name = "stages[0].faceWidth";
    await field(page, name).waitFor();
    const session = await context.newCDPSession(page);
    const held = async () => {
      await page.waitForTimeout(1000);
      await session.send("HeapProfiler.collectGarbage");
      return [(await session.send("Runtime.getHeapUsage")).usedSize / 1e6, await page.evaluate("meters.buffers")];
    };
    await page.evaluate(edits(name, 100));
    const before = await held();
    await page.evaluate("meters.tasks.length = 0");
    const times = await page.evaluate(edits(name, 200));
    rows.push(await longTasks(page, "in 200 edits"));
    const after = await held();
    return [
      ...rows,
      row("App: an edit turned into a new picture", median(times), "ms", 50),
      row(`App: growth of the ${before[0].toFixed(0)} MB heap over 200 edits`, after[0] - before[0], "MB", 2),
      row("App: growth of the geometry buffers over 200 edits", after[1] - before[1], "", 0),
    ];
  } finally {
    await app.close();
  }
}
