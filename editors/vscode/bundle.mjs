import { buildSync } from "esbuild";
import { writeFileSync } from "node:fs";
import { noticesOf } from "../../tools/notices.mjs";

const { metafile } = buildSync({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.js",
  bundle: true,
  minify: true,
  metafile: true,
  platform: "node",
  external: ["vscode"],
});
writeFileSync("dist/notices.txt", noticesOf(metafile));
