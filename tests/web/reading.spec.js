import writeWorkbook from "write-excel-file/universal";
import {
  asksBeforeLeaving,
  cell,
  expect,
  expectCost,
  exported,
  linkOf,
  openFile,
  press,
  start,
  test,
  upload,
} from "./support.js";

const dialog = (page) => page.getByRole("dialog");

test("questions about a file are answered by a button each, and can be answered otherwise later", async ({ page }) => {
  await start(page);
  await openFile(page, "grid.csv", "from,to,capacity (GW),flow (MW),delta (%),Type\ns,t,10,2000,50,Undirected\n");
  await press(page, "Convert them to one unit");
  await press(page, "Take it as a share of each capacity");
  await press(page, "Make two opposite arcs of each edge");
  await expectCost(page, "3");
  await expect(cell(page, "2 from")).toHaveValue("t");
  await press(page, "How it was read");
  await expect(dialog(page)).toContainText("1 MW is 0.001 GW");
  await page.getByLabel("Column 5").selectOption("");
  await press(page, "Read again");
  await expectCost(page, "8");
  await press(page, "Undo");
  await expectCost(page, "3");
});

test("a warning is put right in the account of the reading", async ({ page }) => {
  await start(page);
  await expect(page.getByRole("button", { name: "How it was read" })).toBeHidden();
  await openFile(page, "typed.csv", "from,to,capacity\ns,Depot,2/6\ndepot,t,2/3\n");
  await expect(page.locator(".banners")).toContainText('"Depot" and "depot" are different nodes');
  await expect(page.getByText("No arcs join the source")).toBeVisible();
  await press(page, "How it was read");
  await page.getByLabel("Names that look alike").selectOption("merge");
  await page.getByLabel("Capacities with a stroke").selectOption("flow/capacity");
  await press(page, "Read again");
  await expectCost(page, "1");
});

test("a workbook's sheet can be changed, and one with no network leaves the dialog open", async ({ page }) => {
  const network = (capacity) => [
    ["from", "to", "capacity"],
    ["s", "t", capacity],
  ];
  const sheets = [
    { sheet: "May", data: network(5) },
    { sheet: "June", data: network(7) },
    { sheet: "Notes", data: [["none"]] },
  ];
  await start(page);
  await openFile(page, "year.xlsx", Buffer.from(await (await writeWorkbook(sheets).toBlob()).arrayBuffer()));
  await expectCost(page, "5");
  await press(page, "How it was read");
  await page.getByLabel("Sheet").selectOption("Notes");
  await expect(dialog(page).getByRole("alert")).toContainText("No network is found");
  await page.getByLabel("Sheet").selectOption("June");
  await expect(dialog(page).getByRole("cell", { name: "7" })).toBeVisible();
  await press(page, "Close");
  await expectCost(page, "7");
});

test("a graph's attributes are chosen by name, and what is exported as DOT opens again", async ({ page }) => {
  await start(page);
  await openFile(
    page,
    "pipes.gml",
    'graph [ directed 1 node [ id 0 label "s" ] node [ id 1 label "t" ] edge [ source 0 target 1 size 9 load 2 ] ]',
  );
  await page.getByLabel("Column 3").selectOption("capacity");
  await page.getByLabel("Column 4").selectOption("flow");
  await dialog(page).getByRole("button", { name: "Open" }).click();
  await expectCost(page, "7");
  await openFile(page, "again.dot", `${await exported(page, "The instance as DOT")}`.replaceAll("9", "8"));
  await expectCost(page, "6");
});

test("a large network's reading can be changed after a reload", async ({ page }) => {
  await start(page);
  await openFile(page, "lines.txt", `t s 4\n${"s t 1\n".repeat(5001)}`);
  await expectCost(page, "5001");
  await expect.poll(() => asksBeforeLeaving(page)).toBe(false);
  await page.reload();
  await press(page, "How it was read");
  await page.getByLabel("Direction").selectOption("both");
  await press(page, "Read again");
  await expectCost(page, "5005");
  await expect.poll(() => asksBeforeLeaving(page)).toBe(false);
  await page.reload();
  await expectCost(page, "5005");
});

test("a link that was read with a warning can be read in another way too", async ({ page }) => {
  await start(page, linkOf({ instance: { arcs: [{ from: "a", to: "b", capacity: 5 }] } }), "5");
  await press(page, "How it was read");
  await page.getByLabel("Direction").selectOption("both");
  await press(page, "Read again");
  await expect(cell(page, "2 from")).toHaveValue("b");
});

test("a teacher is told how a file for an exercise was read", async ({ page }) => {
  await page.goto("./#teach");
  await page.getByLabel("My network").check();
  await upload(page.getByLabel("Open a network"), "own.csv", "from,to,capacity\ns,a,2/6\na,t,2/3\n");
  await expect(page.locator(".banners")).toContainText("are read as fractions");
});

test("an error names the guessed column that it follows from", async ({ page }) => {
  await start(page);
  await openFile(page, "lines.csv", "from,to,capacity,x,b\ns,a,9,1,0\na,t,7,2,0\n");
  await expect(page.getByText('node a: 1 in, 2 out (flow is read from the column "x")')).toBeVisible();
});

test("one button reads capacities of -1 as unlimited", async ({ page }) => {
  await start(page);
  await openFile(page, "pipes.csv", "from,to,capacity\ns,a,-1\na,t,6\n");
  await press(page, "Read -1 as unlimited (inf)");
  await expectCost(page, "6");
});
