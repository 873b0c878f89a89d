import type { InverseOptions, Problem, Step } from "./answers.js";
import type { Amount, AmountField, Arc, Edge, Field } from "./instance.js";
import type { Summary } from "./loading.js";

/** A change to the loaded instance. The same edits on the same input always give the same instance. */
export type Edit =
  /** Any text is taken; a bad one makes the instance a draft. */
  | { kind: "setCell"; arc: number; field: Field; text: string }
  | { kind: "addArc"; arc: Arc }
  | { kind: "deleteArc"; arc: number }
  | { kind: "setTerminals"; source?: string; sink?: string }
  /** Sets a whole column to `value`, which may be `"inf"`. */
  | { kind: "fill"; field: AmountField; value: Amount }
  /** Sets a whole column to a share of each capacity. Only allowances follow a capacity of `inf`; other cells stay. */
  | { kind: "fillPercent"; field: AmountField; percent: Amount }
  /**
   * Adds `amount` on the forward edges of a connected path, and takes it off the backward ones. With
   * `withinBounds`, an amount that does not fit is refused.
   */
  | { kind: "send"; path: Edge[]; amount: Amount; withinBounds?: boolean }
  /** Replaces the flow, if there is one of the kind. Works on a draft whose bounds and terminals are sound. */
  | { kind: "findFlow"; goal: "feasible" | "maximum" }
  /** Writes an optimal answer into the instance; with `afterRepair`, the repair too. */
  | ({ kind: "apply"; problem: Problem } & InverseOptions);

export type FlowOutcome =
  | { status: "found"; value: string }
  /** Lower bounds force `forced` into `nodes` (or out of them), and capacities let only `allowed` go the other way. */
  | { status: "none"; nodes: string[]; direction: "in" | "out"; forced: string; allowed: string }
  /** Every arc of `path` has unlimited capacity. */
  | { status: "unbounded"; path: Step[] };

export interface Edited {
  summary: Summary;
  /** From `findFlow`. */
  flow?: FlowOutcome;
}
