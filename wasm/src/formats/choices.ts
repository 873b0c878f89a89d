// The wording of each option for reading an ambiguous file. The page's controls and the command's hints both use it.
import type { Choices } from "../types/index.js";

export type Topic = keyof Choices;

type Words = { [Each in Topic]-?: { label: string; ways: Record<NonNullable<Choices[Each]>, string> } };

export const CHOICES: Words = {
  shape: {
    label: "A square of numbers",
    ways: { matrix: "Read it as a matrix of capacities", list: "Read each row as an arc" },
  },
  decimal: { label: "Decimal mark", ways: { point: "Read 1.250 as a decimal", comma: "Read 1,250 as a decimal" } },
  slash: {
    label: "Capacities with a stroke",
    ways: {
      "flow/capacity": "Read 2/6 as flow 2 and capacity 6",
      "capacity/flow": "Read 6/2 as capacity 6 and flow 2",
      fraction: "Read 2/6 as a third",
    },
  },
  percent: {
    label: "Percentages",
    ways: { share: "Take it as a share of each capacity", plain: "Take it as a plain amount" },
  },
  units: {
    label: "Different units",
    ways: { convert: "Convert them to one unit", ignore: "Take the numbers as being in one unit" },
  },
  direction: {
    label: "Direction",
    ways: { both: "Make two opposite arcs of each edge", written: "Keep one arc, as it is written" },
  },
  twoWay: {
    label: "Direction codes",
    ways: { 0: "Read 0 as two-way", 1: "Read 1 as two-way", none: "Read every row as one-way" },
  },
  missingCapacity: {
    label: "Missing capacities",
    ways: { 1: "Give every arc the capacity 1", inf: "Make every arc unlimited" },
  },
  hashRows: {
    label: "Rows that start with #",
    ways: { arcs: "Read those rows as arcs", comments: "Read those rows as comments" },
  },
  blanks: { label: 'An empty "from"', ways: { above: "Read it as the node above", missing: "Leave it missing" } },
  minusOne: { label: "A capacity of -1", ways: { inf: "Read -1 as unlimited (inf)", invalid: "Leave it as an error" } },
  nodes: { label: "Node data", ways: { use: "Use it", ignore: "Leave it out" } },
  repeatedRows: {
    label: "Several rows for one node",
    ways: { add: "Add their amounts up", last: "Take the last row" },
  },
  unknownNodes: {
    label: "Rows for nodes with no arc",
    ways: { skip: "Leave such rows out", keep: "Add such nodes to the network" },
  },
  zones: { label: "Zones", ways: { closed: "Let no flow pass through zones", open: "Let flow pass through zones" } },
  names: { label: "Names that look alike", ways: { merge: "Make one node of them", keep: "Keep them apart" } },
};

export const TOPICS = Object.keys(CHOICES) as Topic[];

export const wordsFor = (topic: Topic, way: string) => (CHOICES[topic].ways as Record<string, string>)[way] ?? way;
