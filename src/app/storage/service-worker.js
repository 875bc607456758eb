// Keeps the page working offline. The build puts FILES and VERSION in front of this.
/* global FILES, VERSION */
const SCOPE = self.registration.scope;
const PREFIX = `gearwright ${SCOPE} `;
const CACHE = PREFIX + VERSION;
const KNOWN = new Set(FILES.map((file) => SCOPE + file));
const isKernel = (file) => file.endsWith(".wasm") && !file.includes("manifold");

/** A host may redirect index.html to its folder, and a page cannot be opened from a response that says so. */
const plain = (response) => (response.redirected ? new Response(response.body, response) : response);

/** An asset's name changes with its content, so any release's copy will do. Anything else is fetched afresh. */
async function keep(cache, file, needed = true) {
  const isAsset = file.startsWith("assets/");
  const kept = isAsset && (await caches.match(file, { ignoreVary: true }));
  if (!kept && !needed) return;
  const response = kept || (await fetch(file, { cache: isAsset ? "default" : "reload" }));
  if (!response.ok) throw new Error(`${file}: status ${response.status}`);
  await cache.put(file, plain(response));
}

// OpenCascade is large, so it is kept only once it has been asked for.
self.addEventListener("install", (event) => {
  event.waitUntil(
    caches.open(CACHE).then((cache) => Promise.all(FILES.map((file) => keep(cache, file, !isKernel(file))))),
  );
});

// A new release takes over only when the pages of the last are closed, since they may still need its files.
self.addEventListener("activate", (event) => {
  const isOld = (name) => name.startsWith(PREFIX) && name !== CACHE;
  const dropped = caches.keys().then((names) => Promise.all(names.filter(isOld).map((name) => caches.delete(name))));
  event.waitUntil(dropped.then(() => self.clients.claim()));
});

// On a first visit the page has fetched it before this worker was there to see.
self.addEventListener("message", (event) => {
  const keepKernel = (cache) => Promise.allSettled(FILES.filter(isKernel).map((file) => keep(cache, file)));
  if (event.data === "keep OpenCascade") event.waitUntil(caches.open(CACHE).then(keepKernel));
});

async function answer(event, address) {
  const cache = await caches.open(CACHE);
  const kept = await cache.match(address, { ignoreVary: true });
  if (kept && address.startsWith(`${SCOPE}assets/`)) return kept;
  // It may be newer on the server, unless that is down.
  if (kept)
    return fetch(event.request).then(
      (response) => (response.status >= 500 ? kept : response),
      () => kept,
    );
  const response = await fetch(event.request);
  if (response.ok) event.waitUntil(cache.put(address, response.clone()).catch(() => undefined));
  return response;
}

self.addEventListener("fetch", (event) => {
  const [path] = event.request.url.split(/[?#]/);
  const address = path === SCOPE ? `${SCOPE}index.html` : path;
  if (event.request.method === "GET" && KNOWN.has(address)) event.respondWith(answer(event, address));
});
