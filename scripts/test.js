// `npm test` runs every suite; `npm test -- web lint` runs those named, and installs and builds only what they need.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buildLibrary, buildSite } from "./build-all.js";
import { compile } from "./cmake.js";
import { lint } from "./lint.js";
import { FOR_CORE, FOR_MODULES, hasHeader } from "./needs.js";
import { compileWithNewCompiler } from "./new-compiler.js";
import { ROOT, run, stop, tool } from "./run.js";
import { ensurePackages, ensureSystem, installSystem } from "./setup.js";

const REPORT = { isReport: true };

/** @param {string[]} files */
const runNodeTests = (files) => run(process.execPath, ["--test", "--test-reporter=spec", ...files], REPORT);

/** @param {string} folder */
const testsIn = (folder) =>
  readdirSync(join(ROOT, folder))
    .filter((file) => file.endsWith(".test.js"))
    .map((file) => join(folder, file));

/** @param {"native" | "wasm"} build */
function runCatch(build) {
  compile(build, ["core_tests"], ["-DTRIMF_TESTS=ON"]);
  run("ctest", ["--test-dir", `build/${build}`, "--output-on-failure", "--no-tests=error"], REPORT);
}

/**
 * @typedef {import("./needs.js").Need} Need
 * @typedef {object} Suite
 * @property {Need[]} needs
 * @property {Need} [ifAvailable] what not every system offers; without it the suite is skipped, and that is reported
 * @property {(() => void)[]} [builds]
 * @property {() => unknown} run
 */

const LIBRARY = [buildLibrary];
const SITE = [buildLibrary, buildSite];

/** @type {Record<string, Suite>} */
const SUITES = {
  native: { needs: [...FOR_CORE, "g++", "Catch2"], run: () => runCatch("native") },
  wasm: {
    needs: [...FOR_MODULES, "Catch2"],
    // Catch2 3 is installed as a native library, which WebAssembly cannot link.
    run: () => (hasHeader("catch2/catch.hpp") ? runCatch("wasm") : skip("wasm", "the single header of Catch2 2")),
  },
  compiler: { needs: [...FOR_MODULES, "Catch2"], ifAvailable: "a new Clang", run: compileWithNewCompiler },
  api: { needs: FOR_MODULES, builds: LIBRARY, run: () => runNodeTests(testsIn("tests/wasm")) },
  state: { needs: FOR_MODULES, builds: LIBRARY, run: () => runNodeTests(testsIn("tests/state")) },
  paper: { needs: FOR_MODULES, ifAvailable: "LaTeX", builds: LIBRARY, run: () => runNodeTests(testsIn("tests/paper")) },
  web: {
    needs: [...FOR_MODULES, "Chromium"],
    builds: SITE,
    run: () => run(tool("playwright"), ["test", "--config", "tests/web/playwright.config.js"], REPORT),
  },
  firefox: {
    needs: FOR_MODULES,
    ifAvailable: "Firefox",
    builds: SITE,
    run: () => runNodeTests(["tests/browsers/firefox.test.js"]),
  },
  webkit: {
    needs: FOR_MODULES,
    ifAvailable: "WebKit",
    builds: SITE,
    run: () => runNodeTests(["tests/browsers/webkit.test.js"]),
  },
  package: {
    needs: [...FOR_MODULES, "g++", "Chromium", "Python"],
    builds: SITE,
    run: () => runNodeTests(testsIn("tests/package")),
  },
  lint: {
    // clang-tidy reads the bindings, the tests and the benchmark too, and so needs their headers.
    needs: [...FOR_MODULES, "Catch2", "clang-format", "clang-tidy"],
    builds: [ensurePackages],
    run: async () => lint((await installSystem(["LEMON", "Boost.Graph"])).length === 0),
  },
};

/** @type {Map<string, string>} */
const skipped = new Map();

/** @param {string} name @param {string} lacking */
function skip(name, lacking) {
  skipped.set(name, `Skipped ${name}: it needs ${lacking}, which this system does not have.`);
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const suites = names.map((name) =>
  Object.hasOwn(SUITES, name)
    ? { name, .../** @type {Suite} */ (SUITES[name]) }
    : stop(`There is no suite "${name}". Choose among ${Object.keys(SUITES).join(", ")}.`),
);

await ensureSystem([...new Set(suites.flatMap(({ needs }) => needs))]);
const unavailable = await installSystem(suites.flatMap(({ ifAvailable }) => ifAvailable ?? []));
const built = new Set();
for (const { name, ifAvailable, builds = [], run: runSuite } of suites) {
  if (ifAvailable && unavailable.includes(ifAvailable)) {
    skip(name, ifAvailable);
    continue;
  }
  console.log(`\n== ${name}`);
  for (const build of builds.filter((each) => !built.has(each))) {
    build();
    built.add(build);
  }
  await runSuite();
}
console.log(`\nPassed: ${names.filter((name) => !skipped.has(name)).join(", ") || "nothing"}.`);
for (const reason of skipped.values()) console.log(reason);
