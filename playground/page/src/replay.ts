// The run that steps and the trace table show: the last one that was made, for as long as the program stays the same.
import { sameWork, type Problem, type Recording, type Work } from "./api";
import { inputField, make, problemBox, say } from "./dom";

export class Replay {
  private work?: Work;
  private recording: Recording = { seed: 0, input: "", times: [] };

  begin(work: Work): Recording {
    this.work = work;
    return (this.recording = { seed: crypto.getRandomValues(new Uint32Array(1))[0] ?? 0, input: "", times: [] });
  }

  of(work: Work): Recording {
    return this.work && sameWork(work, this.work) ? this.recording : this.begin(work);
  }

  /** How a replay ended. One that has run out of input asks for a line, and `again` then makes it anew. */
  ending({ errors, cut }: { errors: Problem[]; cut?: boolean }, again: () => void): HTMLElement[] {
    const take = (line: string): void => {
      this.recording.input += `${line}\n`;
      again();
    };
    if (errors[0]?.code === "run.end_of_input") return [inputField(take, say("input"), "", !document.activeElement?.closest("#editor"))];
    return errors.length > 0 ? errors.map(problemBox) : [make("p", "done", say(cut ? "cut" : "finished"))];
  }
}
