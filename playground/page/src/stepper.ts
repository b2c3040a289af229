// Stepping and the trace table. The engine records the whole run, so going back costs nothing. When the program asks
// for input, it is recorded again with one more line.
import type * as api from "./api";
import { inputField, make, part, problemBox, say, table } from "./dom";

export class Stepper {
  private work?: api.Work;
  private input = "";
  private traced: api.Traced = { errors: [] };
  private position = 0;

  constructor(
    private readonly engine: api.Engine,
    private readonly pointAt: (line: number) => void,
  ) {
    part("back").onclick = (): void => this.goTo(this.position - 1);
    part("forward").onclick = (): void => this.goTo(this.position + 1);
    part("position").oninput = (): void => this.goTo(part<HTMLInputElement>("position").valueAsNumber);
  }

  async start(work: api.Work): Promise<void> {
    this.work = work;
    this.input = "";
    await this.record(0);
  }

  private async record(position: number): Promise<void> {
    const work = this.work;
    const traced = work && (await this.engine.ask("trace", { ...work, input: this.input }));
    if (!traced || work !== this.work) return;
    this.traced = traced;
    part("table").replaceChildren(table(traced.table ?? [], true), ...this.ending());
    this.goTo(position);
  }

  private ending(): HTMLElement[] {
    if (this.traced.errors[0]?.code === "run.end_of_input")
      return [
        inputField((line) => {
          this.input += `${line}\n`;
          void this.record(this.traced.rows?.length ?? 0);
        }),
      ];
    return this.traced.errors.length > 0 ? this.traced.errors.map(problemBox) : [make("p", "done", say(this.traced.cut ? "cut" : "finished"))];
  }

  private goTo(wanted: number): void {
    const steps = this.traced.rows ?? [];
    const last = Math.max(steps.length - 1, 0);
    this.position = Math.min(Math.max(wanted, 0), last);
    const step = steps[this.position];
    Object.assign(part<HTMLInputElement>("position"), { max: String(last), value: String(this.position) });
    part("count").textContent = `${Math.min(this.position + 1, steps.length)} / ${steps.length}`;
    part("condition").textContent = this.traced.table?.[this.position + 1]?.at(-2) ?? "";
    const variables = Object.entries(step?.variables ?? {});
    const rows = table(variables);
    variables.forEach(([name], index) => rows.rows[index]?.classList.toggle("changed", name in (step?.changes ?? {})));
    part("variables").replaceChildren(rows);
    part("calls").replaceChildren(...[say("program"), ...(step?.calls ?? [])].map((name) => make("li", "", name || "…")));
    part("printed-so-far").textContent = steps.slice(0, this.position + 1).map((each) => each.output).join("");
    part("steps-ending").replaceChildren(...(this.position === last ? this.ending() : []));
    this.pointAt(part("steps").hidden ? 0 : (step?.line ?? 0));
  }
}
