import { Graph, type GraphEdge } from "../graph/graph.js";

/** The graph of a GraphML or GML file in the editions 1 to 3. */
export class LegacyGraph extends Graph {
  /** Arrowheads were ignored. */
  override addEdge(edge: GraphEdge): void {
    super.addEdge({ ...edge, arrowheads: undefined });
  }

  /** Gephi's "Edge Label" was an attribute like any other. */
  protected override renameAttributes(): void {}
}
