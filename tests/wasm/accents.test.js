import assert from "node:assert/strict";
import { test } from "node:test";
import { engine, value, warningsOf } from "./support.js";

const summaryOf = async (input, options) => value(await engine.load(input, options));

test("a name is one node, whether its accents are composed or decomposed", async () => {
  for (const name of ["Café", "Việt Trì", "Йошкар-Ола", "Αθήνα", "がっこう", "서울"]) {
    const [composed, decomposed] = [name.normalize("NFC"), name.normalize("NFD")];
    for (const file of [
      `from,to,capacity\ns,${composed},7\n${decomposed},t,4\n`,
      `digraph { s -> "${decomposed}" [capacity=7]; "${composed}" -> t [capacity=4] }`,
    ]) {
      const { nodeCount, warnings, reading } = await summaryOf(file);
      assert.deepEqual([nodeCount, value(engine.repair()).cost, reading.choices.names], [3, "4", "merge"], file);
      assert.match(warnings[0].message, /read as one node/);
      assert.equal((await summaryOf(file, { names: "keep" })).nodeCount, 4);
    }
  }
});

test("the source and the sink may be named in either form, and the file's spelling stays", async () => {
  const [source, sink] = ["Zürich".normalize("NFD"), "Genève".normalize("NFC")];
  const options = { source: source.normalize("NFC"), sink: sink.normalize("NFD") };
  const summary = await summaryOf(`from,to,capacity\n${source},${sink},7\n`, options);
  assert.deepEqual([summary.source, summary.sink, summary.errorCount, summary.warningCount], [source, sink, 0, 0]);
});

test("Trimf's own JSON keeps both spellings, with a warning", async () => {
  const instance = { arcs: [{ from: "é".normalize("NFC"), to: "é".normalize("NFD"), capacity: 1 }] };
  assert.equal((await summaryOf(instance)).nodeCount, 2);
  assert.match(await warningsOf(instance), /They are different nodes/);
  assert.equal((await summaryOf(instance, { names: "merge" })).nodeCount, 1);
});
