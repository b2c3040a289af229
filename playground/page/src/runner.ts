// Running a program, with its output as it comes and its input when it asks.
import type { Engine, Run, RunEvent, Work } from "./api";
import { inputField, make, part, problemBox, say } from "./dom";

export class Runner {
  private run?: Run;
  private focusBeforeInput: Element | null = null;

  constructor(
    private readonly engine: Engine,
    private readonly pointAt: (line: number) => void,
  ) {
    part("stop").onclick = (): void => this.run?.stop();
  }

  start(work: Work): void {
    this.clear();
    this.focusBeforeInput = document.activeElement;
    part<HTMLButtonElement>("stop").disabled = false;
    this.run = this.engine.run(work, (events) => {
      part("printed").append(events.map((event) => event.output ?? "").join(""));
      events.forEach((event) => this.take(event));
      if (events.length > 0) part("output").scrollTop = part("output").scrollHeight;
    });
  }

  clear(): void {
    this.run?.drop();
    this.run = undefined;
    part("printed").replaceChildren();
    part("ending").replaceChildren();
    part<HTMLButtonElement>("stop").disabled = true;
  }

  private take(event: RunEvent): void {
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
    this.run?.input(line);
  }
}
