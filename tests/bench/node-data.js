// Measures what a node table adds to the time for opening a network, and the time for the nearest valid flow.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { ROOT } from "../../scripts/run.js";
import { randomSource } from "./families.js";
import { median } from "./measure.js";
import { printTable } from "./report.js";
import { FAMILIES, withFlow } from "./reroute/families.js";

const PAIRS = 11;

function timedCall(...args) {
  const start = performance.now();
  const options = { cwd: ROOT, encoding: "utf8", maxBuffer: 2 ** 30, stdio: ["ignore", "pipe", "ignore"] };
  const output = execFileSync(process.execPath, ["wasm/dist/cli/main.js", ...args], options);
  return { output, seconds: (performance.now() - start) / 1000 };
}

/** Returns a million arcs on 300,000 nodes, and a table that gives every node a supply, a demand or a capacity. */
function networkWithTable(nameOf) {
  const [random, nodes] = [randomSource(1), 300_000];
  const arcs = Array.from({ length: 1_000_000 }, (_, at) => {
    const tail = Math.floor(0.3 * at);
    return `${nameOf(tail)},${nameOf((tail + random.between(1, 1000)) % nodes)},${random.between(1, 1000)}`;
  });
  const rows = Array.from({ length: nodes }, (_, node) => {
    const cells = ["", "", ""].with(node % 3, random.between(1, 1000));
    return `${nameOf(node)},${cells}`;
  });
  return [`from,to,capacity\n${arcs.join("\n")}\n`, `node,supply,demand,capacity\n${rows.join("\n")}\n`];
}

function measureOpening(saved) {
  return Object.entries({ numbered: (node) => node, named: (node) => `junction-${node}` }).map(([kind, nameOf]) => {
    const [arcs, table] = networkWithTable(nameOf).map((text, nth) => saved(`part-${nth}.csv`, text));
    const readMs = (...args) => JSON.parse(timedCall("check", arcs, ...args, "--json").output).timing.readMs;
    const ends = ["--source", `${nameOf(0)}`, "--sink", `${nameOf(299_999)}`];
    const pairs = Array.from({ length: PAIRS }, () => [readMs(...ends), readMs(table)]);
    const [alone, joined] = [0, 1].map((nth) => median(pairs.map((pair) => pair[nth])));
    return [kind, Math.round(alone), Math.round(joined), Number((joined / alone).toFixed(2))];
  });
}

/** Ways to spoil a valid flow. Each returns an arc's measured flow and its weight wx. */
const ERRORS = {
  "two decimals": (flow, random) => [(flow + random.between(-300, 300) / 100).toFixed(2), 1],
  "with weights": (flow, random) => [(flow + random.between(-300, 300) / 100).toFixed(2), random.between(1, 1000)],
  "17 digits": (flow, random) => [flow + random.between(-3e6, 3e6) / 1_000_003, 1],
};

function measureNearest(saved) {
  return FAMILIES.map((family) => {
    const { arcs } = withFlow(family, 100_000, 1);
    const times = Object.values(ERRORS).map((spoil) => {
      const random = randomSource(1);
      const rows = arcs.map(({ from, to, capacity, flow }) => `${from},${to},${capacity},${spoil(flow, random)}`);
      const file = saved("measured.csv", `from,to,capacity,flow,w_flow\n${rows.join("\n")}\n`);
      const { output, seconds } = timedCall("check", file, "--fill", "flow=nearest", "--json");
      assert.ok("feasible" in JSON.parse(output));
      return Number(seconds.toFixed(1));
    });
    return [family, ...times];
  });
}

export function measureNodeData(saved) {
  const opening = measureOpening(saved);
  printTable("A node table of 300,000 rows, in ms", ["nodes", "arcs alone", "with the table", "ratio"], opening);
  const nearest = measureNearest(saved);
  printTable("The nearest valid flow at 100,000 arcs, in s", ["family", ...Object.keys(ERRORS)], nearest);
  return [
    ["opening with a node table ÷ the arcs alone, at worst", Math.max(...opening.map((row) => row.at(-1))), "≤", 2],
    [
      "s for the nearest valid flow at 100,000 arcs, at worst",
      Math.max(...nearest.flatMap((row) => row.slice(1))),
      "≤",
      10,
    ],
  ];
}
