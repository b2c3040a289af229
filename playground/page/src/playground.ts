// Ties the page's parts together.
import * as api from "./api";
import { fillOptions, make, notify, part, problemBox, say, speak, table } from "./dom";
import { Editor, Viewer } from "./editor";
import * as keeping from "./keeping";
import { Runner } from "./runner";
import { Stepper } from "./stepper";
import { Tabs } from "./tabs";

declare const EXAMPLES: Record<string, string>;

const typingPause = 150;
const examplesLocale = "en"; // Of those whose name does not say.
const select = (id: string): HTMLSelectElement => part(id);
const same = (a: api.Language, b: api.Language): boolean => a.dialect === b.dialect && a.locale === b.locale;

export class Playground {
  private readonly editor: Editor;
  private readonly twin = new Viewer(part("twin"));
  private readonly limits = part<HTMLTextAreaElement>("own-limits");
  private readonly runner = new Runner((line) => this.editor.pointAt(line));
  private readonly stepper = new Stepper((line) => this.editor.pointAt(line));
  private readonly tabs = new Tabs(() => this.showSteps());
  private described?: api.Language;
  private words: string[] = [];
  private names: string[] = [];
  private fileName = "";
  private timer?: number;

  constructor(private readonly setup: api.Setup) {
    const preferred = navigator.language.split("-")[0] ?? "";
    const start = this.allowed({ dialect: setup.dialect, locale: preferred });
    this.editor = new Editor(part("editor"), "", start, { changed: () => this.changed(), run: () => this.run(), words: () => [...this.names, ...this.words] });
    this.setUpPickers();
    this.setUpButtons();
    this.tabs.show("output");
  }

  async start(): Promise<void> {
    const kept = keeping.recall();
    const fragment = location.hash;
    await (kept ? this.load(kept) : this.loadExample(Object.keys(EXAMPLES).find((name) => name.includes(`.${this.editor.language.locale}.`)) ?? "fizzbuzz.pseudo"));
    this.editor.forgetHistory();
    await this.describe();
    await this.followLink(fragment);
    await this.describe();
    window.onhashchange = (): void => void this.followLink(location.hash);
    document.body.dataset.ready = "true";
  }

  private get work(): api.Work {
    return { ...this.editor.language, source: this.editor.source, limits: this.limits.value };
  }

  /** The nearest language that the server offers and the course permits. */
  private allowed({ dialect, locale }: api.Language): api.Language {
    const { setup } = this;
    return {
      dialect: !setup.fixed.dialect && dialect in setup.dialects ? dialect : setup.dialect,
      locale: !setup.fixed.locale && locale in setup.locales ? locale : setup.locale,
    };
  }

  private setUpPickers(): void {
    const { setup } = this;
    for (const prefix of ["", "side-"]) {
      fillOptions(select(`${prefix}dialect`), Object.keys(setup.dialects).map((name) => [name, name]));
      fillOptions(select(`${prefix}locale`), Object.entries(setup.locales));
    }
    for (const id of ["dialect", "locale"] as const) {
      select(id).disabled = setup.fixed[id];
      select(id).onchange = (): void => void this.convertInPlace({ dialect: select("dialect").value, locale: select("locale").value });
      select(`side-${id}`).onchange = (): void => void this.showTwin();
    }
    select("side-dialect").selectedIndex = 1;
    select("examples").onchange = (): void => void this.loadExample(select("examples").value);
    part("limit-names").textContent = setup.limit_names.join(", ");
  }

  private setUpButtons(): void {
    const click = (id: string, action: () => unknown): void => void (part(id).onclick = action);
    const onFile = (id: string, action: (file: File) => Promise<void>): void => {
      const input = part<HTMLInputElement>(id);
      input.onchange = (): void => void (input.files?.[0] && action(input.files[0]).finally(() => (input.value = "")));
    };
    click("run", () => this.run());
    click("stop", () => this.runner.stop());
    click("undo", () => this.editor.undo());
    click("side", () => this.toggleTwin());
    click("link", () => this.share());
    click("save", () => this.save());
    click("open", () => part("file").click());
    click("open-limits", () => part("limits-file").click());
    onFile("file", (file) => this.open(file));
    onFile("limits-file", async (file) => {
      this.limits.value = await keeping.readText(file, "");
      this.changed();
    });
    this.limits.oninput = (): void => this.changed();
  }

