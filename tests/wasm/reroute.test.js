import assert from "node:assert/strict";
import { test } from "node:test";
import { createTrimf } from "../../wasm/dist/index.js";
import { endlessNetwork } from "../networks.js";
import { data, engine, refusal, value } from "./support.js";

const trimf = await createTrimf();
const EXAMPLE = data("cases/four-answers.json");

test("a reroute's changes, written into the instance, make it feasible", async () => {
  for (const [objective, cost] of [
    [{}, "20"],
    [{ k: 2 }, "84"],
    [{ distance: "linf" }, "6"],
    [{ distance: "hamming-sum" }, "6"],
    [{ distance: "hamming-max" }, "1"],
  ]) {
    value(await trimf.load(EXAMPLE));
    const found = value(trimf.reroute(objective));
    assert.deepEqual([found.status, found.cost, found.exact], ["optimal", cost, !objective.k]);
    assert.equal(found.bound, objective.k ? "83.99995" : cost);
    const edited = found.changes.map(({ arc, field, new: text }) =>
      value(trimf.edit({ kind: "setCell", arc, field, text })),
    );
    assert.equal(edited.at(-1).summary.flowValue, found.flowValue);
    assert.equal(value(trimf.check()).feasible, true);
    assert.deepEqual(value(trimf.reroute(objective)).changes, []);
  }
});

test("a change has its old and new flow, and under linf may be a fraction", async () => {
  value(await trimf.load("from,to,capacity,w_flow\ns,a,9,1\ns,a,9,2\na,t,7,0\n"));
  const { changes, moves, hasMoreMoves } = value(trimf.reroute({ distance: "linf" }));
  assert.deepEqual(changes[1], {
    arc: 1,
    from: "s",
    to: "a",
    field: "flow",
    old: "0",
    new: "7/3",
    by: "7/3",
    cost: "14/3",
  });
  assert.deepEqual([moves.map(({ amount }) => amount), hasMoreMoves], [["14/3", "7/3"], false]);
});

test("an impossible reroute has no flow, and a path where one is to blame", async () => {
  value(await trimf.load("from,to,capacity,w_flow\ns,t,2,inf\n"));
  const { timing, ...found } = value(trimf.reroute());
  assert.deepEqual(found, {
    status: "impossible",
    bound: "inf",
    branches: 0,
    path: [{ arc: 0, side: "forward", tail: "s", head: "t" }],
  });
});

test("a search reports as it goes, and one that is stopped keeps its best flow", async () => {
  value(await trimf.load(endlessNetwork()));
  const told = [];
  const found = value(trimf.reroute({ timeLimit: Infinity, onProgress: (soFar) => told.push(soFar) < 3 }));
  assert.deepEqual(
    [...told, found].map(({ status }) => status),
    Array(4).fill("stopped"),
  );
  assert.ok(told[0].changes.length > 0);
  assert.ok(Number(found.bound) < Number(found.cost) && Number(found.cost) <= Number(told[0].cost));
  assert.equal(value(trimf.reroute({ timeLimit: 0.05 })).status, "stopped");
});

test("a search may be stopped at any point, under any distance, and frees what it took", async () => {
  value(await engine.load(endlessNetwork()));
  const usedAfterwards = () => value(engine.check()) && engine.bytesInUse();
  const before = usedAfterwards();
  for (const objective of [
    {},
    { k: 1.5 },
    { distance: "linf" },
    { distance: "hamming-sum" },
    { distance: "hamming-max" },
  ]) {
    for (const timeLimit of [0, 0.001, 0.003, 0.01, 0.03])
      assert.equal(value(engine.reroute({ ...objective, timeLimit })).status, "stopped");
  }
  assert.ok(usedAfterwards() < before + 1000);
});

test("a listener can neither pull the instance from under a search nor wreck the solver by throwing", async () => {
  value(await trimf.load(endlessNetwork()));
  const onProgress = () => {
    refusal(trimf.edit({ kind: "deleteArc", arc: 0 }), "invalid", /while it searches/);
    throw new RangeError("enough");
  };
  assert.throws(() => trimf.reroute({ onProgress }), RangeError);
  assert.equal(value(trimf.instance()).arcs.length, 244);
});

test("a bad time limit and a draft are refused", async () => {
  value(await trimf.load(EXAMPLE));
  for (const timeLimit of [-1, Number.NaN, "5"]) refusal(trimf.reroute({ timeLimit }), "invalid", /number of seconds/);
  value(await trimf.load("from,to,capacity,w_flow\ns,t,2,-1\n"));
  refusal(trimf.reroute(), "invalid", /row 1.*negative/);
});
