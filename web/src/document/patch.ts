// A patch is the difference between two versions of a small network. It lets an edit be stored in a few bytes.
import type { Arc, Instance, NodeEntry } from "#api/basics";

/** A change to a list, as in Array.splice: starting at index `at`, `removed` items are replaced by `added`. */
export interface Splice<Item> {
  at: number;
  removed: number;
  added: Item[];
}

export interface Patch {
  name?: string;
  source?: string;
  sink?: string;
  sources?: string[];
  sinks?: string[];
  nodes?: Splice<NodeEntry>;
  arcs?: Splice<Arc>;
}

/** Returns the shortest single splice that turns `old` into `next`, or undefined if the lists are equal. */
function spliceBetween<Item>(old: Item[], next: Item[]): Splice<Item> | undefined {
  const isSame = (a?: Item, b?: Item) => a === b || JSON.stringify(a) === JSON.stringify(b);
  const commonLength = Math.min(old.length, next.length);
  let [at, fromEnd] = [0, 0];
  while (at < commonLength && isSame(old[at], next[at])) at++;
  while (at + fromEnd < commonLength && isSame(old.at(-1 - fromEnd), next.at(-1 - fromEnd))) fromEnd++;
  const splice = { at, removed: old.length - at - fromEnd, added: next.slice(at, next.length - fromEnd) };
  return splice.removed > 0 || splice.added.length > 0 ? splice : undefined;
}

function spliced<Item>(items: Item[], { at, removed, added }: Splice<Item>): Item[] {
  return items.slice(0, at).concat(added, items.slice(at + removed));
}

export function patchBetween(old: Instance, next: Instance): Patch {
  const patch: Patch = {};
  for (const key of ["name", "source", "sink"] as const) if (next[key] !== old[key]) patch[key] = next[key] ?? "";
  for (const key of ["sources", "sinks"] as const)
    if (spliceBetween(old[key] ?? [], next[key] ?? [])) patch[key] = next[key] ?? [];
  const [nodes, arcs] = [spliceBetween(old.nodes ?? [], next.nodes ?? []), spliceBetween(old.arcs, next.arcs)];
  return { ...patch, ...(nodes && { nodes }), ...(arcs && { arcs }) };
}

/**
 * Returns `old` with a diff from `patchBetween` applied. Unchanged arcs remain the same objects, so their table rows
 * are not rendered again.
 */
export function patched(old: Instance, { nodes, arcs, ...texts }: Patch): Instance {
  return {
    ...old,
    ...texts,
    ...(nodes && { nodes: spliced(old.nodes ?? [], nodes) }),
    ...(arcs && { arcs: spliced(old.arcs, arcs) }),
  };
}
