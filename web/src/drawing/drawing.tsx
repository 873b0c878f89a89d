import type { ComponentChildren, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Picture, Point } from "#api/basics";
import {
  type Box,
  type EdgeShape,
  type NodeShape,
  noteBox,
  type Places,
  placeNodes,
  pointAt,
  type Shapes,
  shapesOf,
  toward,
} from "#api/drawing";
import { Scroller } from "../components/controls.tsx";
import { IconButton } from "../components/icon.tsx";

const xy = ({ x, y }: Point) => `${x.toFixed(1)} ${y.toFixed(1)}`;
const corner = ({ x, y, width, height }: Box) => ({ x: x - width / 2, y: y - height / 2, width, height });

/** The two ends of a short stroke across the line from `point` to `along`. */
function across(point: Point, along: Point, half: number): string {
  const { x, y } = toward({ x: 0, y: 0 }, { x: along.y - point.y, y: point.x - along.x }, half);
  return `${xy({ x: point.x + x, y: point.y + y })}L${xy({ x: point.x - x, y: point.y - y })}`;
}

function pressable(label: string, press: (() => void) | undefined) {
  if (!press) return {};
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    press();
  };
  return { role: "button" as const, tabindex: 0, "aria-label": label, onClick: press, onKeyDown };
}

function edgeClass({ emphasis, side }: EdgeShape): string {
  return `edge ${emphasis} ${side}`;
}

function EdgeLine({ edge }: { edge: EdgeShape }) {
  const [start, first, second, tip] = edge.curve;
  const isHeavy = edge.emphasis === "cut" || edge.emphasis === "current";
  const base = toward(tip, second, isHeavy ? 14 : 12);
  const line = `M${xy(start)}C${xy(first)} ${xy(second)} ${xy(base)}`;
  const bar = (at: number) => `M${across(pointAt(edge.curve, at), pointAt(edge.curve, at + 0.01), 9)}`;
  const labelIsEarly =
    Math.hypot(edge.labelBox.x - start.x, edge.labelBox.y - start.y) <
    Math.hypot(edge.labelBox.x - tip.x, edge.labelBox.y - tip.y) - 8;
  return (
    <g class={edgeClass(edge)} data-arc={edge.arc}>
      <path class="halo" d={line} />
      {(edge.onPath || edge.emphasis === "path") && <path class="band" d={line} />}
      <path class="line" d={line} />
      <path class="arrow" d={`M${xy(tip)}L${across(base, tip, isHeavy ? 6.5 : 5)}Z`} />
      {edge.emphasis === "cut" && <path class="bar" d={bar(labelIsEarly ? 0.72 : 0.14)} />}
    </g>
  );
}

function EdgeLabel({ edge, press }: { edge: EdgeShape; press?: () => void }) {
  const { x, y } = edge.labelBox;
  return (
    <g
      class={`label ${edgeClass(edge)}`}
      data-arc={edge.arc}
      {...pressable(`Row ${edge.arc + 1}, ${edge.tail} to ${edge.head}, ${edge.label}`, press)}
    >
      {edge.text !== edge.label && <title>{edge.label}</title>}
      {press && <rect class="target" {...corner({ x, y, width: Math.max(48, edge.labelBox.width), height: 46 })} />}
      <rect {...corner(edge.labelBox)} rx="5" />
      <text x={x} y={y}>
        {edge.text}
      </text>
    </g>
  );
}

