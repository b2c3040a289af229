// Runs in a worker, around the WebAssembly of playground/browser/engine.
import type { Opening, Order, Report } from "./protocol";

type Pointer = number;
interface Compiled {
  stringToNewUTF8(text: string): Pointer;
  UTF8ToString(text: Pointer): string;
  _free(text: Pointer): void;
  _koine_open(course: Pointer): Pointer;
  _koine_answer(request: Pointer): Pointer;
  _koine_resume(line: Pointer): Pointer;
}
declare function createEngine(surroundings: {
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): object;
  takeOutput(bytes: Uint8Array): void;
  isStopped(): boolean;
}): Promise<Compiled>;

const outputPause = 30;
const lifelinePause = 100;
const report = (message: Report): void => postMessage(message);
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
let engine: Promise<Compiled>;
let lifeline: string | undefined;
let unsent = "";
let sentAt = 0;
let pulledAt = 0;

function send(pause: number): void {
  if (!unsent || performance.now() - sentAt < pause) return;
  report({ output: unsent });
  unsent = "";
  sentAt = performance.now();
}

function takeOutput(bytes: Uint8Array): void {
  unsent += decoder.decode(bytes);
  send(outputPause);
}

function isStopped(): boolean {
  send(outputPause);
  if (!lifeline || performance.now() - pulledAt < lifelinePause) return false;
  try {
    const request = new XMLHttpRequest();
    request.open("GET", lifeline, false);
    request.send();
    pulledAt = performance.now();
    return false;
  } catch {
    return true;
  }
}

function call(compiled: Compiled, action: (text: Pointer) => Pointer, text: string | null): Pointer {
  const argument = text === null ? 0 : compiled.stringToNewUTF8(text);
  const result = action(argument);
  compiled._free(argument);
  return result;
}

function open({ module, course }: Opening): Promise<Compiled> {
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): object =>
      WebAssembly.instantiate(module, imports).then(done, reject);
    createEngine({ instantiateWasm, takeOutput, isStopped })
      .then((compiled) => (call(compiled, compiled._koine_open, course), resolve(compiled)))
      .catch(reject);
  });
}

async function obey(order: Order): Promise<Report> {
  try {
    const compiled = await engine;
    pulledAt = performance.now();
    if ("request" in order) lifeline = order.lifeline;
    const answer = "request" in order ? call(compiled, compiled._koine_answer, order.request) : call(compiled, compiled._koine_resume, order.line);
    return { answer: compiled.UTF8ToString(answer) };
  } catch (error) {
    console.error(error);
    return { crashed: true };
  } finally {
    send(0);
  }
}

onmessage = ({ data }: MessageEvent<Opening | Order>): void => {
  if ("module" in data) engine = open(data);
  else void obey(data).then(report);
};
