// Computes the shapes in a drawing of a network: the nodes' outlines, the edges' curves and the labels' boxes.
//
// Node names and edge labels are placed greedily, the most important first. Each label has a few candidate boxes, and
// takes the one with the least overlap. Text is never shrunk to fit. On a screen, a name or label is left out if it
// would overlap one that is already placed.
import { type Box, BoxGrid, boundsOf, cheapest, contains, grown, overlap } from "./boxes.js";
import { type Curve, type NodeBox, pointAt, routeEdges, sampleBoxes } from "./curves.js";
import { candidatesBeside, candidatesOn, estimatedWidth, LABEL_HEIGHT, shortLabel, truncated } from "./labels.js";
import { type MarkShape, placeMarks } from "./node-marks.js";
import { type Emphasis, type NodeMark, type Picture, type PictureEdge, type PictureNode, roleIn } from "./picture.js";
import { centroid, isSmall, neighboursOf, type Positions } from "./positions.js";

export interface NodeShape extends PictureNode, NodeBox {
  x: number;
  y: number;
  /** The name to show. It is empty if the node is drawn as a dot. */
  text: string;
  /** Those of the node's marks that there is room for. */
  markShapes?: MarkShape[];
}

export interface EdgeShape extends PictureEdge {
  /** The edge's route, which ends at the tip of its arrowhead. */
  curve: Curve;
  /** The label to show. It is empty if the label is left out for lack of space. */
  text: string;
  labelBox: Box;
  /** Whether the label stands beside the curve and not on it. */
  isBesideCurve?: boolean;
}

/** The settings for drawing a picture on a screen. Without them, no name or label is left out for lack of space. */
export interface Viewport {
  /** The median distance from a node to its nearest neighbour. */
  spacing: number;
  /** The box that all labels must stay inside. */
  frame: Box;
  /** The area in view. It is set only for a large network, so that shapes outside the area can be skipped. */
  visibleBox?: Box;
  /** The node that the user has selected or searched for. Its name has priority when names would overlap. */
  chosenNode?: string;
}

export interface Shapes {
  nodes: NodeShape[];
  edges: EdgeShape[];
  /**
   * The nodes and edges that are drawn as plain dots and straight lines, because there are too many to draw in detail.
   */
  bulk: { nodes: NodeShape[]; edges: PictureEdge[] };
  nodeById: Map<string, NodeShape>;
  /** A factor of at most 1 by which lines and arrowheads shrink when the nodes are close together. */
  edgeScale: number;
  /** Whether the nodes are so close together that only the important ones show their names, and the rest are dots. */
  isCrowded: boolean;
  bounds: Box;
}

const NODE_HEIGHT = { min: 28, max: 40 };
/** In a small network, nodes that are closer together than this become dots, since names would hide the edges. */
const MIN_NAMED_SPACING = 46;
/** At most this many nodes, and this many edges, are drawn in detail. The rest become plain dots and lines. */
const MAX_IN_DETAIL = 600;
/** In a crowded drawing, several sources and sinks keep their names only if there are at most this many. */
const MAX_NAMED_TERMINALS = 24;
const MAX_LABEL_LENGTH = 22;

const clamped = (value: number, min: number, max: number) => Math.min(max, Math.max(min, value));

export const noteText = ({ note = "" }: PictureNode) => shortLabel(note, 24);

/** Returns the box of a node's note: a warning, such as a flow imbalance, that is drawn above or below the node. */
export function noteBox(node: NodeShape): Box {
  const y = node.y + (node.isInUpperHalf ? -1 : 1) * (node.height / 2 + 15);
  return { x: node.x, y, width: estimatedWidth(noteText(node)) + 10, height: LABEL_HEIGHT };
}

/** Returns a node's name, truncated if it is long, and the size of the outline around that name. */
export function nameShape(id: string, height: number) {
  const text = truncated(id, 14);
  return { text, width: Math.max(height, estimatedWidth(text) + 0.6 * height - 4), height };
}

/**
 * Returns how far apart the nodes must be for their names to be shown. Nodes that are packed more tightly are drawn as
 * dots, since their names would hide the edges. In a large network, the result grows with the length of a typical name.
 */
