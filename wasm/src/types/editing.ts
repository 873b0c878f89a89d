import type { InverseOptions, PathEdge, Problem } from "./answers.js";
import type { Amount, AmountField, Arc, Edge, Field, NodeField } from "./instance.js";
import type { Summary } from "./loading.js";
import type { FlowChange } from "./rerouting.js";

/** A change to the loaded instance. The same edits on the same input always give the same instance. */
export type Edit =
  /** Sets one field of one arc. Invalid text is stored too, but the instance cannot be solved until it is corrected. */
  | { kind: "setCell"; arc: number; field: Field; text: string }
  | { kind: "addArc"; arc: Arc }
  | { kind: "deleteArc"; arc: number }
  /** Sets one field of one node. An empty `text` clears it. */
  | { kind: "setNodeCell"; node: string; field: NodeField; text: string }
  /** Names one or several sources or sinks. With an empty list, the supplies or the demands decide. */
  | { kind: "setTerminals"; source?: string | string[]; sink?: string | string[] }
  /** Sets `field` on every arc to `value`, which may be `"inf"`. */
  | { kind: "fill"; field: AmountField; value: Amount }
  /**
   * Sets `field` on every arc to a percentage of the arc's capacity. On an arc of infinite capacity, `delta` and `beta`
   * (how far the bounds may move) are set to `inf`, and any other field is left unchanged.
   */
  | { kind: "fillPercent"; field: AmountField; percent: Amount }
  /**
   * Sends flow along a connected path: it adds `amount` on the forward edges and subtracts it on the backward ones.
   * With `withinBounds`, an amount that would violate a bound is refused.
   */
  | { kind: "send"; path: Edge[]; amount: Amount; withinBounds?: boolean }
  /**
   * Finds a feasible flow, a maximum flow or the valid flow that is nearest to the given one, as `goal` says. It is
   * written into the instance if there is one. The given flow may have errors.
   */
  | { kind: "findFlow"; goal: "feasible" | "maximum" | "nearest" }
  /**
   * Solves `problem` and writes the resulting changes into the instance. With `afterRepair`, the repair problem is
   * solved first, and its changes are written too.
   */
  | ({ kind: "apply"; problem: Problem } & InverseOptions);

/** The outcome of a search for a flow. */
export type FlowOutcome =
  /** The nearest flow also has its `changes` to the given flow, and their total `cost`: the sum of wFlow · |change|. */
  | { status: "found"; value: string; cost?: string; changes?: FlowChange[] }
  /**
   * No feasible flow exists, and the set `nodes` shows why. If `direction` is "in", the lower bounds force `forced`
   * units of flow into the set, but the capacities let only `allowed` units out. If it is "out", the reverse holds.
   */
  | { status: "none"; nodes: string[]; direction: "in" | "out"; forced: string; allowed: string }
  /** No maximum flow exists, because every arc of the source-to-sink `path` has unlimited capacity. */
  | { status: "unbounded"; path: PathEdge[] };

/** The result of a successful edit. */
export interface Edited {
  summary: Summary;
  /** The outcome of a `findFlow` edit. Other edits leave it out. */
  flow?: FlowOutcome;
}
