// Maps the table rows of a large network from one revision to another.
//
// The rows come from the worker, which may be busy for seconds. Meanwhile the table has only the rows of an earlier
// revision. This file updates those rows with the edits made since. It also finds the current index of a row's arc, so
// that an edit in an old row changes the arc that the user saw.
import type { Arc, NodeEntry, Row } from "#api/basics";
import { type Doc, editsOf, type FileEdit, isTextEdit, revisionsOf } from "./doc.ts";

/** Identifies an arc by its index in one revision. The field `on` holds that revision (by default, the current one). */
export interface ArcPlace {
  arc: number;
  on?: Doc;
}

export interface ShownRow extends ArcPlace {
  /**
   * A rendering key that does not change when rows above are deleted, so that the text cursor stays in its arc's row.
   */
  key: number;
  cells: Arc;
  /** Whether the arc has been deleted since the row was fetched. */
  isGone: boolean;
  /**
   * Whether the row's numbers may be out of date. The page cannot apply or undo every edit by itself. For example, only
   * the worker can compute the result of sending flow along a path.
   */
  isBehind?: boolean;
}

/** One step on the way from one revision to another: an edit to apply or, if `isUndone`, to undo. */
interface DirectedEdit {
  edit: FileEdit;
  isUndone: boolean;
  /** The number of arcs just before this edit was first applied. */
  arcCount: number;
}

function editsIn(revisions: Doc[]): DirectedEdit[] {
  return revisions.flatMap((revision) => {
    let count = revision.parent?.arcCount ?? 0;
    return editsOf(revision).map((edit) => {
      const arcCount = count;
      count += Number(edit.kind === "addArc") - Number(edit.kind === "deleteArc");
      return { edit, isUndone: false, arcCount };
    });
  });
}

/**
 * The last result of `editsBetween`. It is cached because every visible row needs the same result, which can hold tens
 * of thousands of edits.
 */
let cached: { from: Doc; to: Doc; edits: DirectedEdit[] } | undefined;

/**
 * Returns the edits that turn one revision into another. The list first undoes edits back to the common ancestor of the
 * two revisions. It then applies the edits that lead to the target.
 */
function editsBetween(from: Doc, to: Doc): DirectedEdit[] {
  if (cached?.from === from && cached.to === to) return cached.edits;
  const [back, forward] = [revisionsOf(from), revisionsOf(to)];
  let shared = 0;
  while (shared < back.length && back[shared]?.revision === forward[shared]?.revision) shared++;
  const undone = editsIn(back.slice(shared)).map((directed) => ({ ...directed, isUndone: true }));
  cached = { from, to, edits: [...undone.reverse(), ...editsIn(forward.slice(shared))] };
  return cached.edits;
}

/** Returns the arc's index after the edit is applied or undone, or undefined if the arc does not exist then. */
function indexAfter(arc: number | undefined, { edit, isUndone, arcCount }: DirectedEdit): number | undefined {
  if (arc === undefined) return undefined;
  if (edit.kind === "addArc") return isUndone && arc === arcCount ? undefined : arc;
  if (edit.kind !== "deleteArc" || arc < edit.arc) return arc;
  if (isUndone) return arc + 1;
  return arc === edit.arc ? undefined : arc - 1;
}

/** Returns the index that an arc from another revision has in `doc`, or undefined if `doc` lacks that arc. */
export function arcIn(doc: Doc, { arc, on = doc }: ArcPlace): number | undefined {
  if (on.id !== doc.id) return undefined;
  const found = editsBetween(on, doc).reduce(indexAfter, arc);
  return found !== undefined && found < doc.arcCount ? found : undefined;
}

/** Returns the index that the arc would have if no arc had ever been deleted. */
function keyOf(on: Doc, arc: number): number {
  const deletions = revisionsOf(on).flatMap((each) => editsOf(each).filter((edit) => edit.kind === "deleteArc"));
  return deletions.reduceRight((at, edit) => (at >= edit.arc ? at + 1 : at), arc);
}

/**
 * Takes a row that was fetched for another revision (the parameter `on`), and returns it with its cells updated to
 * match `doc`. The row's arc index is not updated.
 */
export function rowIn(doc: Doc, on: Doc, { arc, from, to, cells: amounts }: Row): ShownRow {
  const cells: Arc = { from, to, ...amounts };
  let at: number | undefined = arc;
  let isBehind = false;
  for (const directed of editsBetween(on, doc)) {
    const { edit, isUndone } = directed;
    if (edit.kind === "setCell" && edit.arc === at) {
      const text = isUndone ? edit.was : edit.text;
      if (text === undefined) isBehind = true;
      else cells[edit.field] = text;
    }
    isBehind ||= !isTextEdit(edit);
    at = indexAfter(at, directed);
  }
  return { key: keyOf(on, arc), arc, on, cells, isGone: at === undefined, isBehind };
}

/** Takes a node that was fetched for the revision `on`, and returns it with the cells that were typed since. */
export function nodeIn(doc: Doc, on: Doc, node: NodeEntry): NodeEntry {
  const cells = editsBetween(on, doc).flatMap(({ edit, isUndone }) =>
    edit.kind === "setNodeCell" && edit.node === node.id && !isUndone ? [[edit.field, edit.text]] : [],
  );
  return { ...node, ...Object.fromEntries(cells) };
}
