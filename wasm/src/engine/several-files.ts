// Loads a network that comes as several files. One holds the arcs, and the others are node tables and flow tables.
import type { Bindings } from "../binding/bindings.js";
import { decodeText } from "../binding/decode.js";
import { MAX_FILE_BYTES, refusePastLimit } from "../common/limits.js";
import { caught, Refusal, refuse } from "../common/result.js";
import { DETECTION_BYTES, detectFormat } from "../formats/detect.js";
import type { FurtherTable } from "../formats/reader.js";
import type {
  Diagnostic,
  EngineLoadOptions,
  Failure,
  LoadOptions,
  NamedFile,
  Result,
  Summary,
} from "../types/index.js";
import { bytesFrom, type UnreadFile } from "../types/unread-file.js";
import { contentOf, type Loaded, load } from "./load.js";

interface GivenFile extends NamedFile<Uint8Array | UnreadFile> {
  /** The start of the file, which is enough to tell what it holds. */
  head: Uint8Array;
  format: ReturnType<typeof detectFormat> | "snapshot";
}

function inspected({ name, content: given }: NamedFile<FurtherTable["content"]>): GivenFile {
  const content = contentOf(given);
  if (content.length > MAX_FILE_BYTES) refusePastLimit(`The file ${name}`, MAX_FILE_BYTES);
  const head = bytesFrom(content, DETECTION_BYTES);
  const isSnapshot = new TextDecoder().decode(head.subarray(0, 20)).startsWith("trimf-snapshot/");
  return { name, content, head, format: isSnapshot ? "snapshot" : detectFormat(head, false) };
}

/** Returns whether the file is the `_trips` file that comes with a TNTP road network. */
const listsTrips = ({ format, head }: GivenFile) =>
  format === "tntp" && new TextDecoder().decode(head).includes("<TOTAL OD FLOW>");

/** Returns the diagnostic with the file's name before its message, unless it names a file or an arc already. */
function inFile(name: string, each: Diagnostic): Diagnostic {
  if (each.file || each.arc !== undefined || each.node !== undefined) return each;
  return { ...each, message: `${name}${each.message.startsWith("line ") ? "," : ":"} ${each.message}` };
}

function failureIn(name: string, failure: Failure): Failure {
  const errors = failure.kind === "invalid" ? failure.errors : failure.errors.map((each) => inFile(name, each));
  return { ...failure, errors, ...(failure.ambiguity && { ambiguity: { ...failure.ambiguity, file: name } }) };
}

/** Runs `work`, and makes a Refusal from it name the file. */
async function naming<Value>({ name }: GivenFile, work: () => Value | Promise<Value>): Promise<Value> {
  const result = await caught(work);
  if (!result.ok) throw new Refusal(failureIn(name, result));
  return result.value;
}

/** Ranks the result of loading a table by how likely the table is to hold the arcs. The best rank is 0. */
function rankOf(result: Result<Summary>): number {
  const question = result.ok ? undefined : result.ambiguity;
  const reading = result.ok ? result.value.reading : question;
  // An error on some line comes from a table of arcs, which may only have been cut short here.
  if (!reading) return !result.ok && result.errors[0]?.line ? 1 : 6;
  if (question?.about !== "columns") return reading.arrangement === "bare" ? 3 : 0;
  if (question.holds) return 7;
  if (!question.columns.includes("from")) return 5;
  return question.headings.some((heading) => /^cap/i.test(heading)) ? 2 : 4;
}

async function fileWithArcs(bindings: Bindings, files: GivenFile[], options: LoadOptions): Promise<GivenFile> {
  // The option `columns` would make any table look like arcs.
  const { headings, sheet } = options;
  let best = { file: files[0] as GivenFile, rank: Infinity };
  for (const file of files) {
    if (file.format === "tntp-flow") continue;
    if (file.format && file.format !== "workbook") return file;
    const loaded = () => load(bindings, file.format ? file.content : file.head, { headings, sheet });
    const rank = rankOf(await caught(async () => (await loaded()).summary));
    if (rank < best.rank) best = { file, rank };
    if (rank === 0) break;
  }
  return best.file;
}

async function tablesIn(bindings: Bindings, { name, content, format }: GivenFile): Promise<FurtherTable[]> {
  if (format === "workbook") {
    const { sheets } = (await import("../formats/workbook/sheets.js")).sheetsOf(bytesFrom(content));
    const visible = sheets.filter(({ isHidden }) => !isHidden);
    const isSheet = visible.length > 1;
    return visible.map((sheet) => ({
      name: isSheet ? `${name}, sheet ${sheet.name}` : name,
      content: sheet.toCsv(),
      isSheet,
    }));
  }
  if (format === "tntp-flow") {
    const { flowTableOf } = await import("../formats/tntp.js");
    return [{ name, content: flowTableOf(decodeText(bindings, bytesFrom(content)).text) }];
  }
  if (format)
    refuse("unreadable", "This is not a table. Beside the file of arcs, Trimf reads only tables and workbooks.");
  return [{ name, content }];
}

/** Loads `first` and the further `files` as one network. Throws a Refusal that names the file at fault. */
export async function loadSeveral(
  bindings: Bindings,
  first: Uint8Array | UnreadFile,
  files: NonNullable<EngineLoadOptions["files"]>,
  options: LoadOptions,
): Promise<Loaded> {
  const given = [{ name: options.fileName ?? "the first file", content: first }, ...files].map(inspected);
  const trips = given.every(listsTrips) ? [] : given.filter(listsTrips);
  const all = given.filter((file) => !trips.includes(file));
  const skipped = trips.map(({ name }) => ({ message: `${name} lists trips between zones, which are not read.` }));
  const main = await fileWithArcs(bindings, all, options);
  const tables: FurtherTable[] = [];
  for (const file of all) if (file !== main) tables.push(...(await naming(file, () => tablesIn(bindings, file))));
  const loaded = await naming(main, () =>
    load(bindings, main.content, { ...options, nodes: options.nodes ?? "use" }, tables),
  );
  const extendSummary = (summary: Summary): Summary => {
    const { reading, warnings, ...rest } = loaded.extendSummary(summary);
    const named = warnings.map((each) => (each.message.startsWith("line ") ? inFile(main.name, each) : each));
    const warningCount = rest.warningCount + skipped.length;
    return { ...rest, warnings: [...skipped, ...named], warningCount, reading: { ...reading, file: main.name } };
  };
  return { ...loaded, extendSummary };
}
