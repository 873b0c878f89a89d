import assert from "node:assert/strict";
import { test } from "node:test";
import { Browser, contentOf, largeFile, linkOf, shownRows } from "./browser-fake.js";

const flowsOf = (tab) =>
  shownRows(tab)
    .map(({ cells }) => `${cells.flow}`)
    .join(" ");
const costOf = ({ rerouteController }) => rerouteController.current.value?.found?.cost;

async function watched(t) {
  const browser = new Browser(t.mock);
  const tab = await browser.open();
  await browser.settle(tab.rerouteController.watch());
  return { browser, tab };
}

test("a small network is searched only while something would show it", async (t) => {
  const browser = new Browser(t.mock);
  const tab = await browser.open();
  assert.equal(tab.rerouteController.current.value, undefined);
  const unwatch = await browser.settle(tab.rerouteController.watch());
  assert.equal(costOf(tab), "20");
  unwatch();
  await browser.settle(tab.workspace.changeView({ distance: "linf" }));
  assert.equal(tab.rerouteController.current.value, undefined);
});

test("a slow search is never mistaken for that of a later edit, and starts afresh after an undo", async (t) => {
  const browser = new Browser(t.mock);
  const tab = await browser.open();
  tab.rerouteController.watch();
  await browser.drain();
  tab.editController.setCell({ arc: 6 }, "wFlow", "2");
  for (await browser.drain(); browser.held.length > 0; await browser.release()) assert.notEqual(costOf(tab), "20");
  await browser.settle();
  assert.equal(costOf(tab), "26");
  await browser.settle(tab.workspace.undo());
  assert.equal(costOf(tab), "20");
});

test("Apply writes the flow that was shown, as one step, and not over a later edit", async (t) => {
  const { browser, tab } = await watched(t);
  const { doc, found } = tab.rerouteController.current.value;
  await browser.settle(tab.editController.applyFlow(doc, found.changes));
  assert.equal(flowsOf(tab), "8 6 0 8 6 0 8 6");
  assert.equal(tab.solveController.current.value.verdict.feasible, true);
  await browser.settle(tab.workspace.undo());

  const applied = tab.editController.applyFlow(doc, found.changes);
  tab.editController.setCell({ arc: 0 }, "capacity", "7");
  await browser.settle(applied);
  assert.equal(flowsOf(tab), "5 3 2 3 6 1 2 6");
  assert.match(tab.messages.error.value.failure.errors[0].message, /edited in the meantime/);
});

test("a new flow with more digits than a network may hold is not written", async (t) => {
  const browser = new Browser(t.mock);
  const weights = [1, 3, 7].map((last) => `1${"0".repeat(40)}${last}`);
  const arcs = [
    ...weights.map((wFlow) => ({ from: "s", to: "a", capacity: 9, wFlow })),
    { from: "a", to: "t", capacity: 7, wFlow: 0 },
  ];
  const tab = await browser.open(
    linkOf({ instance: { source: "s", sink: "t", arcs }, distance: "linf", way: "reroute" }),
  );
  const { doc, found } = tab.rerouteController.current.value;
  await browser.settle(tab.editController.applyFlow(doc, found.changes));
  assert.equal(tab.workspace.doc.value, doc);
  assert.match(tab.messages.error.value.failure.errors[0].message, /64 digits/);
});

test("the link and the inverse problem use the new flow, and Apply writes both the flow and the bounds", async (t) => {
  const browser = new Browser(t.mock);
  const tab = await browser.open();
  await browser.settle(tab.workspace.changeView({ way: "reroute" }));
  assert.equal(contentOf(tab.bar.read().hash).way, "reroute");
  const other = await browser.open(tab.bar.read().hash);
  const after = other.rerouteController.after.value;
  assert.equal(after.inverse.cost, "2");
  await browser.settle(other.editController.apply(after, "inverse"));
  assert.equal(flowsOf(other), "8 6 0 8 6 0 8 6");
  assert.equal(other.solveController.current.value.inverse.counts.changes, 0);
  assert.equal(other.rerouteController.isRerouteChosen.value, false);
  await browser.settle(other.workspace.undo());
  assert.equal(flowsOf(other), "5 3 2 3 6 1 2 6");
});

test("a large network's new flow and bounds outlast a reload", async (t) => {
  const browser = new Browser(t.mock);
  const tab = await browser.open();
  await browser.settle(tab.openController.files([largeFile([4, 6])]));
  await browser.settle(tab.editController.fillIn({ kind: "fill", field: "delta", value: "1" }));
  await browser.settle(tab.workspace.changeView({ way: "reroute" }));
  await browser.settle(tab.editController.apply(tab.rerouteController.after.value, "inverse"));
  await browser.settle(browser.load(tab));
  assert.deepEqual(
    shownRows(tab).map(({ cells }) => `${cells.flow}/${cells.capacity}`),
    ["3/3", "5/5"],
  );
});

test("a network past the limit is refused before a second worker reads it", async (t) => {
  const browser = new Browser(t.mock);
  const tab = await browser.open();
  await browser.settle(tab.openController.files([largeFile(Array(250_001).fill(1))]));
  tab.workspace.changeView({ way: "reroute" });
  assert.match(tab.rerouteController.current.value.failure.errors[0].message, /limit of 250,000 arcs/);
  assert.equal(tab.rerouteController.worker.isBusy.value, false);
});
