// A model-based random test. Two tabs perform random actions while replies arrive late and writes fail. After every
// step, each tab's current answers must belong to its document, and at the end no accepted edit may be lost. Set
// SEEDS=1-500 to try more seeds, or SEEDS=7-7 to repeat one.
import assert from "node:assert/strict";
import { test } from "node:test";
import { effect } from "@preact/signals";
import { Browser, contentOf, largeFile, linkOf, shownRows } from "./browser-fake.js";
import { cellsOf, contentKey, TabModel } from "./model.js";

const [FIRST_SEED, LAST_SEED] = (process.env.SEEDS ?? "1-30").split("-").map(Number);
const STEPS = 150;

function random(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  const below = (count) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % count;
  };
  return { below, among: (items) => items[below(items.length)] };
}

const instanceOf = ({ name, arcs }) => ({
  name,
  source: "1",
  sink: "2",
  arcs: arcs.map(({ capacity, delta }) => ({ from: "1", to: "2", capacity, delta })),
});

class Run {
  listed = new Set();
  handIns = [];
  faults = [];
  count = 10;

  constructor(browser, seed) {
    this.browser = browser;
    this.random = random(seed);
  }

  /** Returns a new random network. Some have 60 arcs, which is too many to be stored inline in a record. */
  newNetwork(isLarge = false) {
    const length = isLarge ? 7 : this.random.among([4, 4, 60]);
    const arcs = Array.from({ length }, () => ({ tag: ++this.count, capacity: `${this.count}` }));
    return { name: `network ${this.count}`, arcs, isLarge };
  }

  /** Makes the model check every change to the tab's document that does not come directly from a test action. */
  watch(tab) {
    let shown = tab.workspace.doc.peek();
    const { page } = tab;
    effect(() => {
      const [before, doc] = [shown, tab.workspace.doc.value];
      shown = doc;
      try {
        if (doc !== before && !this.isActing && tab.page === page) tab.model.explain(doc);
      } catch (error) {
        this.faults.push(error);
      }
    });
  }

  act(work) {
    this.isActing = true;
    work();
    this.isActing = false;
  }

  async newTab() {
    const network = this.newNetwork();
    const tab = await this.browser.open(linkOf({ instance: instanceOf(network) }));
    tab.model = new TabModel(this.listed);
    tab.model.show(network);
    this.watch(tab);
    return tab;
  }

  check() {
    if (this.faults.length > 0) throw this.faults[0];
    for (const tab of this.tabs) tab.model.check(tab);
  }

  async background(steps) {
    const { browser, random } = this;
    for (let step = 0; step < steps; step++) {
      if (browser.held.length > 0 && random.below(8) > 0) await browser.release(random.below(browser.held.length));
      else await browser.wait(random.among([10, 400, 1600]));
      this.check();
    }
  }

  async settle() {
    await this.browser.settle();
    this.check();
    const inDatabase = new Set((await this.browser.profile.database.readAll()).map(({ key }) => key));
    for (const tab of this.tabs) {
      tab.model.checkAtRest(tab);
      const { present } = tab.model;
      const { hash } = tab.bar.read();
      if (present?.isLarge) assert.equal(hash, "");
      else if (present) assert.equal(contentKey(contentOf(hash).instance), contentKey(present), "the address");
      const unwritten = tab.store.list("").filter(({ key }) => !inDatabase.has(key));
      for (const { key } of unwritten) assert.ok(tab.store.unsaved.value.includes(key), `${key} says it is not saved`);
    }
  }

  /** Picks a random row of the table, and returns it with the corresponding arc of the model. */
  pickRow(tab) {
    const row = this.random.among(shownRows(tab).filter(({ cells }) => cells.capacity));
    return [row, tab.model.present?.arcs.find(({ tag }) => `${tag}` === row?.cells.capacity)];
  }
}

const mayFail = ({ opening, computing }) => {
  for (const request of [opening, computing]) if (request) request.mayFail = true;
};

