// Opens networks from files, pasted text, links, examples and the recent list. Opening is asynchronous, and its result
// is discarded if the user has opened something else in the meantime.
import { batch, signal } from "@preact/signals";
import {
  type Ambiguity,
  caught,
  type Diagnostic,
  type Failure,
  type FileFormat,
  failure,
  guessRemarkIn,
  type Instance,
  type LoadOptions,
  ok,
  type Reading,
  readInstanceLink,
  type Summary,
} from "#api/basics";
import { type Doc, docFrom, nameOf, newId } from "../../document/doc.ts";
import type { Example } from "../../document/examples.ts";
import { changedView, DEFAULT_VIEW, type View, viewFrom } from "../../document/view.ts";
import { forWorker } from "../../worker/files.ts";
import type { SolverClient } from "../../worker/solver-client.ts";
import type { Recent, Recents } from "../storage/recents.ts";
import type { Messages } from "./messages.ts";
import type { Workspace } from "./workspace.ts";

export interface FileSource {
  file: Blob;
  /** The file's name, or "" if the network comes from a URL. It is also the network's default name. */
  name: string;
  /** Further files to read with it, such as node tables. */
  more?: { file: Blob; name: string }[];
  options?: LoadOptions;
  view?: View;
}

/**
 * Describes how a file was interpreted, such as which column holds the capacities. If the file is ambiguous, it
 * describes the question that the user must answer first.
 */
export interface ReadingReport {
  source: FileSource;
  reading: Reading | Ambiguity;
  /** The file's format. It is absent while the file is ambiguous. */
  format?: FileFormat;
  warnings: string[];
  /** The errors that the network had when it was read. */
  errors?: Diagnostic[];
  /** The ambiguity that the user has to resolve, or the reason why the last attempt to read the file failed. */
  failure?: Failure;
}

/**
 * Returns the warnings about reading the file. Warnings about a particular arc or node are left out, since they are
 * shown with the network.
 */
const readingWarnings = ({ warnings }: Summary) =>
  warnings.filter(({ arc, node }) => arc === undefined && node === undefined).map(({ message }) => message);

export const named = (files: File[]) => files.map((file) => ({ file, name: file.name }));

function makeReport(source: FileSource, summary: Summary): ReadingReport {
  return {
    source,
    reading: summary.reading,
    format: summary.format,
    warnings: readingWarnings(summary),
    errors: summary.errors,
  };
}

export class OpenController {
  /**
   * The contents of the dialog that explains how a file was interpreted, or undefined while that dialog is closed. It
   * opens if a file is ambiguous, or if the user asks for it.
   */
  readonly reportInDialog = signal<ReadingReport | undefined>(undefined);
  /**
   * How each opened file was interpreted, keyed by network id. After a reload, a report can be rebuilt only for a large
   * network, because a small network's file is not stored.
   */
  private readonly reports = signal(new Map<string, ReadingReport>());
  /** The number of networks that are being opened right now. */
  readonly count = signal(0);

  constructor(
    private readonly workspace: Workspace,
    private readonly recents: Recents,
    private readonly solver: SolverClient,
    private readonly messages: Messages,
  ) {}

  /** Opens a file. If that fails, the current network stays on screen. */
  source(source: FileSource): Promise<void> {
    return this.trackOpening((isWanted) => this.read(source, isWanted));
  }

  /**
   * Returns the report on how a network's file was read, or undefined if it had no file or the file is no longer
   * available.
   */
  reportOf(doc: Doc, summary?: Summary): ReadingReport | undefined {
    const { origin, id, name } = doc;
    const known = this.reports.value.get(id);
    if (known || !("file" in origin) || !summary) return known;
    const { file, options, original, howRead } = origin;
    if (options) return makeReport({ file, name, options: { ...options, edition: undefined } }, summary);
    if (!original || !howRead) return undefined;
    return makeReport({ file: original, name, options: howRead.options }, { ...summary, ...howRead });
  }

