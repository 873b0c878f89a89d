// Tells the format from a file's first bytes. What it does not name goes to the core, which tells JSON, DIMACS and
// tables apart.
import type { LoadOptions } from "../types/index.js";

/** "json" may be the core's, or of a shape that it does not read. */
export type Detected = "json" | "python" | "workbook" | "graphml" | "link" | "gml" | "dot" | "edge-list" | "tntp";

export type Foreign =
  "gexf" | "pajek" | "lemon" | "leda" | "matrix-market" | "xls" | "markup" | "gzip" | "pdf" | "parquet";

/** "graph = [[0, 6], …" or "array([[0, 6], …", as copied from a program. */
const PYTHON_START = /^(\w+\s*=\s*([\w.]+\(\s*)?|[\w.]+\(\s*)(\[\s*[[({]|\{\s*['"\d])/;

/** These never read as a table. */
const SURE: [Detected | Foreign, RegExp][] = [
  ["workbook", /^PK\cC\cD|^<[\s\S]*opendocument\.spreadsheet"/],
  ["gexf", /^<([\s\S]*<)?gexf\s/],
  ["graphml", /^<(?=[\s\S]*graphml)(\?xml|!|(\w+:)?graphml)/],
  ["link", /^[^\s"{,;]*#v\d+=/],
  ["pdf", /^%PDF-/],
];

/** These are matched after any comments. With the user's own columns, the table reader has always had them. */
const IN_TEXT: [Detected | Foreign, RegExp][] = [
  [
    "gml",
    /^((\w+\s+("[^"]*"|[^\s"]+)\s|#.*[\r\n])\s*){0,9}graph\s*\[(?=\s*directed\s+[01]\s|[\s\S]*\b(node|edge)\s*\[)/,
  ],
  ["dot", /^(strict\s+)?(di)?graph(\s+[^\s{"]+|\s*"(\\.|[^"\\])*")?\s*\{/i],
  ["edge-list", /^[^\r\n{[]+[ \t,;|]\{(\s*['"][^\r\n]*:[^\r\n]*)?\} *([\r\n]|$)/],
  ["tntp", /^<(NUMBER OF |FIRST THRU|END OF METADATA)/],
  ["pajek", /^(%.*\s+)*\*(network\b|vertices\s+\d)/i],
  ["lemon", /^@(nodes|arcs|edges|attributes|red_nodes)\b/],
  ["leda", /^LEDA\.GRAPH/],
  ["matrix-market", /^%%MatrixMarket/i],
  ["markup", /^<(\?xml|!doctype|html|table)\b/i],
];

/** By their first bytes. */
const BINARY: [Foreign, string][] = [
  ["xls", "\xd0\xcf\x11\xe0"],
  ["gzip", "\x1f\x8b"],
  ["parquet", "PAR1\x15"],
];

/** No more of a file than this is looked at. */
export const TELLING_BYTES = 8192;

export function formatOf(bytes: Uint8Array, { columns, edition }: LoadOptions): Detected | Foreign | undefined {
  // Without its zeros and its byte-order mark, the ASCII in UTF-16 is ASCII.
  const start = String.fromCharCode(...bytes.subarray(0, TELLING_BYTES).filter((byte) => byte !== 0));
  const binary = BINARY.find(([, mark]) => start.startsWith(mark));
  if (binary) return binary[0];
  const text = start.replace(/^[\s\x80-\xff]*/, "");
  const body = start.replace(
    /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff|[ \t\r\n]|(#|\/\/|```|~).*[\r\n]|\/\*[\s\S]*?\*\/)*/,
    "",
  );
  if (/^(\{|\[\s*[[{(])/.test(body)) return "json";
  if (PYTHON_START.test(body)) return "python";
  const isTable = edition === 1 || Boolean(columns?.length);
  return (SURE.find(([, pattern]) => pattern.test(text)) ??
    IN_TEXT.find(([, pattern]) => !isTable && pattern.test(body)))?.[0];
}
