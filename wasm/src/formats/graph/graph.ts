import type { FileFormat } from "../../types/index.js";
import type { Converted, Source } from "../reader.js";
import { type Attributes, EdgeCount, membersOf } from "./node-link.js";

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

/** A graph as the formats of graph tools have it, on its way to the core. */
export class Graph {
  /** By id. Where there are any, every edge has to end at one. */
  readonly nodes = new Map<string, GraphNode>();
  /** Its name, source and sink count. */
  readonly attributes: Attributes = new Map();
  readonly warnings: string[] = [];
  isDirected = true;
  private readonly edges: (Omit<GraphEdge, "attributes"> & { members: string })[] = [];
  private readonly count = new EdgeCount();

  addEdge({ from, to, attributes, line, isDirected }: GraphEdge): void {
    const members = membersOf([...attributes].filter(([name]) => name !== "source" && name !== "target"));
    this.count.add(from.length + to.length + members.length);
    this.edges.push({ from, to, line, isDirected, members });
  }

  /** Nodes that share a name keep their ids beside it. */
  private namesById(): Map<string, string> {
    const named = [...this.nodes].map(([id, { name }]) => [id, name?.replace(/\s+/g, " ").trim() || id] as const);
    const uses = new Map<string, number>();
    for (const [, name] of named) uses.set(name, (uses.get(name) ?? 0) + 1);
    const shared = named.find(([, name]) => uses.get(name) !== 1)?.[1];
    if (shared) this.warnings.push(`Several nodes are named "${shared}", so each has its id beside its name.`);
    return new Map(named.map(([id, name]) => [id, uses.get(name) === 1 || name === id ? name : `${name} (${id})`]));
  }

  /** The first undirected edge stands on its own line, so that the core can name that. */
  private json(names: Map<string, string>, nameOf: (id: string) => string): string {
    const undirected = this.edges.filter(({ isDirected = this.isDirected }) => !isDirected);
    const gap = "\n".repeat((undirected[0]?.line ?? 1) - 1);
    const isMixed = undirected.length < this.edges.length;
    const written = new EdgeCount();
    const links = this.edges.map((edge) => {
      const ends = membersOf([
        ["source", names.get(edge.from) ?? edge.from],
        ["target", names.get(edge.to) ?? edge.to],
      ]);
      const mark =
        isMixed && !(edge.isDirected ?? this.isDirected) ? `${edge === undirected[0] ? gap : ""}"directed":false` : "";
      written.add(ends.length + edge.members.length + 3);
      return `{${ends}${edge.members}${mark}}`;
    });
    const nodes = [...this.nodes].map(([id, { x, y }]) => JSON.stringify({ id: names.get(id), x, y }));
    const [name, source, sink] = ["name", "source", "sink"].map((key) => this.attributes.get(key));
    const graph = JSON.stringify({ name, source: source && nameOf(source.trim()), sink: sink && nameOf(sink.trim()) });
    return `{"graph":${graph},${isMixed || links.length === 0 ? "" : `${gap}"directed":false,`}"nodes":[${nodes}],"links":[${links}]}`;
  }

  /** A terminal may be given by its name or by its id. `idsWin` says which counts where a text is both. */
  read(source: Source, format: FileFormat, idsWin = false): Converted {
    const names = this.namesById();
    const allNames = new Set(names.values());
    const nameOf = (id: string) => (!idsWin && allNames.has(id) ? id : (names.get(id) ?? id));
    const options = { ...source.options };
    for (const role of ["source", "sink"] as const) {
      const given = `${options[role] ?? ""}`.trim();
      options[role] = nameOf(given);
      if (options[role] !== given && allNames.has(given))
        this.warnings.push(`The ${role} "${given}" is taken as the id of the node named "${options[role]}".`);
    }
    const result = source.load(this.json(names, nameOf), options);
    return { format, result, warnings: this.warnings, nameOf: (id) => (allNames.has(id) ? id : nameOf(id)) };
  }
}

/** Nothing unless both are numbers. */
export function positionOf(x: string | undefined, y: string | undefined): Pick<GraphNode, "x" | "y"> {
  return x?.trim() && y?.trim() && Number.isFinite(Number(x) + Number(y)) ? { x: Number(x), y: Number(y) } : {};
}
