// Edits to the instance. Changes of text and shape are made here; anything with arithmetic goes to the core.
import {
  type Arc,
  type Edit,
  type Field,
  type FlowOutcome,
  failure,
  type Instance,
  nodesOf,
  pathText,
  setText,
} from "#api/basics";
import { askSolver } from "../worker/client.ts";
import { whileBusy } from "./answers.ts";
import { notes, report } from "./messages.ts";
import { changeDoc, changeInstance, doc, instance } from "./workspace.ts";

function whyNoFlow(flow: Exclude<FlowOutcome, { status: "found" }>, size: number): string {
  if (flow.status === "unbounded")
    return `There is no maximum: every arc of ${pathText(flow.path.slice(0, 20), flow.path.length)} has unlimited capacity.`;
  const [forced, allowed] = flow.direction === "in" ? ["into", "out"] : ["out of", "in"];
  return `No flow meets the lower bounds: they force ${flow.forced} ${forced} ${setText(flow.nodes, size)}, and capacities let only ${flow.allowed} ${allowed}.`;
}

/** Tells whether the edit was made. `done` is the note to show if so. */
export async function editInCore(edit: Edit, done?: string): Promise<boolean> {
  const before = doc.value;
  if (!before) return false;
  const result = await whileBusy(() => askSolver(before, (solver) => solver.edit(edit)));
  // The result is about an instance that the user has since left or typed over.
  if (doc.value !== before && (before.kind === "data" || doc.value?.kind !== "file" || doc.value.id !== before.id))
    return false;
  const { flow, size = 0, instance: edited } = result.ok ? result.value : {};
  if (!result.ok || (flow && flow.status !== "found")) {
    report(
      "Nothing was changed",
      result.ok ? failure("invalid", flow && flow.status !== "found" ? whyNoFlow(flow, size) : "") : result,
    );
    return false;
  }
  if (edited) changeDoc({ kind: "data", instance: edited });
  else if (doc.value?.kind === "file") changeDoc({ ...doc.value, edits: [...doc.value.edits, edit] });
  const note = flow ? `Found a flow of value ${flow.value}.` : done;
  if (note) notes.value = [note];
  return true;
}

/** Retyping the last mention of a placed node renames it, so that it keeps its place and leaves no stray node. */
function withEndRetyped(next: Instance, oldName: string, newName: string): Instance {
  const isUsed = (name: string) => next.arcs.some(({ from, to }) => from.trim() === name || to.trim() === name);
  if (!next.nodes || isUsed(oldName) || oldName === next.source || oldName === next.sink) return next;
  const isTaken = newName === "" || next.nodes.some(({ id }) => id === newName);
  return {
    ...next,
    nodes: next.nodes.flatMap((node) => (node.id !== oldName ? [node] : isTaken ? [] : [{ ...node, id: newName }])),
  };
}

export function withCell(old: Instance, arc: number, field: Field, text: string): Instance {
  const next = { ...old, arcs: old.arcs.map((each, at) => (at === arc ? { ...each, [field]: text } : each)) };
  return field === "from" || field === "to"
    ? withEndRetyped(next, old.arcs[arc]?.[field].trim() ?? "", text.trim())
    : next;
}

function edit(inCore: Edit, onData: (old: Instance) => Instance, gesture?: string): void {
  if (instance.value) changeInstance(onData, gesture);
  else editInCore(inCore);
}

export const EMPTY_ARC: Arc = { from: "", to: "", capacity: "" };

export function setCell(arc: number, field: Field, text: string): void {
  edit({ kind: "setCell", arc, field, text }, (old) => withCell(old, arc, field, text), `${arc} ${field}`);
}

export function addArc(arc: Arc = EMPTY_ARC): void {
  edit({ kind: "addArc", arc }, (old) => ({ ...old, arcs: [...old.arcs, arc] }));
}

export function deleteArc(arc: number): void {
  edit({ kind: "deleteArc", arc }, (old) => {
    // The terminals stay nodes even when their last arc goes.
    const kept = nodesOf(old).filter(
      ({ id }) => id === old.source || id === old.sink || old.nodes?.some((node) => node.id === id),
    );
    const arcs = old.arcs.filter((_, at) => at !== arc);
    const nodes = kept.filter(({ id, x }) => x !== undefined || !arcs.some(({ from, to }) => from === id || to === id));
    return { ...old, nodes, arcs };
  });
}

export function setTerminal(role: "source" | "sink", name: string): void {
  edit({ kind: "setTerminals", [role]: name }, (old) => ({ ...old, [role]: name }));
}
