import assert from "node:assert/strict";
import { test } from "node:test";
import { arcsOf, data, engine, refusal, value, warningsOf } from "./support.js";

const roads = (header, links = 2, through = 1) =>
  `<NUMBER OF ZONES> 1\n<FIRST THRU NODE> ${through}\n<NUMBER OF LINKS> ${links}\t\t\n<END OF METADATA>\n\n${header}\n\t1\t2\t1.250\t6\t;\n 2 3 4.9e3 6;\n`;

test("a road network reads under any header, with its lines", async () => {
  for (const header of [
    "",
    "~\tinit_node\tterm_node\tcapacity\tlength\t;",
    "~ \tTail \tHead \tCapacity (veh/h) \tLength (ft) \t;",
    "~ Init node Term node Capacity Length ;",
  ])
    assert.equal(await arcsOf(roads(header)), "1>2:1.25 2>3:4900");
  assert.match(value(await engine.load(roads("").replace("4.9e3", "?"))).errors[0].message, /line 8/);
});

test("zones are warned of, and a cut-off file or a list of trips refused", async () => {
  assert.match(await warningsOf(roads("", 2, 2)), /Nodes below 2 are zones/);
  refusal(await engine.load(roads("", 3)), "unreadable", /line 3: .* 3 arcs, but the file has 2/);
  refusal(await engine.load("<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 5\nOrigin 1\n2 : 5;"), "unreadable", /lists trips/);
});

test("no flow passes through a zone other than the terminals, unless the user allows it", async () => {
  const costWith = async (options) => {
    value(await engine.load(data("real/through-zone.tntp"), { source: "1", sink: "2", ...options }));
    return value(engine.repair()).cost;
  };
  assert.equal(await costWith({ zones: "open" }), "700");
  assert.equal(await costWith({}), "200");
  value(engine.edit({ kind: "setTerminals", sink: "3" }));
  assert.equal(value(engine.repair()).cost, "900");
});

test("the net, flow and node files open together, in any order and in each published style", async () => {
  const flowFiles = [
    "From \tTo \tVolume \tCapacity \tCost \n1 \t2 \t1.125 \t6.5 \n2 \t3 \t1.125 \t4 \n",
    "<NUMBER OF NODES> 3\n<END OF METADATA>\n\n~ \tTail \tHead \t: \tVolume \tCost \t;\n\t1 \t2 \t: \t1.125 \t4 \t;\n\t2 \t3 \t: \t1.125 \t4 \t;\n",
  ];
  for (const flows of flowFiles) {
    const files = [
      { name: "trips", content: "<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 5\nOrigin 1\n2 : 5;" },
      { name: "node", content: "node\tX\tY\t;\n1\t0\t5\t;\n2\t-1.5\t6\t;\n3\t2\t7\t;\n" },
      { name: "net", content: roads("") },
    ];
    assert.equal(await arcsOf(flows, { files }), "1>2:1.25/1.125 2>3:4900/1.125");
    assert.deepEqual(value(engine.instance()).nodes[1], { id: "2", x: -1.5, y: -6 });
    refusal(await engine.load(flows), "ambiguous", /table of flows/);
  }
});
