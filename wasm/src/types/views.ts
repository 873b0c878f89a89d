import type {
  ChangedBy,
  CheckOptions,
  InverseOptions,
  Objective,
  Problem,
  Solution,
  Verdict,
  Weight,
  WeightRange,
} from "./answers.js";
import type { AddedArc, AmountField, Field, NodeEntry, Side } from "./instance.js";
import type { Result } from "./result.js";

/** Selects a slice of a list. The default is the whole list. */
export interface Range {
  offset?: number;
  count?: number;
}

export interface SolutionQuery extends InverseOptions, Range {
  /** If true, the changes that all optimal answers share are left out of each entry of `Optimal.answers`. */
  differences?: boolean;
}

/** An edge encoded as one number: twice its arc's index, plus 1 for the backward edge. */
export type EdgeId = number;

export interface TieQuery extends InverseOptions {
  /** Stop counting optimal answers at this number. With the default, 1, the answers are not enumerated at all. */
  most?: number;
  /** If true, `TieFacts.leastInverseCost` is computed too. This applies only to the repair problem. */
  withInverse?: boolean;
  /** If true, the result also has `fewestChanges`, `every`, `some` and `place`, which take longer to compute. */
  detailed?: boolean;
}

/**
 * Describes the optimal answers to a problem, of which there may be several with the same cost. The "selected" answer
 * is the one that the option `picks` chooses.
 */
export interface TieFacts {
  count: number;
  hasMore: boolean;
  /**
   * The lowest cost that the inverse problem can have after an optimal repair. Repairs that cost the same can leave
   * inverse problems that cost different amounts. This key is absent if the selected repair already gives the lowest.
   */
  leastInverseCost?: string;
  /** The smallest number of changes in an optimal answer. It is present only with the option `detailed`. */
  fewestChanges?: number;
  /** The edges that every optimal answer changes. It is present only with the option `detailed`. */
  every?: EdgeId[];
  /**
   * The edges that some but not all optimal answers change. It is present only with the option `detailed`. An edge that
   * the solver could not classify within its work limit is in neither `every` nor `some`.
   */
  some?: EdgeId[];
  /**
   * The index of the selected answer in the list of optimal answers. It is present only if all of these hold:
   * - The option `detailed` is set.
   * - The option `picks` selects the answer by a rule (`"fewest"` or `"inverse"`).
   * - The index is less than `count`.
   */
  place?: number;
}

export interface WeightQuery extends InverseOptions, Range {
  onlyChanged?: boolean;
  /** Restricts the list to this one edge. */
  edge?: EdgeId;
}

/**
 * One item in the result of `Views.weights`: the weight (cost factor) of an edge. The fields that `WeightRange` adds
 * are present only if the option `ranges` is set.
 */
export type WeightRow = Weight & Partial<WeightRange> & { changedBy: ChangedBy };

export interface EdgeFacts {
  /** The edge's residual capacity. */
  slack: string;
  allowance: string;
  /**
   * True if the edge's residual capacity exceeds its allowance, so that no permitted move of its bound saturates it.
   */
  blocks: boolean;
  /** The residual capacity minus the allowance (the shortfall λ). It is present only if `blocks` is true. */
  size?: string;
  /**
   * The cost of widening this edge's allowance up to its residual capacity, or `"inf"` if that is not permitted. It is
   * present only if `blocks` is true.
   */
  price?: string;
  /** True if the edge is on the augmenting path that `check` returned as proof that the flow cannot be made maximum. */
  onPath: boolean;
  /** True if the edge is on the path that `repair` returned as proof that it has no solution. */
  onLockedPath: boolean;
  /** True if the result of `repair` raises this edge's `allowance` to its residual capacity. */
  loosened: boolean;
  /**
   * True if the answer to the inverse problem saturates this edge, by setting its bound equal to the arc's flow. Here
   * the inverse problem is solved after the repair has widened the allowances (the option `afterRepair`).
   */
  moved: boolean;
}

export interface Row extends AddedArc {
  arc: number;
  from: string;
  to: string;
  /** The text of each numeric field, or "" if the arc does not give it. */
  cells: Record<AmountField, string>;
  /** Facts about the arc's forward and backward residual edges. They are absent if the instance has errors. */
  edges?: Record<Side, EdgeFacts>;
}

export interface RowQuery extends Objective, Range {
  only?: "blocking" | "changed" | "path";
  /** If true, the arcs that were added for node data are listed too. */
  withAdded?: boolean;
  /** Restricts the rows to the arcs that start or end at the node with this name. */
  node?: string;
  /**
   * How to sort the rows. The sort is stable. An arc has two values of `slack`, `size` and `price`, one for each of its
   * residual edges. `side` chooses between the two; by default the larger is used.
   */
  sort?: { by: Field | "slack" | "size" | "price"; side?: Side; descending?: boolean };
}

export interface SceneNode {
  id: string;
  x?: number;
  y?: number;
  /** The node's inflow minus its outflow. It is present only if flow conservation is violated at the node. */
  imbalance?: string;
  /**
   * Whether the node is on the source side of the cut found by `check`, `repair` or `inverse`. A key is absent if that
   * call has found no cut.
   */
  sourceSide: Partial<Record<"check" | Problem, boolean>>;
  /** Whether the node is a source or a sink. This key and `added` are present only in a network with node data. */
  role?: "source" | "sink";
  /** The arcs that stand for the node's amounts. */
  added?: Row[];
}

export interface NodeQuery extends Range {
  /** Restricts the list to the nodes whose names contain this text. */
  containing?: string;
}

export interface SceneQuery extends Objective {
  maxArcs: number;
  /**
   * Chooses which part of the network is returned if it has more than `maxArcs` arcs. For example, `"repair"` gives the
   * arcs near the cut or path that `repair` found.
   */
  around: "check" | Problem;
}

/** The nodes and arcs that the page should draw. */
export interface Scene {
  source: string;
  sink: string;
  nodes: SceneNode[];
  rows: Row[];
  /** True if the scene is the whole network; false if it is only the neighbourhood of a path or cut. */
  whole: boolean;
}

/**
 * Queries that return the loaded instance and its answers in slices, so that the page can show an instance of any size.
 * If an answer has several lists, the options `offset` and `count` apply to each of them. The answer's field `counts`
 * gives the full length of each list.
 *
 * Answers are cached until the next load or edit. The methods `rows` and `scene` never run a solver. They only read the
 * cache, so first call `check`, `repair` and `inverse` (with `afterRepair`), and pass them the same objective.
 */
export interface Views extends Record<Problem, (options?: SolutionQuery) => Result<Solution>> {
  check(options?: CheckOptions & Range): Result<Verdict>;
  /** Returns all the edges that an answer changes, as compact ids that are cheap to keep even if there are millions. */
  changedEdges(problem: Problem, options?: InverseOptions): Result<EdgeId[]>;
  /**
   * Describes a problem's optimal answers. It fails if the exponent k is not a whole number, or if the problem has no
   * solution. `weights` fails in the same cases.
   */
  ties(problem: Problem, query?: TieQuery): Result<TieFacts>;
  weights(problem: Problem, query?: WeightQuery): Result<{ total: number; items: WeightRow[] }>;
  rows(query?: RowQuery): Result<{ total: number; rows: Row[] }>;
  nodeRows(query?: NodeQuery): Result<{ total: number; items: NodeEntry[] }>;
  scene(query: SceneQuery): Result<Scene>;
}
