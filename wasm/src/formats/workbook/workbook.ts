import { asShown, type CellValue, WorkbookSheet, WorkbookSize } from "./workbook-sheet.js";

/** Collects the sheets that a workbook's parser finds, and decides how formatted numbers are written in them. */
export class Workbook {
  format: "xlsx" | "ods" = "xlsx";
  readonly sheets: WorkbookSheet[] = [];
  protected size = new WorkbookSize();

  addSheet(name: string, isHidden: boolean): WorkbookSheet {
    const sheet = new WorkbookSheet(name, isHidden, this.size);
    this.sheets.push(sheet);
    return sheet;
  }

  /**
   * Returns the value of a cell that holds a date or a time, which may be a node's name. That is the text that the cell
   * shows. But a date that is shown like a number, such as 01.05, is given as `iso`, so that it is no valid amount.
   */
  date(iso: string, shown: string): CellValue {
    return /^(\d+([.,/]\d+)?\.?)?$/.test(shown) ? iso.replace(/(T00:00:00)?(\.\d+)?Z?$/, "") : shown;
  }

  /** Returns the value of a cell that shows the number `share` as a percentage. */
  percentage(share: number): CellValue {
    return `${asShown(share * 100)}%`;
  }
}
