import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, openSync } from "node:fs";
import { test } from "node:test";
import { COMMAND, EXAMPLE, trimf } from "./support.js";

test("a full device is named as the cause", { skip: !existsSync("/dev/full") }, () => {
  for (const args of [["convert", EXAMPLE, "--to", "csv"], ["repair", EXAMPLE, "--json"], ["--help"]]) {
    const stdio = ["ignore", openSync("/dev/full", "w"), "pipe"];
    const { status, stderr } = spawnSync(process.execPath, [COMMAND, ...args], { stdio, encoding: "utf8" });
    assert.deepEqual([status, stderr], [2, "error: Cannot write the output: there is no space left on the device.\n"]);
  }
});

test("an output file's missing folder is named", () => {
  const { status, stderr } = trimf(["convert", EXAMPLE, "--to", "csv", "--output", "nope/x.csv"]);
  assert.deepEqual([status, stderr], [2, "error: Cannot write nope/x.csv: there is no folder nope.\n"]);
});
