// The service worker: keeps one whole version of the site, and changes to the next only when it has all of that.
// It is itself the same for every version, since a page that is reloaded while one worker replaces another can hang.
declare const self: ServiceWorkerGlobalScope;
export {};

// Several sites may share a host, each in its own folder.
const family = `koine ${self.registration.scope} `;

/** The front page names each file that it needs, with the version. */
async function keepNewest(): Promise<void> {
  const html = await (await fetch("index.html", { cache: "no-cache" })).text();
  const files = [...html.matchAll(/[\w.]+\?v=(\d+)/g)];
  const shelf = family + files[0]?.[1];
  if (files.length === 0 || shelf === (await wholeShelf())) return;
  const cache = await caches.open(shelf);
  await cache.addAll(files.map(([name]) => name));
  // Not the response itself, which a browser refuses if the host has redirected it.
  await cache.put("./", new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
  for (const name of await caches.keys()) if (name.startsWith(family) && name !== shelf) await caches.delete(name);
}

async function wholeShelf(): Promise<string | undefined> {
  for (const name of (await caches.keys()).reverse()) if (name.startsWith(family) && (await caches.match("./", { cacheName: name }))) return name;
  return undefined;
}

async function update(): Promise<void> {
  await navigator.locks.request(family, keepNewest).catch(() => undefined); // It may be offline.
  const kept = (await wholeShelf())?.slice(family.length);
  for (const client of await self.clients.matchAll({ includeUncontrolled: true })) if (kept && isFront(client.url)) client.postMessage(kept);
}

function isFront(url: string): boolean {
  return new URL(url).pathname.replace(/index\.html$/, "") === new URL(self.registration.scope).pathname;
}

async function answer(request: Request): Promise<Response> {
  const cacheName = await wholeShelf();
  const kept = cacheName && (await caches.match(isFront(request.url) ? "./" : request, { cacheName, ignoreVary: true }));
  return kept || fetch(request);
}

self.onactivate = (event): void => event.waitUntil(self.clients.claim());
self.onfetch = (event): void => event.respondWith(answer(event.request));
self.onmessage = (event): void => event.waitUntil(update());
