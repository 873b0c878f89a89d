// Places nodes from left to right. The page does this in a worker.
import { Graph, layout } from "@dagrejs/dagre";
import { depthsOf, inColumns, neighboursOf } from "./columns.js";
import type { Point } from "./picture.js";
import {
  COLUMN_GAP,
  centreOf,
  freeSpot,
  givenPlaces,
  isSmall,
  NODE,
  type Outline,
  type Places,
  ROW_GAP,
} from "./places.js";

/** Past this many columns, a small network too is folded into rows. */
const MOST_COLUMNS = 18;

function layered(picture: Outline, depths: Map<string, number>): Places {
  const graph = new Graph().setGraph({ rankdir: "LR", ranksep: COLUMN_GAP, nodesep: ROW_GAP, edgesep: ROW_GAP / 2 });
  for (const [at, { id }] of picture.nodes.entries())
    graph.setNode(`${at}`, { width: Math.max(NODE, Math.min(id.length, 14) * 11), height: NODE });
  // By number, since a name such as "constructor" would confuse the library.
  const numbers = new Map(picture.nodes.map(({ id }, at) => [id, `${at}`]));
  for (const { from, to } of picture.arcs) {
    const rise = (depths.get(to) ?? 0) - (depths.get(from) ?? 0);
    const [near, far] = (rise > 0 ? [from, to] : [to, from]).map((id) => numbers.get(id));
    // A neighbourhood far from the source has no depths to go by, only its arcs' directions.
    if (!numbers.has(picture.source)) graph.setEdge(numbers.get(from) ?? "", numbers.get(to) ?? "", {});
    else if (rise !== 0 && near && far) graph.setEdge(near, far, { minlen: Math.abs(rise) });
  }
  layout(graph);
  // The library leaves room for its own routes. Edges are routed afresh here, so each column is evenly spaced.
  const found = picture.nodes.map(({ id }, at) => ({ id, ...(graph.node(`${at}`) as Point) }));
  const tallest = Math.max(...found.map(({ x }) => found.filter((other) => other.x === x).length));
  // Edges between tall columns are steep, and need more width to be told apart.
  const stretch = Math.min(2, Math.max(1, tallest / 3.5));
  return new Map(
    found.map(({ id, x, y }) => {
      const column = found.filter((other) => other.x === x);
      const row = column.filter((other) => other.y > y).length - (column.length - 1) / 2;
      return [id, { x: Math.round(x * stretch), y: row * (column.length === 2 ? 1.5 : 1) * ROW_GAP }];
    }),
  );
}

/** Given positions are kept, and the other nodes go near their neighbours. */
export function placeNodes(picture: Outline): Places {
  const neighbours = neighboursOf(picture);
  const places = givenPlaces(picture);
  if (!places) {
    const depths = depthsOf(picture, neighbours);
    const suitsDagre = isSmall(picture) && (depths.get(picture.sink) ?? 0) < MOST_COLUMNS;
    return suitsDagre ? layered(picture, depths) : inColumns(picture, depths, neighbours);
  }
  const middle = centreOf([...places.values()]);
  for (const [nth, { id }] of picture.nodes.filter((node) => !places.has(node.id)).entries()) {
    const near = neighbours.get(id)?.flatMap((other) => places.get(other) ?? []) ?? [];
    const { x, y } = near.length > 0 ? centreOf(near) : middle;
    // Looking for a free spot among thousands of nodes would take minutes.
    const aside = { x: x + NODE * Math.cos(nth), y: y + NODE * Math.sin(nth) };
    places.set(id, isSmall(picture) ? freeSpot(places, { x, y }) : aside);
  }
  return places;
}
