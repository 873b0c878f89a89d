import { unzipXmlFiles } from "./archive.js";
import { parseOds } from "./ods.js";
import { Workbook } from "./workbook.js";
import type { WorkbookSheet } from "./workbook-sheet.js";
import { parseXlsx } from "./xlsx.js";

/** Parses an .xlsx or OpenDocument file into `workbook`, and returns its format and its non-empty sheets. */
export function sheetsOf(
  bytes: Uint8Array,
  workbook = new Workbook(),
): { format: Workbook["format"]; sheets: WorkbookSheet[] } {
  // A zip starts with "PK". Any other file is flat OpenDocument, which is content.xml without the zip.
  const files = bytes[0] === "P".charCodeAt(0) ? unzipXmlFiles(bytes) : new Map([["content.xml", bytes]]);
  const content = files.get("content.xml");
  workbook.format = content ? "ods" : "xlsx";
  if (content) parseOds(content, workbook);
  else parseXlsx(files, workbook);
  return { format: workbook.format, sheets: workbook.sheets.filter(({ isEmpty }) => !isEmpty) };
}
