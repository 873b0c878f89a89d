import { chmodSync, rmSync } from "node:fs";
import { join } from "node:path";
import { compile } from "./cmake.js";
import { writeNotices } from "./notices.js";
import { ROOT, run, tool } from "./run.js";
import { ensurePackages, ensureSystem, TO_BUILD } from "./setup.js";

/** The modules, the library and the command, the site, and the single file. @param {import("./setup.js").Need[]} [more] */
export async function buildAll(more = []) {
  await ensureSystem([...TO_BUILD, ...more]);
  ensurePackages();
  compile("wasm", ["solver", "classroom"]);
  rmSync(join(ROOT, "wasm", "dist"), { recursive: true, force: true });
  run(tool("tsc"), ["-p", "wasm"]);
  chmodSync(join(ROOT, "wasm", "dist", "cli", "main.js"), 0o755);
  const vite = ["build", "--config", "web/vite.config.ts", "--logLevel", "warn"];
  run(tool("vite"), vite);
  writeNotices();
  run(tool("vite"), [...vite, "--mode", "single"]);
}
