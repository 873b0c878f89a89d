// Gives a picture its shapes. Text never shrinks: where nodes stand close, fewer of them have their names and fewer
// edges their labels, and the ones that the answer is about come first.
import { type Box, BoxGrid, best, boundsOf, contains, grown, overlap } from "./boxes.js";
import { type Curve, dots, type NodeBox, pointAt, routeEdges } from "./curves.js";
import { fitted, LABEL_HEIGHT, spotsBeside, spotsOn, widthOf } from "./labels.js";
import type { Emphasis, Picture, PictureEdge, PictureNode } from "./picture.js";
import { centreOf, isSmall, type Places } from "./places.js";

export interface NodeShape extends PictureNode, NodeBox {
  x: number;
  y: number;
  /** Empty for a node that is only a dot. */
  text: string;
}

export interface EdgeShape extends PictureEdge {
  /** The curve ends at the arrow's tip. */
  curve: Curve;
  /** Empty where there is no room for it. */
  text: string;
  labelBox: Box;
  /** The label stands beside the curve, and not on it. */
  isAside?: boolean;
}

/** How a picture is seen on a screen. On paper there is no sight, and every name and label is kept. */
export interface Sight {
  /** The usual distance from a node to its nearest neighbour. */
  spacing: number;
  /** No label stands outside this. */
  frame: Box;
  /** For a large picture, the part of it that is in view. */
  window?: Box;
  chosenNode?: string;
}

export interface Shapes {
  nodes: NodeShape[];
  edges: EdgeShape[];
  /** Where there are too many to draw one by one, these are plain lines and dots. */
  bulk: { nodes: NodeShape[]; edges: PictureEdge[] };
  nodeById: Map<string, NodeShape>;
  /** Lines and arrows shrink to this share where nodes stand close. */
  fineness: number;
  /** Whether nodes are dots, but for a few. */
  isCrowded: boolean;
  bounds: Box;
}

const NODE_HEIGHT = { least: 28, most: 40 };
/** With less room than this, circles with names would leave none for the edges. */
const LEAST_NAMED_SPACING = 46;
const MOST_IN_DETAIL = 600;
const LONGEST_LABEL = 22;

const clamped = (value: number, least: number, most: number) => Math.min(most, Math.max(least, value));

export const noteText = ({ note = "" }: PictureNode) => fitted(note, 24);

export function noteBox(node: NodeShape): Box {
  const y = node.y + (node.isHigh ? -1 : 1) * (node.height / 2 + 15);
  return { x: node.x, y, width: widthOf(noteText(node)) + 10, height: LABEL_HEIGHT };
}

/** A node's name, and the size of the outline around it. */
export function nameShape(id: string, height: number) {
  const text = fitted(id, 14);
  return { text, width: Math.max(height, widthOf(text) + 0.6 * height - 4), height };
}

/**
 * The spacing below which nodes are dots. A small network has what names fit. In a large one, names that leave no room
 * between them would hide the edges.
 */
export function namingSpacing(picture: Picture): number {
  const usual = picture.nodes[Math.floor(picture.nodes.length / 2)]?.id ?? "";
  return isSmall(picture) ? LEAST_NAMED_SPACING : nameShape(usual, NODE_HEIGHT.least).width + 36;
}

const IMPORTANCE: Record<Emphasis, number> = { current: 4, fault: 4, cut: 3, path: 2, plain: 0, faint: 0 };

/** 0 for an edge that nothing marks. */
function importanceOf({ emphasis, onPath }: PictureEdge): number {
  return IMPORTANCE[emphasis] || (onPath ? 2 : 0);
}

const byImportance = <Item>(items: Item[], of: (item: Item) => number) => [...items].sort((a, b) => of(b) - of(a));

const isInSight = (node: NodeShape, sight?: Sight) => !sight?.window || contains(sight.window, node);

