/** An exact amount: `"12"`, `"0.1"`, `"2.5e3"`, `"1/3"` or `"inf"`. A number stands for the text it prints as. */
export type Amount = string | number;

export type AmountField =
  "lower" | "capacity" | "flow" | "beta" | "delta" | "wBeta" | "wDelta" | "wLower" | "wCapacity" | "wFlow";

export type Field = "from" | "to" | AmountField;

/** Missing or empty amounts are 0, and missing or empty weights 1. */
export interface Arc extends Partial<Record<AmountField, Amount>> {
  from: string;
  to: string;
  capacity: Amount;
}

export interface NodeEntry {
  id: string;
  x?: number;
  y?: number;
}

/** The `trimf/1` format. */
export interface Instance {
  format?: "trimf/1";
  name?: string;
  source: string;
  sink: string;
  nodes?: NodeEntry[];
  arcs: Arc[];
}

export type Side = "forward" | "backward";

/** One of the two ways to push more flow over an arc. `arc` counts from 0. */
export interface Edge {
  arc: number;
  side: Side;
}
