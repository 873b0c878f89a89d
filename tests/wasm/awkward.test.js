// Tests one small file of each kind that is easy to misread. For each file, "cost" is its ℓ1 repair cost, and "says" is
// a word that the error or a warning must contain. If both are given, either one passes.
import assert from "node:assert/strict";
import { dirname } from "node:path";
import { test } from "node:test";
import { data, dataPath, trimf } from "./support.js";

const cases = ["awkward", "misread", "real"].flatMap((folder) =>
  Object.entries(JSON.parse(data(`${folder}/expected.json`))).map(([name, wanted]) => [`${folder}/${name}`, wanted]),
);

for (const [name, { cost, says, args = [] }] of cases) {
  test(`${name} ${cost ? `costs ${cost}` : `brings a word about ${says}`}`, () => {
    const paths = args.map((arg) => (arg.endsWith(".csv") ? dataPath(`${dirname(name)}/${arg}`) : arg));
    const { status, stdout, stderr } = trimf(["repair", "-", "--json", ...paths], data(name));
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
