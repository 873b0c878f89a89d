// The SVG elements for a single edge, label or node of a drawing.
import type { Point, Role } from "#api/basics";
import {
  type Box,
  cheapest,
  contains,
  type EdgeShape,
  grown,
  type NodeShape,
  noteBox,
  noteText,
  pointAt,
  sampleBoxes,
  toward,
} from "#api/drawing";
import { FittedText } from "./fitted-text.tsx";

/** Formats a point for the data of an SVG path. */
export const xy = ({ x, y }: Point) => `${x.toFixed(1)} ${y.toFixed(1)}`;
/** Converts a box, whose x and y are its centre, to SVG rectangle attributes, whose x and y are its top left corner. */
export const corner = ({ x, y, width, height }: Box) => ({ x: x - width / 2, y: y - height / 2, width, height });

/**
 * Returns SVG path data for a segment of length 2 · `half`, centred on `point`. The segment is perpendicular to the
 * line from `point` to the second point, `along`.
 */
function perpendicular(point: Point, along: Point, half: number): string {
  const { x, y } = toward({ x: 0, y: 0 }, { x: along.y - point.y, y: point.x - along.x }, half);
  return `${xy({ x: point.x + x, y: point.y + y })}L${xy({ x: point.x - x, y: point.y - y })}`;
}

/** Returns the attributes that make an SVG group act as a button, or no attributes if `press` is undefined. */
function buttonAttributes(label: string, press: (() => void) | undefined) {
  if (!press) return {};
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    press();
  };
  return { role: "button" as const, tabindex: 0, "aria-label": label, onClick: press, onKeyDown };
}

const edgeClass = ({ emphasis, side }: EdgeShape) => `edge ${emphasis} ${side}`;

interface EdgeProps {
  edge: EdgeShape;
  isPointed: boolean;
  press?: () => void;
}

/** Draws an edge's curve and arrowhead. An edge in the cut also gets a short crossbar, placed clear of its label. */
export function EdgeLine({ edge, edgeScale, isPointed, press }: EdgeProps & { edgeScale: number }) {
  const [start, first, second, tip] = edge.curve;
  const isHeavy = edge.emphasis === "cut" || edge.emphasis === "current" || edge.emphasis === "fault";
  const size = (0.3 + 0.7 * edgeScale) * (isHeavy ? 1.25 : 1);
  const base = toward(tip, second, 12 * size);
  const line = `M${xy(start)}C${xy(first)} ${xy(second)} ${xy(base)}`;
  const bar = (at: number) => `M${perpendicular(pointAt(edge.curve, at), pointAt(edge.curve, at + 0.01), 9)}`;
  const distanceToLabel = ({ x, y }: Point) => Math.hypot(edge.labelBox.x - x, edge.labelBox.y - y);
  const labelIsEarly = distanceToLabel(start) < distanceToLabel(tip) - 8;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: a wider target for the pointer; the label is the button
    <g class={edgeClass(edge)} data-arc={edge.arc} data-pointed={isPointed ? "" : undefined} onClick={press}>
      <path class="halo" d={line} />
      {(edge.onPath || edge.emphasis === "path") && <path class="band" d={line} />}
      <path class="line" d={line} />
      <path class="arrow" d={`M${xy(tip)}L${perpendicular(base, tip, 5 * size)}Z`} />
      {((edge.emphasis === "cut" && !edge.isUncut) || edge.isAlternative) && edgeScale > 0.5 && (
        <path class={edge.isAlternative ? "bar alternative" : "bar"} d={bar(labelIsEarly ? 0.72 : 0.14)} />
      )}
    </g>
  );
}

/** A leader line from a label to the nearest point of its edge. It is left out if the label is close to the edge. */
function Leader({ edge: { curve, labelBox } }: { edge: EdgeShape }) {
  const nearest = cheapest(sampleBoxes(curve, 1), ({ x, y }) => Math.hypot(x - labelBox.x, y - labelBox.y));
  if (!nearest || contains(grown(labelBox, 10), nearest)) return null;
  return <path class="leader" d={`M${xy(labelBox)}L${xy(nearest)}`} />;
}

/**
 * Draws an edge's label. If `press` is given, the label is also the button that selects the edge. If the drawing has no
 * room for the label, the button remains but is invisible. Its text then appears on hover or focus.
 */
export function EdgeLabel({ edge, isPointed, press }: EdgeProps) {
  const { x, y, width } = edge.labelBox;
  const isBold = edge.emphasis === "cut" || edge.emphasis === "fault";
  return (
    <g
      class={`label ${edgeClass(edge)}`}
      data-arc={edge.arc}
      data-pointed={isPointed ? "" : undefined}
      {...buttonAttributes(`Row ${edge.arc + 1}, ${edge.tail} to ${edge.head}, ${edge.label}`, press)}
    >
      {edge.text !== edge.label && <title>{edge.label}</title>}
      {press && <rect class="target" {...corner({ x, y, width: Math.max(36, width), height: 36 })} />}
      {edge.text !== "" && edge.isBesideCurve && <Leader edge={edge} />}
      {edge.text !== "" && <rect {...corner(edge.labelBox)} rx="5" />}
      {edge.text !== "" && <FittedText text={edge.text} box={edge.labelBox} isBold={isBold} />}
    </g>
  );
}

interface NodeProps {
  node: NodeShape;
  role?: Role;
  pointedArc?: number;
  isChosen: boolean;
  press?: () => void;
}

/**
 * Draws a node with its name, the marks of its amounts, and an optional note such as "2 more in". A source or a sink
 * gets a second ring.
 */
export function NodeElement({ node, role, pointedArc, isChosen, press }: NodeProps) {
  const note = noteBox(node);
  const outline = (by: number) => ({ ...corner(grown(node, by)), rx: (node.height + by) / 2 });
  return (
    <g
      class={`node${node.inSourceSide ? " source-side" : ""}${isChosen || node.isPicked ? " chosen" : ""}${node.text ? "" : " dot"}`}
      data-node={node.id}
      {...buttonAttributes(`Node ${node.id}`, press)}
    >
      {(role || node.text !== node.id) && <title>{`${node.id} ${role ? `(${role})` : ""}`}</title>}
      {press && <rect class="target" {...outline(Math.max(10, 36 - node.height))} />}
      <rect class="body" {...outline(0)} />
      {role && node.text !== "" && <rect class="ring" {...outline(-7)} />}
      {node.text !== "" && <FittedText text={node.text} box={node} padding={5} isBold />}
      {node.markShapes?.map(({ arc, label, text, box, emphasis, onPath }) => (
        <g
          key={arc}
          class={`label mark ${emphasis}${onPath ? " on-path" : ""}`}
          data-arc={arc}
          data-pointed={arc === pointedArc ? "" : undefined}
        >
          {text !== label && <title>{label}</title>}
          <rect {...corner(box)} rx="5" />
          <FittedText text={text} box={box} isBold={emphasis !== "plain"} />
        </g>
      ))}
      {node.note && (
        <g class="note">
          <rect {...corner(note)} rx="5" />
          <FittedText text={noteText(node)} box={note} isBold />
        </g>
      )}
    </g>
  );
}
