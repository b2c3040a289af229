// A teacher's week in the page: pupils check and hand in, and the teacher marks.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { append, hosted, inEach, ready, served, shows, sourceIn } from "./browsing.js";
import { binary, folderWith } from "./serving.js";

const assignment = `format: 2
name: Twice
task: {en: "Print **twice** the number. <img src=x onerror=alert(1)>", de: Verdopple die Zahl.}
starter: "input N\\n"
solution: "input SECRETIVE\\noutput 2 * SECRETIVE\\n"
match: numbers
tests:
  - {name: small, input: "2,5", output: 5}
  - {name: concealed, input: 4321, output: 8642, hidden: true}
`;
const course = { "koine.yaml": "limits: {loop_statements: 0}", "week/koine.yaml": "limits: {loop_statements: 1}", "week/twice.yaml": assignment };

inEach([...served, ...hosted], course, ({ open, start }) => {
  test("a pupil reads the task, and checks their work under that week's limits", async () => {
    const page = await open("", { dialect: "brace", locale: "de" });
    await page.selectOption("#exercises", "Twice");
    await shows(page, "#task", "Verdopple die Zahl.");
    assert.equal(await sourceIn(page), "N = eingabe()\n");
    await page.click("#check");
    await shows(page, "#results .failed", /Eingabe2,5\s*Erwartet5/);
    await append(page, 'solange (falsch) {}\nausgabe("Ergebnis:", N + N)');
    await page.click("#check");
    await shows(page, "#results", "1 / 1");
  });

  test("an exercise fits into a link, without its secrets, and its task is only text", async () => {
    const page = await open("");
    await page.selectOption("#exercises", "Twice");
    await shows(page, "#task strong", "twice");
    assert.equal(await page.locator("#task img").count(), 0);
    await page.click("#link");
    const link = await page.evaluate(() => location.hash);
    assert.doesNotMatch(link, /SECRETIVE|4321|concealed/);
    const other = await open("", { host: await start(), locale: "cs" });
    await other.evaluate((hash) => (location.hash = hash), link);
    await shows(other, "#editor", "načti N");
    await append(other, "vypiš N * 2");
    await other.reload();
    await ready(other);
    await other.click("#check");
    await shows(other, "#results", "1 / 1");
  });
});

inEach(hosted.slice(0, 1), course, ({ open, start }) => {
  test("the site holds no solution and no hidden test", async () => {
    const folder = join((await start(course)).folder, "public");
    for (const name of readdirSync(folder)) assert.doesNotMatch(readFileSync(join(folder, name), "latin1"), /SECRETIVE|concealed/);
  });

  test("what is handed in gets the same marks in the page as from the command", async (context) => {
    const saved = async (page, action) => {
      const [download] = await Promise.all([page.waitForEvent("download"), action()]);
      return [download.suggestedFilename(), readFileSync(await download.path())];
    };
    const page = await open("");
    await page.selectOption("#exercises", "Twice");
    await shows(page, "#editor", "input N");
    await append(page, "loop while false\nend loop\noutput N * 2");
    await page.click("#hand-in");
    const [name, program] = await saved(page, () => page.keyboard.type("Zoë K.\n"));
    assert.equal(name, "twice.Zoë K.en.pseudo");

    const folder = folderWith({ ...course, "class/b.py": "print(5)", "class/c.pseudo": "loop while true\nend loop", "class/d.png": "\0\0\0\x01" });
    context.after(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "class", name), program);
    execFileSync("python3", ["-m", "zipfile", "-c", "class.zip", "class"], { cwd: folder });
    await page.click("#tab-marking");
    await page.setInputFiles("#marking-files", [join(folder, "week/twice.yaml"), join(folder, "class.zip")]);
    await shows(page, "#marks tr", "Zoë K2/2");
    const [, table] = await saved(page, () => page.click("#marks button:has-text('twice.csv')"));
    const points = (csv) => String(csv).split("\n").map((row) => row.split(";").slice(0, 5).join());
    assert.deepEqual(points(table), points(execFileSync(binary, ["grade", "week/twice.yaml", "class.zip", "--format", "csv"], { cwd: folder })));
  });
});
