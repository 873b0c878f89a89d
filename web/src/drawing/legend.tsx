import type { Picture } from "#api/basics";

/** What the edge labels show in each graph. */
export const GRAPH_LABELS = { network: "flow / lower..capacity", residual: "residual capacity", blocking: "price" };

interface Props {
  picture: Picture;
  /** What the edge labels show, in words. */
  labels: string;
  /** Optional legend texts: `path` for the highlighted path, `cut` for the cut edges, `side` for the source side. */
  path?: string;
  cut?: string;
  side?: string;
}

/** The key to a drawing. It lists only the kinds of highlight that occur in the picture. */
export function Legend({ picture: { nodes, edges }, labels, ...words }: Props) {
  const { path = "path that stays open", cut = "cut and changed", side = "source side" } = words;
  const all = [...edges, ...nodes.flatMap(({ marks = [] }) => marks)];
  const entries: [boolean, string, string][] = [
    [all.some(({ onPath, emphasis }) => onPath || emphasis === "path"), "path", path],
    [all.some(({ emphasis }) => emphasis === "cut"), edges.some(({ isUncut }) => isUncut) ? "uncut" : "cut", cut],
    [edges.some(({ isAlternative }) => isAlternative), "alternative", "cut by another answer"],
    [all.some(({ emphasis }) => emphasis === "fault"), "fault", "breaks a rule"],
    [nodes.some(({ inSourceSide }) => inSourceSide), "side", side],
    [edges.some((edge) => edge.side === "backward"), "backward", "backward edge"],
  ];
  const shown = entries.filter(([isShown]) => isShown);
  return (
    <ul class="legend">
      {shown.map(([, kind, text]) => (
        <li key={kind}>
          <span class={`swatch ${kind}`} />
          {text}
        </li>
      ))}
      <li>Labels: {labels}</li>
    </ul>
  );
}
