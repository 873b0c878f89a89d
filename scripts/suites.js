// Defines the test suites. Each one lists what must be installed and built first, and has a function that runs it.
import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { buildLibrary, buildSite } from "./build-all.js";
import { recordOf } from "./cache.js";
import { compile } from "./cmake.js";
import { lint, tidy } from "./lint.js";
import { FOR_CORE, FOR_MODULE, hasHeader } from "./needs.js";
import { compileWithNewCompiler } from "./new-compiler.js";
import { ROOT, run, tool } from "./run.js";
import { ensurePackages, installSystem } from "./setup.js";

const REPORT = { isReport: true };
const JOBS = `${availableParallelism()}`;

/** @param {string[]} files */
const runNodeTests = (files) =>
  run(process.execPath, ["--test", "--test-reporter=spec", `--test-concurrency=${JOBS}`, ...files], REPORT);

/** @param {string} folder */
const testsIn = (folder) =>
  readdirSync(join(ROOT, folder))
    .filter((file) => file.endsWith(".test.js"))
    .map((file) => join(folder, file));

/**
 * Builds and runs the C++ core's tests. The run is skipped if an identical test executable has passed before. That is
 * safe because the tests use fixed random seeds and read no files.
 * @param {"native" | "wasm"} build @param {string} program
 */
function runCatch(build, program) {
  compile(build, ["core_tests"], ["-DTRIMF_TESTS=ON"]);
  const { hasPassed, markPassed } = recordOf([readFileSync(join(ROOT, "build", build, "tests/core", program))]);
  if (hasPassed) return console.log("The test program has not changed since it last passed.");
  run("ctest", ["--test-dir", `build/${build}`, "--parallel", JOBS, "--output-on-failure", "--no-tests=error"], REPORT);
  markPassed();
}

/**
 * @typedef {import("./needs.js").Need} Need
 * @typedef {object} Suite
 * @property {Need[]} needs
 * @property {Need} [optional] a tool that some systems cannot install; without it, the suite is reported as skipped
 * @property {{ name: string, run: () => void }[]} [builds]
 * @property {() => unknown} run runs the suite; if a missing tool or library prevents that, it returns its name
 */

const PACKAGES = [{ name: "npm packages", run: ensurePackages }];
const LIBRARY = [...PACKAGES, { name: "build library", run: buildLibrary }];
const SITE = [...LIBRARY, { name: "build site", run: buildSite }];

/**
 * Returns a suite that runs `files` with Node's test runner.
 * @param {string[]} files @param {Partial<Suite>} [more] @returns {Suite}
 */
const nodeSuite = (files, more) => ({ needs: FOR_MODULE, builds: LIBRARY, run: () => runNodeTests(files), ...more });

/** The suites, in the order that they run. The quickest come first. @type {Record<string, Suite>} */
const IN_ORDER = {
  lint: { needs: ["clang-format"], builds: PACKAGES, run: lint },
  scripts: nodeSuite(testsIn("tests/scripts"), { needs: [], builds: [] }),
  api: nodeSuite(testsIn("tests/wasm")),
  state: nodeSuite(testsIn("tests/state")),
  graphviz: nodeSuite(testsIn("tests/graphviz"), { optional: "Graphviz" }),
  paper: nodeSuite(testsIn("tests/paper"), { optional: "LaTeX" }),
  tidy: {
    // clang-tidy reads the bindings, the tests and the benchmark too, and so needs their headers.
    needs: [...FOR_MODULE, "Catch2", "clang-tidy"],
    run: async () => tidy((await installSystem(["LEMON", "Boost.Graph"])).length === 0),
  },
  native: { needs: [...FOR_CORE, "g++", "Catch2"], run: () => runCatch("native", "core_tests") },
  wasm: {
    needs: [...FOR_MODULE, "Catch2"],
    // This suite needs version 2 of Catch2, which is a single header. Version 3 is installed as a native library, which
    // cannot be linked into WebAssembly.
    run: () => (hasHeader("catch2/catch.hpp") ? runCatch("wasm", "core_tests.wasm") : "the single header of Catch2 2"),
  },
  compiler: { needs: [...FOR_MODULE, "Catch2"], optional: "a new Clang", run: compileWithNewCompiler },
  package: nodeSuite(testsIn("tests/package"), { needs: [...FOR_MODULE, "g++", "Chromium", "Python"], builds: SITE }),
  firefox: nodeSuite(["tests/browsers/firefox.test.js"], { optional: "Firefox", builds: SITE }),
  webkit: nodeSuite(["tests/browsers/webkit.test.js"], { optional: "WebKit", builds: SITE }),
  web: {
    needs: [...FOR_MODULE, "Chromium"],
    builds: SITE,
    run: async () => {
      // If this cannot be installed, the tests run in Chromium itself, only more slowly.
      await installSystem(["Chromium's headless shell"]);
      run(tool("playwright"), ["test", "--config", "tests/web/playwright.config.js"], REPORT);
    },
  },
};

export const SUITES = new Map(Object.entries(IN_ORDER));
