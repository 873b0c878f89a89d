import assert from "node:assert/strict";
import { test } from "node:test";
import { Classroom } from "../../wasm/dist/classroom/classroom.js";
import { data, dataPath, engine, loaded, refusal, trimf, value } from "./support.js";

const WELLS = data("frozen/instance-2.json");
const TOWN = "from,to,capacity\nwell,hub,6\nlake,hub,3\nhub,town,8\nlake,town,2\n";

test("the frozen trimf/2 file opens whole, and is written back byte for byte", async () => {
  const { nodeData } = value(await engine.load(WELLS));
  assert.deepEqual(nodeData.sources, { names: ["w1", "w2"], count: 2, areNamed: true });
  assert.deepEqual(nodeData.sinks, { names: ["c1", "c2"], count: 2, areNamed: false });
  assert.equal(value(engine.repair()).cost, "3.5");
  assert.equal(Buffer.from(value(await engine.write("json"))).toString(), WELLS.toString());
});

test("node data survives a link, the frozen link and a snapshot", async () => {
  const instance = await loaded(WELLS);
  for (const copy of [value(await engine.link()), value(engine.snapshot()), data("frozen/link-v1-instance-2.txt")])
    assert.deepEqual(await loaded(copy), instance);
});

test("answers name added arcs by their nodes, and list only the user's nodes", async () => {
  value(await engine.load(WELLS));
  const { changes, sourceSide } = value(engine.repair());
  assert.deepEqual(
    changes.map(({ arc, added, node, label }) => [arc, added, node, label]),
    [
      [3, undefined, undefined, undefined],
      [10, "demand", "c1", "demand at c1"],
    ],
  );
  assert.deepEqual(sourceSide, ["w1", "w2", "j", "z", "c1"]);
  assert.match(trimf(["repair", dataPath("frozen/instance-2.json")]).stdout, /11 +demand at c1 +delta +0.5 +1 /);
  assert.match(trimf(["check", dataPath("frozen/instance-2.json")]).stdout, /\n {2}w1 → j → c\d\n/);
});

test("applying both answers changes the nodes, and leaves a maximum flow", async () => {
  value(await engine.load(WELLS));
  value(engine.edit({ kind: "apply", problem: "inverse", afterRepair: true }));
  assert.deepEqual(value(engine.instance()).nodes[4], { id: "c1", x: 400, y: 0, demand: "4", demandDelta: "1" });
  assert.equal(value(engine.inverse()).cost, "0");
});

test("the library takes lists of terminals, and edits node data", async () => {
  value(await engine.load(TOWN, { source: ["well", "lake"], sink: "town" }));
  assert.equal(value(engine.repair()).cost, "10");
  value(engine.edit({ kind: "setNodeCell", node: "hub", field: "capacity", text: "4" }));
  assert.equal(value(engine.repair()).cost, "6");
  value(engine.edit({ kind: "setTerminals", source: ["well"] }));
  assert.equal(value(engine.repair()).cost, "4");
  refusal(engine.edit({ kind: "setNodeCell", node: "sea", field: "supply", text: "4" }), "invalid", /no node "sea"/);
  assert.deepEqual(value(engine.view.nodeRows({ containing: "HU" })).items, [{ id: "hub", capacity: "4" }]);
});

test("--source and --sink may be repeated, and any other repeated flag gives a warning", () => {
  const { stdout, stderr } = trimf(["repair", "-", "--source", "well", "--source=lake", "--k", "2", "--k", "1"], TOWN);
  assert.match(stdout, /cost 10,/);
  assert.match(stderr, /--k is given again later, so its value "2" is not used/);
  assert.equal(trimf(["convert", "-", "--to", "json", "--source", "well", "--source", "sea"], TOWN).status, 2);
});

test("an exercise on a network with node data is set on its expansion", async () => {
  const classroom = await Classroom.create();
  const exercise = await classroom.exercise({ kind: "repair", instance: await loaded(WELLS) });
  assert.equal(exercise.instance.format, "trimf/1");
  assert.equal(exercise.instance.source, "all sources");
  assert.equal((await classroom.mark(exercise, (await classroom.solution(exercise)).answer)).correct, true);
});

const PUMP_GRAPHS = {
  GraphML: `<graphml><key id="c" for="all" attr.name="capacity"/><key id="d" for="node" attr.name="cap"/><graph>
    <node id="s"/><node id="p"><data key="d"> 3 </data></node><node id="t"/>
    <edge source="s" target="p"><data key="c">9</data></edge><edge source="p" target="t"><data key="c">7</data></edge>
    </graph></graphml>`,
  GML: `graph [ directed 1 node [ id 0 label "s" ] node [ id 1 label "p" capacity 3 ] node [ id 2 label "t" ]
    edge [ source 0 target 1 capacity 9 ] edge [ source 1 target 2 capacity 7 ] ]`,
  DOT: "digraph { p [capacity=3, color=red]; s -> p [capacity=9]; p -> t [capacity=7] }",
  Cytoscape: JSON.stringify({
    elements: {
      nodes: [{ data: { id: "s" } }, { data: { id: "p", capacity: 3 } }, { data: { id: "t" } }],
      edges: [{ data: { source: "s", target: "p", capacity: 9 } }, { data: { source: "p", target: "t", capacity: 7 } }],
    },
  }),
  "adjacency lists": JSON.stringify({
    nodes: [{ id: "s" }, { id: "p", capacity: 3 }, { id: "t" }],
    adjacency: [[{ id: "p", capacity: 9 }], [{ id: "t", capacity: 7 }], []],
  }),
};

for (const [format, text] of Object.entries(PUMP_GRAPHS)) {
  test(`a node's capacity in ${format} is named in a warning, and used on request`, async () => {
    const { stdout, stderr } = trimf(["repair", "-"], text);
    assert.match(stdout, /cost 7,/);
    assert.match(stderr, /^warning: .*the nodes' capacities.*--nodes use$/m);
    value(await engine.load(text, { nodes: "use" }));
    assert.equal(value(engine.repair()).cost, "3");
  });
}

test("--node-columns names an attribute", () => {
  const text = "digraph { a [yield=2]; b [yield=3]; a -> c [capacity=9]; b -> c [capacity=9] }";
  assert.match(trimf(["repair", "-", "--node-columns", "supply=yield"], text).stdout, /cost 5,/);
});

test("node data survives a workbook, even on a network that is valid without it", async () => {
  const byId = (nodes) => nodes.toSorted((a, b) => a.id.localeCompare(b.id));
  const odd = {
    format: "trimf/2",
    source: "s",
    sink: "t",
    nodes: [{ id: "s", supply: 0 }, { id: "#1, =a", capacity: "1/3" }, { id: "alone", capacity: 2 }, { id: "t" }],
    arcs: [
      { from: "s", to: "#1, =a", capacity: 9 },
      { from: "#1, =a", to: "t", capacity: 9 },
    ],
  };
  for (const input of [WELLS, odd]) {
    const { name, nodes, ...rest } = await loaded(input);
    const { nodes: nodesAfter, ...restAfter } = await loaded(value(await engine.write("xlsx")));
    assert.deepEqual([byId(nodesAfter), restAfter], [byId(nodes), rest]);
  }
});
