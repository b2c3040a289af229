// Running a program, with its output as it comes and its input when it asks.
import type { Engine, Recording, Run, RunEvent, Work } from "./api";
import { inputField, make, part, problemBox, say } from "./dom";
import { PictureView } from "./picture";
import type { Replay } from "./replay";

export class Runner {
  private run?: Run;
  private recording?: Recording;
  private readonly picture: PictureView;
  private focusBeforeInput: Element | null = null;

  constructor(
    private readonly engine: Engine,
    private readonly replay: Replay,
    private readonly pointAt: (line: number) => void,
    name: () => string,
  ) {
    this.picture = new PictureView(part("picture"), name);
    part("stop").onclick = (): void => this.run?.stop();
  }

  start(work: Work): void {
    this.clear();
    this.focusBeforeInput = document.activeElement;
    part<HTMLButtonElement>("stop").disabled = false;
    this.recording = this.replay.begin(work);
    this.run = this.engine.run({ ...work, seed: this.recording.seed }, (events) => {
      part("printed").append(events.map((event) => event.output ?? "").join(""));
      events.forEach((event) => this.take(event));
      if (events.length > 0 && !part("picture").hasChildNodes()) part("output").scrollTop = part("output").scrollHeight;
    });
  }

  clear(): void {
    this.run?.drop();
    this.run = undefined;
    this.picture.load();
    this.picture.showAt(0);
    part("printed").replaceChildren();
    part("ending").replaceChildren();
    part<HTMLButtonElement>("stop").disabled = true;
  }

  /** Before the robot has set off. */
  async showWorld(work: Work): Promise<void> {
    this.clear();
    if (!work.world) return;
    const { picture, errors } = await this.engine.ask("world", { ...work, world: work.world });
    if (this.run) return;
    this.picture.load(picture);
    part("ending").replaceChildren(...errors.map(problemBox));
  }

  private take(event: RunEvent): void {
    if (event.picture) {
      this.picture.load(event.picture);
      this.picture.play();
    }
    if (event.times && this.recording) this.recording.times = event.times;
    if (event.input) part("ending").replaceChildren(inputField((line) => this.answer(line)));
    if (!event.errors) return;
    const ending = event.errors.length > 0 ? event.errors.map(problemBox) : [make("p", "done", say("finished"))];
    part("ending").replaceChildren(...(event.warnings ?? []).map(problemBox), ...ending);
    this.pointAt(event.errors[0]?.range ? (event.errors[0].line ?? 0) : 0);
    // What had the focus is gone, or is about to be disabled.
    if ([document.body, part("stop")].some((each) => each === document.activeElement) && this.focusBeforeInput instanceof HTMLElement) this.focusBeforeInput.focus();
    part<HTMLButtonElement>("stop").disabled = true;
  }

  private answer(line: string): void {
    part("printed").append(make("span", "typed", `${line}\n`));
    if (this.recording) this.recording.input += `${line}\n`;
    this.run?.input(line);
  }
}
