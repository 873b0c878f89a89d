import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { after, test } from "node:test";
import { endlessNetwork } from "../networks.js";
import { COMMAND, EXAMPLE, trimf } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "trimf-reroute-"));
after(() => rmSync(folder, { recursive: true }));
const ENDLESS = join(folder, "endless.json");
writeFileSync(ENDLESS, JSON.stringify(endlessNetwork()));

test("reroute prints the changes and says them in words, or as JSON, and writes the model", () => {
  const { stdout, status } = trimf(["reroute", EXAMPLE, "--lp", join(folder, "model.lp")]);
  assert.equal(status, 0);
  assert.match(stdout, /^Least change of flow under ℓ1: cost 20, 6 changes\n/);
  assert.match(stdout, /\nSend 3 more along s → a → c → t\.\n/);
  assert.match(readFileSync(join(folder, "model.lp"), "utf8"), /\nMinimize\n.*\nEnd\n$/s);
  const found = JSON.parse(trimf(["reroute", EXAMPLE, "--distance", "linf", "--json"]).stdout);
  assert.deepEqual([found.status, found.cost, found.bound, found.exact], ["optimal", "6", "6", true]);
});

test("reroute says so where nothing has to change, and where nothing helps", () => {
  const said = (rows) => trimf(["reroute", "-"], `from,to,capacity,flow,w_flow\n${rows}`).stdout;
  assert.match(said("s,t,2,2,1"), /No change is needed/);
  assert.match(said("s,t,inf,2,1"), /^Impossible: every edge of this path.*\n {2}s → t/);
  assert.match(said("s,a,2,0,inf\na,t,2,0,1"), /^Impossible: the frozen arcs/);
});

test("at the time limit the best flow is printed, and not called the least", () => {
  const { stdout, status } = trimf(["reroute", ENDLESS, "--time-limit", "0.2"]);
  assert.equal(status, 0);
  assert.match(stdout, /^Stopped\. The best change of flow so far.*\nNo flow costs less than 0\./s);
});

test("a terminal shows the cost and the bound, and Ctrl+C prints the best so far", async () => {
  const asTerminal =
    'data:text/javascript,import tty from "node:tty";import { syncBuiltinESMExports as sync } from "node:module";tty.isatty=(file)=>file===2;sync()';
  const child = spawn(process.execPath, [
    "--import",
    asTerminal,
    COMMAND,
    "reroute",
    ENDLESS,
    "--time-limit",
    "inf",
    "--json",
  ]);
  const [printed, closed] = [text(child.stdout), once(child, "close")];
  for await (const piece of child.stderr) {
    if (!child.killed && /s: best \d+, bound 0/.test(piece)) child.kill("SIGINT");
  }
  assert.deepEqual(await closed, [0, null]);
  const found = JSON.parse(await printed);
  assert.equal(found.status, "stopped");
  assert.ok(found.changes.length > 0);
});

test("reroute refuses bad flags", () => {
  for (const [flags, pattern] of [
    [["--time-limit", "soon"], /--time-limit takes a number of seconds/],
    [["--k", "2", "--lp", join(folder, "none.lp")], /not linear/],
    [["--lp", "-"], /file's name/],
    [["--proof"], /no flag --proof/],
  ]) {
    const { status, stderr } = trimf(["reroute", EXAMPLE, ...flags]);
    assert.equal(status, 2);
    assert.match(stderr, pattern);
  }
});
