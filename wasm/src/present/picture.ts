// A picture says what to draw: nodes, edges, labels and highlights. The page renders it as SVG, and worksheets and
// exports render it as TikZ.
import type { Role } from "../common/node-data.js";
import { withInfinity } from "../common/wording.js";
import type { Amount, Arc, Edge, EdgeId, Instance, NodeEntry, Side } from "../types/index.js";

export interface Point {
  x: number;
  y: number;
}

export interface PictureNode {
  id: string;
  x?: number;
  y?: number;
  inSourceSide?: boolean;
  /** Whether the user has selected this node in answer to a quiz question. */
  isPicked?: boolean;
  /** A warning to show beside the node, such as the imbalance of its flow. */
  note?: string;
  /** Set for a source or a sink of a network that has several. A picture names a single one in `source` or `sink`. */
  role?: Role;
  marks?: NodeMark[];
}

/** A label beside a node for one of its amounts, such as "supply 3 / 4". It stands for the added arc `arc`. */
export type NodeMark = Pick<PictureEdge, "arc" | "label" | "emphasis" | "onPath">;

/** How an edge is highlighted. "current" is the edge being looked at or edited, and "fault" is one with an error. */
export type Emphasis = "plain" | "faint" | "path" | "cut" | "current" | "fault";

export interface PictureEdge extends Edge {
  /** The node at which the arrow starts. A backward edge starts at the head of its arc. */
  tail: string;
  head: string;
  label: string;
  emphasis: Emphasis;
  /**
   * An edge with the emphasis "cut" is normally coloured and crossed by a short bar. If this is true, the bar is
   * omitted. That suits arcs whose flow has changed, which are highlighted but do not form a cut.
   */
  isUncut?: boolean;
  /** Whether another optimal answer changes this edge, although the answer shown does not. */
  isAlternative?: boolean;
  /**
   * Whether the edge is on the highlighted path. It is separate from `emphasis` so that an edge can be shown as on the
   * path and, for example, in the cut at the same time.
   */
  onPath?: boolean;
}

export interface Picture {
  source: string;
  sink: string;
  nodes: PictureNode[];
  /**
   * The network's arcs, which determine the layout. `edges` lists the arrows that are actually drawn, and can change
   * without moving the nodes.
   */
  arcs: Pick<Arc, "from" | "to">[];
  edges: PictureEdge[];
  /** If true, the nodes' `x` and `y` are used without rescaling. Set it while the user can drag nodes. */
  keepsScale?: boolean;
}

export const SIDES: Side[] = ["forward", "backward"];

/** Returns whether a node of the picture is a source or a sink. */
export function roleIn({ source, sink }: Pick<Picture, Role>, { id, role }: PictureNode): Role | undefined {
  return role ?? (id === source ? "source" : id === sink ? "sink" : undefined);
}

export function sameEdge(a: Edge, b: Edge): boolean {
  return a.arc === b.arc && a.side === b.side;
}

/** Returns an edge's id. The arc at index i has the forward edge 2i and the backward edge 2i + 1. */
export const edgeIdOf = ({ arc, side }: Edge): EdgeId => 2 * arc + SIDES.indexOf(side);

/** Returns the tail and the head of an arc's forward or backward edge. */
export function endsOf({ from, to }: Pick<Arc, "from" | "to">, side: Side): { tail: string; head: string } {
  return side === "forward" ? { tail: from, head: to } : { tail: to, head: from };
}

/** Returns an arc's label: "5 / 8" for flow 5 and capacity 8, or "5 / 2..8" if it also has the lower bound 2. */
export function flowLabel({ lower, capacity, flow }: Pick<Arc, "lower" | "capacity" | "flow">): string {
  const shown = (amount: Amount) => (`${amount}`.includes("/") ? `(${amount})` : withInfinity(amount));
  return `${shown(flow || 0)} / ${lower && `${lower}` !== "0" ? `${shown(lower)}..` : ""}${shown(capacity) || "?"}`;
}

/** Returns all nodes of an instance: first those in `nodes`, and then those that appear only as the end of an arc. */
export function nodesOf({ nodes = [], arcs }: Instance): NodeEntry[] {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  for (const id of arcs.flatMap(({ from, to }) => [from.trim(), to.trim()]))
    if (id && !byId.has(id)) byId.set(id, { id });
  return [...byId.values()];
}

/** Returns a picture of the network with one edge for each arc. By default nothing is highlighted. */
export function networkPicture(
  instance: Instance,
  emphasisOf: (arc: number) => Emphasis = () => "plain",
  sourceSide: string[] = [],
): Picture {
  return {
    source: instance.source,
    sink: instance.sink,
    nodes: nodesOf(instance).map((node) => ({ ...node, inSourceSide: sourceSide.includes(node.id) })),
    arcs: instance.arcs,
    edges: instance.arcs.map((each, arc) => ({
      arc,
      side: "forward",
      ...endsOf(each, "forward"),
      label: flowLabel(each),
      emphasis: emphasisOf(arc),
    })),
  };
}
