// Enter indents after a line that opens a block, and takes a line that closes one back out.
import type { StateCommand, Text } from "@codemirror/state";
import type { Indentation } from "./api";

export const indentStep = "    ";
const inWord = "[\\p{L}\\p{N}_]";

const bare = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").trim();
const indentOf = (line: string): string => /^\s*/.exec(line)?.[0] ?? "";

function anyOf(spellings: string[]): string {
  // In these scripts, a word needs no space around it.
  const isWordy = (character = ""): boolean => new RegExp(inWord, "u").test(character) && !/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]/u.test(character);
  const pattern = (text: string): string =>
    (isWordy(text[0]) ? `(?<!${inWord})` : "") + text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&").replace(/ /g, "\\s*") + (isWordy(text.at(-1)) ? `(?!${inWord})` : "");
  return `(?:${spellings.map(bare).map(pattern).join("|")})`;
}

/** A keyword that is not reserved may be a variable, and is one if it is assigned to. */
const startingWith = (spellings: string[]): RegExp => new RegExp(`^${anyOf(spellings)}(?!\\s*(=|←|<-|:=))`, "iu");

export class Indenter {
  private readonly heads: RegExp[][];
  private readonly closer?: RegExp;

  constructor({ heads, closers }: Indentation) {
    this.heads = heads.map(({ first, last }) => [...(first.length > 0 ? [startingWith(first)] : []), ...(last.length > 0 ? [new RegExp(`${anyOf(last)}$`, "iu")] : [])]);
    if (closers.length > 0) this.closer = startingWith(closers);
  }

  readonly newLine: StateCommand = ({ state, dispatch }) => {
    const { from, to } = state.selection.main;
    const line = state.doc.lineAt(from);
    const typed = state.sliceDoc(line.from, from);
    if (typed.trim() === "") return false;
    const indent = this.closer?.test(bare(typed)) ? this.indentOfCloser(state.doc, line.number) : indentOf(typed);
    const insert = `${indent}${typed.trimStart()}\n${indent}${this.isHead(typed) ? indentStep : ""}`;
    const spacesAfter = indentOf(state.sliceDoc(to, state.doc.lineAt(to).to)).length;
    dispatch(state.update({ changes: { from: line.from, to: to + spacesAfter, insert }, selection: { anchor: line.from + insert.length }, scrollIntoView: true, userEvent: "input" }));
    return true;
  };

  private isHead(line: string): boolean {
    return this.heads.some((patterns) => patterns.every((pattern) => pattern.test(bare(line))));
  }

  /** That of the line which its block stands under, unless the pupil has already moved it out. */
  private indentOfCloser(text: Text, number: number): string {
    const own = indentOf(text.line(number).text);
    const [previous, ...earlier] = [...text.iterLines(1, number)].filter((line) => line.trim() !== "").reverse();
    if (previous === undefined || this.isHead(previous) || own.length < indentOf(previous).length) return own;
    const opener = earlier.find((line) => indentOf(line).length < indentOf(previous).length);
    return opener === undefined ? own : indentOf(opener);
  }
}
