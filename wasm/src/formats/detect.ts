// Detects a file's format from its first bytes. A file that matches nothing here goes straight to the C++ core, which
// distinguishes JSON, DIMACS and tables.

/**
 * The formats that have a reader in TypeScript. The "json" reader tries the C++ core first, and uses json-shapes.ts
 * only if the core rejects the file.
 */
export type ReadableFormat =
  "json" | "python" | "workbook" | "graphml" | "link" | "gml" | "dot" | "edge-list" | "tntp" | "tntp-flow";

export type UnsupportedFormat =
  "gexf" | "pajek" | "lemon" | "leda" | "matrix-market" | "xls" | "markup" | "gzip" | "pdf" | "parquet" | "ampl";

/** Matches the start of a list or dict copied from Python, such as "graph = [[0, 6], …" or "array([[0, 6], …". */
const PYTHON_START = /^(\w+\s*=\s*([\w.]+\(\s*)?|[\w.]+\(\s*)(\[\s*[[({]|\{\s*['"\d])/;

/** Matches one character of white space in DOT, or one comment. */
const GAP = /(?:\s|(?:\/\/|#).*[\r\n]|\/\*(?:[^*]|\*(?!\/))*\*\/)/.source;
const DOT_NAME = /[^\s{"/#]+|"(?:\\.|[^"\\])*"/.source;
const DOT_START = new RegExp(`^(?:strict${GAP}+)?(?:di)?graph\\b${GAP}*(?:(?:${DOT_NAME})${GAP}*)?\\{`, "i");

/**
 * Matches the header and the first row of a TNTP flow file. Its rows have four cells, though some published files have
 * the five headings "From To Volume Capacity Cost".
 */
const TNTP_FLOW =
  /^~?[ \t]*(From|Tail)\s+(To|Head)[\s:]+Volume([\s_]+Capacity)?\s+Cost[\s;]+\d+\s+\d+[\s:]+\S+[ \t]+[^\s;]+[ \t;]*$/im;

/** Patterns for the formats that cannot be mistaken for a table. They apply whatever the load options say. */
const UNAMBIGUOUS: [ReadableFormat | UnsupportedFormat, RegExp][] = [
  ["workbook", /^PK\cC\cD|^<[\s\S]*opendocument\.spreadsheet"/],
  ["gexf", /^<([\s\S]*<)?gexf\s/],
  ["graphml", /^<(?=[\s\S]*graphml)(\?xml|!|(\w+:)?graphml)/],
  ["link", /^[^\s"{,;]*#v\d+=/],
  ["pdf", /^%PDF-/],
];

/**
 * Patterns for the start of a file, once its leading comments are removed. A table might match one by accident, so
 * these patterns are not tried if the file is known to be a table.
 */
const AFTER_COMMENTS: [ReadableFormat | UnsupportedFormat, RegExp][] = [
  [
    "gml",
    /^((\w+\s+("[^"]*"|[^\s"]+)\s|#.*[\r\n])\s*){0,9}graph\s*\[(?=\s*directed\s+[01]\s|[\s\S]*\b(node|edge)\s*\[)/,
  ],
  ["dot", DOT_START],
  ["edge-list", /^[^\r\n{[]+[ \t,;|]\{(\s*['"][^\r\n]*:[^\r\n]*)?\} *([\r\n]|$)/],
  ["tntp", /^<(NUMBER OF |FIRST THRU|END OF METADATA)/],
  ["pajek", /^(%.*\s+)*\*(network\b|vertices\s+\d)/i],
  ["lemon", /^@(nodes|arcs|edges|attributes|red_nodes)\b/],
  ["leda", /^LEDA\.GRAPH/],
  ["matrix-market", /^%%MatrixMarket/i],
  ["ampl", /^[ \t]*(param[\s:][^;,]{0,200}|set\s+\w+\s*):=/m],
  ["markup", /^<(\?xml|!doctype|html|table)\b/i],
];

/** The magic bytes at the start of binary formats that Trimf does not read. */
const BINARY: [UnsupportedFormat, string][] = [
  ["xls", "\xd0\xcf\x11\xe0"],
  ["gzip", "\x1f\x8b"],
  ["parquet", "PAR1\x15"],
];

/** The number of bytes at the start of a file that format detection looks at. */
export const USUAL_BYTES = 8192;
/** The same for a file that starts with a comment, which may be as long as a licence. */
export const DETECTION_BYTES = 49_152;

/**
 * Returns the file's format, or undefined if the C++ core should read it directly. `isTable` says that the user has
 * listed the file's columns.
 */
export function detectFormat(bytes: Uint8Array, isTable: boolean): ReadableFormat | UnsupportedFormat | undefined {
  // Drop zero bytes, so that ASCII text in UTF-16 matches the same patterns.
  const textUpTo = (end: number) => String.fromCharCode(...bytes.subarray(0, end).filter((byte) => byte !== 0));
  const start = textUpTo(/^\W*(\/[/*]|#)/.test(textUpTo(64)) ? DETECTION_BYTES : USUAL_BYTES);
  const binary = BINARY.find(([, mark]) => start.startsWith(mark));
  if (binary) return binary[0];
  const text = start.replace(/^[\s\x80-\xff]*/, "");
  const body = start.replace(
    /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff|[ \t\r\n]|(#|\/\/|```|~).*[\r\n]|\/\*[\s\S]*?\*\/)*/,
    "",
  );
  if (/^(\{|\[\s*[[{(])/.test(body)) return "json";
  if (!isTable && TNTP_FLOW.test(text)) return "tntp-flow";
  if (PYTHON_START.test(body)) return "python";
  return (UNAMBIGUOUS.find(([, pattern]) => pattern.test(text)) ??
    AFTER_COMMENTS.find(([, pattern]) => !isTable && pattern.test(body)))?.[0];
}
