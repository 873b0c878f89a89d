import { spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** @param {string} message @returns {never} */
export function stop(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/**
 * Runs a command in the project's folder, and stops at its failure. Its output goes to standard error, because
 * `npm pack` prints the tarball's name on standard output, unless `isReport` says that it is the point of the run.
 * @param {string} command @param {string[]} args @param {{ isReport?: boolean }} [options]
 */
export function run(command, args, { isReport = false } = {}) {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: [0, isReport ? 1 : 2, 2] });
  if (status !== 0) stop(`Failed: ${[command, ...args].join(" ").slice(0, 200)}${error ? ` (${error.message})` : ""}`);
}

/** What a command prints; nothing where it fails. @param {string} command @param {string[]} args */
export function outputOf(command, args) {
  const { status, stdout } = spawnSync(command, args, { cwd: ROOT, encoding: "utf8" });
  return status === 0 ? stdout : undefined;
}

/** The path of the first of these commands that is on PATH. @param {string[]} names */
export function which(...names) {
  const paths = names.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)));
  return paths.find((path) => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** A command from the project's own npm packages. @param {string} name */
export const tool = (name) => join(ROOT, "node_modules", ".bin", name);

export const findChromium = () => process.env.CHROMIUM ?? which("chromium", "chromium-browser", "google-chrome");
export const findFirefox = () => process.env.FIREFOX ?? which("firefox-esr", "firefox");
