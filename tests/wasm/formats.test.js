import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { latex } from "../../wasm/dist/present/latex.js";
import { formatTable } from "../../wasm/dist/present/table.js";
import { data, dataPath, engine, loaded, refusal, value } from "./support.js";

const AWKWARD = [
  "<b>x</b>",
  "=1+1",
  "a_b%",
  "007",
  "'q",
  "#1",
  "#",
  'a"b',
  "a,b",
  "a;b",
  "x\ny",
  "1,250",
  "1.125",
  "TRUE",
  "from",
  "_x0041_",
  "S",
  "é😀",
  "a\u0001b",
  "# sink: s",
  "a\\",
  "\\N",
  "2",
  "2.0",
  "Total",
];
const names = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ minLength: 1 }).filter((name) => name.trim() === name && name !== ""),
);
const amounts = fc.oneof(
  fc.nat().map(String),
  fc.constantFrom(
    "inf",
    "1/3",
    "1.125",
    "0.0000001",
    "1e64",
    "1e-64",
    "123456789012345678901234567890",
    "0.30000000000000004",
    `1/${2n ** 200n}`,
  ),
);

const instances = fc.uniqueArray(names, { minLength: 2, maxLength: 5 }).chain((ids) =>
  fc.record({
    name: fc.constantFrom(...AWKWARD),
    source: fc.constant(ids[0]),
    sink: fc.constant(ids[1]),
    nodes: fc.constant(ids.map((id, at) => ({ id, x: at * 1.5, y: -at - 1 }))),
    arcs: fc.array(
      fc.record(
        {
          from: fc.constantFrom(...ids),
          to: fc.constantFrom(...ids),
          capacity: amounts,
          delta: amounts,
          wBeta: amounts,
          wFlow: amounts,
        },
        { requiredKeys: ["from", "to", "capacity"] },
      ),
      { minLength: 1, maxLength: 6 },
    ),
  }),
);

/** Matches the warnings that the randomly generated networks may cause in any file format. */
const OF_THE_NETWORK = /read as fractions|may be meant as one|No arcs join/;

const essentials = ({ source, sink, arcs }) => ({ source, sink, arcs });

for (const format of ["json", "link", "csv", "xlsx", "dot"]) {
  test(`an instance written as ${format} reads back the same`, () =>
    fc.assert(
      fc.asyncProperty(instances, async (instance) => {
        const before = await loaded(instance);
        const summary = value(
          await engine.load(value(await (format === "link" ? engine.link() : engine.write(format)))),
        );
        const kept = format !== "csv" && format !== "xlsx" ? (whole) => whole : essentials;
        assert.deepEqual(kept(value(engine.instance())), kept(before));
        const unexpected = summary.warnings.filter(({ message }) => !OF_THE_NETWORK.test(message));
        assert.deepEqual([summary.errors, unexpected], [[], []]);
      }),
      { seed: 1, numRuns: 300 },
    ));
}

test("every way that people saved the worked example costs 13", async () => {
  for (const name of readdirSync(dataPath("files"))) {
    await loaded(data(`files/${name}`));
    assert.equal(value(engine.repair()).cost, "13", name);
  }
});

test("the frozen file and link open whole", async () => {
  const whole = JSON.parse(data("frozen/instance-1.json"), (key, item) =>
    typeof item === "number" && key !== "x" && key !== "y" ? `${item}` : item,
  );
  assert.deepEqual(await loaded(data("frozen/instance-1.json")), whole);
  assert.deepEqual(await loaded(data("frozen/link-v1.txt")), whole);
});

const linkOf = (json) => `#v1=${deflateSync(json).toString("base64url")}`;

test("the worked example's link is short, and another program's link keeps its numbers exact", async () => {
  await loaded(data("cases/four-answers.json"));
  assert.ok(value(await engine.link()).length <= 400);
  const link = linkOf(
    '{"instance": {"arcs": [{"from": "s", "to": "t", "capacity": 18446744073709551617, "delta": Infinity}]}}',
  );
  assert.deepEqual((await loaded(`https://example.org/trimf/${link}.`)).arcs, [
    { from: "s", to: "t", capacity: "18446744073709551617", delta: "inf" },
  ]);
});

