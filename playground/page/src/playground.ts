// Ties the page's parts together.
import { directionOf, sameLanguage, sameWork, type Description, type Engine, type Language, type Setup, type Work } from "./api";
import { allowed, Converting } from "./converting";
import { Diagram } from "./diagram";
import { fillOptions, make, notify, part, problemBox, say, speak, table, withLine } from "./dom";
import { Editor } from "./editor";
import { Examples } from "./examples";
import { bytesOf, download, onFile } from "./files";
import { Indenter } from "./indenting";
import { showLimits } from "./limits";
import * as links from "./links";
import { Programs } from "./programs";
import { Replay } from "./replay";
import { Runner } from "./runner";
import { Stepper } from "./stepper";
import { Tabs } from "./tabs";
import { Task } from "./task";
import { TraceTable } from "./trace-table";

const typingPause = 150;

export async function startPlayground(engine: Engine): Promise<void> {
  await new Playground(engine, await engine.ask("setup", {})).start();
}

class Playground {
  private readonly editor: Editor;
  private readonly runner: Runner;
  private readonly stepper: Stepper;
  private readonly table: TraceTable;
  private readonly diagram: Diagram;
  private readonly converting: Converting;
  private readonly examples: Examples;
  private readonly programs: Programs;
  private readonly task: Task;
  private readonly limits = part<HTMLTextAreaElement>("own-limits");
  private readonly world = part<HTMLTextAreaElement>("world");
  private readonly tabs = new Tabs(() => this.showSteps());
  private described?: { language: Language; description: Description; indenter: Indenter };
  private names: string[] = [];
  private exercise = "";
  private timer?: number;

  constructor(
    private readonly engine: Engine,
    private readonly setup: Setup,
  ) {
    const locale = navigator.languages.map((tag) => tag.split("-")[0] ?? "").find((code) => Object.hasOwn(setup.locales, code)) ?? "";
    this.editor = new Editor(part("editor"), "", allowed({ dialect: setup.dialect, locale }, setup), {
      changed: () => this.changed(),
      pasted: () => void this.recognisePaste(),
      indenter: () => this.described?.indenter,
      run: () => this.run(),
      words: () => [...this.names, ...(this.described?.description.words ?? [])],
    });
    const pointAt = (line: number): void => this.editor.pointAt(line);
    const replay = new Replay();
    const name = (): string => this.programs.name;
    this.runner = new Runner(engine, replay, pointAt, name);
    this.diagram = new Diagram(engine, () => this.work, name);
    this.table = new TraceTable(engine, replay, () => this.work);
    this.stepper = new Stepper(engine, replay, {
      arrived: (step) => {
        // While one types, the view must stay where the cursor is.
        const isTyping = document.activeElement?.closest("#editor") !== null;
        if (!part("stepping").hidden) this.editor.pointAt(step?.line ?? 0, !isTyping);
        this.diagram.mark(step?.at, !isTyping);
      },
      breakpoints: () => this.editor.breakpoints,
    });
    this.converting = new Converting(engine, setup, this.editor, () => this.work);
    this.examples = new Examples(engine, setup);
    this.task = new Task(engine, setup, () => this.work);
    this.programs = new Programs({
      show: (work) => this.show(work),
      blank: () => ({ ...this.editor.language, source: "", limits: "" }),
      fit: (work) => this.converting.fit(work),
    });
    this.setUpControls();
    this.tabs.show("output");
  }

  async start(): Promise<void> {
    const fragment = location.hash;
    await this.describe();
    const hasWork = await this.programs.resume();
    const isLink = typeof links.decode(fragment.slice(1)) === "object";
    if (!hasWork && !isLink && this.described) await this.programs.open(say("greeting"), await this.examples.greeting(this.editor.language, this.described.description));
    await this.followLink(fragment);
    await this.describe();
    window.onhashchange = (): void => void this.followLink(location.hash);
    document.body.dataset.ready = "true";
  }

