// A package's work against a stand-in for Moodle, whose runtime reports commits that never arrived as successes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { readExercises } from "../../wasm/dist/classroom/links.js";
import { readWork, workText } from "../../wasm/dist/classroom/suspend-data.js";
import { Attempts, moodleRuntime } from "../moodle-runtime.js";
import { data } from "../wasm/support.js";
import { newDevice, openCourse, pass, useClock } from "./course-support.js";

const SCORE = "cmi.core.score.raw";

/**
 * Enters the activity. Setting `network.state` to "offline" or "signed-out" cuts the page off, and "blip" loses its
 * commits while the server still answers.
 */
async function enter(attempts, { network = { state: "ok" }, how, api: earlierApi, ...options } = {}) {
  const launch = attempts.launch(how);
  const attempt = attempts.all.length - 1;
  const beacon = (changes) => network.state === "ok" && attempts.store(attempt, changes);
  const api = earlierApi ?? moodleRuntime(launch, { beacon, prefersBeacon: () => true });
  const probe = async () => (network.state === "blip" ? "ok" : network.state);
  return { network, api, ...(await openCourse(api, { probe, ...options })) };
}

function start(t) {
  useClock(t);
  return new Attempts();
}

const answeredIn = (work) => work.attempts.map(({ answer }) => answer.values?.length > 0);
const storedWork = (attempts) => readWork(attempts.last["cmi.suspend_data"]);

test("work done offline is not called saved, and arrives by itself when the connection is back", async (t) => {
  const attempts = start(t);
  const { session, solve, network } = await enter(attempts);
  solve(0);
  await pass(t, 2);
  network.state = "offline";
  solve(1);
  session.handIn();
  await pass(t, 30);
  assert.deepEqual([session.failure.value, attempts.summary], [{ kind: "offline" }, "incomplete 50"]);
  network.state = "ok";
  await pass(t, 16);
  assert.deepEqual(
    [session.status.value, session.failure.value, attempts.summary],
    ["saved", undefined, "completed 100"],
  );
  assert.deepEqual(answeredIn(storedWork(attempts)), [true, true]);
});

test("a hand-in sends every value that was silently lost, and no score on the way is higher", async (t) => {
  const [attempts, undisturbed] = [start(t), new Attempts()];
  for (const [each, state] of [
    [attempts, "blip"],
    [undisturbed, "ok"],
  ]) {
    const { session, solve, network } = await enter(each, { network: { state }, keepsExercises: true });
    solve(0);
    await pass(t, 2);
    network.state = "ok";
    session.handIn();
    await pass(t, 2);
  }
  const withoutWork = ({ last }) => ({ ...last, "cmi.suspend_data": "" });
  assert.deepEqual(withoutWork(attempts), withoutWork(undisturbed));
  assert.deepEqual(
    attempts.commits.map((changes) => changes[SCORE]),
    ["49.99", "50"],
  );
  assert.deepEqual(answeredIn(readWork(attempts.commits[0]["cmi.suspend_data"])), [true, false]);
});

test("what a hidden page committed unchecked is sent again", async (t) => {
  const attempts = start(t);
  const { session, solve, network } = await enter(attempts);
  await pass(t, 1);
  solve(0);
  await pass(t, 0.2);
  network.state = "offline";
  session.sender.flush();
  network.state = "ok";
  await pass(t, 2);
  assert.deepEqual([attempts.summary, answeredIn(storedWork(attempts))], ["incomplete 50", [true, false]]);
});

test("a page that closes between the placeholders and the true values still sends the true ones", async (t) => {
  const attempts = start(t);
  const { session, solve } = await enter(attempts);
  solve(0);
  session.handIn();
  await pass(t, 0.2);
  assert.equal(attempts.summary, "incomplete 49.99");
  session.sender.finish();
  assert.equal(attempts.summary, "completed 50");
});

