import type { Bindings } from "../binding/bindings.js";
import { decodeText } from "../binding/decode.js";
import { MAX_FILE_BYTES, outOfMemory, refusePastLimit } from "../common/limits.js";
import { Refusal, unwrap } from "../common/result.js";
import { DETECTION_BYTES, detectFormat, type ReadableFormat, type UnsupportedFormat } from "../formats/detect.js";
import { readInstanceLink } from "../formats/link.js";
import type { FurtherTable, Reader, ReaderInput, ReaderResult } from "../formats/reader.js";
import type { Input, LoadOptions, Summary } from "../types/index.js";
import { bytesFrom, UnreadFile } from "../types/unread-file.js";

export interface Loaded {
  summary: Summary;
  /** Adds details about the loaded file, such as its format, to the C++ core's summary of the instance. */
  extendSummary: (summary: Summary) => Summary;
  nameOf?: ReaderResult["nameOf"];
  /** The warnings that `extendSummary` adds. */
  warnings?: string[];
}

const [BRACKET, BRACE] = [..."[{"].map((letter) => letter.charCodeAt(0));
const encoder = new TextEncoder();

/**
 * A JSON.stringify replacer that writes Infinity, NaN and bigints as strings. JSON has no such numbers, and a `null` in
 * their place would be read as an empty cell.
 */
function numberReplacer(_key: string, value: unknown): unknown {
  return typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value)) ? String(value) : value;
}

export function bytesOf(input: Input): Uint8Array {
  if (typeof input === "string") return encoder.encode(input);
  if (ArrayBuffer.isView(input)) return input;
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  return encoder.encode(JSON.stringify(input, numberReplacer));
}

async function readLink(input: ReaderInput): Promise<ReaderResult> {
  const { text } = input.decode();
  const { json, objective } = await readInstanceLink(text.slice(text.indexOf("#")).trim());
  return { format: "link", objective, result: input.load(json) };
}

async function readJson(input: ReaderInput): Promise<ReaderResult> {
  const result = input.load();
  const isList = input.bytes.find((byte) => byte === BRACKET || byte === BRACE) === BRACKET;
  if (result.ok)
    return { format: isList && result.value.format === "node-link" ? "records" : result.value.format, result };
  // Try the other JSON layouts if the C++ core could not read the file. Also try them if the core could not tell what
  // the columns mean, and one column is named "data". Cytoscape files nest each edge's fields under that key.
  const mayBeOther = result.ambiguity
    ? result.ambiguity.headings.includes("data")
    : result.kind === "unreadable" && !result.errors[0]?.file;
  return mayBeOther
    ? (await import("../formats/json-shapes.js")).readOtherJson(input, result)
    : { format: "json", result };
}

const READERS: Record<ReadableFormat, Reader> = {
  link: readLink,
  json: readJson,
  // These readers are imported on demand, to keep the initial download small.
  python: async (input) => (await import("../formats/json-shapes.js")).readPython(input),
  workbook: async (input) => (await import("../formats/workbook/reader.js")).readWorkbook(input),
  graphml: async (input) => (await import("../formats/graph/graphml.js")).readGraphml(input),
  gml: async (input) => (await import("../formats/graph/gml.js")).readGml(input),
  dot: async (input) => (await import("../formats/graph/dot.js")).readDot(input),
  "edge-list": async (input) => (await import("../formats/graph/edge-list.js")).readEdgeList(input),
  tntp: async (input) => (await import("../formats/tntp.js")).readTntp(input),
  "tntp-flow": async (input) => (await import("../formats/tntp.js")).readTntpFlows(input),
};

const isReadable = (format: ReadableFormat | UnsupportedFormat): format is ReadableFormat => format in READERS;

function loadedFrom({ result, format, objective, warnings = [], sheets, nameOf }: ReaderResult): Loaded {
  if (!result.ok)
    throw new Refusal({ ...result, ...(result.ambiguity && { ambiguity: { ...result.ambiguity, ...sheets } }) });
  const extendSummary = (summary: Summary) => ({
    ...summary,
    format,
    reading: { ...summary.reading, ...sheets },
    ...(objective && { objective }),
    warnings: [...warnings.map((message) => ({ message })), ...summary.warnings],
    warningCount: warnings.length + summary.warningCount,
  });
  return { summary: result.value, extendSummary, nameOf, warnings };
}

export const contentOf = (content: FurtherTable["content"]) =>
  content instanceof UnreadFile ? content : bytesOf(content);

function loadInCore(bindings: Bindings, bytes: Uint8Array | UnreadFile, options: LoadOptions, more: FurtherTable[]) {
  let end = bytes.length;
  const tables = more.map(({ content, ...table }) => {
    const [start, bytes] = [end, contentOf(content)];
    end += bytes.length;
    return { ...table, bytes, start, size: bytes.length };
  });
  if (tables.length > 0 && end > MAX_FILE_BYTES) refusePastLimit("Taken together, the input", MAX_FILE_BYTES);
  const isSent = bindings.send(
    bytes,
    tables.map(({ bytes }) => bytes),
  );
  return isSent ? bindings.call("load", { ...options, tables }) : outOfMemory();
}

/**
 * Detects the file's format and loads it into the module, together with the further `tables`. Throws a Refusal if the
 * file cannot be read.
 */
export async function load(
  bindings: Bindings,
  file: Uint8Array | UnreadFile,
  options: LoadOptions,
  tables: FurtherTable[] = [],
): Promise<Loaded> {
  if (file.length > MAX_FILE_BYTES) refusePastLimit("The file", MAX_FILE_BYTES);
  const legacy = options.edition
    ? (await import("../formats/legacy/editions.js")).editionOf(options.edition)
    : undefined;
  const format = (legacy?.detectFormat ?? detectFormat)(
    bytesFrom(file, DETECTION_BYTES),
    Boolean(options.columns?.length),
  );
  if (!format)
    return { summary: unwrap(loadInCore(bindings, file, options, tables)), extendSummary: (summary) => summary };
  if (!isReadable(format)) return (await import("../formats/unsupported.js")).refuseUnsupported(format);
  const bytes = bytesFrom(file);
  const input: ReaderInput = {
    bytes,
    options,
    decode: () => decodeText(bindings, bytes),
    load: (text, own = options, more = []) => loadInCore(bindings, bytesOf(text ?? bytes), own, [...more, ...tables]),
  };
  return loadedFrom(await (legacy?.readers[format] ?? READERS[format])(input));
}
