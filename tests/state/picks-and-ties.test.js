import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Browser, contentOf, largeFile, linkOf, shownRows } from "./browser-fake.js";

const instance = JSON.parse(readFileSync(new URL("../data/cases/tied-repairs.json", import.meta.url)));
const arcsOf = (solution) => solution.changes.map(({ arc }) => arc);
const shown = ({ solveController }) => [
  arcsOf(solveController.current.value.repair),
  solveController.current.value.inverse.cost,
];
const cells = (tab) => shownRows(tab).map(({ cells }) => `${cells.capacity} ${cells.delta}`);

async function opened(t, view = {}) {
  const browser = new Browser(t.mock);
  return { browser, tab: await browser.open(linkOf({ instance, ...view })) };
}

test("the inverse problem, the link, a reload and Apply follow a pick, and undo brings it back", async (t) => {
  const { browser, tab } = await opened(t);
  assert.deepEqual(shown(tab), [[0], "100"]);
  await browser.settle(tab.workspace.pick("repair", 1));
  assert.deepEqual(contentOf(tab.bar.read().hash).picks, { repair: 1 });
  assert.deepEqual(shown(await browser.open(tab.bar.read().hash)), [[1], "2"]);
  await browser.settle(browser.load(tab));
  await browser.settle(tab.editController.apply(tab.solveController.current.value, "inverse"));
  assert.deepEqual([cells(tab), tab.workspace.view.value.picks], [["100 99", "0 2"], undefined]);
  await browser.settle(tab.workspace.undo());
  assert.deepEqual(shown(tab), [[1], "2"]);
  await browser.settle(tab.workspace.pick("repair", 0));
  assert.equal("picks" in contentOf(tab.bar.read().hash), false);
});

test("a pick by preference survives an edit, and no pick survives a change of distance", async (t) => {
  const { browser, tab } = await opened(t, { picks: { repair: "inverse" } });
  assert.deepEqual(arcsOf(tab.solveController.current.value.comparison.linf.value), [0]);
  await browser.settle(tab.editController.setCell({ arc: 1 }, "wCapacity", "3"));
  assert.deepEqual(shown(tab), [[1], "6"]);
  await browser.settle(tab.workspace.changeView({ distance: "linf" }));
  assert.deepEqual(shown(tab), [[0], "100"]);
});

test("a link that picks what is not there shows the default answer, and says so", async (t) => {
  for (const [view, note] of [
    [{ picks: { repair: 7 } }, /no answer 8/],
    [{ picks: { repair: "fewest" }, k: "1.5" }, /whole k/],
    [{ picksAfterFlow: { inverse: 7 }, way: "reroute" }, /no answer 8/],
  ]) {
    const { tab } = await opened(t, view);
    assert.deepEqual(arcsOf(tab.solveController.current.value.repair), [0]);
    assert.match(tab.messages.notes.value[0], note);
  }
});

test("a slow reply for one pick is never mistaken for another", async (t) => {
  const { browser, tab } = await opened(t);
  tab.workspace.pick("repair", 1);
  await browser.drain();
  tab.workspace.pick("repair", "fewest");
  for (; browser.held.length > 0; await browser.release())
    assert.notEqual(tab.solveController.current.value?.inverse.cost, "2");
  assert.deepEqual(shown(tab), [[0], "100"]);
});

test("a pick leaves the search for a flow alone, and the inverse problem on that flow has its own picks", async (t) => {
  const browser = new Browser(t.mock);
  const arcs = ["sa", "at"].map(([from, to]) => ({ from, to, capacity: 5, delta: 4 }));
  const tab = await browser.open(linkOf({ instance: { source: "s", sink: "t", arcs }, way: "reroute" }));
  const search = tab.rerouteController.current.value;
  await browser.settle(tab.workspace.pick("repair", 1));
  assert.equal(tab.rerouteController.current.value, search);
  await browser.settle(tab.workspace.pick("inverse", 1, true));
  await browser.settle(tab.editController.apply(tab.rerouteController.after.value, "inverse"));
  assert.deepEqual(cells(tab), ["5 4", "1 4"]);
});

test("a large network keeps its answers on the page while another answer is picked", async (t) => {
  const browser = new Browser(t.mock);
  const tab = await browser.open();
  await browser.settle(tab.openController.files([largeFile([4, 6])]));
  tab.workspace.pick("repair", "fewest");
  for (await browser.drain(); browser.held.length > 0; await browser.release())
    assert.ok(tab.solveController.latest.value.inverse);
  assert.deepEqual(tab.solveController.current.value.objective.picks, { repair: "fewest" });
});

/** Waits for the page to settle, and returns what it has found out about the ties of the current answers. */
async function tiesOf(browser, tab, problem = "repair") {
  await browser.settle();
  const answers = tab.solveController.current.value;
  const ties = tab.tiesController.tiesOf(problem, answers);
  assert.equal(ties.answers, answers);
  return ties;
}

test("ties are asked for only after the answers, and again for each pick and edit", async (t) => {
  const { browser, tab } = await opened(t);
  assert.equal(tab.tiesController.tiesOf("repair", tab.solveController.current.value), undefined);
  tab.tiesController.watch();
  const figures = async () => {
    const { count, leastInverseCost } = (await tiesOf(browser, tab)).facts;
    return [count, leastInverseCost];
  };
  assert.deepEqual(await figures(), [2, "2"]);
  await browser.settle(tab.workspace.pick("repair", 1));
  assert.deepEqual(await figures(), [2, undefined]);
  await browser.settle(tab.editController.setCell({ arc: 1 }, "wDelta", "2"));
  assert.deepEqual(await figures(), [1, undefined]);
});

test("one Cancel stops the search for ties in both problems, until the user asks again", async (t) => {
  const { browser, tab } = await opened(t);
  tab.tiesController.watch();
  await browser.wait(1000);
  tab.cancel();
  await browser.settle();
  const failureOf = (problem) =>
    tab.tiesController.tiesOf(problem, tab.solveController.current.value).failure.errors[0].message;
  assert.deepEqual(["repair", "inverse"].map(failureOf), ["It was cancelled.", "It was cancelled."]);
  tab.tiesController.request();
  assert.equal((await tiesOf(browser, tab, "inverse")).facts.count, 1);
});
