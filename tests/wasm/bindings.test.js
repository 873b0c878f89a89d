import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { tool } from "../../scripts/run.js";
import { loadBindings } from "../../wasm/dist/binding/bindings.js";
import { data, refusal } from "./support.js";

const bindings = await loadBindings();

/** The inputs to test with. Together they produce every variant of every reply type. */
const INPUTS = [
  data("cases/four-answers.json"),
  data("cases/feasible.json"),
  data("cases/locked.json"),
  data("cases/tied-repairs.json"),
  data("frozen/instance-1.json"),
  "from,to,capacity,note\ns,t,inf,x\n",
  "from,to,lower,capacity\ns,a,5,9\na,t,0,3\n",
  "from,to,capacity,flow\ns,a,9,7\na,t,9,5\n",
  "from;to;capacity\ns;t;1,250\n",
  "s,t,5\n",
  data("frozen/instance-2.json"),
];
const KINDS = ["classify", "check", "repair", "inverse", "reroute"];
const eachKind = (name, more) => KINDS.map((kind) => [name, { kind, ...more }]);
const REQUESTS = [
  ["load", {}],
  ["instance", {}],
  ["write", { format: "csv" }],
  ["snapshot", { warnings: ["Noted."] }],
  ["packedFlow", {}],
  ["decode", {}],
  ["csvCells", { texts: ["=1"] }],
  ["split", { text: 'a;"b;c"', delimiter: ";" }],
  ["objective", { k: 2 }],
  ["objective", { k: 0 }],
  ["check", {}],
  ...["repair", "inverse"].flatMap((problem) => [
    ["solve", { problem, proof: true, afterRepair: true }],
    ["solve", { problem, proof: true, distance: "linf" }],
    ["solve", { problem, all: true, ranges: true, afterRepair: true, picks: { repair: "inverse" } }],
    ["ties", { problem, most: 5, withInverse: true, detailed: true, picks: { repair: "fewest" } }],
    ["weights", { problem, ranges: true, afterRepair: true }],
    ["changedEdges", { problem }],
    ["trace", { problem }],
  ]),
  ["trace", { problem: "check" }],
  ["trace", { problem: "reroute" }],
  ["guess", { problem: "check", step: 1, guess: { yes: true } }],
  ["guess", { problem: "check", step: 0 }],
  ["reroute", { timeLimit: 10, listener: () => true }],
  ["reroute", { timeLimit: 0, listener: () => true }],
  ["model", {}],
  ["rows", { selectionKey: "all" }],
  ["rows", { selectionKey: "added", withAdded: true }],
  ["nodeRows", {}],
  ["scene", { maxArcs: 80, around: "repair" }],
  ["code", { kind: "check", level: 1, seed: 1 }],
  ["generate", { code: "g1-repair-l1-1-1" }],
  ...["vary", "prompt", "hints", "prices", "worked"].flatMap((name) => eachKind(name)),
  ...eachKind("mark", { answer: { claim: false, edges: [{ arc: 0, side: "backward" }] } }),
  ["edit", { kind: "findFlow", goal: "nearest" }],
  ["edit", { kind: "findFlow", goal: "maximum" }],
  ["editTexts", { edits: [{ kind: "deleteArc", arc: 0 }] }],
  ["unload", {}],
];

/** Compiles the replies as TypeScript literals, and returns tsc's errors about missing, unknown or mistyped keys. */
function typeErrors(replies) {
  const folder = new URL("../../build/binding-types/", import.meta.url);
  const answered = Object.fromEntries(replies.filter(([, { ok }]) => ok).map(([name]) => [name, true]));
  const lines = [
    'import type { CallName, ReplyOf } from "../../wasm/dist/binding/calls.js";',
    'import type { Result } from "../../wasm/dist/index.js";',
    `const everyCallIsTried: Record<CallName, true> = ${JSON.stringify(answered)};`,
    ...replies.map(([name, reply], nth) => `const r${nth}: Result<ReplyOf<"${name}">> = ${JSON.stringify(reply)};`),
  ];
  mkdirSync(folder, { recursive: true });
  writeFileSync(new URL("replies.ts", folder), lines.join("\n"));
  const flags = ["--ignoreConfig", "--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];
  const { status, stdout } = spawnSync(tool("tsc"), [...flags, "replies.ts"], { cwd: folder, encoding: "utf8" });
  return status === 0 ? "" : stdout || "tsc failed";
}

test("every reply of every call has the type that the bindings declare", () => {
  const replies = INPUTS.flatMap((input) => {
    bindings.send(Buffer.from(input));
    return REQUESTS.map(([name, request]) => [name, bindings.call(name, request)]);
  });
  assert.equal(typeErrors(replies), "");
  const [name, { value }] = replies[0];
  assert.match(typeErrors([...replies, [name, { ok: true, value: { ...value, undeclared: 1 } }]]), /undeclared/);
});

test("an unknown call is refused by name", () => {
  refusal(bindings.call("sovle", {}), "invalid", /no call "sovle"/);
});
