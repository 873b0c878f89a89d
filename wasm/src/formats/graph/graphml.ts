import { mapNames, ROLES } from "../../common/node-data.js";
import { refuse, refuseLine } from "../../common/result.js";
import type { LoadOptions } from "../../types/index.js";
import type { ReaderInput, ReaderResult } from "../reader.js";
import { parseXml, type Attributes as XmlAttributes } from "../xml.js";
import { Graph, type GraphEdge, type GraphNode, isGeneratedId, positionOf } from "./graph.js";
import { type Attributes, mayBeNodeData, nodeDataIn } from "./node-link.js";

interface Key {
  /** The name of the attribute that this <key> element declares. Undefined for drawing data from the yEd editor. */
  name?: string;
  owner: string;
  fallback?: string;
}

/** A graph, node or edge element that the parser is currently inside. */
interface OpenElement {
  data: Attributes;
  line: number;
  /** True if the edge is directed. For a graph, it is the default for the graph's edges. */
  isDirected: boolean;
  /** The label and position that yEd's drawing data gives. */
  drawn: GraphNode;
  arrowheads?: GraphEdge["arrowheads"];
}

/**
 * Decodes an XML file to text, in the encoding that its XML declaration names. A file that starts with a byte-order
 * mark, or has the zero bytes of UTF-16, is decoded as Unicode whatever it declares.
 */
function decodeXml({ bytes, decode }: ReaderInput): string {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const named = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf-)([\w-]+)/i.exec(head)?.[1];
  const refuseText = () =>
    refuse("unreadable", `This GraphML is not the ${named ?? "utf-8"} text that it claims to be. Save it as UTF-8.`);
  if (!named) {
    const { text, isUnicode } = decode();
    return isUnicode ? text : refuseText();
  }
  try {
    return new TextDecoder(named, { fatal: true }).decode(bytes);
  } catch {
    return refuseText();
  }
}

class GraphmlEvents {
  hasGraph = false;
  private readonly keys = new Map<string, Key>();
  /** The default attributes of graphs, nodes and edges. Each is gathered from `keys` when it is first needed. */
  private readonly defaultsByOwner = new Map<string, Attributes>();
  private readonly openElements: OpenElement[] = [];
  private key?: Key;
  /** The nesting depth inside a <data> element, where tags such as <node> are only content. It is 0 outside one. */
  private dataDepth = 0;
  /** True while the parser is inside a yEd label element and has not yet reached a child element. */
  private isInLabel = false;

  constructor(
    private readonly graph: Graph,
    private readonly options: LoadOptions,
  ) {}

  open(name: string, attributes: XmlAttributes, line: number): void {
    const outer = this.openElements.at(-1);
    this.isInLabel = (name === "NodeLabel" || name === "EdgeLabel") && !outer?.drawn.name;
    if (this.dataDepth > 0 || name === "data") {
      this.dataDepth++;
      if (name === "Geometry" && outer) this.place(outer.drawn, attributes);
      if (name === "Arrows" && outer) {
        const { source = "none", target = "none" } = attributes;
        outer.arrowheads = { atFrom: source !== "none", atTo: target !== "none" };
      }
      return;
    }
    if (name === "key" && attributes.id !== undefined) {
      const own = attributes["yfiles.type"] ? undefined : attributes.id;
      this.key = { name: attributes["attr.name"] ?? own, owner: attributes.for ?? "all" };
      this.keys.set(attributes.id, this.key);
    }
    if (name === "hyperedge") refuseLine(line, "a hyperedge is no arc; a flow network has only edges.");
    if (name === "graph" && !outer && this.hasGraph)
      refuseLine(line, "this is a second graph; a file holds one network.");
    if (name !== "graph" && name !== "node" && name !== "edge") return;
    this.hasGraph ||= name === "graph";
    const declared = name === "graph" ? attributes.edgedefault : attributes.directed;
    const isDirected = declared
      ? ["directed", "true", "1"].includes(declared.trim().toLowerCase())
      : (outer?.isDirected ?? true);
    this.openElements.push({ data: this.defaults(name), line, isDirected, drawn: {} });
  }

  text(text: string): void {
    const drawn = this.openElements.at(-1)?.drawn;
    if (drawn && this.isInLabel && text.trim()) drawn.name = (drawn.name ?? "") + text;
  }

  close(name: string, attributes: XmlAttributes, text: string): void {
    this.isInLabel = false;
    const owner = this.openElements.at(-1);
    if (this.dataDepth > 0) {
      this.dataDepth--;
      if (owner) this.closeData(owner, attributes, text);
    } else if (name === "default" && this.key) {
      this.key.fallback = text;
      this.defaultsByOwner.clear();
    } else if (owner && (name === "graph" || name === "node" || name === "edge")) {
      this.openElements.pop();
      this.add(name, owner, attributes);
    }
  }

