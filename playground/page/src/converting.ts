// The pickers that convert a program: in its place, or into a twin beside it.
import { directionOf, sameLanguage, sameWork, type Engine, type Language, type Problem, type Setup, type Work } from "./api";
import { button, fillOptions, make, notify, part, say, withLine } from "./dom";
import { Viewer, type Editor } from "./editor";

const select = (id: string): HTMLSelectElement => part(id);
const picked = (prefix: string): Language => ({ dialect: select(`${prefix}dialect`).value, locale: select(`${prefix}locale`).value });

const listOf = (notes: Problem[]): HTMLElement[] => notes.map((note) => make("p", "", withLine(note)));

export class Converting {
  readonly twin = new Viewer(part("twin-text"));
  private readonly natural = part<HTMLInputElement>("natural");

  constructor(
    private readonly engine: Engine,
    private readonly setup: Setup,
    private readonly editor: Editor,
    private readonly work: () => Work,
  ) {
    for (const prefix of ["", "side-"]) {
      fillOptions(select(`${prefix}dialect`), Object.keys(setup.dialects).map((name) => [name, name]));
      fillOptions(select(`${prefix}locale`), Object.entries(setup.locales));
    }
    for (const id of ["dialect", "locale"] as const) {
      select(id).disabled = setup.fixed[id];
      select(id).onchange = (): void => void this.convertInPlace(picked(""));
      select(`side-${id}`).onchange = (): void => void this.showTwin();
    }
    select("side-dialect").selectedIndex = 1;
    part("side").onclick = (): void => this.toggleTwin();
    this.natural.onchange = (): void => void this.showTwin();
  }

  showLanguage(): void {
    for (const id of ["dialect", "locale"] as const) select(id).value = this.editor.language[id];
  }

  /** In the nearest language that the engine has and the course allows. */
  async fit({ dialect, locale, source, limits, exercise, world }: Work): Promise<{ work: Work; remarks: string[] }> {
    const work = { dialect, locale, source, limits, exercise, world };
    const to = allowed(work, this.setup);
    if (sameLanguage(work, to) || !dialect || !locale) return { work: { ...work, ...to }, remarks: [] };
    const converted = await this.engine.ask("convert", { ...work, to, natural: false });
    const [refusal] = converted.errors;
    if (refusal) return { work: { ...work, ...to }, remarks: [`${say("not_converted")} ${withLine(refusal)}`] };
    return { work: { ...work, ...to, source: converted.source ?? source }, remarks: [this.recognisedAs(work), say("made_fit")] };
  }

  recognisedAs({ dialect, locale }: Language): string {
    return `${say("recognised")} ${dialect}, ${this.setup.locales[locale] ?? locale}.`;
  }

  /** While the program has a mistake, the last good conversion stays, with the reason. */
  async showTwin(): Promise<void> {
    if (part("twin").hidden) return;
    const [work, to, natural] = [this.work(), picked("side-"), this.natural.checked];
    const { source, highlights, notes, errors } = await this.engine.ask("convert", { ...work, to, natural });
    if (!sameWork(work, this.work()) || !sameLanguage(to, picked("side-")) || natural !== this.natural.checked) return;
    part("twin").classList.toggle("stale", errors.length > 0);
    part("twin-notes").replaceChildren(...listOf(errors.length > 0 ? errors.slice(0, 1) : (notes ?? [])));
    if (errors.length > 0) return;
    part("twin-text").dir = directionOf(to.locale, this.setup);
    this.twin.show(source ?? "");
    this.twin.colour(highlights ?? []);
  }

  private async convertInPlace(to: Language): Promise<void> {
    const work = this.work();
    const { source, highlights, notes, errors } = await this.engine.ask("convert", { ...work, to, natural: this.natural.checked });
    if (!sameLanguage(to, picked(""))) return; // Another has been picked since.
    if (!sameWork(work, this.work())) return this.showLanguage();
    if (errors[0] === undefined) {
      notify(...listOf(notes ?? []));
      this.editor.replace(source ?? work.source, to);
      return this.editor.colour(highlights ?? []);
    }
    const switchAnyway = (): void => {
      notify();
      this.editor.replace(this.editor.source, to);
    };
    notify(`${say("not_converted")} ${withLine(errors[0])}`, button(say("switch_anyway"), switchAnyway));
    this.showLanguage();
  }

  private toggleTwin(): void {
    const opens = part("twin").hidden;
    for (const id of ["twin", "side-dialect", "side-locale"]) part(id).hidden = !opens;
    part("side").setAttribute("aria-pressed", String(opens));
    select("side-locale").value = this.editor.language.locale;
    void this.showTwin();
  }
}

export function allowed({ dialect, locale }: Language, setup: Setup): Language {
  return {
    dialect: !setup.fixed.dialect && Object.hasOwn(setup.dialects, dialect) ? dialect : setup.dialect,
    locale: !setup.fixed.locale && Object.hasOwn(setup.locales, locale) ? locale : setup.locale,
  };
}