  /**
   * Returns the network's errors, each with the remark on a guessed column, or the place in a node table, that it had
   * when the file was read. The core cannot give those for a small network, which it gets as arcs and no longer as a file.
   */
  withRemarksAsRead({ id, instance }: Doc, errors: Diagnostic[]): Diagnostic[] {
    const asRead = (instance && this.reports.value.get(id)?.errors) || [];
    return errors.map((error) => {
      const same = asRead.find(
        ({ arc, node, field }) => arc === error.arc && node === error.node && field === error.field,
      );
      if (same?.file && same.message.replace(` (${same.file}, line ${same.line})`, "") === error.message) return same;
      return { ...error, message: error.message + (guessRemarkIn(same?.message ?? "")?.remark ?? "") };
    });
  }

  /**
   * Reads a file again with new options, and opens the result as a new network. The file is the one in
   * `reportInDialog`. That dialog then closes, unless `keepsReviewing` is set.
   */
  reread(options: LoadOptions, keepsReviewing = false): Promise<void> {
    const before = this.reportInDialog.peek();
    if (!before) return Promise.resolve();
    return this.trackOpening((isWanted) => {
      const isStillWanted = () => isWanted() && this.reportInDialog.peek() === before;
      return this.read({ ...before.source, options }, isStillWanted, { before, keepsReviewing });
    });
  }

  /** Opens the files together, as one network. */
  async files(files: File[]): Promise<void> {
    const [first, ...more] = named(files);
    if (first) await this.source({ ...first, more });
  }

  /** Joins node tables and flow tables to the network on screen, and opens the result as a new network. */
  addTables(more: NonNullable<FileSource["more"]>): Promise<void> {
    const doc = this.workspace.doc.peek();
    if (!doc || more.length === 0) return Promise.resolve();
    return this.trackOpening(async (isWanted) => {
      const content = doc.instance
        ? ok(JSON.stringify({ ...doc.instance, format: "trimf/2" }))
        : await this.solver.callOn(doc, (solver) => solver.snapshot());
      if (!content.ok) return this.messages.report("Nothing was added", content);
      const view = changedView(this.workspace.view.peek(), { way: undefined, picks: undefined });
      await this.read(
        { file: new Blob([content.value]), name: nameOf(doc), more, options: { names: "keep" }, view },
        isWanted,
      );
    });
  }

  text(text: string): Promise<void> {
    return this.source({ file: new Blob([text]), name: "Pasted network" });
  }

  /** Opens the network that a link encodes. `hash` is the URL fragment, including the "#". */
  link(hash: string): Promise<void> {
    // Close the current network first. Otherwise it would be shown under the new URL while the link loads, and would
    // stay there if loading failed.
    this.workspace.show();
    return this.trackOpening(async (isWanted) => {
      const link = await caught(() => readInstanceLink(hash));
      if (!isWanted()) return;
      if (!link.ok) return this.messages.report("The link could not be opened", link);
      const { json, keys, objective } = link.value;
      await this.read({ file: new Blob([json]), name: "", view: viewFrom({ ...keys, ...objective }) }, isWanted);
    });
  }

  /** Shows an example. It is not added to the recent networks until it is edited. */
  example({ instance, view }: Example): void {
    const { mode } = this.workspace.view.peek();
    this.workspace.show({ doc: docFrom({ instance }), view: { ...DEFAULT_VIEW, mode, ...view } }, false);
  }

  instance(instance: Instance, view: View): Promise<void> {
    return this.trackOpening(async (isWanted) => {
      const doc = await this.docOf(instance);
      if (isWanted()) this.workspace.show({ doc, view });
    });
  }

  recent(recent: Recent, mode = this.workspace.view.peek().mode): Promise<void> {
    return this.trackOpening(async (isWanted) => {
      const doc = await this.recents.load(recent);
      if (!isWanted()) return;
      if (doc) return this.workspace.show({ doc, view: { ...recent.value.view, mode } });
      const why = failure("unreadable", "The browser could not read it from its storage. Open its file again.");
      this.messages.report(`${nameOf(recent.value)} could not be opened`, why);
    });
  }

  /**
   * Runs the callback `work`, which opens a network, and includes it in `this.count` until it ends. If the user moves
   * to another network in the meantime, `isWanted()` returns false, and the callback should discard its result.
   */
  private async trackOpening(work: (isWanted: () => boolean) => Promise<void>): Promise<void> {
    const isWanted = this.workspace.beginOpening();
    this.count.value = this.count.peek() + 1;
    try {
      await work(isWanted);
    } finally {
      this.count.value = this.count.peek() - 1;
    }
  }

