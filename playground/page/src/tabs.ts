// A row of tabs, which the arrow keys move through.
import { part } from "./dom";

export class Tabs {
  current = "";
  private readonly names = [...document.querySelectorAll("[role=tabpanel]")].map((panel) => panel.id);

  constructor(private readonly shown: () => void) {
    this.names.forEach((name, index) => {
      part(`tab-${name}`).onclick = (): void => this.show(name);
      part(`tab-${name}`).onkeydown = (event): void => {
        const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
        const next = move && this.names.at((index + move) % this.names.length);
        if (!next) return;
        this.show(next);
        part(`tab-${next}`).focus();
      };
    });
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
