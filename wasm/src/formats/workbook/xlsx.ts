import { type Attributes, attribute, parseXml, type XmlEvents } from "../xml.js";
import { refuseDamagedWorkbook } from "./archive.js";
import { asShown, Sheet, UNSAVED_FORMULA, type Value } from "./sheet.js";

type Parts = Map<string, Uint8Array>;
type Look = "date" | "percent" | "plain";

function parsePart(parts: Parts, path: string | undefined, events: XmlEvents): void {
  const part = parts.get(path ?? "");
  if (part) parseXml(part, events, refuseDamagedWorkbook);
}

/** What the part at `path` points at. `kind` is the last word of the relation's type. */
function relationsOf(parts: Parts, path: string): { id?: string; kind?: string; path: string }[] {
  const relations: ReturnType<typeof relationsOf> = [];
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  parsePart(parts, `${folder}_rels/${path.slice(folder.length)}.rels`, {
    open(name, { Id, Type, Target = "" }) {
      const target = (Target.startsWith("/") ? Target.slice(1) : folder + Target).replace(/[^/]+\/\.\.\/|\.\//g, "");
      if (name === "Relationship") relations.push({ id: Id, kind: Type?.split("/").pop(), path: target.toLowerCase() });
    },
  });
  return relations;
}

/** XML cannot hold control characters, so workbooks write them as _x0001_. */
const unescaped = (text: string) =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));

/** Gathers a text from its runs, without the phonetic guides of Japanese. */
class Runs {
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

function sharedStrings(parts: Parts, path?: string): string[] {
  const [strings, runs] = [[] as string[], new Runs()];
  parsePart(parts, path, {
    open: (name) => runs.open(name),
    close: (name, _, text) => (name === "si" ? strings.push(runs.take()) : runs.close(name, text)),
  });
  return strings;
}

function lookOf(id: number, code: string | undefined): Look {
  const isBetween = (least: number, most: number) => id >= least && id <= most;
  if (isBetween(14, 22) || isBetween(27, 36) || isBetween(45, 47) || isBetween(50, 58) || isBetween(71, 81))
    return "date";
  const marks = (code ?? "").replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, "");
  if (isBetween(9, 10) || marks.includes("%")) return "percent";
  return /[dmyhs]/i.test(marks) && !/[0#?]|general|standard/i.test(marks.replace(/s[.,]0+/gi, "s")) ? "date" : "plain";
}

/** By the number of a cell's style. */
function looksOf(parts: Parts, path?: string): Look[] {
  const [codes, looks] = [new Map<string | undefined, string | undefined>(), [] as Look[]];
  let list = "";
  parsePart(parts, path, {
    open(name, { numFmtId, formatCode }) {
      if (["numFmts", "cellXfs", "cellStyleXfs", "dxfs"].includes(name)) list = name;
      if (name === "numFmt" && list === "numFmts") codes.set(numFmtId, formatCode);
      if (name === "xf" && list === "cellXfs") looks.push(lookOf(Number(numFmtId), codes.get(numFmtId)));
    },
  });
  return looks;
}

interface Book {
  strings: string[];
  looks: Look[];
  /** The serial number of 1 January 1970. */
  epoch: number;
  isFirstEdition: boolean;
}

function numberAsShown(stored: string, look: Look | undefined, { epoch, isFirstEdition }: Book): Value {
  const number = Number(stored);
  if (!Number.isFinite(number)) return stored;
  if (look === "percent" && !isFirstEdition) return `${asShown(number * 100)}%`;
  if (look !== "date") return asShown(number);
  const date = new Date(Math.floor((number - epoch) * 86_400_000));
  return Number.isNaN(date.getTime()) ? "date" : date.toISOString().slice(0, 10);
}

/** An error such as #DIV/0! keeps its text. Like a formula that was never computed, it must not pass for an empty cell. */
function cellValue(
  { t: type = "n", s: style }: Attributes,
  stored: string | undefined,
  hasFormula: boolean,
  book: Book,
): Value {
  if (!stored) return hasFormula && (type !== "str" || stored === undefined) ? UNSAVED_FORMULA : "";
  if (type === "n") return numberAsShown(stored, book.looks[Number(style ?? 0)], book);
  if (type === "s") return book.strings[Number(stored)] ?? refuseDamagedWorkbook();
  if (type === "b") return String(stored === "1");
  return type === "d" ? stored.slice(0, 10) : unescaped(stored);
}

/** The row and the column of "B7", from 0. */
function placeOf(address: string): [number, number] {
  const [, letters = "", row] = /^\$?([A-Z]+)\$?([1-9]\d*)$/.exec(address.toUpperCase()) ?? refuseDamagedWorkbook();
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return [Number(row) - 1, column - 1];
}

function fill(sheet: Sheet, parts: Parts, path: string, book: Book): void {
  // A row or a cell with no address follows the one before it.
  let [row, column] = [-1, -1];
  let stored: string | undefined;
  let hasFormula = false;
  const runs = new Runs();
  parsePart(parts, path, {
    open(name, { r: address, hidden, ref }) {
      if (name === "c") {
        [row, column] = address ? placeOf(address) : [Math.max(row, 0), column + 1];
        [stored, hasFormula] = [undefined, false];
      } else if (name === "row") {
        [row, column] = [address ? placeOf(`A${address}`)[0] : row + 1, -1];
        if (hidden === "1" || hidden === "true") sheet.hideRow(row);
      } else if (name === "mergeCell" && ref && !book.isFirstEdition) {
        const [from = "", to = from] = ref.split(":");
        const [[top, left], [bottom, right]] = [placeOf(from), placeOf(to)];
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

/** Its worksheets. A chart sheet has no cells. */
export function xlsxSheets(parts: Parts, isFirstEdition: boolean): Sheet[] {
  const main = relationsOf(parts, "").find(({ kind }) => kind === "officeDocument")?.path ?? "xl/workbook.xml";
  const relations = relationsOf(parts, main);
  const pathOf = (wanted: string, usual: string) => relations.find(({ kind }) => kind === wanted)?.path ?? usual;
  const strings = sharedStrings(parts, pathOf("sharedStrings", "xl/sharedstrings.xml"));
  const book = { strings, looks: looksOf(parts, pathOf("styles", "xl/styles.xml")), epoch: 25_569, isFirstEdition };
  const listed: Attributes[] = [];
  parsePart(parts, main, {
    open(name, attributes) {
      if (name === "sheet") listed.push(attributes);
      if (name === "workbookPr" && ["1", "true"].includes(attributes.date1904 ?? "")) book.epoch = 24_107;
    },
  });
  if (listed.length === 0) refuseDamagedWorkbook();
  const read = new Set<string>();
  return listed.flatMap((attributes) => {
    const { kind, path } = relations.find(({ id }) => id === attribute(attributes, "id")) ?? refuseDamagedWorkbook();
    if (kind !== "worksheet") return [];
    if (!parts.has(path) || read.has(path)) refuseDamagedWorkbook();
    read.add(path);
    const sheet = new Sheet(unescaped(attributes.name ?? ""), (attributes.state ?? "visible") !== "visible");
    fill(sheet, parts, path, book);
    return [sheet];
  });
}
