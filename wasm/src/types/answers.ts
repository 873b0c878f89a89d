import type { AddedArc, Amount, Edge } from "./instance.js";

/**
 * The two problems that reduce to a minimum cut.
 * - `inverse` changes the arcs' bounds so that the given flow becomes maximum. Each bound has an allowance, which
 *   limits how far it may move.
 * - `repair` increases the allowances until the inverse problem has a solution.
 */
export type Problem = "repair" | "inverse";

/**
 * The ways to compute the total cost of several changes. Each change has a weight and a size.
 * - `lk`: the sum of weight · size^k.
 * - `linf`: the largest weight · size.
 * - `hamming-sum`: the sum of the weights.
 * - `hamming-max`: the largest weight.
 */
export type Distance = "lk" | "linf" | "hamming-sum" | "hamming-max";

export interface CheckOptions {
  /**
   * If true, lower bounds cannot move: every arc's `beta` (how far its lower bound may rise) is treated as 0. The
   * inverse problem then changes only capacities. The repair problem changes only `delta` (how far a capacity may
   * drop).
   */
  fixedLower?: boolean;
}

/**
 * Selects one of several optimal answers.
 * - A number is an index into `Optimal.answers`. The default is 0.
 * - `"fewest"` selects an answer with the fewest changes.
 * - `"inverse"` is only for the repair problem. Optimal repairs all cost the same, but the inverse problem that follows
 *   may cost more after one than after another. This selects the repair that minimises that later cost. The repair may
 *   include a change that serves only this purpose.
 */
export type AnswerPick = number | "fewest" | "inverse";

/** Says what is minimised. The default is the distance `lk` with k = 1. The other distances ignore `k`. */
export interface Objective extends CheckOptions {
  distance?: Distance;
  /** The exponent k, from 1 to 100. It applies when `distance` is `"lk"`. */
  k?: Amount;
  /**
   * Selects the answer to return if several are optimal, for example `{ repair: "fewest" }`. The default is 0, the
   * first answer. Any other selection requires the exponent k to be a whole number.
   */
  picks?: Partial<Record<Problem, AnswerPick>>;
}

export interface SolveOptions extends Objective {
  /** If true, the result includes a proof of optimality. Code that is independent of the solver checks the proof. */
  proof?: boolean;
  /** Which answer to return if several are optimal. It overrides the entry in `picks` for the problem being solved. */
  prefer?: Exclude<AnswerPick, number>;
  /**
   * If true, the result lists the optimal answers in `answers`, and the edges that they change in `changedBy`. This
   * option requires k to be a whole number.
   */
  all?: boolean;
  /** The maximum number of optimal answers to list when `all` is set. The default is 20. */
  limit?: number;
  /**
   * If true, the result includes `ranges`: how far each weight can change while the answer stays optimal. It needs the
   * distance `hamming-sum`, or `lk` with a whole-number k.
   */
  ranges?: boolean;
}

export interface InverseOptions extends SolveOptions {
  /**
   * If true, the repair problem is solved first, under the same objective. The repair increases the allowances (how far
   * each bound may move). The inverse problem is then solved with the increased allowances.
   */
  afterRepair?: boolean;
}

/** The time that was spent on reading the instance and on solving, in milliseconds. */
export interface Timing {
  readMs: number;
  solveMs: number;
}

/**
 * A residual edge with the names of its ends. It runs from `tail` to `head`, so for a backward edge `tail` is the arc's
 * `to` and `head` is the arc's `from`.
 */
export interface PathEdge extends Edge, AddedArc {
  tail: string;
  head: string;
}

/** An alias of `PathEdge`, kept for compatibility. */
export type Step = PathEdge;

/**
 * One change in a solution: the arc's `field` goes from `old` to `new`. `from` and `to` are the arc's own ends, and are
 * not swapped for a backward edge.
 */
export interface Change extends Edge, AddedArc {
  from: string;
  to: string;
  field: "delta" | "beta" | "capacity" | "lower";
  old: string;
  new: string;
  cost: string;
}

/**
 * The weight (cost factor) of one edge that a solution could change. `from` and `to` are the arc's own ends, and are
 * not swapped for a backward edge.
 */
