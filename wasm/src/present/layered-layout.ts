// A layered layout for networks with thousands of arcs, on which dagre would take minutes. It is a simplified form of
// the method of Sugiyama, Tagawa and Toda (1981): a node's column is its breadth-first distance from the source, and
// the barycentre heuristic orders each column to reduce crossings. Each node gets a grid position of its own.
import {
  COLUMN_GAP,
  isSmall,
  type LayoutInput,
  type Neighbours,
  NODE_SIZE,
  type Positions,
  ROW_GAP,
} from "./positions.js";

const SWEEPS = 6;

/**
 * Returns each node's depth, which is its breadth-first distance from the nearest source.
 * - Arc directions are ignored, because following them would draw most networks as one long line.
 * - A single sink is always placed deeper than every other node.
 * - If part of the network is not connected to the source, one of its nodes gets depth 0 and starts a new search. A
 *   node with no incoming arc is preferred.
 */
export function breadthFirstDepths(
  { source, sink, nodes, arcs }: LayoutInput,
  neighbours: Neighbours,
): Map<string, number> {
  const depths = new Map<string, number>();
  const heads = new Set(arcs.map(({ to }) => to));
  const ids = nodes.map(({ id }) => id).filter((id) => id !== sink);
  const sources = nodes.filter(({ id, role }) => id === source || role === "source").map(({ id }) => id);
  for (const starts of [sources, ...[...ids.filter((id) => !heads.has(id)), ...ids].map((id) => [id])]) {
    const queue = starts.filter((id) => id !== sink && !depths.has(id));
    for (const start of queue) depths.set(start, 0);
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

/**
 * Sorts each column in place to reduce edge crossings, by the barycentre heuristic. It sweeps over the columns several
 * times, from the left and from the right in turn. A node's sort key is an average of vertical positions: its own, and
 * those of its neighbours in the column that was just sorted.
 */
function reduceCrossings(columns: string[][], depths: Map<string, number>, neighbours: Neighbours): void {
  const heights = new Map<string, number>();
  const measure = (column: string[]) => {
    for (const [row, id] of column.entries()) heights.set(id, (row + 0.5) / column.length);
  };
  columns.forEach(measure);
  for (let sweep = 0; sweep <= SWEEPS; sweep++) {
    const direction = sweep % 2 === 0 ? 1 : -1;
    for (const column of direction > 0 ? columns : [...columns].reverse()) {
      const barycentreOf = (id: string) => {
        const before =
          neighbours.get(id)?.filter((other) => (depths.get(other) ?? 0) + direction === depths.get(id)) ?? [];
        const sum = [id, ...before].reduce((total, each) => total + (heights.get(each) ?? 0), 0);
        return sum / (before.length + 1);
      };
      const barycentres = new Map(column.map((id) => [id, barycentreOf(id)]));
      measure(column.sort((a, b) => (barycentres.get(a) ?? 0) - (barycentres.get(b) ?? 0)));
    }
  }
}

/**
 * Rearranges the layers (columns of nodes) so that the two sides of a cut are drawn apart. `side` is the source side.
 *
 * Normally the source-side nodes move to the top of each layer. But if most nodes share a layer with nodes of the other
 * side, every layer is split in two. The source-side parts then go on the left, and the sink-side parts on the right.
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

/** Splits a tall column into several columns of at most `maxRows` nodes, to stand side by side. */
function wrapped(column: string[], maxRows: number): string[][] {
  const count = Math.ceil(column.length / maxRows);
  return Array.from({ length: count }, (_, nth) => column.filter((_, row) => row % count === nth));
}

/** Returns a position for every node. Nodes of the same depth (distance from the source) share a column. */
export function layoutInColumns(network: LayoutInput, depths: Map<string, number>, neighbours: Neighbours): Positions {
  const byDepth = Array.from({ length: Math.max(...depths.values()) + 1 }, (): string[] => []);
  for (const [id, depth] of depths) if (neighbours.has(id)) byDepth[depth]?.push(id);
  const layers = byDepth.filter(({ length }) => length > 0);
  reduceCrossings(layers, depths, neighbours);
  const side = new Set(network.nodes.flatMap(({ id, inSourceSide }) => (inSourceSide ? id : [])));
  const parted = isSmall(network) ? layers : withSidesApart(layers, side);

  const maxRows = Math.ceil(1.5 * Math.sqrt(network.nodes.length));
  // A layer (the nodes of one depth) that is too tall is split into several columns. An empty column on each side sets
  // it apart from the other layers.
  const columns = parted.flatMap((layer) => (layer.length > maxRows ? [[], ...wrapped(layer, maxRows), []] : [layer]));
  const rows = Math.max(...columns.map(({ length }) => length));
  // A network with many columns is folded like a snake, into horizontal bands that run rightward and leftward in turn.
  // The number of bands is odd, so that the sink ends up on the right.
  const bands = 2 * Math.floor(Math.sqrt(columns.length / (rows + 1)) / 2.4) + 1;
  const perBand = Math.ceil(columns.length / bands);
  return new Map(
    columns.flatMap((column, at) => {
      const band = Math.floor(at / perBand);
      const x = (band % 2 === 0 ? at % perBand : perBand - 1 - (at % perBand)) * (COLUMN_GAP + NODE_SIZE);
      const firstRow = band * (rows + 1) - (column.length - 1) / 2;
      return column.map((id, row) => [id, { x, y: (firstRow + row) * ROW_GAP }] as const);
    }),
  );
}
