import type { Objective, Step, Timing } from "./answers.js";

export interface RerouteOptions extends Objective {
  /** In seconds. The default is 10, and Infinity is none. */
  timeLimit?: number;
  /** Gets the answer as it stands, up to 20 times a second. It may return false to stop, and may not call the solver. */
  onProgress?: (soFar: StoppedSearch) => unknown;
}

export interface FlowChange {
  arc: number;
  from: string;
  to: string;
  field: "flow";
  old: string;
  new: string;
  /** `new` less `old`. */
  by: string;
  cost: string;
}

export interface Move {
  /** How much more is sent along the path. With a minus sign, that much less is. */
  amount: string;
  /** From the source to the sink, or a round that ends where it starts. */
  path: Step[];
}

/** A checker that is apart from the search has confirmed its bounds, its balance, its source side and its cost. */
export interface NewFlow {
  cost: string;
  distance: number;
  /** False for k > 1: the flow is still exact, but a cheaper one may be a millionth away, and costs are rounded. */
  exact: boolean;
  changes: FlowChange[];
  /** No blocking edge leaves it under the new flow. */
  sourceSide: string[];
  flowValue: string;
  /** The first 20. Unless there are more, they add up to the changes. */
  moves: Move[];
  hasMoreMoves: boolean;
}

interface Searched {
  /** No answer costs less. It is the cost where that is optimal and exact, and `"inf"` where there is no answer. */
  bound: string;
  /** The bound as a distance, where it is finite. */
  boundDistance?: number;
  /** How many parts the search has examined. */
  branches: number;
  timing: Timing;
}

export type FinishedSearch = Searched & NewFlow & { status: "optimal" };

/** It has the best flow so far, if any was found. */
export type StoppedSearch = Searched & (NewFlow | { [Key in keyof NewFlow]?: never }) & { status: "stopped" };

/** `path` blocks under any flow. It is empty where no single path is to blame. */
export type FailedSearch = Searched & { status: "impossible"; path: Step[] };

export type Rerouting = FinishedSearch | StoppedSearch | FailedSearch;
