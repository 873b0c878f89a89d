import { distanceName } from "../distances.js";
import { SIDES } from "../present/picture.js";
import type { AmountField, Row, Side } from "../types/index.js";
import type { Kind, Task } from "./types.js";

interface KindTraits {
  name: string;
  /** The headings over a student's answers for each arc: the forward edge's, then the backward one's. */
  answerHeadings: [string, string];
  /** The blanks under the exercise on paper. */
  blanks: string[];
  /** Only for a kind that is solved under a distance. */
  priced?: {
    weights: AmountField[];
    /** The new value that closes an edge. */
    closingValue: (row: Row, side: Side) => string;
  };
}

export const KIND_TRAITS: Record<Kind, KindTraits> = {
  classify: { name: "Classify the arcs", answerHeadings: ["in Ã1", "in Ã2"], blanks: [] },
  check: {
    name: "Decide feasibility",
    answerHeadings: ["forward", "backward"],
    blanks: ["Feasible?", "Path or source side"],
  },
  repair: {
    name: "Find the least loosening",
    answerHeadings: ["new δ", "new β"],
    blanks: ["Cost"],
    priced: { weights: ["wBeta", "wDelta"], closingValue: ({ edges }, side) => edges?.[side].slack ?? "" },
  },
  inverse: {
    name: "Solve the inverse problem",
    answerHeadings: ["new c", "new l"],
    blanks: ["Cost"],
    priced: { weights: ["wLower", "wCapacity"], closingValue: ({ cells }) => cells.flow || "0" },
  },
};

export const KINDS = Object.keys(KIND_TRAITS) as Kind[];

/** False too for a kind that is not known, which the core then refuses by name. */
export const isPriced = (kind: Kind) => KIND_TRAITS[kind]?.priced !== undefined;

/** A student's columns. New values stand in the order of the given ones: l before c, and β before δ. */
export function answerColumns(kind: Kind): { side: Side; heading: string }[] {
  const columns = SIDES.map((side, nth) => ({ side, heading: KIND_TRAITS[kind].answerHeadings[nth] ?? "" }));
  return isPriced(kind) ? columns.reverse() : columns;
}

export function taskName(task: Task): string {
  return `${KIND_TRAITS[task.kind].name}${isPriced(task.kind) ? ` under ${distanceName(task)}` : ""}`;
}

export function givenFields(kind: Kind): AmountField[] {
  return ["lower", "capacity", "flow", "beta", "delta", ...(KIND_TRAITS[kind].priced?.weights ?? [])];
}
