// One small file of each kind that is easy to misread. "cost" is its l1 repair cost, and "says" a word that the refusal
// or a warning has to name. Where both stand, either will do.
import assert from "node:assert/strict";
import { test } from "node:test";
import { data, trimf } from "./support.js";

for (const [name, { cost, says, args = [] }] of Object.entries(JSON.parse(data("awkward/expected.json")))) {
  test(`${name} ${cost ? `costs ${cost}` : `brings a word about ${says}`}`, () => {
    const { status, stdout, stderr } = trimf(["repair", "-", "--json", ...args], data(`awkward/${name}`));
    const isRight = cost !== undefined && status === 0 && JSON.parse(stdout).cost === cost;
    const isNamed =
      says !== undefined &&
      stderr
        .replace(/^note:.*/gm, "")
        .toLowerCase()
        .includes(says.toLowerCase());
    assert.ok(status !== 1 && (isRight || isNamed), `${stdout}\n${stderr}`);
  });
}
