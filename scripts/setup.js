// Installs what is missing. It imports no package, since it runs before there are any.
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline/promises";
import { findChromium, findFirefox, outputOf, ROOT, run, stop, which } from "./run.js";

/** @param {string} header */
const hasHeader = (header) =>
  ["/usr/include", "/usr/local/include", "/opt/homebrew/include"].some((folder) => existsSync(join(folder, header)));

const hasFuzzer = () => existsSync(outputOf("clang++", ["-print-runtime-dir"])?.trim() ?? "");

/**
 * How to tell that each thing is there, and its package for apt, dnf, pacman and brew; "" where there is none.
 * @satisfies {Record<string, [() => unknown, string, string, string, string]>}
 */
const NEEDS = {
  Emscripten: [() => which("emcmake"), "emscripten", "", "emscripten", "emscripten"],
  CMake: [() => which("cmake"), "cmake", "cmake", "cmake", "cmake"],
  Ninja: [() => which("ninja"), "ninja-build", "ninja-build", "ninja", "ninja"],
  Boost: [() => hasHeader("boost/multiprecision/cpp_int.hpp"), "libboost-dev", "boost-devel", "boost", "boost"],
  RapidJSON: [() => hasHeader("rapidjson/reader.h"), "rapidjson-dev", "rapidjson-devel", "rapidjson", "rapidjson"],
  "g++": [() => which("g++"), "g++", "gcc-c++ libasan libubsan", "gcc", "gcc"],
  "Catch2 2": [() => hasHeader("catch2/catch.hpp"), "catch2", "catch2-devel", "catch2-v2", ""],
  "clang-format": [() => which("clang-format"), "clang-format", "clang-tools-extra", "clang", "clang-format"],
  "clang-tidy": [() => which("clang-tidy"), "clang-tidy", "clang-tools-extra", "clang", "llvm"],
  Chromium: [findChromium, "chromium fonts-liberation", "chromium", "chromium", "chromium"],
  Firefox: [findFirefox, "firefox-esr", "firefox", "firefox", "firefox"],
  Python: [() => which("python3"), "python3", "python3", "python", "python"],
  LEMON: [() => hasHeader("lemon/preflow.h"), "liblemon-dev", "coin-or-lemon-devel", "coin-or-lemon", ""],
  "Boost.Graph": [
    () => hasHeader("boost/graph/push_relabel_max_flow.hpp"),
    "libboost-graph-dev",
    "boost-devel",
    "boost",
    "boost",
  ],
  libFuzzer: [hasFuzzer, "clang libclang-rt-dev", "clang compiler-rt", "clang compiler-rt", "llvm"],
};

/** @typedef {keyof typeof NEEDS} Need */

/** @type {Need[]} */
export const TO_BUILD = ["Emscripten", "CMake", "Ninja", "Boost", "RapidJSON"];

/** In the order of the packages in NEEDS. */
const INSTALLERS = [
  { name: "apt-get", steps: ["apt-get update", "env DEBIAN_FRONTEND=noninteractive apt-get install -y"] },
  { name: "dnf", steps: ["dnf install -y"] },
  { name: "pacman", steps: ["pacman -S --needed --noconfirm"] },
  { name: "brew", steps: ["brew install"] },
];

/** @param {string} question */
async function agrees(question) {
  if (!process.stdin.isTTY || !process.stderr.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(`${question} [y/N] `);
  terminal.close();
  return /^y/i.test(answer);
}

/** Installs unasked only as root. Anyone else is asked, or shown the command. @param {Need[]} needs */
export async function ensureSystem(needs) {
  const missing = () => needs.filter((need) => !NEEDS[need][0]());
  const nth = INSTALLERS.findIndex(({ name }) => which(name));
  const installer = INSTALLERS[nth];
  const packages = [
    ...new Set(missing().flatMap((need) => (installer && `${NEEDS[need][nth + 1]}`.match(/\S+/g)) ?? [])),
  ];
  if (installer && packages.length > 0) {
    const isRoot = process.getuid?.() === 0;
    const commands = installer.steps.map((step) =>
      `${isRoot || installer.name === "brew" ? "" : "sudo "}${step}`.split(" "),
    );
    commands.at(-1)?.push(...packages);
    const line = commands.map((words) => words.join(" ")).join(" && ");
    console.error(`Missing: ${missing().join(", ")}. To install:\n\n  ${line}\n`);
    if (!isRoot && !(await agrees("Run that now?"))) stop("Run that command, then try again.");
    for (const [command = "", ...args] of commands) run(command, args);
  }
  if (missing().length > 0)
    stop(`Still missing: ${missing().join(", ")}. Install that by hand; for Emscripten, put an emsdk on PATH.`);
}

export function ensurePackages() {
  const [lock, installed] = [join(ROOT, "package-lock.json"), join(ROOT, "node_modules", ".package-lock.json")];
  /** @param {string} path @returns {Record<string, { version?: string, optional?: boolean }>} */
  const packagesIn = (path) =>
    statSync(path, { throwIfNoEntry: false }) ? JSON.parse(readFileSync(path, "utf8")).packages : {};
  const present = packagesIn(installed);
  const isComplete = Object.entries(packagesIn(lock)).every(
    ([name, { version, optional }]) => name === "" || optional || present[name]?.version === version,
  );
  // Without scripts, or npm would run `prepare` and build a second time. A global install's settings must not carry over.
  if (!isComplete)
    run("npm", [
      "ci",
      "--ignore-scripts",
      "--include=dev",
      "--global=false",
      "--dry-run=false",
      "--no-audit",
      "--no-fund",
    ]);
}
