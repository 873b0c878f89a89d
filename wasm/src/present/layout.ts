import { Graph, layout } from "@dagrejs/dagre";
import type { Picture, Point } from "./picture.js";

export type Places = Map<string, Point>;

const COLUMN_GAP = 130;
const ROW_GAP = 120;
const NODE = 40;

/** Each node's distance from the source, ignoring directions. Ranking by direction makes most networks one long line. */
function depthsOf({ source, sink, nodes, arcs }: Picture): Map<string, number> {
  const depths = new Map<string, number>();
  const heads = new Set(arcs.map(({ to }) => to));
  const ids = nodes.map(({ id }) => id).filter((id) => id !== sink);
  for (const start of [...ids.filter((id) => id === source), ...ids.filter((id) => !heads.has(id)), ...ids]) {
    if (depths.has(start)) continue;
    depths.set(start, 0);
    const queue = [start];
    for (const node of queue) {
      for (const { from, to } of arcs) {
        const other = from === node ? to : from;
        if ((from !== node && to !== node) || other === sink || depths.has(other)) continue;
        depths.set(other, (depths.get(node) ?? 0) + 1);
        queue.push(other);
      }
    }
  }
  return depths.set(sink, Math.max(0, ...depths.values()) + 1);
}

function layered(picture: Picture): Places {
  const depths = depthsOf(picture);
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

/** The nearest spot to `wanted` that leaves room around every node. */
export function freeSpot(places: Places, wanted: Point): Point {
  for (let turn = 0; turn < 1000; turn++) {
    const spot = {
      x: Math.round(wanted.x + 12 * turn * Math.cos(turn)),
      y: Math.round(wanted.y + 12 * turn * Math.sin(turn)),
    };
    if ([...places.values()].every(({ x, y }) => Math.hypot(x - spot.x, y - spot.y) >= ROW_GAP)) return spot;
  }
  return wanted;
}

export function centreOf(points: Point[]): Point {
  const mean = (key: keyof Point) => points.reduce((sum, point) => sum + point[key], 0) / Math.max(1, points.length);
  return { x: mean("x"), y: mean("y") };
}

/** Other programs give positions from 0 to 1, or in metres. Those are scaled so that a usual arc has room for a label. */
function rescaled(places: Places, arcs: Picture["arcs"]): Places {
  const lengths = arcs.flatMap(({ from, to }) => {
    const [a, b] = [places.get(from), places.get(to)];
    return (a && b && Math.hypot(a.x - b.x, a.y - b.y)) || [];
  });
  const usual = lengths.sort((a, b) => a - b)[Math.floor(lengths.length / 2)] ?? COLUMN_GAP;
  if (usual >= COLUMN_GAP && usual <= 5 * COLUMN_GAP) return places;
  const scaled = (length: number) => Math.round((length / usual) * (COLUMN_GAP + 1.5 * NODE));
  return new Map([...places].map(([id, { x, y }]) => [id, { x: scaled(x), y: scaled(y) }]));
}

/** Left to right. Given positions are kept, and the other nodes go near their neighbours. */
export function placeNodes(picture: Picture): Places {
  const given = picture.nodes.flatMap(({ id, x, y }) =>
    x === undefined || y === undefined ? [] : [[id, { x, y }] as const],
  );
  if (given.length * 2 <= picture.nodes.length) return picture.nodes.length === 0 ? new Map() : layered(picture);
  const places = picture.keepsScale ? new Map(given) : rescaled(new Map(given), picture.arcs);
  for (const { id } of picture.nodes.filter((node) => !places.has(node.id))) {
    const neighbours = picture.arcs.flatMap(({ from, to }) =>
      from === id || to === id ? (places.get(from) ?? places.get(to) ?? []) : [],
    );
    places.set(id, freeSpot(places, centreOf(neighbours.length > 0 ? neighbours : [...places.values()])));
  }
  return places;
}
