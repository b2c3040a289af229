// `node bundle.js OUTPUT.cpp` bundles the page and writes it as C++ constants, with notices.txt beside them.
import { buildSync } from "esbuild";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { noticesOf } from "../../tools/notices.mjs";

const examplesFolder = "../../examples";
const examples = Object.fromEntries(
  readdirSync(examplesFolder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => [entry.name, readFileSync(`${examplesFolder}/${entry.name}`, "utf8")]),
);

const { outputFiles, metafile } = buildSync({
  entryPoints: ["src/main.ts"],
  bundle: true,
  minify: true,
  write: false,
  metafile: true,
  banner: { js: "/*! Holds CodeMirror and the libraries that it uses. Their licences are in notices.txt. */" },
  target: "es2020",
  define: { EXAMPLES: JSON.stringify(examples) },
});
const notices = Buffer.from(noticesOf(metafile));
writeFileSync(join(dirname(process.argv[2]), "notices.txt"), notices);

const files = [
  ["/", "text/html; charset=utf-8", readFileSync("src/index.html")],
  ["/page.css", "text/css; charset=utf-8", readFileSync("src/page.css")],
  ["/page.js", "text/javascript; charset=utf-8", outputFiles[0].contents],
  ["/notices.txt", "text/plain; charset=utf-8", notices],
];
const literal = (bytes) => `{"${Array.from(bytes, (byte) => `\\${byte.toString(8)}`).join("")}", ${bytes.length}}`;
writeFileSync(
  process.argv[2],
  `#include "playground/server/page_files.hpp"
namespace koine {
const PageFile files[] = {
${files.map(([path, type, bytes]) => `{"${path}", "${type}", ${literal(bytes)}}`).join(",\n")}};
std::span<const PageFile> page_files() { return files; }
}
`,
);
