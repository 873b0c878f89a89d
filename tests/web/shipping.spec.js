import { copyFileSync, mkdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { DIST, startHost } from "./host.js";
import { cell, expect, expectCost, exported, linkOf, openFile, press, start, test } from "./support.js";

const SINGLE_FILE = new URL("trimf.html", DIST);
const policyOf = (page) => page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");

async function useLazyParts(page) {
  await openFile(page, "again.xlsx", await exported(page, "The instance as xlsx"));
  await expect(page.getByLabel("Name of the network")).toHaveValue("again");
  await press(page, "Practise");
  await press(page, "New exercise");
  await expect(page.locator(".exercise")).toBeVisible();
  await press(page, "How it works");
  await expect(page.locator("figcaption").first()).toContainText("Infeasible");
}

test("the site's policy allows no inline script and no eval", async ({ page }) => {
  await start(page);
  expect(await policyOf(page)).toContain("script-src 'self' 'wasm-unsafe-eval';");
});

test("the single file works alone and offline, and asks for a hosted address", async ({ page, context }, {
  outputDir,
}) => {
  mkdirSync(outputDir, { recursive: true });
  copyFileSync(SINGLE_FILE, `${outputDir}/trimf.html`);
  await context.setOffline(true);
  await page.goto(pathToFileURL(`${outputDir}/trimf.html`).href);
  await expectCost(page, "13");
  expect(await policyOf(page)).toMatch(/script-src ('sha256-\S+' ){2}'wasm-unsafe-eval'; worker-src blob:;/);
  await press(page, "Share");
  await page.getByLabel("Hosted address").fill("https://example.org/trimf/");
  await expect(page.getByLabel("Link", { exact: true })).toHaveValue(/^https:\/\/example\.org\/trimf\/#v1=/);
  await press(page, "Close");
  await useLazyParts(page);
});

test("it works in a frame of another origin", async ({ page, host }) => {
  const course = await startHost();
  course.read = () => `<iframe src="${host.url}" width="900" height="700"></iframe>`;
  await page.goto(course.url);
  const frame = page.frameLocator("iframe");
  await cell(frame, "4 δ").fill("4");
  await expectCost(frame, "9");
  course.close();
});

test("in a sandboxed frame it works with allow-same-origin, and without that it says what is missing", async ({
  page,
  host,
}) => {
  const course = await startHost();
  const frame = page.frameLocator("iframe");
  const visit = (file, more) => {
    course.read = () =>
      `<iframe src="${host.url}${file}" sandbox="allow-scripts ${more}" width="900" height="700"></iframe>`;
    return page.goto(course.url);
  };
  await visit("", "allow-same-origin");
  await expectCost(frame, "13");
  await visit("", "");
  await expect(frame.getByRole("alert")).toContainText("allow-same-origin");
  await visit("trimf.html", "");
  await expectCost(frame, "13");
  course.close();
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  const isKept = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

  test("after one visit it works with the host gone, lazy parts too", async ({ page, host }) => {
    await start(page);
    await isKept(page);
    host.close();
    await page.reload();
    await expectCost(page, "13");
    await useLazyParts(page);
  });

  test("a new release replaces the old one whole, and loses no work", async ({ page, context, host }) => {
    await start(page);
    await isKept(page);
    await cell(page, "4 δ").fill("4");
    const oldTab = await context.newPage();
    await start(oldTab);

    // Imitate a new release: every asset has a new name, and the host no longer serves the old ones.
    const { read } = host;
    const renamed = (text) =>
      text.replace(/(-[\w-]{8})\.(js|css|wasm)\b/g, "$1-next.$2").replace('"version":"', "$&next");
    host.read = (name) => {
      if (name.startsWith("assets/") && !name.includes("-next.")) return undefined;
      const content = read(name.replace("-next.", "."));
      return name.endsWith(".wasm") ? content : renamed(`${content}`);
    };
    // A browser checks for a new service worker at a time of its own. Force that to happen before the first answer, by
    // holding back the messages to the solver's worker until the new service worker has taken over.
    await page.addInitScript(() => {
      if (sessionStorage.hasUpdated) return;
      sessionStorage.hasUpdated = true;
      const replaced = new Promise((resolve) => navigator.serviceWorker.addEventListener("controllerchange", resolve));
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (...message) {
        replaced.then(() => postMessage.apply(this, message));
      };
      addEventListener("load", async () => (await navigator.serviceWorker.ready).update());
    });
    await page.reload();
    await expect(page.getByText("A new version of Trimf is ready")).toBeVisible();
    // Zooming loads a lazy chunk of the old release, which must still work although the host has dropped it.
    await press(page, "Zoom in");
    await expect(page.locator(".zoomed")).toBeVisible();
    const fetched = [];
    // The old release may still load its lazy parts until the page is replaced, so only later requests count.
    page.once("framenavigated", () =>
      page.on("request", (request) => request.url().includes("/assets/") && fetched.push(request.url())),
    );
    await press(page, "Reload");
    await expect(page.locator("script[src*=-next]")).toHaveCount(1);
    await expectCost(page, "9");
    expect(fetched).not.toEqual([]);
    expect(fetched.filter((url) => !url.includes("-next."))).toEqual([]);
    await useLazyParts(oldTab);
  });
});

test("a link, its ties and an exercise all use one WebAssembly module", async ({ page }) => {
  const modules = new Set();
  page.on("request", (request) => request.url().endsWith(".wasm") && modules.add(request.url()));
  await page.goto(`./${linkOf({ instance: { arcs: [{ tail: "s", head: "t", cap: 7 }] } })}`);
  await expectCost(page, "7");
  await expect(page.getByText("the only answer").first()).toBeVisible();
  await press(page, "Practise");
  await press(page, "New exercise");
  await expect(page.locator(".exercise")).toBeVisible();
  expect([...modules]).toEqual([expect.stringMatching(/solver-[\w-]+\.wasm$/)]);
});
