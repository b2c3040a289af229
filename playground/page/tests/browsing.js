// Runs tests of the page with each engine, and in each browser.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { after, before, describe } from "node:test";
import { chromium, firefox } from "playwright-core";
import { site } from "./hosting.js";
import { serve } from "./serving.js";

const onPath = (name) => process.env.PATH.split(":").map((folder) => `${folder}/${name}`).find(existsSync);

export const browsers = {
  Chromium: () => chromium.launch({ executablePath: onPath("chromium"), args: ["--disable-background-networking", "--disable-component-update"] }),
  Firefox: () => firefox.launch({ channel: "moz-firefox", executablePath: onPath("firefox-esr") }),
};

export const served = [["served, in Chromium", serve, browsers.Chromium]];
export const hosted = Object.entries(browsers).map(([name, launch]) => [`static, in ${name}`, site, launch]);

export const shows = (page, selector, text) => page.locator(selector, { hasText: text }).first().waitFor();
export const sourceIn = async (page) => (await page.locator("#editor .cm-line").allTextContents()).join("\n");
export const linkTo = (source, { dialect = "pseudo", locale = "en" } = {}) => `#${new URLSearchParams({ v: "1", dialect, locale, source })}`;
export const ready = (page) => page.waitForSelector("[data-ready]");

export async function append(page, text) {
  await page.click("#editor");
  await page.keyboard.press("Control+End");
  await page.keyboard.type(text);
}

export async function visit(context, url) {
  const page = await context.newPage();
  page.setDefaultTimeout(20_000);
  page.on("pageerror", assert.ifError);
  page.on("request", (request) => assert.ok(/^(blob|data):/.test(request.url()) || request.url().startsWith(new URL(url).origin)));
  await page.goto(url);
  await ready(page);
  return page;
}

/** `tests` gets `open`, which gives a page with a new profile, and `start`, which gives another course. */
export function inEach(setups, files, tests) {
  for (const [name, startHost, launch] of setups)
    describe(name, () => {
      const hosts = [];
      let browser;
      const start = async (...course) => (hosts.push(await startHost(...course)), hosts.at(-1));
      before(async () => {
        await start(files);
        browser = await launch();
      });
      after(async () => {
        await browser?.close();
        hosts.forEach((host) => host.close());
      });
      async function open(source, { dialect, locale, host = hosts[0], profile = {} } = {}) {
        await Promise.all(browser.contexts().map((context) => context.close()));
        return visit(await browser.newContext(profile), host.url + (source === undefined ? "" : linkTo(source, { dialect, locale })));
      }
      tests({ open, start });
    });
}
