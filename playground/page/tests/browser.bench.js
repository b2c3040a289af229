// The static page beside Pyodide, in one Chromium: the tables in docs/performance.md.
import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { browsers, linkTo } from "./browsing.js";
import { hostFolder, site } from "./hosting.js";
import { folderWith } from "./serving.js";

const rounds = 3;
const programs = new URL("../../../tests/bench/programs/", import.meta.url);
const peerFolder = folderWith({ "index.html": '<script src="pyodide.js"></script>' });
cpSync(new URL("../node_modules/pyodide", import.meta.url), peerFolder, { recursive: true });
const [ours, peer] = [await site({}, ["--timeout", "600", "--max-memory", "1000"]), await hostFolder(peerFolder)];
const browser = await browsers.Chromium();

/** These run in the page, and give the time since it was asked for, and the time of the run. */
async function runInKoine() {
  const until = (selector) =>
    new Promise((resolve) => {
      const look = () => document.querySelector(selector) && resolve(document.querySelector(selector));
      new MutationObserver(look).observe(document, { subtree: true, childList: true, attributes: true });
      look();
    });
  await until("[data-ready]");
  const start = performance.now();
  document.querySelector("#run").click();
  if (!(await until("#ending > *")).matches(".done")) throw new Error(document.querySelector("#ending").textContent);
  return { total: performance.now(), run: performance.now() - start, output: document.querySelector("#printed").textContent };
}

async function runInPyodide(source) {
  let output = "";
  const python = await window.loadPyodide({ stdout: (line) => (output += `${line}\n`) });
  const start = performance.now();
  python.runPython(source);
  return { total: performance.now(), run: performance.now() - start, output };
}

async function inNewProfile(url, action, argument) {
  const page = await (await browser.newContext({ serviceWorkers: "block" })).newPage();
  await page.goto(url);
  const result = await page.evaluate(action, argument);
  await page.context().close();
  return result;
}

/** In turn, so that a change in the machine's load hits both alike. The fastest round counts. */
async function compare(name, pseudo, python, measure) {
  const best = [Infinity, Infinity];
  for (let round = 0; round < rounds; round++) {
    const results = [await inNewProfile(ours.url + linkTo(pseudo), runInKoine), await inNewProfile(peer.url, runInPyodide, python)];
    if (results[0].output !== results[1].output) throw new Error(`${name}: ${results.map(({ output }) => output)}`);
    results.forEach((result, index) => (best[index] = Math.min(best[index], result[measure])));
  }
  console.log(`| ${name} | ${best.map((time) => time.toFixed(0)).join(" | ")} | ${(best[0] / best[1]).toFixed(2)} |`);
  return best[0] / best[1];
}

console.log("\n| in Chromium | Koine, ms | Pyodide, ms | ratio |\n|---|---|---|---|");
await compare("from the address to a first result", "output 6 * 7", "print(6 * 7)", "total");
const names = readdirSync(programs).flatMap((file) => (file.endsWith(".pseudo") ? [file.replace(".pseudo", "")] : []));
let product = 1;
for (const name of names) product *= await compare(name, ...["pseudo", "py"].map((ending) => readFileSync(new URL(`${name}.${ending}`, programs), "utf8")), "run");
console.log(`| geometric mean of the ${names.length} | | | ${(product ** (1 / names.length)).toFixed(2)} |`);
const megabytes = (folder, files) => ([...new Set(files)].reduce((sum, file) => sum + gzipSync(readFileSync(join(folder, file))).length, 0) / 1e6).toFixed(2);
const published = join(ours.folder, "public");
console.log(`\nCompressed, before the first run: ${megabytes(published, ours.fetched)} MB, and Pyodide ${megabytes(peerFolder, peer.fetched)}. All: ${megabytes(published, readdirSync(published))} MB.`);

await browser.close();
[ours, peer].forEach((host) => host.close());
rmSync(peerFolder, { recursive: true });