test("answers that are changed while a hand-in waits do not change its score", async (t) => {
  const attempts = start(t);
  const { session, solve, network } = await enter(attempts);
  network.state = "offline";
  solve(0);
  session.handIn();
  solve(1);
  await pass(t, 1);
  network.state = "ok";
  await pass(t, 5);
  assert.deepEqual([attempts.summary, storedWork(attempts).stage], ["completed 50", "changed"]);
});

test("after an expired login, a hidden page's beacon is not taken for a success", async (t) => {
  const attempts = start(t);
  let isHidden = false;
  const { session, solve, network } = await enter(attempts, { isHidden: () => isHidden });
  network.state = "signed-out";
  solve(0);
  await pass(t, 1);
  [isHidden, network.state] = [true, "blip"];
  await pass(t, 30);
  assert.deepEqual(session.failure.value, { kind: "signed-out" });
});

test("a system that never serves the manifest still gets the work", async (t) => {
  useClock(t);
  for (const [reach, failure] of [
    ["signed-out", undefined],
    ["offline", { kind: "offline" }],
  ]) {
    const attempts = new Attempts();
    const { session, solve } = await enter(attempts, { probe: async () => reach });
    solve(0);
    await pass(t, 2);
    assert.deepEqual([attempts.summary, session.failure.value], ["incomplete 50", failure]);
  }
});

const answered = ({ session }) => answeredIn(session.work.value);

for (const state of ["offline", "signed-out", "blip"]) {
  test(`work and a hand-in that were lost (${state}) are sent by the next launch, after a new login`, async (t) => {
    const attempts = start(t);
    const first = await enter(attempts);
    first.solve(0);
    await pass(t, 2);
    first.network.state = state;
    first.solve(1);
    first.session.handIn();
    await pass(t, 5);
    first.session.sender.finish();
    assert.equal(attempts.summary, "incomplete 50");
    first.device.local.items.clear();
    const second = await enter(attempts, { device: first.device });
    await pass(t, 2);
    assert.deepEqual([answered(second), attempts.summary], [[true, true], "completed 100"]);
  });
}

test("a frame that is reloaded by itself does not take the runtime's copy for the server's", async (t) => {
  const attempts = start(t);
  const first = await enter(attempts);
  await pass(t, 1);
  first.network.state = "offline";
  first.solve(0);
  await pass(t, 2);
  first.session.sender.finish();
  first.network.state = "ok";
  await enter(attempts, first);
  await pass(t, 2);
  assert.equal(attempts.summary, "incomplete 50");
});

test("an attempt of which nothing ever arrived is restored", async (t) => {
  const attempts = start(t);
  const first = await enter(attempts, { network: { state: "offline" } });
  first.solve(1);
  await pass(t, 2);
  first.session.sender.finish();
  assert.deepEqual(attempts.last, {});
  const second = await enter(attempts, { device: first.device });
  await pass(t, 2);
  assert.deepEqual([answered(second), attempts.summary], [[false, true], "incomplete 50"]);
});

test("no work is carried into a new attempt, wherever it was handed in", async (t) => {
  const attempts = start(t);
  const laptop = await enter(attempts);
  laptop.solve(0);
  await pass(t, 2);
  const phone = await enter(attempts);
  // The hand-in arrives as the page closes, so the phone never learns that it did.
  phone.session.handIn();
  await pass(t, 0.2);
  phone.session.sender.finish();
  await pass(t, 2);
  for (const { device } of [phone, laptop]) {
    attempts.all.splice(1);
    const next = await enter(attempts, { device, how: { startsNew: true } });
    await pass(t, 2);
    assert.deepEqual([answered(next), attempts.all.length, attempts.summary], [[], 2, "incomplete -"]);
  }
});

test("a launch that finds all in order sends nothing, and one that finds too low a score mends it", async (t) => {
  const attempts = start(t);
  const { session, solve } = await enter(attempts);
  solve(0);
  session.handIn();
  await pass(t, 2);
  const commitCount = attempts.commits.length;
  await enter(attempts);
  await pass(t, 2);
  assert.equal(attempts.commits.length, commitCount);
  attempts.last[SCORE] = "12.5";
  const review = await enter(attempts);
  await pass(t, 2);
  assert.deepEqual([review.session.launch.mode, attempts.summary], ["review", "completed 50"]);
});

