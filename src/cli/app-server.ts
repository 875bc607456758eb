import { once } from "node:events";
import { createReadStream, readdirSync, statSync } from "node:fs";
import type { Server } from "node:http";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { pipeline } from "node:stream";

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".webp": "image/webp",
  ".woff2": "font/woff2",
};

export const DESIGN_ROUTE = "design.json";

/** Serves the files of the built app, and the design if there is one, on loopback. No request is ever turned into a path. */
export async function serveApp(
  folder: string,
  port: number,
  design?: string,
): Promise<{ server: Server; origin: string }> {
  const files = new Map(
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [`/${name.split(sep).join("/")}`, join(folder, name)]),
  );
  const server = createServer((request, response) => {
    const route = (request.url ?? "/").split("?")[0].replace(/\/{2,}/g, "/");
    const file = files.get(route === "/" ? "/index.html" : route);
    // Another site could otherwise read the design by pointing its own name at this address.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? "")) response.writeHead(403).end();
    else if (request.method !== "GET" && request.method !== "HEAD")
      response.writeHead(405, { allow: "GET, HEAD" }).end();
    else if (route === `/${DESIGN_ROUTE}` && design !== undefined)
      response.writeHead(200, { "content-type": TYPES[".json"], "cache-control": "no-store" }).end(design);
    else if (file === undefined) response.writeHead(404).end();
    else
      pipeline(
        createReadStream(file),
        response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "application/octet-stream" }),
        () => {},
      );
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return { server, origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}
