// Keeps the page working offline. The build puts FILES and VERSION in front of this.
/* global FILES, VERSION */
const SCOPE = self.registration.scope;
const PREFIX = `gearwright ${SCOPE} `;
const CACHE = PREFIX + VERSION;
const KNOWN = new Set(FILES.map((file) => SCOPE + file));
const isKernel = (file) => file.endsWith(".wasm") && !file.includes("manifold");

// OpenCascade is large, so it is kept only once it has been asked for.
self.addEventListener("install", (event) => {
  const wanted = FILES.filter((file) => !isKernel(file));
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(wanted)));
});

// A new release takes over only when the pages of the last are closed, since they may still need its files.
self.addEventListener("activate", (event) => {
  const isOld = (name) => name.startsWith(PREFIX) && name !== CACHE;
  const dropped = caches.keys().then((names) => Promise.all(names.filter(isOld).map((name) => caches.delete(name))));
  event.waitUntil(dropped.then(() => self.clients.claim()));
});

// On a first visit the page has fetched it before this worker was there to see.
self.addEventListener("message", (event) => {
  const keep = async (file) => {
    const cache = await caches.open(CACHE);
    if (!(await cache.match(file, { ignoreVary: true }))) await cache.add(file);
  };
  if (event.data === "keep OpenCascade") event.waitUntil(Promise.allSettled(FILES.filter(isKernel).map(keep)));
});

async function answer(event, address) {
  const cache = await caches.open(CACHE);
  const kept = await cache.match(address, { ignoreVary: true });
  // An asset's name changes with its content. Anything else may be newer on the server.
  if (kept) return address.startsWith(`${SCOPE}assets/`) ? kept : fetch(event.request).catch(() => kept);
  const response = await fetch(event.request);
  if (response.ok) event.waitUntil(cache.put(address, response.clone()).catch(() => undefined));
  return response;
}

self.addEventListener("fetch", (event) => {
  const [path] = event.request.url.split(/[?#]/);
  const address = path === SCOPE ? `${SCOPE}index.html` : path;
  if (event.request.method === "GET" && KNOWN.has(address)) event.respondWith(answer(event, address));
});
