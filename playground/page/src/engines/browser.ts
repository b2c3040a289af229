// The engine in the browser: one worker for runs, and one for all else, so that the editor answers during a run.
import { patience, type Engine, type RunEvent } from "../api";
import { trouble } from "../dom";
import type { Opening, Order, Report } from "./protocol";

/** Does one order at a time, and starts a new worker when the last has crashed or been ended. */
class Lane {
  private worker?: Worker;
  private queue: Promise<unknown> = Promise.resolve();
  private abandon?: () => void;

  constructor(
    private readonly script: string,
    private readonly opening: Opening,
  ) {}

  /** The answer, or nothing if the worker did not live to give it. */
  order<Answer>(order: Order, print?: (output: string) => void): Promise<Answer | undefined> {
    const answer = this.queue.then(() => this.carryOut<Answer>(order, print));
    this.queue = answer;
    return answer;
  }

  end(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.abandon?.();
  }

  start(): Worker {
    if (this.worker) return this.worker;
    this.worker = new Worker(this.script);
    this.worker.onerror = (): void => this.end();
    this.worker.postMessage(this.opening);
    return this.worker;
  }

  private carryOut<Answer>(order: Order, print?: (output: string) => void): Promise<Answer | undefined> {
    return new Promise((resolve) => {
      const worker = this.start();
      this.abandon = (): void => resolve(undefined);
      worker.onmessage = ({ data }: MessageEvent<Report>): void => {
        if (worker !== this.worker) return;
        if ("output" in data) print?.(data.output);
        else if ("answer" in data) resolve(JSON.parse(data.answer) as Answer);
        else this.end();
      };
      worker.postMessage(order);
    });
  }
}

async function download(name: string, version: string): Promise<Response> {
  const response = await fetch(`${name}?v=${version}`);
  if (!response.ok) throw new Error(`${name}: ${response.status}`);
  return response;
}

/** It comes compressed, since many hosts do not compress it, or do not know its type. */
async function compile(version: string): Promise<WebAssembly.Module> {
  const bytes = (await download("engine.bin", version)).body?.pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compileStreaming(new Response(bytes, { headers: { "Content-Type": "application/wasm" } }));
}

export async function browserEngine(version: string): Promise<Engine> {
  const text = async (name: string): Promise<string> => (await download(name, version)).text();
  const [module, course, code] = await Promise.all([compile(version), text("course.json"), text("worker.js")]);
  // A worker that starts after the site was updated must still be of this version.
  const script = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  const [requests, runs] = [new Lane(script, { module, course }), new Lane(script, { module, course })];
  requests.start();
  runs.start();

  return {
    async ask(kind, body) {
      const answer = await requests.order({ request: JSON.stringify({ ...body, kind }) });
      return (answer ?? { errors: [trouble("too_much")] }) as never;
    },

    run(work, take) {
      const lifeline = URL.createObjectURL(new Blob());
      let state: "working" | "asking" | "over" = "working";
      let isStopped = false;
      let tell = take;
      const proceed = async (order: Order): Promise<void> => {
        state = "working";
        const event = await runs.order<RunEvent>(order, (output) => tell([{ output }]));
        if (event?.input && isStopped && tell === take) return proceed({ line: null });
        state = event?.input && !isStopped ? "asking" : "over";
        if (state === "over") URL.revokeObjectURL(lifeline);
        tell([event ?? { errors: [trouble(isStopped ? "stopped" : "too_much")] }]);
      };
      const cut = (): void => {
        isStopped = true;
        URL.revokeObjectURL(lifeline);
        setTimeout(() => state === "working" && runs.end(), patience);
      };
      void proceed({ request: JSON.stringify({ ...work, kind: "run" }), lifeline });
      return {
        input: (line) => void (state === "asking" && proceed({ line })),
        stop() {
          cut();
          if (state === "asking") void proceed({ line: null });
        },
        drop() {
          tell = (): void => undefined;
          cut();
        },
      };
    },
  };
}
