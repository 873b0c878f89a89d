import { type Attributes, attribute, parseXml, type XmlEvents } from "../xml.js";
import { refuseDamagedWorkbook } from "./archive.js";
import { dateAsShown, type NumberFormat, numberFormatOf } from "./number-format.js";
import type { Workbook } from "./workbook.js";
import { asShown, type CellValue, UNSAVED_FORMULA, type WorkbookSheet } from "./workbook-sheet.js";

type XmlFiles = Map<string, Uint8Array>;

/** The stored number of 1 January 1970, in a workbook that counts days from 1900. */
const USUAL_EPOCH = 25_569;

function parseFile(files: XmlFiles, path: string | undefined, events: XmlEvents): void {
  const content = files.get(path ?? "");
  if (content) parseXml(content, events, refuseDamagedWorkbook);
}

/**
 * Returns the files in the zip that the file at `path` refers to, as listed in its .rels file. In each entry, `kind`
 * says what the file holds, such as "worksheet" or "styles".
 */
function relationsOf(files: XmlFiles, path: string): { id?: string; kind?: string; path: string }[] {
  const relations: ReturnType<typeof relationsOf> = [];
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  parseFile(files, `${folder}_rels/${path.slice(folder.length)}.rels`, {
    open(name, { Id, Type, Target = "" }) {
      const target = (Target.startsWith("/") ? Target.slice(1) : folder + Target).replace(/[^/]+\/\.\.\/|\.\//g, "");
      if (name === "Relationship") relations.push({ id: Id, kind: Type?.split("/").pop(), path: target.toLowerCase() });
    },
  });
  return relations;
}

/** Decodes escapes such as _x0001_, which workbooks use for the control characters that XML cannot hold. */
const unescaped = (text: string) =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));

/** Collects a cell's text, which is stored in pieces if its formatting varies. Phonetic guides (<rPh>) are skipped. */
class RichTextRuns {
  private text = "";
  private isGuide = false;

  open(name: string): void {
    if (name === "rPh") this.isGuide = true;
  }

  close(name: string, text: string): void {
    if (name === "rPh") this.isGuide = false;
    if (name === "t" && !this.isGuide) this.text += text;
  }

  take(): string {
    const { text } = this;
    this.text = "";
    return unescaped(text);
  }
}

function sharedStrings(files: XmlFiles, path?: string): string[] {
  const [strings, runs] = [[] as string[], new RichTextRuns()];
  parseFile(files, path, {
    open: (name) => runs.open(name),
    close: (name, _, text) => (name === "si" ? strings.push(runs.take()) : runs.close(name, text)),
  });
  return strings;
}

/** Returns the number format of each cell style, indexed by the style's number. */
function numberFormatsOf(files: XmlFiles, path?: string): NumberFormat[] {
  const [codes, formats] = [new Map<string | undefined, string | undefined>(), [] as NumberFormat[]];
  let list = "";
  parseFile(files, path, {
    open(name, { numFmtId, formatCode }) {
      if (["numFmts", "cellXfs", "cellStyleXfs", "dxfs"].includes(name)) list = name;
      if (name === "numFmt" && list === "numFmts") codes.set(numFmtId, formatCode);
      if (name === "xf" && list === "cellXfs") formats.push(numberFormatOf(Number(numFmtId), codes.get(numFmtId)));
    },
  });
  return formats;
}

/** The parts of an .xlsx file that all its sheets share. */
interface SharedParts {
  workbook: Workbook;
  strings: string[];
  formats: NumberFormat[];
  /** A workbook stores a date as a count of days since either 1900 or 1904. This is the count for 1 January 1970. */
  epoch: number;
}

function numberAsShown(stored: string, format: NumberFormat | undefined, { epoch, workbook }: SharedParts): CellValue {
  const number = Number(stored);
  if (!Number.isFinite(number)) return stored;
  if (format?.kind === "percent") return workbook.percentage(number);
  if (format?.kind !== "date") return asShown(number);
  const date = new Date(Math.floor((number - epoch) * 86_400_000));
  if (Number.isNaN(date.getTime())) return "date";
  return workbook.date(date.toISOString(), dateAsShown(number, format.code, USUAL_EPOCH - epoch));
}

/**
 * Returns a cell's value. An error such as #DIV/0! and a formula with no saved result both become text, so that they
 * are reported as invalid rather than read as empty.
 */
