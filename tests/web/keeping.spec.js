import { cell, choose, data, expect, expectCost, exported, linkOf, openFile, press, start, test } from "./support.js";

const oneArc = (name, capacity) => ({ name, source: "s", sink: "t", arcs: [{ from: "s", to: "t", capacity }] });

test("the address follows the instance and the view without filling Back, and Share copies it", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await start(page);
  const steps = await page.evaluate(() => history.length);
  await cell(page, "1 weight of δ").fill("1");
  await page.getByLabel("Power k").fill("2");
  await page.getByRole("radio", { name: "Residual" }).check();
  await press(page, "Share");
  await expect(page.getByRole("button", { name: "QR code" })).toBeVisible();
  await expect(page.getByText("The link is copied")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await expect(page).toHaveURL(link);
  expect(await page.evaluate(() => history.length)).toBe(steps);
  const other = await context.newPage();
  await other.goto(link);
  await expectCost(other, "20");
  await expect(other.getByRole("radio", { name: "Residual" })).toBeChecked();
});

test("a long link comes with a warning and the file", async ({ page }) => {
  const arcs = Array.from({ length: 2500 }, (_, at) => ({
    from: "s",
    to: "t",
    capacity: 0,
    wDelta: (at * 2654435761) % 2 ** 32,
  }));
  await start(page, linkOf({ instance: { arcs } }), "0");
  await press(page, "Share");
  await expect(page.getByRole("dialog")).toContainText("some apps cut long links");
  await expect(page.getByRole("button", { name: "Save the file" })).toBeVisible();
});

test("a link pasted into an open tab loads, and the earlier work stays", async ({ page }) => {
  await start(page);
  await cell(page, "4 δ").fill("4");
  await page.goto(`./${linkOf({ instance: oneArc("Shared", 7) })}`);
  await expectCost(page, "7");
  await press(page, "Undo");
  await expectCost(page, "9");
  await choose(page, "Examples", "Two arcs");
  await choose(page, "Recent", "Shared");
  await expectCost(page, "7");
  await choose(page, "Recent", "Four distances");
  await expectCost(page, "9");
});

test("a damaged or newer link says so, and shows no instance", async ({ page }) => {
  const link = linkOf({ instance: oneArc("Shared", 7) });
  await start(page);
  for (const [hash, message] of [
    [link.slice(0, -6), "cut off or damaged"],
    [link.replace("v1", "v2"), "newer version"],
  ]) {
    await page.goto(`./${hash}`);
    for (const _ of ["in the open tab", "after a reload"]) {
      await expect(page.getByRole("alert")).toContainText(message);
      await expect(page.getByTestId("verdict")).toHaveCount(0);
      await page.reload();
    }
  }
});

