// Tests cases of opening, editing and storing a network that the random test in model.test.js would seldom or never
// reach.
import assert from "node:assert/strict";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { fromVersion1 } from "../../wasm/dist/entry-points/classroom.js";
import { Browser, largeFile, linkOf, shownRows } from "./browser-fake.js";

const capacities = (tab) => shownRows(tab).map(({ cells }) => cells.capacity);
const cost = (tab) => tab.solveController.current.value?.repair?.cost;
const names = (tab) => tab.recents.list().map(({ value }) => value.name);
const ONE_ARC = { name: "one", source: "s", sink: "t", arcs: [{ from: "s", to: "t", capacity: "1" }] };

async function withLarge(mock, file = largeFile([5, 6, 7])) {
  const browser = new Browser(mock);
  const tab = await browser.open();
  await browser.settle(tab.openController.files([file]));
  return { browser, tab };
}

test("hundreds of edits stay small in storage, and all undo after a reload", async ({ mock }) => {
  const browser = new Browser(mock);
  const tab = await browser.open(linkOf({ instance: ONE_ARC }));
  for (let capacity = 2; capacity <= 350; capacity++) {
    tab.editController.setCell({ arc: 0 }, "capacity", `${capacity}`);
    tab.workspace.endGesture();
  }
  await browser.settle();
  assert.deepEqual(
    tab.recents.list().map(({ value }) => value.revisions.length <= 101),
    [true],
  );
  await browser.load(tab);
  for (let capacity = 350; capacity >= 1; capacity--) {
    assert.deepEqual(capacities(tab), [`${capacity}`]);
    tab.workspace.undo();
  }
});

test("with no space for the tab's history, a reload still finds the last edit", async ({ mock }) => {
  const { browser, tab } = await withLarge(mock);
  tab.session.isFull = true;
  tab.editController.setCell({ arc: 0 }, "capacity", "50");
  assert.equal(tab.workspace.isHistorySaved.value, false);
  await browser.settle(await browser.load(tab));
  assert.equal(cost(tab), "63");
});

test("an edit that only the tab's history had at a reload is saved then", async ({ mock }) => {
  const { browser, tab } = await withLarge(mock);
  browser.profile.local.isFull = true;
  tab.editController.setCell({ arc: 0 }, "capacity", "50");
  await browser.settle(await browser.load(tab));
  const other = await browser.open();
  await browser.settle(other.openController.recent(other.recents.list()[0]));
  assert.equal(cost(other), "63");
});

test("a file that could not be saved is not passed off as kept after a reload", async ({ mock }) => {
  const browser = new Browser(mock);
  const tab = await browser.open();
  browser.profile.refuses = () => true;
  await browser.settle(tab.openController.files([largeFile([5])]));
  assert.equal(tab.store.isAtRisk(), true);
  await browser.settle(await browser.load(tab));
  assert.match(tab.messages.notes.value.join(), /had not been saved/);
});

test("a network that is opened twice is listed once, and removing it frees its file", async ({ mock }) => {
  const file = largeFile([5, 6, 7]);
  const { browser, tab } = await withLarge(mock, file);
  const [recent] = tab.recents.list();
  const storedFile = () => browser.profile.database.readPart(recent.value.revisions[0].original);
  await browser.settle((await browser.open()).openController.files([file]));
  await browser.settle(await browser.load(tab));
  assert.equal(cost(tab), "18", "the first tab still has it");
  for (const _ of [1, 2]) await browser.settle(tab.openController.text(JSON.stringify(ONE_ARC)));
  assert.deepEqual(names(tab), ["one", "large"]);
  await browser.settle(tab.store.remove(recent.key));
  assert.equal(await storedFile(), undefined);
  tab.workspace.undo();
  await browser.settle(tab.workspace.undo());
  assert.equal((await storedFile()).size, file.size, "undo brings it back whole");
});

test("a file with the name and the size of a stored one is not taken for it", async ({ mock }) => {
  const { browser, tab } = await withLarge(mock, largeFile([5, 6, 7]));
  await browser.settle(tab.openController.files([largeFile([5, 6, 8])]));
  assert.deepEqual([cost(tab), names(tab)], ["19", ["large", "large"]]);
});

test("a large network opens from its snapshot alone, with its warnings and with the flow that was found", async ({
  mock,
}) => {
  const file = new File([`from,to,capacity,remark\n${"s,a,2,\n".repeat(5001)}a,t,7,\n`], "noted.csv");
  const { browser, tab } = await withLarge(mock, file);
  await browser.settle(tab.editController.fillIn({ kind: "findFlow", goal: "maximum" }));
  const { rows, summary } = tab.solveController.current.value;
  const backup = (await browser.settle(tab.backups.make())).value.bytes;
  const files = unzipSync(backup);
  assert.deepEqual(Object.keys(files), ["files/1", "backup.json"]);
  assert.match(strFromU8(files["files/1"]), /^trimf-snapshot\/1\n/);
  assert.doesNotMatch(strFromU8(files["backup.json"]), /edition|findFlow/);

  const other = new Browser(mock);
  const restored = await other.open();
  await other.settle(restored.backups.restore(new Blob([backup])));
  await other.settle(restored.openController.recent(restored.recents.list()[0]));
  const again = restored.solveController.current.value;
  assert.deepEqual([again.rows, again.summary.warnings, again.summary.flowValue], [rows, summary.warnings, "7"]);
  assert.match(summary.warnings[0].message, /"remark" is ignored/);
});

