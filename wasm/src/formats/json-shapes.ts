// Reads the JSON layouts that the C++ core cannot read:
// - a list of edges inside a wrapper object;
// - JSON Lines, with one edge on each line;
// - the output of pandas' `to_json`;
// - Cytoscape's elements;
// - lists and matrices as Python prints them.
import { refuse } from "../common/result.js";
import { csvQuoted } from "../common/wording.js";
import type { Failure } from "../types/index.js";
import { Graph, isGeneratedId, positionOf } from "./graph/graph.js";
import { checkEdgeCount, membersOf, nodeDataIn, Utf8Text } from "./graph/node-link.js";
import { type Literal, literalsIn, textIn, textsIn } from "./literal.js";
import type { ReaderInput, ReaderResult } from "./reader.js";
import { textOf } from "./scanner.js";

type Entries = Map<string, Literal>;

const isObject = (literal: Literal | undefined) => literal instanceof Map;
const isList = (literal: Literal | undefined) => Array.isArray(literal);
const objectAt = (object: Entries, key: string) => [object.get(key)].find(isObject);
const objectsAt = (object: Entries, key: string) => [object.get(key)].find(isList)?.filter(isObject) ?? [];
const isCytoscapeEdge = (element: Entries) => objectAt(element, "data")?.has("source") === true;

/** Like `Array.map`, but lazy, so that a million results are never all in memory at once. */
function* mapped<Item>(items: Iterable<Item>, record: (item: Item) => Entries): Iterable<Entries> {
  for (const item of items) yield record(item);
}

/** The keys under which programs commonly put the list of edges in a JSON object. */
const WRAPPERS = [
  "elements",
  "edges",
  "links",
  "arcs",
  "data",
  "records",
  "rows",
  "graph",
  "matrix",
  "capacity",
  "capacities",
];

class JsonShapeReader {
  /** The graph's name, source, sink and directedness, collected from the objects that enclose the edges. */
  private readonly graphAttributes = new Map<string, string>();

  constructor(private readonly input: ReaderInput) {}

  read(literal: Literal | undefined): ReaderResult | undefined {
    if (isList(literal)) return this.list(literal);
    if (!isObject(literal) || literal.size === 0) return undefined;
    for (const key of ["name", "source", "sink", "directed"]) {
      const text = literal.get(key) ?? objectAt(literal, "graph")?.get(key);
      if (typeof text === "string") this.graphAttributes.set(key, text);
    }
    if (objectsAt(literal, "edges").some(isCytoscapeEdge))
      return this.cytoscape([...objectsAt(literal, "nodes"), ...objectsAt(literal, "edges")]);
    const [columns, data, adjacency] = ["columns", "data", "adjacency"].map((key) => [literal.get(key)].find(isList));
    if (columns && data) return this.pandasSplit(columns, data, [literal.get("index")].find(isList));
    if (adjacency) return this.adjacencyLists(objectsAt(literal, "nodes"), adjacency);
    const sizes = new Set(
      [...literal.values()].map((each) => (isObject(each) ? each.size : isList(each) && each.length)),
    );
    // An object with three or more members of equal length is taken to be a pandas data frame, with one column in each
    // member. Do not look inside its WRAPPERS keys: there, "capacity" is one column and not a whole network.
    const isFrame = sizes.size === 1 && literal.size > 2 && !sizes.has(false);
    for (const key of isFrame ? [] : WRAPPERS) {
      const converted = this.read(literal.get(key));
      if (converted) return converted;
    }
    return this.nested(literal);
  }

  private list(items: Literal[]): ReaderResult | undefined {
    if (items.length === 0) return undefined;
    if (items.every(isObject)) {
      return items.some(isCytoscapeEdge) ? this.cytoscape(items) : this.records(items);
    }
    if (!items.every(isList)) return undefined;
    if (!items.every((item) => item.length > 2 && isObject(item.at(-1)))) return this.table(items);
    // These are (from, to, attributes) triples, as NetworkX's list(G.edges(data=True)) prints them.
    return this.records(
      items.map(
        ([from = "", to = "", ...rest]) => new Map([...(rest.at(-1) as Entries), ["source", from], ["target", to]]),
      ),
    );
  }