/** The random actions. Each is one thing that the user or the browser does in a tab. */
const ACTIONS = {
  type(run, tab) {
    const [row, arc] = run.pickRow(tab);
    for (let keys = row ? 1 + run.random.below(3) : 0; keys > 0; keys--) {
      const delta = `${run.random.below(9)}`;
      const arcs = tab.model.present.arcs.map((each) => (each.tag === arc.tag ? { ...each, delta } : each));
      run.act(() => tab.editController.setCell(row, "delta", delta));
      tab.model.edit(arcs, arc.tag);
    }
    if (run.random.below(3) > 0) ACTIONS.leaveCell(run, tab);
  },
  leaveCell(_, { workspace, model }) {
    workspace.endGesture();
    model.gesture = undefined;
  },
  deleteRow(run, tab) {
    const [row, arc] = run.pickRow(tab);
    if (!row) return;
    run.act(() => tab.editController.deleteArc(row));
    tab.model.edit(tab.model.present.arcs.filter((each) => each !== arc));
  },
  hurry(run, tab) {
    for (const name of ["deleteRow", run.random.among(["deleteRow", "type", "undo"]), "type"]) ACTIONS[name](run, tab);
  },
  addRow(run, { editController, model }) {
    if (!model.present) return;
    const [{ arcs }, tag] = [model.present, ++run.count];
    run.act(() => editController.addArc());
    model.edit([...arcs, { tag, capacity: "" }]);
    run.act(() => editController.setBlock({ arc: arcs.length }, ["from", "to", "capacity"], [["1", "2", `${tag}`]]));
    model.edit([...arcs, { tag, capacity: `${tag}` }]);
  },
  fill(run, { editController, model }) {
    if (!model.present?.arcs.length || model.computing) return;
    const delta = `${run.random.below(9)}`;
    model.computing = { on: model.present, arcs: model.present.arcs.map((arc) => ({ ...arc, delta })) };
    editController.fillIn({ kind: "fill", field: "delta", value: delta });
  },
  apply(_, { editController, solveController, model }) {
    const answers = solveController.latest.value;
    if (!answers?.repair?.counts.changes || model.computing) return;
    const arcs = model.present.arcs.map((arc) => ({ ...arc, delta: arc.capacity }));
    model.computing = { on: model.present, arcs, mayFail: answers !== solveController.current.value };
    editController.apply(answers, "repair");
  },
  undo(run, { workspace, model }) {
    run.act(workspace.undo);
    model.undo();
  },
  redo(run, { workspace, model }) {
    run.act(workspace.redo);
    model.redo();
  },
  changeObjective(run, { workspace, model }) {
    workspace.changeView({
      distance: run.random.among(["lk", "lk", "linf"]),
      k: run.random.among(["1", "2", "2", "0"]),
    });
    model.gesture = undefined;
  },
  cancel(_, tab) {
    tab.cancel();
    mayFail(tab.model);
  },
  solveAgain: (_, tab) => tab.solveController.tryAgain(),
  openFile(run, { openController, model }) {
    const network = run.newNetwork(run.random.below(3) > 0);
    model.opening = { network };
    if (network.isLarge)
      openController.files([
        largeFile(
          network.arcs.map(({ capacity }) => capacity),
          network.name,
        ),
      ]);
    else openController.text(JSON.stringify(instanceOf(network)));
  },
  openExample(run, { openController, model }) {
    const network = { ...run.newNetwork(), arcs: [{ tag: 9, capacity: "9" }], isExample: true };
    run.act(() => openController.example({ instance: instanceOf(network) }));
    model.opening = undefined;
    model.show(network);
  },
  openOtherTabs(run, tab) {
    const other = run.tabs.find((each) => each !== tab);
    const { revision } = other.workspace.doc.value ?? {};
    const recent = tab.recents.list().find(({ value }) => value.revision === revision);
    if (!recent || other.model.present.name === tab.model.present?.name) return;
    tab.model.opening = { network: { ...other.model.present, isExample: false } };
    tab.openController.recent(recent);
  },
  /** The user navigates to a link. The page is notified a little later, and may finish other work first. */
  async visitLink(run, tab) {
    const network = run.newNetwork();
    tab.earlier = tab.model.present && { name: tab.model.present.name, at: tab.bar.at };
    const { opening } = tab.model;
    tab.bar.write("push", { hash: linkOf({ instance: instanceOf(network) }) });
    await run.background(run.random.below(4));
    if (opening) tab.earlier = undefined;
    run.act(tab.bar.announce);
    tab.model.show(undefined);
    tab.model.opening = { network };
  },
  back(run, { bar, model, ...tab }) {
    const earlier = tab.earlier?.at === bar.at - 1 && model.past.findLast(({ name }) => name === tab.earlier.name);
    if (!earlier || model.present?.name === earlier.name) return;
    bar.at--;
    run.act(bar.announce);
    model.opening = undefined;
    model.show(earlier);
  },
  /** Reloads the tab, unless the page would warn of unsaved work, in which case the user stays. */
  async reload(run, tab) {
    if (tab.store.isAtRisk() || !tab.model.present) return;
    await run.browser.load(tab);
    Object.assign(tab.model, { opening: undefined, computing: undefined, gesture: undefined });
    run.watch(tab);
  },
  handIn(run, { teacherStore }) {
    run.handIns.push(`answer ${++run.count}`);
    teacherStore.handIn([{ set: "a", title: "", delivery: { name: "mail", text: run.handIns.at(-1) } }]);
  },
  breakStorage({ browser: { profile }, random }) {
    const isFull = random.below(3) === 0;
    profile.refuses = ({ value }) => isFull && value !== undefined;
    profile.local.isFull = random.below(4) === 0;
  },
  settle: (run) => run.settle(),
};