  private get work(): Work {
    return { ...this.editor.language, source: this.editor.source, limits: this.limits.value, exercise: this.exercise, world: this.world.value };
  }

  private get link(): string {
    // Without its untouched starter, a link to an exercise opens in each pupil's own language.
    const source = this.work.source === this.task.exercise?.starter ? "" : this.work.source;
    return `#${links.encode({ ...this.work, source, name: this.programs.name })}`;
  }

  private setUpControls(): void {
    const click = (id: string, action: () => unknown): void => void (part(id).onclick = action);
    click("run", () => this.run());
    click("undo", () => this.editor.undo());
    click("format", () => this.format());
    click("link", () => this.share());
    click("save", () => this.save());
    click("menu", () => this.showMenu(part("menu").ariaExpanded !== "true"));
    onFile("open", "file", (file) => this.open(file));
    onFile("open-limits", "limits-file", async (file) => {
      const { source } = await this.engine.ask("recognise", { ...this.editor.language, name: "", bytes: await bytesOf(file) });
      this.limits.value = source ?? this.limits.value;
      this.changed();
    });
    this.limits.oninput = (): void => this.changed();
    this.world.oninput = (): void => {
      this.changed();
      void this.runner.showWorld(this.work);
    };
    part("examples").onchange = (): void => void this.openExample();
    const exercises = part<HTMLSelectElement>("exercises");
    exercises.hidden = this.setup.exercises.length === 0;
    exercises.onchange = (): void => void this.openExercise(this.setup.exercises[exercises.selectedIndex - 1]?.text ?? "");
    exercises.onblur = (): void => void (exercises.value = "");
  }

  private showMenu(isOpen: boolean): void {
    part("menu").setAttribute("aria-expanded", String(isOpen));
  }

  private show(work: Work): void {
    void this.runner.showWorld(work);
    this.world.value = work.world ?? "";
    this.limits.value = work.limits;
    this.exercise = work.exercise ?? "";
    this.tabs.offer("task", this.exercise !== "");
    if (this.exercise) this.tabs.show("task");
    this.editor.replace(work.source, work);
    this.editor.forgetHistory();
    this.changed();
    void this.showTask();
  }

