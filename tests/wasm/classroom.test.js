import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { room } from "../classroom.js";
import { data } from "./support.js";

test("every frozen exercise code still gives its exercise", async () => {
  for (const [code, digest] of Object.entries(JSON.parse(data("frozen/exercise-codes-g1.json")))) {
    const { source, sink, nodes, arcs } = (await room.exercise({ code })).instance;
    assert.equal(
      createHash("sha256")
        .update(JSON.stringify([source, sink, nodes, arcs]))
        .digest("hex")
        .slice(0, 16),
      digest,
      code,
    );
  }
});

test("a trace with thousand-digit prices ends at the exact cost, and its steps share the rows that stay", async () => {
  const arcs = ["2.000000001", "3.000000007", "1.5"].flatMap((capacity, at) => [
    { from: "s", to: `n${at}`, capacity },
    { from: `n${at}`, to: "t", capacity: "2.999999999" },
  ]);
  const { steps } = await room.trace({ source: "s", sink: "t", arcs }, "repair", { k: 100 });
  const digits = `${2000000001n ** 100n + 2999999999n ** 100n + 1500000000n ** 100n}`;
  assert.deepEqual(steps.at(-1).variables[0], ["total", `${digits.slice(0, -900)}.${digits.slice(-900)}`]);
  assert.ok(steps.every(({ rows }) => rows.length === 6 && rows.every(Boolean)));
  assert.equal(steps[3].rows[0], steps[4].rows[0]);
});

test("a class list or a mailbox is decoded however it was saved, binary parts and all", () => {
  const utf16 = Buffer.from("\ufeffJosé", "utf16le");
  const saved = [Buffer.from("\ufeffJosé"), Buffer.from("José", "latin1"), utf16, Buffer.from(utf16).swap16()];
  assert.deepEqual(
    saved.map((bytes) => room.textOf(bytes)),
    Array(4).fill("José"),
  );
  assert.match(room.textOf(Buffer.from("an attachment \0\xff\0\0 and then #ans1=abc", "latin1")), / #ans1=abc$/);
});
