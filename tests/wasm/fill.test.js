import assert from "node:assert/strict";
import { test } from "node:test";
import { engine, trimf, value } from "./support.js";

const MEASURED = "from,to,capacity,flow\ns,a,5,7\na,t,9,4\ns,t,2,1\n";

const filled = (text, ...fills) =>
  trimf(["convert", "-", "--to", "csv", ...fills.flatMap((each) => ["--fill", each])], text);

test("--fill sets capacities first and finds a flow last, whatever the order of the flags", () => {
  const { stdout, stderr } = filled("from,to\ns,a\na,t\n", "flow=maximum", "delta=10%", "capacity=3", "w_delta=inf");
  assert.equal(stdout, "from,to,capacity,flow,delta,w_delta\ns,a,3,3,0.3,inf\na,t,3,3,0.3,inf\n");
  assert.match(stderr, /Found a flow of value 3/);
});

test("a flow that breaks the rules is refused with its remedy, which then says what it changed", async () => {
  assert.match(
    filled(MEASURED).stderr,
    /The flow breaks 1 bound, and is out of balance at 1 of 1 node\.\n.*--fill flow=nearest\n$/,
  );
  const { stdout, stderr } = filled(MEASURED, "flow=nearest");
  assert.match(stdout, /s,a,5,([45])\na,t,9,\1\ns,t,2,1\n$/);
  assert.match(stderr, /by a total of 3\.\n.*\nnote: +1 +s +a +7 +[45] /);
  value(await engine.load(MEASURED));
  const { flow, summary } = value(engine.edit({ kind: "findFlow", goal: "nearest" }));
  assert.deepEqual([flow.cost, flow.changes[0].old, summary.errorCount], ["3", "7", 0]);
});

test("a flow that is out of balance at most nodes is said to be something else", () => {
  const counts = "from,to,capacity,flow\ns,a,9,1\na,b,9,2\nb,c,9,3\nc,t,9,4\n";
  assert.match(filled(counts).stderr, /probably not one flow from this source to this sink/);
  assert.doesNotMatch(filled(MEASURED).stderr, /probably/);
});

test("the remedy is printed after the count of the errors that are not listed", () => {
  const { stderr } = filled(`from,to,capacity,flow\n${"s,t,1,2\n".repeat(500)}`);
  assert.match(stderr, /and \d+ more\n.*\n.*--fill flow=nearest\n$/);
});

test("a graph without capacities names --fill", () => {
  const graph = "digraph { s -> a; a -> t; s -> t }";
  assert.match(trimf(["repair", "-"], graph).stderr, /^warning: .*--fill capacity=1$/m);
  assert.match(trimf(["repair", "-", "--fill", "capacity=1"], graph).stdout, /cost 2,/);
});

test("a --fill that cannot be done exits 2 with the cause", () => {
  for (const [text, fill, cause] of [
    [MEASURED, "size=1", /takes FIELD=VALUE/],
    [MEASURED, "flow=best", /feasible, maximum, nearest/],
    [MEASURED, "delta=-1", /cannot be negative/],
    ["from,to,lower,capacity\ns,a,5,9\na,t,0,3\n", "flow=nearest", /force 5 into \{a\}, and capacities let only 3 out/],
    ["from,to,capacity\na,b,1\nb,a,1\n", "flow=nearest", /--source/],
  ]) {
    const { status, stderr } = filled(text, fill);
    assert.equal(status, 2);
    assert.match(stderr, cause);
  }
});