test("no cut-off or damaged link opens as another instance", async () => {
  const instance = await loaded(data("cases/four-answers.json"));
  const link = value(await engine.link());
  for (let at = 4; at < link.length; at++) {
    refusal(await engine.load(link.slice(0, at)), "unreadable", /cut off or damaged/);
    const damaged = await engine.load(link.slice(0, at) + (link[at] === "A" ? "B" : "A") + link.slice(at + 1));
    if (damaged.ok) assert.deepEqual(value(engine.instance()), instance);
  }
  refusal(await engine.load(link.replace("v1", "v2")), "unreadable", /newer version/);
  refusal(await engine.load(linkOf(Buffer.alloc(9 * 2 ** 20, " "))), "limit", /8 MB/);
});

test("a format that is not read is named, with the way to convert it", async () => {
  for (const [file, advice] of [
    ['<?xml version="1.0"?>\n<gexf version="1.2"><description>from graphml</description></gexf>', /GEXF.*read_gexf/],
    ["# a comment\n@nodes\nlabel\n0\n1\n@arcs\n\tcapacity\n0 1 6\n", /LEMON.*from to/],
    ['% a comment\n*Vertices 2\n1 "s"\n2 "t"\n*Arcs\n1 2 6\n', /Pajek.*Read_Pajek/],
    ["%%MatrixMarket matrix coordinate real symmetric\n4 4 3\n2 1 6\n3 2 6\n4 3 6\n", /Matrix Market.*mmread/],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), /\.xls .* as \.xlsx/],
    [Uint8Array.of(0x1f, 0x8b, 8, 0), /gzip/],
    ["<!DOCTYPE html><table></table>", /web page/],
    ["LEDA.GRAPH\nstring\nint\n-1\n", /LEDA/],
    ["%PDF-1.7\n", /PDF/],
  ])
    refusal(await engine.load(file), "unreadable", advice);
});

test("with the user's own columns, such a text is still a table", async () => {
  const options = { columns: ["from", "to", "capacity"], skipRows: 2 };
  assert.equal((await loaded("*Vertices 2\n*Arcs\n1 2 6\n", options)).arcs.length, 1);
});

test("a user's text stays text in result tables", () => {
  const table = {
    headings: ["from", "cost#"],
    rows: [
      ["<b>x</b>", "1/3"],
      ["=1+1", "inf"],
      ["a_b%|", "2"],
      ["007", "3"],
    ],
  };
  assert.equal(formatTable(table, "csv", engine), "from,cost\n<b>x</b>,1/3\n'=1+1,inf\na_b%|,2\n'007,3\n");
  assert.match(formatTable(table, "markdown", engine), /^\| \\<b\\>x\\<\/b\\> \| 1\/3 \|\n.*\n\| a\\_b%\\\| \| 2 \|$/m);
  assert.match(formatTable(table, "latex", engine), /^a\\_b\\%\\textbar\{\} & 2 \\\\$/m);
  assert.equal(
    latex("\\input{x} ^^5c [a]"),
    "\\textbackslash{}input\\{x\\} \\textasciicircum{}\\textasciicircum{}5c {[}a{]}",
  );
});

test("an AMPL data file is named as such", async () => {
  for (const file of [
    "set NODES := 1 2 3 ;\nparam cap :=\n1 2 4\n2 3 3 ;\n",
    "# Roads\ndata;\n\nparam n := 3;\n",
    "param: ROADS: cap cost :=\n  a b 5 1 ;\n",
    "param : E : a\n  := 1 2 14 ;\n",
  ])
    refusal(await engine.load(file), "unreadable", /AMPL/);
  assert.equal(value(await engine.load("set from to capacity\nA s t 4\n")).arcCount, 1);
});
