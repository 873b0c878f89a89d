import { buildAll } from "./build-all.js";
import { run } from "./run.js";

await buildAll();
run(process.execPath, ["wasm/dist/cli/main.js", "serve", ...process.argv.slice(2)], { isReport: true });