export function minSpacingForNames(picture: Picture): number {
  const typicalName = picture.nodes[Math.floor(picture.nodes.length / 2)]?.id ?? "";
  return isSmall(picture) ? MIN_NAMED_SPACING : nameShape(typicalName, NODE_HEIGHT.min).width + 36;
}

const IMPORTANCE: Record<Emphasis, number> = { current: 4, fault: 4, cut: 3, path: 2, plain: 0, faint: 0 };

/** Returns an edge's priority for getting a label. It is 0 for an edge that is not highlighted. */
function importanceOf({ emphasis, onPath }: NodeMark): number {
  return IMPORTANCE[emphasis] || (onPath ? 2 : 0);
}

const byImportance = <Item>(items: Item[], of: (item: Item) => number) => [...items].sort((a, b) => of(b) - of(a));

const isVisible = (node: NodeShape, viewport?: Viewport) =>
  !viewport?.visibleBox || contains(viewport.visibleBox, node);

/**
 * Returns the nodes' shapes. A node is drawn as a dot if its name would touch the name of a more important node. The
 * boxes of the names and warnings that are shown are added to `occupied`.
 */
function shapeNodes(
  picture: Picture,
  positions: Positions,
  viewport: Viewport | undefined,
  occupied: BoxGrid,
): NodeShape[] {
  const spacing = viewport?.spacing ?? Infinity;
  const isCrowded = spacing < minSpacingForNames(picture);
  const middle = centroid([...positions.values()]).y;
  const [height, dot] = [clamped(0.45 * spacing, NODE_HEIGHT.min, NODE_HEIGHT.max), clamped(0.38 * spacing, 3, 13)];
  const nodes = picture.nodes.map((node): NodeShape => {
    const { x, y } = positions.get(node.id) ?? { x: 0, y: 0 };
    return { ...node, x, y, isInUpperHalf: y <= middle, text: "", width: dot, height: dot };
  });
  // Names are placed in this order: the selected node, the terminals, nodes with warnings or highlighted marks,
  // and all others.
  const namesTerminals = nodes.filter(({ role }) => role).length <= MAX_NAMED_TERMINALS;
  const rankOf = (node: NodeShape) => {
    if (node.id === viewport?.chosenNode) return 3;
    if (roleIn(picture, namesTerminals ? node : { id: node.id })) return 2;
    return node.note || node.marks?.some(importanceOf) ? 1 : 0;
  };
  const wanted = nodes.filter((node) => (!isCrowded || rankOf(node) > 0) && isVisible(node, viewport));
  const fits = (box: Box) => !viewport || occupied.overlap(grown(box, 3)) === 0;
  for (const node of byImportance(wanted, rankOf).slice(0, MAX_IN_DETAIL)) {
    const name = nameShape(node.id, rankOf(node) > 1 ? Math.max(height, 34) : height);
    if (fits({ ...node, ...name })) occupied.add(Object.assign(node, name));
  }
  for (const node of nodes.filter(({ note }) => note)) {
    if (node.text && fits(noteBox(node))) occupied.add(noteBox(node));
    else node.note = undefined;
  }
  const marksOf = ({ marks = [] }: NodeShape) => (isCrowded ? marks.filter(importanceOf) : marks);
  const marked = nodes.filter((node) => node.text && marksOf(node).length > 0);
  const neighbours = marked.length > 0 ? neighboursOf(picture) : undefined;
  for (const node of byImportance(marked, (each) => Math.max(...marksOf(each).map(importanceOf)))) {
    const near =
      neighbours
        ?.get(node.id)
        ?.slice(0, 20)
        .flatMap((id) => positions.get(id) ?? []) ?? [];
    node.markShapes = placeMarks(node, marksOf(node), near, occupied, viewport?.frame);
  }
  return nodes;
}

/**
 * Returns the edges to draw in detail, as curves. Normally these are all the edges in view. If there are more than
 * MAX_IN_DETAIL, only the highlighted ones are returned. If those are still too many, none are returned.
 */
function edgesInDetail(edges: PictureEdge[], nodes: Map<string, NodeShape>, visibleBox?: Box): PictureEdge[] {
  if (!visibleBox) return edges;
  const isInView = (id: string) => contains(visibleBox, nodes.get(id) ?? { x: Infinity, y: 0 });
  const inView = edges.filter(({ tail, head }) => isInView(tail) || isInView(head));
  return [inView, inView.filter(importanceOf)].find(({ length }) => length <= MAX_IN_DETAIL) ?? [];
}