  private records(records: Iterable<Entries>, nodes: Entries[] = []): ReaderResult {
    const out = new Utf8Text();
    let count = 0;
    const listed = nodes.map((node) => `{${membersOf(textsIn(node))}}`);
    out.add(`{${membersOf(this.graphAttributes)}"nodes":[${listed.join()}],"links":[`);
    for (const record of records) {
      checkEdgeCount(++count);
      out.add(`{${membersOf(textsIn(record))}},`);
    }
    out.add("]}");
    return { format: "records", result: this.input.load(out.bytes()) };
  }

  /** Loads the rows as tab-separated text. Row n becomes line n, so an error's line number identifies the row. */
  private table(rows: Literal[][]): ReaderResult {
    const quoted = (cell: Literal) => {
      const text = textIn(cell) ?? "{…}";
      return csvQuoted(/^['#]/.test(text) ? `'${text}` : text);
    };
    const { options } = this.input;
    const [source, sink] = [
      options.source || this.graphAttributes.get("source"),
      options.sink || this.graphAttributes.get("sink"),
    ];
    if (this.graphAttributes.get("directed") === "false" && rows.every((row) => row.length === 3))
      return this.records(
        rows.map((row) => new Map(row.map((cell, at) => [["source", "target", "capacity"][at] ?? "", cell]))),
      );
    const text = rows.map((row) => row.map(quoted).join("\t")).join("\n");
    return { format: "records", result: this.input.load(text, { decimal: "point", ...options, source, sink }) };
  }

  /**
   * Reads pandas' `orient="split"` layout. If the row labels (`index`) are the same as the column labels, the data is
   * an adjacency matrix. Otherwise each row is an arc, and `index` is ignored.
   */
  private pandasSplit(columns: Literal[], data: Literal[], index: Literal[] = []): ReaderResult | undefined {
    if (!data.every(isList)) return undefined;
    if (index.length === columns.length && index.every((label) => columns.includes(label)))
      return this.table([["", ...columns], ...data.map((row, at) => [index[at] ?? "", ...row])]);
    return this.records(mapped(data, (row) => new Map(row.map((cell, at) => [textIn(columns[at]) ?? "", cell]))));
  }

  /** Reads the layout of NetworkX's `adjacency_data`: a list of nodes, and a list of neighbours for each. */
  private adjacencyLists(nodes: Entries[], lists: Literal[]): ReaderResult {
    // Always read the graph as directed. An undirected edge is listed under both of its nodes, so it already becomes
    // two opposite arcs. Reading each listing as undirected would make four.
    this.graphAttributes.delete("directed");
    const records = lists.flatMap((list, at) =>
      (isList(list) ? list.filter(isObject) : []).map(
        (edge): Entries => new Map([...edge, ["source", nodes[at]?.get("id") ?? ""], ["target", edge.get("id") ?? ""]]),
      ),
    );
    return this.records(records, nodes.some((node) => nodeDataIn(textsIn(node), this.input.options)) ? nodes : []);
  }

  /**
   * Reads an object whose values are all lists or objects. It may be:
   * - a table by columns: { "from": [...], "to": [...] }
   * - a table by rows: { "0": { "from": "s", ... } }
   * - an adjacency map: { "s": { "a": 6 } }
   */
  private nested(outer: Entries): ReaderResult | undefined {
    const entriesOf = (inner: Literal) => (isList(inner) ? new Map(inner.map((cell, at) => [`${at}`, cell])) : inner);
    const inners = [...outer.values()].map(entriesOf);
    if (!inners.every(isObject)) return undefined;
    const keys = [...outer.keys()];
    const innerKeys = new Set<string>();
    for (const inner of inners) for (const key of inner.keys()) innerKeys.add(key);
    if ([...outer.values()].every(isObject) && keys.some((key) => innerKeys.has(key)))
      return this.neighbours(keys, inners, innerKeys.size);
    const areNumbers = (labels: Iterable<string>) => [...labels].every((label) => /^\d+$/.test(label));
    const isByColumn =
      areNumbers(innerKeys) ||
      (!areNumbers(keys) && keys.some((key) => /^(from|to|source|target|capacity)$/i.test(key)));
    if (!isByColumn) return this.records(inners);
    return this.records(
      mapped(innerKeys, (label) => new Map(keys.map((key, at) => [key, inners[at]?.get(label) ?? ""]))),
    );
  }

  /** Reads an adjacency map, such as { "s": { "a": 6 } } or { "s": { "a": { "capacity": 6 } } }. */
  private neighbours(keys: string[], inners: Entries[], innerCount: number): ReaderResult {
    // If every inner object has the same keys and only plain values, this may be a matrix from pandas. The outer keys
    // could then be its rows or its columns, so the arcs' direction is unknown.
    //
    // To have the user asked, name the two ends "outer key" and "inner key". The C++ core does not recognise these
    // headings, so it reports an ambiguity.
    const isFull = inners.every((inner) => inner.size === innerCount && ![...inner.values()].some(isObject));
    const [from, to] = isFull ? ["outer key", "inner key"] : ["source", "target"];
    const records = keys.flatMap((key, at) =>
      [...(inners[at] ?? [])]
        .filter(([, cell]) => !isFull || Number(cell) !== 0)
        .map(
          ([other, cell]): Entries =>
            new Map([[from, key], [to, other], ...(isObject(cell) ? cell : [["capacity", cell] as const])]),
        ),
    );
    return this.records(records);
  }

  private cytoscape(elements: Entries[]): ReaderResult {
    const graph = new Graph();
    for (const [key, text] of this.graphAttributes) graph.attributes.set(key, text);
    graph.isDirected = this.graphAttributes.get("directed") !== "false";
    for (const element of elements) {
      const data = textsIn(objectAt(element, "data") ?? new Map());
      const position = textsIn(objectAt(element, "position") ?? new Map());
      const [from, to, id = ""] = ["source", "target", "id"].map((key) => data.get(key));
      if (from === undefined || to === undefined) {
        const name = isGeneratedId(id) ? (data.get("name") ?? data.get("label")) : undefined;
        graph.nodes.set(id, {
          name,
          data: nodeDataIn(data, this.input.options),
          ...positionOf(position.get("x"), position.get("y")),
        });
        continue;
      }
      for (const own of ["SUID", "selected", "name", "shared_name", "interaction", "shared_interaction"])
        data.delete(own);
      graph.addEdge({ from, to, attributes: data, line: 1 });
    }
    return graph.read(this.input, "cytoscape");
  }
}

/**
 * Returns whether the value looks like Trimf's own JSON or node-link JSON. The C++ core reads both formats. If it
 * rejected such a file, the file is faulty, and should not be read as some other format.
 */
function isNodeLink(literal: Literal | undefined): boolean {
  if (!isObject(literal)) return false;
  const edges = ["arcs", "links", "edges"].flatMap((key) => objectsAt(literal, key));
  return literal.has("format") || literal.has("instance") || !edges.every(isCytoscapeEdge);
}

/**
 * Reads a JSON file that the C++ core rejected, by trying the layouts that JsonShapeReader knows. If none fits, the
 * result is `refusal`, the core's original error.
 */
export function readOtherJson(input: ReaderInput, refusal: Failure): ReaderResult {
  // If the file starts like Trimf's own JSON or node-link JSON, the C++ core knew the format and the file is faulty.
  // Return the core's error at once, since parsing a large file again would be slow.
  const start = new TextDecoder().decode(input.bytes.subarray(0, 2 ** 16));
  if (/"format"\s*:\s*"trimf\/|"(arcs|links)"\s*:\s*\[\s*\{\s*"(?!data")/.test(start))
    return { format: "json", result: refusal };
  const { text, warnings } = textOf(input);
  const literals = literalsIn(text, "JSON");
  // Several top-level values, as in JSON Lines, are treated as a list of records.
  const whole = literals.length > 1 && !literals.some(isNodeLink) ? literals : literals[0];
  const converted = isNodeLink(whole) ? undefined : new JsonShapeReader(input).read(whole);
  return converted
    ? { ...converted, warnings: [...warnings, ...(converted.warnings ?? [])] }
    : { format: "json", result: refusal };
}

/** Reads a Python list, matrix or dict. A variable name may come first, as in "graph = [[0, 6], …]". */
export function readPython(input: ReaderInput): ReaderResult {
  const { text, warnings } = textOf(input);
  const [value] = literalsIn(text.replace(/^\w+\s*=/m, "").replace(/,\s*dtype=[\w.]+|;\s*$/g, ""), "Python");
  return {
    ...(new JsonShapeReader(input).read(value) ??
      refuse("unreadable", "This Python value is no list of arcs and no matrix.")),
    warnings,
  };
}
