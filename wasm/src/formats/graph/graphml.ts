import { SaxesParser } from "saxes";
import { messageOf, Refusal, refuse } from "../../result.js";
import type { Converted, Source } from "../reader.js";

type Data = Record<string, string>;

interface Key {
  name: string;
  owner: string;
  fallback?: string;
}

/** XML names its own encoding. The name counts unless the first bytes show Unicode, by a mark or a zero. */
function decodeXml({ bytes, decode }: Source): string {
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

export function readGraphml(source: Source): Converted {
  return { format: "graphml", result: source.load(new GraphReader().read(decodeXml(source).trimStart())) };
}
