// A fake browser in which the page's state can run. It uses the real solver and the real store, but holds back every
// asynchronous reply until the test releases it, and its timers fire only when the test advances the clock.
import { deflateSync, inflateSync } from "node:zlib";
import { importSource } from "./source.js";
import { FakeStorage, newProfile } from "./storage-fakes.js";

export const source = await importSource([
  "document/rows.ts",
  "state/app.ts",
  "state/storage/backup.ts",
  "state/classroom/exercise-store.ts",
  "state/classroom/teacher-store.ts",
  "store/database.ts",
  "store/web-storage.ts",
  "worker/archive-service.ts",
  "worker/classroom-service.ts",
  "worker/client.ts",
  "worker/solver-service.ts",
]);

export { contentOf, linkOf } from "../links.js";

let active;

/**
 * Returns a replacement for CompressionStream or DecompressionStream. The real ones work on other threads, so a test
 * could not control when they finish.
 */
function gatedStream(convert) {
  return function GatedStream() {
    const pieces = [];
    const browser = active;
    return new TransformStream({
      transform: (piece) => void pieces.push(piece),
      async flush(stream) {
        if (browser.holdsLinks) await browser.gate();
        stream.enqueue(convert(Buffer.concat(pieces)));
      },
    });
  };
}
globalThis.CompressionStream = gatedStream(deflateSync);
globalThis.DecompressionStream = gatedStream(inflateSync);

class AddressBar {
  entries = [{ hash: "" }];
  at = 0;
  read = () => ({ ...this.entries[this.at] });
  listen = (listener) => {
    this.announce = listener;
  };
  write = (how, entry) => {
    if (how === "push") this.entries.length = ++this.at;
    this.entries[this.at] = entry;
  };
}

export class Browser {
  profile = newProfile(source);
  /** The replies that are being held back. Calling one of these functions releases its reply. */
  held = [];
  timers = new Set();
  now = 1_800_000_000_000;
  running = 0;
  /**
   * Whether compressing and decompressing links is held back too. Leave it off when pasting a link: the worker
   * decompresses that link, so `drain` would wait for the worker forever.
   */
  holdsLinks = false;

  /** `mock` is the test's own mock tracker, which restores the real clock when the test ends. */
  constructor(mock) {
    active = this;
    const { setTimeout: realTimeout, clearTimeout: realClear } = globalThis;
    mock.method(Date, "now", () => this.now++);
    mock.method(globalThis, "setTimeout", (work, delay = 0) => {
      // Long timers, such as the timeout for opening the database, use the real clock.
      if (delay > 2000) return realTimeout(work, delay);
      const timer = { work, due: this.now + delay };
      this.timers.add(timer);
      return timer;
    });
    mock.method(globalThis, "clearTimeout", (timer) => this.timers.delete(timer) || realClear(timer));
    const { database } = this.profile;
    for (const [name, call] of Object.entries(database)) database[name] = (argument) => this.counted(call(argument));
  }

  async counted(work) {
    this.running++;
    try {
      return await work;
    } finally {
      this.running--;
    }
  }

  /**
   * Returns a promise that is held back until the test releases it. It never resolves if `isAlive` is false by then.
   */
  gate(isAlive = () => true) {
    return new Promise((resolve) => this.held.push(() => isAlive() && resolve()));
  }

  /** Waits until all work has either finished or is being held back. */
  async drain() {
    for (let quiet = 0; quiet < 3; quiet = this.running > 0 ? 0 : quiet + 1) await new Promise(setImmediate);
  }

  async release(nth = 0) {
    this.held.splice(nth, 1)[0]?.();
    await this.drain();
  }

  async wait(milliseconds) {
    this.now += milliseconds;
    for (const timer of [...this.timers].sort((a, b) => a.due - b.due))
      if (timer.due <= this.now && this.timers.delete(timer)) timer.work();
    await this.drain();
  }

  /**
   * Releases all replies and fires all timers until nothing is left to do. Returns the result of `work`, if it is
   * given.
   */
  async settle(work) {
    await this.drain();
    for (let steps = 0; this.held.length > 0 || this.timers.size > 0; steps++) {
      if (steps > 5000) throw new Error("The page never comes to rest.");
      await (this.held.length > 0 ? this.release() : this.wait(2000));
    }
    return work;
  }

  /**
   * Returns a fake worker connection. Calls run in order and their replies are held back. Arguments and replies are
   * cloned, as they are between threads.
   */
  connect(create, isPageAlive) {
    return () => {
      let isOpen = true;
      const service = create();
      const remote =
        (name) =>
        async (...args) => {
          const reply = await this.counted(service[name](...structuredClone(args)));
          if (reply !== undefined) await this.gate(() => isOpen && isPageAlive());
          return structuredClone(reply);
        };
      return {
        service: Object.fromEntries(Object.keys(service).map((name) => [name, remote(name)])),
        close() {
          isOpen = false;
        },
      };
    };
  }

  /** Returns a new tab in which no page has been loaded yet. */
  newTab(hash = "") {
    const tab = { session: new FakeStorage(), bar: new AddressBar() };
    tab.bar.write("replace", { hash });
    return tab;
  }

  /** Loads or reloads the tab's page. The previous page gets no further replies, so its work stops. */
  async load(tab) {
    tab.stop?.();
    const page = {};
    tab.page = page;
    const isAlive = () => tab.page === page;
    const app = source.createApp({
      ...this.profile.portsFor(() => this.gate(isAlive)),
      local: new source.WebStorage(() => this.profile.local),
      session: new source.WebStorage(() => tab.session),
      addressBar: { ...tab.bar, write: (...args) => isAlive() && tab.bar.write(...args) },
      solver: this.connect(() => source.createSolverService(() => {}), isAlive),
      classroom: this.connect(() => source.createClassroomService(() => {}), isAlive),
      archive: this.connect(() => source.archiveService, isAlive),
    });
    Object.assign(tab, app, {
      exerciseStore: source.createExerciseStore(app.store),
      teacherStore: new source.TeacherStore(app.store),
      backups: new source.Backups(app.store, app.archive),
    });
    const started = app.start();
    while (!app.isStarted.value) await this.release(this.held.length - 1);
    tab.stop = await started;
    return tab;
  }

  /** Opens a new tab, and waits until it has nothing left to do. */
  async open(hash) {
    return this.settle(await this.load(this.newTab(hash)));
  }
}

/**
 * Returns a DIMACS file of parallel arcs with these capacities. It declares so many nodes that it counts as a large
 * network.
 */
export function largeFile(capacities, name = "large") {
  const arcs = capacities.map((capacity) => `a 1 2 ${capacity}\n`).join("");
  return new File([`p max 10001 ${capacities.length}\nn 1 s\nn 2 t\n${arcs}`], `${name}.max`);
}

/** Returns the rows of the table of arcs, computed in the same way as on the page. */
export function shownRows({ workspace, solveController }) {
  const [doc, answers] = [workspace.doc.value, solveController.latest.value];
  if (doc?.instance) return doc.instance.arcs.map((cells, arc) => ({ arc, cells }));
  return answers?.rows.map((row) => source.rowIn(doc, answers.doc, row)).filter(({ isGone }) => !isGone) ?? [];
}
