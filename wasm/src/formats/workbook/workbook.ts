import { asShown, type CellValue, WorkbookSheet } from "./workbook-sheet.js";

/** Collects the sheets that a workbook's parser finds, and decides how formatted numbers are written in them. */
export class Workbook {
  format: "xlsx" | "ods" = "xlsx";
  readonly sheets: WorkbookSheet[] = [];

  addSheet(name: string, isHidden: boolean): WorkbookSheet {
    const sheet = new WorkbookSheet(name, isHidden);
    this.sheets.push(sheet);
    return sheet;
  }

  /** Returns the value of a cell that shows the number `share` as a percentage. */
  percentage(share: number): CellValue {
    return `${asShown(share * 100)}%`;
  }
}
