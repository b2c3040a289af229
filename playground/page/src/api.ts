// What the page asks of an engine, be it the server or a worker in the browser. docs/playground.md describes them.

export interface Language {
  dialect: string;
  locale: string;
}

export interface Work extends Language {
  source: string;
  limits: string;
  /** The text of the exercise that it answers. */
  exercise?: string;
  /** The robot's, as text. */
  world?: string;
}

/** What a run has had from outside, so that it can be made again. */
export interface Recording {
  seed: number;
  input: string;
  times: number[];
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
  right_to_left: string[];
  limits: Record<string, number>;
  limit_names: string[];
  exercises: { name: string; text: string }[];
}

export interface Indentation {
  heads: { first: string[]; last: string[] }[];
  closers: string[];
}

export interface Description {
  strings: Record<string, string>;
  words: string[];
  code_page: string;
  reviewed: boolean;
  /** What each limit counts, in words. */
  counted: Record<string, string>;
  /** For the texts and names that the examples are written with. */
  example_texts: Record<string, string>;
  indentation: Indentation;
  sheet: { title: string; rows: string[][] }[];
}

/** A value: plain text, or one that holds others, or the `same` as the one with that `id`. */
export interface Box {
  text?: string;
  changed?: boolean;
  same?: number;
  id?: number;
  title?: string;
  named?: boolean;
  keys?: string[];
  items?: Box[];
  more?: number;
}

export interface Step {
  line: number;
  /** In bytes of the source. */
  at: number;
  frames: { call: string; depth: number; variables: { name: string; box: Box }[] }[];
  results: string[];
  condition?: string;
  /** In the picture. */
  moment: number;
  output: string;
}

export interface Picture {
  svg: string;
  /** For each moment: x, y and heading. */
  poses: [number, number, number][];
  robot: boolean;
}

/** Where a request fails as a whole, only `errors` is there. */
type Answer<Fields> = Partial<Fields> & { errors: Problem[] };
export type Checked = Answer<{ warnings: Problem[]; highlights: Highlight[]; names: string[] }>;
export type Converted = Answer<{ source: string; highlights: Highlight[]; notes: Problem[] }>;
export type Traced = Answer<{ table: string[][]; cut: boolean }>;
export type Stepped = Answer<{ first: number; steps: Step[]; lines: number[]; depths: number[]; picture: Picture; cut: boolean }>;

export interface Exercise {
  name: string;
  /** What marking expects a program's name to begin with. */
  file: string;
  task: string;
  starter: string;
  world?: string;
  limits: Record<string, number>;
}

export interface TestResult {
  name: string;
  input: string;
  expected: string;
  found: string;
  failure?: Problem;
  /** As SVG. */
  pictures?: Record<string, string>;
}

export interface Marks {
  possible: number;
  submissions: { name: string; points: number; file: string; doubts: string[] }[];
}

export interface Requests {
  setup(body: object): Setup;
  language(body: Language): Description;
  recognise(body: Language & ({ source: string } | { name: string; bytes: string })): Answer<Language & { source: string }>;
  check(body: Work): Checked;
  format(body: Work): Answer<{ source: string }>;
  convert(body: Work & { to: Language; natural: boolean }): Converted;
  trace(body: Work & Partial<Recording> & { style?: string }): Traced;
  steps(body: Work & Recording & { first?: number }): Stepped;
  diagram(body: Work & { style: string }): Answer<{ svg: string }>;
  world(body: Language & { world: string }): Answer<{ picture: Picture }>;
  exercise(body: Language & { exercise: string }): Answer<Exercise>;
  test(body: Work): Answer<{ tests: TestResult[] }>;
  /** Only in the browser's engine. */
  marking(
    body: { locale: string; files?: { name: string; bytes: string }[]; index?: number; events?: object[][] },
  ): Answer<{ count: number; events: object[]; marks: Marks; files: Record<string, string>; notes: string[] }>;
}

/** The event with `errors` is the last. */
export interface RunEvent {
  output?: string;
  input?: boolean;
  errors?: Problem[];
  warnings?: Problem[];
  picture?: Picture;
  times?: number[];
}

export interface Run {
  input(line: string): void;
  /** The last event then says where the program was, if that can be had. */
  stop(): void;
  /** Ends it without another event. */
  drop(): void;
}

export interface Engine {
  ask<Kind extends keyof Requests>(kind: Kind, body: Parameters<Requests[Kind]>[0]): Promise<ReturnType<Requests[Kind]>>;
  /** `take` gets the events in the batches in which they arrive. */
  run(work: Work & { seed: number }, take: (events: RunEvent[]) => void): Run;
}

/** How long a run may take to stop by itself, in milliseconds. */
export const patience = 1500;

export const directionOf = (locale: string, setup: Setup): string => (setup.right_to_left.includes(locale) ? "rtl" : "ltr");
export const sameLanguage = (a: Language, b: Language): boolean => a.dialect === b.dialect && a.locale === b.locale;
export const sameWork = (a: Work, b: Work): boolean => sameLanguage(a, b) && a.source === b.source && a.limits === b.limits && (a.exercise ?? "") === (b.exercise ?? "") && (a.world ?? "") === (b.world ?? "");
