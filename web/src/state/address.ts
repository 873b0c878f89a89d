// Keeps the address and this tab's own storage in step with the page, and follows the address when the user changes it.
import { effect, signal } from "@preact/signals";
import { caught, instanceLink, type Result, readInstanceLink, refuse } from "#api/basics";
import { EXAMPLES } from "../examples.ts";
import { nameOf } from "./doc.ts";
import { notes, report } from "./messages.ts";
import { open, openExample } from "./opening.ts";
import { claim, fromSaved, type SavedWork, toSaved, type Work } from "./recents.ts";
import { readStored, store } from "./storage.ts";
import { viewFrom, withoutDefaults } from "./view.ts";
import { replaceWork, work } from "./workspace.ts";

/** "instance" is whichever of Solve, Draw and Step through the view names. */
export type Page = "instance" | "practise" | "teach" | "how";

/** `hash` is set for the pages that read it themselves. */
export const route = signal<{ page: Page; hash: string }>({ page: "instance", hash: "" });

interface TabState {
  saved?: SavedWork;
  /** The address as this tab last wrote it, which lags a moment behind the typing. */
  hash: string;
  lostFile?: string;
}

/** Safari refuses more than 100 changes of address in 30 seconds. */
const ADDRESS_DELAY = 320;

let ownHash = "";
let isFollowing = false;

function pageOf(hash: string): Page {
  if (/^#(practise($|=)|ex\d+=)/.test(hash)) return "practise";
  if (/^#(teach$|ans\d+=)/.test(hash)) return "teach";
  return hash === "#how" ? "how" : "instance";
}

export function linkOf({ doc, view }: Work): Promise<Result<string>> {
  return caught(() =>
    doc.kind === "data"
      ? instanceLink(doc.instance, withoutDefaults(view))
      : refuse("limit", "This instance is too large for a link."),
  );
}

function setAddress(how: "pushState" | "replaceState", hash: string, state: object | null = null): void {
  try {
    history[how](state, "", location.href.replace(/#.*/s, "") + hash);
  } catch {
    // A sandboxed frame has no address of its own.
  }
}

function saveTab(): void {
  const shown = work.peek();
  if (!shown) return;
  const state: TabState =
    shown.doc.kind === "data"
      ? { saved: toSaved(shown, shown.doc.instance), hash: ownHash }
      : { hash: "", lostFile: nameOf(shown.doc) };
  store("tab", state, "sessionStorage");
}

async function writeAddress(): Promise<void> {
  const shown = work.peek();
  const link = shown && (await linkOf(shown));
  if (!link || isFollowing || shown !== work.peek() || route.peek().page !== "instance") return;
  ownHash = link.ok ? link.value : "";
  setAddress("replaceState", ownHash, { work: shown.id });
  saveTab();
}

async function openLink(hash: string): Promise<void> {
  isFollowing = true;
  // Until the link is read, and for good if it cannot be, no other instance may stand under its address.
  replaceWork(undefined);
  const json = await caught(async () => {
    const { json, keys, objective } = await readInstanceLink(hash);
    return { text: json, view: viewFrom({ ...keys, ...objective }) };
  });
  ownHash = hash;
  if (json.ok) await open({ file: new Blob([json.value.text]), name: "", view: json.value.view });
  else report("The link could not be opened", json);
  isFollowing = false;
  writeAddress();
}

function follow(): void {
  const { hash } = location;
  const page = pageOf(hash);
  route.value = { page, hash: page === "instance" ? "" : hash };
  if (page !== "instance") return;
  const isOwn = work.value && (hash === ownHash || history.state?.work === work.value.id);
  if (/^#v(\d|$)/.test(hash) && !isOwn) openLink(hash);
  else if (!work.value) openExample(EXAMPLES[0]);
  else writeAddress();
}

/** Each page is one step of Back; changes within a page are none. */
export function goTo(page: Page, hash = page === "instance" ? "" : `#${page}`): void {
  if (route.value.page === page && route.value.hash === hash) return;
  setAddress(route.value.page === page ? "replaceState" : "pushState", hash);
  route.value = { page, hash };
  if (page === "instance" && !work.value) openExample(EXAMPLES[0]);
}

export function startFollowingAddress(): void {
  const tab = readStored<TabState>("tab", "sessionStorage");
  const restored = fromSaved(tab?.saved);
  if (tab?.saved && restored) {
    claim(tab.saved);
    ownHash = tab.hash;
    work.value = restored;
  }
  follow();
  if (tab?.lostFile) notes.value = [`"${tab.lostFile}" was too large to keep over a reload. Open its file again.`];
  addEventListener("hashchange", follow);
  effect(() => {
    if (!work.value) return;
    route.value;
    saveTab();
    const timer = setTimeout(writeAddress, ADDRESS_DELAY);
    return () => clearTimeout(timer);
  });
}
