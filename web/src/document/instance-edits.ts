// Edits a small network, whose arcs the page holds itself: sets a cell, adds or deletes an arc, or chooses the source
// or sink. For a large network, the C++ core makes the same edits.
import { type Arc, type Field, hasNodeData, type Instance, nodesOf, ROLES, type TextEdit } from "#api/basics";
import { isTerminal, withNodeCell, withTerminals } from "./node-data.ts";

export const EMPTY_ARC: Arc = { from: "", to: "", capacity: "" };

/**
 * Updates the list of nodes after the user has changed an arc's tail or head from `oldName` to `newName`. If that edit
 * leaves the old node isolated, the node is renamed to `newName`, and so keeps its position in the drawing. If
 * `newName` is empty or taken, the isolated node is removed instead. Terminals are never changed, and a node with data
 * is never removed.
 */
function withEndRetyped(next: Instance, oldName: string, newName: string): Instance {
  const isUsed = (name: string) => next.arcs.some(({ from, to }) => from.trim() === name || to.trim() === name);
  if (!next.nodes || isUsed(oldName) || isTerminal(next, oldName)) return next;
  const isTaken = newName === "" || next.nodes.some(({ id }) => id === newName);
  return {
    ...next,
    nodes: next.nodes.flatMap((node) => {
      if (node.id !== oldName) return node;
      if (!isTaken) return { ...node, id: newName };
      return hasNodeData(node) ? node : [];
    }),
  };
}

export function withCell(old: Instance, arc: number, field: Field, text: string): Instance {
  const next = { ...old, arcs: old.arcs.map((each, at) => (at === arc ? { ...each, [field]: text } : each)) };
  return field === "from" || field === "to"
    ? withEndRetyped(next, old.arcs[arc]?.[field].trim() ?? "", text.trim())
    : next;
}

function withoutArc(old: Instance, arc: number): Instance {
  // Terminals remain nodes even when their last arc is deleted.
  const kept = nodesOf(old).filter(({ id }) => isTerminal(old, id) || old.nodes?.some((node) => node.id === id));
  const arcs = old.arcs.filter((_, at) => at !== arc);
  const nodes = kept.filter(
    (node) =>
      node.x !== undefined || hasNodeData(node) || !arcs.some(({ from, to }) => from === node.id || to === node.id),
  );
  return { ...old, nodes, arcs };
}

export function withEdit(old: Instance, edit: TextEdit): Instance {
  switch (edit.kind) {
    case "setCell":
      return withCell(old, edit.arc, edit.field, edit.text);
    case "addArc":
      return { ...old, arcs: [...old.arcs, edit.arc] };
    case "deleteArc":
      return withoutArc(old, edit.arc);
    case "setTerminals":
      return ROLES.reduce((next, role) => {
        const names = edit[role];
        return names === undefined ? next : withTerminals(next, role, names);
      }, old);
    case "setNodeCell":
      return withNodeCell(old, edit.node, edit.field, edit.text);
  }
}
