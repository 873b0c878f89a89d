// Tests that the earlier editions of the readers still read what they read in release 1.1, which made the frozen hashes.
// If a change to a reader fails this test, keep the old behaviour in a `legacy` folder.
import assert from "node:assert/strict";
import { test } from "node:test";
import { digestsOf } from "./editions-support.js";
import { data, engine, refusal } from "./support.js";

test("each earlier edition gives the arcs and names that it always gave", async () => {
  const changed = [];
  for (const { text, file, digests } of JSON.parse(data("frozen/editions.json"))) {
    const [frozen, now] = [digests.split(" "), await digestsOf(engine, text ?? data(file))];
    // A file that was refused was never stored, so it may be read now.
    if (frozen.some((digest, nth) => digest !== "-" && digest !== now[nth])) changed.push({ text, file, frozen, now });
  }
  assert.deepEqual(changed, []);
});

test("an edition that never existed is refused", async () => {
  for (const edition of [0, 4])
    refusal(await engine.load("from,to,capacity\ns,t,1", { edition }), "invalid", /no such edition/);
});
