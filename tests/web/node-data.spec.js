import { contentOf } from "../links.js";
import {
  asksBeforeLeaving,
  choose,
  data,
  expect,
  expectAccessible,
  expectCost,
  openFile,
  press,
  region,
  start,
  test,
} from "./support.js";

const nodeCell = (page, name) => page.getByLabel(name, { exact: true });
const marks = (page) => page.locator(".drawing .mark text");

async function startExample(page) {
  await start(page);
  await choose(page, "Examples", "Reservoirs and towns");
  await expectCost(page, "5");
}

test("the tables and the drawing show the user's own network, with its amounts on the nodes", async ({ page }) => {
  await startExample(page);
  await expect(page.getByTestId("repair-changes")).toContainText("capacity of Pump");
  await expect(region(page, "Edges").locator("tbody tr").nth(6)).toContainText("7supply at South");
  await expect(page.getByTestId("verdict")).toContainText("South → Brook stays open");
  await expect(page.locator(".drawing .node")).toHaveCount(5);
  await expect(marks(page)).toHaveCount(5);
  await expect(page.locator(".drawing .mark.cut")).toHaveText("capacity δ 0→3");
  await expect(page.locator("main")).not.toContainText(/all sources|\(out\)/);
});

test("Apply writes into the nodes, and Step through runs on the added arcs", async ({ page }) => {
  await startExample(page);
  await press(page, "Apply the repair and the new bounds");
  await expectCost(page, "0");
  await expect(page.getByTestId("inverse-cost")).toHaveText("0");
  await expect(page.locator(".drawing .mark").filter({ hasText: "capacity" })).toHaveText("capacity 35 / 35");
  await press(page, "Step through");
  await expect(page.locator('.drawing [data-node="all sources"]')).toBeVisible();
});

test("node data is edited, and survives a reload, a link and the deletion of an arc", async ({ page, context }) => {
  await startExample(page);
  await expectAccessible(page);
  await nodeCell(page, "capacity of node Pump").fill("30");
  await expect(page.getByRole("alert")).toContainText(
    "capacity of Pump: 35 flows through the node, and at most 30 may",
  );
  await expect(nodeCell(page, "capacity of node Pump")).toHaveAttribute("aria-invalid", "true");
  await nodeCell(page, "capacity of node Pump").fill("36");
  await press(page, "Add arc");
  await press(page, "Delete row 6");
  await expectCost(page, "3");
  await page.reload();
  await expectCost(page, "3");
  // The address follows the network after a short delay.
  await expect.poll(() => JSON.stringify(contentOf(new URL(page.url()).hash))).toContain('"capacity":"36"');
  const other = await (await context.browser().newContext()).newPage();
  await other.goto(page.url());
  await expectCost(other, "3");
  await expect(nodeCell(other, "demand of node Brook")).toHaveValue("40");
});

test("several sources are chosen in a dialog, and Undo goes back to one", async ({ page }) => {
  await start(page);
  await openFile(page, "town.csv", data("real/two-source-flags.csv"));
  await expect(page.getByRole("alert")).toContainText("which node is the source");
  await page.getByLabel("Source", { exact: true }).selectOption("well");
  await expectCost(page, "6");
  await page.getByLabel("Source", { exact: true }).selectOption({ label: "several…" });
  await page.getByRole("checkbox", { name: "lake" }).check();
  await expectAccessible(page);
  await press(page, "Choose");
  await expectCost(page, "10");
  await expect(page.getByRole("button", { name: "Sources: well, lake" })).toBeVisible();
  await press(page, "Undo");
  await expectCost(page, "6");
});

test("a large network keeps its terminals and its edited nodes through a reload", async ({ page }) => {
  const rows = Array.from({ length: 5001 }, (_, at) => `w${at},hub,1`);
  await start(page);
  await openFile(page, "star.csv", `from,to,capacity\n${rows.join("\n")}\nhub,town,9\n`);
  await page.getByRole("button", { name: "Several sources" }).click();
  await page.getByLabel("Names, one on each line").fill("w1\nw2\nw4000\n");
  await press(page, "Choose");
  await expectCost(page, "3");
  await press(page, "Nodes");
  await page.getByLabel("Name contains").fill("w4000");
  await nodeCell(page, "supply of node w4000").pressSequentially("0.25");
  await nodeCell(page, "supply of node w4000").blur();
  await expectCost(page, "2.25");
  await expect.poll(() => asksBeforeLeaving(page)).toBe(false);
  await page.reload();
  await expectCost(page, "2.25");
  await expect(page.getByRole("button", { name: "Sources: w1, w2, w4000" })).toBeVisible();
});
