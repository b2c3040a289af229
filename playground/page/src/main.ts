// The page as `koine serve` gives it.
import { notify, say } from "./dom";
import { serverEngine } from "./engines/server";
import { startPlayground } from "./playground";

window.onunhandledrejection = (): void => notify(say("offline") || "…");
void startPlayground(serverEngine);
