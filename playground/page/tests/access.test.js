// The page for those who use a screen reader, only a keyboard, or a phone.
import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { hosted, inEach, shows } from "./browsing.js";

async function seriousFindings(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations.filter(({ impact }) => ["serious", "critical"].includes(impact)).map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`);
}

async function tabTo(page, selector) {
  for (let presses = 0; presses < 40; presses++) {
    if (await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return;
    const isAhead = await page.evaluate((wanted) => document.activeElement.compareDocumentPosition(document.querySelector(wanted)) & Node.DOCUMENT_POSITION_FOLLOWING, selector);
    await page.keyboard.press("Escape");
    await page.keyboard.press(isAhead ? "Tab" : "Shift+Tab");
  }
  assert.fail(`${selector} cannot be reached`);
}

inEach(hosted, {}, ({ open }) => {
  test("a whole session works by keyboard", async () => {
    const page = await open();
    const press = async (selector, key = "Enter") => {
      await tabTo(page, selector);
      await page.keyboard.press(key);
    };
    await press("#new");
    await press("#rename");
    await page.keyboard.type("Twice\n");
    await tabTo(page, "#editor .cm-content");
    await page.keyboard.type("input N\noutput N+N");
    await press("#format");
    await shows(page, "#editor", "N + N");
    await press("#run");
    await page.waitForSelector("#ending input:focus");
    await page.keyboard.type("21\n");
    await shows(page, "#printed", "42");
    await page.waitForSelector("#run:focus");
    await press("#tab-output", "ArrowRight");
    
    await shows(page, "#count", "1 / 2");
    await press("#forward");
    await shows(page, "#printed-so-far", "42");
    await press("#locale", "ArrowDown");
    await page.waitForSelector("html:not([lang=en])");
    await press("#delete");
    await shows(page, "#notice", "Twice");
  });
});

inEach(hosted.slice(0, 1), { "koine.yaml": "limits: {stacks: 0}" }, ({ open }) => {
  test("axe-core finds nothing serious, light or dark", async () => {
    for (const colorScheme of ["light", "dark"]) {
      const page = await open('// A note\nloop I from 1 to 60\n    output "a", sqrt(I)\nend loop\noutput 1 / 0', { profile: { colorScheme } });
      await page.click("#side");
      await page.click("#run");
      await shows(page, "#ending", "Line 5");
      for (const tab of ["output", "steps", "diagram", "table", "keywords", "limits"]) {
        await page.click(`#tab-${tab}`);
        await page.waitForSelector("#editor .keyword");
        assert.deepEqual(await seriousFindings(page), [], tab);
      }
    }
  });

  test("on a phone, the browser's language greets and the buttons leave room", async () => {
    const page = await open(undefined, { profile: { locale: "de-AT", viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true } });
    await shows(page, "#editor", "Wie heißt du?");
    const heights = await page.locator("header, .card > .bar").evaluateAll((bars) => bars.map((bar) => bar.offsetHeight));
    assert.ok(heights.reduce((sum, height) => sum + height) < 640 * 0.27, String(heights));
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= 360));
    await page.tap("#menu");
    assert.deepEqual(await seriousFindings(page), []);
    await page.tap("#new");
    await shows(page, "#notice", "Neues Programm");
  });
});
