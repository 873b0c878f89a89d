// Builds the tables of results that the page exports.

import { DISTANCES, distanceName } from "../common/distances.js";
import { underDistance } from "../common/picks.js";
import { refuse, unwrap } from "../common/result.js";
import { rounded } from "../common/wording.js";
import type { Engine, Objective, Problem } from "../types/index.js";
import { changeTable, endCells, rangeTable } from "./answer-tables.js";
import { SIDES } from "./picture.js";
import type { Table } from "./table.js";

export type ResultName = "edges" | "distances" | Problem | `${Problem} ranges`;

function edgeTable(engine: Engine, objective: Objective): Table {
  const PAGE = 20_000;
  const rows: string[][] = [];
  unwrap(engine.view.check({ ...objective, count: 0 }));
  for (let offset = 0, total = 1; offset < total; offset += PAGE) {
    const page = unwrap(engine.view.rows({ ...objective, withAdded: true, offset, count: PAGE }));
    total = page.total;
    for (const { arc, edges, ...ends } of page.rows) {
      for (const side of SIDES) {
        const { slack = "", allowance = "", blocks, size = "", price = "" } = edges?.[side] ?? {};
        rows.push([`${arc + 1}`, ...endCells(ends), side, slack, allowance, blocks ? "yes" : "no", size, price]);
      }
    }
  }
  return {
    headings: ["row#", "from", "to", "side", "residual#", "allowance#", "stays open", "λ#", "price#"],
    csvTitles: ["row", "from", "to", "side", "slack", "allowance", "blocks", "λ", "price"],
    rows,
  };
}

function distanceTable(engine: Engine, objective: Objective): Table {
  const rows = DISTANCES.map((distance) => {
    const own = underDistance(objective, distance);
    const solution = unwrap(engine.view.repair({ ...own, count: 0 }));
    const figures =
      solution.status === "optimal"
        ? [solution.cost, rounded(solution.distance), `${solution.counts.changes}`]
        : ["inf", "inf", ""];
    return [distanceName(own), ...figures];
  });
  return { headings: ["name", "cost#", "distance#", "changes#"], rows };
}

export function resultTable(engine: Engine, name: ResultName, objective: Objective): Table {
  if (name === "edges") return edgeTable(engine, objective);
  if (name === "distances") return distanceTable(engine, objective);
  const [problem, ranges] = name.split(" ") as [Problem, string?];
  const solution = unwrap(engine.view[problem]({ ...objective, afterRepair: true, ranges: Boolean(ranges) }));
  if (solution.status === "impossible")
    refuse("invalid", `There are no ${ranges ? "ranges" : "changes to list"}: the problem is impossible.`);
  return ranges ? rangeTable(solution.ranges ?? []) : changeTable(solution.changes);
}
