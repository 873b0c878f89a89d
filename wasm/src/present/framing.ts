// Fits placed nodes into a box on a screen.
import { type Box, boundsOf } from "./boxes.js";
import { nameShape } from "./geometry.js";
import { FONT_SIZE } from "./labels.js";
import type { Picture, Point } from "./picture.js";
import { isSmall, type Places, ROW_GAP } from "./places.js";

/** Pixels to a unit of the shapes, at which their text is 12 px. */
export const LEAST_SIZE = 12 / FONT_SIZE;

export interface Screen {
  width: number;
  height: number;
  /** Whether the box gives back the height that the drawing does not need. */
  shrinks?: boolean;
  /** Pixels to a unit of the shapes, at most. */
  largestSize: number;
  /** A phone or a narrow column, in which a network runs downward. */
  isUpright: boolean;
}

export interface Framing {
  /** Turned and stretched for the screen. */
  places: Places;
  /** What the whole drawing shows, in the units of `places`. */
  frame: Box;
  /** Pixels to one of those units. */
  scale: number;
}

const mapped = (places: Places, move: (point: Point) => Point): Places =>
  new Map([...places].map(([id, point]) => [id, move(point)]));

export const turned = (places: Places) => mapped(places, ({ x, y }) => ({ x: y, y: x }));

export const spread = (places: Places, by: number) =>
  by === 1 ? places : mapped(places, ({ x, y }) => ({ x: x * by, y: y * by }));

/** The usual distance from a node to its nearest neighbour, from a sample. */
export function spacingOf(places: Places): number {
  const points = [...places.values()];
  const sample = points.filter((_, at) => at % Math.ceil(points.length / 60) === 0);
  const gaps = sample.map(({ x, y }) => {
    let least = Infinity;
    for (const other of points) {
      const squared = (other.x - x) ** 2 + (other.y - y) ** 2;
      if (squared > 0 && squared < least) least = squared;
    }
    return Math.sqrt(least);
  });
  const usual = gaps.sort((a, b) => a - b)[Math.floor(gaps.length / 2)];
  return usual !== undefined && Number.isFinite(usual) ? usual : ROW_GAP;
}

/** Positions that put a small network between its source on the left and its sink on the right are no map. */
function isDiagram(picture: Picture, places: Places): boolean {
  const [left, right] = [places.get(picture.source)?.x ?? Infinity, places.get(picture.sink)?.x ?? -Infinity];
  const isBetween = ([id, { x }]: [string, Point]) =>
    id === picture.source || id === picture.sink || (x > left && x < right);
  return isSmall(picture) && left < right && [...places].every(isBetween);
}

/** In pixels: the room that names, bends and loops need beyond the outermost nodes' centres. */
function marginsOf(picture: Picture, places: Places, extent: Box, size: number): Point {
  const outermost = [...places].filter(([, { x }]) => Math.abs(x - extent.x) >= 0.45 * extent.width);
  const widest = Math.max(0, ...outermost.slice(0, 200).map(([id]) => nameShape(id, 40).width));
  const hasLoops = isSmall(picture) && picture.arcs.some(({ from, to }) => from === to);
  const hasNotes = picture.nodes.some(({ note }) => note);
  return { x: Math.max(widest / 2 + 8, hasNotes ? 56 : 44) * size, y: (hasLoops ? 86 : hasNotes ? 52 : 42) * size };
}

/** `isLaidOut` says that the places are Trimf's own, and not the file's. A map is never turned or stretched. */
export function framed(picture: Picture, given: Places, isLaidOut: boolean, screen: Screen): Framing {
  const isTurned = screen.isUpright && (isLaidOut || isDiagram(picture, given));
  const upright = isTurned ? turned(given) : given;
  const extent = boundsOf(upright.values());
  const margins = marginsOf(picture, upright, extent, screen.isUpright ? 0.8 : 0.8 * screen.largestSize);
  const fitting = (room: number, length: number) => Math.max(40, room) / Math.max(length, 1e-9);
  const across = fitting(screen.width - 2 * margins.x, extent.width);
  const down = fitting(screen.height - 2 * margins.y, extent.height);
  const scale = Math.min(across, down, screen.largestSize);
  // Stretched only where there is a want of room.
  const isStretched = (isTurned || isLaidOut) && scale < 0.8 * screen.largestSize;
  const most = Math.min(1.3 * screen.largestSize, (isSmall(picture) ? 2.6 : 12) * scale);
  const stretch = (own: number) => (isStretched ? Math.min(own, most) / scale : 1);
  const [wider, taller] = [stretch(across), stretch(down)];
  // A drawing in one row still needs room for its bends, and a large one for zooming in.
  const needed = Math.max(extent.height * taller * scale + 2 * margins.y, isSmall(picture) ? 200 : 420);
  const height = screen.shrinks ? Math.min(screen.height, needed) : screen.height;
  return {
    places: mapped(upright, ({ x, y }) => ({ x: x * wider, y: y * taller })),
    frame: { x: extent.x * wider, y: extent.y * taller, width: screen.width / scale, height: height / scale },
    scale,
  };
}