test("a hand-in that another tab overwrote is put back, and unsent work never overwrites one", async (t) => {
  const attempts = start(t);
  const laptop = await enter(attempts);
  await pass(t, 1);
  const phone = await enter(attempts);
  phone.solve(0);
  phone.solve(1);
  phone.session.handIn();
  await pass(t, 2);
  laptop.solve(0);
  await pass(t, 2);
  assert.equal(attempts.summary, "completed 50");
  for (const { device } of [phone, laptop]) {
    const again = await enter(attempts, { device });
    await pass(t, 2);
    assert.deepEqual([answered(again), attempts.summary], [[true, true], "completed 100"]);
  }
});

test("with help off, only the hand-in is marked, and it is final", async (t) => {
  const attempts = start(t);
  const first = await enter(attempts, { help: false });
  first.solve(0);
  await pass(t, 2);
  const { session, solve, network } = await enter(attempts, { help: false });
  network.state = "offline";
  solve(0);
  await pass(t, 2);
  network.state = "ok";
  await pass(t, 5);
  assert.deepEqual(answeredIn(storedWork(attempts)), [true, false]);
  assert.deepEqual(
    Object.keys(attempts.last).filter((name) => /score|interactions/.test(name)),
    [],
  );
  session.handIn();
  solve(1);
  session.handIn();
  await pass(t, 2);
  assert.deepEqual([attempts.summary, attempts.last["cmi.interactions.0.result"]], ["completed 50", "correct"]);

  // A second hand-in, from a tab that was cut off, is not sent by its next launch.
  first.network.state = "offline";
  first.solve(1);
  first.session.handIn();
  await pass(t, 2);
  const again = await enter(attempts, { help: false, device: first.device });
  await pass(t, 2);
  assert.deepEqual(
    [answered(again), again.session.isLocked(), attempts.summary],
    [[true, false], true, "completed 50"],
  );
});

test("looking around in an old tab writes no answers, and the place, hints and ticks are still kept", async (t) => {
  const attempts = start(t);
  const old = await enter(attempts);
  old.solve(0);
  await pass(t, 2);
  const other = await enter(attempts);
  other.solve(1);
  other.session.handIn();
  await pass(t, 2);
  const handedIn = { ...attempts.last };
  old.session.save(0, { isSolved: true });
  old.session.save(1, { hintsShown: 2 });
  old.session.savePlace(1);
  await pass(t, 2);
  old.session.sender.finish();
  assert.deepEqual(attempts.last, { ...handedIn, "cmi.core.lesson_location": `${storedWork(attempts).id}/1/14` });
  const again = await enter(attempts, { device: old.device });
  const { session } = again;
  assert.deepEqual(
    [answered(again), session.place(), session.attempt(0).isSolved, session.attempt(1).hintsShown],
    [[true, true], 1, true, 2],
  );
});

const QUARTER_HOUR = 15 * 60_000;

test("a tab that was idle holds its changes back until the student says so, though they looked around first", async (t) => {
  const attempts = start(t);
  const { session, solve } = await enter(attempts);
  await pass(t, 1);
  t.mock.timers.tick(QUARTER_HOUR);
  session.savePlace(1);
  solve(1);
  await pass(t, 30);
  session.sender.flush();
  assert.deepEqual([session.guard.holding.value, attempts.summary], ["idle", "incomplete -"]);
  session.saveAnyway();
  await pass(t, 2);
  assert.deepEqual([session.guard.holding.value, attempts.summary], [undefined, "incomplete 50"]);
});

test("held changes are restored at the next launch, unless there is newer work from elsewhere", async (t) => {
  useClock(t);
  for (const worksElsewhere of [false, true]) {
    const attempts = new Attempts();
    const old = await enter(attempts);
    await pass(t, 1);
    if (worksElsewhere) (await enter(attempts)).solve(0);
    await pass(t, 2);
    t.mock.timers.tick(QUARTER_HOUR);
    old.solve(1);
    await pass(t, 2);
    old.session.sender.finish();
    assert.deepEqual(answered(await enter(attempts, { device: old.device })), [worksElsewhere, !worksElsewhere]);
  }
});

