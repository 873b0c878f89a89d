// Checks the command's hints by following them as a user would, and comparing the resulting cost.
import assert from "node:assert/strict";
import { test } from "node:test";
import writeWorkbook from "write-excel-file/universal";
import { trimf } from "./support.js";

const ARCS = [
  ["s", "a", 6],
  ["s", "b", 4],
  ["a", "b", 1],
  ["a", "t", 3],
  ["b", "t", 7],
];
const rows = (row) => `${ARCS.map(row).join("\n")}\n`;

const repair = (file, flags = []) => trimf(["repair", "-", "--json", ...flags], file);

/** Runs the command again with the flags that end its first hint, and returns the repair's cost. */
function costByHint(file, { flags = [] } = {}) {
  const { stderr } = repair(file, flags);
  const hint = /[a-z]: (--.*)$/m.exec(stderr.replaceAll("note: --", ""))?.[1];
  assert.ok(hint, stderr);
  const words = hint.match(/(?:[^\s']|'[^']*')+/g).map((word) => word.replaceAll("'", ""));
  const followed = repair(file, [...flags, ...words]);
  assert.equal(followed.status, 0, `${hint}\n${followed.stderr}`);
  return JSON.parse(followed.stdout).cost;
}

test("a hint about columns leads to the answer", () => {
  for (const file of [
    rows((arc) => arc),
    `Pumps, week 3\n\nA,B,Size\n${rows((arc) => arc)}`,
    `Pipe;A;B;Kind;Size\n${rows(([from, to, size], at) => `P${at};${from};${to};steel;${size}`)}`,
    `size,to,from\n${rows((arc) => [...arc].reverse())}`,
  ])
    assert.equal(costByHint(file), "8", file);
});

test("columns that cannot be guessed are left for the user to name", () => {
  assert.match(repair(rows((arc) => [...arc, 1])).stderr, /For each \?.*--columns from,to,\?,\?$/m);
  assert.match(repair("from,to\ns,t\n").stderr, /Add a column of capacities/);
});

test("no hint proposes a reading that the headings or the rows contradict", () => {
  for (const file of [
    "list toll :=\n1 2 4\n2 3 3\n",
    "node,x,y\n1,0.5,2.25\n2,1.5,3.5\n3,2.75,1.5\n",
    "Node X Y ;\n1 50000 510000 ;\n2 320000 510000 ;\n3 50000 440000 ;\n",
    "Code,Name,Size\nC1,Porto,18\nC2,Braga,34\n",
    "from,to,cost\ns,a,3\na,t,4\n",
    "from,to,length (km)\ns,a,3\na,t,4\n",
    "id,from,to\n1,s,a\n2,a,t\n",
    "from,to,built\ns,a,2020-01-03\na,t,2021-05-06\n",
    "from,to,height\ns,a,-33.5\na,t,-34.2\n",
    "The network has 5 nodes\nand we found 3 cuts there\nin all of 2 days\n",
    "Maximize\n obj: x1 + x2\nSubject To\n c1: x1 <= 4\n c2: x2 <= 5\nEnd\n",
    '{"links": [{"source": "s", "target": "t", "length": 5}]}',
  ]) {
    const { status, stderr } = repair(file);
    assert.equal(status, 2, file);
    assert.doesNotMatch(stderr, /If arcs run|If that is what/, file);
  }
});

test("an error that follows from a guessed column brings the flag that ignores the column", () => {
  assert.equal(costByHint("from,to,capacity,x,b\ns,a,9,1,0\na,t,7,2,0\n"), "7");
});

test("a heading that is listed as a field brings the hint to write FIELD=NAME", () => {
  const errorsWith = (...flags) => repair("A,B,Size\ns,t,4\n", flags).stderr;
  for (const heading of ["Size", "long ".repeat(30)])
    assert.match(errorsWith("--columns", `from,to,${heading}`), /write capacity=NAME/);
  assert.doesNotMatch(errorsWith("--columns", "from,to,capacity", "--decimal", "x"), /capacity=NAME/);
});

test("skipping too many rows brings a hint with the right number", () => {
  const flags = ["--columns", "from,to,capacity", "--skip-rows", "3"];
  assert.equal(costByHint(`Pumps\n\nA,B,Size\n${rows((arc) => arc)}`, { flags }), "8");
});

test("a line of counts that could be an arc brings a hint to skip it", () => {
  const lines = "1 2 6\n1 3 4\n2 3 1\n2 4 3\n3 4 7\n";
  assert.equal(costByHint(`5 1 4\n${lines}`, { flags: ["--columns", "from,to,capacity"] }), "8");
  assert.equal(costByHint(`4 6\n${lines}`), "8");
});

test("a hint about a graph's attributes leads to the answer", () => {
  const links = ARCS.map(([source, target, size]) => ({ source, target, "pipe size": size, kind: "steel" }));
  assert.equal(costByHint(JSON.stringify({ links })), "8");
});

test("each question and each warning brings the flag that settles it", () => {
  for (const [file, cost] of [
    [`from,to,capacity,delta (%)\n${rows((arc) => [...arc, 50])}`, "4"],
    ["from,to,capacity (GW),flow (MW)\ns,t,9,300\n", "8.7"],
    ["from,to,capacity (MW),flow (t/h)\ns,t,9,3\n", "6"],
    ["from,to,capacity\ns,a,2/6\na,t,2/3\n", "1"],
    ["from,to,capacity\ns,Depot,5\ndepot,t,4\n", "4"],
    ["from,to,capacity\ns,a,-1\na,t,6\n", "6"],
    ["id,from,to,capacity\n1,s,t,5\n#2,s,t,4\n", "9"],
    ["Source,Target,Type,Weight\ns,a,Undirected,5\nt,a,Undirected,4\n", "4"],
    ["graph { s -- a [label=5]; t -- a [label=4] }", "4"],
    ["1 2 0 0\n0 0 3 0\n0 0 0 4\n0 0 0 0\n", "2"],
    ['[["steel","s","t",5],["clay","s","t",4]]', "9"],
  ])
    assert.equal(costByHint(file), cost, file);
});

test("a hint about a workbook's columns names its sheet", async () => {
  const sheets = [
    { sheet: "Notes", data: [["one", "two", "three"]] },
    { sheet: "Week 3", data: [["A", "B", "Size"], ...ARCS] },
  ];
  const bytes = Buffer.from(await (await writeWorkbook(sheets).toBlob()).arrayBuffer());
  assert.equal(costByHint(bytes), "8");
  assert.match(repair(bytes).stderr, /--tab 'Week 3'$/m);
  assert.match(repair(bytes, ["--sheet", "Notes"]).stderr, /No network/);
});
