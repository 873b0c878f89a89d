// Compares Trimf's DOT reader and writer with Graphviz itself.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import fc from "fast-check";
import { engine, loaded, value } from "../wasm/support.js";

/** Returns a generator of DOT graphs. It uses few names, so that edges, keys and subgraphs often recur. */
function graphs(isStrict, isDirected) {
  const joined = (item, most, gap, least = 0) =>
    fc.array(item, { minLength: least, maxLength: most }).map((items) => items.join(gap));
  const node = fc.constantFrom("a", "b", "c", '"d"', "d:n", "e");
  const amount = fc
    .tuple(fc.constantFrom("capacity", "delta"), fc.integer({ min: 1, max: 9 }))
    .map((pair) => pair.join("="));
  const attributes = (...more) =>
    joined(fc.oneof(amount, fc.constantFrom("color=red", ...more)), 3, ", ").map((list) => `[${list}]`);
  const statements = (depth) => {
    const name = fc.constantFrom("", "subgraph ", "subgraph A ", "subgraph B ");
    const subgraph =
      depth > 0 ? [fc.tuple(name, statements(depth - 1)).map(([head, body]) => `${head}{ ${body} }`)] : [];
    const end = fc.oneof(node, joined(node, 2, ", ", 2), ...subgraph);
    // Graphviz lets a new key break a graph's strictness, inside a subgraph or on a reversed undirected edge.
    const keys = isStrict && (depth < 2 || !isDirected) ? [] : ["key=k", "key=m"];
    const edge = fc
      .tuple(joined(end, 3, isDirected ? " -> " : " -- ", 2), attributes(...keys))
      .map((parts) => parts.join(" "));
    return joined(
      fc.oneof(
        edge,
        node,
        attributes().map((list) => `edge ${list}`),
        ...subgraph,
      ),
      6,
      ";\n",
    );
  };
  const head = `${isStrict ? "strict " : ""}${isDirected ? "digraph" : "graph"}`;
  return statements(2).map(
    (body) => `${head} { edge [capacity=10, delta=11]; x ${isDirected ? "->" : "--"} y;\n${body} }\n`,
  );
}

const PRINT_EDGES =
  'E { printf("%s %s %s %s,", tail.name, head.name, aget($, "capacity"), aget($, "delta")) } END_G { print("") }';

for (const [isStrict, isDirected] of [
  [false, true],
  [true, true],
  [false, false],
  [true, false],
]) {
  test(`${isStrict ? "strict " : ""}${isDirected ? "directed" : "undirected"} graphs have the edges that gvpr finds`, async () => {
    const sample = fc.sample(graphs(isStrict, isDirected), { seed: Number(process.env.SEED ?? 1), numRuns: 300 });
    const printed = execFileSync("gvpr", [PRINT_EDGES], { input: sample.join(""), encoding: "utf8" }).split("\n");
    // Where one statement gives an undirected edge both ways, its direction depends on the order of a subgraph's nodes.
    const normal = ([from, to, ...amounts]) => [...(isDirected ? [from, to] : [from, to].sort()), ...amounts].join(" ");
    for (const [nth, dot] of sample.entries()) {
      const { arcs } = await loaded(dot, { direction: "written" });
      assert.deepEqual(
        arcs.map(({ from, to, capacity, delta }) => normal([from, to, capacity, delta])).sort(),
        printed[nth]
          .split(",")
          .slice(0, -1)
          .map((edge) => normal(edge.split(" ")))
          .sort(),
        dot,
      );
    }
  });
}

test("Graphviz draws each exported name as it is written", async () => {
  const names = ["%1", "% full", "50%", "a&lt;b", "R&D", 'say "no"', "C:\\new\\N", "<b>", "node", "Köln"];
  const arcs = names.slice(1).map((to, at) => ({ from: names[at], to, capacity: "1" }));
  await loaded({ arcs });
  const dot = value(await engine.write("dot"));
  const { objects } = JSON.parse(execFileSync("dot", ["-Tjson"], { input: dot, encoding: "utf8" }));
  assert.deepEqual(objects.map((node) => node._ldraw_.find(({ op }) => op === "T").text).sort(), [...names].sort());
  assert.deepEqual((await loaded(dot)).arcs, arcs);
});
