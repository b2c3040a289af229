// What only the static page does: it is small, works offline, and is updated.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { hosted, inEach, ready, shows, sourceIn } from "./browsing.js";
import { binary, folderWith } from "./serving.js";

inEach(hosted, {}, ({ open, start }) => {
  test("it works offline after one visit", async () => {
    const host = await start();
    const page = await open("output 6 * 7", { host });
    await page.waitForSelector("[data-offline]");
    await page.evaluate(() => navigator.serviceWorker.ready.then(() => true));
    host.goOffline();
    await page.reload();
    await ready(page);
    await page.click("#run");
    await shows(page, "#printed", "42");
  });

  test("an update arrives, and the work stays", async () => {
    const host = await start();
    const page = await open("output 1", { host });
    await page.waitForSelector("[data-offline]");
    writeFileSync(join(host.folder, "koine.yaml"), "limits: {loop_statements: 2}");
    host.write();
    await page.reload();
    await ready(page);
    await page.click("#editor");
    await page.keyboard.type("2");
    await page.click("#update button");
    await page.locator("#course-limits", { hasText: "loops: at most 2" }).waitFor({ state: "attached" });
    await ready(page);
    assert.equal(await sourceIn(page), "output 12");
  });

  test("it is within its sizes", async () => {
    const host = await start();
    await open("", { host });
    const megabytes = (names) => names.reduce((sum, name) => sum + gzipSync(readFileSync(join(host.folder, "public", name))).length, 0) / 1e6;
    assert.ok(megabytes([...new Set(host.fetched)]) <= 2.5);
    assert.ok(megabytes(readdirSync(join(host.folder, "public"))) <= 3.5);
  });
});

test("the site holds the course's settings, and nothing else of it", (context) => {
  const folder = folderWith({ "koine.yaml": "locale: de", "week/koine.yaml": "dialect: brace", "week/anna.brace": "secret", "home/index.html": "mine" });
  context.after(() => rmSync(folder, { recursive: true }));
  const koine = (...words) => spawnSync(binary, ["site", ...words], { cwd: folder, encoding: "utf8" });
  assert.equal(koine("week", "-o", "out").status, 0);
  const course = readFileSync(join(folder, "out/course.json"), "utf8");
  assert.deepEqual(Object.keys(JSON.parse(course).files), ["koine.yaml", "week/koine.yaml"]);
  assert.ok(!course.includes(folder));
  assert.match(koine("-o", "home").stderr, /stammt nicht von Koine/);
  assert.deepEqual(readdirSync(join(folder, "home")), ["index.html"]);
});