/** Each node gets its name unless that would touch the name of a more important one. `taken` gets the names' boxes. */
function shapeNodes(picture: Picture, places: Places, sight: Sight | undefined, taken: BoxGrid): NodeShape[] {
  const spacing = sight?.spacing ?? Infinity;
  const isCrowded = spacing < namingSpacing(picture);
  const middle = centreOf([...places.values()]).y;
  const [height, dot] = [clamped(0.45 * spacing, NODE_HEIGHT.least, NODE_HEIGHT.most), clamped(0.38 * spacing, 3, 13)];
  const nodes = picture.nodes.map((node): NodeShape => {
    const { x, y } = places.get(node.id) ?? { x: 0, y: 0 };
    return { ...node, x, y, isHigh: y <= middle, text: "", width: dot, height: dot };
  });
  const rankOf = ({ id, note }: NodeShape) =>
    id === sight?.chosenNode ? 3 : id === picture.source || id === picture.sink ? 2 : note ? 1 : 0;
  const wanted = nodes.filter((node) => (!isCrowded || rankOf(node) > 0) && isInSight(node, sight));
  const hasRoom = (box: Box) => !sight || taken.overlap(grown(box, 3)) === 0;
  for (const node of byImportance(wanted, rankOf).slice(0, MOST_IN_DETAIL)) {
    const name = nameShape(node.id, rankOf(node) > 1 ? Math.max(height, 34) : height);
    if (hasRoom({ ...node, ...name })) taken.add(Object.assign(node, name));
  }
  for (const node of nodes.filter(({ note }) => note)) {
    if (node.text && hasRoom(noteBox(node))) taken.add(noteBox(node));
    else node.note = undefined;
  }
  return nodes;
}

/** The edges in view, if they are few enough. Otherwise only the marked ones, if those are. */
function edgesInDetail(edges: PictureEdge[], nodes: Map<string, NodeShape>, window?: Box): PictureEdge[] {
  if (!window) return edges;
  const isInView = (id: string) => contains(window, nodes.get(id) ?? { x: Infinity, y: 0 });
  const inView = edges.filter(({ tail, head }) => isInView(tail) || isInView(head));
  return [inView, inView.filter(importanceOf)].find(({ length }) => length <= MOST_IN_DETAIL) ?? [];
}

/** The part of a curve that is in view, roughly. */
function spanIn(window: Box | undefined, curve: Curve): [number, number] | undefined {
  if (!window || (contains(window, curve[0]) && contains(window, curve[3]))) return undefined;
  const length = Math.hypot(curve[3].x - curve[0].x, curve[3].y - curve[0].y);
  const share = Math.min(1, (0.4 * Math.min(window.width, window.height)) / length);
  return contains(window, curve[0]) ? [0, share] : [1 - share, 1];
}

function labelEdges(
  curves: Map<PictureEdge, Curve>,
  taken: BoxGrid,
  nodes: NodeShape[],
  isCrowded: boolean,
  sight?: Sight,
): EdgeShape[] {
  const edges = [...curves].map(
    ([edge, curve]): EdgeShape => ({
      ...edge,
      curve,
      text: "",
      labelBox: { ...pointAt(curve, 0.5), width: 0, height: 0 },
    }),
  );
  const lineOf = new Map(edges.map((edge) => [edge, isCrowded && !importanceOf(edge) ? [] : dots(edge.curve, 8)]));
  const lines = new BoxGrid([...lineOf.values()].flat());
  // Side by side, the labels of a long cut would hide it.
  const gap = isCrowded && edges.filter(importanceOf).length > 24 ? 24 : 2;
  // The margin keeps labels off the arrowheads.
  const margins = new BoxGrid(nodes.map((node) => grown(node, node.text ? 18 : 4)));
  for (const edge of byImportance(edges, importanceOf)) {
    const isMarked = importanceOf(edge) > 0;
    if (!edge.label || (isCrowded && !isMarked)) continue;
    // Among hundreds of marked edges, trying every spot of each would stall the page.
    if (gap > 2 && taken.overlap(grown(edge.labelBox, gap)) > 0) continue;
    const text = fitted(edge.label, LONGEST_LABEL);
    const costOf = (spot: Box) => {
      const covered = taken.overlap(grown(spot, gap));
      if (sight && (covered > 0 || !contains(sight.frame, spot))) return Infinity;
      const onArrows = margins.overlap(spot);
      // A label that crowds an arrowhead hides more than it tells, unless the answer is about it.
      if (sight?.window && !isMarked && onArrows > 0) return Infinity;
      return 1000 * covered + (isCrowded ? 0 : 30) * onArrows + lines.overlap(spot, lineOf.get(edge));
    };
    const spots = spotsOn(edge.curve, text, spanIn(sight?.window, edge.curve));
    // Away from its edge a label needs a line to lead there, which only the answer's own are worth.
    const distances = isMarked ? (isCrowded ? [0, 14] : [0, 12, 24, 40, 60]) : edges.length <= 30 ? [0] : [];
    const labelBox = distances.reduce(
      (found, by) => found ?? best(spotsBeside(edge.curve, spots, by), costOf),
      best(spots, costOf),
    );
    if (labelBox) taken.add(Object.assign(edge, { text, labelBox, isAside: !spots.includes(labelBox) }).labelBox);
  }
  return edges;
}

