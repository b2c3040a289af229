// Languages that run from right to left, or put the verb last.
import assert from "node:assert/strict";
import { test } from "node:test";
import { append, hosted, inEach, served, shows, sourceIn } from "./browsing.js";

inEach([...served, hosted[0]], {}, ({ open }) => {
  test("Arabic turns the page round, and says that it is unreviewed", async () => {
    const page = await open("اطبع ٢ * ٣", { locale: "ar" });
    await page.click("#run");
    await shows(page, "#printed", "6");
    const left = async (selector) => (await page.locator(selector).boundingBox()).x;
    assert.ok((await left("#code")) > (await left("#panels")));
    await page.click("#unreviewed summary");
    await shows(page, "#unreviewed p", "koine locales --new ar");
    await page.selectOption("#locale", "en");
    await page.waitForSelector("html[dir=ltr] #unreviewed[hidden]", { state: "attached" });
  });

  test("a head that ends in its keyword indents the next line", async () => {
    const page = await open("x<3の間", { locale: "ja" });
    await append(page, "\nx");
    assert.equal(await sourceIn(page), "x<3の間\n    x");
  });

  test("the examples run in each new language", async () => {
    for (const locale of ["fr", "uk", "tr", "ar", "ja"]) {
      const page = await open("", { locale });
      await page.selectOption("#examples", "star");
      await shows(page, "#editor", "144");
      await page.click("#run");
      await page.waitForSelector("#picture polygon[fill=yellow]", { state: "attached" });
    }
  });
});