/**
 * Estimates which part of a curve is in view, as an interval of its parameter t, which runs from 0 to 1. Returns
 * undefined if both ends of the curve are in view.
 */
function visibleSpan(visibleBox: Box | undefined, curve: Curve): [number, number] | undefined {
  if (!visibleBox || (contains(visibleBox, curve[0]) && contains(visibleBox, curve[3]))) return undefined;
  const length = Math.hypot(curve[3].x - curve[0].x, curve[3].y - curve[0].y);
  const share = Math.min(1, (0.4 * Math.min(visibleBox.width, visibleBox.height)) / length);
  return contains(visibleBox, curve[0]) ? [0, share] : [1 - share, 1];
}

/** Returns a shape for each edge, with the edge's curve but no label yet. */
function unlabelled(curves: Map<PictureEdge, Curve>): EdgeShape[] {
  const emptyBoxOn = (curve: Curve) => ({ ...pointAt(curve, 0.5), width: 0, height: 0 });
  return [...curves].map(([edge, curve]) => ({ ...edge, curve, text: "", labelBox: emptyBoxOn(curve) }));
}

/** Returns the edges' shapes with labels. If possible, no label overlaps another label or a box in `occupied`. */
function labelEdges(
  curves: Map<PictureEdge, Curve>,
  occupied: BoxGrid,
  nodes: NodeShape[],
  isCrowded: boolean,
  viewport?: Viewport,
): EdgeShape[] {
  const edges = unlabelled(curves);
  const samplesOf = (edge: EdgeShape) => (isCrowded && !importanceOf(edge) ? [] : sampleBoxes(edge.curve, 8));
  const lineOf = new Map(edges.map((edge) => [edge, samplesOf(edge)]));
  const lines = new BoxGrid([...lineOf.values()].flat());
  // The least gap between labels. A wide gap is used when the nodes are close together and many edges are highlighted,
  // as in a large cut. Closely packed labels would hide those edges.
  const gap = isCrowded && edges.filter(importanceOf).length > 24 ? 24 : 2;
  // A margin around each node keeps labels off the arrowheads.
  const margins = new BoxGrid(nodes.map((node) => grown(node, node.text ? 18 : 4)));
  for (const edge of byImportance(edges, importanceOf)) {
    const isHighlighted = importanceOf(edge) > 0;
    if (!edge.label || (isCrowded && !isHighlighted)) continue;
    // Save time when there are many labels (`gap > 2`): skip an edge whose midpoint is already near other text. Trying
    // every label position for hundreds of edges would stall the page.
    if (gap > 2 && occupied.overlap(grown(edge.labelBox, gap)) > 0) continue;
    const text = shortLabel(edge.label, MAX_LABEL_LENGTH);
    const costOf = (candidate: Box) => {
      const covered = occupied.overlap(grown(candidate, gap));
      if (viewport && (covered > 0 || !contains(viewport.frame, candidate))) return Infinity;
      const onArrows = margins.overlap(candidate);
      // In a large drawing, only the label of a highlighted edge may cover an arrowhead.
      if (viewport?.visibleBox && !isHighlighted && onArrows > 0) return Infinity;
      return 1000 * covered + (isCrowded ? 0 : 30) * onArrows + lines.overlap(candidate, lineOf.get(edge));
    };
    const candidates = candidatesOn(edge.curve, text, visibleSpan(viewport?.visibleBox, edge.curve));
    // If the label fits nowhere on the curve, try it beside the curve at each of these distances. A label that does not
    // touch its curve needs a pointer line, which adds clutter. So only highlighted edges try distances above 0.
    const distances = isHighlighted ? (isCrowded ? [0, 14] : [0, 12, 24, 40, 60]) : edges.length <= 30 ? [0] : [];
    const labelBox = distances.reduce(
      (found, by) => found ?? cheapest(candidatesBeside(edge.curve, candidates, by), costOf),
      cheapest(candidates, costOf),
    );
    if (!labelBox) continue;
    Object.assign(edge, { text, labelBox, isBesideCurve: !candidates.includes(labelBox) });
    occupied.add(labelBox);
  }
  return edges;
}

