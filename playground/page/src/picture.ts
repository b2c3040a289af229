// Plays back what a turtle or a robot did. The engine has drawn it all; this shows the parts whose moment has come.
import type { Picture } from "./api";
import { button, make, say } from "./dom";
import { saveButtons, svgFrom } from "./svg";

const longestFilm = 6000;

export class PictureView {
  private picture?: Picture;
  private parts: { element: SVGElement; from: number; until: number; isShown: boolean }[] = [];
  private actor?: Element | null;
  private moment = 0;
  private frame = 0;

  constructor(
    private readonly holder: HTMLElement,
    private readonly name?: () => string,
  ) {}

  load(picture?: Picture): void {
    cancelAnimationFrame(this.frame);
    this.picture = picture;
    if (!picture) return this.holder.replaceChildren();
    const svg = svgFrom(picture.svg, say("picture"));
    this.actor = svg.querySelector(".actor")?.parentElement;
    this.parts = [...svg.querySelectorAll<SVGElement>("[data-from], [data-until]")].map((element) => ({
      element,
      from: Number(element.dataset.from ?? 0),
      until: Number(element.dataset.until ?? Infinity),
      isShown: true,
    }));
    const finished = (): SVGSVGElement => {
      this.showAt(Infinity);
      const copy = svg.cloneNode(true) as SVGSVGElement;
      if (!picture.robot) copy.querySelector(".actor")?.remove();
      return copy;
    };
    const controls = this.name && picture.poses.length > 1 ? [button(say("play"), () => this.play(0)), button(say("skip"), () => this.showAt(Infinity)), ...saveButtons(finished, this.name)] : [];
    this.holder.replaceChildren(svg, make("div", "bar", ...controls));
  }

  showAt(moment: number): void {
    cancelAnimationFrame(this.frame);
    this.draw(moment);
  }

  /** By default, from where it was before it got longer. */
  play(from = this.moment): void {
    cancelAnimationFrame(this.frame);
    const last = (this.picture?.poses.length ?? 1) - 1;
    if (from >= last || matchMedia("(prefers-reduced-motion: reduce)").matches) return this.draw(last);
    const perMoment = Math.min(this.picture?.robot ? 250 : 180, longestFilm / (last - from));
    const start = performance.now();
    const advance = (): void => {
      this.draw(from + (performance.now() - start) / perMoment);
      if (this.moment < last) this.frame = requestAnimationFrame(advance);
    };
    advance();
  }

  private draw(wanted: number): void {
    const poses = this.picture?.poses ?? [];
    const moment = (this.moment = Math.max(Math.min(wanted, poses.length - 1), 0));
    const [done, share] = [Math.floor(moment), moment % 1];
    const [before, after = before] = [poses[done], poses[done + 1]];
    if (!before || !after) return;
    let place = { x: before[0] + share * (after[0] - before[0]), y: before[1] + share * (after[1] - before[1]) };
    for (const part of this.parts) {
      const line = part.element.firstElementChild;
      const isGrowing = share > 0 && part.from === done + 1 && line instanceof SVGPolylineElement;
      const isShown = isGrowing || (part.from <= done && done < part.until);
      if (isShown !== part.isShown) part.element.setAttribute("display", isShown ? "inline" : "none");
      part.isShown = isShown;
      if (!isGrowing) part.element.removeAttribute("stroke-dasharray");
      if (!isGrowing) continue;
      const length = line.getTotalLength();
      part.element.setAttribute("stroke-dasharray", `${share * length} ${length + 1}`);
      place = line.getPointAtLength(share * length);
    }
    const turn = ((((after[2] - before[2]) % 360) + 540) % 360) - 180;
    this.actor?.setAttribute("transform", `translate(${place.x} ${place.y}) rotate(${before[2] + share * turn})`);
    this.holder.dataset.moment = String(done);
  }
}
