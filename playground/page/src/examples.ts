// The examples. Each dialect has its own; a teacher's dialect gets those of the default one, converted.
import { sameLanguage, type Description, type Engine, type Language, type Setup, type Work } from "./api";
import { say } from "./dom";

/** By file name: those of examples/playground, and those of examples/ itself. */
declare const STARTERS: Record<string, string>;
declare const EXAMPLES: Record<string, string>;

const starters = ["greeting", "star", "maze", "times_table", "guessing", "largest"];
const writtenIn: Language = { dialect: "pseudo", locale: "en" };
/** For a course whose limits forbid the greeting. */
const plainerGreetings = ['output "Welcome to Koine!"\noutput "Have fun!"\n', 'output "Welcome to Koine!"\n', "output 1 + 2\n"];

/** Whole phrases and names alone, and a name in capitals stays in them. */
function reworded(source: string, texts: Record<string, string>): string {
  const all = new Map(Object.entries(texts).flatMap(([from, to]) => [[from.toUpperCase(), to.toUpperCase()] as const, [from, to] as const]));
  const choices = [...all.keys()].sort((a, b) => b.length - a.length).map((text) => text.replace(/[.?]/g, "\\$&"));
  return source.replace(new RegExp(`(?<!\\w)(${choices.join("|")})(?!\\w)`, "g"), (found) => all.get(found) ?? found);
}

export class Examples {
  constructor(
    private readonly engine: Engine,
    private readonly setup: Setup,
  ) {}

  /** Ids and titles. */
  offeredIn({ dialect }: Language): [string, string][] {
    const longer = Object.keys(EXAMPLES).filter((name) => name.endsWith(`.${this.setup.dialects[dialect]}`));
    return [...starters, ...longer].map((id) => [id, this.titleOf(id)]);
  }

  titleOf(id: string): string {
    return say(id) || id.replace(/\..*/, "").replace(/_/g, " ");
  }

  async load(id: string, to: Language, description: Description): Promise<Work | undefined> {
    const longer = EXAMPLES[id];
    if (longer !== undefined) return this.converted({ dialect: to.dialect, locale: id.split(".").at(-2)?.match(/^..$/)?.[0] ?? writtenIn.locale }, longer, to);
    const [dialect = "", source = ""] = [to.dialect, writtenIn.dialect].map((each) => [each, STARTERS[`${id}.en.${this.setup.dialects[each]}`]]).find(([, text]) => text) ?? [];
    const work = await this.converted({ ...writtenIn, dialect }, reworded(source, description.example_texts), to);
    return work && { ...work, world: STARTERS[`${id}.world`] };
  }

  async greeting(to: Language, description: Description): Promise<Work> {
    const plainer = plainerGreetings.map((source) => () => this.converted(writtenIn, reworded(source, description.example_texts), to));
    for (const candidate of [() => this.load("greeting", to, description), ...plainer]) {
      const work = await candidate();
      if (work && (await this.isWithinLimits(work))) return work;
    }
    return { ...to, source: "", limits: "" };
  }

  private async isWithinLimits(work: Work): Promise<boolean> {
    if (Object.keys(this.setup.limits).length === 0) return true;
    return (await this.engine.ask("trace", { ...work, input: "Ada\n" })).errors.length === 0;
  }

  private async converted(from: Language, text: string, to: Language): Promise<Work | undefined> {
    const { source, errors } = sameLanguage(from, to) ? { source: text, errors: [] } : await this.engine.ask("convert", { ...from, source: text, limits: "", to, natural: true });
    return source !== undefined && errors.length === 0 ? { ...to, source, limits: "" } : undefined;
  }
}