export interface Weight extends Edge, AddedArc {
  from: string;
  to: string;
  field: "wDelta" | "wBeta" | "wCapacity" | "wLower";
  weight: string;
  /** True if the returned answer changes this edge. */
  isChanged: boolean;
}

/** Describes how the optimal cost depends on one weight, with the rest of the instance fixed. */
export interface WeightRange extends Weight {
  /** The returned answer stays optimal exactly while `low` ≤ weight ≤ `high`. `high` may be `"inf"`. */
  low: string;
  high: string;
  /**
   * If the weight is set to w, the optimal cost is min(`leastCost` + `rate` · w, `mostCost`). `mostCost` may be
   * `"inf"`.
   */
  rate: string;
  leastCost: string;
  mostCost: string;
}

/**
 * Says whether an edge is changed by every optimal answer, by only some, or by none. `"undecided"` means that the
 * solver reached its work limit before it could decide between `"some"` and `"none"`.
 */
export type ChangedBy = "every" | "some" | "none" | "undecided";

/**
 * A proof that no solution is cheaper. Every solution must change the edges of some source-sink cut. An edge's `price`
 * is the cost of changing it.
 * - If the cost is the sum of the prices, the proof is a flow in the network whose capacities are the prices. The
 *   flow's value equals the optimal cost, so no cut is cheaper.
 * - If the cost is the largest price, the proof is a source-to-sink path on which every price is at least the optimal
 *   cost. Every cut contains an edge of this path.
 */
export type Proof =
  { flow: (PathEdge & { amount: string; price: string })[] } | { path: (PathEdge & { price: string })[] };

/** The full length of each list in a result, even if only part of the list was returned. It is 0 for an absent list. */
export interface Counts {
  path: number;
  sourceSide: number;
  changes: number;
  proof: number;
}

interface Answer {
  counts: Counts;
  timing: Timing;
}

/**
 * Says whether the flow can be made maximum by moving the arcs' bounds within their allowed limits. If so, `sourceSide`
 * is the source side of a cut that can be saturated. If not, `path` remains an augmenting path for every allowed choice
 * of bounds.
 */
export type Verdict = Answer & ({ feasible: true; sourceSide: string[] } | { feasible: false; path: PathEdge[] });

/** An optimal answer to the repair or the inverse problem. */
export interface Optimal extends Answer {
  status: "optimal";
  cost: string;
  /** A floating-point number: the k-th root of `cost` for the objective `"lk"`, and `cost` itself otherwise. */
  distance: number;
  /** True if the costs are exact. They are rounded only if the objective's exponent k is not a whole number. */
  exact: boolean;
  changes: Change[];
  sourceSide: string[];
  proof?: Proof;
  /** True if `proof` passed a check that is independent of the solver. Present only if a proof was requested. */
  proofChecked?: boolean;
  /**
   * The equally cheap optimal answers, if `all` was requested. The first is the one that is returned by default. No
   * answer contains a change that could be left out.
   */
  answers?: Change[][];
  /** True if there are more optimal answers than `answers` lists. */
  moreAnswers?: boolean;
  /** The number of changes in each of `answers`. */
  answerSizes?: number[];
  /**
   * Lists the edges that optimal answers change, grouped by `ChangedBy`. All optimal answers count, even those that
   * `limit` cuts from `answers`. Present only if `all` was requested.
   */
  changedBy?: Record<Exclude<ChangedBy, "none">, Edge[]>;
  /**
   * The optimal cost of the inverse problem once this answer to the repair problem is applied. It is present only if
   * `prefer` or `picks.repair` is `"inverse"`.
   */
  inverseCost?: string;
  /** The range of each weight over which the answer stays optimal, if `ranges` was requested. */
  ranges?: WeightRange[];
  /** The number of entries in `ranges`. */
  rangeCount?: number;
}

/** The result for a problem with no solution. `path` is an augmenting path that no permitted change can remove. */
export interface Impossible extends Answer {
  status: "impossible";
  path: PathEdge[];
}

export type Solution = Optimal | Impossible;
