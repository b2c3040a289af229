// Writes a course's page with `koine site`, and gives it out as the plainest static host would, in a subfolder.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFile, rmSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { binary, folderWith } from "./serving.js";

const types = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".wasm": "application/wasm" };

export async function hostFolder(folder) {
  const prefix = "/school/class%207/";
  const fetched = [];
  const server = createServer((request, response) => {
    const path = new URL(request.url, "http://localhost").pathname;
    const name = path.slice(prefix.length) || "index.html";
    readFile(join(folder, name), (error, content) => {
      if (error || !path.startsWith(prefix)) return response.writeHead(404).end();
      fetched.push(name);
      response.writeHead(200, { "Content-Type": types[extname(name)] ?? "application/octet-stream" }).end(content);
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}${prefix}`,
    fetched,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

export async function site(files = {}, options = []) {
  const folder = folderWith(files);
  const write = () => execFileSync(binary, ["site", ".", "-o", "public", ...options], { cwd: folder });
  write();
  const host = await hostFolder(join(folder, "public"));
  return {
    ...host,
    folder,
    write,
    goOffline: host.close,
    close() {
      host.close();
      rmSync(folder, { recursive: true });
    },
  };
}
