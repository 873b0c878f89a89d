// Interprets the number formats of an .xlsx file, which stores a date or a time as a number with such a format.
import { format } from "numfmt";

export type NumberFormat = { kind: "plain" | "percent" } | { kind: "date"; code?: string };

/** The codes of Excel's built-in formats for dates and times. Those that depend on the user's region are left out. */
const BUILT_IN: Record<number, string> = {
  14: "yyyy-mm-dd",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: "yyyy-mm-dd h:mm",
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mm:ss.0",
};

/** Returns the format with this id. `code` is its definition, such as "h:mm", if the file has one. */
export function numberFormatOf(id: number, code: string | undefined): NumberFormat {
  const date = { kind: "date", code: code ?? BUILT_IN[id] } as const;
  const isBetween = (least: number, most: number) => id >= least && id <= most;
  if (isBetween(14, 22) || isBetween(27, 36) || isBetween(45, 47) || isBetween(50, 58) || isBetween(71, 81))
    return date;
  const marks = (code ?? "").replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, "");
  if (isBetween(9, 10) || marks.includes("%")) return { kind: "percent" };
  return /[dmyhs]/i.test(marks) && !/[0#?]|general|standard/i.test(marks.replace(/s[.,]0+/gi, "s"))
    ? date
    : { kind: "plain" };
}

/**
 * Returns the text that a cell shows for a date or a time, or "" if that is not known. `days` is the stored number, and
 * `offset` is the number of days from Excel's usual first day, in 1900, to the workbook's own.
 */
export function dateAsShown(days: number, code: string | undefined, offset: number): string {
  const usual = days < 1 ? "h:mm:ss" : Number.isInteger(days) ? "yyyy-mm-dd" : "yyyy-mm-dd h:mm:ss";
  const isDuration = /\[[hms]+\]/i.test(code ?? "");
  const shown = format(code ?? usual, isDuration ? days : days + offset, { throws: false, invalid: "", overflow: "" });
  return shown.trim();
}
