// What users get: each run is a new process, whose module is not yet optimised and whose memory is untouched.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { ROOT } from "../../scripts/run.js";
import { median, RUNS } from "./measure.js";

function callOnce(file) {
  const start = performance.now();
  const { status, stdout } = spawnSync(process.execPath, ["wasm/dist/cli/main.js", "repair", file, "--json"], {
    cwd: ROOT,
    maxBuffer: 2 ** 30,
  });
  const whole = performance.now() - start;
  assert.equal(status, 0);
  const { cost, timing } = JSON.parse(stdout);
  return { cost, whole, read: timing.readMs, solve: timing.solveMs };
}

/** Medians of whole calls of `trimf repair --json`, whose answer is taken from a pipe. */
export function coldCall(file) {
  const calls = Array.from({ length: RUNS }, () => callOnce(file));
  const of = (key) => median(calls.map((call) => call[key]));
  return { cost: calls[0].cost, whole: of("whole"), read: of("read"), solve: of("solve") };
}

/** What this machine takes to hand out memory, which no first run can do without. */
export function millisecondsPerNewMegabyte() {
  const MEGABYTES = 100;
  const memory = new Uint8Array(new WebAssembly.Memory({ initial: Math.ceil((MEGABYTES * 1e6) / 2 ** 16) }).buffer);
  const start = performance.now();
  memory.fill(1);
  return (performance.now() - start) / MEGABYTES;
}
