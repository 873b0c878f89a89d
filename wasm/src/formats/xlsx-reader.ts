import readWorkbook, { type Row } from "read-excel-file/universal";
import { Refusal } from "../result.js";
import type { Converted } from "./converted.js";
import { checkedWorkbook, refuseDamagedWorkbook } from "./xlsx-archive.js";

/** A sheet stores 0.1 + 0.2 as 0.30000000000000004, and shows the 0.3 that its user means. */
function asShown(stored: string): number {
  return Number(Number(stored).toPrecision(15));
}

function cellText(cell: Row[number], isAlone: boolean, hasTextCommas: boolean): string {
  if (cell === null) return "";
  if (cell instanceof Date) return `"${Number.isNaN(cell.getTime()) ? "date" : cell.toISOString().slice(0, 10)}"`;
  // Among text cells with decimal commas, 1.125 would be read as 1125. With a zero added, 1.1250 cannot be.
  if (typeof cell === "number") return hasTextCommas && /^\d{1,3}\.\d{3}$/.test(`${cell}`) ? `${cell}0` : `${cell}`;
  // The table reader drops a leading apostrophe and skips rows that start with #, so such names get an apostrophe.
  const text = String(cell);
  const needsGuard = text.startsWith("'") || (text.startsWith("#") && !isAlone);
  return `"${needsGuard ? "'" : ""}${text.replaceAll('"', '""')}"`;
}

function toCsv(rows: Row[]): string {
  const hasTextCommas = rows.some((row) => row.some((cell) => typeof cell === "string" && /\d,\d/.test(cell)));
  const lines = rows.map((row) => {
    const filled = row.filter((cell) => cell !== null);
    const isAlone = filled.length === 1 || (filled.length === 2 && /^#\s*\w+:$/.test(String(filled[0])));
    return (isAlone && String(filled[0]).startsWith("#") ? filled : row).map((cell) =>
      cellText(cell, isAlone, hasTextCommas),
    );
  });
  return lines.join("\n");
}

/** Each sheet that holds anything, as CSV whose lines are the sheet's rows. */
export async function sheetsOf(bytes: Uint8Array): Promise<Converted[]> {
  try {
    const sheets = (await readWorkbook(checkedWorkbook(bytes), { parseNumber: asShown })).filter(
      ({ data }) => data.length > 0,
    );
    return sheets.map(({ sheet, data }) => ({
      text: toCsv(data),
      warning:
        sheets.length > 1 ? `The sheet "${sheet}" is read, and the workbook's other sheets are ignored.` : undefined,
    }));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return refuseDamagedWorkbook();
  }
}
