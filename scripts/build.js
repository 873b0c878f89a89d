import { buildAll } from "./build-all.js";

await buildAll();
console.error("Built the site in dist/, and the library and the command in wasm/dist/.");