const MORE_OFTEN = ["type", "type", "type", "deleteRow", "undo", "undo", "reload"];

for (let seed = FIRST_SEED; seed <= LAST_SEED; seed++) {
  test(`seed ${seed}: the answers belong to the document, and no accepted edit is lost`, async ({ mock }) => {
    const run = new Run(new Browser(mock), seed);
    const { browser, random } = run;
    browser.holdsLinks = true;
    run.tabs = [await run.newTab(), await run.newTab()];
    const done = [];
    try {
      for (let step = 0; step < STEPS; step++) {
        const [nth, name] = [random.below(4) === 0 ? 1 : 0, random.among([...Object.keys(ACTIONS), ...MORE_OFTEN])];
        done.push(`${nth}:${name}`);
        await ACTIONS[name](run, run.tabs[nth]);
        await browser.drain();
        run.check();
        await run.background(random.among([0, 0, 2, 6, 20]));
      }
      Object.assign(browser.profile, { refuses: () => false }).local.isFull = false;
      for (const { store } of run.tabs) store.retry();
      await run.settle();
    } catch (error) {
      throw new Error(`After ${done.slice(-25).join(" ")}`, { cause: error });
    }

    const fresh = await browser.open();
    const kept = new Set();
    for (const recent of fresh.recents.list()) {
      await browser.settle(fresh.openController.recent(recent));
      const arcs = shownRows(fresh).map(({ cells }) => cells);
      kept.add(`${fresh.workspace.doc.value.name}: ${cellsOf(arcs)}`);
    }
    assert.deepEqual(
      [...run.listed].filter((network) => !kept.has(network)),
      [],
    );
    for (const { teacherStore, store } of [fresh, ...run.tabs]) {
      assert.deepEqual(
        teacherStore.handedIn("a").map(({ value }) => value.text),
        run.handIns,
      );
      assert.equal(store.isAtRisk(), false);
    }
    assert.equal(browser.profile.local.length, 0, "the journal is empty");
  });
}
