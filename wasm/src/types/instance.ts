/**
 * An exact amount, such as `"12"`, `"0.1"`, `"2.5e3"`, `"1/3"` or `"inf"`. A JavaScript number is converted through its
 * decimal text, so 0.1 means exactly 1/10.
 */
export type Amount = string | number;

/**
 * The numeric fields of an arc. `delta` is how far the capacity may drop, and `beta` is how far the lower bound may
 * rise. These two are called allowances. The fields that start with `w` are weights: for example, `wFlow` scales the
 * cost of changing `flow`.
 */
export type AmountField =
  "lower" | "capacity" | "flow" | "beta" | "delta" | "wBeta" | "wDelta" | "wLower" | "wCapacity" | "wFlow";

export type Field = "from" | "to" | AmountField;

/** An arc of the network. A missing or empty amount counts as 0, except that a weight such as `wFlow` counts as 1. */
export interface Arc extends Partial<Record<AmountField, Amount>> {
  from: string;
  to: string;
  capacity: Amount;
}

/**
 * The amounts that a node can have. A `supply` limits the flow that starts at the node, a `demand` the flow that ends
 * there, and a `capacity` the flow that passes through.
 */
export type NodeAmount = "supply" | "demand" | "capacity";

/** The fields of a node. One that ends in `Delta` says how far that amount may drop. Applying a repair sets it. */
export type NodeField = NodeAmount | `${NodeAmount}Delta` | "noThrough";

/** A node, with an optional position for the drawing, and optional node data. */
export interface NodeEntry extends Partial<Record<Exclude<NodeField, "noThrough">, Amount>> {
  id: string;
  x?: number;
  y?: number;
  /** If true, no flow passes through the node unless it is a source or a sink. */
  noThrough?: boolean;
}

/**
 * Keys that describe an arc which Trimf has added to stand for a node's amount. The user's own arcs lack them. Added
 * arcs are numbered after those. A supply's arc starts at "all sources", a demand's arc ends at "all sinks", and both
 * ends of a capacity's arc are its node.
 */
export interface AddedArc {
  added?: NodeAmount;
  node?: string;
  /** The arc's name for people: "supply at R1", "demand at C2" or "capacity of P3". */
  label?: string;
}

/**
 * A problem instance in Trimf's JSON format. It holds a network and a flow. It also says how far each bound may
 * move, and what each change costs.
 */
export interface Instance {
  /** Write `"trimf/2"` if the instance has node data, `sources` or `sinks`. They are then always used. */
  format?: "trimf/1" | "trimf/2";
  name?: string;
  /** The name of the source. It is empty if `sources` lists several, or if the nodes with a supply are the sources. */
  source: string;
  sink: string;
  sources?: string[];
  sinks?: string[];
  nodes?: NodeEntry[];
  arcs: Arc[];
}

export type Side = "forward" | "backward";

/**
 * An edge of the residual graph. Each arc has a forward edge, which raises its flow, and a backward edge, which lowers
 * it. `arc` is the arc's index in the instance's `arcs`, from 0.
 */
export interface Edge {
  arc: number;
  side: Side;
}
