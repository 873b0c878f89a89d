// A package's work in a course system, against scorm-again, which itself takes more than the standard's 4,096 letters.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { setImmediate as turn } from "node:timers/promises";
import { Scorm12API } from "scorm-again/scorm12";
import { markAnswer } from "../../wasm/dist/classroom/marking/mark-all.js";
import { sheetFor } from "../../wasm/dist/classroom/sheets.js";
import { room, sheetOfLink } from "../classroom.js";
import { data } from "../wasm/support.js";
import { importSource } from "./source.js";
import { FakeStorage } from "./storage-fakes.js";

const { CourseSession, Runtime, WebStorage, findApi, readWork, suspendData } = await importSource([
  "state/course/runtime.ts",
  "state/course/session.ts",
  "state/course/suspend-data.ts",
  "store/web-storage.ts",
]);

const items = [{ code: "g1-repair-l1-2-1", points: 1, varies: true }];
const SHEET = sheetFor({ id: "week3", seed: 1, help: true, items }, { student: "A", studentId: "1" });
const EXERCISES = [await room.exercise(SHEET.exercises[0])];
const { answer: RIGHT } = await room.solution(EXERCISES[0]);
const markRightly = async ([answer]) => ({ ok: true, value: [await markAnswer(room, SHEET, 0, answer)] });

function visit({ cmi = {}, storage = new FakeStorage(), mark = markRightly, change } = {}) {
  const api = new Scorm12API({ strict_errors: true, logLevel: 5 });
  api.loadFromJSON(cmi, "cmi");
  change?.(api);
  const runtime = new Runtime(api);
  assert.ok(runtime.start());
  return {
    cmi: api.cmi,
    storage,
    session: new CourseSession({ runtime, local: new WebStorage(() => storage), mark }, SHEET, EXERCISES),
  };
}

const noise = (seed) => createHash("sha256").update(`${seed}`).digest("hex");
const workOf = (attempts) => ({ set: "week3", at: 1791000000000, place: 49, stage: "working", attempts });
const attemptOf = (values) => ({ answer: { edges: [], nodes: [], values }, hintsShown: 3, isSolved: false });

test("fifty level-3 exercises with every cell filled fit in suspend_data, and read back", () => {
  const cell = (nth, edge) => ({
    arc: edge >> 1,
    side: edge % 2 ? "backward" : "forward",
    value: `${Number.parseInt(noise([nth, edge]).slice(0, 2), 16) % 25}`,
  });
  const work = workOf(
    Array.from({ length: 50 }, (_, nth) => attemptOf(Array.from({ length: 26 }, (_, edge) => cell(nth, edge)))),
  );
  const { text, leftOut } = suspendData(work);
  assert.ok(text.length <= 4096 && /^[!-~]+$/.test(text), `${text.length} letters`);
  assert.deepEqual([readWork(text), leftOut], [work, []]);
  assert.equal(readWork(text.slice(0, 1000)), undefined);
});

test("frozen suspend_data still holds its student's answers", async () => {
  const { set, stage, place, attempts } = readWork(`${data("frozen/suspend-data-1.txt")}`.trim());
  const sheet = await sheetOfLink(`${data("frozen/link-ex2.txt")}`.trim(), "s1001");
  const points = await room.each(
    undefined,
    attempts,
    async ({ answer }, nth) => (await markAnswer(room, sheet, nth, answer)).points,
  );
  assert.deepEqual([set, stage, place, points], [sheet.set, "handed-in", 2, [3, 1, 0.5]]);
});

test("an answer that does not fit is named, and stays on this device", async () => {
  const values = [{ arc: 0, side: "forward", value: Array.from({ length: 200 }, (_, nth) => noise(nth)).join("") }];
  const { session, cmi, storage } = visit();
  session.save(0, { answer: { values } });
  await session.handIn();
  assert.deepEqual([session.leftOut.value, cmi.suspend_data.length <= 4096], [[0], true]);
  assert.equal(cmi.interactions.childArray[0]._student_response.length, 255);
  const again = visit({ cmi: { suspend_data: cmi.suspend_data }, storage }).session;
  assert.deepEqual(again.attempt(0).answer.values, values);
  await turn();
  again.finish();
});

test("a window that closes before the answer is marked keeps it, and the next visit sends the score", async () => {
  const first = visit({ mark: () => new Promise(() => {}) });
  first.session.save(0, { answer: RIGHT });
  first.session.finish();
  assert.deepEqual(
    [readWork(first.cmi.suspend_data).attempts[0].answer.values.length, first.cmi.core.score.raw],
    [RIGHT.values.length, ""],
  );
  const second = visit({ cmi: { suspend_data: first.cmi.suspend_data }, storage: first.storage });
  while (second.session.status.value !== "saved") await turn();
  assert.deepEqual([second.cmi.core.score.raw, first.storage.length], ["100", 0]);
});

test("newer work from another device wins over what this one never sent", async ({ mock }) => {
  mock.timers.enable({ apis: ["Date", "setTimeout"], now: 1000 });
  const stale = visit({ mark: () => new Promise(() => {}) });
  stale.session.save(0, { hintsShown: 1 });
  const { text } = suspendData({ ...workOf([attemptOf([])]), at: 2000 });
  assert.equal(visit({ cmi: { suspend_data: text }, storage: stale.storage }).session.attempt(0).hintsShown, 3);
});

test("a system without interactions still gets the score, and a review changes nothing", async () => {
  const withoutInteractions = (api) => {
    const set = api.LMSSetValue.bind(api);
    api.LMSSetValue = (name, value) => (name.startsWith("cmi.interactions") ? "false" : set(name, value));
  };
  for (const [options, score] of [
    [{ change: withoutInteractions }, "100"],
    [{ cmi: { core: { lesson_mode: "review" } } }, ""],
  ]) {
    const { session, cmi } = visit(options);
    session.save(0, { answer: RIGHT });
    await turn();
    await session.handIn();
    session.finish();
    assert.deepEqual([cmi.core.score.raw, session.failure.value], [score, undefined]);
  }
});

test("the runtime is found past a frame of another site, and from the opener", () => {
  const API = { LMSInitialize() {} };
  const topOf = (more) => {
    const top = { ...more };
    return Object.assign(top, { parent: top });
  };
  const foreign = {
    parent: topOf({ API }),
    get API() {
      throw new Error("another site");
    },
  };
  assert.equal(findApi({ parent: foreign }), API);
  assert.equal(findApi({ parent: topOf({ opener: { parent: topOf({ API }) } }) }), API);
  assert.equal(findApi({ parent: topOf({}) }), undefined);
});
