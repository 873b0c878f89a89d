import assert from "node:assert/strict";
import { test } from "node:test";
import writeWorkbook from "write-excel-file/universal";
import { dataPath, engine, refusal, trimf, value } from "./support.js";

const WATER = {
  "cities.csv": "City,Id,Code,Demand,Population\nEast,1,C1,12,2500\nWest,2,C2,45,9100\n",
  "pipes.csv": "Point_A,Point_B,Capacity\nR1,P1,40\nR2,P1,25\nP1,C1,15\nP1,C2,50\n",
  "reservoirs.csv":
    "Reservoir,Municipality,Id,Code,Maximum Delivery (m3/sec)\nNorth,Vale,1,R1,30\nSouth,Hill,2,R2,20\n",
  "stations.csv": "Id,Code\n1,P1\n",
};
const ARCS = "from,to,capacity\ns,a,9\na,t,7\n";

function loadAll(files, options) {
  const [first, ...more] = Object.entries(files).map(([name, content]) => ({ name, content }));
  return engine.load(first.content, { ...options, fileName: first.name, files: more });
}

async function workbook(sheets) {
  const rowsOf = (text) =>
    text
      .trim()
      .split("\n")
      .map((line) => line.split(","));
  const all = Object.entries(sheets).map(([sheet, text]) => ({ sheet, data: rowsOf(text) }));
  return new Uint8Array(await (await writeWorkbook(all).toBlob()).arrayBuffer());
}

test("the arcs are found among the files in any order, and each question names its file", async () => {
  for (const entries of [Object.entries(WATER), Object.entries(WATER).reverse()]) {
    const files = Object.fromEntries(entries);
    const { ambiguity } = await loadAll(files);
    assert.deepEqual([ambiguity.about, ambiguity.file], ["columns", "pipes.csv"]);
    const options = { columns: ambiguity.columns, skipRows: ambiguity.skipRows };
    refusal(await loadAll(files, options), "ambiguous", /^reservoirs.csv, line 1: .*"Maximum Delivery \(m3\/sec\)"/);
    const { warnings } = value(await loadAll(files, { ...options, tableColumns: { "maximum delivery": "supply" } }));
    assert.equal(value(engine.repair()).cost, "50");
    assert.ok(warnings.some(({ file }) => file === "stations.csv"));
  }
});

test("a flow that its supply cannot cover is an error with the file and the line", async () => {
  const files = { "a.csv": ARCS, "f.csv": "from,to,flow\na,t,5\ns,a,5\n", "n.csv": "node,supply\n\ns,4\n" };
  const [{ message, ...place }] = value(await loadAll(files)).errors;
  assert.deepEqual(place, { field: "supply", node: "s", line: 3, file: "n.csv" });
  assert.match(message, /^supply at s \(n.csv, line 3\): 5 more flows out than in/);
});

test("a file that is no table is refused by its name", async () => {
  refusal(await loadAll({ "a.csv": ARCS, "b.gv": "digraph { s -> t }" }), "unreadable", /^b.gv: This is not a table/);
  refusal(
    await loadAll({ "a.csv": ARCS, "b.png": new Uint8Array([137, 0, 1, 0, 0, 0, 0, 9]) }),
    "unreadable",
    /^b.png: /,
  );
  refusal(await loadAll({ "a.csv": ARCS, "b.csv": ARCS }), "unreadable", /^b.csv: this is a second table of arcs/);
});

test("a workbook's sheets are told by their content, in the file of arcs or in a further one", async () => {
  const tables = { notes: "made,by\nus,today", nodes: "node,capacity\na,3", flows: "from,to,flow\ns,a,1\na,t,1" };
  const whole = await workbook({ ...tables, arcs: ARCS });
  const { stdout, stderr } = trimf(["repair", "-"], whole);
  assert.match(stdout, /cost 7,/);
  assert.match(stderr, /^warning: .*sheet nodes and sheet flows.*--nodes use$/m);
  value(await engine.load(whole, { nodes: "use" }));
  assert.equal(value(engine.repair()).cost, "2");
  value(await loadAll({ "more.xlsx": await workbook(tables), "a.csv": ARCS }));
  assert.equal(value(engine.repair()).cost, "2");
});

test("the command's hint about an unknown heading works once its ? is filled in", () => {
  const args = ["repair", dataPath("real/two-source-flags.csv"), "-"];
  const table = "node,MW Load\nwell,-4\nlake,-1\ntown,9\n";
  const [, hint] = /--node-columns '(.*)'$/m.exec(trimf(args, table).stderr);
  assert.match(trimf([...args, "--node-columns", hint.replace("?", "demand")], table).stdout, /cost 5,/);
});

test("the rule below the header of a Markdown table is no node", async () => {
  const files = { "a.csv": ARCS, "n.md": "| node | supply |\n| --- | ---: |\n| s | 4 |\n" };
  assert.deepEqual(value(await loadAll(files)).warnings, []);
  assert.equal(value(engine.repair()).cost, "4");
});

test("the command says how a table was read, unless its headings say so already", () => {
  const notesOn = (table) => trimf(["repair", dataPath("real/two-source-flags.csv"), "-"], table).stderr;
  assert.match(notesOn("Code,Demand\ntown,3\n"), /is read with "Code" as node, "Demand" as demand/);
  assert.doesNotMatch(notesOn("Node,Demand\ntown,3\n"), /is read with/);
});
