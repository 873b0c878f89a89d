// Lists the system tools and libraries ("needs") that the build and the tests use, and how to detect and install each.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { findChromium, findFirefox, findHeadlessShell, outputOf, which } from "./run.js";

/** @param {string} header */
export const hasHeader = (header) =>
  ["/usr/include", "/usr/local/include", "/opt/homebrew/include"].some((folder) => existsSync(join(folder, header)));

const hasFuzzer = () => existsSync(outputOf("clang++", ["-print-runtime-dir"])?.trim() ?? "");

/** The Clang version that new-compiler.js uses to imitate a current Emscripten, which is based on this version. */
export const NEW_CLANG = 22;

/**
 * Each entry describes one tool or library. It has a function that tests whether it is installed, followed by its
 * package names for apt, dnf, pacman and brew. "" means that the package manager has no such package. "a|b" means
 * package a if apt has it, and otherwise b.
 * @satisfies {Record<string, [() => unknown, string, string, string, string]>}
 */
export const NEEDS = {
  Emscripten: [() => which("emcmake"), "emscripten", "", "emscripten", "emscripten"],
  CMake: [() => which("cmake"), "cmake", "cmake", "cmake", "cmake"],
  Ninja: [() => which("ninja"), "ninja-build", "ninja-build", "ninja", "ninja"],
  Boost: [() => hasHeader("boost/multiprecision/cpp_int.hpp"), "libboost-dev", "boost-devel", "boost", "boost"],
  RapidJSON: [() => hasHeader("rapidjson/reader.h"), "rapidjson-dev", "rapidjson-devel", "rapidjson", "rapidjson"],
  "g++": [() => which("g++"), "g++", "gcc-c++ libasan libubsan", "gcc", "gcc"],
  Catch2: [
    () => hasHeader("catch2/catch.hpp") || hasHeader("catch2/catch_all.hpp"),
    "libcatch2-dev|catch2",
    "catch2-devel",
    "catch2",
    "catch2",
  ],
  "clang-format": [() => which("clang-format"), "clang-format", "clang-tools-extra", "clang", "clang-format"],
  "clang-tidy": [() => which("clang-tidy"), "clang-tidy", "clang-tools-extra", "clang", "llvm"],
  // new-compiler.js also needs dpkg, to unpack the libc++ package of the same version.
  "a new Clang": [() => which(`clang++-${NEW_CLANG}`) && which("dpkg"), `clang-${NEW_CLANG}`, "", "", ""],
  Chromium: [findChromium, "chromium|chromium-browser fonts-liberation", "chromium", "chromium", "google-chrome"],
  "Chromium's headless shell": [findHeadlessShell, "chromium-headless-shell", "", "", ""],
  // With apt, use "firefox-esr". Ubuntu's "firefox" package installs a snap, which cannot run in a container.
  Firefox: [findFirefox, "firefox-esr", "firefox", "firefox", "firefox"],
  WebKit: [() => which("WebKitWebDriver") && which("xvfb-run"), "webkit2gtk-driver xvfb xauth", "", "", ""],
  LaTeX: [
    () =>
      which("pdftotext") &&
      which("kpsewhich") &&
      ["tikz", "lmodern"].every((name) => outputOf("kpsewhich", [`${name}.sty`])),
    "texlive-latex-base texlive-pictures lmodern poppler-utils",
    "",
    "",
    "",
  ],
  Graphviz: [() => which("gvpr") && which("dot"), "graphviz", "graphviz", "graphviz", "graphviz"],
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
export const FOR_CORE = ["CMake", "Ninja", "Boost", "RapidJSON"];

/** @type {Need[]} */
export const FOR_MODULE = ["Emscripten", ...FOR_CORE];