  /**
   * Reads the file in the worker, and shows the network. The parameter `review` is set if the user has changed the
   * reading options in the dialog. `review.before` is the report that the dialog was showing.
   */
  private async read(
    source: FileSource,
    isWanted: () => boolean,
    review?: { before: ReadingReport; keepsReviewing: boolean },
  ): Promise<void> {
    const { file, name, options = {}, more = [] } = source;
    const others = more.map((each) => [each.name, each.file.size]);
    const [revision, fingerprint] = [newId(), JSON.stringify([name, file.size, options, ...others])];
    let stored: Doc | undefined;
    const result = await this.solver.call(async (solver) => {
      // Check whether the same large file is already stored, so that it is not stored twice.
      stored = await this.recents.findByFingerprint(fingerprint);
      const known =
        stored && "file" in stored.origin ? { file: stored.origin.file, revision: stored.revision } : undefined;
      const sent = known && (await caught(async () => ({ ...known, file: await forWorker(known.file) })));
      const toOpen = {
        file: await forWorker(file),
        options: { ...options, fileName: name },
        more: await Promise.all(more.map(async (each) => ({ ...each, file: await forWorker(each.file) }))),
      };
      return solver.open(toOpen, revision, sent?.ok ? sent.value : undefined);
    });
    if (!isWanted()) return;
    if (!result.ok) return this.refuse(source, result, review?.before);
    const { summary, instance, toStore } = result.value;
    const title = summary.name || (summary.reading.file ?? name).replace(/\.\w+$/, "");
    // The new network keeps the cost measure that the user has chosen. Two other settings are switched off: fixed lower
    // bounds and rerouting. They change the problem, and the user might not notice that they were still on.
    const view =
      source.view ??
      changedView(this.workspace.view.peek(), { fixedLower: false, way: undefined, ...summary.objective });
    let doc = !instance && !toStore ? stored : undefined;
    if (instance) doc = await this.docOf({ ...instance, name: title });
    if (toStore) {
      const header = { name: title, source: summary.source, sink: summary.sink, arcCount: summary.arcCount };
      const files = { file: new Blob([toStore.snapshot]), original: toStore.original && new Blob([toStore.original]) };
      const howRead = { options, format: summary.format, reading: summary.reading };
      doc = docFrom({ ...header, ...files, howRead, fingerprint }, newId(), revision);
    }
    if (!doc || !isWanted()) return;
    const report = makeReport({ ...source, file: ("file" in doc.origin && doc.origin.original) || file }, summary);
    // A link, or a file in Trimf's own JSON format, can be read in only one way. So keep the report on how it was read
    // only if there are warnings.
    const isPlain = summary.format === "link" || (summary.format === "json" && summary.reading.arrangement === "fixed");
    batch(() => {
      if (!isPlain || more.length > 0 || report.warnings.length > 0)
        this.reports.value = new Map(this.reports.peek()).set(doc.id, report);
      this.reportInDialog.value = review?.keepsReviewing ? report : undefined;
      this.workspace.show({ doc, view });
      // Show the warnings from reading the file. A large network needs no notice, because its summary lists them.
      if (instance) this.messages.notes.value = report.warnings;
    });
  }

  /**
   * Tells the user why a file did not open, normally in an error message. The dialog with the reading options shows the
   * failure instead in two cases:
   * - The file is ambiguous.
   * - The dialog is already open. The parameter `before` is then the report that it shows.
   */
  private refuse(source: FileSource, failure: Failure, before?: ReadingReport): void {
    // Clear the notices about the current network, or the user might think that they refer to the file that failed.
    this.messages.notes.value = [];
    if (failure.ambiguity) this.reportInDialog.value = { source, reading: failure.ambiguity, warnings: [], failure };
    else this.reportInDialog.value = before && { ...before, failure };
    const name = source.more?.length ? "The files" : source.name || "The link";
    if (!this.reportInDialog.peek())
      this.messages.report(`${name} could not be opened`, failure, () => this.source(source));
  }

  /** Returns the network in the recent list that is identical to `instance`, or a new document if there is none. */
  private async docOf(instance: Instance): Promise<Doc> {
    return (await this.recents.findIdentical(instance)) ?? docFrom({ instance });
  }
}