  private changed(): void {
    keeping.remember(this.work);
    if (location.hash && location.hash !== `#${keeping.encode(this.work)}`) history.replaceState(null, "", location.pathname);
    this.showLanguage();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.showSteps();
      void Promise.all([this.describe().then(() => this.check()), this.showTwin()]);
    }, typingPause);
  }

  private showLanguage(): void {
    for (const id of ["dialect", "locale"] as const) select(id).value = this.editor.language[id];
  }

  private isCurrent(work: api.Work): boolean {
    return keeping.encode(work) === keeping.encode(this.work);
  }

  private async describe(): Promise<void> {
    const language = this.editor.language;
    if (this.described && same(this.described, language)) return;
    const { strings, words, sheet } = await api.describe(language);
    if (!strings || !same(language, this.editor.language)) return;
    this.described = language;
    this.words = words;
    speak(language.locale, strings);
    this.editor.label = say("program");
    this.twin.label = say("side");
    part("keywords").replaceChildren(...sheet.flatMap(({ title, rows }) => [make("h2", "", title), table(rows)]));
    fillOptions(select("examples"), [["", say("examples")], ...Object.keys(EXAMPLES).map((name): [string, string] => [name, name.replace(/\..*/, "").replace(/_/g, " ")])]);
    const limits = Object.entries(this.setup.limits).map(([name, most]) => [name, String(most)]);
    part("course-limits").replaceChildren(...(limits.length > 0 ? [make("h2", "", say("course_limits")), table(limits)] : []));
  }

  private async check(): Promise<void> {
    const work = this.work;
    const { errors, warnings = [], highlights, names } = await api.check(work);
    const problems = [...errors, ...warnings];
    if (!this.isCurrent(work)) return;
    if (highlights) this.editor.colour(highlights);
    this.editor.underline(problems);
    this.names = names ?? this.names;
    part("problem").replaceChildren(...problems.slice(0, 1).map(problemBox));
  }

  private run(): void {
    this.tabs.show("output");
    void this.runner.start(this.work);
  }

  private showSteps(): void {
    this.editor.pointAt(0);
    if (this.tabs.current === "steps" || this.tabs.current === "table") void this.stepper.start(this.work);
  }

  private async convertInPlace(to: api.Language): Promise<void> {
    const work = this.work;
    const { source, highlights, notes, errors } = await api.convert(work, to);
    if (!this.isCurrent(work)) return this.showLanguage();
    if (errors.length === 0 && source !== undefined) {
      this.editor.replace(source, to);
      this.editor.colour(highlights ?? []);
      return notify(...(notes ?? []).map((note) => note.message));
    }
    const anyway = make("button", "", say("switch_anyway"));
    anyway.onclick = (): void => {
      this.editor.replace(this.editor.source, to);
      notify();
    };
    notify(`${say("not_converted")} ${errors[0]?.message ?? ""}`, anyway);
    this.showLanguage();
  }

  private toggleTwin(): void {
    const opens = part("twin").hidden;
    for (const id of ["twin", "side-dialect", "side-locale"]) part(id).hidden = !opens;
    part("side").setAttribute("aria-pressed", String(opens));
    select("side-locale").value = this.editor.language.locale;
    void this.showTwin();
  }

  /** While the program has a mistake, the last good conversion stays, faded. */
  private async showTwin(): Promise<void> {
    if (part("twin").hidden) return;
    const chosen = (): api.Language => ({ dialect: select("side-dialect").value, locale: select("side-locale").value });
    const [work, to] = [this.work, chosen()];
    const { source, highlights, errors } = await api.convert(work, to);
    if (!this.isCurrent(work) || !same(to, chosen())) return;
    part("twin").classList.toggle("stale", errors.length > 0);
    if (errors.length > 0) return;
    this.twin.show(source ?? "");
    this.twin.colour(highlights ?? []);
  }

  /** Converts it if need be. What was there before can be had back with Undo. */
  private async load(work: api.Work, into = this.allowed(work)): Promise<void> {
    const converted = same(work, into) ? undefined : await api.convert(work, into);
    this.limits.value = work.limits;
    this.editor.replace(converted?.errors.length === 0 ? (converted.source ?? "") : work.source, into);
    notify();
  }

  private async loadExample(name: string): Promise<void> {
    const source = EXAMPLES[name];
    select("examples").value = "";
    if (source === undefined) return;
    await this.load({ ...keeping.languageOf(name, this.setup, { dialect: "", locale: examplesLocale }), source, limits: this.limits.value }, this.editor.language);
  }

  private async open(file: File): Promise<void> {
    const language = keeping.languageOf(file.name, this.setup, this.editor.language);
    this.fileName = file.name.replace(/\..*/, "");
    const source = await keeping.readText(file, (await api.describe(language)).code_page);
    await this.load({ ...language, source, limits: this.limits.value });
  }

  private save(): void {
    const { dialect, locale, source } = this.work;
    keeping.download(`${this.fileName || say("program").toLowerCase()}.${locale}.${this.setup.dialects[dialect]}`, source);
  }

  private async share(): Promise<void> {
    history.replaceState(null, "", `#${keeping.encode(this.work)}`);
    try {
      await navigator.clipboard.writeText(location.href);
      notify(say("link_copied"));
    } catch {
      notify(say("link_ready"));
    }
  }

  private async followLink(fragment: string): Promise<void> {
    const linked = keeping.decode(fragment.slice(1));
    if (linked === "newer") notify(say("link_newer"));
    else if (linked && !this.isCurrent(linked)) await this.load(linked);
  }
}
