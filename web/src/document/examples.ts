// The built-in example networks, each with a short lesson that is shown beside it.
import type { Arc, Instance, NodeEntry } from "#api/basics";
import type { View } from "./view.ts";

export interface Example {
  instance: Instance;
  lesson: string;
  view?: Partial<View>;
}

/**
 * Builds an example from a compact table. `rows` lists the arcs, separated by semicolons. Each arc gives its tail, its
 * head, and then the cells that `fields` names. "_" leaves a cell empty.
 */
function example(name: string, lesson: string, fields: string, rows: string, view?: Partial<View>): Example {
  const keys = ["from", "to", ...fields.split(" ")];
  const cellsOf = (row: string) => row.split(" ").flatMap((cell, at) => (cell === "_" ? [] : [[keys[at], cell]]));
  const arcs = rows.split("; ").map((row) => Object.fromEntries(cellsOf(row)) as Arc);
  return { instance: { name, source: arcs[0]?.from ?? "", sink: arcs.at(-1)?.to ?? "", arcs }, lesson, view };
}

export const TWO_ARCS = example(
  "Two arcs in a row",
  "On both arcs the residual capacity exceeds the allowance, so the path stays open. Widening either allowance is enough, and the second has the smaller shortfall.",
  "capacity flow delta",
  "s a 9 4 1; a t 7 4 2",
);

export const FEASIBLE = example(
  "Feasible as it stands",
  "Every augmenting path can be closed, so no repair is needed and only the bounds move.",
  "capacity flow beta delta",
  "s a 7 4 4 3; s b 5 3 3 2; a b 3 1 1 2; a t 6 3 3 3; b t 9 4 4 1",
  { marks: "inverse" },
);

export const TWO_WAYS_OUT = example(
  "Repair one cut, or fill another",
  "The first arc is the cheapest to repair. But rerouting to fill it changes the flow on four arcs, while a cycle of two arcs fills a → b.",
  "capacity flow beta",
  "s a 5 2 _; a b 6 2 _; b a 4 0 4; b c 9 2 _; c t 9 2 _",
  { way: "reroute" },
);

export const TIED = example(
  "Two repairs that tie",
  "Either allowance can be widened at a cost of 1. But the new bounds cost 100 after one repair, and 2 after the other.",
  "capacity flow delta",
  "s a 100 0 99; a t 2 0 1",
);

const PIPES = example(
  "Reservoirs and towns",
  "Two reservoirs supply two towns. A supply, a demand or a node's capacity can be part of a cut, just as an arc can. Here the cheapest repair changes the pump and one pipe.",
  "capacity flow delta",
  "North Pump 40 25 5; South Pump 20 10 2; South Brook 15 10 3; Pump Ashby 30 20 4; Pump Brook 25 15 5",
);

const WATER_NODES: NodeEntry[] = [
  { id: "North", x: 0, y: 0, supply: "40" },
  { id: "South", x: 0, y: 220, supply: "30" },
  { id: "Pump", x: 250, y: 60, capacity: "38" },
  { id: "Ashby", x: 500, y: 0, demand: "30" },
  { id: "Brook", x: 500, y: 220, demand: "40" },
];

export const EXAMPLES: [Example, ...Example[]] = [
  example(
    "Four distances, four different repairs",
    "Change the distance, and another set of allowances becomes the cheapest to widen.",
    "lower capacity flow beta delta wBeta wDelta",
    "s a 2 8 5 0 0 1 3; s b 1 9 3 0 1 3 2; a b 0 9 2 0 1 2 1; a c 1 10 3 1 2 4 2; b d 0 8 6 0 2 2 4; c b 0 8 1 0 2 3 1; c t 0 10 2 0 0 4 3; d t 1 14 6 1 1 1 3",
  ),
  TWO_ARCS,
  FEASIBLE,
  { ...PIPES, instance: { ...PIPES.instance, format: "trimf/2", source: "", sink: "", nodes: WATER_NODES } },
  example(
    "Already a maximum flow",
    "The arcs out of the source are saturated. Edges further on stay open, but no augmenting path reaches them.",
    "capacity flow",
    "s a 3 3; s b 2 2; a t 8 3; b t 2 2",
    { graph: "residual" },
  ),
  example(
    "A path against the arrows",
    "The augmenting path takes flow off the middle arc. Raising that arc's lower bound closes the path.",
    "capacity flow beta",
    "s a 4 4 4; s b 6 0 0; a b 4 4 3; a t 5 0 0; b t 4 4 4",
    { graph: "blocking" },
  ),
  example(
    "One large change, or three small ones",
    "With k = 1 one change of 5 is cheapest. With k = 2 it costs 25, and three changes of 2 win.",
    "capacity",
    "s a 5; a b 2; a c 2; a d 2; b t 9; c t 9; d t 9",
  ),
  TWO_WAYS_OUT,
  TIED,
  example(
    "A free change is still a change",
    "A weight of 0 makes the cost 0, yet the problem stays infeasible until the change is made.",
    "capacity flow wDelta",
    "s a 9 2 0; a b 4 0 0; a t 3 2 1",
  ),
  example(
    "Locked: no repair exists",
    "One arc has unlimited capacity and the other a locked allowance (wδ = inf), so the path always stays open.",
    "capacity flow wDelta",
    "s a inf 1 _; a t 4 1 inf",
  ),
  example(
    "Fixed lower bounds",
    "With lower bounds fixed, a capacity has to drop. Switch that option off, and raising one lower bound is cheaper.",
    "capacity flow beta",
    "s a 4 4 0; s b 6 0 0; a b 4 4 2; a t 5 0 0; b t 4 4 0",
    { fixedLower: true },
  ),
  example(
    "Parallel arcs, opposite arcs and a loop",
    "Every arc keeps its own row. On the arc back into the source, the backward edge stays open too.",
    "capacity flow delta wBeta wDelta",
    "s a 6 4 1 _ _; s a 6 1 1 _ 2; a s 2 2 _ 3 _; a a 7 3 _ _ _; a t 30 3 _ _ 6",
  ),
  example(
    "Exact to the last digit",
    "0.8 − 0.1 is exactly 0.7, so the first arc can be closed. In floating point it would stay open.",
    "capacity flow delta",
    "s a 0.8 0.1 0.7; a t 1/3 0.1 0",
    { marks: "inverse" },
  ),
];

export const BLANK: Example = {
  instance: {
    name: "New network",
    source: "s",
    sink: "t",
    nodes: [
      { id: "s", x: 0, y: 150 },
      { id: "t", x: 500, y: 150 },
    ],
    arcs: [],
  },
  lesson: "Add arcs in the table, or choose Draw.",
};
