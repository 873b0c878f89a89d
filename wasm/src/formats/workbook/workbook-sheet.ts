import { MAX_ARCS, MAX_FILE_BYTES, refusePastLimit } from "../../common/limits.js";
import { refuse } from "../../common/result.js";
import { csvQuoted, grouped } from "../../common/wording.js";

/**
 * The limit on rows times columns, for each sheet and for all together. A sheet is converted to a rectangular CSV table,
 * so without a limit one far-off cell could cost gigabytes.
 */
const MAX_CELLS = 30_000_000;

/** Adds up the sizes of a workbook's sheets, and refuses the workbook as soon as they pass a limit. */
export class WorkbookSize {
  private rows = 0;
  private cells = 0;
  private characters = 0;

  add(rows: number, cells: number, characters: number): void {
    this.rows += rows;
    this.cells += cells;
    this.characters += characters;
    if (this.cells > MAX_CELLS || this.rows > MAX_ARCS) {
      const limit = this.cells > MAX_CELLS ? `${grouped(MAX_CELLS)} cells` : `${grouped(MAX_ARCS)} rows`;
      refuse(
        "limit",
        `The sheets together span more than the limit of ${limit}. Save the one with the network as CSV.`,
      );
    }
    if (this.characters > MAX_FILE_BYTES) refusePastLimit("Once unpacked, the workbook", MAX_FILE_BYTES);
  }
}

export type CellValue = string | number;

export const UNSAVED_FORMULA = "formula with no saved value";

/** Rounds to the 15 digits that a spreadsheet shows, so that a stored 0.30000000000000004 becomes the intended 0.3. */
export function asShown(stored: number): number {
  return Number(stored.toPrecision(15));
}

/** Estimates a cell's size in the CSV. It is counted because a small file can repeat one long text in a million cells. */
const charactersOf = (cell: CellValue | undefined) => (typeof cell === "string" ? cell.length + 3 : 8);

function cellText(cell: CellValue, isAlone: boolean, hasTextCommas: boolean): string {
  // If some cell holds text such as "2,5", the CSV reader may assume decimal commas, and read 1.125 as 1125. So write
  // 1.1250 instead: a point before four digits cannot be a thousands separator.
  if (typeof cell === "number") return hasTextCommas && /^\d{1,3}\.\d{3}$/.test(`${cell}`) ? `${cell}0` : `${cell}`;
  // Prefix an apostrophe, which makes the CSV reader take the rest literally. Without it, that reader would drop the
  // text's own leading apostrophe, skip a row that starts with #, or read "2.0" as 2.
  const needsGuard = /^('|\d+[.,]0+$)/.test(cell) || (cell.startsWith("#") && !isAlone);
  return csvQuoted(needsGuard ? `'${cell}` : cell);
}

/** The cells of one sheet of a workbook. Rows and columns count from 0. */
export class WorkbookSheet {
  private readonly rows: (CellValue | undefined)[][] = [];
  private readonly hiddenRows = new Set<number>();
  private width = 0;
  /** The rows that stand in `rows` more than once. They must be copied before they are changed. */
  private readonly repeatedRows = new Set<unknown>();
  private hasTextCommas = false;

  constructor(
    readonly name: string,
    readonly isHidden: boolean,
    private readonly size: WorkbookSize,
  ) {}

  get isEmpty(): boolean {
    return this.width === 0;
  }

  get hiddenRowCount(): number {
    return [...this.hiddenRows].filter((row) => this.rows[row]).length;
  }

  hideRow(row: number): void {
    this.hiddenRows.add(row);
  }

  set(row: number, column: number, given: CellValue): void {
    const value = typeof given === "string" ? given.trim() : given;
    if (value === "") return;
    this.grow(row + 1, column + 1, charactersOf(value));
    this.hasTextCommas ||= typeof value === "string" && /\d,\d/.test(value);
    const old = this.rows[row] ?? [];
    const cells = this.repeatedRows.has(old) ? old.slice() : old;
    cells[column] = value;
    this.rows[row] = cells;
  }

  /** Repeats a row, so that it fills `count` rows in all. */
  repeatRow(row: number, count: number): void {
    const cells = this.rows[row];
    if (!cells || count === 1) return;
    this.grow(row + count, 0, (count - 1) * cells.reduce<number>((sum, cell) => sum + charactersOf(cell), 0));
    this.repeatedRows.add(cells);
    for (let down = 1; down < count; down++) {
      this.rows[row + down] = cells;
      if (this.hiddenRows.has(row)) this.hideRow(row + down);
    }
  }

  /** Checks the limits before the sheet grows to at least this height and width, and gains this many characters. */
  private grow(leastHeight: number, leastWidth: number, characters: number): void {
    const height = Math.max(this.rows.length, leastHeight);
    const width = Math.max(this.width, leastWidth);
    if (!(height * Math.max(width, 16) <= MAX_CELLS))
      refuse("limit", `A sheet spans more than the limit of ${grouped(MAX_CELLS)} cells. Save it as CSV.`);
    this.size.add(height - this.rows.length, height * width - this.rows.length * this.width, characters);
    this.width = width;
  }

  /**
   * Fills a range of merged cells with the value of its top left cell. A number fills the whole range. Text fills only
   * the first column, because text that spans several columns may be a title.
   */
  merge(row: number, column: number, rowCount: number, columnCount: number): void {
    const value = this.rows[row]?.[column];
    if (value === undefined) return;
    const lastRow = Math.min(row + rowCount, this.rows.length);
    const lastColumn = typeof value === "number" ? Math.min(column + columnCount, this.width) : column + 1;
    // Fill downward, but stop at a row that already has a value. pandas writes merged ranges that reach too far down.
    for (let down = row; down < lastRow && (down === row || this.rows[down]?.[column] === undefined); down++) {
      const cells = this.rows[down];
      for (let right = column; cells && right < lastColumn; right++)
        if (cells[right] === undefined) this.set(down, right, value);
    }
  }

  /** Returns the sheet as CSV. Row n becomes line n, so an error's line number identifies the row. */
  toCsv(): string {
    const lines = Array.from(this.rows, (row = []) => {
      const filled = row.filter((cell) => cell !== undefined);
      const isAlone = filled.length === 1 || (filled.length === 2 && /^#\s*\w+:$/.test(String(filled[0])));
      const isComment = isAlone && String(filled[0]).startsWith("#");
      const cells = (isComment ? filled : row).map((cell) =>
        cell === undefined ? "" : cellText(cell, isAlone, this.hasTextCommas),
      );
      return cells.join() + ",".repeat(isComment ? 0 : this.width - Math.max(cells.length, 1));
    });
    return lines.join("\n");
  }
}
