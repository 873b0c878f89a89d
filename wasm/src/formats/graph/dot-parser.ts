// Parses Graphviz's DOT language into nodes and edges with their attributes, by the rules of Graphviz's own parser.
import { refuse } from "../../common/result.js";
import { grouped } from "../../common/wording.js";
import type { Scanner } from "../scanner.js";
import { type Attributes, checkEdgeCount } from "./node-link.js";

export const DOT_GAP = /\s+|(\/\/|#).*|\/\*[\s\S]*?\*\//y;

export interface DotEdge {
  from: string;
  to: string;
  /** The name that tells the edge from parallel ones. */
  key?: string;
  /** The attributes that the edge's statements give. */
  own: Attributes;
  /** The default attributes where the edge was first declared. Many edges share this map, so it must not be modified. */
  defaults: Attributes;
  line: number;
}

/** The state of one graph or subgraph. It lasts to the end of the file, because a named subgraph may be opened again. */
export interface Scope {
  outer?: Scope;
  /** The graph's own attributes, and the defaults for nodes and edges that were set in this scope. */
  graph: Attributes;
  node: Attributes;
  edge: Attributes;
  /** The ids of a subgraph's nodes, needed to expand an edge such as "a -> {b c}". It stays empty for the top graph. */
  members: Set<string>;
  named: Map<string, Scope>;
}

const newScope = (outer?: Scope): Scope => ({
  outer,
  graph: new Map(),
  node: new Map(),
  edge: new Map(),
  members: new Set(),
  named: new Map(),
});

/** The most default attributes that may be copied in one file. A short file could otherwise exhaust memory. */
const MAX_COPIED_DEFAULTS = 10_000_000;

const sizeOf = (ids: string[] | Set<string>) => ("size" in ids ? ids.size : ids.length);

const keyword = (words: string) => new RegExp(`(${words})(?![\\w\\u0080-\\uffff])`, "iy");
const STRICT = keyword("strict");
const KIND = keyword("graph|digraph");
const DEFAULTS = keyword("graph|node|edge");
const SUBGRAPH = keyword("subgraph");
/** Matches an unquoted id. Unlike Graphviz, it also accepts 2/6 and 1e5 without quotes. */
const WORD = /-?[\w.\u0080-\uffff]+((\/(?![/*])|(?<=\de)[+-])[\w.]+)*/y;

export interface DotListener {
  /** Returns whether an attribute is needed. The others are dropped at once, to save time and memory. */
  keeps(owner: "graph" | "node" | "edge", name: string): boolean;
  /** Receives each edge with its final attributes, in the order of their first declarations. */
  edge(edge: DotEdge): void;
}

export class DotParser {
  /** The attributes of each node. Many nodes share one map, so it must not be modified. */
  readonly nodes = new Map<string, Attributes>();
  private readonly top = newScope();
  readonly attributes = this.top.graph;
  name?: string;
  isDirected = false;
  private isStrict = false;
  private edgeCount = 0;
  /** The edges that wait for the end of the file, because a later statement may add to them or to an earlier edge. */
  private readonly waiting = new Map<string | number, DotEdge>();
  /** The defaults now in force, with those of the outer scopes. Each is computed when it is first needed. */
  private inForce: { node?: Attributes; edge?: Attributes } = {};
  private copiedDefaults = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly listener: DotListener,
  ) {}

  file(): void {
    const { scanner } = this;
    this.isStrict = scanner.take(STRICT) !== undefined;
    this.isDirected = (scanner.take(KIND) ?? scanner.fail('"digraph"')).toLowerCase() === "digraph";
    if (scanner.peek() !== "{") this.name = this.id();
    this.block(this.top);
    scanner.take(";");
    if (!scanner.isDone) scanner.fail("the end of the one graph");
    for (const edge of this.waiting.values()) this.listener.edge(edge);
  }

  private id(): string {
    const { scanner } = this;
    if (scanner.peek() === "<")
      return scanner
        .takeEnclosed(">", false)
        .replace(/<[^<>]*>/g, " ")
        .trim();
    if (scanner.peek() !== '"') return scanner.take(WORD) ?? scanner.fail("a name");
    let text = scanner.takeEnclosed('"', true);
    while (scanner.take("+"))
      text += scanner.peek() === '"' ? scanner.takeEnclosed('"', true) : scanner.fail("a text in quotes");
    return !text.includes("\\") ? text : text.replace(/\\(?:(["\\])|\r?\n)/g, "$1");
  }

  private attributeLists(owner: "graph" | "node" | "edge", into: Attributes = new Map()): Attributes {
    const { scanner } = this;
    while (scanner.take("[")) {
      while (!scanner.take("]")) {
        const [name, value] = [this.id(), scanner.take("=") ? this.id() : "true"];
        if (this.listener.keeps(owner, name)) into.set(name, value);
        scanner.take(/[,;]/y);
      }
    }
    return into;
  }

  private block(scope: Scope): void {
    this.scanner.expect("{");
    this.scanner.nested(() => {
      while (!this.scanner.take("}")) if (!this.scanner.take(";")) this.statement(scope);
    });
  }

  private defaults(owner: "node" | "edge", scope: Scope): Attributes {
    const known = this.inForce[owner];
    if (known) return known;
    const gather = ({ outer, [owner]: own }: Scope): [string, string][] => [...(outer ? gather(outer) : []), ...own];
    const found = new Map(gather(scope));
    this.inForce[owner] = found;
    this.copiedDefaults += owner === "edge" ? found.size : 0;
    if (this.copiedDefaults > MAX_COPIED_DEFAULTS)
      refuse("limit", `The DOT's default attributes are past the limit of ${grouped(MAX_COPIED_DEFAULTS)} in all.`);
    return found;
  }

  /** Returns the scope of a subgraph. A name that `outer` has used before opens the same subgraph again. */
  protected scopeOf(name: string | undefined, outer: Scope): Scope {
    const scope = (name === undefined ? undefined : outer.named.get(name)) ?? newScope(outer);
    if (name !== undefined) outer.named.set(name, scope);
    return scope;
  }

  private subgraph(outer: Scope): Set<string> | undefined {
    const hasKeyword = this.scanner.take(SUBGRAPH) !== undefined;
    if (!hasKeyword && this.scanner.peek() !== "{") return undefined;
    const scope = this.scopeOf(this.scanner.peek() === "{" ? undefined : this.id(), outer);
    const outside = this.inForce;
    this.inForce = scope.node.size + scope.edge.size > 0 ? {} : { ...outside };
    this.block(scope);
    this.inForce = outside;
    return scope.members;
  }

  /** Parses a list of nodes such as "a:port, b", whose first id has already been read. Ports are ignored. */
  private nodeList(first: string, scope: Scope): string[] {
    const ids = [];
    for (let id: string | undefined = first; id !== undefined; id = this.scanner.take(",") && this.id()) {
      while (this.scanner.take(":")) this.id();
      if (!this.nodes.has(id)) this.nodes.set(id, this.defaults("node", scope));
      for (let each = scope; each.outer; each = each.outer) each.members.add(id);
      ids.push(id);
    }
    return ids;
  }

  /**
   * Declares an edge, or adds attributes to one that is declared already. That is an edge with the same ends, if it has
   * the same `key` too or the graph is strict.
   */
  protected addEdge(edge: DotEdge): void {
    const { from, to, key } = edge;
    const mayRecur = this.isStrict || key !== undefined;
    if (!mayRecur && this.waiting.size === 0) {
      this.listener.edge(edge);
      return;
    }
    const ends = this.isDirected || from < to ? [from, to] : [to, from];
    const identity = mayRecur ? JSON.stringify(this.isStrict ? ends : [...ends, key]) : this.waiting.size;
    const known = this.waiting.get(identity);
    if (!known) this.waiting.set(identity, edge);
    // A strict graph has no room for a second edge, so a statement with another key has no effect.
    else if (key === undefined || key === known.key) known.own = new Map([...known.own, ...edge.own]);
  }

  private statement(scope: Scope): void {
    const { scanner } = this;
    const { line } = scanner;
    const owner = scanner.take(DEFAULTS)?.toLowerCase() as "graph" | "node" | "edge" | undefined;
    if (owner) {
      this.attributeLists(owner, scope[owner]);
      if (owner !== "graph") this.inForce[owner] = undefined;
      return;
    }
    const group = this.subgraph(scope);
    const first = group ? "" : this.id();
    if (!group && scanner.take("=")) {
      scope.graph.set(first, this.id());
      return;
    }
    const chain = [group ?? this.nodeList(first, scope)];
    const arrow = this.isDirected ? "->" : "--";
    while (scanner.take(arrow)) chain.push(this.subgraph(scope) ?? this.nodeList(this.id(), scope));
    if (scanner.peek() === "-") scanner.fail(`"${arrow}"`);
    const own = this.attributeLists(chain.length > 1 ? "edge" : "node");
    if (chain.length === 1 && own.size > 0 && !group) {
      for (const id of chain[0] ?? []) this.nodes.set(id, new Map([...(this.nodes.get(id) ?? []), ...own]));
    }
    const key = own.get("key");
    for (const [at, heads] of chain.slice(1).entries()) {
      const tails = chain[at] ?? [];
      const count = sizeOf(tails) * sizeOf(heads);
      if (count === 0) continue;
      this.edgeCount += count;
      checkEdgeCount(this.edgeCount);
      const defaults = this.defaults("edge", scope);
      for (const from of tails) for (const to of heads) this.addEdge({ from, to, key, own, defaults, line });
    }
  }
}
