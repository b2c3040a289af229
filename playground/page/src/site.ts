// The page as `koine site` writes it.
import { button, make, part, say } from "./dom";
import { browserEngine } from "./engines/browser";
import { Marking } from "./marking";
import { startPlayground } from "./playground";

const version = new URL((document.currentScript as HTMLScriptElement).src).searchParams.get("v") ?? "";

/** Browsers allow this only under https, and on the machine itself. */
async function keepForOffline(): Promise<void> {
  const { serviceWorker } = navigator;
  serviceWorker.onmessage = ({ data }: MessageEvent<string>): void => {
    document.body.dataset.offline = data;
    if (data !== version) part("update").replaceChildren(make("span", "", say("updated")), button(say("reload"), () => location.reload()));
  };
  await serviceWorker.register("offline.js", { updateViaCache: "none" });
  const registration = await serviceWorker.ready;
  const lookForUpdate = (): void => registration.active?.postMessage("update");
  document.addEventListener("visibilitychange", lookForUpdate);
  lookForUpdate();
}

browserEngine(version)
  .then((engine) => {
    new Marking(engine);
    part("tab-marking").hidden = false;
    return startPlayground(engine);
  })
  .then(
    () => keepForOffline().catch(() => undefined),
    (error: unknown) => {
      console.error(error);
      part("loading").hidden = true;
      part("unavailable").hidden = false;
    },
  );
