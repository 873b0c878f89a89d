// Tests that data stored by earlier releases still opens. The first two samples each hold a small network, a large
// network with every kind of edit, an exercise set, a hand-in and an attempt. Releases up to 1.1 stored a large network
// as its file and its edits, so these tests also fail if an old edition of the readers or an edit gives different arcs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { openDB } from "idb";
import { tally } from "../../wasm/dist/entry-points/classroom.js";
import { data } from "../wasm/support.js";
import { Browser, shownRows } from "./browser-fake.js";

const arcsOf = (tab) =>
  shownRows(tab).map(({ cells: { from, to, capacity, flow, delta } }) =>
    [from, to, capacity, flow, delta].join(" ").trim(),
  );

async function assertWhole(browser, tab, lastCapacity) {
  const [large, small] = tab.recents.list();
  await browser.settle(tab.openController.recent(large));
  const applied = ["1 2 12 5 7", "1 3 12 5 7", "2 4 12 5 3", "3 4 12 5 3", "2 3 12 0 3"];
  assert.deepEqual(arcsOf(tab), [...applied, `1 4 ${lastCapacity}`]);
  await browser.settle(tab.openController.recent(small));
  const { name, nodes } = tab.workspace.instance.value;
  assert.deepEqual(
    [name, nodes, tab.solveController.current.value.repair.cost],
    ["Small, edited", [{ id: "s", x: 0, y: 40 }], "1176"],
  );
  const [{ id, sheets }] = tab.teacherStore.sets();
  assert.deepEqual(sheets, JSON.parse(data("frozen/set-1.json")).sheets);
  assert.equal(tab.teacherStore.handedIn(id)[0].value.text, `${data("frozen/link-ans1.txt")}`.trim());
  assert.equal(tab.exerciseStore.attempts.get("g1-check-2-9:Student A").value.hintsShown, 1);
  assert.equal(tab.backups.withoutBackup().sets, 0);
}

test("the frozen database, journal and history open whole", async ({ mock }) => {
  const { records, parts, files, localStorage, sessionStorage } = JSON.parse(data("frozen/store-1.json"));
  const browser = new Browser(mock);
  // Create the database by hand in the layout of version 1, so that the test does not depend on the code under test.
  const database = await openDB(browser.profile.name, 1, {
    upgrade(created) {
      created.createObjectStore("records", { keyPath: "key" }).createIndex("family", "family");
      created.createObjectStore("parts");
    },
  });
  for (const record of records) await database.put("records", record);
  for (const [id, part] of Object.entries(parts)) await database.put("parts", part, id);
  for (const [id, text] of Object.entries(files)) await database.put("parts", new Blob([text]), id);
  database.close();
  const tab = browser.newTab();
  browser.profile.local.items = new Map(Object.entries(localStorage));
  tab.session.items = new Map(Object.entries(sessionStorage));
  await browser.settle(await browser.load(tab));
  await assertWhole(browser, await browser.open(), "2/3");
  assert.equal(arcsOf(tab).at(-1), "1 4 2/3");
  while (tab.workspace.canUndo.value) tab.workspace.undo();
  assert.deepEqual([tab.workspace.doc.value.name, arcsOf(tab).at(-1)], ["Small", "s t 50"]);
});

test("the frozen backup restores whole", async ({ mock }) => {
  const browser = new Browser(mock);
  const tab = await browser.open();
  await browser.settle(tab.backups.restore(new Blob([data("frozen/backup-1.zip")])));
  await assertWhole(browser, tab, "1/3");
});

