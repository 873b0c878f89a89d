// Computes positions for the nodes, from the source on the left to the sink on the right. The page runs this in a
// worker.
import { Graph, layout } from "@dagrejs/dagre";
import { breadthFirstDepths, layoutInColumns } from "./layered-layout.js";
import { type Point, roleIn } from "./picture.js";
import {
  COLUMN_GAP,
  centroid,
  givenPositions,
  isSmall,
  type LayoutInput,
  NODE_SIZE,
  nearestFreePosition,
  neighboursOf,
  type Positions,
  ROW_GAP,
} from "./positions.js";

/**
 * The most columns of nodes that the dagre library is asked to lay out. A longer network goes to `layoutInColumns`,
 * which can wrap it like lines of text.
 */
const MAX_DAGRE_COLUMNS = 18;

/** Lays out a small network. dagre assigns the nodes to columns, and orders each column. */
function layoutWithDagre(network: LayoutInput, depths: Map<string, number>): Positions {
  const graph = new Graph().setGraph({ rankdir: "LR", ranksep: COLUMN_GAP, nodesep: ROW_GAP, edgesep: ROW_GAP / 2 });
  for (const [at, { id }] of network.nodes.entries())
    graph.setNode(`${at}`, { width: Math.max(NODE_SIZE, Math.min(id.length, 14) * 11), height: NODE_SIZE });
  // Identify the nodes by number. dagre uses node ids as object keys, so a name like "constructor" would break it.
  const numbers = new Map(network.nodes.map(({ id }, at) => [id, `${at}`]));
  const hasSource = network.nodes.some((node) => roleIn(network, node) === "source");
  for (const { from, to } of network.arcs) {
    const rise = (depths.get(to) ?? 0) - (depths.get(from) ?? 0);
    const [near, far] = (rise > 0 ? [from, to] : [to, from]).map((id) => numbers.get(id));
    // Normally dagre gets each arc directed from the end nearer the source to the farther end. If only part of a
    // network is drawn, the source may be missing. Each arc then keeps its own direction.
    if (!hasSource) graph.setEdge(numbers.get(from) ?? "", numbers.get(to) ?? "", {});
    else if (rise !== 0 && near && far) graph.setEdge(near, far, { minlen: Math.abs(rise) });
  }
  layout(graph);
  // dagre leaves gaps between nodes for routing edges. Its routes are not used, so each column is respaced evenly.
  const found = network.nodes.map(({ id }, at) => ({ id, ...(graph.node(`${at}`) as Point) }));
  const tallest = Math.max(...found.map(({ x }) => found.filter((other) => other.x === x).length));
  // If a column has many nodes, move all columns further apart. Otherwise the edges would be too steep to tell apart.
  const stretch = Math.min(2, Math.max(1, tallest / 3.5));
  return new Map(
    found.map(({ id, x, y }) => {
      const column = found.filter((other) => other.x === x);
      const row = column.filter((other) => other.y > y).length - (column.length - 1) / 2;
      return [id, { x: Math.round(x * stretch), y: row * (column.length === 2 ? 1.5 : 1) * ROW_GAP }];
    }),
  );
}

/**
 * Returns a position for every node. If most nodes have given positions, those are kept, and the other nodes go near
 * their neighbours. Otherwise the whole network is laid out.
 */
export function placeNodes(network: LayoutInput): Positions {
  const neighbours = neighboursOf(network);
  const positions = givenPositions(network);
  if (!positions) {
    const depths = breadthFirstDepths(network, neighbours);
    const suitsDagre = isSmall(network) && (depths.get(network.sink) ?? 0) < MAX_DAGRE_COLUMNS;
    return suitsDagre ? layoutWithDagre(network, depths) : layoutInColumns(network, depths, neighbours);
  }
  const middle = centroid([...positions.values()]);
  for (const [nth, { id }] of network.nodes.filter((node) => !positions.has(node.id)).entries()) {
    const near = neighbours.get(id)?.flatMap((other) => positions.get(other) ?? []) ?? [];
    const { x, y } = near.length > 0 ? centroid(near) : middle;
    // In a large network, just put the node slightly beside (x, y). Searching for free positions would take minutes.
    const aside = { x: x + NODE_SIZE * Math.cos(nth), y: y + NODE_SIZE * Math.sin(nth) };
    positions.set(id, isSmall(network) ? nearestFreePosition(positions, { x, y }) : aside);
  }
  return positions;
}
