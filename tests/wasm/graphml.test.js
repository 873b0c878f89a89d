import assert from "node:assert/strict";
import { test } from "node:test";
import { arcsOf, engine, loaded, refusal, value, warningsOf } from "./support.js";

const graphml = (direction) => `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="d0" for="edge" attr.name="capacity"/><key id="d1" for="edge" attr.name="delta"><default>0.1</default></key>
  <key id="d2" for="graph" attr.name="sink"/>
  <graph edgedefault="${direction}"><data key="d2">a&amp;b</data><node id="s"/><node id="a&amp;b"/>
    <edge source="s" target="a&amp;b"><data key="d0">18446744073709551617</data></edge></graph></graphml>`;

async function essentials(file) {
  const { source, sink, arcs } = await loaded(file);
  return { source, sink, arcs };
}

test("GraphML reads by the same field names, with its defaults", async () => {
  const expected = {
    source: "s",
    sink: "a&b",
    arcs: [{ from: "s", to: "a&b", capacity: "18446744073709551617", delta: "0.1" }],
  };
  assert.deepEqual(await essentials(graphml("directed")), expected);
  assert.deepEqual(await essentials(Buffer.from(`\ufeff${graphml("directed")}`, "utf16le")), expected);
  refusal(await engine.load(graphml("undirected")), "unreadable", /line 6: this graph is undirected/);
  refusal(await engine.load(graphml("directed").slice(0, -12)), "unreadable", /cut off/);
});

const KEYS =
  '<key id="c" for="edge" attr.name="capacity"/><key id="n" for="node" attr.name="name"/><key id="y" yfiles.type="graphics"/>';
const file = (content, direction = "directed") =>
  `<graphml>${KEYS}<graph edgedefault="${direction}">${content}</graph></graphml>`;
const edge = (from, to, more = "") => `<edge source="${from}" target="${to}" ${more}><data key="c">5</data></edge>`;
const named = (...names) => names.map((name, at) => `<node id="n${at}"><data key="n">${name}</data></node>`).join("");

test("its elements may have any prefix", async () => {
  assert.equal(await arcsOf(file(edge("s", "t")).replace(/<(\/?)/g, "<$1g:")), "s>t:5");
});

test("each edge has the direction of its own graph, unless it says otherwise", async () => {
  assert.equal(await arcsOf(file(edge("s", "t", 'directed="1"'), "undirected")), "s>t:5");
  const nested = file(
    `${edge("s", "a")}\n<node id="g"><graph edgedefault="undirected">\n${edge("t", "a")}</graph></node><node id="s"/><node id="a"/><node id="t"/>`,
  );
  refusal(await engine.load(nested), "unreadable", /line 3: this edge is undirected/);
  assert.equal(await arcsOf(nested, { direction: "both" }), "s>a:5 t>a:5 a>t:5");
});

test("made-up ids give way to names, and go on working as terminals", async () => {
  const igraph = file(named("well", "s", "t") + edge("n0", "n1") + edge("n1", "n2"));
  assert.equal(await arcsOf(igraph), "well>s:5 s>t:5");
  for (const source of ["n0", "well"]) assert.equal(value(await engine.load(igraph, { source })).source, "well");
  assert.equal(value(engine.edit({ kind: "setTerminals", sink: "n1" })).summary.sink, "s");
  assert.equal(await arcsOf(igraph.replaceAll('"n0"', '"W"')), "W>n1:5 n1>n2:5");
});

test("names that repeat, or that are other nodes' ids, are warned of", async () => {
  const twice = file(named("pump", "pump", "") + edge("n0", "n1") + edge("n1", "n2"));
  assert.equal(await arcsOf(twice), "pump (n0)>pump (n1):5 pump (n1)>n2:5");
  assert.match(await warningsOf(twice), /Several nodes are named "pump"/);
  const shifted = file(named("n1", "n2", "n3") + edge("n0", "n1") + edge("n1", "n2"));
  assert.match(await warningsOf(shifted, { source: "n1" }), /"n1" is taken as the id of the node named "n2"/);
});

test("yEd's labels are names and amounts, and its boxes positions", async () => {
  const label = (kind, text) => `<y:${kind}Label>${text}<y:LabelModel><y:Smart/></y:LabelModel>\n</y:${kind}Label>`;
  const node = (id, name, x) =>
    `<node id="${id}"><data key="y"><y:ShapeNode><y:Geometry x="${x}" y="5" width="30" height="10"/>${label("Node", name)}</y:ShapeNode></data></node>`;
  const drawn = file(
    `${node("n0", "s", 0)}${node("n1", "t", 100)}<edge source="n0" target="n1"><data key="y"><y:PolyLineEdge>${label("Edge", "2/6")}</y:PolyLineEdge></data></edge>`,
  );
  assert.equal(await arcsOf(drawn), "s>t:6/2");
  assert.deepEqual(value(engine.instance()).nodes, [
    { id: "s", x: 15, y: 10 },
    { id: "t", x: 115, y: 10 },
  ]);
});

const gephi = (ids, labels) => `<graphml><key attr.name="label" for="node" id="label"/>
<key attr.name="Edge Label" for="edge" id="edgelabel"/><key attr.name="weight" for="edge" id="weight"/>
<graph edgedefault="directed">${ids.map((id, at) => `<node id="${id}"><data key="label">${labels[at]}</data></node>`).join("")}
<edge source="${ids[0]}" target="${ids[1]}"><data key="edgelabel">2/6</data><data key="weight">1.0</data></edge></graph></graphml>`;

test("Gephi's node labels are names, and its edge labels are amounts", async () => {
  assert.equal(await arcsOf(gephi([0, 1], ["Depot", "Shop"])), "Depot>Shop:6/2");
  assert.equal((await loaded(gephi([0, 1], ["Depot", "Shop"]), { source: "1", sink: "Depot" })).source, "Shop");
  assert.equal(await arcsOf(gephi([0, 1], ["junction", "junction"])), "0>1:6/2");
  const { source, sink } = await loaded(gephi(["DP", "SH"], ["Depot", "Shop"]), { source: "Shop", sink: "DP" });
  assert.deepEqual([source, sink], ["SH", "DP"]);
});

test("defaults count toward the size limit for each node that takes them, in DOT too", async () => {
  const [long, ids] = ["x".repeat(1_000_000), Array.from({ length: 5000 }, (_, at) => `n${at}`)];
  const key = `<key id="label" for="node"><default>${long}</default></key>`;
  for (const file of [
    `<graphml>${key}<graph>${ids.map((id) => `<node id="${id}"/>`).join("")}</graph></graphml>`,
    `digraph { node [label=${long}] ${ids.join(" ")} }`,
  ])
    refusal(await engine.load(file), "limit", /past the limit of 256 MB/);
});
