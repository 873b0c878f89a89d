// Reads the Graph Modelling Language (GML), as NetworkX, igraph, Gephi and yEd write it.
import { refuse, refuseLine } from "../../common/result.js";
import type { LoadOptions } from "../../types/index.js";
import type { ReaderInput, ReaderResult } from "../reader.js";
import { Scanner, textOf } from "../scanner.js";
import { Graph, type GraphEdge, positionOf } from "./graph.js";
import { type Attributes, nodeDataIn } from "./node-link.js";

const ENTITIES: Record<string, string> = { quot: '"', amp: "&", lt: "<", gt: ">", apos: "'" };

function unescaped(text: string): string {
  return text.replace(
    /&(?:#(\d{1,7}|x[\da-f]{1,6})|(quot|amp|lt|gt|apos));/gi,
    (entity, digits?: string, name = "") => {
      const code = Number(`0${digits}`);
      return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES[name] ?? entity);
    },
  );
}

/**
 * Returns the arrowheads that an edge's drawing names, or undefined if it names none. yEd writes each end that has an
 * arrowhead, and older programs write `arrow`.
 */
function arrowheadsOf(edge: Attributes): GraphEdge["arrowheads"] {
  const [source, target, arrow] = ["sourceArrow", "targetArrow", "arrow"].map((key) => edge.get(`graphics ${key}`));
  if (!(source ?? target ?? arrow)) return undefined;
  const isAt = (end: string, shape = "none") => shape !== "none" || arrow === end || arrow === "both";
  return { atFrom: isAt("first", source), atTo: isAt("last", target) };
}

class GmlParser {
  hasGraph = false;

  constructor(
    private readonly scanner: Scanner,
    readonly graph: Graph,
    private readonly options: LoadOptions,
  ) {
    // A GML graph is undirected unless it says "directed 1".
    this.graph.isDirected = false;
  }

  file(): void {
    while (!this.scanner.isDone) {
      const { line } = this.scanner;
      const key = this.key();
      if (key === "graph" && this.hasGraph) refuseLine(line, "this is a second graph; a file holds one network.");
      this.hasGraph ||= key === "graph";
      if (key === "graph") this.list((inner) => this.graphEntry(inner));
      else this.entry(key, new Map());
    }
  }

  private key(): string {
    return this.scanner.take(/[\p{L}_][^\s[\]"]*/uy) ?? this.scanner.fail("a key");
  }

  private list(onKey: (key: string) => void): void {
    this.scanner.expect("[");
    this.scanner.nested(() => {
      while (!this.scanner.take("]")) onKey(this.key());
    });
  }

  /**
   * Parses the value that follows `key`, and stores it. A list is flattened: `graphics [ x 5 ]` is stored as "5" under
   * the key "graphics x".
   */
  private entry(key: string, into: Attributes): void {
    const { scanner } = this;
    if (scanner.peek() === "[") this.list((inner) => this.entry(`${key.slice(0, 40)} ${inner}`, into));
    else if (scanner.peek() === '"') into.set(key, unescaped(scanner.takeEnclosed('"', false)));
    else into.set(key, scanner.take(/[^\s[\]"]+/y) ?? scanner.fail("a value"));
  }

  private graphEntry(key: string): void {
    const { graph } = this;
    if (key !== "node" && key !== "edge") {
      this.entry(key, graph.attributes);
      if (key === "directed") graph.isDirected = graph.attributes.get(key) === "1";
      return;
    }
    const [{ line }, own] = [this.scanner, new Map() as Attributes];
    this.list((inner) => this.entry(inner, own));
    const needed = (name: string) => own.get(name) || refuseLine(line, `this ${key} has no ${name}.`);
    if (key === "edge") {
      const attributes = new Map([...own].filter(([name]) => !name.includes(" ")));
      graph.addEdge({ from: needed("source"), to: needed("target"), attributes, line, arrowheads: arrowheadsOf(own) });
      return;
    }
    if (graph.nodes.has(needed("id"))) refuseLine(line, `two nodes have the id ${needed("id")}.`);
    const position = positionOf(own.get("graphics x") ?? own.get("x"), own.get("graphics y") ?? own.get("y"));
    const data = nodeDataIn(own, this.options);
    graph.nodes.set(needed("id"), { name: own.get("label") || own.get("name"), data, ...position });
  }
}

export function readGml(input: ReaderInput, graph = new Graph()): ReaderResult {
  const { text, warnings } = textOf(input);
  const parser = new GmlParser(new Scanner(text, /\s+|#.*/y, "GML"), graph, input.options);
  parser.file();
  if (!parser.hasGraph) refuse("unreadable", "This GML holds no graph.");
  parser.graph.warnings.push(...warnings);
  return parser.graph.read(input, "gml");
}
