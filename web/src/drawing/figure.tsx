import { Component, type ComponentChildren, type JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Picture, PictureEdge } from "#api/basics";
import type { Box, EdgeShape, NodeShape, Shapes } from "#api/drawing";
import { corner, EdgeLabel, EdgeLine, NodeMark, xy } from "./marks.tsx";

/** Draws its children again only when one of `on` changes. Pointing changes a few marks among hundreds. */
class Kept extends Component<{ on: unknown[]; children: ComponentChildren }> {
  override shouldComponentUpdate({ on }: { on: unknown[] }): boolean {
    return on.some((each, at) => each !== this.props.on[at]);
  }

  render() {
    return this.props.children;
  }
}

/** A line of no length with round ends is a dot, and thousands of them make one path. */
const dotsOf = (nodes: NodeShape[]) => nodes.map((node) => `M${xy(node)}h0`).join("");

/** In a crowd, the source side is a tinted region behind the edges. */
function SourceSide({ shapes, spacing }: { shapes: Shapes; spacing: number }) {
  const side = [...shapes.nodes, ...shapes.bulk.nodes].filter(({ inSourceSide }) => inSourceSide);
  return <path class="region" d={dotsOf(side)} stroke-width={Math.max(10, 1.9 * spacing)} />;
}

function Bulk({ shapes: { bulk, nodeById } }: { shapes: Shapes }) {
  const linesOf = (isWanted: (edge: PictureEdge) => boolean | undefined) =>
    bulk.edges
      .filter(isWanted)
      .map(({ tail, head }) => {
        const [from, to] = [nodeById.get(tail), nodeById.get(head)];
        return from && to ? `M${xy(from)}L${xy(to)}` : "";
      })
      .join("");
  const isMarked = ({ emphasis }: PictureEdge) => emphasis === "cut" || emphasis === "fault";
  const size = bulk.nodes[0]?.height;
  return (
    <g class="bulk">
      <path class="plain" d={linesOf((edge) => !isMarked(edge))} />
      <path class="cut" d={linesOf(({ emphasis }) => emphasis === "cut")} />
      <path class="band" d={linesOf(({ onPath }) => onPath)} />
      <path class="fault" d={linesOf(({ emphasis }) => emphasis === "fault")} />
      <path class="dots" d={dotsOf(bulk.nodes.filter(({ inSourceSide }) => !inSourceSide))} stroke-width={size} />
      <path class="dots side" d={dotsOf(bulk.nodes.filter(({ inSourceSide }) => inSourceSide))} stroke-width={size} />
    </g>
  );
}

export interface FigureProps {
  picture: Picture;
  label: string;
  chosenNode?: string;
  onEdge?: (edge: EdgeShape) => void;
  onNode?: (id: string) => void;
  svg?: JSX.IntrinsicElements["svg"];
}

interface Props extends FigureProps {
  shapes: Shapes;
  /** In place of the shapes' own bounds. */
  view?: Box;
  spacing?: number;
  pointedArc?: number;
}

export function Figure({
  picture,
  shapes,
  label,
  view = shapes.bounds,
  spacing = 0,
  pointedArc,
  chosenNode,
  onEdge,
  onNode,
  svg,
}: Props) {
  const { x, y, width, height } = corner(view);
  const { bulk, fineness, isCrowded } = shapes;
  const behind = useMemo(
    () => (
      <>
        {isCrowded && <SourceSide shapes={shapes} spacing={spacing} />}
        {bulk.edges.length + bulk.nodes.length > 0 && <Bulk shapes={shapes} />}
      </>
    ),
    [bulk],
  );
  const roleOf = (id: string) => (id === picture.source ? "(source)" : id === picture.sink ? "(sink)" : "");
  const eachEdge = (edges: EdgeShape[], Mark: typeof EdgeLine) =>
    edges.map((edge) => (
      <Kept key={`${edge.arc} ${edge.side}`} on={[edge, edge.arc === pointedArc, onEdge]}>
        <Mark
          edge={edge}
          fineness={fineness}
          isPointed={edge.arc === pointedArc}
          press={onEdge && (() => onEdge(edge))}
        />
      </Kept>
    ));
  const isCut = ({ emphasis }: EdgeShape) => emphasis === "cut";
  const eachNode = (nodes: NodeShape[]) =>
    nodes.map((node) => (
      <Kept key={node.id} on={[node, node.id === chosenNode, onNode]}>
        <NodeMark
          node={node}
          role={roleOf(node.id)}
          isChosen={node.id === chosenNode}
          press={onNode && (() => onNode(node.id))}
        />
      </Kept>
    ));
  return (
    <svg
      class={isCrowded ? "drawing crowded" : "drawing"}
      viewBox={`${x} ${y} ${width} ${height}`}
      style={{ "--width": `${shapes.bounds.width}px`, "--fine": fineness }}
      role={onEdge || onNode ? "group" : "img"}
      aria-label={label}
      {...svg}
    >
      {behind}
      {eachEdge([...shapes.edges.filter((edge) => !isCut(edge)), ...shapes.edges.filter(isCut)], EdgeLine)}
      {eachNode(shapes.nodes.filter(({ text }) => !text))}
      {eachEdge(
        shapes.edges.filter(({ text, label }) => text || (onEdge && label)),
        EdgeLabel,
      )}
      {eachNode(shapes.nodes.filter(({ text }) => text))}
    </svg>
  );
}
