import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { request } from "node:http";
import { after, before, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { classAtWork, endless, holdTen, serve } from "./serving.js";

let server;
before(async () => (server = await serve({ "secret.kylu": "x <- 1", "own.yaml": "name: own\nextends: brace" })));
after(() => server.close());

const statusWith = (headers, body = "{}", to = server) =>
  new Promise((resolve, reject) => {
    const options = { method: "POST", headers: { "Content-Type": "application/json", ...headers } };
    request(`${to.url}api/setup`, options, (response) => resolve(response.resume().statusCode)).on("error", reject).end(body);
  });

async function untilIdle() {
  for (let tries = 0; server.workers().length > 0; ++tries) {
    assert.ok(tries < 300, "a worker outlived its client");
    await sleep(50);
  }
}

test("foreign and malformed requests are refused", async () => {
  assert.equal(await statusWith({}), 200);
  assert.equal(await statusWith({ Host: "other.example" }), 403);
  assert.equal(await statusWith({ Origin: "http://other.example" }), 403);
  assert.equal(await statusWith({ "Content-Type": "text/plain" }), 415);
  assert.equal(await statusWith({ "Transfer-Encoding": "chunked" }), 411);
  assert.equal(await statusWith({}, "[".repeat(200_000)), 400);
  assert.equal(await statusWith({}, JSON.stringify({ source: "x".repeat(300_000) })), 413);
  assert.equal((await server.run({ source: 5 })).code, "serve.bad_request");
});

test("behind a proxy", async (context) => {
  const proxied = await serve({}, ["--allow-host", "koine.school.example"]);
  context.after(() => proxied.close());
  const host = "koine.school.example";
  assert.equal(await statusWith({ Host: host, Origin: `https://${host}` }, "{}", proxied), 200);
  assert.equal(await statusWith({ Origin: `https://${host}` }, "{}", proxied), 200);
  assert.equal(await statusWith({ Host: `other.${host}` }, "{}", proxied), 403);
  assert.equal(await statusWith({ Host: host }), 403);
});

test("headers have a limit", async () => {
  assert.equal(await statusWith({ Cookie: "x".repeat(4000) }), 200);
  assert.equal(await statusWith(Object.fromEntries(Array.from({ length: 9 }, (_, n) => [`X-${n}`, "x".repeat(4000)]))), 431);
});

test("a trace has the parts that the manual names", async () => {
  const row = readFileSync("../../docs/playground.md", "utf8").match(/^\| `\/api\/trace` \|.*\|(.*)\|$/m)[1];
  const answer = await fetch(`${server.url}api/trace`, { method: "POST", headers: { "Content-Type": "application/json" }, body: '{"source": "A = 1"}' });
  const parts = await answer.json();
  for (const [, name] of row.matchAll(/`(\w+)`/g)) assert.ok(name in parts, name);
});

test("no request reaches a file", async () => {
  assert.equal((await server.run({ dialect: "./own.yaml", source: "" })).code, "dialect.unknown");
  for (const source of ["?? koine: ./own.yaml", "ext(secret)"])
    assert.equal((await server.run({ dialect: "kylu", source })).code, "file.not_allowed");
  const read = (name) => `write(ReadFile("${name}", "STRING"))`;
  const kylu = (source) => server.run({ dialect: "kylu", source });
  assert.equal((await kylu(read("secret.kylu"))).code, "file.missing");
  assert.equal((await kylu(`WriteFile("made", "STRING", "CREATE", "kept")\n${read("made")}`)).output, "kept");
  assert.equal((await kylu(read("made"))).code, "file.missing");
  assert.ok(!existsSync(`${server.folder}/made`));
});

test("each run has its caps", async (context) => {
  const code = async (source, on = server) => (await on.run({ dialect: "brace", source })).code;
  assert.equal(await code('while (true) { print("x" * 999) }'), "limit.output");
  assert.equal(await code('s = "x"; while (true) { s += s }'), "limit.memory");
  for (const [options, expected] of [[["--max-steps", "1000"], "limit.steps"], [["--timeout", "0.1"], "limit.timeout"]]) {
    const strict = await serve({}, options);
    context.after(() => strict.close());
    assert.equal(await code("while (true) { }", strict), expected);
  }
});

test("the server enforces its course", async (context) => {
  const course = await serve({ "koine.yaml": "dialect: brace\nlocale: de\nlimits: {loop_statements: 0}" });
  context.after(() => course.close());
  assert.equal((await course.run({ source: "ausgabe(wahr)" })).output, "wahr\n");
  assert.equal((await course.run({ source: "solange (falsch) { }", limits: "loop_statements: null" })).code, "limit.in_source");
  assert.equal((await course.run({ source: "output 1", dialect: "pseudo" })).code, "serve.fixed");
});

test("a class gets its answers beside endless and waiting runs, which end with their clients", async () => {
  const releases = await holdTen(server);
  assert.equal((await classAtWork(server, 3)).length, 60);
  assert.ok(server.workers().length >= 5);
  releases.forEach((release) => release());
  await untilIdle();
});

test("too many runs are refused", async () => {
  const releases = await Promise.all(Array.from({ length: 96 }, () => server.hold("input X")));
  assert.equal((await server.post("run", { source: endless })).status, 429);
  releases.forEach((release) => release());
  await untilIdle();
});
