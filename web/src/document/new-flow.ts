import type { FlowChange } from "#api/basics";
import { type Doc, type EditStep, type FileEdit, withStep } from "./doc.ts";
import { patchBetween } from "./patch.ts";

/** Returns a new revision of `doc` in which the given arcs have their new flow values. */
export function withNewFlow(doc: Doc, all: FlowChange[]): Doc & { step: EditStep } {
  // The flow on an added arc is not stored, since it follows from the others.
  const changes = all.filter(({ added }) => !added);
  const { instance } = doc;
  const editOf = ({ arc, field, new: text }: FlowChange): FileEdit => ({ kind: "setCell", arc, field, text });
  if (!instance) return withStep(doc, { edits: changes.map(editOf) });
  const flows = new Map(changes.map((change) => [change.arc, change.new]));
  const arcs = instance.arcs.map((cells, arc) => (flows.has(arc) ? { ...cells, flow: flows.get(arc) } : cells));
  return withStep(doc, { patch: patchBetween(instance, { ...instance, arcs }) });
}
