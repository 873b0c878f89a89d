import assert from "node:assert/strict";
import { test } from "node:test";
import { arcsOf, engine, loaded, refusal, value } from "./support.js";

const GML = `Creator "a drawing [program]"
# by hand
graph [
  name "Pumps"
  node [ id 0 label "s" graphics [ x 1.5 y -2 fill "#fff" ] ]
  node [ id 1 name "K&#246;ln &amp; co" ]
  node [ id 2 label "t" ]
  edge [ source 0 target 1 capacity 6.E-1 flow 0.5 graphics [ width 3 ] ]
  edge [ source 1 target 2 capacity +INF flow "1/2" ]
  directed 1
]`;

test("GML reads with its names, positions and exact amounts", async () => {
  assert.equal(await arcsOf(GML), "s>Köln & co:0.6/0.5 Köln & co>t:inf/0.5");
  const { name, nodes } = await loaded(GML);
  assert.deepEqual([name, nodes[0]], ["Pumps", { id: "s", x: 1.5, y: -2 }]);
  const { format, source, warnings } = value(await engine.load(GML, { source: "1" }));
  assert.deepEqual([format, source, warnings], ["gml", "Köln & co", []]);
});

test("it is undirected unless it says otherwise", async () => {
  refusal(await engine.load(GML.replace("directed 1", "")), "unreadable", /line 8: this graph is undirected/);
});

test("damage is refused with its place", async () => {
  refusal(await engine.load(GML.slice(0, -1)), "unreadable", /line 11: the GML ends too early/);
  refusal(await engine.load(GML.replace("target 2", "")), "unreadable", /line 9: this edge has no target/);
  refusal(await engine.load(GML.replace("target 2", "target 7")), "unreadable", /ends at "7"/);
  refusal(await engine.load(GML.replace("id 2", "id 1")), "unreadable", /line 7: two nodes/);
  refusal(await engine.load(`graph [ node [ ${"a [ ".repeat(9999)}`), "limit", /32 levels/);
});

test("a table under a title that starts like it stays a table", async () => {
  assert.equal(await arcsOf("graph [week 3]\nfrom,to,capacity\ns,t,5\n"), "s>t:5");
});
