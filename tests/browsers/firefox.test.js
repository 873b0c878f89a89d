import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { findFirefox } from "../../scripts/run.js";
import { walkMainPath } from "./main-path.js";

async function openFirefox() {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: findFirefox() });
  const page = await browser.newPage();
  return {
    goto: (address) => page.goto(address),
    reload: () => page.reload(),
    evaluate: (work, argument) => page.evaluate(work, argument),
    fill: (selector, text) => page.locator(selector).fill(text),
    click: (selector) => page.locator(selector).click(),
    close: () => browser.close(),
  };
}

test("the main path works in Firefox, hosted, from the single file and as a package", () => walkMainPath(openFirefox));
