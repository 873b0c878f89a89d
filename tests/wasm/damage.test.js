import assert from "node:assert/strict";
import { test } from "node:test";
import { fuzzConverters } from "../fuzz/converters.js";

test("a damaged file of any converted format is read or refused, and never throws", async () => {
  const { tried, loaded } = await fuzzConverters({ seed: 1, numRuns: 3000 });
  assert.ok(loaded > tried / 5 && loaded < tried);
});
