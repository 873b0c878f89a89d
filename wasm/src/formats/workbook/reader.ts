// Reads a workbook, choosing the sheet that most likely holds the network.
import { refuse } from "../../common/result.js";
import { counted } from "../../common/wording.js";
import type { LoadOptions, Result, Summary } from "../../types/index.js";
import type { ReaderInput, ReaderResult } from "../reader.js";
import { sheetsOf } from "./sheets.js";
import { Workbook } from "./workbook.js";
import type { WorkbookSheet } from "./workbook-sheet.js";

/**
 * Returns a sheet's rank, given the result of loading that sheet. The lower the rank, the more likely the sheet is to
 * hold the network; the best rank is 0.
 */
export type SheetRanking = (sheet: WorkbookSheet, result: Result<Summary>, options: LoadOptions) => number;

/** Ranks a sheet by how clearly its cells are a network. A hidden sheet ranks worse than every visible one with data. */
export const rankByContent: SheetRanking = (sheet, result, { columns }) => {
  const failure = result.ok ? undefined : result;
  // A fault in a further table shows only once the arcs have been read.
  if (failure?.errors[0]?.file) return 0;
  if (failure?.ambiguity?.holds) return 6;
  if (failure?.kind === "unreadable" && failure.errors[0]?.line === undefined) return Number.POSITIVE_INFINITY;
  const reading = result.ok ? result.value.reading : failure?.ambiguity;
  const isClear = reading && failure?.ambiguity?.about !== "columns";
  const rank = isClear ? Number(reading.arrangement !== "headed" && !columns?.length) : 2;
  return sheet.isHidden ? rank + 3 : rank;
};

const CAPACITY_NAME = /capaci|kapaz|\b(caps?|upper|max|limits?|bandwidth)\b/i;
const OTHER_NAME =
  /\b(costs?|kosten|prices?|tolls?|dist(ances?)?|lengths?|times?|lower|min|demands?|supply)\b|^flows?$/i;

/**
 * Returns what the sheet's name says of its numbers: that they are capacities, or something else. The name counts only
 * if no heading in the sheet says so, as in a matrix.
 */
function meaningOf({ name }: WorkbookSheet, result: Result<Summary>): "capacity" | "other" | undefined {
  const { columns = [], headings = [] } = (result.ok ? result.value.reading : result.ambiguity) ?? {};
  const isGuess = !result.ok && result.ambiguity?.about === "columns";
  if (!isGuess && !/^(w|weight|)$/i.test(headings[columns.indexOf("capacity")] ?? "")) return undefined;
  const words = name.replace(/([a-z])([A-Z])|[_\d]/g, "$1 $2");
  return CAPACITY_NAME.test(words) ? "capacity" : OTHER_NAME.test(words) ? "other" : undefined;
}

/** Ranks a sheet by its content, and among sheets that are equally clear by its name. A sheet of costs comes last. */
const rankByContentAndName: SheetRanking = (sheet, result, options) => {
  const rank = rankByContent(sheet, result, options);
  const meaning = meaningOf(sheet, result);
  if (meaning === "other") return rank + 2.75;
  return meaning === "capacity" || rank === 0 ? rank : rank + 0.5;
};

function sheetNamed(name: string, sheets: WorkbookSheet[]): WorkbookSheet {
  return (
    sheets.find((each) => each.name === name) ??
    sheets.find((each) => each.name.toLowerCase() === name.toLowerCase()) ??
    refuse(
      "invalid",
      `No sheet "${name}" holds anything. These do: ${sheets.map((each) => `"${each.name}"`).join(", ")}.`,
    )
  );
}

function likeliestSheet(
  sheets: WorkbookSheet[],
  input: ReaderInput,
  rankOf: SheetRanking,
): [WorkbookSheet, Result<Summary>] {
  let best: { sheet: WorkbookSheet; rank: number } | undefined;
  for (const sheet of sheets) {
    const result = input.load(sheet.toCsv());
    const rank = rankOf(sheet, result, input.options);
    if (!best || rank < best.rank) best = { sheet, rank };
    if (rank === 0 || (sheet === best.sheet && sheet === sheets.at(-1))) return [sheet, result];
  }
  return best ? [best.sheet, input.load(best.sheet.toCsv())] : refuse("unreadable", "The workbook is empty.");
}

export function readWorkbook(
  input: ReaderInput,
  workbook = new Workbook(),
  rankOf = rankByContentAndName,
): ReaderResult {
  const { sheet: wanted } = input.options;
  const { format, sheets } = sheetsOf(input.bytes, workbook);
  const [sheet, alone] = likeliestSheet(wanted ? [sheetNamed(String(wanted), sheets)] : sheets, input, rankOf);
  const others = alone.ok || alone.errors[0]?.file ? sheets.filter((each) => each !== sheet && !each.isHidden) : [];
  const tables = others.map((each) => ({ name: `sheet ${each.name}`, content: each.toCsv(), isSheet: true }));
  const result = tables.length > 0 ? input.load(sheet.toCsv(), input.options, tables) : alone;
  const used = (result.ok && result.value.reading.tables) || [];
  const joinedCount = used.filter(({ name }) => tables.some((each) => each.name === name)).length;
  const { name, isHidden, hiddenRowCount } = sheet;
  const warnings = [
    sheets.length > 1 + joinedCount &&
      !wanted &&
      `The ${isHidden ? "hidden " : ""}sheet "${name}" is read${joinedCount > 0 ? ` with ${counted(joinedCount, "further table")}` : ""}, and the workbook's other sheets are ignored.`,
    !wanted &&
      meaningOf(sheet, result) === "other" &&
      `The numbers in the sheet "${name}" are read as capacities, though its name suggests otherwise.`,
    hiddenRowCount > 0 && `The sheet hides ${counted(hiddenRowCount, "row")}. Hidden rows are read like any other.`,
  ].filter((warning) => warning !== false);
  return { format, result, warnings, sheets: { sheet: name, sheets: sheets.map((each) => each.name) } };
}
