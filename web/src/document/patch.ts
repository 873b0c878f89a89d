// The difference between two small instances, so that an edit is stored and undone in a few bytes.
import type { Arc, Instance, NodeEntry } from "#api/basics";

/** `added` takes the place of `removed` items, from `at` on. */
export interface Splice<Item> {
  at: number;
  removed: number;
  added: Item[];
}

export interface Patch {
  name?: string;
  source?: string;
  sink?: string;
  nodes?: Splice<NodeEntry>;
  arcs?: Splice<Arc>;
}

function spliceBetween<Item>(old: Item[], next: Item[]): Splice<Item> | undefined {
  const isSame = (a?: Item, b?: Item) => a === b || JSON.stringify(a) === JSON.stringify(b);
  const most = Math.min(old.length, next.length);
  let [at, fromEnd] = [0, 0];
  while (at < most && isSame(old[at], next[at])) at++;
  while (at + fromEnd < most && isSame(old.at(-1 - fromEnd), next.at(-1 - fromEnd))) fromEnd++;
  const splice = { at, removed: old.length - at - fromEnd, added: next.slice(at, next.length - fromEnd) };
  return splice.removed > 0 || splice.added.length > 0 ? splice : undefined;
}

function spliced<Item>(items: Item[], { at, removed, added }: Splice<Item>): Item[] {
  return items.slice(0, at).concat(added, items.slice(at + removed));
}

export function patchBetween(old: Instance, next: Instance): Patch {
  const patch: Patch = {};
  for (const key of ["name", "source", "sink"] as const) if (next[key] !== old[key]) patch[key] = next[key] ?? "";
  const [nodes, arcs] = [spliceBetween(old.nodes ?? [], next.nodes ?? []), spliceBetween(old.arcs, next.arcs)];
  return { ...patch, ...(nodes && { nodes }), ...(arcs && { arcs }) };
}

/** Arcs that the patch leaves alone stay the same objects, so their rows are not drawn again. */
export function patched(old: Instance, { nodes, arcs, ...texts }: Patch): Instance {
  return {
    ...old,
    ...texts,
    ...(nodes && { nodes: spliced(old.nodes ?? [], nodes) }),
    ...(arcs && { arcs: spliced(old.arcs, arcs) }),
  };
}
