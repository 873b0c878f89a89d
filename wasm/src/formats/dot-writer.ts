import { AMOUNT_FIELDS, HEADINGS } from "../common/fields.js";
import { MAX_FILE_BYTES, refusePastLimit } from "../common/limits.js";
import { flowLabel, nodesOf } from "../present/picture.js";
import type { Instance } from "../types/index.js";

const quoted = (text: string | number) => `"${String(text).replace(/["\\]/g, "\\$&")}"`;

/**
 * Returns the network as a Graphviz DOT file. Each arc's numbers are also written as edge attributes, such as
 * capacity="6", so that Trimf can read the file back.
 */
export function toDot(instance: Instance): Uint8Array<ArrayBuffer> {
  const { name, source, sink, arcs } = instance;
  const graph = Object.entries({ name, source, sink, rankdir: "LR" }).flatMap(([key, text]) =>
    text ? [`${key}=${quoted(text)}`] : [],
  );
  const nodes = nodesOf(instance).map(({ id, x, y }) => {
    // Negate y, because Graphviz's y axis points up and Trimf's points down.
    const position = x === undefined || y === undefined ? [] : [`pos="${x},${-y}"`];
    // Graphviz replaces an id that starts with % by one of its own, and decodes entities such as &lt; in what it draws.
    const label = /^%|&.+;/.test(id) ? [`label=${quoted(id.replaceAll("&", "&amp;"))}`] : [];
    const attributes = [...label, ...position, ...(id === source || id === sink ? ["peripheries=2"] : [])];
    return attributes.length > 0 ? `${quoted(id)} [${attributes.join(", ")}]` : quoted(id);
  });
  const edges = arcs.map((arc) => {
    const amounts = AMOUNT_FIELDS.flatMap((field) =>
      field === "capacity" || arc[field] ? [`${HEADINGS[field]}=${quoted(arc[field] ?? "")}`] : [],
    );
    const label = arc.flow || arc.lower ? flowLabel(arc) : arc.capacity;
    return `${quoted(arc.from)} -> ${quoted(arc.to)} [label=${quoted(label)}, ${amounts.join(", ")}]`;
  });
  const lines = [...graph, ...nodes, ...edges];
  const isPastLimit = (size: number) => size > MAX_FILE_BYTES;
  const bytes = isPastLimit(lines.reduce((size, line) => size + line.length, 0))
    ? undefined
    : new TextEncoder().encode(`digraph {\n  ${lines.join(";\n  ")};\n}\n`);
  if (!bytes || isPastLimit(bytes.length)) refusePastLimit("As DOT, the instance", MAX_FILE_BYTES);
  return bytes;
}
