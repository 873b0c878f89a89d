// npm runs this before packing, and when it installs the project from git. It also runs it after a plain install in
// a clone, which should not set off a compiler or a system install.
import { resolve } from "node:path";
import { buildAll } from "./build-all.js";
import { ROOT } from "./run.js";

const isInOwnClone =
  resolve(process.env.INIT_CWD ?? "") === resolve(ROOT) && !/[\\/]git-clone[^\\/]*[\\/]?$/.test(ROOT);
if (!isInOwnClone || !["install", "ci"].includes(process.env.npm_command ?? "")) await buildAll();
