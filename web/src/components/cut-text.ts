import { type Instance, nodesOf, setText } from "#api/basics";

/** The maximum number of nodes or edges to name in one sentence. */
export const MAX_NAMED = 12;

/**
 * The page lists all the nodes of a network only if it has at most this many arcs. The list is rebuilt after each edit,
 * so a longer one would slow typing.
 */
export const MAX_ARCS_TO_LIST_NODES = 300;

/**
 * Formats a cut as text, such as "{s, a} | {b, t}". The source side has `size` nodes, but the array `sourceSide` may
 * list only the first few. If the sink side is unknown or the network is large, the text is "{s, a} | the other nodes".
 */
export function cutText(instance: Instance | undefined, sourceSide: string[], size = sourceSide.length): string {
  // A side is empty only if the cut crosses every supply or every demand.
  if (size === 0) return "the supplies | all nodes";
  const side = (nodes: string[], count = nodes.length) =>
    count === 0 ? "the demands" : setText(nodes.slice(0, MAX_NAMED), count);
  if (!instance || instance.arcs.length > MAX_ARCS_TO_LIST_NODES || size > sourceSide.length)
    return `${side(sourceSide, size)} | the other nodes`;
  return `${side(sourceSide)} | ${side(nodesOf(instance).flatMap(({ id }) => (sourceSide.includes(id) ? [] : id)))}`;
}
