// Fits a laid-out network into the space that it has on the screen, by transposing, stretching and scaling it.
import type { Role } from "../common/node-data.js";
import { type Box, boundsOf } from "./boxes.js";
import { nameShape } from "./geometry.js";
import { FONT_SIZE } from "./labels.js";
import { type Picture, type Point, roleIn } from "./picture.js";
import { isSmall, type Positions, ROW_GAP } from "./positions.js";

/** The smallest scale, in screen pixels per drawing unit, for nodes and labels. It makes their text 12 px high. */
export const MIN_PIXELS_PER_UNIT = 12 / FONT_SIZE;

/** The space that a drawing has on the screen, in pixels. */
export interface DrawingSpace {
  width: number;
  height: number;
  /** If true, `height` is only a maximum, and the drawing may be shorter. */
  shrinks?: boolean;
  /** The upper limit on the drawing's scale, in screen pixels per drawing unit. */
  maxPixelsPerUnit: number;
  /** Whether the space is a phone's screen or a narrow column, in which a network is drawn from top to bottom. */
  isPortrait: boolean;
}

/** Says how a whole network fits into its area of the screen, before the user zooms or pans. */
export interface Framing {
  /** The nodes' positions, after any transposing and stretching. */
  positions: Positions;
  /** The rectangle that is in view, in the units of `positions`. */
  frame: Box;
  /** The number of pixels per unit of `positions`. */
  scale: number;
}

const mapped = (positions: Positions, move: (point: Point) => Point): Positions =>
  new Map([...positions].map(([id, point]) => [id, move(point)]));

/** Swaps x and y, so that a network that ran from left to right runs from top to bottom. */
export const transposed = (positions: Positions) => mapped(positions, ({ x, y }) => ({ x: y, y: x }));

export const scaledPositions = (positions: Positions, by: number) =>
  by === 1 ? positions : mapped(positions, ({ x, y }) => ({ x: x * by, y: y * by }));

/** Returns the median distance from a node to its nearest neighbour, estimated from at most 60 nodes. */
export function medianSpacing(positions: Positions): number {
  const points = [...positions.values()];
  const sample = points.filter((_, at) => at % Math.ceil(points.length / 60) === 0);
  const gaps = sample.map(({ x, y }) => {
    let least = Infinity;
    for (const other of points) {
      const squared = (other.x - x) ** 2 + (other.y - y) ** 2;
      if (squared > 0 && squared < least) least = squared;
    }
    return Math.sqrt(least);
  });
  const median = gaps.sort((a, b) => a - b)[Math.floor(gaps.length / 2)];
  return median !== undefined && Number.isFinite(median) ? median : ROW_GAP;
}

/**
 * Returns whether a file's positions look like a schematic diagram and not a geographic map: the network is small, and
 * all its nodes lie between the sources on the left and the sinks on the right.
 */
function isDiagram(picture: Picture, positions: Positions): boolean {
  if (!isSmall(picture)) return false;
  const xsOf = (role?: Role) =>
    picture.nodes.flatMap((node) => (roleIn(picture, node) === role ? (positions.get(node.id)?.x ?? []) : []));
  const [left, right] = [Math.max(...xsOf("source")), Math.min(...xsOf("sink"))];
  return Number.isFinite(right - left) && left < right && xsOf().every((x) => x > left && x < right);
}

/**
 * Returns the horizontal and vertical margins, in pixels, to leave around the centres of the outermost nodes, so that
 * node names, curved edges and self-loops are not cut off.
 */
function marginsOf(picture: Picture, positions: Positions, extent: Box, size: number): Point {
  const outermost = [...positions].filter(([, { x }]) => Math.abs(x - extent.x) >= 0.45 * extent.width);
  const widest = Math.max(0, ...outermost.slice(0, 200).map(([id]) => nameShape(id, 40).width));
  const hasLoops = isSmall(picture) && picture.arcs.some(({ from, to }) => from === to);
  const hasNotes = picture.nodes.some(({ note, marks }) => note || marks?.length);
  return { x: Math.max(widest / 2 + 8, hasNotes ? 56 : 44) * size, y: (hasLoops ? 86 : hasNotes ? 52 : 42) * size };
}

/**
 * Fits a network into an area of the screen. `isAutomatic` is true if Trimf computed the positions, and false if they
 * come from the user's file.
 *
 * Positions from a file may form a geographic map, which must not be distorted. So they are turned on their side or
 * stretched only if they look like a schematic diagram (see `isDiagram`).
 */
export function fitToSpace(picture: Picture, given: Positions, isAutomatic: boolean, space: DrawingSpace): Framing {
  const isTransposed = space.isPortrait && (isAutomatic || isDiagram(picture, given));
  const oriented = isTransposed ? transposed(given) : given;
  const extent = boundsOf(oriented.values());
  const margins = marginsOf(picture, oriented, extent, space.isPortrait ? 0.8 : 0.8 * space.maxPixelsPerUnit);
  const scaleToFit = (available: number, length: number) => Math.max(40, available) / Math.max(length, 1e-9);
  const scaleX = scaleToFit(space.width - 2 * margins.x, extent.width);
  const scaleY = scaleToFit(space.height - 2 * margins.y, extent.height);
  const scale = Math.min(scaleX, scaleY, space.maxPixelsPerUnit);
  // If the drawing would otherwise be too small, each axis is stretched separately to fill the space.
  const isStretched = (isTransposed || isAutomatic) && scale < 0.8 * space.maxPixelsPerUnit;
  const maxScale = Math.min(1.3 * space.maxPixelsPerUnit, (isSmall(picture) ? 2.6 : 12) * scale);
  const stretch = (axisScale: number) => (isStretched ? Math.min(axisScale, maxScale) / scale : 1);
  const [wider, taller] = [stretch(scaleX), stretch(scaleY)];
  // Enforce a minimum height. A network with all its nodes in one row still needs space for curved edges, and a large
  // network needs space for zooming in.
  const needed = Math.max(extent.height * taller * scale + 2 * margins.y, isSmall(picture) ? 200 : 420);
  const height = space.shrinks ? Math.min(space.height, needed) : space.height;
  return {
    positions: mapped(oriented, ({ x, y }) => ({ x: x * wider, y: y * taller })),
    frame: { x: extent.x * wider, y: extent.y * taller, width: space.width / scale, height: height / scale },
    scale,
  };
}
