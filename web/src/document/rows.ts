// A large network's rows come from the worker, which may be busy for seconds. Meanwhile the table shows the rows of an
// earlier revision, and this is what makes that safe: each row shows the edits made to it since, and an edit made on it
// reaches the arc that the user saw, wherever that arc stands now.
import type { Arc, Row } from "#api/basics";
import { type Doc, editsOf, type FileEdit, isTextEdit, revisionsOf } from "./doc.ts";

/** An arc by its number in the revision `on`. Without one, by its number now. */
export interface ArcPlace {
  arc: number;
  on?: Doc;
}

export interface ShownRow extends ArcPlace {
  /** Stays with the arc as rows above it come and go, so that the cursor does too. */
  key: number;
  cells: Arc;
  isGone: boolean;
  /** Its amounts may be out of date, after an edit whose outcome only the core knows. */
  isBehind?: boolean;
}

interface Move {
  edit: FileEdit;
  isUndone: boolean;
  /** How many arcs there were before the edit. */
  arcCount: number;
}

function movesOf(revisions: Doc[]): Move[] {
  return revisions.flatMap((revision) => {
    let count = revision.parent?.arcCount ?? 0;
    return editsOf(revision).map((edit) => {
      const arcCount = count;
      count += Number(edit.kind === "addArc") - Number(edit.kind === "deleteArc");
      return { edit, isUndone: false, arcCount };
    });
  });
}

/** Every row in view asks for the same, and a new flow is tens of thousands of edits. */
let lastAsked: { from: Doc; to: Doc; moves: Move[] } | undefined;

/** Back to the last revision that the two share, and forward from there. */
function movesBetween(from: Doc, to: Doc): Move[] {
  if (lastAsked?.from === from && lastAsked.to === to) return lastAsked.moves;
  const [back, forth] = [revisionsOf(from), revisionsOf(to)];
  let shared = 0;
  while (shared < back.length && back[shared]?.revision === forth[shared]?.revision) shared++;
  const undone = movesOf(back.slice(shared)).map((move) => ({ ...move, isUndone: true }));
  lastAsked = { from, to, moves: [...undone.reverse(), ...movesOf(forth.slice(shared))] };
  return lastAsked.moves;
}

/** Nothing where the move takes the arc away. */
function after({ edit, isUndone, arcCount }: Move, arc: number): number | undefined {
  if (edit.kind === "addArc") return isUndone && arc === arcCount ? undefined : arc;
  if (edit.kind !== "deleteArc" || arc < edit.arc) return arc;
  if (isUndone) return arc + 1;
  return arc === edit.arc ? undefined : arc - 1;
}

/** The arc's number in `doc`; nothing where it is gone. */
export function arcIn(doc: Doc, { arc, on = doc }: ArcPlace): number | undefined {
  if (on.id !== doc.id) return undefined;
  const moves = movesBetween(on, doc);
  const found = moves.reduce<number | undefined>((at, move) => (at === undefined ? at : after(move, at)), arc);
  return found !== undefined && found < doc.arcCount ? found : undefined;
}

/** The number that the arc would have if none had ever been deleted. */
function keyOf(on: Doc, arc: number): number {
  const deletions = revisionsOf(on).flatMap((each) => editsOf(each).filter((edit) => edit.kind === "deleteArc"));
  return deletions.reduceRight((at, edit) => (at >= edit.arc ? at + 1 : at), arc);
}

/** A row that was fetched for the revision `on`, as it stands in `doc`. It keeps its number until new rows come. */
export function rowIn(doc: Doc, on: Doc, { arc, from, to, cells: amounts }: Row): ShownRow {
  const cells: Arc = { from, to, ...amounts };
  let at: number | undefined = arc;
  let isBehind = false;
  for (const move of movesBetween(on, doc)) {
    const { edit, isUndone } = move;
    if (edit.kind === "setCell" && edit.arc === at) {
      const text = isUndone ? edit.was : edit.text;
      if (text === undefined) isBehind = true;
      else cells[edit.field] = text;
    }
    isBehind ||= !isTextEdit(edit);
    if (at !== undefined) at = after(move, at);
  }
  return { key: keyOf(on, arc), arc, on, cells, isGone: at === undefined, isBehind };
}
