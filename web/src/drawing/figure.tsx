import { Component, type ComponentChildren, type JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Picture, type PictureEdge, roleIn } from "#api/basics";
import type { Box, EdgeShape, NodeShape, Shapes } from "#api/drawing";
import { corner, EdgeLabel, EdgeLine, NodeElement, xy } from "./elements.tsx";

/**
 * Renders its children again only when one of `inputs` changes. Hovering over an arc then re-renders only that arc's
 * elements, and not the hundreds of others in the drawing.
 */
class Memoized extends Component<{ inputs: unknown[]; children: ComponentChildren }> {
  override shouldComponentUpdate({ inputs }: { inputs: unknown[] }): boolean {
    return inputs.some((each, at) => each !== this.props.inputs[at]);
  }

  render() {
    return this.props.children;
  }
}

/** Returns the data of one SVG path with a dot for each node. A dot is a line of length 0 with round caps. */
const dotsOf = (nodes: NodeShape[]) => nodes.map((node) => `M${xy(node)}h0`).join("");

/**
 * Tints the background around the nodes on the cut's source side. It is used when the nodes are too small for their own
 * colour to be seen.
 */
function SourceSide({ shapes, spacing }: { shapes: Shapes; spacing: number }) {
  const side = [...shapes.nodes, ...shapes.bulk.nodes].filter(({ inSourceSide }) => inSourceSide);
  return <path class="region" d={dotsOf(side)} stroke-width={Math.max(10, 1.9 * spacing)} />;
}

/** Draws many nodes and edges as a few combined SVG paths, for a network too large to give each its own element. */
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
  /** The drawing's name for screen readers. */
  label: string;
  chosenNode?: string;
  onEdge?: (edge: EdgeShape) => void;
  onNode?: (id: string) => void;
  /** Further attributes and event handlers for the SVG element. */
  svg?: JSX.IntrinsicElements["svg"];
}

interface Props extends FigureProps {
  shapes: Shapes;
  /** The rectangle to show. By default it is the bounds of the shapes. */
  view?: Box;
  /** The median distance between neighbouring nodes. The tint behind the source side's nodes is sized from it. */
  spacing?: number;
  pointedArc?: number;
}

/** Renders a network as an SVG element, from the precomputed geometry in `shapes`. */
export function Figure({ picture, shapes, view = shapes.bounds, spacing = 0, ...rest }: Props) {
  const { label, pointedArc, chosenNode, onEdge, onNode, svg } = rest;
  const { x, y, width, height } = corner(view);
  const { bulk, edgeScale, isCrowded } = shapes;
  const background = useMemo(
    () => (
      <>
        {isCrowded && <SourceSide shapes={shapes} spacing={spacing} />}
        {bulk.edges.length + bulk.nodes.length > 0 && <Bulk shapes={shapes} />}
      </>
    ),
    [bulk],
  );
  const eachEdge = (edges: EdgeShape[], EdgePart: typeof EdgeLine) =>
    edges.map((edge) => (
      <Memoized key={`${edge.arc} ${edge.side}`} inputs={[edge, edge.arc === pointedArc, onEdge]}>
        <EdgePart
          edge={edge}
          edgeScale={edgeScale}
          isPointed={edge.arc === pointedArc}
          press={onEdge && (() => onEdge(edge))}
        />
      </Memoized>
    ));
  const labelled = shapes.edges.filter(({ text, label }) => text || (onEdge && label));
  const isCut = ({ emphasis }: EdgeShape) => emphasis === "cut";
  const eachNode = (nodes: NodeShape[]) =>
    nodes.map((node) => (
      <Memoized
        key={node.id}
        inputs={[node, node.id === chosenNode, onNode, node.marks?.find(({ arc }) => arc === pointedArc)]}
      >
        <NodeElement
          node={node}
          role={roleIn(picture, node)}
          pointedArc={pointedArc}
          isChosen={node.id === chosenNode}
          press={onNode && (() => onNode(node.id))}
        />
      </Memoized>
    ));
  return (
    <svg
      class={isCrowded ? "drawing crowded" : "drawing"}
      viewBox={`${x} ${y} ${width} ${height}`}
      style={{ "--width": `${shapes.bounds.width}px`, "--edge-scale": edgeScale }}
      role={onEdge || onNode ? "group" : "img"}
      aria-label={label}
      {...svg}
    >
      {background}
      {eachEdge([...shapes.edges.filter((edge) => !isCut(edge)), ...shapes.edges.filter(isCut)], EdgeLine)}
      {eachNode(shapes.nodes.filter(({ text }) => !text))}
      {eachEdge(labelled, EdgeLabel)}
      {eachNode(shapes.nodes.filter(({ text }) => text))}
    </svg>
  );
}
