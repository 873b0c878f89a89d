import { rankByContent, type SheetRanking } from "../workbook/reader.js";
import { Workbook } from "../workbook/workbook.js";
import { asShown, type CellValue, type WorkbookSheet, WorkbookSize } from "../workbook/workbook-sheet.js";

/** The workbook of editions 2 and 3. */
export class LegacyWorkbook extends Workbook {
  /** The limits counted each sheet by itself. */
  override addSheet(name: string, isHidden: boolean): WorkbookSheet {
    this.size = new WorkbookSize();
    return super.addSheet(name, isHidden);
  }

  /** A date lost its time. */
  override date(iso: string): CellValue {
    return iso.slice(0, 10);
  }
}

/** In an .xlsx file, percentages were plain numbers, and a merged cell had its value in the first row only. */
export class FirstEditionWorkbook extends LegacyWorkbook {
  override addSheet(name: string, isHidden: boolean): WorkbookSheet {
    const sheet = super.addSheet(name, isHidden);
    if (this.format === "xlsx") sheet.merge = () => {};
    return sheet;
  }

  override percentage(share: number): CellValue {
    return this.format === "xlsx" ? asShown(share) : super.percentage(share);
  }
}

export const firstReadableSheet: SheetRanking = (sheet, result, options) =>
  result.ok ? 0 : 1 + rankByContent(sheet, result, options);