test("after a long outage, a hand-in goes by itself, and other changes wait for the student", async (t) => {
  useClock(t);
  for (const [handsIn, summary] of [
    [true, "completed 50"],
    [false, "incomplete -"],
  ]) {
    const attempts = new Attempts();
    const { session, solve, network } = await enter(attempts);
    await pass(t, 1);
    network.state = "offline";
    solve(0);
    if (handsIn) session.handIn();
    await pass(t, 2);
    t.mock.timers.tick(QUARTER_HOUR);
    network.state = "ok";
    await pass(t, 20);
    assert.deepEqual([attempts.summary, session.guard.holding.value], [summary, handsIn ? undefined : "idle"]);
  }
});

test("a tab learns at once that another in the browser has gone on, and cannot undo its final hand-in", async (t) => {
  const attempts = start(t);
  const old = await enter(attempts, { help: false });
  await pass(t, 1);
  const other = await enter(attempts, { help: false, device: old.device });
  other.solve(0);
  other.session.handIn();
  await pass(t, 2);
  old.solve(1);
  old.session.saveAnyway();
  old.session.handIn();
  await pass(t, 2);
  assert.deepEqual([old.session.guard.holding.value, answeredIn(storedWork(attempts))], ["other-tab", [true, false]]);
  assert.deepEqual(answered(await enter(attempts, { help: false, device: old.device })), [true, false]);
});

test("each attempt draws its own exercises, and keeps them on every device", async (t) => {
  useClock(t);
  for (const keepsExercises of [false, true]) {
    const attempts = new Attempts();
    const codesIn = ({ session }) => session.launch.sheet.exercises.map(({ code }) => code).join();
    const first = await enter(attempts, { keepsExercises });
    await pass(t, 1);
    // Replacing the package by one with the other setting changes no attempt that has begun.
    assert.equal(codesIn(await enter(attempts, { keepsExercises: !keepsExercises })), codesIn(first));
    first.session.handIn();
    await pass(t, 2);
    assert.equal(codesIn(await enter(attempts, { keepsExercises })), codesIn(first));
    const second = await enter(attempts, { keepsExercises, how: { startsNew: true } });
    assert.equal(codesIn(second) === codesIn(first), keepsExercises);
  }
});

const frozen = (name) => `${data(`frozen/${name}`)}`.trim();
const frozenLink = frozen("link-ex2.txt");
const invitation = await readExercises(frozenLink.slice(frozenLink.indexOf("#")));

test("work from release fabdcb1 resumes with its exercises, from the server or from its local copy", async (t) => {
  useClock(t);
  for (const isOnServer of [true, false]) {
    const [attempts, device] = [new Attempts(), newDevice()];
    if (isOnServer) attempts.last["cmi.suspend_data"] = frozen("suspend-data-1.txt");
    else device.local.setItem(`trimf:course1:${invitation.id}:s1001`, frozen("suspend-data-1.txt"));
    const { session } = await enter(attempts, { invitation, device });
    await pass(t, 2);
    assert.deepEqual([attempts.summary, session.place(), device.local.length], ["completed 90", 2, 0]);
  }
});

test("frozen work with a draw resumes with its exercises, from the server or from its record", async (t) => {
  useClock(t);
  const { suspendData, location, record } = JSON.parse(frozen("course-2.json"));
  for (const isOnServer of [true, false]) {
    const [attempts, device] = [new Attempts(), newDevice()];
    const blank = workText({ ...readWork(suspendData), at: 1, stage: "working", attempts: [] });
    attempts.store(0, { "cmi.suspend_data": isOnServer ? suspendData : blank, "cmi.core.lesson_location": location });
    if (!isOnServer) await device.database.write(record);
    const { session } = await enter(attempts, { invitation, device });
    await pass(t, 2);
    assert.deepEqual([attempts.summary, session.place(), session.attempt(0).hintsShown], ["completed 60", 1, 1]);
  }
});
