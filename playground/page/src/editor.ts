// The code editors. They know no dialect: colours, problems and words come from the engine.
import { autocompletion, type CompletionSource } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab, invertedEffects, isolateHistory, undo } from "@codemirror/commands";
import { indentUnit } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, StateEffect, StateField, type Extension, type StateEffectType, type Text, type Transaction } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, type DecorationSet } from "@codemirror/view";
import type { Highlight, Language, Problem, Range } from "./api";
import { breakpoints, breakpointsIn } from "./breakpoints";
import { indentStep, type Indenter } from "./indenting";

const setLanguage = StateEffect.define<Language>();
const setColours = StateEffect.define<DecorationSet>();
const setCurrentLine = StateEffect.define<DecorationSet>();

const reachable = EditorView.contentAttributes.of({ tabindex: "0" });

function decorations(set: StateEffectType<DecorationSet>): Extension {
  return StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (old, transaction) => transaction.effects.find((effect) => effect.is(set))?.value ?? old.map(transaction.changes),
    provide: (field) => [EditorView.decorations.from(field), EditorView.bidiIsolatedRanges.from(field)],
  });
}

/** A text or a comment in another script must not reorder the code around it. */
function markFor(colour: string): Decoration {
  return Decoration.mark(colour === "string" || colour === "comment" ? { class: colour, attributes: { dir: "auto" }, bidiIsolate: null } : { class: colour });
}

function offsets(text: Text, [fromLine, fromCharacter, toLine, toCharacter]: Range): { from: number; to: number } {
  const offset = (line: number, character: number): number => Math.min(text.line(Math.min(line + 1, text.lines)).from + character, text.length);
  return { from: offset(fromLine, fromCharacter), to: offset(toLine, toCharacter) };
}

export class Viewer {
  protected readonly view: EditorView;

  constructor(parent: HTMLElement, source = "", extensions: Extension = EditorState.readOnly.of(true)) {
    this.view = new EditorView({ parent, doc: source, extensions: [lineNumbers(), EditorView.lineWrapping, reachable, decorations(setColours), extensions] });
  }

  get source(): string {
    return this.view.state.doc.toString();
  }

  set label(text: string) {
    this.view.contentDOM.setAttribute("aria-label", text);
  }

  show(source: string): void {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: source } });
  }

  colour(highlights: Highlight[]): void {
    const marks = highlights.map(([range, colour]) => ({ ...offsets(this.view.state.doc, range), colour })).filter(({ from, to }) => from < to);
    this.view.dispatch({ effects: setColours.of(Decoration.set(marks.map(({ from, to, colour }) => markFor(colour).range(from, to)), true)) });
  }
}

/** The language is a part of the editor's state, so that undoing a conversion brings back the language with the text. */
const languageField = StateField.define<Language>({
  create: () => ({ dialect: "", locale: "" }),
  update: (old, transaction) => transaction.effects.reduce((language, effect) => (effect.is(setLanguage) ? effect.value : language), old),
});

const undoHistory = new Compartment();

function isPasteOfAll(transaction: Transaction): boolean {
  let kept = "";
  transaction.changes.iterGaps((from, _, length) => (kept += transaction.startState.sliceDoc(from, from + length)));
  return (transaction.isUserEvent("input.paste") || transaction.isUserEvent("input.drop")) && kept.trim() === "";
}

export interface EditorEvents {
  changed(): void;
  /** The whole program has been replaced from the clipboard. */
  pasted(): void;
  indenter(): Indenter | undefined;
  run(): void;
  words(): string[];
}

export class Editor extends Viewer {
  constructor(parent: HTMLElement, source: string, language: Language, events: EditorEvents) {
    const complete: CompletionSource = (context) => {
      const word = context.matchBefore(/[\p{L}\p{M}\p{N}_]+/u);
      if (!context.explicit && (word?.text.length ?? 0) < 2) return null;
      const options = [...new Set(events.words())].filter((each) => each !== word?.text).map((label) => ({ label }));
      return { from: word?.from ?? context.pos, options };
    };
    super(parent, source, [
      languageField.init(() => language),
      undoHistory.of(history()),
      invertedEffects.of((transaction) => (transaction.effects.some((effect) => effect.is(setLanguage)) ? [setLanguage.of(transaction.startState.field(languageField))] : [])),
      decorations(setCurrentLine),
      breakpoints,
      indentUnit.of(indentStep),
      // Enter must start a new line unless a word was picked on purpose.
      autocompletion({ override: [complete], selectOnOpen: false, icons: false }),
      keymap.of([
        { key: "Mod-Enter", run: () => (events.run(), true) },
        { key: "Enter", run: (view) => events.indenter()?.newLine(view) ?? false },
        ...defaultKeymap,
        ...historyKeymap,
        ...lintKeymap,
        indentWithTab,
      ]),
      EditorView.updateListener.of((update) => {
        if (update.docChanged || update.state.field(languageField) !== update.startState.field(languageField)) events.changed();
        if (update.transactions.some(isPasteOfAll)) events.pasted();
      }),
    ]);
  }

  get language(): Language {
    return this.view.state.field(languageField);
  }

  get breakpoints(): Set<number> {
    return breakpointsIn(this.view.state);
  }

  /** One step of the undo history. */
  replace(source: string, { dialect, locale }: Language): void {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: source },
      effects: setLanguage.of({ dialect, locale }),
      annotations: isolateHistory.of("full"),
    });
  }

  forgetHistory(): void {
    this.view.dispatch({ effects: undoHistory.reconfigure([]) });
    this.view.dispatch({ effects: undoHistory.reconfigure(history()) });
  }

  focus(): void {
    this.view.focus();
  }

  undo(): void {
    undo(this.view);
  }

  underline(problems: Problem[]): void {
    const located = problems.flatMap(({ range, severity, message, hint }) =>
      range ? [{ ...offsets(this.view.state.doc, range), severity: severity === "note" ? ("info" as const) : severity, message: hint ? `${message}\n${hint}` : message }] : [],
    );
    this.view.dispatch(setDiagnostics(this.view.state, located));
  }

  /** From 1; 0 for none. */
  pointAt(line: number, scrolls = true): void {
    const start = line >= 1 && line <= this.view.state.doc.lines ? this.view.state.doc.line(line).from : undefined;
    if (start === undefined) this.view.dispatch({ effects: setCurrentLine.of(Decoration.none) });
    else this.view.dispatch({ effects: [setCurrentLine.of(Decoration.set(Decoration.line({ class: "current-line" }).range(start))), ...(scrolls ? [EditorView.scrollIntoView(start)] : [])] });
  }
}