test("the frozen records of a set of version 2 keep its hand-in, the teacher's mark, and the student's work", async ({
  mock,
}) => {
  const browser = new Browser(mock);
  const tab = await browser.open();
  await browser.settle(tab.backups.restore(new Blob([data("frozen/backup-1-set-2.zip")])));
  const { teacherStore, exerciseStore } = tab;
  const [set] = teacherStore.sets();
  assert.deepEqual(JSON.parse(JSON.stringify(set)), JSON.parse(data("frozen/set-2.json")));
  const deliveries = teacherStore.handedIn(set.id).map(({ value }) => value);
  const marking = await browser.settle(tab.classroom.call((room) => room.markAll(set, deliveries)));
  const { listed, score, answers } = tally(set, marking.value, (subject) =>
    teacherStore.decision(set.id, subject),
  ).grades.find(({ marked }) => marked);
  assert.deepEqual([listed.key, score, answers[2].comment], ["1003", 4.75, "Nearly."]);
  const { hash, student } = exerciseStore.assignments.get(exerciseStore.practising.get().value.id).value;
  assert.deepEqual([hash, student], [`${data("frozen/link-ex2.txt")}`.trim(), "Student B"]);
  assert.deepEqual([exerciseStore.attempts.list().length, exerciseStore.plan.get().value.parts.length], [3, 3]);
});

test("large networks that were stored with the first edition of the readers keep their arcs", async ({ mock }) => {
  const browser = new Browser(mock);
  const tab = await browser.open();
  await browser.settle(tab.backups.restore(new Blob([data("frozen/backup-1-edition-1.zip")])));
  const shown = {};
  for (const recent of tab.recents.list()) {
    await browser.settle(tab.openController.recent(recent));
    const { source, sink, arcCount, errorCount } = tab.solveController.current.value.summary;
    const rows = shownRows(tab).map(({ cells: { from, to, capacity, flow, delta } }) =>
      [from, to, capacity, flow, delta].join("|"),
    );
    shown[recent.value.name] = { source, sink, arcCount, errorCount, rows: rows.slice(0, 5) };
  }
  assert.deepEqual(shown, JSON.parse(data("frozen/edition-1.json")));
});

for (const [edition, weights] of [
  [2, ["", ""]],
  [3, ["3", "inf"]],
]) {
  test(`a large network of edition ${edition} keeps its edit, and has the flow weights that it had`, async ({
    mock,
  }) => {
    const browser = new Browser(mock);
    const tab = await browser.open();
    await browser.settle(tab.backups.restore(new Blob([data(`frozen/backup-1-edition-${edition}.zip`)])));
    await browser.settle(tab.openController.recent(tab.recents.list()[0]));
    const [first, second] = shownRows(tab).map(({ cells }) => cells);
    assert.deepEqual([first.capacity, first.wFlow, second.wFlow], ["7", ...weights]);
  });
}

test("the frozen snapshot keeps its cells and warnings, and the flow that was filled in", async ({ mock }) => {
  const browser = new Browser(mock);
  const tab = await browser.open();
  await browser.settle(tab.backups.restore(new Blob([data("frozen/backup-1-snapshot-1.zip")])));
  await browser.settle(tab.openController.recent(tab.recents.list()[0]));
  const { name, arcCount, flowValue, warnings } = tab.solveController.current.value.summary;
  assert.deepEqual([name, arcCount, flowValue], ["Snapshot", 5001, "4499107/3"]);
  assert.equal(warnings[0].message, '"x" is taken as "flow".');
  assert.deepEqual(arcsOf(tab).slice(0, 3), ["s Köln inf 7/3 0.25", "Köln t 7/3 7/3", "s t 300 300"]);
  assert.equal(shownRows(tab)[1].cells.wFlow, "100000000000000000000");
});

test("frozen networks with node data keep it, with their edited nodes, terminals and applied repair", async ({
  mock,
}) => {
  const browser = new Browser(mock);
  const tab = await browser.open();
  await browser.settle(tab.backups.restore(new Blob([data("frozen/backup-1-snapshot-2.zip")])));
  const [small, large] = tab.recents.list();
  await browser.settle(tab.openController.recent(large));
  const { summary, repair, inverse } = tab.solveController.current.value;
  assert.deepEqual(summary.nodeData.sinks, { names: ["C1", "C2"], count: 2, areNamed: true });
  assert.deepEqual([summary.nodeData.addedArcCount, repair.cost, inverse.cost], [5, "0", "106/3"]);
  assert.equal(inverse.changes[1].label, "capacity of P");
  await browser.settle(tab.openController.recent(small));
  const { nodes, sources } = tab.workspace.instance.value;
  assert.deepEqual([nodes[0], sources], [{ id: "w1", x: 0, y: 0, supply: "4", supplyDelta: "1" }, ["w1", "w2"]]);
});
