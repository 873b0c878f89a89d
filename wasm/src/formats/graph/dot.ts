// Reads a network from a Graphviz DOT file.

import { counted } from "../../common/wording.js";
import { flowLabel } from "../../present/picture.js";
import type { ReaderInput, ReaderResult } from "../reader.js";
import { Scanner, textOf } from "../scanner.js";
import { DOT_GAP, type DotEdge, DotParser } from "./dot-parser.js";
import { Graph, type GraphEdge, isGeneratedId, positionOf } from "./graph.js";
import { type Attributes, mayBeNodeData, nodeDataIn } from "./node-link.js";

/** Matches the edge attributes that only control drawing, such as color or penwidth. They are not read as arc data. */
const DRAWING_ATTRIBUTES =
  /^(arrow|font|label.|head.|tail.|same|edge|l(head|tail)$|_)|(color|_?lp|tooltip|URL|href)$|^(xlabel|dir|style|penwidth|pos|len|minlen|constraint|decorate|class|comment|layer|colorscheme|nojustify)$/;

const LABELS = ["label", "xlabel", "headlabel", "taillabel"];

/** The drawing attributes of an edge that are read all the same. */
const READ_DRAWING_ATTRIBUTES = new Set([...LABELS, "dir", "style"]);
const NODE_ATTRIBUTES = new Set(["name", "label", "pos"]);

const keepsOfEdge = (name: string) => READ_DRAWING_ATTRIBUTES.has(name) || !DRAWING_ATTRIBUTES.test(name);

/** Returns a DOT label with its line breaks (\n, \l and \r) replaced by spaces. */
const plainLabel = (label = "") => label.replace(/\\[nlr]/g, " ").trim();

/** Returns the arc data among the attributes that `keepsOfEdge` let through. */
function amountsOf(drawn: Attributes): Attributes {
  const amounts: Attributes = new Map();
  for (const [name, text] of drawn) if (!READ_DRAWING_ATTRIBUTES.has(name)) amounts.set(name, text);
  const label = plainLabel(LABELS.map((name) => drawn.get(name)).find(Boolean));
  const capacity = drawn.get("capacity");
  // Drop a label such as "2/6" that only repeats the flow and capacity attributes. Keeping it would cause a needless
  // warning that the label is ignored.
  const repeats =
    capacity !== undefined &&
    [capacity, flowLabel({ capacity, flow: drawn.get("flow"), lower: drawn.get("lower") })].includes(label);
  return label && !repeats ? amounts.set("label", label) : amounts;
}

/** Converts a DOT edge to a GraphEdge. The `dir` attribute sets the direction: dir=back reverses the edge. */
function edgeOf({ from, to, line }: DotEdge, attributes: Attributes): GraphEdge {
  const direction = attributes.get("dir");
  const isAt = (end: string) => direction === end || direction === "both";
  const arrowheads = direction ? { atFrom: isAt("back"), atTo: isAt("forward") } : undefined;
  return { from, to, attributes: amountsOf(attributes), line, arrowheads };
}

export function readDot(input: ReaderInput, Parser = DotParser): ReaderResult {
  const { text, warnings } = textOf(input);
  const graph = new Graph();
  let invisible = 0;
  const parser = new Parser(new Scanner(text, DOT_GAP, "DOT"), {
    keeps(owner, name) {
      if (owner === "node") return NODE_ATTRIBUTES.has(name) || mayBeNodeData(name, input.options);
      return owner === "graph" || keepsOfEdge(name);
    },
    edge(edge) {
      const attributes = edge.defaults.size > 0 ? new Map([...edge.defaults, ...edge.own]) : edge.own;
      graph.countText(attributes);
      if (attributes.get("style")?.includes("invis")) invisible++;
      else graph.addEdge(edgeOf(edge, attributes));
    },
  });
  parser.file();

  graph.isDirected = parser.isDirected;
  for (const [id, attributes] of parser.nodes) {
    graph.countText(attributes);
    const label = plainLabel((attributes.get("name") ?? attributes.get("label"))?.replaceAll("\\N", id));
    // Graphviz's y axis points up and Trimf's points down, so y is negated.
    const [x, y] = attributes.get("pos")?.replace("!", "").split(",") ?? [];
    const data = nodeDataIn(attributes, input.options);
    graph.nodes.set(id, { name: isGeneratedId(id) ? label : undefined, data, ...positionOf(x, y && `${-Number(y)}`) });
  }
  // Ignore a one-letter graph name, as in "digraph G", which is only a placeholder.
  if (parser.name && parser.name.length > 1) graph.attributes.set("name", parser.name);
  for (const [name, value] of parser.attributes) graph.attributes.set(name, value);
  graph.warnings.push(...warnings);
  if (invisible > 0)
    graph.warnings.push(
      `The drawing has ${counted(invisible, "invisible edge")}. Those only place nodes, and are left out.`,
    );
  return graph.read(input, "dot");
}
