// The playground's table in docs/performance.md.
import { classAtWork, holdTen, serve } from "./serving.js";

const server = await serve({}, ["--max-steps", "1e15", "--timeout", "600"]);
const percentile = (times) => times.sort((a, b) => a - b)[Math.floor(times.length * 0.95)].toFixed(0);
await classAtWork(server, 2);
const idle = percentile(await classAtWork(server, 20));
const releases = await holdTen(server);
const loaded = percentile(await classAtWork(server, 20));
releases.forEach((release) => release());
await new Promise((resolve) => setTimeout(resolve, 1000));
server.close();
console.log(`\n| 20 clients running at once | 95th percentile, ms |\n|---|---|\n| otherwise idle | ${idle} |`);
console.log(`| beside five endless loops and five waiting for input | ${loaded} |`);
