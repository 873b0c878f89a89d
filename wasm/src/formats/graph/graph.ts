import type { FileFormat } from "../../types/index.js";
import type { Converted, Source } from "../reader.js";
import { type Attributes, checkEdgeCount, jsonOf, membersOf, Utf8Text } from "./node-link.js";

export interface GraphNode {
  /** In place of its id. */
  name?: string;
  x?: number;
  y?: number;
}

export interface GraphEdge {
  from: string;
  to: string;
  attributes: Attributes;
  line: number;
  /** Where it may differ from the graph. */
  isDirected?: boolean;
}

/** Ids such as n0 or 17, which a program made up, so that a node's label is its real name. */
export const isMadeUp = (id: string) => /^(n|v|node)?_?\d+$/i.test(id);

/** Made apart from the graph, since it outlives the reading and must not keep all the edges alive. */
const namesFirst = (names: Map<string, string>, allNames: Set<string>) => (id: string) =>
  allNames.has(id) ? id : (names.get(id) ?? id);

/** A graph as the formats of graph tools have it, on its way to the core. */
export class Graph {
  /** By id. Where there are any, every edge has to end at one. */
  readonly nodes = new Map<string, GraphNode>();
  /** Its name, source and sink count. */
  readonly attributes: Attributes = new Map();
  readonly warnings: string[] = [];
  isDirected = true;
  /** One line an edge: its direction, its line, its ends and its attributes' JSON, with tabs between them. */
  private readonly edges = new Utf8Text();
  private edgeCount = 0;
  private readonly directions = new Set<boolean | undefined>();

  addEdge({ from, to, attributes, line, isDirected }: GraphEdge): void {
    checkEdgeCount(++this.edgeCount);
    attributes.delete("source");
    attributes.delete("target");
    // Only the first line of each direction is ever named.
    const start = this.directions.has(isDirected) ? "" : line;
    this.directions.add(isDirected);
    this.edges.add(
      `${isDirected === undefined ? "" : Number(isDirected)}\t${start}\t${jsonOf(from)}\t${jsonOf(to)}\t${membersOf(attributes)}\n`,
    );
  }

  /** Of the nodes that have a name besides their id. Those that share one keep their ids beside it. */
  private namesById(): Map<string, string> {
    const names = new Map<string, string>();
    const uses = new Map<string, number>();
    for (const [id, node] of this.nodes) {
      const name = node.name?.replace(/\s+/g, " ").trim();
      if (!name || name === id) continue;
      names.set(id, name);
      uses.set(name, (uses.get(name) ?? 0) + 1);
    }
    const isShared = (name: string) => uses.get(name) !== 1 || (this.nodes.has(name) && !names.has(name));
    const shared = [...names].filter(([, name]) => isShared(name));
    if (shared[0]) this.warnings.push(`Several nodes are named "${shared[0][1]}", so each has its id beside its name.`);
    for (const [id, name] of shared) names.set(id, `${name} (${id})`);
    return names;
  }

  /** The first undirected edge stands on its own line, so that the core can name that. */
  private json(names: Map<string, string>, nameOf: (id: string) => string): Uint8Array {
    const out = new Utf8Text();
    const [name, source, sink] = ["name", "source", "sink"].map((key) => this.attributes.get(key));
    out.add(
      `{"graph":${JSON.stringify({ name, source: source && nameOf(source.trim()), sink: sink && nameOf(sink.trim()) })},"nodes":[`,
    );
    for (const [id, { x, y }] of this.nodes) {
      const name = names.get(id) ?? id;
      out.add(`${x === undefined ? jsonOf(name) : JSON.stringify({ id: name, x, y })},`);
    }
    out.add("],");
    const hasDirected = [...this.directions].some((isDirected = this.isDirected) => isDirected);
    const named = new Map([...names].map(([id, name]) => [jsonOf(id), jsonOf(name)]));
    let [hasLinks, hasUndirected] = [false, false];
    for (const text of this.edges.texts()) {
      for (const edge of text.split("\n").slice(0, -1)) {
        const [direction, line, from = "", to = "", members] = edge.split("\t");
        const isDirected = direction ? direction === "1" : this.isDirected;
        const mark = isDirected ? "" : `${"\n".repeat(hasUndirected ? 0 : Number(line) - 1)}"directed":false,`;
        hasUndirected ||= !isDirected;
        if (!hasLinks) out.add(`${hasDirected ? "" : mark}"links":[`);
        hasLinks = true;
        out.add(
          `{"source":${named.get(from) ?? from},"target":${named.get(to) ?? to},${members}${hasDirected ? mark : ""}},`,
        );
      }
    }
    out.add(hasLinks ? "]}" : '"links":[]}');
    return out.bytes();
  }

  /** A terminal may be given by its name or by its id. `idsWin` says which counts where a text is both. */
  read(source: Source, format: FileFormat, idsWin = false): Converted {
    const names = this.namesById();
    const allNames = new Set(names.values());
    const nameFirst = namesFirst(names, allNames);
    const nameOf = idsWin ? (id: string) => names.get(id) ?? id : nameFirst;
    const options = { ...source.options };
    for (const role of ["source", "sink"] as const) {
      const given = `${options[role] ?? ""}`.trim();
      options[role] = nameOf(given);
      if (options[role] !== given && allNames.has(given))
        this.warnings.push(`The ${role} "${given}" is taken as the id of the node named "${options[role]}".`);
    }
    const result = source.load(this.json(names, nameOf), options);
    return { format, result, warnings: this.warnings, nameOf: nameFirst };
  }
}

/** Nothing unless both are numbers. */
export function positionOf(x: string | undefined, y: string | undefined): Pick<GraphNode, "x" | "y"> {
  return x?.trim() && y?.trim() && Number.isFinite(Number(x) + Number(y)) ? { x: Number(x), y: Number(y) } : {};
}
