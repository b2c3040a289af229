// `node bundle.js OUTPUT.cpp` bundles the page of `koine serve` and writes it as C++ constants, with notices.txt beside them.
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pageFiles } from "./bundling.js";

const page = pageFiles("src/main.ts");
writeFileSync(join(dirname(process.argv[2]), "notices.txt"), page["notices.txt"]);

const files = [
  ["/", "text/html", page["index.html"].replace(/(\?v=)?@[A-Z]+@/g, "")],
  ["/page.css", "text/css", page["page.css"]],
  ["/page.js", "text/javascript", page["page.js"]],
  ["/notices.txt", "text/plain", page["notices.txt"]],
];
/** @param {Buffer} bytes @returns {string} */
const literal = (bytes) => `{"${Array.from(bytes, (byte) => `\\${byte.toString(8)}`).join("")}", ${bytes.length}}`;
writeFileSync(
  process.argv[2],
  `#include "playground/server/page_files.hpp"
namespace koine {
const PageFile files[] = {
${files.map(([path, type, text]) => `{"${path}", "${type}; charset=utf-8", ${literal(Buffer.from(text))}}`).join(",\n")}};
std::span<const PageFile> page_files() { return files; }
}
`,
);
