import assert from "node:assert/strict";
import { test } from "node:test";
import { arcsOf, engine, refusal, warningsOf } from "./support.js";

test("a NetworkX edge list reads with any delimiter and any of Python's numbers", async () => {
  for (const [list, arcs] of [
    [
      "# made by hand\ns a {'capacity': 6, 'flow': 0.1}\r\na t {'capacity': inf, 'note': \"it's\"}\r\n",
      "s>a:6/0.1 a>t:inf",
    ],
    ["Москва Тула {'capacity': 6}\n", "Москва>Тула:6"],
    ["New York;t;{'weight': np.float64(2.5)}\n", "New York>t:2.5"],
    ["New York\tt\t{'capacity': Fraction(1, 3), 'flow': None}", "New York>t:1/3"],
    ["(0, 0) (0, 1) {'capacity': 18446744073709551617}\n", "(0, 0)>(0, 1):18446744073709551617"],
  ])
    assert.equal(await arcsOf(list), arcs);
});

test("an edge with no capacity is unlimited, with a warning", async () => {
  const list = "s a {}\na t {'capacity': 4}\n";
  assert.equal(await arcsOf(list), "s>a:inf a>t:4");
  assert.match(await warningsOf(list), /s → a.*unlimited/);
});

test("damage is refused with its line", async () => {
  refusal(await engine.load("s a {}\nNew York t {}\n"), "unreadable", /line 2: "New York t" is not two names/);
  refusal(await engine.load("s a {}\na t {'capacity': 4"), "unreadable", /line 2: the edge list ends too early/);
});
