// The engine of `koine serve`, over HTTP.
import { patience, type Engine, type RunEvent, type Work } from "../api";
import { trouble } from "../dom";

type ServerEvent = RunEvent & { run?: string };

function post(route: string, body: object, signal?: AbortSignal): Promise<Response> {
  return fetch(`api/${route}`, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body), signal });
}

async function* eventsOf(work: Work, signal: AbortSignal): AsyncGenerator<ServerEvent[]> {
  const reader = (await post("run", work, signal)).body?.getReader();
  const decoder = new TextDecoder();
  for (let rest = "", done = false; reader && !done; ) {
    const chunk = await reader.read();
    done = chunk.done;
    const lines = (rest + decoder.decode(chunk.value, { stream: !done })).split("\n");
    rest = done ? "" : (lines.pop() ?? "");
    yield lines.filter(Boolean).map((line) => JSON.parse(line) as ServerEvent);
  }
}

export const serverEngine: Engine = {
  ask: async (kind, body) => (await post(kind, body)).json(),

  run(work, take) {
    const connection = new AbortController();
    let id: string | undefined;
    let isOver = false;
    const listen = async (): Promise<void> => {
      for await (const events of eventsOf(work, connection.signal)) {
        if (isOver) return;
        id ??= events[0]?.run;
        isOver = events.some((event) => event.errors);
        take(events);
      }
    };
    const end = (): void => {
      if (!isOver) take([{ errors: [trouble(connection.signal.aborted ? "stopped" : "offline")] }]);
    };
    void listen().then(end, end);
    return {
      input: (line) => void post(`runs/${id}/input`, { line }),
      stop() {
        if (id) void post(`runs/${id}/stop`, {});
        setTimeout(() => connection.abort(), id ? patience : 0);
      },
      drop() {
        isOver = true;
        connection.abort();
      },
    };
  },
};
