import { useMemo, useState } from "preact/hooks";
import {
  type Diagnostic,
  type Edge,
  endsOf,
  type Instance,
  networkPicture,
  type Picture,
  type Point,
  SIDES,
} from "#api/basics";
import { centroid, nearestFreePosition } from "#api/drawing";
import { Segments } from "../../components/controls.tsx";
import { Drawing } from "../../drawing/drawing.tsx";
import { imbalanceNote, marksOf, withFaults } from "../../drawing/scene-picture.ts";
import { editController, solveController } from "../../state/page.ts";
import { ArcInspector, NodeInspector, SendInspector } from "./inspectors.tsx";
import { pinned, unusedName, withNodeAt, withNodeRenamed, withoutNode } from "./node-edits.ts";
import { useCanvasFraming } from "./use-canvas-framing.ts";
import { nodeAt, positionUnderPointer, useDragging } from "./use-dragging.ts";

/** The name and the help text of each editing tool. */
const TOOLS = {
  move: ["Select", "Drag a node to move it, or use the arrow keys. Choose a node or an arc to change it."],
  node: ["Node", "Tap an empty place to add a node."],
  arc: ["Arc", "Choose the node where the arc starts, then the one where it ends; or drag from one to the other."],
  send: ["Send flow", "Choose a path's nodes or arcs in order. An arc walked against its arrow loses flow."],
  erase: ["Delete", "Choose a node or an arc to delete it."],
} as const;

type Tool = keyof typeof TOOLS;

/**
 * What the user has selected on the canvas: a node, an arc, or a path along which to send flow. If a path is selected,
 * `node` is its last node.
 */
interface Selected {
  node?: string;
  arc?: number;
  path?: Edge[];
  /** The error that explains why flow could not be sent along the path. */
  refusal?: Diagnostic;
}

/** Returns the picture of the network being edited, with the selection, imbalances and errors highlighted. */
function usePicture(instance: Instance, selected: Selected, keepsScale: boolean): Picture {
  const { scene, summary } = solveController.latest.value ?? {};
  return useMemo(() => {
    const arcs = instance.arcs.map((arc) => ({ ...arc, from: arc.from.trim(), to: arc.to.trim() }));
    const picture = networkPicture({ ...instance, arcs }, (arc) =>
      selected.path?.some((edge) => edge.arc === arc) ? "path" : arc === selected.arc ? "current" : "plain",
    );
    const nodes = picture.nodes.map((node) => {
      const solved = scene?.nodes.find(({ id }) => id === node.id);
      const marks =
        solved && marksOf(solved, { graph: "network", marks: "inverse", only: "path" }, summary?.errors ?? []);
      return { ...node, role: solved?.role, marks, note: imbalanceNote(solved?.imbalance) };
    });
    const complete = picture.edges.filter(({ tail, head }) => tail && head);
    const edges = withFaults(complete, [...(summary?.errors ?? []), selected.refusal]);
    return { ...picture, nodes, edges, keepsScale, arcs: arcs.filter(({ from, to }) => from && to) };
  }, [instance, selected, keepsScale, scene, summary]);
}

