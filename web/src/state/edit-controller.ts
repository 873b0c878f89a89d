// Applies the user's edits to the network. A plain text edit, such as typing in a cell, is applied at once. An edit
// that must be computed, such as finding a flow, goes to the C++ core in the worker. Its result is applied only if the
// network has not changed in the meantime.
import { signal } from "@preact/signals";
import {
  type Edit,
  type EngineEdit,
  type Failure,
  type Field,
  type FlowChange,
  FOLLOWS_REPAIR,
  failure,
  foundFlowText,
  type Instance,
  type NodeField,
  type Problem,
  type Role,
  type TextEdit,
  whyNoFlow,
} from "#api/basics";
import { type Doc, editsOf, newId } from "../document/doc.ts";
import { EMPTY_ARC, withEdit } from "../document/instance-edits.ts";
import { withNewFlow } from "../document/new-flow.ts";
import { patchBetween } from "../document/patch.ts";
import { type ArcPlace, arcIn, type ShownRow } from "../document/rows.ts";
import { ANY_OBJECTIVE } from "../worker/protocol.ts";
import type { SolverClient } from "../worker/solver-client.ts";
import type { Answers } from "./solving/solve-controller.ts";
import type { Messages } from "./workspace/messages.ts";
import type { Workspace } from "./workspace/workspace.ts";

export type FillEdit = Extract<Edit, { kind: "fill" | "fillPercent" | "findFlow" }>;

const NOT_CHANGED = "Nothing was changed";
const APPLIED = "The changes are written into the network. Undo takes them back.";

export class EditController {
  /** What the last search for the nearest valid flow changed, and the revision that it made. */
  readonly nearestFlow = signal<{ revision: string; text: string; changes: FlowChange[] } | undefined>(undefined);
  private lastFill: Promise<unknown> = Promise.resolve();
  /**
   * The result of each finished `fillIn` call, keyed by the revision that the call edited. A queued call uses this map
   * to find the latest result, and edits that.
   */
  private readonly fillResults = new Map<string, Doc>();

  constructor(
    private readonly workspace: Workspace,
    private readonly solver: SolverClient,
    private readonly messages: Messages,
  ) {}

  /**
   * Replaces the network by `change(network)`. Does nothing if the network is so large that only the worker holds its
   * arcs.
   */
  changeInstance(change: (old: Instance) => Instance, gesture?: string): void {
    const old = this.workspace.instance.peek();
    if (!old) return;
    const next = change(old);
    this.workspace.edit((base) => ({ patch: patchBetween(base.instance ?? old, next) }), { gesture });
  }

  setCell(place: ArcPlace | ShownRow, field: Field, text: string): void {
    const doc = this.workspace.doc.peek();
    const arc = doc && arcIn(doc, place);
    if (!doc || arc === undefined) return;
    const gesture = `cell ${arc} ${field}`;
    const oldText = "cells" in place && !place.isBehind ? `${place.cells[field] ?? ""}` : undefined;
    const was = gesture === this.workspace.gesture.peek() ? editsOf(doc)[0]?.was : oldText;
    this.applyTextEdits([{ kind: "setCell", arc, field, text, was }], gesture);
  }

  /**
   * Writes a pasted block of cells into the table of arcs, starting at the row `place`. The block's columns go into
   * `fields`. If the block runs past the last row, arcs are added to the network.
   */
  setBlock(place: ArcPlace, fields: Field[], block: string[][]): void {
    const doc = this.workspace.doc.peek();
    const arc = doc && arcIn(doc, place);
    if (!doc || arc === undefined) return;
    const added = Math.max(0, arc + block.length - doc.arcCount);
    this.applyTextEdits([
      ...Array.from({ length: added }, (): TextEdit => ({ kind: "addArc", arc: EMPTY_ARC })),
      ...block.flatMap((texts, down) =>
        fields
          .slice(0, texts.length)
          .map((field, right): TextEdit => ({ kind: "setCell", arc: arc + down, field, text: texts[right] ?? "" })),
      ),
    ]);
  }

  addArc(): void {
    this.applyTextEdits([{ kind: "addArc", arc: EMPTY_ARC }]);
  }

  deleteArc(place: ArcPlace): void {
    const doc = this.workspace.doc.peek();
    const arc = doc && arcIn(doc, place);
    if (arc !== undefined) this.applyTextEdits([{ kind: "deleteArc", arc }]);
  }

  /** Names the sources or the sinks. With an empty list, the supplies or the demands decide. */
  setTerminal(role: Role, names: string | string[]): void {
    this.applyTextEdits([{ kind: "setTerminals", [role]: names }]);
  }

  setNodeCell(node: string, field: NodeField, text: string): void {
    const gesture = field === "noThrough" ? undefined : `node ${field} ${node}`;
    this.applyTextEdits([{ kind: "setNodeCell", node, field, text }], gesture);
  }

