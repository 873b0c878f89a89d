// Helpers for networks that have node data or several terminals.
import type { Instance, NodeAmount, NodeEntry, NodeField } from "../types/index.js";

export const NODE_AMOUNTS: NodeAmount[] = ["supply", "demand", "capacity"];
export const NODE_FIELDS: NodeField[] = [...NODE_AMOUNTS, "supplyDelta", "demandDelta", "capacityDelta", "noThrough"];

export type Role = "source" | "sink";
export const ROLES: Role[] = ["source", "sink"];

export const hasField = (node: NodeEntry, field: NodeField) => node[field] === 0 || Boolean(node[field]);
export const hasNodeData = (node: NodeEntry) => NODE_FIELDS.some((field) => hasField(node, field));

/** Returns the fields that some node has. */
export const nodeFieldsInUse = (nodes: NodeEntry[]) =>
  NODE_FIELDS.filter((field) => nodes.some((node) => hasField(node, field)));

/** Returns whether the instance has no node data and no list of terminals, so that `trimf/1` can hold it. */
export const isPlain = ({ sources, sinks, nodes }: Instance) =>
  !sources?.length && !sinks?.length && !nodes?.some(hasNodeData);

/** Returns the names of the instance's sources or sinks, as far as they are given by name. */
export function namedTerminals(instance: Instance, role: Role): string[] {
  const several = instance[`${role}s`] ?? [];
  return several.length > 0 || !instance[role] ? several : [instance[role]];
}

/** Applies `rename` to an option that names one terminal or several. */
export function mapNames(names: string | string[] | undefined, rename: (name: string) => string) {
  return Array.isArray(names) ? names.map(rename) : names == null ? undefined : rename(names);
}
