// Tells the format from a file's first bytes. What it does not name goes to the core, which tells JSON, DIMACS and
// tables apart.
import type { LoadOptions } from "../types/index.js";

/** "json" may be the core's, or of a shape that it does not read. */
export type Detected = "json" | "workbook" | "graphml" | "link" | "gml" | "dot" | "edge-list" | "tntp";

/** These never read as a table. */
const SURE: [Detected, RegExp][] = [
  ["workbook", /^PK\cC\cD|^<[\s\S]*opendocument\.spreadsheet"/],
  ["graphml", /^<(?=[\s\S]*graphml)(\?xml|!|(\w+:)?graphml)/],
  ["link", /^[^\s"{,;]*#v\d+=/],
];

/** These are matched after any comments. With the user's own columns, the table reader has always had them. */
const IN_TEXT: [Detected, RegExp][] = [
  [
    "gml",
    /^((\w+\s+("[^"]*"|[^\s"]+)\s|#.*[\r\n])\s*){0,9}graph\s*\[(?=\s*directed\s+[01]\s|[\s\S]*\b(node|edge)\s*\[)/,
  ],
  ["dot", /^(strict\s+)?(di)?graph(\s+[^\s{"]+|\s*"(\\.|[^"\\])*")?\s*\{/i],
  ["edge-list", /^[^\r\n{[]+[ \t,;|]\{(\s*['"][^\r\n]*:[^\r\n]*)?\} *([\r\n]|$)/],
  ["tntp", /^<(NUMBER OF |FIRST THRU|END OF METADATA)/],
  ["json", /^(\{|\[\s*[[{(])/],
];

export function formatOf(bytes: Uint8Array, { columns, edition }: LoadOptions): Detected | undefined {
  // Without its zeros and its byte-order mark, the ASCII in UTF-16 is ASCII.
  const start = String.fromCharCode(...bytes.subarray(0, 8192).filter((byte) => byte !== 0));
  const text = start.replace(/^[\s\x80-\xff]*/, "");
  const body = text.replace(/^(\s|(#|\/\/|```|~).*[\r\n]|\/\*[\s\S]*?\*\/)*/, "");
  const isTable = edition === 1 || Boolean(columns?.length);
  return (SURE.find(([, pattern]) => pattern.test(text)) ??
    IN_TEXT.find(([, pattern]) => !isTable && pattern.test(body)))?.[0];
}
