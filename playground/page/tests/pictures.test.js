// Diagrams, the turtle, the robot, and steps that show what happens.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { append, hosted, inEach, served, shows } from "./browsing.js";

const factorial = "function F(N)\n    if N = 1 then\n        return 1\n    end if\n    return N * F(N - 1)\nend function\nX = 3\nX = F(X)\noutput X";
const square = "format: 2\ntask: A square.\nsolution: |\n  loop I from 1 to 4\n    forward(50)\n    left(90)\n  end loop\ntests: [{drawing: solution}]";

inEach([...served, hosted[0]], { "koine.yaml": "format: 1", "square.yaml": square }, ({ open }) => {
  test("the diagram follows the typing and the steps, and is saved", async () => {
    const page = await open("X = 1");
    await page.click("#tab-diagram");
    await append(page, "\noutput X + 5");
    await shows(page, "#diagram-view text", "output X + 5");
    await shows(page, "#count", "1 / 2");
    await page.click("#forward");
    await shows(page, "#diagram-view .current", "output X + 5");
    await page.selectOption("#diagram-kind", "structogram");
    await page.waitForSelector("#diagram-view [aria-label=Structogram] .current");
    for (const [label, start] of [["Save SVG", "<svg"], ["Save PNG", "\x89PNG"]]) {
      const [saved] = await Promise.all([page.waitForEvent("download"), page.click(`#diagram-saving :text("${label}")`)]);
      assert.equal(readFileSync(await saved.path(), "latin1").slice(0, 4), start);
    }
  });

  test("no text leaves its box, in any script", async () => {
    const texts = ["WWWWWWWWWWWWWWWWWWWWWWWW", "合計を計算して表示するプログラムです", "مرحبا بالعالم ﷽ سلام", "क्षत्रिय श्रीमान् हिन्दी", "ЩЖЮШ ЩЖЮШ", "👩‍👩‍👧🐢🐢", "ஔஔஔஔஔ"];
    const page = await open(texts.map((text) => `if X = "${text}" then\n    output "${text}"\nend if`).join("\n"));
    await page.click("#tab-diagram");
    for (const kind of ["Flowchart", "Structogram"]) {
      await page.selectOption("#diagram-kind", kind.toLowerCase());
      await page.waitForSelector(`#diagram-view [aria-label=${kind}]`);
      // Found and measured in one go, since a later answer may replace the picture in between.
      const isInside = await page.$eval("#diagram-view", (view) =>
        [...view.querySelectorAll("[data-begin] text")].map((text) => {
          const [{ x, width }, y] = [text.getBBox(), text.y.baseVal[0].value];
          return [x, x + width].every((side) => [y - 10, y + 2].every((level) => text.parentNode.firstChild.isPointInFill({ x: side, y: level })));
        }),
      );
      assert.ok(isInside.length >= 2 * texts.length && isInside.every(Boolean), kind);
    }
  });

  test("the turtle draws bit by bit, and steps show how far it has come", async () => {
    const page = await open("loop I from 1 to 4\n    forward(50)\n    left(90)\nend loop");
    await page.click("#run");
    await page.waitForSelector("#picture [display=none]", { state: "attached" });
    await page.waitForSelector('#picture[data-moment="8"]');
    assert.equal(await page.locator("#picture polyline").count(), 4);
    await page.click("#tab-steps");
    await shows(page, "#count", "1 /");
    await page.click("#forward");
    await page.waitForSelector('#picture-so-far[data-moment="1"]');
  });

  test("the robot's world is kept with the program", async () => {
    const page = await open("");
    await page.selectOption("#examples", "maze");
    await page.waitForSelector("#picture .actor");
    await page.reload();
    await page.waitForSelector("#picture .actor");
    await page.click("#run");
    await shows(page, "#ending", "Finished.");
    await page.click("#output summary");
    await page.fill("#world", ">?");
    await shows(page, "#ending", "“?”");
  });

  test("a drawing is checked against that of a solution which stays secret", async () => {
    const page = await open("");
    await page.selectOption("#exercises", "square");
    await shows(page, "#task-text", "A square.");
    await append(page, "forward(50)");
    await page.click("#check");
    await shows(page, "#results", "a part of the drawing is missing");
    assert.equal(await page.locator("#results svg").count(), 2);
  });

  test("steps replay the run, with its input, chance and clock", async () => {
    const page = await open("input A\noutput A, random_integer(1, 1000000000), current_time()");
    await page.click("#run");
    await page.fill("#ending input", "Ada");
    await page.keyboard.press("Enter");
    await shows(page, "#ending", "Finished.");
    const printed = await page.textContent("#printed");
    await page.click("#tab-steps");
    await shows(page, "#count", "1 / 2");
    await page.click("#forward");
    await shows(page, "#count", "2 / 2");
    assert.equal(await page.textContent("#printed-so-far"), printed);
  });

  test("calls show their arguments and results; stepping over, breakpoints and play", async () => {
    const page = await open(factorial);
    await page.click("#tab-steps");
    await shows(page, ".current-line", "X = 3");
    await page.click("#over");
    await shows(page, ".current-line", "X = F(X)");
    await page.fill("#position", "0");
    await page.click('#editor .cm-gutterElement:text-is("3")');
    await page.click("#to-breakpoint");
    await shows(page, "#condition", "F(1) → 1");
    assert.deepEqual(await page.locator("#variables h3").allTextContents(), ["Program", "F(3)", "F(2)", "F(1)"]);
    await page.click("#play");
    await shows(page, "#printed-so-far", "6");
  });

  test("a long run, with a shared list and its changed item", async () => {
    const page = await open("A = [0, 0, 0]\nB = A\nloop I from 1 to 5000\n    B[1] = I\nend loop");
    await page.click("#tab-steps");
    await shows(page, "#count", "1 / 10003");
    await page.fill("#position", "9001");
    await shows(page, "#count", "9002 /");
    assert.deepEqual(await page.locator("#variables .changed").allTextContents(), ["4500"]);
    assert.equal(await page.locator("#variables > svg path").count(), 1);
  });
});
