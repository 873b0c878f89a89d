import type { Objective, PathEdge, Timing } from "./answers.js";
import type { AddedArc } from "./instance.js";

export interface RerouteOptions extends Objective {
  /** The time limit of the search, in seconds. The default is 10, and `Infinity` means no limit. */
  timeLimit?: number;
  /**
   * Receives the best flow found so far, up to 20 times a second. Return false to stop the search. The callback must
   * not call the solver's methods.
   */
  onProgress?: (soFar: StoppedSearch) => unknown;
}

/** The change to one arc's flow. The flow on an added arc follows from the others, and cannot be set by an edit. */
export interface FlowChange extends AddedArc {
  arc: number;
  from: string;
  to: string;
  field: "flow";
  old: string;
  new: string;
  /** The change in flow: `new` minus `old`. */
  by: string;
  cost: string;
}

/** One path or cycle in the decomposition of the difference between the new flow and the given flow. */
export interface Move {
  /** The extra flow that is sent along the path. A negative amount means that the flow is reduced. */
  amount: string;
  /** A path from the source to the sink, or a cycle. */
  path: PathEdge[];
}

/**
 * A flow found by `reroute`. The inverse problem is feasible for this flow. The flow's bounds and conservation,
 * `sourceSide` and `cost` have all been verified by code that is independent of the search.
 */
export interface NewFlow {
  cost: string;
  distance: number;
  /**
   * Whether the costs are exact. Costs are rounded if the exponent k is above 1. The flow may then cost up to a
   * millionth more than the optimum. The amount of flow on each arc is never rounded.
   */
  exact: boolean;
  changes: FlowChange[];
  /** The source side of a cut that the new flow saturates once the bounds are moved, within their allowances. */
  sourceSide: string[];
  flowValue: string;
  /**
   * The difference between the new and the given flow, decomposed into paths and cycles. At most 20 are listed, and
   * `hasMoreMoves` is true if there are more.
   */
  moves: Move[];
  hasMoreMoves: boolean;
}

interface Searched {
  /**
   * A lower bound on the optimal cost, or `"inf"` if the problem has no solution. It equals `cost` if `status` is
   * "optimal" and `exact` is true.
   */
  bound: string;
  /** The k-th root of `bound` for the distance `lk`, and otherwise `bound` itself. Absent if `bound` is infinite. */
  boundDistance?: number;
  /** The number of branch-and-bound nodes that the search has examined. */
  branches: number;
  timing: Timing;
}

export type FinishedSearch = Searched & NewFlow & { status: "optimal" };

/** The state of a search that has not finished. It includes the best flow so far, if one has been found. */
export type StoppedSearch = Searched & (NewFlow | { [Key in keyof NewFlow]?: never }) & { status: "stopped" };

/**
 * The result of `reroute` if the inverse problem is infeasible for every flow. `path` is the proof: a path that remains
 * augmenting for every flow and every allowed move of the bounds. If no single path proves infeasibility, `path` is
 * empty.
 */
export type FailedSearch = Searched & { status: "impossible"; path: PathEdge[] };

/**
 * The result of `reroute`. `status` says whether the search found the optimum, stopped early, or proved that there is
 * no solution.
 */
export type Rerouting = FinishedSearch | StoppedSearch | FailedSearch;
