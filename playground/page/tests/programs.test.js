// No work is ever lost.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { append, hosted, inEach, linkTo, ready, served, shows, sourceIn, visit } from "./browsing.js";

const names = (page) => page.locator("#programs > option").allTextContents();
const homeOf = (page) => page.url().replace(/#.*/, "");

async function reload(page) {
  await page.reload();
  await ready(page);
}

inEach([...served, ...hosted], {}, ({ open }) => {
  test("a link, an example and a file each open beside the pupil's own program", async () => {
    const page = await open("output 1");
    await append(page, "23");
    await page.evaluate((link) => (location.hash = link), linkTo("output 4"));
    await shows(page, "#editor", "output 4");
    await page.selectOption("#examples", "guessing");
    await shows(page, "#editor", "SECRET");
    await page.setInputFiles("#file", { name: "tea.cs.brace", mimeType: "text/plain", buffer: Buffer.from('vypiš("čaj")') });
    await shows(page, "#editor", "čaj");
    await reload(page);
    assert.equal(await sourceIn(page), 'vypiš("čaj")');
    assert.deepEqual(await names(page), ["From a link", "From a link 2", "Guess the number", "tea"]);
    await page.selectOption("#programs", { label: "From a link" });
    await shows(page, "#editor", "output 123");
  });

  test("New, Rename and Delete can be undone, and Delete also after a reload", async () => {
    const page = await open("output 1");
    await page.click("#new");
    assert.equal(await sourceIn(page), "");
    await page.click("#notice button");
    await shows(page, "#editor", "output 1");
    await page.click("#rename");
    await page.keyboard.type("<b>Mine\n");
    assert.deepEqual(await names(page), ["<b>Mine"]);
    await page.click("#notice button");
    assert.deepEqual(await names(page), ["From a link"]);
    await page.click("#delete");
    await page.click("#notice button");
    await shows(page, "#editor", "output 1");
    await page.click("#delete");
    await shows(page, "#notice", "Deleted");
    await reload(page);
    assert.deepEqual(await names(page), ["Program"]);
    await page.selectOption("#programs", { label: "From a link" });
    await shows(page, "#editor", "output 1");
  });

  test("two tabs that change one program keep both changes", async () => {
    const first = await open("output 1");
    const second = await visit(first.context(), homeOf(first));
    await first.bringToFront();
    await append(first, "2");
    await second.bringToFront();
    await append(second, "3");
    await shows(second, "#notice", "Both are kept");
    await reload(second);
    await first.bringToFront();
    await reload(first);
    assert.deepEqual([await sourceIn(first), await sourceIn(second)], ["output 12", "output 13"]);
  });

  test("the program that version 0.1 saved opens, once", async () => {
    const page = await open();
    await page.evaluate(() => {
      localStorage.clear();
      sessionStorage.clear();
      localStorage.setItem("koine.work", "v=1&dialect=brace&locale=cs&source=vypi%C5%A1%281+%2B+2%29&limits=stacks%3A+0");
      localStorage.setItem("koine.program.damaged", '{"format":1,"name":');
    });
    await reload(page);
    assert.deepEqual([await sourceIn(page), await page.inputValue("#locale"), await page.inputValue("#own-limits")], ["vypiš(1 + 2)", "cs", "stacks: 0"]);
    await append(page, " ");
    await reload(page);
    assert.deepEqual([await sourceIn(page), await names(page)], ["vypiš(1 + 2) ", ["Program"]]);
  });

  test("a browser that keeps nothing says so", async () => {
    const page = await open("output 1");
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new Error("full");
      };
    });
    await append(page, "2");
    await shows(page, "#notice", "cannot keep your work");
    await page.click("#new");
    await page.selectOption("#programs", { label: "From a link" });
    await shows(page, "#editor", "output 12");
  });
});

inEach(served, {}, ({ open }) => {
  test("Save and Link give the program back", async () => {
    const page = await open('vypiš("čaj")', { dialect: "brace", locale: "cs" });
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save")]);
    assert.deepEqual([download.suggestedFilename(), readFileSync(await download.path(), "utf8")], ["From a link.cs.brace", 'vypiš("čaj")']);
    await page.click("#link");
    const link = await page.evaluate(() => location.href);
    const other = await open("");
    await other.goto(link);
    await shows(other, "#editor", 'vypiš("čaj")');
  });
});