test("half-typed work survives an immediate reload, and other pages", async ({ page }) => {
  await start(page);
  await expect(page).toHaveURL(/#v1=/);
  await press(page, "Add arc");
  await cell(page, "2 flow").fill("3.e");
  await page.reload();
  await expect(cell(page, "2 flow")).toHaveValue("3.e");
  await expect(cell(page, "9 from")).toHaveValue("");
  await press(page, "How it works");
  await page.reload();
  await page.goBack();
  await expect(cell(page, "2 flow")).toHaveValue("3.e");
});

test("two tabs on one instance do not overwrite each other", async ({ page, context }) => {
  await start(page, linkOf({ instance: oneArc("Both", 1) }), "1");
  const other = await context.newPage();
  await start(other, linkOf({ instance: oneArc("Both", 1) }), "1");
  await cell(page, "1 capacity").fill("2");
  await cell(other, "1 capacity").fill("3");
  await cell(page, "1 capacity").fill("4");
  for (const [tab, cost] of [
    [page, "4"],
    [other, "3"],
  ]) {
    await tab.reload();
    await expectCost(tab, cost);
  }
  const saved = await page.evaluate(() =>
    Object.values(localStorage).map((text) => JSON.parse(text).instance.arcs[0].capacity),
  );
  expect(saved.sort()).toEqual(["3", "4"]);
});

for (const state of ["full", "blocked"]) {
  test(`with storage ${state}, the page works and says that it cannot save`, async ({ page }) => {
    await page.addInitScript((state) => {
      const refuse = () => {
        throw new DOMException(state);
      };
      if (state === "full") Storage.prototype.setItem = refuse;
      else for (const area of ["localStorage", "sessionStorage"]) Object.defineProperty(window, area, { get: refuse });
    }, state);
    await start(page);
    await cell(page, "4 δ").fill("4");
    await expect(page.getByText("cannot save your work")).toBeVisible();
    await choose(page, "Examples", "Two arcs");
    await choose(page, "Recent", "Four distances");
    await expectCost(page, "9");
  });
}

test("a module that does not load can be tried again", async ({ page, host }) => {
  const { read } = host;
  host.read = (name) => (name.endsWith(".wasm") ? undefined : read(name));
  await page.goto(`./${linkOf({ instance: oneArc("Shared", 7) })}`);
  await expect(page.getByRole("alert")).toContainText("could not start");
  host.read = read;
  await press(page, "Try again");
  await expectCost(page, "7");
});

test("a worker that dies is noticed, and the instance is kept", async ({ page }) => {
  await start(page);
  await page.workers()[0].evaluate(() => {
    TextEncoder.prototype.encode = () => {
      close();
      self.postMessage = () => {};
    };
  });
  await cell(page, "4 δ").fill("4");
  await expect(page.getByRole("alert")).toContainText("The solver stopped");
  await press(page, "Try again");
  await expectCost(page, "9");
});

test("the frozen link and the frozen workspace open whole", async ({ page }) => {
  await page.addInitScript(
    (saved) => localStorage.setItem("trimf:work:frozen", saved),
    `${data("frozen/work-1.json")}`,
  );
  await start(page, `${data("frozen/link-v1.txt")}`.trim(), "64/3");
  await expect(page.getByLabel("Fixed lower bounds")).toBeChecked();
  expect(JSON.parse(await exported(page, "The instance as JSON"))).toEqual(JSON.parse(data("frozen/instance-1.json")));
  await choose(page, "Recent", "Half typed");
  await expect(cell(page, "1 flow")).toHaveValue("1/");
  await expect(cell(page, "2 to")).toHaveValue("");
  await expect(page.getByRole("radio", { name: "∞" })).toBeChecked();
});

test("awkward names stay text on the page and in every export", async ({ page }) => {
  const names = ["<b>x</b>", "=1+1", "a_b%", "007"];
  const arcs = names.slice(1).map((to, at) => ({ from: names[at], to, capacity: 3 - at }));
  await start(page, linkOf({ instance: { source: names[0], sink: names[3], arcs } }), "1");
  await expect(page.locator(".drawing .node > text")).toHaveText(names);
  await expect(page.getByTestId("verdict")).toContainText(names.join(" → "));
  const svg = `${await exported(page, "The drawing as SVG")}`;
  const texts = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll(".node text")].map(
        (text) => text.textContent,
      ),
    svg,
  );
  expect(texts).toEqual(names);
  for (const [what, expected] of [
    ["The drawing as TikZ", "{\\textless{}b\\textgreater{}x\\textless{}/b\\textgreater{}}"],
    ["Edges and prices as CSV", "2,'=1+1,a_b%,forward,2,0,yes,2,2"],
    ["The least loosening as LaTeX", "3 & a\\_b\\% & 007 & delta & 0 & 1 & 1"],
    ["The bounds to change as Markdown", "| 3 | a\\_b% | 007 | capacity | 1 | 0 | 1 |"],
    ["The four distances as CSV", "Hamming max,1,1,1"],
    ["The priced blocking graph as DIMACS", 'c node 1 "<b>x</b>"'],
  ]) {
    expect(`${await exported(page, what)}`).toContain(expected);
  }
  for (const format of ["xlsx", "CSV"]) {
    await openFile(page, `again-${format}`, await exported(page, `The instance as ${format}`));
    await expect(page.getByLabel("Name of the network")).toHaveValue(`again-${format}`);
    await expect(page.getByTestId("verdict")).toContainText(names.join(" → "));
  }
});
