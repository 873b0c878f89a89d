import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { importSource } from "./source.js";

const { arcIn, docFrom, packDocs, patchBetween, patched, unpackDocs, withStep } = await importSource(
  ["doc", "patch", "rows", "stored"].map((name) => `document/${name}.ts`),
);

const SEEDED = { seed: 1, numRuns: 300 };
const plain = (value) => JSON.parse(JSON.stringify(value));
const letter = fc.constantFrom("a", "b", "c");
const instance = fc
  .record({
    name: letter,
    source: letter,
    sink: letter,
    nodes: fc.array(fc.record({ id: letter, x: fc.nat(2), y: fc.nat(2) })),
    arcs: fc.array(fc.record({ from: letter, to: letter, capacity: fc.constantFrom("1", "1/", 2) }), {
      maxLength: 90,
      size: "max",
    }),
  })
  .map(plain);

test("any run of small networks is stored as patches, and comes back whole", async () => {
  const property = fc.asyncProperty(instance, fc.array(instance), async (first, later) => {
    const last = later.reduce(
      (doc, next) => withStep(doc, { patch: patchBetween(doc.instance, next) }),
      docFrom({ instance: first }),
    );
    const { revisions, parts } = plain(packDocs([last]));
    const docs = await unpackDocs(revisions, async (id) => parts[id]);
    assert.deepEqual(
      [...docs.values()].map((doc) => doc.instance),
      [first, ...later],
    );
  });
  await fc.assert(property, SEEDED);
});

test("a patch holds only the arcs that differ, and leaves the others the same objects", () => {
  const old = { source: "s", sink: "t", arcs: [1, 2, 3].map((capacity) => ({ from: "s", to: "t", capacity })) };
  const patch = patchBetween(old, { ...old, arcs: old.arcs.with(1, { ...old.arcs[1], delta: "1" }) });
  assert.deepEqual(patch, { arcs: { at: 1, removed: 1, added: [{ from: "s", to: "t", capacity: 2, delta: "1" }] } });
  assert.equal(patched(old, patch).arcs[2], old.arcs[2]);
});

test("an arc seen in one revision of a large network is found in any other, or known to be gone", () => {
  const moves = fc.array(fc.record({ parent: fc.nat(), place: fc.nat(), isAdded: fc.boolean() }), { maxLength: 8 });
  const property = fc.property(moves, (list) => {
    const versions = [{ doc: docFrom({ arcCount: 4, file: new Blob() }), tags: [0, 1, 2, 3] }];
    for (const [nth, { parent, place, isAdded }] of list.entries()) {
      const { doc, tags } = versions[parent % versions.length];
      const arc = place % tags.length;
      const [edit, next] =
        isAdded || tags.length === 0
          ? [{ kind: "addArc" }, [...tags, 4 + nth]]
          : [{ kind: "deleteArc", arc }, tags.toSpliced(arc, 1)];
      versions.push({ doc: withStep(doc, { edits: [edit] }), tags: next });
    }
    const [seen, now] = [versions.at(-1), versions.at(list.length >> 1)];
    for (const [on, at] of [
      [seen, now],
      [now, seen],
    ])
      for (const [arc, tag] of on.tags.entries())
        assert.equal(arcIn(at.doc, { arc, on: on.doc }) ?? -1, at.tags.indexOf(tag));
  });
  fc.assert(property, SEEDED);
});