  private defaults(owner: string): Attributes {
    let shared = this.defaultsByOwner.get(owner);
    if (!shared) {
      shared = new Map();
      for (const { name, fallback, owner: own } of this.keys.values()) {
        const isRead =
          name && (owner !== "node" || ["name", "label", "x", "y"].includes(name) || mayBeNodeData(name, this.options));
        if (isRead && fallback !== undefined && (own === owner || own === "all")) shared.set(name, fallback);
      }
      this.defaultsByOwner.set(owner, shared);
    }
    this.graph.countText(shared);
    return new Map(shared);
  }

  /** Sets a node's position to the centre of its yEd box, which the file gives by corner and size. */
  private place(drawn: GraphNode, { x, y, width = "0", height = "0" }: XmlAttributes): void {
    if (drawn.x === undefined)
      Object.assign(drawn, positionOf(`${Number(x) + Number(width) / 2}`, `${Number(y) + Number(height) / 2}`));
  }

  private closeData(owner: OpenElement, { key }: XmlAttributes, text: string): void {
    const dataName = this.dataDepth === 0 && key && (this.keys.has(key) ? this.keys.get(key)?.name : key);
    if (dataName) owner.data.set(dataName, text);
  }

  private add(
    kind: string,
    { data, drawn, line, isDirected, arrowheads }: OpenElement,
    { id, source, target }: XmlAttributes,
  ): void {
    if (kind === "graph" && this.openElements.length === 0)
      for (const [name, text] of data) this.graph.attributes.set(name, text);
    if (kind === "node") {
      if (!id?.trim()) refuseLine(line, 'a node needs an "id".');
      const name = drawn.name ?? data.get("name") ?? data.get("label");
      const position = positionOf(data.get("x"), data.get("y"));
      this.graph.nodes.set(id, { ...drawn, ...position, name, data: nodeDataIn(data, this.options) });
    }
    if (kind === "edge") {
      if (drawn.name && !data.has("label")) data.set("label", drawn.name);
      this.graph.addEdge({ from: source ?? "", to: target ?? "", attributes: data, line, isDirected, arrowheads });
    }
  }
}

/** Returns whether every id is like n0 or n1::n4, as igraph and yEd write them. */
export const areIdsAutomatic = (nodes: Graph["nodes"]) => [...nodes.keys()].every((id) => /^n\d+(::n\d+)*$/.test(id));

/**
 * Returns whether the nodes are named by their labels, which they are if the ids look generated. Ids such as 0 and 1
 * (Gephi) may also be the user's own, so there the labels must mostly differ, unlike kinds such as "junction".
 */
function areLabelsNames(nodes: Graph["nodes"]): boolean {
  if (areIdsAutomatic(nodes)) return true;
  const labels = [...nodes.values()].flatMap(({ name }) => name || []);
  return [...nodes.keys()].every(isGeneratedId) && 2 * new Set(labels).size > labels.length;
}

/** Decides which nodes are named by their labels, and clears the other names. Returns the options to load with. */
export type NodeNaming = (nodes: Graph["nodes"], options: LoadOptions) => LoadOptions;

/** Names every node by its id. */
export const nameByIds: NodeNaming = (nodes, options) => {
  for (const node of nodes.values()) node.name = undefined;
  return options;
};

/** Names the nodes by their labels or their ids. With ids, a label that only one node has may still name a terminal. */
const nameByLabelsOrIds: NodeNaming = (nodes, givenOptions) => {
  if (areLabelsNames(nodes)) return givenOptions;
  const options = { ...givenOptions };
  for (const role of ROLES) {
    options[role] = mapNames(options[role], (given) => {
      const [first, second] = given && !nodes.has(given) ? [...nodes].filter(([, { name }]) => name === given) : [];
      return first && !second ? first[0] : given;
    });
  }
  return nameByIds(nodes, options);
};

export function readGraphml(input: ReaderInput, graph = new Graph(), nameNodes = nameByLabelsOrIds): ReaderResult {
  const events = new GraphmlEvents(graph, input.options);
  parseXml(decodeXml(input).trimStart(), events, (line, cause) =>
    refuseLine(line, `the GraphML is damaged or cut off: ${cause}`),
  );
  if (!events.hasGraph) refuse("unreadable", "This GraphML holds no graph.");
  return graph.read({ ...input, options: nameNodes(graph.nodes, input.options) }, "graphml", true);
}
