// The server's requests and answers. docs/playground.md describes them.

export interface Language {
  dialect: string;
  locale: string;
}

export interface Work extends Language {
  source: string;
  limits: string;
}

/** From line and character, to line and character; all from 0. */
export type Range = [number, number, number, number];
export type Highlight = [Range, string];

export interface Problem {
  code: string;
  severity: "error" | "warning" | "note";
  message: string;
  hint?: string;
  note?: string;
  line?: number;
  range?: Range;
  calls?: { function: string; line: number }[];
}

export interface Setup extends Language {
  fixed: Record<keyof Language, boolean>;
  /** The file extension of each. */
  dialects: Record<string, string>;
  locales: Record<string, string>;
  limits: Record<string, number>;
  limit_names: string[];
}

export interface Description {
  strings: Record<string, string>;
  words: string[];
  code_page: string;
  sheet: { title: string; rows: string[][] }[];
}

export interface Step {
  line: number;
  calls: string[];
  variables: Record<string, string>;
  changes: Record<string, string>;
  output: string;
}

/** Where a request fails as a whole, only `errors` is there. */
type Answer<Fields> = Partial<Fields> & { errors: Problem[] };
export type Checked = Answer<{ warnings: Problem[]; highlights: Highlight[]; names: string[] }>;
export type Converted = Answer<{ source: string; highlights: Highlight[]; notes: Problem[] }>;
export type Traced = Answer<{ rows: Step[]; table: string[][]; cut: boolean }>;

export interface RunEvent {
  run?: string;
  output?: string;
  input?: boolean;
  errors?: Problem[];
  warnings?: Problem[];
}

function post(route: string, body: object, signal?: AbortSignal): Promise<Response> {
  return fetch(`api/${route}`, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body), signal });
}

async function ask<Result>(route: string, body: object): Promise<Result> {
  return (await post(route, body)).json() as Promise<Result>;
}

export const setup = (): Promise<Setup> => ask("setup", {});
export const describe = (language: Language): Promise<Description> => ask("language", language);
export const check = (work: Work): Promise<Checked> => ask("check", work);
export const convert = (work: Work, to: Language): Promise<Converted> => ask("convert", { ...work, to });
export const trace = (work: Work, input: string): Promise<Traced> => ask("trace", { ...work, input });
export const sendInput = (run: string, line: string): Promise<object> => ask(`runs/${run}/input`, { line });
export const stop = (run: string): Promise<object> => ask(`runs/${run}/stop`, {});

/** The events of a run, in the batches in which they arrive. */
export async function* run(work: Work, signal: AbortSignal): AsyncGenerator<RunEvent[]> {
  const reader = (await post("run", work, signal)).body?.getReader();
  const decoder = new TextDecoder();
  for (let rest = "", done = false; reader && !done; ) {
    const chunk = await reader.read();
    done = chunk.done;
    const lines = (rest + decoder.decode(chunk.value, { stream: !done })).split("\n");
    rest = done ? "" : (lines.pop() ?? "");
    yield lines.filter(Boolean).map((line) => JSON.parse(line) as RunEvent);
  }
}
