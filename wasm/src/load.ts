import type { Converted } from "./formats/converted.js";
import { linkIn, readInstanceLink } from "./formats/link.js";
import { decodeText } from "./formats/text.js";
import { LARGEST_FILE, outOfMemory, pastLimit } from "./limits.js";
import { Refusal, refuse, unwrap } from "./result.js";
import type { Seam } from "./seam.js";
import type { FileFormat, Input, LoadOptions, Result, Summary } from "./types/index.js";

interface Loaded {
  summary: Summary;
  extendSummary: (summary: Summary) => Summary;
}

const encoder = new TextEncoder();

/** JSON has no Infinity, NaN or bigint, and `null` in their place would read as an empty cell. */
function keepingEveryNumber(_key: string, value: unknown): unknown {
  return typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value)) ? String(value) : value;
}

export function bytesOf(input: Input): Uint8Array {
  if (typeof input === "string") return encoder.encode(input);
  if (ArrayBuffer.isView(input)) return input;
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  return encoder.encode(JSON.stringify(input, keepingEveryNumber));
}

/** The texts that the core should try, in order, for a format that it cannot read. Nothing for one that it can. */
async function convert(seam: Seam, bytes: Uint8Array): Promise<[FileFormat, Converted[]] | undefined> {
  // Without its zeros, the ASCII in UTF-16 is ASCII.
  const start = String.fromCharCode(...bytes.subarray(0, 8192).filter((byte) => byte !== 0));
  if (start.startsWith("PK\x03\x04")) return ["xlsx", await (await import("./formats/xlsx-reader.js")).sheetsOf(bytes)];
  if (start.startsWith("\xd0\xcf\x11\xe0")) {
    refuse("unreadable", "This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.");
  }
  if (start.startsWith("\x1f\x8b")) refuse("unreadable", "This file is packed with gzip. Unpack it first.");
  if (/^[\s\x80-\xff]*<(\?xml|!|graphml)/.test(start) && start.includes("graphml")) {
    return ["graphml", [{ text: (await import("./formats/graphml.js")).toNodeLink(seam, bytes) }]];
  }
  if (/^[\s\x80-\xff]*[^\s"{,;]*#v\d+=/.test(start)) {
    const { json, objective } = await readInstanceLink(linkIn(decodeText(seam, bytes).text));
    return ["link", [{ text: json, objective }]];
  }
  return undefined;
}

/** Throws a Refusal where the file cannot be read. */
export async function load(seam: Seam, bytes: Uint8Array, options: LoadOptions): Promise<Loaded> {
  const read = (bytes: Uint8Array): Result<Summary> => (seam.send(bytes) ? seam.call("load", options) : outOfMemory());
  if (bytes.length > LARGEST_FILE) throw new Refusal(pastLimit("The file", LARGEST_FILE));
  const converted = await convert(seam, bytes);
  if (!converted) return { summary: unwrap(read(bytes)), extendSummary: (summary) => summary };

  const [format, texts] = converted;
  const failures = [];
  for (const { text, warning, objective } of texts) {
    const result = read(encoder.encode(text));
    if (!result.ok) {
      failures.push(result);
      continue;
    }
    const more = warning ? [{ message: warning }] : [];
    const extendSummary = (summary: Summary) => ({
      ...summary,
      format,
      ...(objective && { objective }),
      warnings: [...more, ...summary.warnings],
      warningCount: more.length + summary.warningCount,
    });
    return { summary: result.value, extendSummary };
  }
  const mostHelpful = failures.find(({ kind }) => kind !== "unreadable") ?? failures[0];
  if (mostHelpful) throw new Refusal(mostHelpful);
  return refuse("unreadable", "The workbook is empty.");
}
