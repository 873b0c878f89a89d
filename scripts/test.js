// `npm test` runs every suite; `npm test -- web lint` runs those named.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buildAll } from "./build-all.js";
import { compile } from "./cmake.js";
import { lint } from "./lint.js";
import { ROOT, run, stop, tool } from "./run.js";

const REPORT = { isReport: true };

/** @param {string} folder */
function runNodeTests(folder) {
  const files = readdirSync(join(ROOT, folder)).filter((file) => file.endsWith(".test.js"));
  run(process.execPath, ["--test", "--test-reporter=spec", ...files.map((file) => join(folder, file))], REPORT);
}

/** @param {"native" | "wasm"} build */
function runCatch(build) {
  compile(build, ["core_tests"], ["-DTRIMF_TESTS=ON"]);
  run("ctest", ["--test-dir", `build/${build}`, "--output-on-failure", "--no-tests=error"], REPORT);
}

/** @type {Record<string, () => unknown>} */
const SUITES = {
  native: () => runCatch("native"),
  wasm: () => runCatch("wasm"),
  api: () => runNodeTests("tests/wasm"),
  web: () => run(tool("playwright"), ["test", "--config", "tests/web/playwright.config.js"], REPORT),
  package: () => runNodeTests("tests/package"),
  lint,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) stop(`There is no suite "${unknown}". Choose among ${Object.keys(SUITES).join(", ")}.`);

// clang-tidy reads the benchmark's sources too, and so needs its libraries.
await buildAll([
  "g++",
  "Catch2 2",
  "clang-format",
  "clang-tidy",
  "Chromium",
  "Firefox",
  "Python",
  "LEMON",
  "Boost.Graph",
]);
for (const name of names) {
  console.log(`\n== ${name}`);
  await SUITES[name]?.();
}
console.log(`\nAll passed: ${names.join(", ")}.`);