function NodeMark({
  node,
  role,
  isChosen,
  press,
}: {
  node: NodeShape;
  role: string;
  isChosen: boolean;
  press?: () => void;
}) {
  const note = noteBox(node);
  const grown = (by: number) => ({
    ...corner({ ...node, width: node.width + by, height: node.height + by }),
    rx: (node.height + by) / 2,
  });
  return (
    <g
      class={`node${node.inSourceSide ? " source-side" : ""}${isChosen ? " chosen" : ""}`}
      data-node={node.id}
      {...pressable(`Node ${node.id}`, press)}
    >
      {(role || node.text !== node.id) && <title>{`${node.id} ${role}`}</title>}
      {press && <rect class="target" {...grown(14)} />}
      <rect class="body" {...grown(0)} />
      {role && <rect class="ring" {...grown(-8)} />}
      <text x={node.x} y={node.y}>
        {node.text}
      </text>
      {node.note && (
        <g class="note">
          <rect {...corner(note)} rx="5" />
          <text x={note.x} y={note.y}>
            {node.note.slice(0, 24)}
          </text>
        </g>
      )}
    </g>
  );
}

/** Placing is the slow part, and depends only on the network's shape. */
export function useShapes(picture: Picture): Shapes & { places: Places } {
  const shape = JSON.stringify([
    picture.source,
    picture.sink,
    picture.nodes.map(({ id, x, y }) => [id, x, y]),
    picture.arcs.map(({ from, to }) => [from, to]),
  ]);
  const places = useMemo(() => placeNodes(picture), [shape]);
  return useMemo(() => ({ ...shapesOf(picture, places), places }), [picture, places]);
}

interface FigureProps {
  picture: Picture;
  shapes: Shapes;
  label: string;
  /** In place of the shapes' own bounds. */
  frame?: Box;
  chosenNode?: string;
  onEdge?: (edge: EdgeShape) => void;
  onNode?: (id: string) => void;
  svg?: JSX.IntrinsicElements["svg"];
  children?: ComponentChildren;
}

export function Figure({
  picture,
  shapes,
  label,
  frame = shapes.bounds,
  chosenNode,
  onEdge,
  onNode,
  svg,
  children,
}: FigureProps) {
  const { x, y, width, height } = corner(frame);
  const roleOf = (id: string) => (id === picture.source ? "(source)" : id === picture.sink ? "(sink)" : "");
  const keyOf = ({ arc, side }: EdgeShape) => `${arc} ${side}`;
  return (
    <svg
      class="drawing"
      viewBox={`${x} ${y} ${width} ${height}`}
      style={{ "--width": `${width}px` }}
      role={onEdge || onNode ? "group" : "img"}
      aria-label={label}
      {...svg}
    >
      {shapes.edges.map((edge) => (
        // biome-ignore lint/a11y/noStaticElementInteractions: a wider target for the pointer; the label is the button
        <g key={keyOf(edge)} onClick={onEdge && (() => onEdge(edge))}>
          <EdgeLine edge={edge} />
        </g>
      ))}
      {shapes.edges.map(
        (edge) => edge.text && <EdgeLabel key={keyOf(edge)} edge={edge} press={onEdge && (() => onEdge(edge))} />,
      )}
      {shapes.nodes.map((node) => (
        <NodeMark
          key={node.id}
          node={node}
          role={roleOf(node.id)}
          isChosen={node.id === chosenNode}
          press={onNode && (() => onNode(node.id))}
        />
      ))}
      {children}
    </svg>
  );
}

export function Zoomable({ children }: { children: ComponentChildren }) {
  const [zoom, setZoom] = useState(1);
  return (
    <div class="zoomable" style={{ "--zoom": zoom }}>
      <Scroller label="Drawing area">{children}</Scroller>
      <div class="zoom-buttons">
        <IconButton icon="minus" label="Zoom out" disabled={zoom === 1} onClick={() => setZoom(zoom - 0.5)} />
        <IconButton icon="plus" label="Zoom in" disabled={zoom === 6} onClick={() => setZoom(zoom + 0.5)} />
      </div>
    </div>
  );
}

export function Drawing({ isStill, ...props }: Omit<FigureProps, "shapes"> & { isStill?: boolean }) {
  const figure = <Figure {...props} shapes={useShapes(props.picture)} />;
  return isStill ? figure : <Zoomable>{figure}</Zoomable>;
}