/** The graphical editor of a network: its tools, its drawing, and the controls for whatever is selected. */
export function Canvas({ instance }: { instance: Instance }) {
  const [tool, setTool] = useState<Tool>("move");
  const [selected, select] = useState<Selected>({});
  const [isPinned, setPinned] = useState(false);
  const picture = usePicture(instance, selected, isPinned);
  const { canvas, frame } = useCanvasFraming(() => isHeld.current);

  const isNode = (name: string) => picture.nodes.some(({ id }) => id === name);
  const edit = (change: (old: Instance) => Instance, next: Selected, gesture?: string) => {
    editController.changeInstance((old) => change(pinned(old, canvas.positions)), gesture);
    setPinned(true);
    select(next);
  };
  const place = (id: string, at: Point, gesture?: string) =>
    edit((old) => withNodeAt(old, id, at), tool === "arc" ? {} : { node: id }, gesture);
  const addNode = () =>
    place(unusedName(isNode), nearestFreePosition(canvas.positions, centroid([...canvas.positions.values()])));
  const connect = (from: string, to: string) =>
    edit((old) => ({ ...old, arcs: [...old.arcs, { from, to, capacity: "5" }] }), { arc: instance.arcs.length });
  const removeNode = (id: string) => edit((old) => withoutNode(old, id), {});

  /**
   * Returns a selection in which the path is one edge longer, or undefined if no edge qualifies. The new edge must
   * leave the path's last node and satisfy the predicate `wanted`. Forward edges are tried first.
   */
  function extendPath(wanted: (arc: number, head: string) => boolean): Selected | undefined {
    for (const side of SIDES) {
      for (const [arc, each] of instance.arcs.entries()) {
        const { tail, head } = endsOf(each, side);
        if ((selected.node === undefined || tail === selected.node) && wanted(arc, head))
          return { node: head, path: [...(selected.path ?? []), { arc, side }] };
      }
    }
    return undefined;
  }

  const pressNode = (id: string) => {
    if (tool === "erase") removeNode(id);
    else if (tool === "arc" && selected.node !== undefined) connect(selected.node, id);
    else if (tool === "send" && selected.node !== undefined)
      select(extendPath((_, head) => head === id) ?? (selected.path ? selected : { node: id }));
    else select({ node: id });
  };
  const pressArc = ({ arc }: Edge) => {
    if (tool === "erase") edit((old) => ({ ...old, arcs: old.arcs.filter((_, at) => at !== arc) }), {});
    else select(tool === "send" ? (extendPath((each) => each === arc) ?? selected) : { arc });
  };
  const pressBackground = (event: MouseEvent & { currentTarget: SVGSVGElement }) => {
    if (event.target === event.currentTarget && tool === "node")
      place(unusedName(isNode), positionUnderPointer(event.currentTarget, event));
  };
  const { isHeld, events } = useDragging({
    drag: tool === "move" || tool === "node" ? (id, to) => place(id, to, `move ${id}`) : undefined,
    dropOn: tool === "arc" ? connect : undefined,
    // A node may have been dragged out of view. Setting the selection to a copy of itself forces a new render, which
    // enlarges the visible area to include that node.
    release: () => select((old) => ({ ...old })),
    nudge: (id, step) => {
      const { x, y } = canvas.positions.get(id) ?? { x: 0, y: 0 };
      place(id, { x: x + step.x, y: y + step.y }, `move ${id}`);
    },
  });

  const { node, arc = -1, path = [] } = selected;
  const cells = instance.arcs[arc];
  return (
    <>
      <div class="row spread">
        <Segments
          label="Tool"
          value={tool}
          options={Object.entries(TOOLS).map(([each, [label]]) => [each as Tool, label])}
          onChange={(next) => {
            setTool(next);
            select({});
          }}
        />
        <button type="button" onClick={addNode}>
          Add node
        </button>
      </div>
      <p class="aside" role="status">
        {tool === "arc" && node !== undefined ? `From ${node} to…` : TOOLS[tool][1]}
      </p>
      <div class={`fills canvas ${tool}`}>
        <Drawing
          picture={picture}
          editor={{ frame, isTaken: (target) => tool !== "send" && tool !== "erase" && nodeAt(target) !== undefined }}
          label="The network, to edit"
          chosenNode={node}
          onNode={pressNode}
          onEdge={pressArc}
          svg={{ ...events, onClick: pressBackground }}
        />
      </div>
      <div class="inspector">
        {tool === "send" && (
          <SendInspector
            path={path}
            arcs={instance.arcs}
            refusal={selected.refusal}
            onRefusal={(refusal) => select((old) => ({ ...old, refusal }))}
            clear={() => select({})}
          />
        )}
        {tool !== "send" && tool !== "arc" && node !== undefined && isNode(node) && (
          <NodeInspector
            key={node}
            id={node}
            isTaken={isNode}
            remove={() => removeNode(node)}
            rename={(name) => edit((old) => withNodeRenamed(old, node, name), { node: name })}
          />
        )}
        {cells && <ArcInspector arc={arc} cells={cells} onDeleted={() => select({})} />}
      </div>
    </>
  );
}
