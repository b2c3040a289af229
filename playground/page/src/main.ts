import { setup } from "./api";
import { notify, say } from "./dom";
import { Playground } from "./playground";

window.onunhandledrejection = (): void => notify(say("offline") || "…");
void setup().then((answer) => new Playground(answer).start());
