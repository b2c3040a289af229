// Building the page's parts. Everything goes in as text, never as HTML.
import type { Problem } from "./api";

let strings: Record<string, string> = {};

export function say(id: string): string {
  return strings[id] ?? "";
}

export function speak(locale: string, newStrings: Record<string, string>): void {
  strings = newStrings;
  document.documentElement.lang = locale;
  for (const each of document.querySelectorAll<HTMLElement>("[data-text]")) each.textContent = say(each.dataset.text ?? "");
  for (const each of document.querySelectorAll<HTMLElement>("[data-label]")) each.setAttribute("aria-label", say(each.dataset.label ?? ""));
}

export function part<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function make<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, className = "", ...children: (Node | string)[]): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

export function table(rows: string[][], hasHeading = false): HTMLTableElement {
  const cells = (row: string[], index: number): HTMLElement[] => row.map((cell) => make(hasHeading && index === 0 ? "th" : "td", "", cell));
  return make("table", "", ...rows.map((row, index) => make("tr", "", ...cells(row, index))));
}

export function button(label: string, action: () => unknown): HTMLButtonElement {
  return Object.assign(make("button", "", label), { onclick: action });
}

/** A problem that the page has found itself. */
export function trouble(id: string): Problem {
  return { code: `page.${id}`, severity: "error", message: say(id) };
}

export function withLine({ line, range, message }: Problem): string {
  return range && line ? `${say("line")} ${line}: ${message}` : message;
}

export function problemBox(problem: Problem): HTMLElement {
  const place = (line: number): string => `${say("line")} ${line}`;
  const calls = (problem.calls ?? []).slice(0, 3).map((call) => `${call.function} ← ${place(call.line)}`);
  const details = [problem.hint, problem.note, ...calls].filter((text) => text !== undefined);
  const heading = make("p", "", make("strong", "", problem.range && problem.line ? `${place(problem.line)}: ` : ""), problem.message);
  const box = make("div", `problem ${problem.severity}`, heading, ...details.map((text) => make("p", "", text)));
  box.setAttribute("role", "alert");
  return box;
}

export function inputField(onLine: (line: string) => void, label = say("input"), value = "", takesFocus = true): HTMLFormElement {
  const field = Object.assign(make("input"), { type: "text", placeholder: label, value, autocapitalize: "off", autocomplete: "off" });
  field.setAttribute("aria-label", label);
  const form = make("form", "", field);
  form.onsubmit = (event): void => {
    event.preventDefault();
    form.remove();
    onLine(field.value);
  };
  queueMicrotask(() => {
    if (!takesFocus) return;
    field.focus();
    field.select();
  });
  return form;
}

export function notify(...content: (Node | string)[]): void {
  part("notice").replaceChildren(...content.map((each) => (typeof each === "string" ? make("p", "", each) : each)));
}

export function fillOptions(select: HTMLSelectElement, labels: [value: string, label: string][]): void {
  select.replaceChildren(...labels.map(([value, label]) => new Option(label, value)));
}
