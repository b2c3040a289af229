// What the served page and the static one have in common.
import { buildSync } from "esbuild";
import { readdirSync, readFileSync } from "node:fs";
import { noticesOf } from "../../tools/notices.mjs";

/** @param {string} folder @returns {string} */
function filesAsJson(folder) {
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return JSON.stringify(Object.fromEntries(files.map(({ name }) => [name, readFileSync(`${folder}/${name}`, "utf8")])));
}

/** @param {string} entry @param {Record<string, string>} define @returns {{ code: string, notices: string }} */
export function bundle(entry, define = {}) {
  const { outputFiles, metafile } = buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false, metafile: true, target: "es2020", define });
  return { code: outputFiles[0].text, notices: noticesOf(metafile) };
}

/** @param {string} entry @returns {Record<string, string>} */
export function pageFiles(entry) {
  const { code, notices } = bundle(entry, { EXAMPLES: filesAsJson("../../examples"), STARTERS: filesAsJson("../../examples/playground") });
  return {
    "index.html": readFileSync("src/index.html", "utf8"),
    "page.css": readFileSync("src/page.css", "utf8"),
    "page.js": `/*! Holds CodeMirror and the libraries that it uses. Their licences are in notices.txt. */\n${code}`,
    "notices.txt": notices,
  };
}
