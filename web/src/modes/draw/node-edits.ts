import { type Instance, namedTerminals, nodesOf, type Point, ROLES, type Role } from "#api/basics";
import type { Positions } from "#api/drawing";
import { withTerminals } from "../../document/node-data.ts";

/**
 * Returns a copy of the network in which each node has a fixed position. The automatic layout then no longer moves the
 * nodes after an edit.
 */
export function pinned(old: Instance, positions: Positions): Instance {
  return { ...old, nodes: nodesOf(old).map((node) => ({ ...node, ...positions.get(node.id) })) };
}

/** Returns the instance with a node moved to a point. The node is added if the instance does not list it. */
export function withNodeAt(old: Instance, id: string, { x, y }: Point): Instance {
  const placed = { id, x: Math.round(x), y: Math.round(y) };
  const nodes = old.nodes ?? [];
  if (!nodes.some((node) => node.id === id)) return { ...old, nodes: [...nodes, placed] };
  return { ...old, nodes: nodes.map((node) => (node.id === id ? { ...node, ...placed } : node)) };
}

/** Returns the first name in the sequence a, b, …, z, a1, b1, … that is not taken. */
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
    sources: old.sources?.map(renamed),
    sinks: old.sinks?.map(renamed),
    nodes: old.nodes?.map((node) => ({ ...node, id: renamed(node.id) })),
    arcs: old.arcs.map((arc) => ({ ...arc, from: renamed(arc.from), to: renamed(arc.to) })),
  };
}

export function withoutNode(old: Instance, id: string): Instance {
  const others = (role: Role) => namedTerminals(old, role).filter((name) => name !== id);
  return {
    ...ROLES.reduce((next, role) => withTerminals(next, role, others(role)), old),
    nodes: old.nodes?.filter((node) => node.id !== id),
    arcs: old.arcs.filter(({ from, to }) => from.trim() !== id && to.trim() !== id),
  };
}
