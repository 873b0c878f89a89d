// Where nodes stand. These parts need no layout, and so are quick at any size.
import type { Picture, Point } from "./picture.js";

export type Places = Map<string, Point>;

/** All that the places depend on. */
export type Outline = Pick<Picture, "source" | "sink" | "arcs" | "keepsScale"> & {
  nodes: Pick<Picture["nodes"][number], "id" | "x" | "y" | "inSourceSide">[];
};

export const COLUMN_GAP = 130;
export const ROW_GAP = 120;
export const NODE = 40;

/** Up to this many arcs, a network is small: all of it is routed, and its layout does not depend on an answer. */
export const MOST_SMALL = 80;

export const isSmall = ({ arcs, nodes }: Outline) => arcs.length <= MOST_SMALL && nodes.length <= 2 * MOST_SMALL;

/** The nearest spot to `wanted` that leaves room around every node. */
export function freeSpot(places: Places, wanted: Point): Point {
  const others = [...places.values()];
  for (let turn = 0; turn < 1000; turn++) {
    const spot = {
      x: Math.round(wanted.x + 12 * turn * Math.cos(turn)),
      y: Math.round(wanted.y + 12 * turn * Math.sin(turn)),
    };
    if (others.every(({ x, y }) => Math.hypot(x - spot.x, y - spot.y) >= ROW_GAP)) return spot;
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

/** The places of the nodes that have positions, if most do. */
export function givenPlaces({ nodes, arcs, keepsScale }: Outline): Places | undefined {
  const given = nodes.flatMap(({ id, x, y }) => (x === undefined || y === undefined ? [] : [[id, { x, y }] as const]));
  if (given.length * 2 <= nodes.length && nodes.length > 0) return undefined;
  return keepsScale ? new Map(given) : rescaled(new Map(given), arcs);
}