test("a tab is told when another has edited its network, and neither loses its own edit", async ({ mock }) => {
  const browser = new Browser(mock);
  const link = linkOf({ instance: ONE_ARC });
  const [first, second] = [await browser.open(link), await browser.open(link)];
  const continuation = () => second.recents.continuationOf(second.workspace.doc.value)?.value.revision;
  assert.equal(continuation(), undefined);
  await browser.settle(first.editController.setCell({ arc: 0 }, "capacity", "2"));
  assert.equal(continuation(), first.workspace.doc.value.revision);
  await browser.settle(second.editController.setCell({ arc: 0 }, "capacity", "3"));
  assert.deepEqual([continuation(), cost(first), cost(second), names(first)], [undefined, "2", "3", ["one", "one"]]);
});

test("a cell that breaks a limit stops the answers, and typing over it brings them back", async ({ mock }) => {
  const { browser, tab } = await withLarge(mock, largeFile([1, 2, 3, 4, 5]));
  const type = (arc, text) => {
    tab.editController.setCell({ arc }, "capacity", text);
    return browser.settle(tab.workspace.endGesture());
  };
  for (const [arc, last] of [7, 11, 13, 17, 3].entries()) await type(arc, `1/${10n ** 62n + BigInt(last)}`);
  assert.deepEqual([cost(tab), tab.solveController.stopped.value.kind], [undefined, "limit"]);
  for (const arc of [0, 1, 2, 3, 4]) await type(arc, "2");
  assert.equal(cost(tab), "10");
});

test("fills follow one another, but none is written over a cell that was typed since", async ({ mock }) => {
  const { browser, tab } = await withLarge(mock);
  tab.editController.fillIn({ kind: "fill", field: "capacity", value: "10" });
  tab.editController.fillIn({ kind: "fillPercent", field: "delta", percent: "10" });
  await browser.settle();
  assert.equal(cost(tab), "27");
  tab.editController.fillIn({ kind: "fill", field: "capacity", value: "1" });
  await browser.drain();
  await browser.settle(tab.editController.setCell({ arc: 0 }, "capacity", "20"));
  assert.deepEqual(capacities(tab), ["20", "10", "10"]);
  assert.match(tab.messages.error.value.failure.errors[0].message, /edited in the meantime/);
});

test("answers are kept, and Apply writes all of one without solving, even in a new worker", async ({ mock }) => {
  const { browser, tab } = await withLarge(mock, largeFile(Array(250).fill(3)));
  const answers = tab.solveController.current.value;
  await browser.settle(tab.workspace.changeView({ k: "2" }));
  tab.workspace.changeView({ k: "1" });
  assert.deepEqual([tab.solveController.current.value === answers, tab.isBusy.value], [true, false]);
  tab.workspace.changeView({ k: "3" });
  tab.cancel();
  await browser.settle(tab.editController.apply(answers, "repair"));
  assert.deepEqual([cost(tab), tab.workspace.doc.value.step.edits[0].changes.repair.length], ["0", 250]);
});

test("a file goes on opening while the user looks at another page and comes back", async ({ mock }) => {
  const browser = new Browser(mock);
  const tab = await browser.open();
  tab.openController.files([largeFile([5, 6])]);
  tab.address.goTo("how");
  tab.bar.at--;
  await browser.settle(tab.bar.announce());
  assert.equal(cost(tab), "11");
});

test("a pasted link brings its own question", async ({ mock }) => {
  const browser = new Browser(mock);
  const tab = await browser.open();
  const question = { distance: "lk", k: "3", fixedLower: true, picks: {} };
  await browser.settle(tab.openController.text(`https://example.org/${linkOf({ instance: ONE_ARC, ...question })}`));
  assert.deepEqual(tab.workspace.objective.value, question);
});

test("a set of version 1 does not store its network for each of 300 students", async ({ mock }) => {
  const browser = new Browser(mock);
  const tab = await browser.open();
  const arcs = Array.from({ length: 60 }, (_, at) => ({ from: "s", to: "t", capacity: `${at}`, delta: "1" }));
  const exercises = [{ kind: "repair", instance: { ...ONE_ARC, arcs } }];
  const cover = { title: "Week 3", instructions: "Show your cut. ".repeat(40) };
  const sheets = Array.from({ length: 300 }, (_, nth) => ({
    ...cover,
    student: `Student ${nth}`,
    help: true,
    exercises,
  }));
  const set = fromVersion1(JSON.parse(JSON.stringify({ format: "trimf-set/1", sheets })));
  await browser.settle(tab.teacherStore.add(set));
  const stored = JSON.stringify(await browser.profile.database.read(`set:${set.id}`));
  assert.equal(stored.match(/"capacity":"59"/g).length, 2, "once for the sheets, and once for late students");
  assert.deepEqual((await browser.open()).teacherStore.sets(), [set]);
});
