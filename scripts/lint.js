import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { outputOf, ROOT, run, stop, tool } from "./run.js";

/** @param {string[]} folders */
export function cppFiles(folders = ["core", "wasm/bindings", "tests"]) {
  return folders
    .flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((file) => join(folder, `${file}`)))
    .filter((file) => /\.[ch]pp$/.test(file));
}

export const emscriptenSysroot = () => /--sysroot=(\S+)/.exec(outputOf("em++", ["--cflags"]) ?? "")?.[1];

/** The bindings are checked as the WebAssembly that they are, against Emscripten's own headers. */
function wasmFlags() {
  const sysroot = emscriptenSysroot();
  return [
    "--target=wasm32-unknown-emscripten",
    `--sysroot=${sysroot}`,
    "-isystem",
    `${sysroot}/include/c++/v1`,
    "-isystem",
    `${sysroot}/include/compat`,
  ];
}

/** @param {string} file @param {string[]} forWasm */
function flagsFor(file, forWasm) {
  // LEMON does not compile as C++20.
  return [
    file.endsWith("peers.cpp") ? "-std=c++17" : "-std=c++20",
    "-Icore/include",
    ...(file.startsWith("wasm") ? forWasm : []),
  ];
}

/** @param {string[]} files */
export async function tidy(files) {
  const forWasm = wasmFlags();
  const waiting = files.filter((file) => file.endsWith(".cpp"));
  let failures = 0;
  const work = async () => {
    for (let file = waiting.pop(); file; file = waiting.pop()) {
      await promisify(execFile)("clang-tidy", ["--quiet", file, "--", ...flagsFor(file, forWasm)], { cwd: ROOT }).catch(
        (error) => {
          console.error(error.stdout || error.message);
          failures++;
        },
      );
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (failures > 0) stop(`clang-tidy found faults in ${failures} files.`);
}

/** @param {boolean} hasPeers whether the libraries that the benchmark's peers include are there */
export async function lint(hasPeers) {
  run(tool("biome"), ["ci", "--error-on-warnings", "."]);
  for (const project of ["wasm", "web", "scripts"]) run(tool("tsc"), ["-p", project, "--noEmit"]);
  run("clang-format", ["--dry-run", "--Werror", ...cppFiles()]);
  await tidy(cppFiles().filter((file) => hasPeers || !file.endsWith("peers.cpp")));
}