export function shapesOf(picture: Picture, places: Places, sight?: Sight): Shapes {
  const spacing = sight?.spacing ?? Infinity;
  const [fineness, isCrowded] = [clamped(spacing / 90, 0.3, 1), spacing < namingSpacing(picture)];
  const taken = new BoxGrid();
  const all = shapeNodes(picture, places, sight, taken);
  const nodeById = new Map(all.map((node) => [node.id, node]));
  const inView = all.filter((node) => isInSight(node, sight));
  const isSingle = (node: NodeShape) => inView.length <= MOST_IN_DETAIL || node.text !== "";
  const nodes = inView.filter(isSingle);
  const room = { fineness, obstacles: isCrowded || sight?.window ? [] : nodes, frame: sight?.frame };
  const curves = routeEdges(edgesInDetail(picture.edges, nodeById, sight?.window), nodeById, room);
  const edges = labelEdges(curves, taken, nodes, isCrowded, sight);
  const parts = () => [
    ...nodes.flatMap((node) => (node.note ? [grown(node, 18), noteBox(node)] : grown(node, 18))),
    ...edges.flatMap(({ labelBox, curve }) => [labelBox, ...dots(curve, 8)]),
  ];
  return {
    nodes,
    edges,
    bulk: { nodes: inView.filter((node) => !isSingle(node)), edges: picture.edges.filter((edge) => !curves.has(edge)) },
    nodeById,
    fineness,
    isCrowded,
    bounds: sight?.frame ?? grown(boundsOf(parts()), 32),
  };
}

/** The same shapes with this arc labelled, at the cost of whatever text is in the way. */
export function withArcLabelled(shapes: Shapes, arc: number, { frame, window }: Sight): Shapes {
  const inBulk = shapes.bulk.edges.filter((edge) => edge.arc === arc);
  const routed = routeEdges(inBulk, shapes.nodeById, { fineness: shapes.fineness, obstacles: [] });
  let { nodes } = shapes;
  let edges = [...shapes.edges, ...[...routed].map(([edge, curve]) => ({ ...edge, curve, text: "", labelBox: frame }))];
  for (const edge of edges.filter((each) => each.arc === arc && each.label && !each.text)) {
    const text = fitted(edge.label, LONGEST_LABEL);
    const on = spotsOn(edge.curve, text, spanIn(window, edge.curve));
    const spots = [...on, ...spotsBeside(edge.curve, on)];
    const isUnder = (spot: Box, box: Box) => overlap(grown(spot, 2), box) > 0;
    const hidesNode = (spot: Box, node: NodeShape) =>
      node.text !== "" && (isUnder(spot, node) || (node.note !== undefined && isUnder(spot, noteBox(node))));
    const hidesLabel = (spot: Box, other: EdgeShape) => other.text !== "" && isUnder(spot, other.labelBox);
    const costOf = (spot: Box) =>
      (contains(frame, spot) ? 0 : 20) +
      10 * nodes.filter((node) => hidesNode(spot, node)).length +
      edges.reduce(
        (sum, other) => sum + (hidesLabel(spot, other) ? 1 + importanceOf(other) + (other.arc === arc ? 50 : 0) : 0),
        0,
      );
    const labelBox = best(spots, costOf) as Box;
    nodes = nodes.map((node) => (hidesNode(labelBox, node) ? { ...node, text: "", note: undefined } : node));
    edges = edges.map((other) => {
      if (other === edge) return { ...edge, text, labelBox };
      return hidesLabel(labelBox, other) ? { ...other, text: "" } : other;
    });
  }
  return { ...shapes, nodes, edges };
}
