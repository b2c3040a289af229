// The playground's table in docs/performance.md.
import { setTimeout as sleep } from "node:timers/promises";
import { classAtWork, holdTen, serve } from "./serving.js";

const server = await serve({}, ["--max-steps", "1e15", "--timeout", "600"]);
const percentile = (times) => times.sort((a, b) => a - b)[Math.floor(times.length * 0.95)].toFixed(0);
await classAtWork(server, 2);
const [idle, loaded] = [[], []];
// In turn, so that a change in the machine's load hits both alike.
for (let round = 0; round < 7; ++round) {
  idle.push(...(await classAtWork(server, 5)));
  const releases = await holdTen(server);
  loaded.push(...(await classAtWork(server, 5)));
  releases.forEach((release) => release());
  while (server.workers().length > 0) await sleep(50);
}
server.close();
console.log(`\n| 20 clients running at once | 95th percentile, ms |\n|---|---|\n| otherwise idle | ${percentile(idle)} |`);
console.log(`| beside five endless loops and five waiting for input | ${percentile(loaded)} |`);
