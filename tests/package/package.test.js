// Uses the project as its users get it: the tarball in an empty folder, and the installed C++ library.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { chromium } from "@playwright/test";
import { findChromium, ROOT, tool } from "../../scripts/run.js";
import { startHost } from "../web/host.js";

const folder = mkdtempSync(join(tmpdir(), "trimf-package-"));
const command = join(folder, "node_modules/.bin/trimf");
const run = (file, args, cwd = folder) => execFileSync(file, args, { cwd, encoding: "utf8", stdio: "pipe" });
const write = (name, text) => writeFileSync(join(folder, name), text);

/** Returns the first code block of that language in a document. */
const example = (document, language) =>
  new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s").exec(readFileSync(join(ROOT, document), "utf8"))[1];

before(() => {
  const tarball = run("npm", ["pack", "--ignore-scripts", "--pack-destination", folder], ROOT)
    .trim()
    .split("\n")
    .at(-1);
  write("package.json", '{ "type": "module" }');
  run("npm", ["install", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund", `./${tarball}`]);
});
after(() => rmSync(folder, { recursive: true }));

test("the command solves, and loads its lazy parts", () => {
  assert.match(run(command, ["repair", join(ROOT, "tests/data/files/typed.txt")]), /cost 13,/);
  assert.match(run(command, ["exercise", join(ROOT, "tests/data/files/clean.csv"), "--latex", "sheet.tex"]), /^#ex1=/);
});

test("the README's command prints what the README shows", () => {
  write("network.csv", example("README.md", "csv"));
  const [, args, output] = /^\$ trimf (.*?)\n(.*)/s.exec(example("README.md", "console"));
  assert.equal(run(command, args.split(" ")), output);
});

test("the command serves the page and the licences, and nothing outside them", async () => {
  const server = spawn(command, ["serve", "--port", "0"]);
  try {
    const [address] = /http\S+/.exec((await once(server.stdout, "data"))[0]);
    assert.match(await (await fetch(address)).text(), /<title>Trimf/);
    assert.match(await (await fetch(`${address}licences.txt`)).text(), /preact \d.*Boost Software License.*RapidJSON/s);
    assert.equal((await fetch(`${address}..%2fpackage.json`)).status, 404);
  } finally {
    server.kill();
  }
});

test("the README's example prints what it says, and type-checks", () => {
  const code = example("README.md", "js");
  write("example.js", code);
  assert.equal(run(process.execPath, ["example.js"]), `${/console\.log.*\/\/ (.*)/.exec(code)[1]}\n`);
  const typeCheck = (source) => {
    write("example.ts", source);
    run(tool("tsc"), ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "example.ts"]);
  };
  typeCheck(`${code}const file = await trimf.write("csv");\nif (file.ok) new Blob([file.value]);`);
  assert.throws(() => typeCheck(`${code}trimf.repair({ distance: "l7" });`));
});

test("the README's example runs in a browser, through a bundler", async () => {
  write("bundled.js", example("README.md", "js"));
  write("index.html", '<script type="module" src="./bundled.js"></script>');
  run(tool("vite"), ["build", "--base", "./"]);
  const [host, browser] = await Promise.all([startHost(), chromium.launch({ executablePath: findChromium() })]);
  try {
    host.read = (name) => readFileSync(join(folder, "dist", name));
    const page = await browser.newPage();
    const [message] = await Promise.all([
      page.waitForEvent("console", (each) => each.type() === "log"),
      page.goto(host.url),
    ]);
    assert.equal(message.text(), "1 delta 2 3");
  } finally {
    await browser.close();
    host.close();
  }
});

test("the manual's Python makes a link that the command opens", () => {
  const link = run("python3", ["-c", example("docs/formats.md", "python")]).trim();
  assert.match(run(command, ["repair", link]), /cost 2\.5,/);
});

test("core/ builds by itself, and find_package finds it once installed", () => {
  const [library, prefix, user] = [join(ROOT, "build/core"), join(folder, "prefix"), join(folder, "user")];
  run("cmake", ["-S", join(ROOT, "core"), "-B", library, "-G", "Ninja"]);
  run("cmake", ["--build", library]);
  run("cmake", ["--install", library, "--prefix", prefix]);
  mkdirSync(user);
  write("user/main.cpp", example("docs/api.md", "cpp"));
  write("user/CMakeLists.txt", example("docs/api.md", "cmake"));
  run("cmake", ["-S", user, "-B", user, "-G", "Ninja", `-DCMAKE_PREFIX_PATH=${prefix}`]);
  run("cmake", ["--build", user]);
  assert.equal(run(join(user, "example"), []), "2.5\n");
});
