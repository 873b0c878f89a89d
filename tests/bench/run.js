// `npm run bench` prints its figures as Markdown. `npm run bench -- cuts`, `ties`, `reroute`, `nodes` or `page` measures one part.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { findChromium, outputOf, ROOT } from "../../scripts/run.js";
import { pipesOf } from "../networks.js";
import { coldCall, millisecondsPerNewMegabyte } from "./cold.js";
import { FAMILIES, generate, singlePath } from "./families.js";
import {
  drawOnPage,
  editMilliseconds,
  firstVisitBytes,
  measureModule,
  openOnPage,
  searchOnPage,
} from "./in-chromium.js";
import { median, RUNS } from "./measure.js";
import { measureNodeData } from "./node-data.js";
import { familySummary, PEERS, printFamilies, printSummary } from "./report.js";
import { withFlow } from "./reroute/families.js";
import { measureReroute } from "./reroute/measure.js";
import { measureTies } from "./ties/measure.js";

const ARCS = 1_000_000;
const PEER_RUNS = 3;
const JOBS = { l1: {}, check: "check", linf: { distance: "linf" }, hammingMax: { distance: "hamming-max" } };

const folder = mkdtempSync(join(tmpdir(), "trimf-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const node = (...args) => execFileSync(process.execPath, args, { cwd: ROOT, encoding: "utf8", maxBuffer: 2 ** 30 });
const inNode = (file, jobs) => JSON.parse(node("tests/bench/in-node.js", file, JSON.stringify(jobs)));

/** Returns the median time and the cost that a native program reports, or undefined if it ran out of time. */
function timeNative(program, args, runs) {
  const { stdout, status, signal } = spawnSync(join(ROOT, "build/bench/tests/bench", program), [...args, `${runs}`], {
    encoding: "utf8",
  });
  assert.ok(status === 0 || signal === "SIGALRM", `${program} failed`);
  const lines = stdout
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split(" "));
  return lines.length > 0 ? { median: median(lines.map(([time]) => Number(time))), cost: lines[0][1] } : undefined;
}

/** Returns the file to give the peers. They know only capacities, so a family with flows is priced first, in whole numbers. */
async function forPeers(file, text) {
  if (text.startsWith("p max")) return { peerFile: file, scale: 1 };
  const trimf = await (await import("../../wasm/dist/index.js")).createTrimf();
  await trimf.load(text);
  const priced = new TextDecoder().decode((await trimf.write("dimacs")).value);
  return { peerFile: saved("priced", priced), scale: Number(/^c scale (\d+)/m.exec(priced)[1]) };
}

async function measureFamily(family) {
  console.error(`${family}…`);
  const text = generate(family, ARCS);
  const file = saved("network", text);
  const { peerFile, scale } = await forPeers(file, text);
  const row = {
    family,
    peers: Object.fromEntries(
      Object.keys(PEERS).map((peer) => [peer, timeNative("peers", [peer, peerFile], PEER_RUNS)]),
    ),
    native: timeNative("native", [file], RUNS),
    cold: await coldCall(file),
    node: inNode(file, JOBS),
    chromium: await measureModule(file, JOBS),
    small: inNode(saved("small", generate(family, ARCS / 10)), JOBS),
  };
  const { cost } = row.node.l1;
  assert.deepEqual([row.native.cost, row.chromium.l1.cost, row.cold.cost], [cost, cost, cost]);
  for (const peer of Object.values(row.peers)) if (peer) assert.equal(Number(peer.cost), Math.round(cost * scale));
  assert.ok(JSON.parse(node("wasm/dist/cli/main.js", "repair", file, "--proof", "--json")).proofChecked);
  if (peerFile !== file) return { ...row, csv: { ...row.node, cold: row.cold } };

  const { l2 } = inNode(file, { l2: { k: 2 } });
  const { l1 } = inNode(saved("squared", generate(family, ARCS, { squared: true })), { l1: {} });
  assert.equal(l2.cost, l1.cost);
  const table = saved("table", generate(family, ARCS, { format: "csv" }));
  return {
    ...row,
    squares: l2.median / l1.median,
    dimacs: { ...row.node, cold: row.cold },
    csv: { ...inNode(table, {}), cold: await coldCall(table) },
  };
}

function measureLongPath() {
  const jobs = {
    l1: {},
    l2: { k: 2 },
    "k = 1.5": { k: 1.5 },
    linf: JOBS.linf,
    "hamming-sum": { distance: "hamming-sum" },
    "hamming-max": JOBS.hammingMax,
  };
  const result = inNode(saved("path", singlePath(ARCS)), jobs);
  assert.deepEqual([result.l1.cost, result.linf.cost, result["hamming-sum"].cost], ["1000002", "1000002", "1"]);
  console.log(
    `\nA path of a million nodes, in Node: ${Object.keys(jobs)
      .map((job) => `${job} ${Math.round(result[job].median)} ms`)
      .join(", ")}.`,
  );
}

async function measurePage() {
  const classroom = generate("pipes", 50).trim().split("\n");
  while (classroom.length <= 50) classroom.push(`s,n1_${classroom.length % 4},0,5,0,0,1,1,1`);
  const edit = await editMilliseconds(saved("classroom.csv", classroom.join("\n")));
  const opened = [];
  for (const arcs of [ARCS, 5 * ARCS]) {
    const file = saved("large.max", generate("image", arcs - 2000));
    opened.push(await openOnPage(file));
    assert.equal(opened.at(-1).cost, JSON.parse(node("wasm/dist/cli/main.js", "repair", file, "--json")).cost);
  }
  const [million, five] = opened.map(({ seconds }) => seconds.toFixed(1));
  console.log(
    `\nOn the page, from choosing an image network's file to its ℓ1 repair: ${million} s at 1,000,000 arcs and ${five} s at 5,000,000.`,
  );
  const drawn = await drawOnPage(saved("drawn.csv", pipesOf(5000)));
  console.log(`From choosing a file of 5,000 arcs to its whole drawing: ${drawn.seconds.toFixed(1)} s.`);
  const searches = [];
  for (const arcs of [5000, 100_000])
    searches.push(await searchOnPage(saved("flow.json", JSON.stringify(withFlow("transport", arcs, 1)))));
  console.log(`The slowest of 41 edits at 50 arcs took ${Math.round(edit.slowest)} ms.`);
  return [
    [
      "longest main-thread task at a million arcs and at five, in ms; 0 is none above 50",
      Math.max(...opened.map(({ longestTask }) => longestTask)),
      "≤",
      100,
    ],
    ["the same while 5,000 arcs are opened, drawn and zoomed", drawn.longestTask, "≤", 100],
    ["the same while a new flow is found, drawn and applied at 5,000 arcs", searches[0].longestTask, "≤", 100],
    ["the same at 100,000 arcs", searches[1].longestTask, "≤", 100],
    ["gzipped KB before the first answer and its drawing", (await firstVisitBytes()) / 1000, "≤", 480],
    ["ms from an edit to all answers at 50 arcs", edit.median],
  ];
}

console.log(
  `${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}, ${outputOf(findChromium(), ["--version"]).trim()}.`,
);
const summary = [];
const parts = process.argv.length > 2 ? process.argv.slice(2) : ["cuts", "ties", "reroute", "nodes", "page"];
if (parts.includes("cuts")) {
  const rows = [];
  for (const family of FAMILIES) rows.push(await measureFamily(family));
  const { whole: startUp } = await coldCall(saved("tiny", "from,to,capacity\ns,t,1\n"));
  printFamilies(rows);
  console.log(
    `\nStarting Node and Trimf takes ${Math.round(startUp)} ms, and the first use of memory ${millisecondsPerNewMegabyte().toFixed(1)} ms a megabyte.`,
  );
  measureLongPath();
  summary.push(...familySummary(rows, startUp));
}
if (parts.includes("ties")) summary.push(...measureTies(saved));
if (parts.includes("reroute"))
  summary.push(...measureReroute((...shape) => saved("flow.json", JSON.stringify(withFlow(...shape)))));
if (parts.includes("nodes")) summary.push(...measureNodeData(saved));
if (parts.includes("page")) summary.push(...(await measurePage()));
printSummary(summary);
