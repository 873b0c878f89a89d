// Converts a `Scene` (the solver's results for each node and arc to draw) to a `Picture` (their labels and highlights).
import {
  type Diagnostic,
  type EdgeFacts,
  type EdgeId,
  edgeIdOf,
  endsOf,
  flowLabel,
  type NodeMark,
  type Picture,
  type PictureEdge,
  type Row,
  type Scene,
  type SceneNode,
  SIDES,
  type Side,
  withInfinity,
} from "#api/basics";
import { PROBLEM_WORDS } from "../components/problem-words.ts";
import type { View } from "../document/view.ts";

/**
 * Which graph to draw and what to highlight. The option `only` limits the highlights to the augmenting path, or to the
 * changed edges.
 */
type SceneOptions = Pick<View, "graph" | "marks"> & { only?: "path" | "changes"; alternatives?: Set<EdgeId> };

/**
 * Returns the edges to draw for one arc. If `graph` is "network", that is the arc itself. Otherwise it is up to two
 * residual edges.
 *
 * The highlighted path is normally the augmenting path that `check` found. If no repair exists (`isImpossible`), it is
 * the path that `repair` returned as proof of that.
 */
function edgesOf(row: Row, { graph, marks, only, alternatives }: SceneOptions, isImpossible: boolean): PictureEdge[] {
  const isOnPath = (facts?: EdgeFacts) =>
    PROBLEM_WORDS[marks].showsPath && only !== "changes" && Boolean(isImpossible ? facts?.onLockedPath : facts?.onPath);
  const changeOf = (side: Side) => (only === "path" ? undefined : PROBLEM_WORDS[marks].changeLabel(row, side));
  const isAlternative = (side: Side) => alternatives?.has(edgeIdOf({ arc: row.arc, side }));
  const edge = (side: Side, label: string, change: string | undefined, onPath: boolean): PictureEdge => ({
    arc: row.arc,
    side,
    ...endsOf(row, side),
    label: graph === "network" ? (change ?? label) : label,
    emphasis: change ? "cut" : "plain",
    onPath,
    isAlternative: !change && (graph === "network" ? SIDES.some(isAlternative) : isAlternative(side)),
  });
  if (graph === "network" || !row.edges) {
    const change = changeOf("forward") ?? changeOf("backward");
    const onPath = SIDES.some((side) => isOnPath(row.edges?.[side]));
    return [edge("forward", flowLabel(row.cells), change, onPath)];
  }
  return SIDES.flatMap((side) => {
    const facts = row.edges?.[side];
    const label = graph === "residual" ? facts?.slack !== "0" && facts?.slack : facts?.price;
    return label ? [edge(side, withInfinity(label), changeOf(side), isOnPath(facts))] : [];
  });
}

/** Returns the note for a node at which flow is not conserved, such as "2 more in". */
export function imbalanceNote(imbalance: string | undefined): string | undefined {
  return imbalance && (imbalance.startsWith("-") ? `${imbalance.slice(1)} more out` : `${imbalance} more in`);
}

/** Returns the edges, with `emphasis` set to "fault" on each edge whose arc has one of the `errors`. */
export function withFaults(edges: PictureEdge[], errors: (Diagnostic | undefined)[]): PictureEdge[] {
  const faulty = new Set(errors.map((error) => error?.arc));
  return edges.map((edge) => (faulty.has(edge.arc) ? { ...edge, emphasis: "fault" } : edge));
}

/**
 * Returns the marks that stand for a node's added arcs. Like an edge, each shows its change if it has one, and otherwise
 * the label of its forward edge.
 */
export function marksOf({ id, added }: SceneNode, options: SceneOptions, errors: Diagnostic[], isImpossible = false) {
  return added?.flatMap((row): NodeMark[] => {
    const edges = edgesOf(row, options, isImpossible);
    const shown =
      edges.find(({ emphasis, onPath }) => emphasis === "cut" || onPath) ??
      edges.find(({ side }) => side === "forward");
    if (!shown) return [];
    const isFaulty = errors.some(({ node, field }) => node === id && row.added && field?.startsWith(row.added));
    const label = `${row.added} ${shown.label.replace(/^c /, "")}`;
    return [{ arc: row.arc, label, emphasis: isFaulty ? "fault" : shown.emphasis, onPath: shown.onPath }];
  });
}

export function scenePicture(
  { source, sink, nodes, rows }: Scene,
  options: SceneOptions,
  errors: Diagnostic[] = [],
): Picture {
  const allRows = [...rows, ...nodes.flatMap(({ added = [] }) => added)];
  const isImpossible = allRows.some(({ edges }) => SIDES.some((side) => edges?.[side].onLockedPath));
  const edges = rows.flatMap((row) => edgesOf(row, options, isImpossible));
  return {
    source,
    sink,
    nodes: nodes.map((node) => ({
      id: node.id,
      x: node.x,
      y: node.y,
      role: node.role,
      inSourceSide: node.sourceSide[options.only === "path" ? "check" : options.marks],
      note: imbalanceNote(node.imbalance),
      marks: marksOf(node, options, errors, isImpossible),
    })),
    arcs: rows,
    edges: withFaults(edges, errors),
  };
}
