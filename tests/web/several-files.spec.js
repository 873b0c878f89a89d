import {
  asksBeforeLeaving,
  data,
  drop,
  expect,
  expectAccessible,
  expectCost,
  openFile,
  press,
  start,
  test,
} from "./support.js";

const ARCS = "from,to,capacity\ns,a,9\na,t,7\n";

async function chooseFile(page, button, name, text) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, button)]);
  await chooser.setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
}

test("files that are dropped together open as one network, with a question for each that is unclear", async ({
  page,
}) => {
  await start(page);
  await drop(page, {
    "Cities.csv": `${data("real/pipes-cities.csv")}`,
    "Pipes.csv": `${data("real/pipes.csv")}`.replace("two_way", "Direction"),
    "Reservoirs.csv": `${data("real/pipes-reservoirs.csv")}`.replace("Supply", "Maximum Delivery"),
  });
  const open = () => page.getByRole("dialog").getByRole("button", { name: "Open" }).click();
  await expect(page.getByRole("dialog")).toContainText("How should Pipes.csv be read?");
  await open();
  await press(page, "Read 1 as two-way");
  await expect(page.getByRole("dialog")).toContainText("How should Reservoirs.csv be read?");
  await page.getByLabel("Column 4 of Reservoirs.csv").selectOption("supply");
  await expectAccessible(page);
  await open();
  await expectCost(page, "42");
  await expect(page.getByLabel("Name of the network")).toHaveValue("Pipes");
  await press(page, "How it was read");
  await page.getByLabel("Column 4 of Cities.csv").selectOption("");
  await press(page, "Read again");
  await expect(page.getByRole("alert")).toContainText("which node is the sink");
});

test("a table that is opened alone is named as such, and can be added or given its arcs", async ({ page }) => {
  await start(page);
  await openFile(page, "nodes.csv", "node,capacity\na,3\n");
  await expect(page.getByRole("dialog")).toContainText("This is a table of nodes");
  await chooseFile(page, "Choose the file of arcs", "arcs.csv", ARCS);
  await expectCost(page, "3");
  await openFile(page, "flows.csv", "from,to,flow\ns,a,1\na,t,1\n");
  await press(page, "Add it to the open network");
  await expectCost(page, "2");
  await chooseFile(page, "Add a table", "wells.csv", "node,supply\n\ns,0.5\n");
  await expect(page.getByRole("alert")).toContainText("supply at s (wells.csv, line 3): 1 more flows out than in");
});

test("tables are added to a large network with its edits, and the result survives a reload", async ({ page }) => {
  await start(page);
  await openFile(page, "wide.csv", `${ARCS}${"s,a,1\n".repeat(5000)}`);
  await expectCost(page, "7");
  await page.getByLabel("Row 2 capacity", { exact: true }).fill("20");
  await press(page, "Fill in");
  await chooseFile(page, "Add tables", "nodes.csv", "node,demand\nt,11\n");
  await expectCost(page, "11");
  await expect.poll(() => asksBeforeLeaving(page)).toBe(false);
  await page.reload();
  await expectCost(page, "11");
});

test("node data that a file does not need is offered", async ({ page }) => {
  await start(page);
  await openFile(page, "pump.graphml", data("real/node-capacity.graphml"));
  await expectCost(page, "9");
  await press(page, "Use the node data");
  await expectCost(page, "5");
});

test("a table without capacities can get the capacity 1", async ({ page }) => {
  await start(page);
  await openFile(page, "graph.csv", data("real/unweighted.csv"));
  await press(page, "Give every arc the capacity 1");
  await expectCost(page, "2");
});

test("a column that makes links two-way is not shown as ignored", async ({ page }) => {
  await start(page);
  await openFile(page, "roads.csv", "from,to,capacity,oneway,remark\ns,a,9,yes,x\nt,a,7,no,y\n");
  await expectCost(page, "7");
  await press(page, "How it was read");
  await expect(page.getByRole("dialog").locator("thead option:checked")).toHaveText([
    "from",
    "to",
    "capacity",
    "two-way",
    "ignore",
  ]);
});
