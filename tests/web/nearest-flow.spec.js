import { cell, data, expect, expectAccessible, expectCost, openFile, press, region, start, test } from "./support.js";

test("one press gives the nearest valid flow and lists its changes, and Undo takes it back", async ({ page }) => {
  await start(page);
  await openFile(page, "measured.csv", "from,to,capacity,flow,w_flow\ns,a,5,7,1\na,t,9,4,2\n");
  await press(page, "Use the nearest valid flow");
  await expectCost(page, "1");
  await expect(page.getByText("It changes 1 arc, by a total of 3.")).toBeVisible();
  await expect(region(page, "Flows that were changed").locator("tbody tr")).toHaveText(["1s → a74−33"]);
  await expectAccessible(page);
  await press(page, "Undo");
  await expect(cell(page, "1 flow")).toHaveValue("7");
  await expect(region(page, "Flows that were changed")).toHaveCount(0);
});

test("a negative flow suggests two-way links, and lower bounds without a flow a feasible one", async ({ page }) => {
  await start(page);
  await openFile(page, "negative.csv", data("real/negative-flow.csv"));
  await press(page, "Read the links as two-way");
  await expectCost(page, "2");
  await openFile(page, "lower.csv", data("real/lower-without-flow.csv"));
  await press(page, "Find a flow within the bounds");
  await expect(page.getByTestId("verdict")).toBeVisible();
});

test("with many errors the remedy is at the top, and says if the data is not one flow", async ({ page }) => {
  const rows = Array.from({ length: 12 }, (_, at) => `${at},${at + 1},99,${at}`);
  await start(page);
  await openFile(page, "counts.csv", `from,to,capacity,flow\n${rows.join("\n")}`);
  await expect(region(page, "The answers at a glance")).toContainText("probably not one flow");
  await press(page, "Use the nearest valid flow");
  await expect(page.getByText("by a total of 36.")).toBeInViewport();
});
