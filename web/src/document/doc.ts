// A document (`Doc`) is an immutable snapshot of a network. An edit makes a new revision, which points to its parent.
// Every computed answer and every stored copy records which revision it belongs to.
//
// A network is either small or large (see `isSmall`). The document of a small network holds the arcs, with each cell as
// it was typed. The arcs of a large network exist only in the solver's worker. The worker rebuilds them from a
// snapshot of the network as it was read, and the edits made since.
import { type EngineEdit, type Instance, type LoadOptions, ROLES, type Summary, type TextEdit } from "#api/basics";
import { soleName } from "./node-data.ts";
import { type Patch, patched } from "./patch.ts";

export const MAX_SMALL_DOC_ARCS = 5000;

/** Returns whether the network is small enough for the page itself to hold its arcs. */
export function isSmall({ arcCount, nodeCount }: Summary): boolean {
  return arcCount <= MAX_SMALL_DOC_ARCS && nodeCount <= 2 * MAX_SMALL_DOC_ARCS;
}

export interface NetworkHeader {
  name: string;
  source: string;
  sink: string;
  arcCount: number;
}

/** Says how a file was read: with which options, and with what outcome. */
export interface FileReading extends Pick<Summary, "format" | "reading"> {
  options: LoadOptions;
}

export interface FileOrigin extends NetworkHeader {
  /** The snapshot of the network as it was read. In a record from an earlier release, it is the user's own file. */
  file: Blob;
  /** The options for loading `file`. Only a record from an earlier release has them. */
  options?: LoadOptions;
  /** The user's own file. It serves only to read the file again in another way, and a backup leaves it out. */
  original?: Blob;
  howRead?: FileReading;
  /** A string made from the file's name, size and load options, to recognise the file if it is opened again. */
  fingerprint?: string;
}

/** What a document's first revision is made from: the arcs of a small network, or the snapshot of a large one. */
export type Origin = { instance: Instance } | FileOrigin;

/**
 * An edit to a large network. For an edit to a cell, `was` is the cell's previous text, if known. After an undo, the
 * table can show that text without waiting for the worker.
 */
export type FileEdit = EngineEdit & { was?: string };

/**
 * The change from one revision to the next, which is one undo step. For a small network it is a diff (`patch`), and for
 * a large network a list of edits.
 */
export type EditStep = { patch: Patch } | { edits: FileEdit[] };

export interface Doc extends NetworkHeader {
  /** Identifies the network. All revisions of one network share this id. */
  id: string;
  revision: string;
  origin: Origin;
  /** The previous revision. Applying `step` to it gives this one. A first revision has no `parent` and no `step`. */
  parent?: Doc;
  step?: EditStep;
  /** The network's data, if it is small. Undefined for a large network, whose arcs are held only by the worker. */
  instance?: Instance;
}

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).reduce((id, part) => id + part.toString(36), "");
}

export const nameOf = ({ name }: { name: string }) => name || "Untitled network";

function headerOf({ name = "", source, sink, arcs }: Instance): NetworkHeader {
  return { name, source, sink, arcCount: arcs.length };
}

/** Returns the first revision of a network. */
export function docFrom(origin: Origin, id = newId(), revision = newId()): Doc {
  if ("instance" in origin) return { ...headerOf(origin.instance), id, revision, origin, instance: origin.instance };
  const { name, source, sink, arcCount } = origin;
  return { name, source, sink, arcCount, id, revision, origin };
}

/** Returns the revision that results from applying `step` to `parent`. */
export function withStep(parent: Doc, step: EditStep, revision = newId()): Doc & { step: EditStep } {
  const next = { ...parent, revision, parent, step };
  if ("patch" in step) {
    const instance = parent.instance && patched(parent.instance, step.patch);
    return instance ? { ...next, ...headerOf(instance), instance } : next;
  }
  for (const edit of step.edits) {
    if (edit.kind === "addArc") next.arcCount++;
    if (edit.kind === "deleteArc") next.arcCount--;
    if (edit.kind !== "setTerminals") continue;
    for (const role of ROLES) next[role] = soleName(edit[role] ?? next[role]);
  }
  return next;
}

/** Returns the chain of revisions from the first one to `doc`, oldest first. */
export function revisionsOf(doc: Doc): Doc[] {
  const revisions = [];
  for (let each: Doc | undefined = doc; each; each = each.parent) revisions.push(each);
  return revisions.reverse();
}

/** Returns whether the edit is one of the simple kinds that need no arithmetic. */
export const isTextEdit = (edit: EngineEdit): edit is TextEdit =>
  ["setCell", "setNodeCell", "addArc", "deleteArc", "setTerminals"].includes(edit.kind);

/** Returns the edits that lead from a revision's parent to the revision. For a small network, returns []. */
export const editsOf = ({ step }: Doc): FileEdit[] => (step && "edits" in step ? step.edits : []);

/** The maximum number of revisions kept for a small network. There is a limit because each save writes them all. */
const MAX_PATCHES = 100;

/**
 * Limits the length of a document's history. Call it before adding a revision. If `doc` is a small network with more
 * than MAX_PATCHES revisions, returns a copy that has no history. Otherwise returns `doc` itself.
 */
export function withShortHistory(doc: Doc): Doc {
  const { instance, id, revision } = doc;
  return instance && revisionsOf(doc).length > MAX_PATCHES ? docFrom({ instance }, id, revision) : doc;
}
