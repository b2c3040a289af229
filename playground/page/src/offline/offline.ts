// The service worker: keeps one whole version of the site, and changes to the next only when it has all of that.
declare const self: ServiceWorkerGlobalScope;
declare const FILES: string[];
export {};

const version = "@VERSION@";
// Several sites may share a host, each in its own folder.
const family = `koine ${self.registration.scope} `;
const shelf = family + version;

async function install(): Promise<void> {
  const cache = await caches.open(shelf);
  const front = await fetch("index.html", { cache: "no-cache" });
  const html = await front.text();
  if (!html.includes(version)) throw new Error("The host is between two versions.");
  await cache.addAll(FILES.map((name) => `${name}?v=${version}`));
  // Not the response itself, which a browser refuses if the host has redirected it.
  await cache.put("./", new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
  for (const name of await caches.keys()) if (name.startsWith(family) && name !== shelf) await caches.delete(name);
  await tellVersion();
  await self.skipWaiting();
}

/** Not always this worker's own: a browser may keep a worker in charge for a while after its successor is ready. */
async function wholeShelf(): Promise<string> {
  for (const name of await caches.keys()) if (name.startsWith(family) && (await caches.match("./", { cacheName: name }))) return name;
  return shelf;
}

async function tellVersion(): Promise<void> {
  const kept = (await wholeShelf()).slice(family.length);
  for (const client of await self.clients.matchAll({ includeUncontrolled: true })) if (isFront(client.url)) client.postMessage(kept);
}

function isFront(url: string): boolean {
  return new URL(url).pathname.replace(/index\.html$/, "") === new URL(self.registration.scope).pathname;
}

async function answer(request: Request): Promise<Response> {
  return (await caches.match(isFront(request.url) ? "./" : request, { cacheName: await wholeShelf(), ignoreVary: true })) ?? fetch(request);
}

self.oninstall = (event): void => event.waitUntil(install());
self.onactivate = (event): void => event.waitUntil(self.clients.claim());
self.onfetch = (event): void => event.respondWith(answer(event.request));
self.onmessage = (event): void => event.waitUntil(tellVersion());
