import assert from "node:assert/strict";
import { test } from "node:test";
import { strToU8, unzipSync, zipSync } from "fflate";
import { fromVersion1 } from "../../wasm/dist/entry-points/classroom.js";
import { data } from "../wasm/support.js";
import { Browser, largeFile } from "./browser-fake.js";

const SET = fromVersion1(JSON.parse(data("frozen/set-1.json")));
const mail = (text) => [{ set: SET.id, title: "", delivery: { name: "mail", text } }];
const NOTHING = { networks: 0, sets: 0, handIns: 0, attempts: 0 };

async function busyTab(browser) {
  const tab = await browser.open();
  await browser.settle(tab.openController.files([largeFile([5, 6, 7])]));
  tab.editController.deleteArc({ arc: 0 });
  tab.teacherStore.add(SET);
  tab.teacherStore.handIn(mail("#ans1=a"));
  tab.exerciseStore.attempts.put("g1-check-2-9:", { hintsShown: 2 });
  return browser.settle(tab);
}

const backupOf = async (browser, tab) => (await browser.settle(tab.backups.make())).value.bytes;
const restored = async (browser, tab, bytes) => browser.settle(tab.backups.restore(new Blob([bytes])));

test("a backup holds everything, even what could not be saved, and restores into an empty browser", async ({
  mock,
}) => {
  const full = new Browser(mock);
  full.profile.refuses = () => true;
  const bytes = await backupOf(full, await busyTab(full));
  const empty = new Browser(mock);
  assert.deepEqual((await restored(empty, await empty.open(), bytes)).value, {
    networks: 1,
    sets: 1,
    handIns: 1,
    attempts: 1,
  });
  const tab = await empty.open();
  await empty.settle(tab.openController.recent(tab.recents.list()[0]));
  assert.deepEqual([tab.solveController.current.value.repair.cost, tab.teacherStore.sets()[0]], ["13", SET]);
  assert.deepEqual(tab.backups.withoutBackup(), NOTHING);
});

test("restoring leaves newer work alone, and the reminder counts what came after the backup", async ({ mock }) => {
  const browser = new Browser(mock);
  const tab = await busyTab(browser);
  assert.deepEqual(tab.backups.withoutBackup(), { ...NOTHING, sets: 1, handIns: 1 });
  const bytes = await backupOf(browser, tab);
  tab.exerciseStore.attempts.put("g1-check-2-9:", { hintsShown: 3 });
  tab.teacherStore.handIn(mail("#ans1=b"));
  assert.deepEqual((await restored(browser, tab, bytes)).value, NOTHING);
  assert.equal(tab.exerciseStore.attempts.get("g1-check-2-9:").value.hintsShown, 3);
  assert.deepEqual(tab.backups.withoutBackup(), { ...NOTHING, handIns: 1 });
});

test("a set that is renamed or marked after its backup needs another", async ({ mock }) => {
  const browser = new Browser(mock);
  const tab = await busyTab(browser);
  for (const change of [
    () => tab.teacherStore.change(SET.id, () => ({ title: "Week 4" })),
    () => tab.teacherStore.decide(SET.id, "a", { isRemoved: true }),
  ]) {
    await backupOf(browser, tab);
    assert.deepEqual(tab.backups.withoutBackup(), NOTHING);
    change();
    assert.deepEqual(tab.backups.withoutBackup(), { ...NOTHING, sets: 1 });
  }
});

test("a file that is not a valid backup is refused with the cause, and adds nothing", async ({ mock }) => {
  const other = new Browser(mock);
  const bytes = await backupOf(other, await busyTab(other));
  const index = (json) => zipSync({ "backup.json": strToU8(JSON.stringify(json)) });
  const browser = new Browser(mock);
  const tab = await browser.open();
  for (const [file, cause] of [
    [bytes.slice(0, -40), /cut off or damaged/],
    [zipSync({ "sheet.xml": strToU8("") }), /no valid backup.json/],
    [index({ format: "trimf-backup/2" }), /newer version/],
    [index({ format: "trimf-backup/1", madeAt: 1, records: [{ key: 5 }] }), /damaged at records.0.key/],
    [zipSync({ "backup.json": unzipSync(bytes)["backup.json"] }), /is missing its part/],
  ])
    assert.match((await restored(browser, tab, file)).errors[0].message, cause);
  assert.deepEqual(tab.store.list(""), []);
});
