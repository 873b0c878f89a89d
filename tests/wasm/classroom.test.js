import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { handInLink, readSet, readSheet } from "../../wasm/dist/classroom/documents.js";
import { Classroom, gradeAll, makeSet } from "../../wasm/dist/doors/classroom-engine.js";
import { data, dataPath, EXAMPLE, trimf } from "./support.js";

const room = await Classroom.create();
const folder = mkdtempSync(join(tmpdir(), "trimf-"));
after(() => rmSync(folder, { recursive: true }));

const PLAN = {
  kind: "repair",
  level: 2,
  seed: 5,
  count: 2,
  title: "Week 3",
  instructions: "",
  help: true,
  classList: "Student A\n\n=Student B\r\nStudent C",
};

async function handIn(student, sheet, rightOnes) {
  const answers = [];
  for (const [nth, ref] of sheet.exercises.entries()) {
    const exercise = await room.exercise(ref);
    answers.push({
      id: exercise.id,
      correct: true,
      ...(nth < rightOnes ? (await room.solution(exercise)).answer : {}),
    });
  }
  return handInLink({ title: sheet.title, student, answers });
}

test("every frozen exercise code still gives its exercise", async () => {
  for (const [code, digest] of Object.entries(JSON.parse(data("frozen/exercise-codes-g1.json")))) {
    const { source, sink, nodes, arcs } = (await room.exercise({ code })).instance;
    assert.equal(
      createHash("sha256")
        .update(JSON.stringify([source, sink, nodes, arcs]))
        .digest("hex")
        .slice(0, 16),
      digest,
      code,
    );
  }
});

test("the frozen set, exercise link and answer link still go together", async () => {
  const set = await readSet(`${data("frozen/set-1.json")}`);
  assert.deepEqual(await readSheet(`${data("frozen/link-ex1.txt")}`.trim()), set.sheets[0]);
  const [grade] = await gradeAll(room, set, [{ name: "file", text: `${data("frozen/link-ans1.txt")}` }]);
  assert.deepEqual([grade.student, grade.score, grade.outOf], ["Student A", 3, 3]);
});

test("each name gets its own networks, whoever else is on the list", async () => {
  const { sheets } = await makeSet(room, PLAN);
  assert.equal(new Set(sheets.flatMap(({ exercises }) => exercises.map(({ code }) => code))).size, 6);
  assert.deepEqual((await makeSet(room, { ...PLAN, classList: "Student C" })).sheets[0], sheets[2]);
  await assert.rejects(makeSet(room, { ...PLAN, classList: "A\n a " }), /in the class list twice/);
});

test("marks are worked out again, against the exercises that were set", async () => {
  const set = await makeSet(room, PLAN);
  const [a, b] = set.sheets;
  const wrapped = (await handIn(" student  a", a, 1)).replace(/.{60}/g, "$&\n");
  const mailbox = [
    `Dear teacher,\n${wrapped}\nThanks`,
    wrapped,
    await handIn("=Student B", a, 2),
    await handIn("Someone", b, 2),
    (await handIn("Student C", b, 2)).slice(0, -9),
  ];
  const grades = await gradeAll(room, set, [{ name: "mail", text: mailbox.join("\n\n") }]);
  assert.deepEqual(
    grades.map(({ student, score, note }) => [student, score, note]),
    [
      ["=Student B", undefined, "These answers are to other exercises than were set for this name."],
      ["Someone", undefined, "This name is not on the class list."],
      ["Student A", 1, ""],
      ["Student C", undefined, "Nothing handed in."],
      ["", undefined, "mail, link 5: This link is cut off or damaged. Ask for it again, or for the file."],
    ],
  );
});

test("an answer of the wrong shape is a wrong answer, and stops nothing", async () => {
  const set = await makeSet(room, { ...PLAN, count: 1, classList: "" });
  const id = set.sheets[0].exercises[0].code;
  for (const answer of [
    { values: [{ arc: 99, side: "forward" }] },
    { edges: "x" },
    { nodes: { length: 4e9 } },
    { values: [{ arc: 0, side: "forward", value: { toString: 1 } }] },
  ]) {
    const [grade] = await gradeAll(room, set, [
      { name: "file", text: await handInLink({ student: "A", answers: [{ id, ...answer }] }) },
    ]);
    assert.equal(grade.score, 0);
  }
});

test("the command sets, prints and marks in batch", async () => {
  const [list, set, sheets, key] = ["class.txt", "set.json", "sheets.tex", "key.tex"].map((name) => join(folder, name));
  writeFileSync(list, "=Student B\n");
  const made = trimf([
    "exercise",
    EXAMPLE,
    "--k",
    "2",
    "--class",
    list,
    "--set",
    set,
    "--latex",
    sheets,
    "--key",
    key,
    "--title",
    "50% & more",
    "--json",
  ]);
  const sheet = await readSheet(JSON.parse(made.stdout).links[0].link);
  assert.match(
    trimf(["mark", set, await handIn("=Student B", sheet, 1)]).stdout,
    /^'=Student B,1,1,1,"Feasible, at the least cost: 38\.",$/m,
  );
  assert.match(readFileSync(key, "utf8"), /50\\% \\& more: answer key.*The cost is 38/s);
  assert.doesNotMatch(readFileSync(sheets, "utf8"), /The cost is/);
  assert.match(trimf(["mark", dataPath("files/clean.csv"), list]).stderr, /not a saved set/);
});

test("a trace with thousand-digit prices ends at the exact cost, and its steps share the rows that stay", async () => {
  const arcs = ["2.000000001", "3.000000007", "1.5"].flatMap((capacity, at) => [
    { from: "s", to: `n${at}`, capacity },
    { from: `n${at}`, to: "t", capacity: "2.999999999" },
  ]);
  const { steps } = await room.trace({ source: "s", sink: "t", arcs }, "repair", { k: 100 });
  const digits = `${2000000001n ** 100n + 2999999999n ** 100n + 1500000000n ** 100n}`;
  assert.deepEqual(steps.at(-1).variables[0], ["total", `${digits.slice(0, -900)}.${digits.slice(-900)}`]);
  assert.ok(steps.every(({ rows }) => rows.length === 6 && rows.every(Boolean)));
  assert.equal(steps[3].rows[0], steps[4].rows[0]);
});

test("a class list or a mailbox is decoded however it was saved, binary parts and all", () => {
  const utf16 = Buffer.from("\ufeffJosé", "utf16le");
  const saved = [Buffer.from("\ufeffJosé"), Buffer.from("José", "latin1"), utf16, Buffer.from(utf16).swap16()];
  assert.deepEqual(
    saved.map((bytes) => room.textOf(bytes)),
    Array(4).fill("José"),
  );
  assert.match(room.textOf(Buffer.from("an attachment \0\xff\0\0 and then #ans1=abc", "latin1")), / #ans1=abc$/);
});
