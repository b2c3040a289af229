// A teacher's marking, in the browser's engine: drop the files, and save the reports.
import type { Engine, Marks } from "./api";
import { button, make, part, problemBox, say, table } from "./dom";
import { bytesOf, download } from "./files";

function marksTable({ possible, submissions }: Marks): HTMLElement {
  const rows = submissions.map(({ name, points, file, doubts }) => [name, `${doubts.length > 0 && points === 0 ? "?" : points}/${possible}`, file, doubts.join(" ")]);
  return table(rows);
}

export class Marking {
  private readonly dropped = new Map<string, File>();
  private latest: Promise<void> = Promise.resolve();

  constructor(private readonly engine: Engine) {
    const input = part<HTMLInputElement>("marking-files");
    part("marking-open").onclick = (): void => input.click();
    input.onchange = (): void => {
      this.take([...(input.files ?? [])]);
      input.value = "";
    };
    part("marking").ondragover = (event): void => event.preventDefault();
    part("marking").ondrop = (event): void => {
      event.preventDefault();
      this.take([...(event.dataTransfer?.files ?? [])]);
    };
  }

  /** The files may come one after the other. A new one takes the place of the last of its kind. */
  private take(files: File[]): void {
    const kindOf = ({ name }: File): string => (/^koine\.ya?ml$/i.test(name) ? "course" : /\.ya?ml$/i.test(name) ? "assignment" : /\.csv$/i.test(name) ? "worksheet" : "work");
    for (const [name, old] of this.dropped) if (files.some((file) => kindOf(file) === kindOf(old))) this.dropped.delete(name);
    for (const file of files) this.dropped.set(file.name, file);
    const all = [...this.dropped.values()];
    part("marking-list").textContent = all.map(({ name }) => name).join(", ");
    const isComplete = ["assignment", "work"].every((kind) => all.some((file) => kindOf(file) === kind));
    const mark = (): Promise<void> => this.mark(all);
    if (isComplete) this.latest = this.latest.then(mark, mark);
  }

  private async mark(dropped: File[]): Promise<void> {
    const locale = document.documentElement.lang;
    const progress = make("progress");
    progress.setAttribute("aria-label", say("marking"));
    part("marks").replaceChildren(progress);
    const files = await Promise.all(dropped.map(async (file) => ({ name: file.name, bytes: await bytesOf(file) })));
    const { count, errors } = await this.engine.ask("marking", { locale, files });
    if (count === undefined) return part("marks").replaceChildren(...errors.map(problemBox));
    const events: object[][] = [];
    for (let index = 0; index < count; index++) {
      Object.assign(progress, { max: count, value: index });
      const marked = await this.engine.ask("marking", { locale, index });
      events.push(marked.events ?? []);
      // That submission has taken the engine with it.
      if (!marked.events) await this.engine.ask("marking", { locale, files });
    }
    const reports = await this.engine.ask("marking", { locale, events });
    const saving = Object.entries(reports.files ?? {}).map(([name, bytes]) => button(`${say("save")}: ${name}`, () => download(name, Uint8Array.from(bytes, (each) => each.charCodeAt(0)))));
    const notes = (reports.notes ?? []).map((note) => make("p", "", note));
    part("marks").replaceChildren(...reports.errors.map(problemBox), make("div", "bar", ...saving), ...notes, ...(reports.marks ? [make("h2", "", say("marks")), marksTable(reports.marks)] : []));
  }
}
