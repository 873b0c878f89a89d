// Describes the change of flow that `reroute` found, as sentences and as a table, for the page and the command.

import { ownPath, pathText } from "../common/wording.js";
import type { FlowChange, Move } from "../types/index.js";
import { endCells } from "./answer-tables.js";
import type { Table } from "./table.js";

const MAX_EDGES = 12;

/** Describes a change of flow along one path or cycle, such as "Send 3 more along s → a → t." */
export function moveText({ amount, path }: Move): string {
  const own = ownPath(path);
  const way = own[0]?.tail === own.at(-1)?.head ? "round" : "along";
  const how = amount.startsWith("-") ? `${amount.slice(1)} less` : `${amount} more`;
  return `Send ${how} ${way} ${pathText(path.slice(0, MAX_EDGES), path.length)}.`;
}

export function flowTable(changes: FlowChange[]): Table {
  return {
    headings: ["row#", "from", "to", "old#", "new#", "by#", "cost#"],
    rows: changes.map((each) => [`${each.arc + 1}`, ...endCells(each), each.old, each.new, each.by, each.cost]),
  };
}
