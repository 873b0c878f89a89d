// The tables that describe a solution. The command prints them, and the page exports them.
import type { AddedArc, Change, WeightRange } from "../types/index.js";
import type { Table } from "./table.js";

/** Returns an arc's cells in the columns "from" and "to". An added arc has its label in the first. */
export const endCells = ({ from, to, label }: { from: string; to: string } & AddedArc) =>
  label ? [label, ""] : [from, to];

export const changeTable = (changes: Change[]): Table => ({
  headings: ["row#", "from", "to", "field", "old#", "new#", "cost#"],
  rows: changes.map((each) => [`${each.arc + 1}`, ...endCells(each), each.field, each.old, each.new, each.cost]),
});

export const rangeTable = (ranges: WeightRange[]): Table => ({
  headings: ["row#", "from", "to", "field", "changed", "low#", "weight#", "high#"],
  rows: ranges.map(({ arc, field, isChanged, low, weight, high, ...ends }) => {
    return [`${arc + 1}`, ...endCells(ends), field, isChanged ? "yes" : "no", low, weight, high];
  }),
});
