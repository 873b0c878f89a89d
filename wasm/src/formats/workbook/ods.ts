// Reads OpenDocument spreadsheets, from the content.xml of an .ods zip or from a flat .fods file.
import { type Attributes, attribute, parseXml } from "../xml.js";
import { refuseDamagedWorkbook } from "./archive.js";
import type { Workbook } from "./workbook.js";
import { asShown, type CellValue, UNSAVED_FORMULA, type WorkbookSheet } from "./workbook-sheet.js";

function countOf(attributes: Attributes, name: string): number {
  const count = Number(attribute(attributes, `number-${name}`) ?? 1);
  return Number.isInteger(count) && count >= 0 ? Math.max(count, 1) : refuseDamagedWorkbook();
}

function cellValue(attributes: Attributes, shown: string, workbook: Workbook): CellValue {
  // LibreOffice stores an error cell's value as 0 or empty, and marks the error in a second value-type attribute.
  if (Object.entries(attributes).some(([key, type]) => key.endsWith(":value-type") && type === "error"))
    return shown || "#error";
  const type = attribute(attributes, "value-type");
  const number = Number(attribute(attributes, "value"));
  if (type === "percentage" && Number.isFinite(number)) return workbook.percentage(number);
  if ((type === "float" || type === "currency") && Number.isFinite(number))
    return /^(#|Err:)/.test(shown) && number === 0 ? shown : asShown(number);
  if (type === "date") return workbook.date(attribute(attributes, "date-value") ?? shown, shown);
  if (type === "boolean") return attribute(attributes, "boolean-value") ?? shown;
  return shown || (attribute(attributes, "string-value") ?? "");
}

class OdsEvents {
  private sheet?: WorkbookSheet;
  private readonly hiddenStyles = new Set<string | undefined>();
  private style?: string;
  private row = 0;
  private column = 0;
  private rowCount = 1;
  private isRowHidden = false;
  private merges: Parameters<WorkbookSheet["merge"]>[] = [];
  /** The paragraphs of the cell that is being read. It is undefined outside a cell. */
  private paragraphs?: string[];
  private isInParagraph = false;
  /** The nesting depth inside an element that is not cell content, such as a note or a picture. It is 0 outside one. */
  private ignoredDepth = 0;

  constructor(private readonly workbook: Workbook) {}

  open(name: string, attributes: Attributes): void {
    if (this.ignoredDepth > 0 || (this.paragraphs && !this.isInParagraph && name !== "p") || name === "shapes")
      this.ignoredDepth++;
    else if (name === "style") this.style = attribute(attributes, "name");
    else if (name === "table-properties" && attribute(attributes, "display") === "false")
      this.hiddenStyles.add(this.style);
    else if (name === "table") {
      const isHidden = this.hiddenStyles.has(attribute(attributes, "style-name") ?? "");
      this.sheet = this.workbook.addSheet(attribute(attributes, "name") ?? "", isHidden);
      [this.row, this.merges] = [0, []];
    } else if (name === "table-row") {
      [this.column, this.rowCount] = [0, countOf(attributes, "rows-repeated")];
      this.isRowHidden = (attribute(attributes, "visibility") ?? "visible") !== "visible";
    } else if (name.endsWith("table-cell")) this.paragraphs = [];
    else if (name === "p" && this.paragraphs) {
      this.paragraphs.push("");
      this.isInParagraph = true;
    } else if (name === "s") this.text(" ".repeat(Math.min(Number(attribute(attributes, "c")) || 1, 100)));
    else if (name === "tab" || name === "line-break") this.text(name === "tab" ? "\t" : "\n");
  }

  text(text: string): void {
    if (this.isInParagraph && this.ignoredDepth === 0) this.paragraphs?.push(this.paragraphs.pop() + text);
  }

  close(name: string, attributes: Attributes): void {
    if (this.ignoredDepth > 0) this.ignoredDepth--;
    else if (name === "p") this.isInParagraph = false;
    else if (name === "table-row") this.closeRow();
    else if (name === "table") for (const merge of this.merges) this.sheet?.merge(...merge);
    else if (name.endsWith("table-cell")) this.closeCell(attributes, name === "table-cell");
  }

  private closeRow(): void {
    if (this.isRowHidden) this.sheet?.hideRow(this.row);
    this.sheet?.repeatRow(this.row, this.rowCount);
    this.row += this.rowCount;
  }

  private closeCell(attributes: Attributes, isShown: boolean): void {
    const sheet = this.sheet ?? refuseDamagedWorkbook();
    const columnCount = countOf(attributes, "columns-repeated");
    const isUnsaved =
      attribute(attributes, "formula") && !attribute(attributes, "value-type") && !this.paragraphs?.length;
    const value = isUnsaved
      ? UNSAVED_FORMULA
      : cellValue(attributes, this.paragraphs?.join("\n").trim() ?? "", this.workbook);
    // One XML element can stand for millions of identical cells. Skip them if they are empty. Otherwise start at the
    // last, so that a run beyond the sheet's size limit is refused at once.
    for (let right = columnCount - 1; isShown && value !== "" && right >= 0; right--)
      sheet.set(this.row, this.column + right, value);
    const [rows, columns] = [countOf(attributes, "rows-spanned"), countOf(attributes, "columns-spanned")];
    if (rows * columns > 1) this.merges.push([this.row, this.column, rows, columns]);
    this.column += columnCount;
    this.paragraphs = undefined;
  }
}

/** Adds the sheets of an OpenDocument spreadsheet to `workbook`. */
export function parseOds(xml: Uint8Array, workbook: Workbook): void {
  parseXml(xml, new OdsEvents(workbook), refuseDamagedWorkbook);
}
