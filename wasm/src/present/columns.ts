// A layout for thousands of arcs, which dagre would take minutes over: columns by distance from the source, each in the
// order of its neighbours.
import { COLUMN_GAP, isSmall, NODE, type Outline, type Places, ROW_GAP } from "./places.js";

type Neighbours = Map<string, string[]>;

const SWEEPS = 6;

/** Whichever way the arcs run. */
export function neighboursOf({ nodes, arcs }: Outline): Neighbours {
  const neighbours: Neighbours = new Map(nodes.map(({ id }) => [id, []]));
  for (const { from, to } of arcs) {
    neighbours.get(from)?.push(to);
    neighbours.get(to)?.push(from);
  }
  return neighbours;
}

/** Each node's distance from the source, ignoring directions. Ranking by direction makes most networks one long line. */
export function depthsOf({ source, sink, nodes, arcs }: Outline, neighbours: Neighbours): Map<string, number> {
  const depths = new Map<string, number>();
  const heads = new Set(arcs.map(({ to }) => to));
  const ids = nodes.map(({ id }) => id).filter((id) => id !== sink);
  for (const start of [...ids.filter((id) => id === source), ...ids.filter((id) => !heads.has(id)), ...ids]) {
    if (depths.has(start)) continue;
    depths.set(start, 0);
    const queue = [start];
    for (const node of queue) {
      for (const other of neighbours.get(node) ?? []) {
        if (other === sink || depths.has(other)) continue;
        depths.set(other, (depths.get(node) ?? 0) + 1);
        queue.push(other);
      }
    }
  }
  return depths.set(sink, Math.max(0, ...depths.values()) + 1);
}

/** Sorts each column by the mean height of its neighbours in the column before, and then in the one after. */
function untangle(columns: string[][], depths: Map<string, number>, neighbours: Neighbours): void {
  const heights = new Map<string, number>();
  const measure = (column: string[]) => {
    for (const [row, id] of column.entries()) heights.set(id, (row + 0.5) / column.length);
  };
  columns.forEach(measure);
  for (let sweep = 0; sweep <= SWEEPS; sweep++) {
    const way = sweep % 2 === 0 ? 1 : -1;
    for (const column of way > 0 ? columns : [...columns].reverse()) {
      const meanOf = (id: string) => {
        const before = neighbours.get(id)?.filter((other) => (depths.get(other) ?? 0) + way === depths.get(id)) ?? [];
        const sum = [id, ...before].reduce((total, each) => total + (heights.get(each) ?? 0), 0);
        return sum / (before.length + 1);
      };
      const means = new Map(column.map((id) => [id, meanOf(id)]));
      measure(column.sort((a, b) => (means.get(a) ?? 0) - (means.get(b) ?? 0)));
    }
  }
}

/**
 * Makes each side one region. Where the cut runs across the layers, the source's side goes to the top of each. Where most
 * layers have both sides, it gets layers of its own, to the left of the sink's.
 */
function withSidesApart(layers: string[][], side: Set<string>): string[][] {
  const parts = layers.map(
    (layer) => [layer.filter((id) => side.has(id)), layer.filter((id) => !side.has(id))] as const,
  );
  const mixed = parts.filter((both) => both.every(({ length }) => length > 0));
  if (2 * mixed.flat(2).length <= layers.flat().length) return parts.map((both) => both.flat());
  const half = (which: 0 | 1) => parts.map((both) => both[which]).filter(({ length }) => length > 0);
  return [...half(0), [], [], ...half(1)];
}

/** A column far taller than the rest of the drawing is wide becomes several, side by side. */
function wrapped(column: string[], mostRows: number): string[][] {
  const count = Math.ceil(column.length / mostRows);
  return Array.from({ length: count }, (_, nth) => column.filter((_, row) => row % count === nth));
}

export function inColumns(outline: Outline, depths: Map<string, number>, neighbours: Neighbours): Places {
  const byDepth = Array.from({ length: Math.max(...depths.values()) + 1 }, (): string[] => []);
  for (const [id, depth] of depths) if (neighbours.has(id)) byDepth[depth]?.push(id);
  const layers = byDepth.filter(({ length }) => length > 0);
  untangle(layers, depths, neighbours);
  const side = new Set(outline.nodes.flatMap(({ id, inSourceSide }) => (inSourceSide ? id : [])));
  const parted = isSmall(outline) ? layers : withSidesApart(layers, side);

  const mostRows = Math.ceil(1.5 * Math.sqrt(outline.nodes.length));
  // An empty column sets a wrapped layer apart from the next.
  const columns = parted.flatMap((layer) =>
    layer.length > mostRows ? [[], ...wrapped(layer, mostRows), []] : [layer],
  );
  const rows = Math.max(...columns.map(({ length }) => length));
  // A long network snakes to and fro, in an odd number of bands so that it ends on the right.
  const bands = 2 * Math.floor(Math.sqrt(columns.length / (rows + 1)) / 2.4) + 1;
  const perBand = Math.ceil(columns.length / bands);
  return new Map(
    columns.flatMap((column, at) => {
      const band = Math.floor(at / perBand);
      const x = (band % 2 === 0 ? at % perBand : perBand - 1 - (at % perBand)) * (COLUMN_GAP + NODE);
      return column.map(
        (id, row) => [id, { x, y: (band * (rows + 1) + row - (column.length - 1) / 2) * ROW_GAP }] as const,
      );
    }),
  );
}
