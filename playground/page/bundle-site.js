// `node bundle-site.js ENGINE_FOLDER OUTPUT_FOLDER` writes the files that `koine site` copies and fills in.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, pageFiles } from "./bundling.js";

const [engine, output] = process.argv.slice(2);
const files = {
  ...pageFiles("src/site.ts"),
  "worker.js": `${readFileSync(join(engine, "engine.js"))}\n${bundle("src/engines/worker.ts").code}`,
  "engine.bin": execFileSync("zopfli", ["--i1", "-c", join(engine, "engine.wasm")], { maxBuffer: Infinity }), // Smaller than gzip's own.
};
files["notices.txt"] += `\n${readFileSync(join(engine, "notices.txt"))}`;
const engineFiles = ["worker.js", "engine.bin", "course.json"];
const preloads = engineFiles.map((name) => `  <link rel="preload" as="fetch" crossorigin href="${name}?v=@VERSION@" />\n  `);
files["index.html"] = files["index.html"].replace("</head>", `${preloads.join("")}</head>`);
files["offline.js"] = bundle("src/offline/offline.ts").code;

rmSync(output, { recursive: true, force: true });
mkdirSync(output, { recursive: true });
for (const [name, content] of Object.entries(files)) writeFileSync(join(output, name), content);
