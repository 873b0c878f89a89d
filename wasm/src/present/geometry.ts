// Routes edges between placed nodes, and finds each label a free spot. Layout libraries cannot: users move the nodes.
import { escapeControls } from "../wording.js";
import { centreOf, type Places } from "./layout.js";
import type { Picture, PictureEdge, PictureNode, Point } from "./picture.js";

/** A rectangle about its centre. */
export interface Box extends Point {
  width: number;
  height: number;
}

/** A cubic Bézier curve. */
export type Curve = [Point, Point, Point, Point];

export interface NodeShape extends PictureNode, Box {
  x: number;
  y: number;
  text: string;
  /** In the upper half, where loops and notes go above it, away from the other nodes. */
  isHigh: boolean;
}

export interface EdgeShape extends PictureEdge {
  /** The curve ends at the arrow's tip. */
  curve: Curve;
  text: string;
  labelBox: Box;
}

export interface Shapes {
  nodes: NodeShape[];
  edges: EdgeShape[];
  bounds: Box;
}

export const FONT_SIZE = 17;
const NODE_HEIGHT = 40;
const LANE = 38;
const LABEL_STOPS = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];

function fitted(text: string, most: number): string {
  const letters = [...escapeControls(text)];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : letters.join("");
}

function widthOf(text: string): number {
  const share = (letter: string) =>
    " ./:il".includes(letter) ? 0.33 : letter > "\u2000" || "MWmw".includes(letter) ? 1 : 0.62;
  return [...text].reduce((sum, letter) => sum + share(letter) * FONT_SIZE, 0);
}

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

function loop(node: NodeShape, nth: number): Curve {
  const rise = (85 + 42 * nth) * (node.isHigh ? -1 : 1);
  const [first, second] = [-1, 1].map((way) => ({ x: node.x + way * (48 + 26 * nth), y: node.y + rise })) as [
    Point,
    Point,
  ];
  return [rim(node, first), first, second, rim(node, second)];
}

function overlap(a: Box, b: Box): number {
  const across = (a.width + b.width) / 2 - Math.abs(a.x - b.x);
  return across <= 0 ? 0 : across * Math.max(0, (a.height + b.height) / 2 - Math.abs(a.y - b.y));
}

function dots(curve: Curve, size: number): Box[] {
  return Array.from({ length: 15 }, (_, at) => ({ ...pointAt(curve, (at + 1) / 16), width: size, height: size }));
}

function totalOverlap(box: Box, others: Box[]): number {
  let sum = 0;
  for (const other of others) sum += overlap(box, other);
  return sum;
}

/** The first candidate that costs nothing, or else the cheapest. */
function best<Candidate>(candidates: Candidate[], costOf: (candidate: Candidate) => number): Candidate {
  let [chosen, least] = [candidates[0] as Candidate, Number.POSITIVE_INFINITY];
  for (const candidate of candidates) {
    const cost = costOf(candidate);
    if (cost < least) [chosen, least] = [candidate, cost];
    if (cost === 0) break;
  }
  return chosen;
}

/** The edges between two nodes fan out in lanes, and bend together around any node in their way. */
function routeBundle(bundle: PictureEdge[], first: NodeShape, second: NodeShape, nodes: NodeShape[]): Curve[] {
  if (first === second) return bundle.map((_, nth) => loop(first, nth));
  const others = nodes.filter((node) => node !== first && node !== second);
  const fan = (shift: number) =>
    bundle.map(({ tail }, nth) => {
      const bend = shift + (nth - (bundle.length - 1) / 2) * LANE;
      return tail === first.id ? bent(first, second, bend) : bent(second, first, -bend);
    });
  const shift = best([0, 50, -50, 75, -75, 105, -105], (each) =>
    fan(each).reduce(
      (sum, curve) => sum + dots(curve, 30).reduce((part, dot) => part + totalOverlap(dot, others), 0),
      0,
    ),
  );
  return fan(shift);
}

function routeEdges(edges: PictureEdge[], nodes: NodeShape[]): Map<PictureEdge, Curve> {
  const numbers = new Map(nodes.map(({ id }, at) => [id, at]));
  const bundles = new Map<number, PictureEdge[]>();
  for (const edge of edges) {
    const ends = [numbers.get(edge.tail) ?? 0, numbers.get(edge.head) ?? 0];
    const key = Math.min(...ends) * nodes.length + Math.max(...ends);
    bundles.set(key, [...(bundles.get(key) ?? []), edge]);
  }
  const curves = new Map<PictureEdge, Curve>();
  for (const [key, bundle] of bundles) {
    const [first, second] = [nodes[Math.floor(key / nodes.length)], nodes[key % nodes.length]];
    if (!first || !second) continue;
    for (const [nth, curve] of routeBundle(bundle, first, second, nodes).entries())
      curves.set(bundle[nth] as PictureEdge, curve);
  }
  return curves;
}

function boundsOf(boxes: Box[]): Box {
  const MARGIN = 16;
  const range = (centre: "x" | "y", size: "width" | "height") => {
    const low = boxes.reduce((least, box) => Math.min(least, box[centre] - box[size] / 2), boxes[0]?.[centre] ?? 0);
    const high = boxes.reduce((most, box) => Math.max(most, box[centre] + box[size] / 2), boxes[0]?.[centre] ?? 0);
    return [(low + high) / 2, high - low + 2 * MARGIN] as const;
  };
  const [[x, width], [y, height]] = [range("x", "width"), range("y", "height")];
  return { x, y, width, height };
}

export function noteBox(node: NodeShape): Box {
  return {
    x: node.x,
    y: node.y + (node.isHigh ? -1 : 1) * (NODE_HEIGHT / 2 + 14),
    width: widthOf(fitted(node.note ?? "", 24)) + 10,
    height: 20,
  };
}

export function shapesOf(picture: Picture, places: Places): Shapes {
  const middle = centreOf([...places.values()]).y;
  const nodes = picture.nodes.map((node): NodeShape => {
    const text = fitted(node.id, 14);
    return {
      ...node,
      x: 0,
      y: 0,
      ...places.get(node.id),
      isHigh: (places.get(node.id)?.y ?? 0) <= middle,
      text,
      width: Math.max(NODE_HEIGHT, widthOf(text) + 24),
      height: NODE_HEIGHT,
    };
  });
  const curves = routeEdges(picture.edges, nodes);
  const lines = [...curves.values()].map((curve) => ({ curve, dots: dots(curve, 8) }));
  // Nodes get a margin, which keeps labels off the arrowheads.
  const taken = [
    ...nodes.map((node) => ({ ...node, width: node.width + 18, height: node.height + 18 })),
    ...nodes.filter(({ note }) => note).map(noteBox),
  ];
  const edges = [...curves].map(([edge, curve]): EdgeShape => {
    const text = fitted(edge.label, 22);
    const size = text ? { width: widthOf(text) + 8, height: FONT_SIZE + 5 } : { width: 0, height: 0 };
    const reach = boundsOf(curve.map((point) => ({ ...point, ...size })));
    const crossing = lines.flatMap((line) =>
      line.curve === curve ? [] : line.dots.filter((dot) => overlap(dot, reach) > 0),
    );
    const spots = LABEL_STOPS.map((stop) => ({ ...pointAt(curve, stop), ...size }));
    const labelBox = best(spots, (spot) => 100 * totalOverlap(spot, taken) + totalOverlap(spot, crossing));
    taken.push(labelBox);
    return { ...edge, curve, text, labelBox };
  });
  return { nodes, edges, bounds: boundsOf([...taken, ...lines.flatMap((line) => line.dots)]) };
}
