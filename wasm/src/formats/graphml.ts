import { SaxesParser } from "saxes";
import { messageOf, Refusal, refuse } from "../result.js";

type Data = Record<string, string>;

interface Key {
  name: string;
  owner: string;
  fallback?: string;
}

function decode(bytes: Uint8Array): string {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  let encoding = /encoding\s*=\s*["'](?!utf-16)([\w-]+)/i.exec(head)?.[1] ?? "utf-8";
  if (head.startsWith("\xff\xfe") || head.startsWith("<\0")) encoding = "utf-16le";
  if (head.startsWith("\xfe\xff") || head.startsWith("\0<")) encoding = "utf-16be";
  if (head.startsWith("\xef\xbb\xbf")) encoding = "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).trimStart();
  } catch {
    return refuse("unreadable", `This GraphML is not the ${encoding} text that it claims to be. Save it as UTF-8.`);
  }
}

function position({ x, y }: Data): object {
  return x && y && Number.isFinite(Number(x) + Number(y)) ? { x: Number(x), y: Number(y) } : {};
}

class GraphReader {
  private readonly parser = new SaxesParser();
  private readonly keys = new Map<string, Key>();
  /** The graph, node or edge that each open element belongs to. */
  private readonly owners: Data[] = [];
  private graph?: Data;
  private readonly nodes: string[] = [];
  private readonly links: string[] = [];
  private key?: Key;
  private undirected = false;
  private text = "";

  read(xml: string): string {
    this.parser.on("opentag", ({ name, attributes }) => this.open(name, attributes));
    this.parser.on("closetag", ({ name, attributes }) => this.close(name, attributes));
    for (const event of ["text", "cdata"] as const) {
      this.parser.on(event, (text) => {
        this.text += text;
      });
    }
    try {
      this.parser.write(xml).close();
    } catch (error) {
      if (error instanceof Refusal) throw error;
      this.fail(`the GraphML is damaged or cut off: ${messageOf(error).replace(/^\d+:\d+: /, "")}`);
    }
    if (!this.graph) refuse("unreadable", "This GraphML holds no graph.");
    return `{"graph":${JSON.stringify(this.graph)},"nodes":[${this.nodes}],"links":[${this.links}]}`;
  }

  private fail(what: string): never {
    const line = this.parser.line;
    throw new Refusal({
      ok: false,
      kind: "unreadable",
      errors: [{ message: `line ${line}: ${what}`, line }],
      errorCount: 1,
    });
  }

  private defaults(owner: string): Data {
    const keys = [...this.keys.values()].filter((key) => key.owner === owner || key.owner === "all");
    return Object.fromEntries(keys.flatMap(({ name, fallback }) => (fallback === undefined ? [] : [[name, fallback]])));
  }

  private open(name: string, attributes: Data): void {
    this.text = "";
    if (name === "key" && attributes.id !== undefined) {
      this.key = { name: attributes["attr.name"] ?? attributes.id, owner: attributes.for ?? "all" };
      this.keys.set(attributes.id, this.key);
    }
    if (name === "hyperedge") this.fail("a hyperedge is no arc; a flow network has only edges.");
    if (name === "graph" && this.owners.length === 0) {
      if (this.graph) this.fail("this is a second graph; a file holds one network.");
      this.undirected = attributes.edgedefault === "undirected";
    }
    if (name === "edge" && (attributes.directed ? attributes.directed !== "true" : this.undirected)) {
      this.fail("this graph is undirected, and a flow needs directed arcs. In NetworkX, export G.to_directed().");
    }
    if (name === "graph" || name === "node" || name === "edge") this.owners.push(this.defaults(name));
    if (name === "graph") this.graph ??= this.owners[0];
  }

  private close(name: string, attributes: Data): void {
    const owner = this.owners.at(-1);
    if (name === "default" && this.key) this.key.fallback = this.text;
    if (!owner) return;
    if (name === "data" && attributes.key) owner[this.keys.get(attributes.key)?.name ?? attributes.key] = this.text;
    if (name === "node") this.nodes.push(JSON.stringify({ id: attributes.id, ...position(owner) }));
    if (name === "edge")
      this.links.push(JSON.stringify({ ...owner, source: attributes.source, target: attributes.target }));
    if (name === "graph" || name === "node" || name === "edge") this.owners.pop();
  }
}

/** The same graph as node-link JSON, every amount still its own text, for the core to read. */
export function toNodeLink(bytes: Uint8Array): string {
  return new GraphReader().read(decode(bytes));
}
