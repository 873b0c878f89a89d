import { partsOf } from "./archive.js";
import type { Sheet } from "./sheet.js";
import { xlsxSheets } from "./xlsx.js";

/** The sheets that hold anything. */
export function sheetsOf(bytes: Uint8Array, isFirstEdition = false): { format: "xlsx"; sheets: Sheet[] } {
  return { format: "xlsx", sheets: xlsxSheets(partsOf(bytes), isFirstEdition).filter(({ isEmpty }) => !isEmpty) };
}
