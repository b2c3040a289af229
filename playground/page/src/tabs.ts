// A row of tabs, which the arrow keys move through.
import { part } from "./dom";

export class Tabs {
  current = "";
  private readonly names = [...document.querySelectorAll("[role=tabpanel]")].map((panel) => panel.id);

  constructor(private readonly shown: () => void) {
    this.names.forEach((name) => {
      part(`tab-${name}`).onclick = (): void => this.show(name);
      part(`tab-${name}`).onkeydown = (event): void => {
        const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
        const offered = this.names.filter((each) => !part(`tab-${each}`).hidden);
        const next = move && offered.at((offered.indexOf(name) + move) % offered.length);
        if (!next) return;
        this.show(next);
        part(`tab-${next}`).focus();
      };
    });
  }

  offer(name: string, isOffered: boolean): void {
    part(`tab-${name}`).hidden = !isOffered;
    if (!isOffered && this.current === name) this.show("output");
  }

  show(wanted: string): void {
    this.current = wanted;
    for (const name of this.names) {
      part(name).hidden = name !== wanted;
      part(`tab-${name}`).setAttribute("aria-selected", String(name === wanted));
      part(`tab-${name}`).tabIndex = name === wanted ? 0 : -1;
    }
    this.shown();
  }
}
