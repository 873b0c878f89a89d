import { type Instance, nodesOf, type Point } from "#api/basics";
import type { Places } from "#api/drawing";

/** Gives every node the position at which it is drawn, so that changing one leaves the others where they are. */
export function pinned(old: Instance, places: Places): Instance {
  return { ...old, nodes: nodesOf(old).map((node) => ({ ...node, ...places.get(node.id) })) };
}

export function withNodeAt(old: Instance, id: string, { x, y }: Point): Instance {
  const placed = { id, x: Math.round(x), y: Math.round(y) };
  const nodes = old.nodes ?? [];
  return {
    ...old,
    nodes: nodes.some((node) => node.id === id)
      ? nodes.map((node) => (node.id === id ? placed : node))
      : [...nodes, placed],
  };
}

export function unusedName(isTaken: (name: string) => boolean): string {
  for (let at = 0; ; at++) {
    const name = `${String.fromCharCode(97 + (at % 26))}${Math.floor(at / 26) || ""}`;
    if (!isTaken(name)) return name;
  }
}

export function withNodeRenamed(old: Instance, id: string, name: string): Instance {
  const renamed = (each: string) => (each.trim() === id ? name : each);
  return {
    ...old,
    source: renamed(old.source),
    sink: renamed(old.sink),
    nodes: old.nodes?.map((node) => ({ ...node, id: renamed(node.id) })),
    arcs: old.arcs.map((arc) => ({ ...arc, from: renamed(arc.from), to: renamed(arc.to) })),
  };
}

export function withoutNode(old: Instance, id: string): Instance {
  return {
    ...old,
    source: old.source === id ? "" : old.source,
    sink: old.sink === id ? "" : old.sink,
    nodes: old.nodes?.filter((node) => node.id !== id),
    arcs: old.arcs.filter(({ from, to }) => from.trim() !== id && to.trim() !== id),
  };
}
