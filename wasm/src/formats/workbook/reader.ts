import { refuse } from "../../result.js";
import type { Converted, Source } from "../reader.js";
import { sheetsOf } from "./sheets.js";

export function readWorkbook(source: Source): Converted {
  const { format, sheets } = sheetsOf(source.bytes, source.options.edition === 1);
  const failures = [];
  for (const sheet of sheets) {
    const result = source.load(sheet.toCsv());
    const warnings =
      sheets.length > 1 ? [`The sheet "${sheet.name}" is read, and the workbook's other sheets are ignored.`] : [];
    if (result.ok) return { format, result, warnings };
    failures.push(result);
  }
  return {
    format,
    result:
      failures.find(({ kind }) => kind !== "unreadable") ??
      failures[0] ??
      refuse("unreadable", "The workbook is empty."),
  };
}
