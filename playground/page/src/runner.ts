// Running a program, with its output as it comes and its input when it asks.
import * as api from "./api";
import { inputField, make, part, problemBox, say } from "./dom";

export class Runner {
  private connection?: AbortController;
  private id?: string;

  constructor(private readonly pointAt: (line: number) => void) {}

  async start(work: api.Work): Promise<void> {
    this.connection?.abort();
    const connection = (this.connection = new AbortController());
    this.id = undefined;
    part("printed").replaceChildren();
    part("ending").replaceChildren();
    part<HTMLButtonElement>("stop").disabled = false;
    let hasEnded = false;
    try {
      for await (const events of api.run(work, connection.signal)) {
        part("printed").append(events.map((event) => event.output ?? "").join(""));
        for (const event of events) hasEnded = this.take(event) || hasEnded;
        if (events.length > 0) part("output").scrollTop = part("output").scrollHeight;
      }
    } catch {
      // Reported below, unless the run was dropped on purpose.
    }
    if (this.connection !== connection) return;
    part<HTMLButtonElement>("stop").disabled = true;
    if (!hasEnded) part("ending").replaceChildren(connection.signal.aborted ? "" : problemBox({ code: "", severity: "error", message: say("offline") }));
  }

  /** The server is asked first, so that it can say where the program was. */
  stop(): void {
    const connection = this.connection;
    if (this.id) void api.stop(this.id);
    setTimeout(() => connection?.abort(), this.id ? 1500 : 0);
  }

  /** Returns whether the run is over. */
  private take(event: api.RunEvent): boolean {
    this.id = event.run ?? this.id;
    if (event.input) part("ending").replaceChildren(inputField((line) => this.answer(line)));
    if (!event.errors) return false;
    const ending = event.errors.length > 0 ? event.errors.map(problemBox) : [make("p", "done", say("finished"))];
    part("ending").replaceChildren(...(event.warnings ?? []).map(problemBox), ...ending);
    this.pointAt(event.errors[0]?.range ? (event.errors[0].line ?? 0) : 0);
    return true;
  }

  private answer(line: string): void {
    part("printed").append(make("span", "typed", `${line}\n`));
    if (this.id) void api.sendInput(this.id, line);
  }
}
