import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { chromium } from "playwright-core";
import { endless, serve } from "./serving.js";

const executablePath = process.env.PATH.split(":").map((folder) => `${folder}/chromium`).find(existsSync);
const indent = readFileSync(new URL("../../../examples/custom/dialects/indent.yaml", import.meta.url), "utf8");
let server, browser;
before(async () => {
  server = await serve({ "koine.yaml": "limits: {stacks: 0}", "dialects/indent.yaml": indent });
  browser = await chromium.launch({ executablePath, args: ["--disable-background-networking", "--disable-component-update"] });
});
after(async () => {
  await browser.close();
  server.close();
});

async function open(source, { dialect = "pseudo", locale = "en", ...options } = {}) {
  const page = await (await browser.newContext(options)).newPage();
  page.on("pageerror", assert.ifError);
  page.on("request", (request) => assert.ok(request.url().startsWith(server.url) || request.url().startsWith("blob:")));
  await page.goto(`${server.url}#${new URLSearchParams({ v: "1", dialect, locale, source })}`);
  await page.waitForSelector("[data-ready]");
  return page;
}

const shows = (page, selector, text) => page.locator(selector, { hasText: text }).first().waitFor();

test("a run shows output as it comes, and asks for input", async () => {
  const page = await open('output "<b>Name?</b>"\ninput N\noutput "Hello", N');
  await page.click("#editor");
  await page.keyboard.press("Control+Enter");
  await shows(page, "#printed", "<b>Name?</b>");
  await page.waitForSelector("#ending input:focus");
  await page.keyboard.type("Žofie\n");
  await shows(page, "#printed", "Hello Žofie");
  await shows(page, "#ending", "Finished.");
});

test("a warning stands beside a run that finishes", async () => {
  const page = await open("N = 1\nN == 2\noutput N", { dialect: "textbook" });
  await page.click("#run");
  await shows(page, "#printed", "1");
  await shows(page, ".problem.warning", "N == 2");
  await shows(page, "#ending", "Finished.");
});

test("Stop says where the program was", async () => {
  const page = await open(`output 1\n${endless}`);
  await page.click("#run");
  await shows(page, "#printed", "1");
  await page.click("#stop");
  await shows(page, "#ending", "Line 2: The program was interrupted");
});

test("the pickers convert in place, and Undo goes back", async () => {
  const page = await open("if 1 < 2 then\n    output 3\nend if");
  await page.selectOption("#dialect", "brace");
  await shows(page, "#editor", "if (1 < 2) {");
  await page.selectOption("#locale", "cs");
  await shows(page, "#editor .keyword", "pokud");
  await shows(page, "#run", "Spustit");
  await page.click("#side");
  await page.selectOption("#side-dialect", "indent");
  await shows(page, "#twin", "pokud 1 < 2:");
  await page.click("#undo");
  await page.click("#undo");
  await shows(page, "#editor", "end if");
  assert.deepEqual([await page.inputValue("#dialect"), await page.inputValue("#locale")], ["pseudo", "en"]);
});

test("a program that cannot be converted stays", async () => {
  const page = await open("output (");
  await page.selectOption("#dialect", "kylu");
  await shows(page, "#notice", "stays as it is");
  assert.equal(await page.inputValue("#dialect"), "pseudo");
});

test("a teacher's own dialect has colours, completion and errors", async () => {
  const page = await open('počet = "😀"\n', { dialect: "indent" });
  await page.click("#editor");
  await page.keyboard.press("Control+End");
  await page.keyboard.type("eli");
  await shows(page, ".cm-tooltip-autocomplete", "elif");
  await page.keyboard.press("Control+Backspace");
  await page.keyboard.insertText('print("😀", pocet)');
  await shows(page, ".cm-lintRange-error", /^pocet$/);
  await shows(page, "#problem", "Did you mean “počet”?");
  await shows(page, "#editor .keyword", "print");
});

test("stepping goes forward and back, and the table follows", async () => {
  const page = await open("function F(N)\n    return N + 1\nend function\ninput A\noutput F(A)");
  await page.click("#tab-steps");
  await page.fill("#steps-ending input", "41");
  await page.keyboard.press("Enter");
  await shows(page, "#variables .changed", "41");
  await page.click("#forward");
  await shows(page, "#calls", "F");
  await shows(page, ".current-line", "function F");
  await page.click("#back");
  await shows(page, ".current-line", "input A");
  await page.focus("#tab-steps");
  await page.keyboard.press("ArrowRight");
  await page.fill("#table input", "1");
  await page.keyboard.press("Enter");
  await shows(page, "#table th", "Condition");
  await shows(page, "#table td:last-child", "2");
});

test("limits come from the course, the pupil and files", async () => {
  const page = await open("X = 1");
  await page.click("#tab-limits");
  await shows(page, "#course-limits", "stacks");
  await page.setInputFiles("#limits-file", { name: "limits.json", mimeType: "text/plain", buffer: Buffer.from('{"numbers": 0}') });
  await page.waitForSelector("#own-limits:not(:placeholder-shown)");
  await page.click("#run");
  await shows(page, "#ending", "numbers");
});

test("work survives a reload, a file and a link", async () => {
  const page = await open("");
  await page.setInputFiles("#file", { name: "čaj.cs.brace", mimeType: "text/plain", buffer: Buffer.from('vypi\x9a("\xe8aj")', "latin1") });
  await shows(page, "#editor", 'vypiš("čaj")');
  await page.reload();
  await shows(page, "#editor", 'vypiš("čaj")');
  await page.waitForSelector("[data-ready]");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save")]);
  assert.deepEqual([download.suggestedFilename(), readFileSync(await download.path(), "utf8")], ["program.cs.brace", 'vypiš("čaj")']);
  await page.click("#link");
  const other = await open("");
  await other.goto(await page.evaluate(() => location.href));
  await shows(other, "#editor", 'vypiš("čaj")');
});

test("examples arrive in the chosen language, on a dark tablet", async () => {
  const page = await open("", { dialect: "x", locale: "de", colorScheme: "dark", viewport: { width: 768, height: 1024 }, hasTouch: true });
  await page.selectOption("#examples", "piggy_bank.lc");
  await shows(page, "#editor", "funktion PiggyBank");
  await page.tap("#run");
  await shows(page, "#printed", "50 coins");
  await page.tap("#tab-keywords");
  await shows(page, "#keywords", "solange (…)");
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
});