  private changed(): void {
    this.programs.keep(this.work);
    if (location.hash && location.hash !== this.link) history.replaceState(null, "", location.pathname + location.search);
    this.converting.showLanguage();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.showSteps();
      void Promise.all([this.describe().then(() => this.check()), this.showTask(), this.converting.showTwin()]);
    }, typingPause);
  }

  private async describe(): Promise<void> {
    const language = this.editor.language;
    if (this.described && sameLanguage(this.described.language, language)) return;
    const description = await this.engine.ask("language", language);
    if (!description.strings || !sameLanguage(language, this.editor.language)) return;
    this.described = { language, description, indenter: new Indenter(description.indentation) };
    speak(language.locale, description.strings);
    document.documentElement.dir = directionOf(language.locale, this.setup);
    part("unreviewed").hidden = description.reviewed;
    this.editor.label = say("program");
    this.converting.twin.label = say("side");
    this.programs.showList();
    part("keywords").replaceChildren(...description.sheet.flatMap(({ title, rows }) => [make("h2", "", title), table(rows)]));
    fillOptions(part("examples"), [["", say("examples")], ...this.examples.offeredIn(language)]);
    fillOptions(part("exercises"), [["", say("exercises")], ...this.setup.exercises.map(({ name }): [string, string] => [name, name])]);
    await this.showTask();
  }

  private async showTask(): Promise<void> {
    await this.task.refresh();
    showLimits({ ...this.setup, limits: this.task.exercise?.limits ?? this.setup.limits }, this.described?.description.counted ?? {});
  }

  private async openExercise(exercise: string): Promise<void> {
    if (!exercise) return;
    const language = this.editor.language;
    const { name, starter = "", world, errors } = await this.engine.ask("exercise", { ...language, exercise });
    if (name === undefined) return notify(...errors.map(withLine));
    await this.programs.openFor(exercise, name, { ...language, source: starter, limits: "", exercise, world });
  }

  private async check(): Promise<void> {
    const work = this.work;
    const { errors, warnings = [], highlights, names } = await this.engine.ask("check", work);
    const problems = [...errors, ...warnings];
    if (!sameWork(work, this.work)) return;
    if (highlights) this.editor.colour(highlights);
    this.editor.underline(problems);
    this.names = names ?? this.names;
    part("problem").replaceChildren(...problems.slice(0, 1).map(problemBox));
  }

  private run(): void {
    this.showMenu(false);
    this.tabs.show("output");
    this.runner.start(this.work);
  }

  private showSteps(): void {
    this.editor.pointAt(0);
    const { current } = this.tabs;
    part("stepping").hidden = current !== "steps" && current !== "diagram";
    if (part("stepping").hidden) this.stepper.pause();
    else void this.stepper.start(this.work);
    if (current === "diagram") void this.diagram.refresh();
    if (current === "table") void this.table.refresh();
  }

  private async format(): Promise<void> {
    const work = this.work;
    const { source, errors } = await this.engine.ask("format", work);
    if (!sameWork(work, this.work)) return;
    notify(...errors.map(withLine));
    if (source !== undefined && source !== work.source) this.editor.replace(source, work);
  }

  private async recognisePaste(): Promise<void> {
    const pasted = this.work;
    const { dialect, locale } = await this.engine.ask("recognise", pasted);
    if (!dialect || !locale || sameLanguage({ dialect, locale }, pasted)) return;
    const { work, remarks } = await this.converting.fit({ ...pasted, dialect, locale });
    if (!sameWork(pasted, this.work)) return;
    this.editor.replace(work.source, work);
    await this.describe();
    notify(...(remarks.length > 0 ? remarks : [this.converting.recognisedAs(work)]));
  }

  private async openExample(): Promise<void> {
    const list = part<HTMLSelectElement>("examples");
    const id = list.value;
    await this.describe();
    const work = id && this.described ? await this.examples.load(id, this.editor.language, this.described.description) : undefined;
    if (work) await this.programs.open(this.examples.titleOf(id), work);
    else if (id) notify(say("not_converted"));
    // Arrow keys choose at each press, so the list has to stay where it is while it has the focus.
    list.onblur = (): void => void (list.value = "");
    if (document.activeElement !== list) list.value = "";
  }

  private async open(file: File): Promise<void> {
    const before = this.editor.language;
    const { dialect, locale, source, errors } = await this.engine.ask("recognise", { ...before, name: file.name, bytes: await bytesOf(file) });
    if (!dialect || !locale || source === undefined) return notify(...errors.map(withLine));
    await this.programs.open(file.name.replace(/(?<=.)\..*/, ""), { dialect, locale, source, limits: "" });
    if (sameLanguage(before, this.editor.language)) return;
    await this.describe();
    notify(this.converting.recognisedAs(this.editor.language));
  }

  private save(): void {
    const { dialect, locale, source } = this.work;
    download(`${this.programs.name}.${locale}.${this.setup.dialects[dialect]}`, source);
  }

  private async share(): Promise<void> {
    history.replaceState(null, "", this.link);
    try {
      await navigator.clipboard.writeText(location.href);
      notify(say("link_copied"));
    } catch {
      notify(say("link_ready"));
    }
  }

  private async followLink(fragment: string): Promise<void> {
    const linked = links.decode(fragment.slice(1));
    if (linked === "newer") notify(say("link_newer"));
    else if (linked?.exercise && !linked.source) await this.openExercise(linked.exercise);
    else if (linked) await this.programs.open(linked.name || say("from_link"), linked);
  }
}
