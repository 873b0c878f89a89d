// The accidents that a student has in Moodle. tests/state/moodle.test.js has the finer cases.
import { readFileSync } from "node:fs";
import { Moodle } from "./moodle.js";
import { test as base, expect } from "./support.js";
import { courseStatus, givenNumbers, packageFiles } from "./working.js";

const test = base.extend({
  /** Starts a site with a package of two repairs. */
  moodleWith: async ({ host }, use) => {
    const started = [];
    await use(async (...flags) => {
      const { zip, set } = packageFiles(host, [{ level: 2, count: 2 }], flags);
      started.push(await Moodle.start(readFileSync(zip)));
      return Object.assign(started.at(-1), { set });
    });
    for (const moodle of started) moodle.close();
  },
});

const expectSummary = (moodle, summary) => expect.poll(() => moodle.attempts.summary).toBe(summary);
const leave = (page) => page.evaluate(() => document.querySelector("iframe").remove());

test("a preview shows other numbers, and leaves the attempt open", async ({ page, moodleWith }) => {
  const moodle = await moodleWith();
  let frame = await moodle.enter(page, { isPreview: true });
  await expect(frame.locator("main")).toContainText("This is a preview");
  await expect(frame.getByRole("button", { name: /^Hand in/ })).toHaveCount(0);
  const previewed = await givenNumbers(frame);
  await frame.getByLabel("Row 1 new δ").fill("7");
  await leave(page);
  await expectSummary(moodle, "browsed -");

  frame = await moodle.enter(page);
  expect(await givenNumbers(frame)).not.toBe(previewed);
  await frame.getByLabel("Row 1 new δ").fill("99");
  await expect(courseStatus(frame)).toHaveText("Saved in the course system.");
  await expectSummary(moodle, "incomplete 0");

  frame = await moodle.enter(page, { isPreview: true });
  await expect(frame.getByLabel("Row 1 new δ")).toHaveValue("");
  await leave(page);
  frame = await moodle.enter(page);
  await expect(frame.getByLabel("Row 1 new δ")).toHaveValue("99");
  expect(moodle.attempts.summary).toBe("incomplete 0");
});
