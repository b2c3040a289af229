// Editing, running, converting and stepping.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { hosted, inEach, served, shows, sourceIn } from "./browsing.js";
import { endless } from "./serving.js";

const indent = readFileSync(new URL("../../../examples/custom/dialects/indent.yaml", import.meta.url), "utf8");

inEach([...served, ...hosted], { "koine.yaml": "limits: {stacks: 0}", "dialects/indent.yaml": indent }, ({ open, start }) => {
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
    await shows(page, "#run", "Run"); // The buttons move as their labels change.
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
    await page.click("#tab-steps"); // Showing the step anew keeps what is typed.
    await page.press("#steps-ending input", "Enter");
    await shows(page, "#variables .changed", "41");
    await page.click("#forward");
    await shows(page, "#variables h3", "F(41)");
    await shows(page, ".current-line", "function F");
    await page.click("#back");
    await shows(page, ".current-line", "input A");
    await page.focus("#tab-steps");
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("ArrowRight");
    await shows(page, "#table th", "Condition");
    await shows(page, "#table td:last-child", "42");
  });

  test("limits come from the course, the pupil and files", async () => {
    const page = await open("X = 1");
    await page.click("#tab-limits");
    await shows(page, "#course-limits", "stacks: not allowed");
    await page.setInputFiles("#limits-file", { name: "limits.json", mimeType: "text/plain", buffer: Buffer.from('{"numbers": 0}') });
    await page.waitForSelector("#own-limits:not(:placeholder-shown)");
    await page.click("#run");
    await shows(page, "#ending", "numbers");
  });

  test("chance, the clock and files stay the same across inputs", async () => {
    const page = await open('import random\nn = random.randint(1, 10**12)\nprint(n)\nopen("f", "a").write("x")\nprint(int(input()) == n)\ninput()\nprint(open("f").read())', { dialect: "python" });
    await page.click("#run");
    await page.waitForSelector("#ending input:focus");
    const number = (await page.textContent("#printed")).trim();
    await page.keyboard.type(`${number}\n`);
    await page.waitForSelector("#ending input:focus");
    await page.keyboard.press("Enter");
    await shows(page, "#ending", "Finished.");
    assert.equal(await page.textContent("#printed"), `${number}\n${number}\nTrue\n\nx\n`);
  });

  test("Stop ends a wait for input, and Run replaces an endless run", async () => {
    const page = await open(`output 1\ninput A\n${endless}`);
    await page.click("#run");
    await page.waitForSelector("#ending input");
    await page.click("#stop");
    await shows(page, "#ending", "Line 2: The program was interrupted");
    await page.click("#run");
    await page.waitForSelector("#ending input:focus");
    await page.keyboard.type("5\n");
    await page.click("#run");
    await page.waitForSelector("#ending input");
    assert.equal(await page.textContent("#printed"), "1\n");
  });

  test("the guards end what runs away", async () => {
    const host = await start({}, ["--timeout", "1"]);
    for (const [source, message] of [
      [endless, "time ran out"],
      ['loop while true\noutput "again and again"\nend loop', "printed more than 256 KB"],
      ['S = "x"\nloop while true\nS = S + S\nend loop', "memory"],
      ["function F(N)\nreturn F(N) + 1\nend function\noutput F(1)", "nested more than"],
      [`output ${"(".repeat(5000)}1${")".repeat(5000)}`, "nested"],
    ]) {
      const page = await open(source, { host });
      await page.click("#run");
      await shows(page, "#ending .problem", message);
    }
  });

  test("a natural conversion lists what it assumes", async () => {
    const page = await open("input N\noutput N / 2");
    await page.check("#natural");
    await page.selectOption("#dialect", "python");
    await shows(page, "#editor", "float(input())");
    await shows(page, "#notice", "Line 1: Assumed: what is typed here is a number.");
  });

  test("Enter indents after a head, and Format tidies", async () => {
    for (const [dialect, locale, lines] of [
      ["pseudo", "en", ["loop while A", "    if B then", "        next = 1", "    else", "        C()", "    end if", "end loop", ""]],
      ["brace", "cs", ["pokud (a) {", "    b()", "} jinak {", "    c()", "}", ""]],
      ["python", "en", ["if a:", "    b()", "else:", "    for c in d:", "        e()"]],
    ]) {
      const page = await open("", { dialect, locale });
      await page.click("#editor");
      await page.keyboard.type(lines.map((line) => line.trim()).join("\n"));
      assert.equal(await sourceIn(page), lines.join("\n"));
    }
    const page = await open("if 1<2 then\noutput 3\nend if");
    await page.click("#format");
    await shows(page, "#editor", "if 1 < 2 then    output 3");
  });

  const paste = (page, text) =>
    page.evaluate((text) => {
      const event = Object.assign(new Event("paste", { bubbles: true }), { clipboardData: { getData: () => text } });
      document.querySelector("#editor .cm-content").dispatchEvent(event);
    }, text);

  test("a pasted program is recognised, and converted if the course asks for that", async () => {
    const spanish = "Algoritmo a\n    Escribir 6 * 7\nFinAlgoritmo";
    const page = await open("");
    await paste(page, spanish);
    await shows(page, "#notice", "pseint, Español");
    await page.click("#run");
    await shows(page, "#printed", "42");
    const fixed = await open("", { host: await start({ "koine.yaml": "dialect: pseudo\nlocale: en" }) });
    await paste(fixed, spanish);
    await shows(fixed, "#editor", "output 6 * 7");
  });

  test("a file's language and code page are recognised without help from its name", async () => {
    const page = await open("");
    await page.setInputFiles("#file", { name: "čaj.txt", mimeType: "text/plain", buffer: Buffer.from('pokud (1 < 2) {\r\nvypi\x9a("\xe8aj")\r\n}', "latin1") });
    await shows(page, "#editor", 'vypiš("čaj")');
    assert.deepEqual([await page.inputValue("#dialect"), await page.inputValue("#locale")], ["brace", "cs"]);
    await page.setInputFiles("#file", { name: "photo.png", mimeType: "image/png", buffer: Buffer.from("\x89PNG\0\0\0\rIHDR\0\0\0\x01", "latin1") });
    await shows(page, "#notice", "photo.png");
    await shows(page, "#editor", 'vypiš("čaj")');
  });

  test("the first screen greets within the course's limits", async () => {
    const page = await open(undefined, { host: await start({ "koine.yaml": "locale: cs" }) });
    assert.match(await sourceIn(page), /^.*"Jak se jmenuješ\?"\n.* JMÉNO\n(.+\n){3}$/);
    const strict = await open(undefined, { host: await start({ "koine.yaml": "limits: {variables: 0}" }) });
    await strict.click("#run");
    await shows(strict, "#printed", "Welcome to Koine!");
    await shows(strict, "#ending", "Finished.");
  });

  test("examples are in the dialect's own manner, also for a teacher's dialect", async () => {
    const page = await open("", { dialect: "pseint", locale: "es" });
    await page.selectOption("#examples", "largest");
    await shows(page, "#editor", "Si puntos[i] > mejor Entonces");
    const own = await open("", { dialect: "indent", locale: "de" });
    await own.selectOption("#examples", "largest");
    await shows(own, "#editor", "REKORD");
    await own.click("#run");
    await shows(own, "#printed", "Am größten ist 45");
  });
});
