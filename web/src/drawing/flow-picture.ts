import type { NewFlow, NodeMark, Picture, Scene } from "#api/basics";
import type { View } from "../document/view.ts";
import { scenePicture } from "./scene-picture.ts";

/** Shortens a number that has four or more decimals, so that it fits in a label: "0.3333" becomes "≈0.33". */
const shortened = (amount: string) => (/\.\d{4}/.test(amount) ? `≈${Number(Number(amount).toFixed(2))}` : amount);

/**
 * Returns a picture that highlights the arcs in `flow.changes` and the nodes in `flow.sourceSide`. `scene` may show the
 * network either before or after those changes to the flow.
 */
export function flowPicture(
  scene: Scene,
  graph: View["graph"],
  flow?: Pick<NewFlow, "changes" | "sourceSide">,
): Picture {
  const picture = scenePicture(scene, { graph, marks: "repair", only: "path" });
  const changes = new Map(flow?.changes.map((change) => [change.arc, change]));
  const side = new Set(flow?.sourceSide);
  const highlighted = <Shown extends NodeMark>(shown: Shown): Shown => {
    const change = changes.get(shown.arc);
    const text =
      change && `${change.added ? `${change.added} ` : ""}x ${shortened(change.old)}→${shortened(change.new)}`;
    return {
      ...shown,
      label: (graph === "network" && text) || shown.label,
      emphasis: change ? "cut" : "plain",
      onPath: false,
    };
  };
  return {
    ...picture,
    nodes: picture.nodes.map((node) => ({
      ...node,
      inSourceSide: side.has(node.id),
      marks: node.marks?.map(highlighted),
    })),
    edges: picture.edges.map((edge) => ({ ...highlighted(edge), isUncut: true })),
  };
}
