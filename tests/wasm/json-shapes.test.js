import assert from "node:assert/strict";
import { test } from "node:test";
import { arcsOf, engine, loaded, refusal, value } from "./support.js";

const BIG = "18446744073709551617";
const ARCS = `s>a:${BIG} a>t:1.125`;
const records = `{"from":"s","to":"a","capacity":${BIG}},{"from":"a","to":"t","capacity":1.125}`;
const rows = `["s","a",${BIG}],["a","t",1.125]`;

test("records, and each of pandas' orients, read exactly", async () => {
  for (const json of [
    `[${records}]`,
    records.replace("},{", "}\n{"),
    `{"schema":{"fields":[{"name":"from"}]},"data":[${records}]}`,
    `{"columns":["from","to","capacity"],"index":[0,1],"data":[${rows}]}`,
    `[${rows}]`,
    `{"from":{"0":"s","1":"a"},"to":{"0":"a","1":"t"},"capacity":{"0":${BIG},"1":1.125}}`,
    `{"from":{"P1":"s","P2":"a"},"to":{"P1":"a","P2":"t"},"capacity":{"P1":${BIG},"P2":1.125}}`,
    `{"src":["s","a"],"dst":["a","t"],"weight":[${BIG},1.125]}`,
    `{"0":${records.replace("},{", '},"1":{')}}`,
    `{"name":"Pumps","edges":[${rows}]}`,
  ])
    assert.equal(await arcsOf(json), ARCS, json);
});

test("so do graphs as NetworkX and Python print them", async () => {
  for (const text of [
    `[('s', 'a', {'capacity': ${BIG}}), ('a', 't', {'capacity': 1.125})]`,
    `[('s', 'a', ${BIG}), ('a', 't', 1.125)]`,
    `{'s': {'a': ${BIG}}, 'a': {'t': 1.125}, 't': {}}`,
    `{"s": {"a": {"capacity": ${BIG}}}, "a": {"t": {"capacity": 1.125}}}`,
    `{"directed":true,"nodes":[{"id":"s"},{"id":"a"}],"adjacency":[[{"id":"a","capacity":${BIG}}],[{"id":"t","capacity":1.125}]]}`,
    `{"columns":["s","a","t"],"index":["s","a","t"],"data":[[0,${BIG},0],[0,0,1.125],[0,0,0]]}`,
  ])
    assert.equal(await arcsOf(text), ARCS, text);
  const matrix = "[[0, 6, 0],\n [0, 0, 3],\n [0, 0, 0]]";
  for (const text of [
    matrix.replaceAll(",", " "),
    `# week 3\ngraph = ${matrix}`,
    `C = np.array(${matrix}, dtype=int)`,
    `array(${matrix})`,
  ])
    assert.equal(await arcsOf(text), "1>2:6 2>3:3", text);
});

test("a full matrix of objects is asked about, since it may be by rows or by columns", async () => {
  const json = '{"s":{"s":0,"t":0},"t":{"s":5,"t":0}}';
  assert.deepEqual((await engine.load(json)).ambiguity.headings, ["outer key", "inner key", "capacity"]);
  assert.equal(await arcsOf(json, { headings: { from: "inner key", to: "outer key" } }), "s>t:5");
});

test("Cytoscape's elements read in each of their wrappings", async () => {
  const nodes = [{ data: { id: "61", name: "s" }, position: { x: 1, y: 2 } }, { data: { id: "62", name: "t" } }];
  const edges = [{ data: { id: "63", source: "61", target: "62", name: "s (pp) t", capacity: 5 } }];
  for (const json of [
    { data: [], elements: { nodes, edges } },
    { nodes, edges },
    { elements: [...nodes, ...edges] },
    [...edges, ...nodes],
  ]) {
    assert.equal(await arcsOf(json), "s>t:5");
    assert.deepEqual((await loaded(json)).nodes[0], { id: "s", x: 1, y: 2 });
    assert.deepEqual(value(await engine.load(json)).warnings, []);
  }
  assert.equal(await arcsOf({ edges }), "61>62:5");
  refusal(await engine.load({ directed: false, elements: { nodes, edges } }), "unreadable", /undirected/);
});

test("a null capacity in a record is a bad cell, and JSON that is no network is refused", async () => {
  assert.match(
    value(await engine.load('[{"from":"s","to":"t","capacity":null}]')).errors[0].message,
    /capacity is missing/,
  );
  refusal(await engine.load('{"title":"Week 3"}'), "unreadable", /no list of "arcs"/);
  refusal(await engine.load(`[\n${records}`), "unreadable", /line 2: the JSON ends too early/);
  refusal(await engine.load('{"format":"trimf/3","data":[["s","t",5]]}'), "unreadable", /newer version/);
  assert.equal((await engine.load("[('s', 'a', {}), ('t', {})]")).ok, false);
  refusal(await engine.load('{"arcs":[{"from":"s"}}'), "unreadable", /Missing a comma/);
  refusal(await engine.load("[".repeat(9999)), "limit", /32 levels/);
});
