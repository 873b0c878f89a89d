import { distanceName, hasRoot } from "../common/distances.js";
import { BACKWARD_KEY, counted, pathText, rounded, setText } from "../common/wording.js";
import { changeTable, endCells } from "../present/answer-tables.js";
import type { Table } from "../present/table.js";
import type { Objective, Optimal, PathEdge, Problem, Solution, Verdict } from "../types/index.js";
import { alignedLines } from "./terminal.js";

/**
 * The most rows of a list that a text report prints. More would scroll the answer off the screen; --json prints all.
 */
export const MAX_LISTED = 200;

const PROBLEM_WORDS: Record<Problem, { title: string; whyImpossible: string; whyNoChange: string }> = {
  repair: {
    title: "Least loosening",
    whyImpossible: "every edge of this path is locked or has unlimited capacity:",
    whyNoChange: "it is feasible already.",
  },
  inverse: {
    title: "Bounds to change",
    whyImpossible: 'every edge of this path stays open. "trimf repair" finds the cheapest repair.',
    whyNoChange: "the flow is maximum already.",
  },
};

/**
 * Formats a table as lines of text. `count` is the number of rows before the caller cut the table to MAX_LISTED rows.
 * If rows were cut, a final line gives that number.
 */
export function tableLines(table: Table, count: number): string[] {
  const rest = count > MAX_LISTED ? [`  … ${counted(count, "row")} in all; --json lists every one.`] : [];
  return [...alignedLines(table), ...rest];
}

/** Returns the cost summary in a report's first line, such as "under ℓ2: cost 25, distance 5, 2 changes". */
export function costText(
  objective: Objective,
  answer: Pick<Optimal, "cost" | "exact" | "distance">,
  count: number,
): string {
  const distance = hasRoot(objective) ? `, distance ${rounded(answer.distance)}` : "";
  const cost = `${answer.exact ? "" : "about "}${answer.cost}`;
  return `under ${distanceName(objective)}: cost ${cost}${distance}, ${counted(count, "change")}`;
}

function edgeLines(edges: (PathEdge & { amount?: string; price?: string })[], count: number): string[] {
  const more = (["amount", "price"] as const).filter((key) => edges[0]?.[key] !== undefined);
  const rows = edges.map((edge) => [
    `${edge.arc + 1}`,
    edge.side,
    ...endCells({ ...edge, from: edge.tail, to: edge.head }),
    ...more.map((key) => edge[key] ?? ""),
  ]);
  return tableLines({ headings: ["row#", "side", "from", "to", ...more.map((key) => `${key}#`)], rows }, count);
}

export function pathLines(path: PathEdge[], count: number): string[] {
  const start = path.slice(0, 20);
  const key = start.some(({ side }) => side === "backward") ? [`  (${BACKWARD_KEY})`] : [];
  return [`  ${pathText(start, count)}`, ...key, "", ...edgeLines(path, count)];
}

/** Returns the line that names a cut's source side. `size` is its number of nodes, if `nodes` lists only some. */
export function sourceSideLine(nodes: string[], size = nodes.length): string {
  return `Source side: ${size === 0 ? "no node, since the cut crosses every supply" : setText(nodes, size)}`;
}

export function verdictLines(verdict: Verdict): string[] {
  if (!verdict.feasible) {
    return [
      "Infeasible: the flow cannot be made maximum within the allowances. This path stays open:",
      ...pathLines(verdict.path, verdict.counts.path),
    ];
  }
  return [
    "Feasible: the flow can be made maximum within the allowances.",
    verdict.counts.sourceSide === 0
      ? "No supply stays open."
      : `No edge that stays open leaves the source side ${setText(verdict.sourceSide, verdict.counts.sourceSide)}.`,
  ];
}

function proofLines({ proof, proofChecked, counts }: Optimal): string[] {
  if (!proof) return [];
  const title = `Proof (${proofChecked ? "checked" : "REJECTED by the checker"}):`;
  if (counts.proof === 0) return ["", `${title} no cost is below 0.`];
  if ("flow" in proof)
    return ["", `${title} a flow within the prices, whose value is the cost.`, ...edgeLines(proof.flow, counts.proof)];
  return ["", `${title} a path with no edge priced below the cost.`, ...edgeLines(proof.path, counts.proof)];
}

export function solutionLines(problem: Problem, objective: Objective, solution: Solution): string[] {
  const { title, whyImpossible, whyNoChange } = PROBLEM_WORDS[problem];
  if (solution.status === "impossible")
    return [`Impossible: ${whyImpossible}`, ...pathLines(solution.path, solution.counts.path)];
  const { changes, counts } = solution;
  return [
    `${title} ${costText(objective, solution, counts.changes)}`,
    "",
    ...(counts.changes === 0
      ? [`No change is needed: ${whyNoChange}`]
      : tableLines(changeTable(changes), counts.changes)),
    "",
    sourceSideLine(solution.sourceSide, counts.sourceSide),
    ...proofLines(solution),
  ];
}
