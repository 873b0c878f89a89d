// Edits the node data and the terminals of a small network. For a large network, the C++ core makes the same edits.
import { type Instance, type NodeField, namedTerminals, nodesOf, ROLES, type Role } from "#api/basics";

/** Returns the name if there is exactly one, and otherwise "". */
export function soleName(names: string | string[]): string {
  const [first = "", second] = [names].flat();
  return second === undefined ? first : "";
}

/** Returns whether the instance names this node as a source or a sink. */
export const isTerminal = (instance: Instance, id: string) =>
  ROLES.some((role) => namedTerminals(instance, role).includes(id));

export function withTerminals(old: Instance, role: Role, names: string | string[]): Instance {
  const distinct = [...new Set([names].flat())].filter(Boolean);
  return { ...old, [role]: soleName(distinct), [`${role}s`]: distinct.length > 1 ? distinct : undefined };
}

export function withNodeCell(old: Instance, id: string, field: NodeField, text: string): Instance {
  const value = (field === "noThrough" ? text !== "" : text) || undefined;
  // All nodes are listed, so that they keep their order.
  return { ...old, nodes: nodesOf(old).map((node) => (node.id === id ? { ...node, [field]: value } : node)) };
}