  /**
   * Fills one column of the table of arcs, for example with a constant or with a computed flow. Calls are queued, and
   * take effect in order.
   */
  fillIn(edit: FillEdit): void {
    const requestedOn = this.workspace.doc.peek();
    if (!requestedOn) return;
    const thisFill = this.lastFill.then(async () => {
      let on = requestedOn;
      for (let next: Doc | undefined = on; next; next = this.fillResults.get(on.revision)) on = next;
      const made = await this.editInCore(edit, on);
      if (made) this.fillResults.set(on.revision, made);
      if (this.lastFill === thisFill) this.fillResults.clear();
    });
    this.lastFill = thisFill;
  }

  /**
   * Sends flow along a path, and returns whether that succeeded. If the worker rejects the edit, `onRefusal` gets the
   * reason, so that the caller can show it beside the drawing.
   */
  async send(edit: Extract<Edit, { kind: "send" }>, onRefusal: (why: Failure) => void): Promise<boolean> {
    const doc = this.workspace.doc.peek();
    return Boolean(doc && (await this.editInCore(edit, doc, onRefusal)));
  }

  /**
   * Edits the network as the solution of `problem` says, without solving again. If the inverse problem first had to be
   * made feasible, by a repair or by a new flow, those changes are made too.
   */
  async apply({ doc, changed, rerouted }: Answers, problem: Problem): Promise<void> {
    const problems: Problem[] = FOLLOWS_REPAIR[problem] ? ["repair", problem] : [problem];
    const changes = Object.fromEntries(problems.map((each) => [each, Array.from(changed[each] ?? [])]));
    if (await this.editInCore({ kind: "applyChanges", changes }, doc, undefined, rerouted?.from))
      this.messages.notes.value = [APPLIED];
  }

  /**
   * Writes the new flow from a reroute search into the network. Shows an error instead if a value has too many digits.
   */
  async applyFlow(on: Doc, changes: FlowChange[]): Promise<void> {
    if (this.reportIfOutdated(on)) return;
    const next = withNewFlow(on, changes);
    const read = await this.solver.callOn(next, (solver) =>
      solver.analyse({ objective: ANY_OBJECTIVE, stage: "read", compare: [], around: "repair" }),
    );
    if (!read.ok) return this.messages.report(NOT_CHANGED, read);
    const { errors, errorCount } = read.value.summary;
    if (errorCount > 0) return this.messages.report(NOT_CHANGED, { ok: false, kind: "limit", errors, errorCount });
    if (this.reportIfOutdated(on)) return;
    this.workspace.edit(() => next.step, { revision: next.revision });
    this.messages.notes.value = [APPLIED];
  }

  /** Returns true, and shows an error, if the network on screen is no longer at this revision. */
  private reportIfOutdated({ revision }: Doc): boolean {
    if (this.workspace.doc.peek()?.revision === revision) return false;
    this.messages.report(NOT_CHANGED, failure("invalid", "The network was edited in the meantime. Ask again."));
    return true;
  }

  private applyTextEdits(edits: (TextEdit & { was?: string })[], gesture?: string): void {
    if (this.workspace.instance.peek()) this.changeInstance((old) => edits.reduce(withEdit, old), gesture);
    else this.workspace.edit(() => ({ edits }), { gesture });
  }

  /**
   * Applies `edit` in the C++ core, and returns the new revision. On failure, tells the user why and returns undefined.
   *
   * The parameter `on` is the revision to edit. The edit is refused if the revision `shown` is no longer on screen. The
   * two revisions differ only after a reroute search. The edit then applies to an off-screen copy of the network, which
   * holds the new flow.
   */
  private async editInCore(
    edit: EngineEdit,
    on: Doc,
    onRefusal = (why: Failure) => this.messages.report(NOT_CHANGED, why),
    shown = on,
  ): Promise<Doc | undefined> {
    if (this.reportIfOutdated(shown)) return undefined;
    const revision = newId();
    const result = await this.solver.callOn(on, (solver) => solver.edit(edit, revision, on.instance !== undefined));
    if (!result.ok) return void onRefusal(result);
    const { flow, nodeCount, instance, toStore } = result.value;
    if (flow && flow.status !== "found")
      return void this.messages.report(NOT_CHANGED, failure("invalid", whyNoFlow(flow, nodeCount)));
    if (this.reportIfOutdated(shown)) return undefined;
    if (instance) this.changeInstance(() => instance);
    else this.workspace.edit(() => ({ edits: [...(shown === on ? [] : editsOf(on)), toStore] }), { revision });
    const made = this.workspace.doc.peek();
    if (made && flow?.changes?.length)
      this.nearestFlow.value = { revision: made.revision, text: foundFlowText(flow), changes: flow.changes };
    else if (flow) this.messages.notes.value = [foundFlowText(flow)];
    return made;
  }
}
