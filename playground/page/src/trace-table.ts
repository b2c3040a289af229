// The trace table of the last run.
import { sameWork, type Engine, type Work } from "./api";
import { part, table } from "./dom";
import type { Replay } from "./replay";

export class TraceTable {
  private readonly isForExam = part<HTMLInputElement>("exam-style");
  private shown = "";

  constructor(
    private readonly engine: Engine,
    private readonly replay: Replay,
    private readonly work: () => Work,
  ) {
    this.isForExam.onchange = (): void => void this.refresh();
  }

  async refresh(): Promise<void> {
    const work = this.work();
    const request = { ...work, ...this.replay.of(work), style: this.isForExam.checked ? "exam" : "" };
    const traced = await this.engine.ask("trace", request);
    // The same table stays, with whatever has been typed below it.
    const content = JSON.stringify([request, traced]);
    if (!sameWork(work, this.work()) || content === this.shown) return;
    this.shown = content;
    part("table-view").replaceChildren(table(traced.table ?? [], true), ...this.replay.ending(traced, () => void this.refresh()));
  }
}
