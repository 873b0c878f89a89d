// The state of this page, on the browser's own storage, address and workers. Components import it from here.
import { indexedDatabase } from "../store/database.ts";
import type { OtherTabs } from "../store/store.ts";
import { WebStorage } from "../store/web-storage.ts";
import { workerFor } from "../worker/connect.ts";
import type { AddressBar } from "./address.ts";
import { createApp } from "./app.ts";

const addressBar: AddressBar = {
  read: () => ({ hash: location.hash, work: history.state?.work }),
  write(how, { hash, work }) {
    try {
      history[`${how}State`]({ work }, "", location.href.replace(/#.*/s, "") + hash);
    } catch {
      // A sandboxed frame has no address of its own.
    }
  },
  listen(listener) {
    for (const type of ["popstate", "hashchange"]) addEventListener(type, listener);
  },
};

function otherTabs(): OtherTabs {
  const channel = new BroadcastChannel("trimf");
  return {
    tell: (keys) => channel.postMessage(keys),
    listen: (listener) => channel.addEventListener("message", ({ data }) => listener(data)),
  };
}

export const app = createApp({
  database: indexedDatabase("trimf"),
  otherTabs: otherTabs(),
  local: new WebStorage(() => localStorage),
  session: new WebStorage(() => sessionStorage),
  addressBar,
  solver: workerFor("solver"),
  classroom: workerFor("classroom"),
  archive: workerFor("archive"),
});

export const { store, messages, recents, workspace, solver, classroom, answering, editing, opening, address } = app;
