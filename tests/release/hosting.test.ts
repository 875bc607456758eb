/** The service worker on hosts that redirect, fail, and bring a new release. */
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { expect, test } from "vitest";
import { openChromium, skipsBrowser } from "../support/browser.ts";

const WORKER = readFileSync("src/app/storage/service-worker.js", "utf8");
const KERNEL = "assets/opencascade.full-1.wasm";

test.skipIf(skipsBrowser)(
  "the page and its kernel outlive a redirect, a new release, a 502 and the host",
  async ({ onTestFinished }) => {
    let [release, isDown] = [1, false];
    const server = createServer(({ url }, response) => {
      const send = (type, text, kept = "no-cache") =>
        response.writeHead(200, { "content-type": type, "cache-control": kept }).end(text);
      if (isDown) return response.writeHead(502).end("Bad gateway");
      if (url === "/index.html") return response.writeHead(301, { location: "/" }).end();
      if (url === "/")
        return send("text/html", `<title>Release ${release}</title>`, release === 1 ? "max-age=600" : "no-cache");
      if (url !== "/service-worker.js") return send("application/wasm", "kernel", "no-store");
      return send(
        "text/javascript",
        `const FILES = ${JSON.stringify(["index.html", KERNEL])}; const VERSION = "${release}";\n${WORKER}`,
      );
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const browser = await openChromium(["--disable-gpu"]);
    const stop = () => server.close().closeAllConnections();
    onTestFinished(() => browser.close().finally(stop));
    const context = await browser.newContext();
    const open = async () => {
      const page = await context.newPage();
      await page.goto(`http://127.0.0.1:${port}/`);
      return page;
    };
    const { port } = server.address();

    const first = await open();
    await first.evaluate(async () => {
      await navigator.serviceWorker.register("service-worker.js");
      (await navigator.serviceWorker.ready).active.postMessage("keep OpenCascade");
    });
    await expect
      .poll(() => first.evaluate(async (file) => Boolean(await caches.match(file)), KERNEL), { timeout: 20_000 })
      .toBe(true);
    release = 2;
    await first.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect
      .poll(() => first.evaluate(async () => (await navigator.serviceWorker.ready).waiting !== null), {
        timeout: 20_000,
      })
      .toBe(true);
    await first.close();

    isDown = true;
    // The new release takes over a moment after the last page has closed.
    const titleNow = async () => {
      const page = await open();
      return page.title().finally(() => page.close());
    };
    await expect.poll(titleNow, { timeout: 30_000, interval: 500 }).toBe("Release 2");
    stop();
    const last = await open();
    expect([await last.title(), await last.evaluate(async (file) => (await fetch(file)).text(), KERNEL)]).toEqual([
      "Release 2",
      "kernel",
    ]);
  },
);
