// The licence texts of the packages that esbuild has put into a bundle.
import { readdirSync, readFileSync } from "node:fs";

/** @param {{ inputs: Record<string, unknown> }} metafile @returns {string} */
export function noticesOf(metafile) {
  const folders = new Set(Object.keys(metafile.inputs).map((path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0]));
  folders.delete(undefined);
  return [...folders]
    .sort()
    .map((folder) => {
      const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
      const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
      if (!licence) throw new Error(`${name} comes without its licence.`);
      return `==== ${name} ${version}\n\n${readFileSync(`${folder}/${licence}`, "utf8").trim()}\n`;
    })
    .join("\n");
}
