// Starts `koine serve` on a free port of the loopback address, and talks to it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const binary = process.env.KOINE ?? new URL("../../../build/koine", import.meta.url).pathname;

function childrenOf(thread) {
  try {
    return readFileSync(`${thread}/children`, "utf8").split(" ").filter(Boolean);
  } catch (error) {
    if (["ENOENT", "ESRCH"].includes(error.code)) return []; // It ended after it was listed.
    throw error;
  }
}

export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "koine-page-"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export async function serve(files = {}, options = []) {
  const folder = folderWith(files);
  const child = spawn(binary, ["serve", "--port", "0", ...options], { cwd: folder, stdio: ["ignore", "pipe", "inherit"] });
  const url = /http:\S+/.exec(String(await once(child.stdout, "data")))[0];
  const post = (route, body, signal) =>
    fetch(`${url}api/${route}`, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body), signal });

  async function* events(body, signal) {
    let rest = "";
    for await (const text of (await post("run", body, signal)).body.pipeThrough(new TextDecoderStream())) {
      const lines = (rest + text).split("\n");
      rest = lines.pop();
      yield* lines.filter(Boolean).map((line) => JSON.parse(line));
    }
  }

  return {
    url,
    folder,
    post,
    events,
    async run(body) {
      let output = "";
      for await (const event of events(body)) {
        output += event.output ?? "";
        if (event.errors) return { output, code: event.errors[0]?.code };
      }
    },
    /** Starts a run that goes on until the result is called. */
    async hold(source) {
      const connection = new AbortController();
      await events({ source }, connection.signal).next();
      return () => connection.abort();
    },
    workers: () => readdirSync(`/proc/${child.pid}/task`).flatMap((task) => childrenOf(`/proc/${child.pid}/task/${task}`)),
    close() {
      child.kill();
      rmSync(folder, { recursive: true });
    },
  };
}

/** Each round is slow, since a fast machine takes an empty loop to the limit on rounds within a second. */
export const endless = "loop while 7 ^ 99 > 0\nend loop";

/** Twenty clients, at once, each run short programs. Returns all their times in milliseconds. */
export async function classAtWork(server, runsEach) {
  const pupil = async (number) => {
    const times = [];
    while (times.length < runsEach) {
      const start = performance.now();
      const { output } = await server.run({ source: `T = 0\nloop I from 1 to 1000\nT = T + ${number}\nend loop\noutput T` });
      if (output !== `${number * 1000}\n`) throw new Error(`pupil ${number} got ${output}`);
      times.push(performance.now() - start);
    }
    return times;
  };
  return (await Promise.all(Array.from({ length: 20 }, (_, number) => pupil(number)))).flat();
}

export const holdTen = (server) => Promise.all([endless, "input X"].flatMap((source) => Array.from({ length: 5 }, () => server.hold(source))));
