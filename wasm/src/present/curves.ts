// Routes edges between placed nodes. Layout libraries cannot: users move the nodes.
import { type Box, BoxGrid, best, contains } from "./boxes.js";
import type { PictureEdge, Point } from "./picture.js";

/** A cubic Bézier curve. */
export type Curve = [Point, Point, Point, Point];

export interface NodeBox extends Box {
  id: string;
  /** In the upper half, where loops and notes go above it, away from the other nodes. */
  isHigh: boolean;
}

interface Room {
  /** Bends and loops shrink to this share where nodes stand close. */
  fineness: number;
  /** The nodes to bend around. */
  obstacles: Box[];
  frame?: Box;
}

const LANE = 38;
const SHIFTS = [0, 50, -50, 75, -75, 105, -105];

export function pointAt([a, b, c, d]: Curve, t: number): Point {
  const u = 1 - t;
  const [wa, wb, wc, wd] = [u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t];
  return { x: wa * a.x + wb * b.x + wc * c.x + wd * d.x, y: wa * a.y + wb * b.y + wc * c.y + wd * d.y };
}

export function toward(from: Point, to: Point, length: number): Point {
  const share = length / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** Where the line from a node's centre to `target` leaves its rounded outline. */
function rim(node: Box, target: Point): Point {
  const radius = node.height / 2 + 1;
  const straight = (node.width - node.height) / 2;
  const angle = Math.atan2(Math.abs(target.y - node.y), Math.abs(target.x - node.x));
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  const onFlat = radius * cos <= straight * sin;
  return toward(node, target, onFlat ? radius / sin : straight * cos + Math.sqrt(radius ** 2 - (straight * sin) ** 2));
}

/** A curve whose middle lies `bend` to the left of the straight line. */
function bent(tail: Box, head: Box, bend: number): Curve {
  const [dx, dy] = [head.x - tail.x, head.y - tail.y];
  const aside = ((4 / 3) * bend) / (Math.hypot(dx, dy) || 1);
  const control = (share: number) => ({ x: tail.x + dx * share + dy * aside, y: tail.y + dy * share - dx * aside });
  const [first, second] = [control(1 / 3), control(2 / 3)];
  return [rim(tail, first), first, second, rim(head, second)];
}

function loop(node: NodeBox, nth: number, fineness: number): Curve {
  const size = Math.max(fineness, node.height / 40);
  const rise = (85 + 42 * nth) * size * (node.isHigh ? -1 : 1);
  const control = (way: number) => ({ x: node.x + way * (48 + 26 * nth) * size, y: node.y + rise });
  return [rim(node, control(-1)), control(-1), control(1), rim(node, control(1))];
}

/** Squares along a curve, which stand in for it where overlaps are counted. */
export function dots(curve: Curve, size: number): Box[] {
  return Array.from({ length: 15 }, (_, at) => {
    const { x, y } = pointAt(curve, (at + 1) / 16);
    return { x, y, width: size, height: size };
  });
}

/** The edges between two nodes fan out in lanes, and bend together around any node in their way. */
export function routeEdges(edges: PictureEdge[], nodes: Map<string, NodeBox>, room: Room): Map<PictureEdge, Curve> {
  const { fineness, frame } = room;
  const obstacles = new BoxGrid(room.obstacles);
  const bundles = new Map<string, PictureEdge[]>();
  for (const edge of edges) {
    const key = JSON.stringify([edge.tail, edge.head].sort());
    bundles.get(key)?.push(edge) ?? bundles.set(key, [edge]);
  }

  function route(bundle: PictureEdge[], first: NodeBox, second: NodeBox): Curve[] {
    if (first === second) return bundle.map((_, nth) => loop(first, nth, fineness));
    const lane = Math.min(LANE, (8 * LANE) / bundle.length);
    const fan = (shift: number) =>
      bundle.map(({ tail }, nth) => {
        const bend = (shift + (nth - (bundle.length - 1) / 2) * lane) * fineness;
        return tail === first.id ? bent(first, second, bend) : bent(second, first, -bend);
      });
    const costOf = (dot: Box) =>
      obstacles.overlap(dot, [first, second]) + (!frame || contains(frame, { x: dot.x, y: dot.y }) ? 0 : 100);
    const costOfShift = (shift: number) =>
      fan(shift)
        .flatMap((curve) => dots(curve, 30 * fineness))
        .reduce((sum, dot) => sum + costOf(dot), 0);
    return fan(room.obstacles.length === 0 ? 0 : (best(SHIFTS, costOfShift) ?? 0));
  }

  const curves = new Map<PictureEdge, Curve>();
  for (const bundle of bundles.values()) {
    const [first, second] = [bundle[0]?.tail, bundle[0]?.head].map((id) => nodes.get(id ?? ""));
    if (!first || !second) continue;
    for (const [nth, curve] of route(bundle, first, second).entries()) curves.set(bundle[nth] as PictureEdge, curve);
  }
  return curves;
}