/** Returns the shapes of a picture whose nodes have the given positions. */
export function shapesOf(picture: Picture, positions: Positions, viewport?: Viewport): Shapes {
  const spacing = viewport?.spacing ?? Infinity;
  const [edgeScale, isCrowded] = [clamped(spacing / 90, 0.3, 1), spacing < minSpacingForNames(picture)];
  const occupied = new BoxGrid();
  const all = shapeNodes(picture, positions, viewport, occupied);
  const nodeById = new Map(all.map((node) => [node.id, node]));
  const inView = all.filter((node) => isVisible(node, viewport));
  const isDetailed = (node: NodeShape) => inView.length <= MAX_IN_DETAIL || node.text !== "";
  const nodes = inView.filter(isDetailed);
  const routing = { edgeScale, obstacles: isCrowded || viewport?.visibleBox ? [] : nodes, frame: viewport?.frame };
  const curves = routeEdges(edgesInDetail(picture.edges, nodeById, viewport?.visibleBox), nodeById, routing);
  const edges = labelEdges(curves, occupied, nodes, isCrowded, viewport);
  const parts = () => [
    ...nodes.flatMap((node) => (node.note ? [grown(node, 18), noteBox(node)] : grown(node, 18))),
    ...nodes.flatMap(({ markShapes = [] }) => markShapes.map(({ box }) => box)),
    ...edges.flatMap(({ labelBox, curve }) => [labelBox, ...sampleBoxes(curve, 8)]),
  ];
  const bulk = {
    nodes: inView.filter((node) => !isDetailed(node)),
    edges: picture.edges.filter((edge) => !curves.has(edge)),
  };
  const bounds = viewport?.frame ?? grown(boundsOf(parts()), 32);
  return { nodes, edges, bulk, nodeById, edgeScale, isCrowded, bounds };
}

/**
 * Returns a copy of `shapes` in which the given arc's label is visible. Any names and labels in its way are hidden. The
 * page uses this for the arc under the mouse pointer.
 */
export function withArcLabelled(shapes: Shapes, arc: number, { frame, visibleBox }: Viewport): Shapes {
  const inBulk = shapes.bulk.edges.filter((edge) => edge.arc === arc);
  const routed = routeEdges(inBulk, shapes.nodeById, { edgeScale: shapes.edgeScale, obstacles: [] });
  let { nodes } = shapes;
  let edges = [...shapes.edges, ...unlabelled(routed)];
  for (const edge of edges.filter((each) => each.arc === arc && each.label && !each.text)) {
    const text = shortLabel(edge.label, MAX_LABEL_LENGTH);
    const onCurve = candidatesOn(edge.curve, text, visibleSpan(visibleBox, edge.curve));
    const candidates = [...onCurve, ...candidatesBeside(edge.curve, onCurve)];
    const isUnder = (candidate: Box, box: Box) => overlap(grown(candidate, 2), box) > 0;
    const hidesNode = (candidate: Box, node: NodeShape) =>
      node.text !== "" &&
      [node, ...(node.note ? [noteBox(node)] : []), ...(node.markShapes ?? []).map(({ box }) => box)].some((box) =>
        isUnder(candidate, box),
      );
    const hidesLabel = (candidate: Box, other: EdgeShape) => other.text !== "" && isUnder(candidate, other.labelBox);
    const costOfHiding = (other: EdgeShape) => 1 + importanceOf(other) + (other.arc === arc ? 50 : 0);
    const costOf = (candidate: Box) =>
      (contains(frame, candidate) ? 0 : 20) +
      10 * nodes.filter((node) => hidesNode(candidate, node)).length +
      edges.reduce((sum, other) => sum + (hidesLabel(candidate, other) ? costOfHiding(other) : 0), 0);
    const labelBox = cheapest(candidates, costOf) as Box;
    nodes = nodes.map((node) =>
      hidesNode(labelBox, node) ? { ...node, text: "", note: undefined, markShapes: [] } : node,
    );
    edges = edges.map((other) => {
      if (other === edge) return { ...edge, text, labelBox };
      return hidesLabel(labelBox, other) ? { ...other, text: "" } : other;
    });
  }
  return { ...shapes, nodes, edges };
}
