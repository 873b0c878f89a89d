// The ways to another network. Each takes its turn from the workspace, so the last one asked for is the one shown.
import { signal } from "@preact/signals";
import {
  caught,
  type Diagnostic,
  type Failure,
  failure,
  type Instance,
  LATEST_EDITION,
  type LoadOptions,
  readInstanceLink,
} from "#api/basics";
import { type Doc, docFrom, nameOf, newId } from "../document/doc.ts";
import type { Example } from "../examples.ts";
import { forWorker } from "../worker/files.ts";
import type { SolverClient } from "../worker/solver-client.ts";
import type { Messages } from "./messages.ts";
import type { Recent, Recents } from "./recents.ts";
import { DEFAULT_VIEW, type View, viewFrom } from "./view.ts";
import type { Workspace } from "./workspace.ts";

export interface Source {
  file: Blob;
  /** Names the network where the file does not. Empty for a link. */
  name: string;
  options?: LoadOptions;
  view?: View;
}

export class Opening {
  /** A table that waits for the user to say how to read it. */
  readonly unsettled = signal<(Source & { failure: Failure }) | undefined>(undefined);
  /** How many openings are under way. */
  readonly count = signal(0);

  constructor(
    private readonly workspace: Workspace,
    private readonly recents: Recents,
    private readonly solver: SolverClient,
    private readonly messages: Messages,
  ) {}

  /** The work at hand stays where it does not open. */
  source(source: Source): Promise<void> {
    return this.inTurn((isWanted) => this.read(source, isWanted));
  }

  file(file: File): Promise<void> {
    return this.source({ file, name: file.name });
  }

  text(text: string): Promise<void> {
    return this.source({ file: new Blob([text]), name: "Pasted network" });
  }

  /** The part of an address from "#". */
  link(hash: string): Promise<void> {
    // Until the link is read, and for good if it cannot be, no other network may stand under its address.
    this.workspace.show();
    return this.inTurn(async (isWanted) => {
      const link = await caught(() => readInstanceLink(hash));
      if (!isWanted()) return;
      if (!link.ok) return this.messages.report("The link could not be opened", link);
      const { json, keys, objective } = link.value;
      await this.read({ file: new Blob([json]), name: "", view: viewFrom({ ...keys, ...objective }) }, isWanted);
    });
  }

  /** An untouched example is not listed among the recent networks. */
  example({ instance, view }: Example): void {
    const { mode } = this.workspace.view.peek();
    this.workspace.show({ doc: docFrom({ instance }), view: { ...DEFAULT_VIEW, mode, ...view } }, false);
  }

  instance(instance: Instance, view: View): Promise<void> {
    return this.inTurn((isWanted) => this.showInstance(instance, view, isWanted));
  }

  recent(recent: Recent, mode = this.workspace.view.peek().mode): Promise<void> {
    return this.inTurn(async (isWanted) => {
      const doc = await this.recents.load(recent);
      if (!isWanted()) return;
      if (doc) return this.workspace.show({ doc, view: { ...recent.value.view, mode } });
      const why = failure("unreadable", "The browser could not read it from its storage. Open its file again.");
      this.messages.report(`${nameOf(recent.value)} could not be opened`, why);
    });
  }

  private async inTurn(work: (isWanted: () => boolean) => Promise<void>): Promise<void> {
    const isWanted = this.workspace.beginOpening();
    this.count.value = this.count.peek() + 1;
    try {
      await work(isWanted);
    } finally {
      this.count.value = this.count.peek() - 1;
    }
  }

  private async read(source: Source, isWanted: () => boolean): Promise<void> {
    const { file, name } = source;
    const options = { ...source.options, edition: LATEST_EDITION };
    const [revision, fingerprint] = [newId(), JSON.stringify([name, file.size, options])];
    let twin: Doc | undefined;
    const result = await this.solver.ask(async (solver) => {
      // A large file that is opened twice must not take its room twice.
      twin = await this.recents.twinOf(fingerprint);
      const known = twin && "file" in twin.origin ? { file: twin.origin.file, revision: twin.revision } : undefined;
      const sent = known && (await caught(async () => ({ ...known, file: await forWorker(known.file) })));
      return solver.open(
        { file: await forWorker(file), options, isLink: name === "" },
        revision,
        sent?.ok ? sent.value : undefined,
      );
    });
    if (!isWanted()) return;
    this.unsettled.value = !result.ok && result.ambiguity ? { ...source, failure: result } : undefined;
    if (!result.ok) {
      const title = `${name || "The link"} could not be opened`;
      if (!result.ambiguity) this.messages.report(title, result, () => this.source(source));
      return;
    }
    const { summary, instance, copy } = result.value;
    const title = summary.name || name.replace(/\.\w+$/, "");
    // The distance stays as chosen, but a switch that changes the problem does not carry over unseen.
    const view = source.view ?? { ...this.workspace.view.peek(), fixedLower: false, ...summary.objective };
    if (twin && !instance && !copy) return this.workspace.show({ doc: twin, view });
    if (!instance) {
      const heading = { name: title, source: summary.source, sink: summary.sink, arcCount: summary.arcCount };
      const origin = { ...heading, file: new Blob([copy ?? file]), options, fingerprint };
      return this.workspace.show({ doc: docFrom(origin, newId(), revision), view });
    }
    // The reader's warnings. A large network keeps them among those of its summary.
    const notes = summary.warnings.filter(({ arc, node }) => arc === undefined && node === undefined);
    await this.showInstance({ ...instance, name: title }, view, isWanted, notes);
  }

  private async showInstance(instance: Instance, view: View, isWanted: () => boolean, notes: Diagnostic[] = []) {
    const doc = (await this.recents.listedAs(instance)) ?? docFrom({ instance });
    if (!isWanted()) return;
    this.workspace.show({ doc, view });
    this.messages.notes.value = notes.map(({ message }) => message);
  }
}
