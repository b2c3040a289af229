// The course's limits, in words.
import type { Setup } from "./api";
import { make, part, say, table } from "./dom";

export function showLimits({ limits, limit_names }: Pick<Setup, "limits" | "limit_names">, counted: Record<string, string>): void {
  const inWords = ([name, most]: [string, number]): string =>
    say(most === 0 ? "none_allowed" : "at_most").replace("{things}", counted[name] ?? name).replace("{limit}", String(most));
  const items = Object.entries(limits).map((limit) => make("li", "", inWords(limit)));
  part("course-limits").replaceChildren(...(items.length > 0 ? [make("h2", "", say("course_limits")), make("ul", "", ...items)] : []));
  part("limit-names").replaceChildren(table(limit_names.map((name) => [name, counted[name] ?? ""])));
}
