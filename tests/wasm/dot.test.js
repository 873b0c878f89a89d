import assert from "node:assert/strict";
import { test } from "node:test";
import { arcsOf, engine, loaded, refusal, value, warningsOf } from "./support.js";

test("DOT's labels, attributes and defaults give the amounts", async () => {
  for (const [statements, arcs] of [
    ['s -> a [label=" 2/6 "]; a -> t [label=3, color=red, fontsize=9]', "s>a:6/2 a>t:3"],
    ['s:e -> a:n:w -> t [capacity="1" + "0"][flow=2.5e-1]', "s>a:10/0.25 a>t:10/0.25"],
    [
      "edge [weight=4] s -> {a; b} subgraph cluster_1 { edge [weight=1] a, b -> t } s -> t",
      "s>a:4 s>b:4 a>t:1 b>t:1 s>t:4",
    ],
    ["s -> t [xlabel=<<b>2</b>/6>] /* s -> t */ // s -> t\n", "s>t:6/2"],
    ['"a \\"b\\"" -> Köln [capacity=1/3, dir=back]', 'Köln>a "b":1/3'],
  ])
    assert.equal(await arcsOf(`// by hand\ndigraph G {\n${statements}}`), arcs);
  assert.equal(await arcsOf("```dot\nstrict digraph { s -> t [capacity=1] s -> t [capacity=6] }\n```\n"), "s>t:6");
});

test("its nodes have names, positions and roles", async () => {
  const dot =
    'digraph "Week 3" { source=0; sink=Town; node [label="\\N"] 0 [label="Old\\nwell", pos="10,20!"]; 1 [label=Town] 0 -> 1 [capacity=5] }';
  const { name, source, sink, nodes } = await loaded(dot);
  assert.deepEqual([name, source, sink, nodes[0]], ["Week 3", "Old well", "Town", { id: "Old well", x: 10, y: -20 }]);
  assert.equal(await arcsOf('digraph { s [label="The source"] s -> t [capacity=5] }'), "s>t:5");
});

test("an edge without an arrow is asked about, and an invisible one left out", async () => {
  refusal(await engine.load("graph {\ns -- t [label=5] }"), "unreadable", /line 2: this graph is undirected/);
  const dot = "digraph { s -> a [label=5]\nt -> a [label=4, dir=both]\ns -> t [style=invis] }";
  refusal(await engine.load(dot), "unreadable", /line 2: this edge is undirected/);
  assert.equal(await arcsOf(dot, { direction: "both" }), "s>a:5 t>a:4 a>t:4");
  assert.match(await warningsOf(dot, { direction: "both" }), /1 invisible edge/);
});

test("damage is refused with its place", async () => {
  refusal(await engine.load("digraph {\ns -> t [label=5]\n"), "unreadable", /line 3: the DOT ends too early/);
  refusal(await engine.load('digraph {\ns -> t [label="5]\n}'), "unreadable", /line 2: a " opens/);
  refusal(await engine.load("digraph {\ns -- t }"), "unreadable", /line 2: .* where "->" should stand/);
  refusal(await engine.load("digraph { s -> t } digraph { a -> b }"), "unreadable", /the one graph/);
  refusal(await engine.load(`digraph ${"{".repeat(9999)}`), "limit", /32 levels/);
  const many = (letter) => Array.from({ length: 3000 }, (_, at) => letter + at).join(" ");
  refusal(await engine.load(`digraph { {${many("a")}} -> {${many("b")}} }`), "limit", /5,000,000 arcs/);
  assert.equal(value(await engine.load("digraph { s -> t [label=5] }")).format, "dot");
});

test("repeated edges and subgraphs follow Graphviz's rules", async () => {
  for (const [dot, arcs] of [
    ["strict digraph { edge [capacity=1]; s->t [capacity=5]; s->t [color=red] }", "s>t:5"],
    ["digraph { s->t [key=k, capacity=5]; s->a [capacity=1]; s->t [key=k, capacity=7] }", "s>t:7 s>a:1"],
    ["digraph { s->t [key=0, capacity=5]; s->t [key=1, capacity=7] }", "s>t:5 s>t:7"],
    ["digraph { subgraph A {a b} s -> subgraph A {} [capacity=2] }", "s>a:2 s>b:2"],
    ["digraph { subgraph A {edge [capacity=5]; s->a [capacity=9]} subgraph A {a->t} }", "s>a:9 a>t:5"],
  ])
    assert.equal(await arcsOf(dot), arcs, dot);
});

test("many defaults on many nodes cost no memory, and on many edges they are refused", async () => {
  const list = (count, item) => Array.from({ length: count }, (_, at) => item(at)).join(" ");
  const nodes = `digraph { ${list(20_000, (at) => `node [a${at}=1] v${at}`)} s -> t [capacity=1] }`;
  assert.equal(value(await engine.load(nodes)).nodeCount, 20_002);
  const edges = `strict digraph { ${list(5000, (at) => `edge [a${at}=1] s -> v${at}`)} }`;
  refusal(await engine.load(edges), "limit", /default attributes are past the limit/);
});

test("comments anywhere before the brace do not hide the format", async () => {
  for (const head of [
    "digraph G // mine\n",
    "digraph/* { */G/**/",
    'strict /* really */ digraph // a\n# b\n"G" // c\r\n',
    `/* ${"A long licence. ".repeat(2500)} */ digraph `,
  ])
    assert.equal(await arcsOf(`${head}{ s->t [capacity=5] }`), "s>t:5");
});
