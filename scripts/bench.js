import { buildAll } from "./build-all.js";
import { compile } from "./cmake.js";
import { run } from "./run.js";

await buildAll(["g++", "Chromium", "LEMON", "Boost.Graph"]);
compile("bench", ["native", "peers"]);
run(process.execPath, ["tests/bench/run.js", ...process.argv.slice(2)], { isReport: true });
