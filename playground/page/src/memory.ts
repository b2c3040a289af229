// Draws the calls in progress with their variables. What two names share is drawn once, with an arrow from the second.
import type { Box, Step } from "./api";
import { make, say } from "./dom";

function boxOf(box: Box): HTMLElement {
  const element = make("div", box.changed ? "box changed" : "box", box.text ?? "");
  if (box.same !== undefined) {
    element.append("●");
    element.dataset.same = String(box.same);
  }
  if (!box.items) return element;
  const isGrid = box.items.some((item) => item.items);
  element.className = `holder ${box.named || isGrid ? "rows" : "row"}`;
  element.dataset.id = String(box.id);
  if (box.title) element.append(make("b", "", box.title));
  element.append(...box.items.map((item, index) => make("div", "slot", make("span", "key", box.keys?.[index] ?? ""), boxOf(item))));
  if (box.more) element.append(make("span", "key", `… +${box.more}`));
  if (box.items.length === 0) element.append(make("span", "key", "∅"));
  return element;
}

/** Each goes round on the right, in a lane of its own. */
function arrowsIn(holder: HTMLElement): SVGSVGElement {
  const namespace = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(namespace, "svg");
  const origin = holder.getBoundingClientRect();
  const edge = (element: Element): [number, number] => {
    const { right, top, height } = element.getBoundingClientRect();
    return [right - origin.left, top - origin.top + Math.min(height / 2, 24)];
  };
  const lane = Math.max(0, ...[...holder.querySelectorAll(".holder, .box")].map((each) => edge(each)[0])) + 16;
  holder.querySelectorAll<HTMLElement>("[data-same]").forEach((source, index) => {
    const target = holder.querySelector(`[data-id="${source.dataset.same}"]`);
    if (!target) return;
    const [[fromX, fromY], [toX, toY]] = [edge(source), edge(target)];
    svg.appendChild(document.createElementNS(namespace, "path")).setAttribute("d", `M${fromX - 10} ${fromY}H${lane + 5 * (index % 4)}V${toY}H${toX + 1}l7 -4m0 8l-7 -4`);
  });
  svg.setAttribute("aria-hidden", "true");
  return svg;
}

export function showMemory(holder: HTMLElement, frames: Step["frames"]): void {
  const sections = frames.flatMap(({ call, depth, variables }, index) => [
    ...(depth > (frames[index - 1]?.depth ?? 0) + 1 ? [make("p", "", "⋮")] : []),
    make("section", "frame", make("h3", "", call || say("program")), ...variables.map(({ name, box }) => make("div", "slot", make("span", "name", name), boxOf(box)))),
  ]);
  holder.replaceChildren(...sections);
  holder.append(arrowsIn(holder));
}
