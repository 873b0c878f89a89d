// Helpers for the positions of nodes. They need no layout library, so the page can use them outside the layout worker.
import type { Picture, Point } from "./picture.js";

/** The centre of each node, by the node's name. */
export type Positions = Map<string, Point>;

/** The part of a picture that the layout depends on. */
export type LayoutInput = Pick<Picture, "source" | "sink" | "arcs" | "keepsScale"> & {
  nodes: Pick<Picture["nodes"][number], "id" | "x" | "y" | "inSourceSide" | "role">[];
};

export const COLUMN_GAP = 130;
export const ROW_GAP = 120;
export const NODE_SIZE = 40;

export const MAX_SMALL_ARCS = 80;

/**
 * Returns whether a network counts as small. A small network has every edge drawn in detail, and keeps its layout when
 * a cut is shown. A large one is rearranged so that the two sides of the cut are drawn apart.
 */
export const isSmall = ({ arcs, nodes }: LayoutInput) =>
  arcs.length <= MAX_SMALL_ARCS && nodes.length <= 2 * MAX_SMALL_ARCS;

/** Searches on a spiral around `wanted` for a point that is clear of all nodes. Returns `wanted` if it finds none. */
export function nearestFreePosition(positions: Positions, wanted: Point): Point {
  const others = [...positions.values()];
  for (let turn = 0; turn < 1000; turn++) {
    const candidate = {
      x: Math.round(wanted.x + 12 * turn * Math.cos(turn)),
      y: Math.round(wanted.y + 12 * turn * Math.sin(turn)),
    };
    if (others.every(({ x, y }) => Math.hypot(x - candidate.x, y - candidate.y) >= ROW_GAP)) return candidate;
  }
  return wanted;
}

export function centroid(points: Point[]): Point {
  const mean = (key: keyof Point) => points.reduce((sum, point) => sum + point[key], 0) / Math.max(1, points.length);
  return { x: mean("x"), y: mean("y") };
}

/**
 * Scales the positions so that an arc of median length has space for its label. This is needed because files use any
 * unit, such as metres or fractions of the page. Positions that already have a suitable scale are returned unchanged.
 */
function rescaled(positions: Positions, arcs: Picture["arcs"]): Positions {
  const lengths = arcs.flatMap(({ from, to }) => {
    const [a, b] = [positions.get(from), positions.get(to)];
    return (a && b && Math.hypot(a.x - b.x, a.y - b.y)) || [];
  });
  const median = lengths.sort((a, b) => a - b)[Math.floor(lengths.length / 2)] ?? COLUMN_GAP;
  if (median >= COLUMN_GAP && median <= 5 * COLUMN_GAP) return positions;
  const scaled = (length: number) => Math.round((length / median) * (COLUMN_GAP + 1.5 * NODE_SIZE));
  return new Map([...positions].map(([id, { x, y }]) => [id, { x: scaled(x), y: scaled(y) }]));
}

/** Returns the node positions that the input specifies. Returns undefined if half or more of the nodes lack one. */
export function givenPositions({ nodes, arcs, keepsScale }: LayoutInput): Positions | undefined {
  const given = nodes.flatMap(({ id, x, y }) => (x === undefined || y === undefined ? [] : [[id, { x, y }] as const]));
  if (given.length * 2 <= nodes.length && nodes.length > 0) return undefined;
  return keepsScale ? new Map(given) : rescaled(new Map(given), arcs);
}

export type Neighbours = Map<string, string[]>;

/** Returns each node's neighbours, ignoring the directions of the arcs. */
export function neighboursOf({ nodes, arcs }: LayoutInput): Neighbours {
  const neighbours: Neighbours = new Map(nodes.map(({ id }) => [id, []]));
  for (const { from, to } of arcs) {
    neighbours.get(from)?.push(to);
    neighbours.get(to)?.push(from);
  }
  return neighbours;
}
