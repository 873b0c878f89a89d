// Tells the format from a file's first bytes. What it does not name goes to the core, which tells JSON, DIMACS and
// tables apart.
import type { LoadOptions } from "../types/index.js";

export type Detected = "workbook" | "graphml" | "link";

/** These never read as a table. */
const SURE: [Detected, RegExp][] = [
  ["workbook", /^PK\cC\cD|^<[\s\S]*opendocument\.spreadsheet"/],
  ["graphml", /^<(?=[\s\S]*graphml)(\?xml|!|(\w+:)?graphml)/],
  ["link", /^[^\s"{,;]*#v\d+=/],
];

export function formatOf(bytes: Uint8Array, _options: LoadOptions): Detected | undefined {
  // Without its zeros and its byte-order mark, the ASCII in UTF-16 is ASCII.
  const start = String.fromCharCode(...bytes.subarray(0, 8192).filter((byte) => byte !== 0));
  const text = start.replace(/^[\s\x80-\xff]*/, "");
  return SURE.find(([, pattern]) => pattern.test(text))?.[0];
}
