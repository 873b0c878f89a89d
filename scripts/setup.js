// Installs what is missing. It imports no package, since it runs before there are any.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline/promises";
import { NEEDS } from "./needs.js";
import { outputOf, ROOT, run, stop, which } from "./run.js";

/** @typedef {import("./needs.js").Need} Need */

/** In the order of the packages in NEEDS. */
const INSTALLERS = [
  { name: "apt-get", steps: ["apt-get update", "env DEBIAN_FRONTEND=noninteractive apt-get install -y"] },
  { name: "dnf", steps: ["dnf install -y"] },
  { name: "pacman", steps: ["pacman -S --needed --noconfirm"] },
  { name: "brew", steps: ["brew install"] },
];

const nth = INSTALLERS.findIndex(({ name }) => which(name));
const installer = INSTALLERS[nth];
const isRoot = process.getuid?.() === 0;
const usesApt = installer?.name === "apt-get";
let hasFreshLists = false;

/** A new machine knows of no package until apt has fetched its lists, which only root may do. */
export function refreshAptLists() {
  if (!usesApt || !isRoot || hasFreshLists) return;
  run("apt-get", ["update"]);
  hasFreshLists = true;
}

/** @param {string} name */
const isKnownToApt = (name) => /^Version:/m.test(outputOf("apt-cache", ["show", name]) ?? "");

/** Empty where this system's installer does not have all of them. @param {Need} need */
function packagesOf(need) {
  const listed = (installer && `${NEEDS[need][nth + 1]}`.match(/\S+/g)) ?? [];
  if (!usesApt) return listed;
  refreshAptLists();
  // Without its lists apt knows only what is installed, which this package seldom is. The last name is then a guess.
  const hasLists = isKnownToApt("cmake-doc");
  const known = listed.map((names) => (hasLists ? names.split("|").find(isKnownToApt) : names.split("|").at(-1)) ?? "");
  return known.includes("") ? [] : known;
}

/** @param {string} question */
async function agrees(question) {
  if (!process.stdin.isTTY || !process.stderr.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(`${question} [y/N] `);
  terminal.close();
  return /^y/i.test(answer);
}

/**
 * Installs what it can of `needs`: unasked as root, and for anyone else after showing the command and asking.
 * @param {Need[]} needs
 * @returns {Promise<Need[]>} those that are still missing
 */
export async function installSystem(needs) {
  const missing = () => needs.filter((need) => !NEEDS[need][0]());
  const packages = [...new Set(missing().flatMap(packagesOf))];
  if (installer && packages.length > 0) {
    const commands = installer.steps
      .slice(hasFreshLists ? 1 : 0)
      .map((step) => `${isRoot || installer.name === "brew" ? "" : "sudo "}${step}`.split(" "));
    commands.at(-1)?.push(...packages);
    const line = commands.map((words) => words.join(" ")).join(" && ");
    console.error(`Missing: ${missing().join(", ")}. To install:\n\n  ${line}\n`);
    if (isRoot || (await agrees("Run that now?"))) for (const [command = "", ...args] of commands) run(command, args);
  }
  return missing();
}

/** As installSystem, but stops where anything stays missing. @param {Need[]} needs */
export async function ensureSystem(needs) {
  const missing = await installSystem(needs);
  if (missing.length === 0) return;
  const advice = missing.includes("Emscripten") ? " For Emscripten, an emsdk on PATH will do." : "";
  stop(`Still missing: ${missing.join(", ")}. Install that, then try again.${advice}`);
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
