// Stepping through a run. The engine gives the line and depth of every step at once, and the rest a stretch at a time.
import type { Engine, Recording, Step, Stepped, Work } from "./api";
import { make, part } from "./dom";
import { showMemory } from "./memory";
import { PictureView } from "./picture";
import type { Replay } from "./replay";

const stretch = 100;
const playPause = 450;

export interface StepperEvents {
  /** Nothing where no step is shown. */
  arrived(step?: Step): void;
  breakpoints(): Set<number>;
}

export class Stepper {
  private request?: Work & Recording;
  private outline: Stepped = { errors: [] };
  private ended?: Stepped;
  private stretches = new Map<number, Promise<Stepped>>();
  private position = 0;
  private player?: number;
  private readonly picture = new PictureView(part("picture-so-far"));

  constructor(
    private readonly engine: Engine,
    private readonly replay: Replay,
    private readonly events: StepperEvents,
  ) {
    const moves: Record<string, () => number> = {
      back: () => this.position - 1,
      forward: () => this.position + 1,
      over: () => this.next((at) => (this.outline.depths?.[at] ?? 0) <= (this.outline.depths?.[this.position] ?? 0) || this.isBreakpoint(at)),
      "to-breakpoint": () => this.next((at) => this.isBreakpoint(at)),
    };
    const moveTo = (position: number): void => {
      this.pause();
      void this.goTo(position);
    };
    for (const [id, move] of Object.entries(moves)) part(id).onclick = (): void => moveTo(move());
    part("position").oninput = (): void => moveTo(part<HTMLInputElement>("position").valueAsNumber);
    part("play").onclick = (): void => (this.player === undefined ? this.play() : this.pause());
  }

  /** It keeps its place if the run is the same. */
  async start(work: Work, position = 0): Promise<void> {
    const request = { ...work, ...this.replay.of(work) };
    if (JSON.stringify(request) === JSON.stringify(this.request)) return this.goTo(this.position);
    this.request = request;
    this.pause();
    const outline = await this.engine.ask("steps", request);
    if (request !== this.request) return;
    this.outline = outline;
    this.stretches = new Map([[0, Promise.resolve(outline)]]);
    this.picture.load(outline.picture);
    await this.goTo(position);
  }

  pause(): void {
    clearInterval(this.player);
    this.player = undefined;
    part("play").setAttribute("aria-pressed", "false");
  }

  private get count(): number {
    return this.outline.lines?.length ?? 0;
  }

  private isBreakpoint(at: number): boolean {
    return this.events.breakpoints().has(this.outline.lines?.[at] ?? 0);
  }

  private next(isWanted: (at: number) => boolean): number {
    let at = this.position + 1;
    while (at < this.count - 1 && !isWanted(at)) at++;
    return at;
  }

  private play(): void {
    if (this.position >= this.count - 1) void this.goTo(0);
    part("play").setAttribute("aria-pressed", "true");
    this.player = setInterval(() => {
      void this.goTo(this.position + 1);
      if (this.position >= this.count - 1 || this.isBreakpoint(this.position)) this.pause();
    }, playPause);
  }

  private async goTo(wanted: number): Promise<void> {
    const { request, outline } = this;
    if (!request) return;
    const last = Math.max(this.count - 1, 0);
    const position = (this.position = Math.min(Math.max(wanted, 0), last));
    const first = position - (position % stretch);
    Object.assign(part<HTMLInputElement>("position"), { max: String(last), value: String(position) });
    // Dragging the slider passes many stretches that nobody will look at.
    await Promise.allSettled(this.stretches.values());
    if (position !== this.position || outline !== this.outline) return;
    if (!this.stretches.has(first)) this.stretches.set(first, this.engine.ask("steps", { ...request, first }));
    const steps = (await this.stretches.get(first))?.steps?.slice(0, position - first + 1) ?? [];
    if (position !== this.position || outline !== this.outline) return;
    const step = steps.at(-1);
    part("count").textContent = `${Math.min(position + 1, this.count)} / ${this.count}`;
    part("condition").replaceChildren(...[...(step?.results ?? []), step?.condition ?? ""].map((text) => make("div", "", text)));
    showMemory(part("variables"), step?.frames ?? []);
    part("printed-so-far").textContent = steps.map((each) => each.output).join("");
    this.picture.showAt(step?.moment ?? 0);
    this.showEnding(position === last ? outline : undefined, request);
    this.events.arrived(step);
  }

  /** One that is shown already stays, with whatever has been typed into it. */
  private showEnding(outline: Stepped | undefined, request: Work): void {
    if (outline === this.ended) return;
    this.ended = outline;
    part("steps-ending").replaceChildren(...(outline ? this.replay.ending(outline, () => void this.start(request, this.count)) : []));
  }
}
