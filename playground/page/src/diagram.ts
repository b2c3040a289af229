// The flowchart or structogram of the program in the editor.
import { sameWork, type Engine, type Work } from "./api";
import { part, problemBox, say } from "./dom";
import { saveButtons, svgFrom } from "./svg";

export class Diagram {
  private readonly kind = part<HTMLSelectElement>("diagram-kind");
  private readonly holder = part("diagram-view");
  private current?: number;

  constructor(
    private readonly engine: Engine,
    private readonly work: () => Work,
    private readonly name: () => string,
  ) {
    this.kind.onchange = (): void => void this.refresh();
  }

  /** While the program has a mistake, the last good diagram stays, faded. */
  async refresh(): Promise<void> {
    const [work, style] = [this.work(), this.kind.value];
    const { svg, errors } = await this.engine.ask("diagram", { ...work, style });
    if (!sameWork(work, this.work()) || style !== this.kind.value) return;
    this.holder.classList.toggle("faded", svg === undefined);
    part("diagram-problem").replaceChildren(...errors.filter(({ code }) => code.startsWith("diagram.")).map(problemBox));
    if (svg === undefined) return;
    const picture = svgFrom(svg, say(style));
    picture.style.minWidth = `${picture.viewBox.baseVal.width * 0.6}px`;
    this.holder.replaceChildren(picture);
    part("diagram-saving").replaceChildren(...saveButtons(() => svgFrom(svg, say(style)), this.name));
    this.mark(this.current, false);
  }

  /** The smallest symbol that stands for this byte of the source. */
  mark(at: number | undefined, scrolls = true): void {
    this.current = at;
    const symbols = [...this.holder.querySelectorAll<SVGElement>("[data-begin]")].map((element) => ({ element, begin: Number(element.dataset.begin), end: Number(element.dataset.end) }));
    const [best] = symbols.filter(({ begin, end }) => at !== undefined && begin <= at && at < end).sort((a, b) => a.end - a.begin - (b.end - b.begin));
    for (const symbol of symbols) symbol.element.classList.toggle("current", symbol === best);
    if (scrolls) best?.element.querySelector("text")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
}
