// The exercise that a program answers: its task, Check and Hand in.
import { sameWork, type Engine, type Exercise, type Setup, type TestResult, type Work } from "./api";
import { inputField, make, part, problemBox, say } from "./dom";
import { download } from "./files";
import { fromMarkdown } from "./markdown";
import { svgFrom } from "./svg";

function resultBox({ name, input, expected, found, failure, pictures }: TestResult): HTMLElement {
  const sides: [string, string][] = [["given", input], ["expected", expected], ["found", found]];
  const columns = sides.map(([id, text]) => make("div", "", make("h3", "", say(id)), make("pre", "", text), pictures?.[id] ? svgFrom(pictures[id], say("picture")) : ""));
  const box = make("details", failure ? "failed" : "passed", make("summary", "", `${failure ? "✗" : "✓"} ${name}`), make("div", "sides", ...columns), ...(failure ? [problemBox(failure)] : []));
  box.open = failure !== undefined;
  return box;
}

export class Task {
  exercise?: Exercise;
  private shownFor = "";

  constructor(
    private readonly engine: Engine,
    private readonly setup: Setup,
    private readonly work: () => Work,
  ) {
    part("check").onclick = (): void => void this.check();
    part("hand-in").onclick = (): void => part("results").replaceChildren(inputField((name) => this.handIn(name), say("your_name")));
  }

  /** Follows the program and its language. */
  async refresh(): Promise<void> {
    const { dialect, locale, exercise = "" } = this.work();
    const key = [dialect, locale, exercise].join();
    if (key === this.shownFor) return;
    this.shownFor = key;
    const answer = exercise ? await this.engine.ask("exercise", { dialect, locale, exercise }) : { errors: [] };
    if (key !== this.shownFor) return;
    this.exercise = "name" in answer ? (answer as Exercise) : undefined;
    part("task-text").replaceChildren(make("h2", "", this.exercise?.name ?? say("task")), ...fromMarkdown(this.exercise?.task ?? ""));
    part("results").replaceChildren(...answer.errors.map(problemBox));
  }

  private async check(): Promise<void> {
    const work = this.work();
    part("results").replaceChildren("…");
    const { tests, errors } = await this.engine.ask("test", work);
    if (!sameWork(work, this.work())) return part("results").replaceChildren();
    const score = tests ? [make("p", "score", `${say("passed")} ${tests.filter((test) => !test.failure).length} / ${tests.length}`)] : [];
    part("results").replaceChildren(...errors.map(problemBox), ...score, ...(tests ?? []).map(resultBox));
  }

  /** The file's name tells marking the assignment, the pupil, the language and the dialect. */
  private handIn(typed: string): void {
    const { dialect, locale, source } = this.work();
    const pupil = typed.replace(/[^\p{L}\p{M}\p{N}'-]+/gu, " ").trim();
    part("hand-in").focus();
    if (!pupil) return;
    const name = [this.exercise?.file, pupil, locale, this.setup.dialects[dialect]].join(".");
    download(name, source);
    part("results").replaceChildren(make("p", "", `${say("handed_in")} ${name}`));
  }
}