function cellValue(
  { t: type = "n", s: style }: Attributes,
  stored: string | undefined,
  hasFormula: boolean,
  book: SharedParts,
): CellValue {
  if (!stored) return hasFormula && (type !== "str" || stored === undefined) ? UNSAVED_FORMULA : "";
  if (type === "n") return numberAsShown(stored, book.formats[Number(style ?? 0)], book);
  if (type === "s") return book.strings[Number(stored)] ?? refuseDamagedWorkbook();
  if (type === "b") return String(stored === "1");
  if (type !== "d") return unescaped(stored);
  // The cell holds an ISO date or time, which has no time zone.
  const format = book.formats[Number(style ?? 0)];
  const dated = stored.replace(/^T?(?=\d\d:)/, "1899-12-30T").replace(/(T[\d:.]+)$/, "$1Z");
  const days = Date.parse(dated) / 86_400_000 + USUAL_EPOCH;
  return book.workbook.date(stored, format?.kind === "date" && days >= 0 ? dateAsShown(days, format.code, 0) : "");
}

/** Converts a cell address such as "B7" to its row and column, counted from 0. */
function cellPosition(address: string): [number, number] {
  const [, letters = "", row] = /^\$?([A-Z]+)\$?([1-9]\d*)$/.exec(address.toUpperCase()) ?? refuseDamagedWorkbook();
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return [Number(row) - 1, column - 1];
}

function fill(sheet: WorkbookSheet, files: XmlFiles, path: string, book: SharedParts): void {
  // Track the current position. A row or cell that has no address comes directly after the previous one.
  let [row, column] = [-1, -1];
  let stored: string | undefined;
  let hasFormula = false;
  const runs = new RichTextRuns();
  parseFile(files, path, {
    open(name, { r: address, hidden, ref }) {
      if (name === "c") {
        [row, column] = address ? cellPosition(address) : [Math.max(row, 0), column + 1];
        [stored, hasFormula] = [undefined, false];
      } else if (name === "row") {
        [row, column] = [address ? cellPosition(`A${address}`)[0] : row + 1, -1];
        if (hidden === "1" || hidden === "true") sheet.hideRow(row);
      } else if (name === "mergeCell" && ref) {
        const [from = "", to = from] = ref.split(":");
        const [[top, left], [bottom, right]] = [cellPosition(from), cellPosition(to)];
        sheet.merge(top, left, bottom - top + 1, right - left + 1);
      } else runs.open(name);
    },
    close(name, attributes, text) {
      if (name === "v") stored = text;
      else if (name === "f") hasFormula = true;
      else if (name === "c") sheet.set(row, column, runs.take() || cellValue(attributes, stored, hasFormula, book));
      else runs.close(name, text);
    },
  });
}

/** Adds the worksheets of an .xlsx file to `workbook`. Chart sheets, which have no cells, are skipped. */
export function parseXlsx(files: XmlFiles, workbook: Workbook): void {
  const main = relationsOf(files, "").find(({ kind }) => kind === "officeDocument")?.path ?? "xl/workbook.xml";
  const relations = relationsOf(files, main);
  const pathOf = (wanted: string, usual: string) => relations.find(({ kind }) => kind === wanted)?.path ?? usual;
  const strings = sharedStrings(files, pathOf("sharedStrings", "xl/sharedstrings.xml"));
  const formats = numberFormatsOf(files, pathOf("styles", "xl/styles.xml"));
  const book = { workbook, strings, formats, epoch: USUAL_EPOCH };
  const listed: Attributes[] = [];
  parseFile(files, main, {
    open(name, attributes) {
      if (name === "sheet") listed.push(attributes);
      if (name === "workbookPr" && ["1", "true"].includes(attributes.date1904 ?? "")) book.epoch = 24_107;
    },
  });
  if (listed.length === 0) refuseDamagedWorkbook();
  const read = new Set<string>();
  for (const attributes of listed) {
    const { kind, path } = relations.find(({ id }) => id === attribute(attributes, "id")) ?? refuseDamagedWorkbook();
    if (kind !== "worksheet") continue;
    if (!files.has(path) || read.has(path)) refuseDamagedWorkbook();
    read.add(path);
    const sheet = workbook.addSheet(unescaped(attributes.name ?? ""), (attributes.state ?? "visible") !== "visible");
    fill(sheet, files, path, book);
  }
}
